import { invalidInput, Refusal, type RefusalData } from '../../core/refusal.ts';
import { anticipationHandlers } from './handlers/anticipation.ts';
import { bookHandlers } from './handlers/book.ts';
import { calculationHandlers } from './handlers/calculation.ts';
import { calendarHandlers } from './handlers/calendar.ts';
import { checkHandlers } from './handlers/check.ts';
import { contractHandlers } from './handlers/contracts.ts';
import { exportHandlers } from './handlers/exports.ts';
import { importHandlers } from './handlers/imports.ts';
import { rateHandlers } from './handlers/rates.ts';
import { releaseHandlers } from './handlers/releases.ts';
import { seriesHandlers } from './handlers/series.ts';
import { syncHandlers } from './handlers/sync.ts';
import { explainStoreFailure } from './store/database.ts';
import { openStore } from './store/store.ts';
import type { Network } from './sync/download.ts';
import { NODE_NETWORK } from './sync/node-network.ts';
import { Sync } from './sync/sync.ts';
import { Threads } from './threads.ts';

/** Every operation of the product. IPC, the browser host and the command line all go through this table. */
export const handlers = {
  ...anticipationHandlers,
  ...bookHandlers,
  ...calculationHandlers,
  ...calendarHandlers,
  ...checkHandlers,
  ...contractHandlers,
  ...exportHandlers,
  ...importHandlers,
  ...rateHandlers,
  ...releaseHandlers,
  ...syncHandlers,
  ...seriesHandlers,
};

export type Operation = keyof typeof handlers;
export type InputOf<Name extends Operation> = NonNullable<(typeof handlers)[Name]['input']>;
export type OutputOf<Name extends Operation> = Awaited<ReturnType<(typeof handlers)[Name]['run']>>;

export type Failure = Omit<RefusalData, 'code'> & { code: RefusalData['code'] | 'storage' | 'internal' };

/** A plain object either way: IPC keeps nothing of a thrown error but its message. */
export type Reply<Data = unknown> = { data: Data } | { error: Failure };

export interface Backend {
  /** Trusts neither argument, and never throws. */
  call(operation: unknown, input: unknown): Promise<Reply>;
  close(): void;
}

const isOperation = (name: unknown): name is Operation =>
  typeof name === 'string' && Object.hasOwn(handlers, name);

export interface BackendOptions {
  network?: Network;
  /** Without them, a slow call runs on the caller's thread. */
  hasThreads?: boolean;
}

export function openBackend(
  databasePath: string,
  { network = NODE_NETWORK, hasThreads = true }: BackendOptions = {},
): Backend {
  const threads = hasThreads ? new Threads(databasePath) : undefined;
  const store = openStore(databasePath);
  const services = { ...store, sync: new Sync(store, network, (error) => failureOf(error).message) };
  return {
    async call(operation, input) {
      try {
        if (!isOperation(operation)) throw invalidInput('Operação desconhecida.');
        if (threads && handlers[operation].isSlow) return await threads.call({ operation, input });
        return { data: await Promise.resolve(handlers[operation].run(services, input)) };
      } catch (error) {
        return { error: failureOf(error) };
      }
    },
    close: () => {
      services.sync.cancel();
      threads?.close();
      store.close();
    },
  };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.data;
  const explanation = explainStoreFailure(error);
  if (explanation) return { code: 'storage', message: explanation };
  console.error(error);
  return { code: 'internal', message: `Erro interno do Aferir: ${String(error)}` };
}
