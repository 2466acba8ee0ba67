import { own } from '../../core/base/own.ts';
import { invalidInput } from '../../core/base/refusal.ts';
import { localDate } from './base/clock.ts';
import { isTooDeep, TOO_DEEP } from './base/limits.ts';
import { type Meter, Tasks } from './base/tasks.ts';
import { failureOf, type Reply } from './handlers/failure.ts';
import { HeadStart } from './head-start.ts';
import { handlersFor, SLOW } from './operations.ts';
import type { Backups } from './store/backups.ts';
import { keepAsideIfDamaged } from './store/damage.ts';
import { openStore } from './store/store.ts';
import type { Network } from './sync/download.ts';
import { Threads } from './threads.ts';

export type { InputOf, Operation, OutputOf } from './operations.ts';

export interface Backend {
  /**
   * Runs an operation. It validates the operation and its input, and returns any failure instead of throwing it. Only a
   * worker thread passes `meter`, which it got with the call.
   */
  call(operation: unknown, input: unknown, meter?: Meter): Promise<Reply>;
  /** These take file paths, so they are only for the command line and the desktop's dialogs, never for a page. */
  backups: Backups;
  /** The path that the database was moved to, if it was found damaged. */
  keptAside: string | undefined;
  close(): void;
}

export interface BackendOptions {
  /** How sync reaches the publishers. The default is Node's own `fetch`. */
  network?: Network;
  /** When this is false, slow calls run on the caller's thread instead of on workers. */
  hasThreads?: boolean;
  /**
   * Checks the whole database first. A damaged one is moved aside for an empty one, and the caller must tell the user.
   */
  recovers?: boolean;
  /** Makes a backup on each day that the backend is open. */
  backsUp?: boolean;
  /** Starts valuing today's portfolio while the window is still opening. */
  warmsUp?: boolean;
}

const HOUR_MS = 3_600_000;

/**
 * Starts the daily backups, and returns a function that stops them. Stopping tries one last backup, because the store
 * may have been empty, and so skipped, at the start.
 */
function backUpDaily(backups: Backups, wasJustChecked: boolean): () => void {
  function attempt(options?: { wasJustChecked: boolean }): void {
    try {
      backups.createDailyIfDue(options);
    } catch (error) {
      console.error(`A cópia de segurança de hoje não foi feita. ${failureOf(error).message}`);
    }
  }
  attempt({ wasJustChecked });
  const timer = setInterval(attempt, HOUR_MS).unref();
  return () => {
    clearInterval(timer);
    attempt();
  };
}

export function openBackend(
  databasePath: string,
  { network, hasThreads = true, recovers, backsUp, warmsUp }: BackendOptions = {},
): Backend {
  const keptAside = recovers ? keepAsideIfDamaged(databasePath) : undefined;
  const store = openStore(databasePath);
  const threads = hasThreads ? new Threads(databasePath) : undefined;
  const closing = new AbortController();
  if (backsUp) closing.signal.addEventListener('abort', backUpDaily(store.backups, recovers === true));
  const headStart = warmsUp && threads ? new HeadStart(store, threads, localDate()) : undefined;
  const tasks = new Tasks();
  const services = { ...store, network, closing: closing.signal, tasks };
  return {
    backups: store.backups,
    keptAside,
    async call(operation, input, meter) {
      try {
        if (isTooDeep(input)) throw invalidInput(`A requisição ${TOO_DEEP}.`);
        const name = typeof operation === 'string' ? operation : '';
        const ahead = headStart?.take(name, input);
        if (ahead) return await ahead;
        if (threads && SLOW.has(name))
          return await tasks.run(input, (started) =>
            threads.call({ operation: name, input, meter: started }),
          );
        const handler = own(await handlersFor(name.split('.', 1)[0] ?? ''), name);
        if (!handler) throw invalidInput('Operação desconhecida.');
        return { data: await handler.run(services, input, meter) };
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
