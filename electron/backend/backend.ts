import { own } from '../../core/own.ts';
import { invalidInput } from '../../core/refusal.ts';
import { type Failure, failureOf } from './failure.ts';
import { handlersFor, SLOW } from './operations.ts';
import { openStore } from './store/store.ts';
import type { Network } from './sync/download.ts';
import { Threads } from './threads.ts';

export type { Failure };
export type { InputOf, Operation, OutputOf } from './operations.ts';

/** A plain object either way: IPC keeps nothing of a thrown error but its message. */
export type Reply<Data = unknown> = { data: Data } | { error: Failure };

export interface Backend {
  /** Trusts neither argument, and never throws. */
  call(operation: unknown, input: unknown): Promise<Reply>;
  close(): void;
}

export interface BackendOptions {
  /** Node's, if absent. */
  network?: Network;
  /** Without them, a slow call runs on the caller's thread. */
  hasThreads?: boolean;
}

export function openBackend(
  databasePath: string,
  { network, hasThreads = true }: BackendOptions = {},
): Backend {
  const store = openStore(databasePath);
  const threads = hasThreads ? new Threads(databasePath) : undefined;
  const closing = new AbortController();
  const services = { ...store, network, closing: closing.signal };
  return {
    async call(operation, input) {
      try {
        const name = typeof operation === 'string' ? operation : '';
        if (threads && SLOW.has(name)) return await threads.call({ operation: name, input });
        const handler = own(await handlersFor(name.split('.', 1)[0] ?? ''), name);
        if (!handler) throw invalidInput('Operação desconhecida.');
        return { data: await handler.run(services, input) };
      } catch (error) {
        return { error: failureOf(error) };
      }
    },
    close() {
      closing.abort();
      threads?.close();
      store.close();
    },
  };
}
