import { invalidInput, Refusal, type RefusalData } from '../../core/refusal.ts';
import { anticipationHandlers } from './handlers/anticipation.ts';
import { calculationHandlers } from './handlers/calculation.ts';
import { calendarHandlers } from './handlers/calendar.ts';
import { contractHandlers } from './handlers/contracts.ts';
import { releaseHandlers } from './handlers/releases.ts';
import { seriesHandlers } from './handlers/series.ts';
import { explainStoreFailure } from './store/database.ts';
import { openStore } from './store/store.ts';

/** Every operation of the product. IPC, the browser host and the command line all go through this table. */
export const handlers = {
  ...anticipationHandlers,
  ...calculationHandlers,
  ...calendarHandlers,
  ...contractHandlers,
  ...releaseHandlers,
  ...seriesHandlers,
};

export type Operation = keyof typeof handlers;
export type InputOf<Name extends Operation> = NonNullable<(typeof handlers)[Name]['input']>;
export type OutputOf<Name extends Operation> = ReturnType<(typeof handlers)[Name]['run']>;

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

export function openBackend(databasePath: string): Backend {
  const store = openStore(databasePath);
  return {
    async call(operation, input) {
      try {
        if (!isOperation(operation)) throw invalidInput('Operação desconhecida.');
        return { data: await Promise.resolve(handlers[operation].run(store, input)) };
      } catch (error) {
        return { error: failureOf(error) };
      }
    },
    close: () => {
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
