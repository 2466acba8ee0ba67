import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { InputOf, Operation, OutputOf } from '../electron/backend/backend.ts';
import type { Failure, Reply } from '../electron/backend/handlers/failure.ts';
import type { Bridge } from '../electron/bridge.ts';
import { callBrowserHost } from './browser-link.ts';

export type { Failure, InputOf, OutputOf };

declare global {
  interface Window {
    aferir?: Bridge;
  }
}

const UNREACHABLE: Failure = {
  code: 'internal',
  message:
    'O Aferir não respondeu. Se ele foi encerrado, abra-o de novo pelo endereço que “aferir serve” mostrar.',
};

/** Asks the backend, on the desktop or in a browser. It never throws. */
export async function call<Name extends Operation>(
  operation: Name,
  input: InputOf<Name>,
): Promise<Reply<OutputOf<Name>>> {
  try {
    return (await (window.aferir
      ? window.aferir.call(operation, input)
      : callBrowserHost(operation, input))) as Reply<OutputOf<Name>>;
  } catch {
    return { error: UNREACHABLE };
  }
}

/** Returns a reply's data or throws its error, for a task of many calls that should stop at the first failure. */
export function dataOf<Data>(reply: Reply<Data>): Data {
  if ('error' in reply) throw new Error(reply.error.message);
  return reply.data;
}

export const useRevision = create(() => 0);

/** Makes every screen repeat its queries. */
export const refresh = (): void => useRevision.setState((revision) => revision + 1, true);

// The command line may have written while the window was in the background.
window.addEventListener('focus', refresh);

/** Makes a call that writes, and then refreshes every screen. */
export async function change<Name extends Operation>(
  operation: Name,
  input: InputOf<Name>,
): Promise<Reply<OutputOf<Name>>> {
  const reply = await call(operation, input);
  refresh();
  return reply;
}

export interface Query<Data> {
  data?: Data;
  error?: Failure;
  /** True while the data shown belongs to an earlier input, and the new answer is on its way. */
  isStale: boolean;
}

/**
 * Calls an operation again whenever its input changes. An undefined input makes no call and gives no data. `delayMs`
 * waits for a pause in typing, to avoid repeating a slow call.
 */
export function useQuery<Name extends Operation>(
  operation: Name,
  input: InputOf<Name> | undefined,
  delayMs = 0,
): Query<OutputOf<Name>> {
  const revision = useRevision();
  const key = input === undefined ? undefined : JSON.stringify(input);
  const [answered, setAnswered] = useState<{ key: string; reply: Reply<OutputOf<Name>> }>();

  useEffect(() => {
    if (key === undefined) return undefined;
    let isCurrent = true;
    const ask = (): void => {
      void call(operation, JSON.parse(key) as InputOf<Name>).then((reply) => {
        // React would otherwise leave the drawing for a later task, and so often for a later frame.
        if (isCurrent) flushSync(() => setAnswered({ key, reply }));
      });
    };
    // With no delay the call is made at once, because even a timer of zero would wait until the typed key is drawn.
    const timer = delayMs > 0 ? setTimeout(ask, delayMs) : undefined;
    if (timer === undefined) ask();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [operation, key, revision, delayMs]);

  return key === undefined ? { isStale: false } : { ...answered?.reply, isStale: answered?.key !== key };
}
