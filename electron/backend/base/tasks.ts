// Lets a client follow a slow call, and cancel it. The client names the call with a `task` field in its input.
import { z } from 'zod';
import { invalidInput } from '../../../core/base/refusal.ts';

export const taskName = z.string().max(100);

/** Three integers in RAM that threads share, because a thread that is calculating cannot read a message. */
export type Meter = Int32Array;

const [DONE, TOTAL, IS_CANCELLED] = [0, 1, 2];

/** Records how far a call has come. It throws if the client has cancelled the call. */
export function report(meter: Meter, done: number, total: number): void {
  if (Atomics.load(meter, IS_CANCELLED)) throw invalidInput('A conferência foi cancelada.');
  Atomics.store(meter, DONE, done);
  Atomics.store(meter, TOTAL, total);
}

export class Tasks {
  private readonly meters = new Map<unknown, Meter>();

  /** Runs a call, with a meter if its input names a task. */
  async run<Answer>(input: unknown, call: (meter?: Meter) => Promise<Answer>): Promise<Answer> {
    const name = typeof input === 'object' && input !== null && 'task' in input ? input.task : undefined;
    if (name === undefined) return call();
    const meter = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
    this.meters.set(name, meter);
    try {
      return await call(meter);
    } finally {
      this.meters.delete(name);
    }
  }

  /** The total is 0 for a task that has not started, or is over. */
  progress(name: string): { done: number; total: number } {
    const meter = this.meters.get(name);
    return meter
      ? { done: Atomics.load(meter, DONE), total: Atomics.load(meter, TOTAL) }
      : { done: 0, total: 0 };
  }

  cancel(name: string): void {
    const meter = this.meters.get(name);
    if (meter) Atomics.store(meter, IS_CANCELLED, 1);
  }
}
