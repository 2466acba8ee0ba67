import { z } from 'zod';
import { parse } from '../../../core/schema/parse.ts';
import { MOST_FILE_BYTES, TOO_LARGE } from '../base/limits.ts';
import type { Meter, Tasks } from '../base/tasks.ts';
import type { Store } from '../store/store.ts';
import type { Network } from '../sync/download.ts';

export interface Services extends Store {
  network: Network | undefined;
  /** Aborts when the backend closes. */
  closing: AbortSignal;
  tasks: Tasks;
}

export const nothing = z.strictObject({});

/** The fields with which a client says how it last saw a contract. */
export const seen = { createdAt: z.string().optional(), updatedAt: z.string().optional() };

/** A file's bytes in base 64. A path is never taken from a client. */
export const fileContent = z.string().max(Math.ceil(MOST_FILE_BYTES / 3) * 4, TOO_LARGE);

export interface Handler<Input, Output> {
  /** Only carries the input's type to the clients. */
  readonly input?: Input;
  /** `meter` is where the call reports its progress, if a client is following it. */
  run(services: Services, input: unknown, meter?: Meter): Output;
}

/** The only way to make a handler, so that none runs on input that was not checked. */
export function handler<Schema extends z.ZodType, Output>(
  schema: Schema,
  run: (services: Services, input: z.output<Schema>, meter?: Meter) => Output,
): Handler<z.input<Schema>, Output> {
  return { run: (services, input, meter) => run(services, parse(schema, input), meter) };
}
