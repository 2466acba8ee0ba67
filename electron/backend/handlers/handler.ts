import type { z } from 'zod';
import { parse } from '../../../core/terms/parse.ts';
import type { Store } from '../store/store.ts';

export interface Handler<Input, Output> {
  /** Only carries the input's type to the clients. */
  readonly input?: Input;
  run(store: Store, input: unknown): Output;
}

/** The only way to make a handler, so that none runs on input that was not checked. */
export function handler<Schema extends z.ZodType, Output>(
  schema: Schema,
  run: (store: Store, input: z.output<Schema>) => Output,
): Handler<z.input<Schema>, Output> {
  return { run: (store, input) => run(store, parse(schema, input)) };
}
