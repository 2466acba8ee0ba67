import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Meter } from './base/tasks.ts';
import { startWorker } from './base/workers.ts';
import type { Reply } from './handlers/failure.ts';

/** Each thread takes about 80 MB of RAM. */
const MOST_THREADS = 4;
export const THREADS = Math.min(MOST_THREADS, Math.max(2, availableParallelism()));
const IDLE_MS = 120_000;
const MOST_MEGABYTES = 2048;
/**
 * The size of V8's young generation. A calculation's objects are short-lived, so a small one is enough and saves RAM.
 */
const NURSERY_MEGABYTES = 12;

const LOST: Reply = {
  error: {
    code: 'internal',
    message: 'O cálculo foi interrompido, talvez por falta de memória. Nada foi perdido: tente de novo.',
  },
};

export interface Call {
  operation: string;
  input: unknown;
  meter?: Meter;
}

interface Job extends Call {
  settle(reply: Reply): void;
}

/** Runs slow calls on other threads, each with the handler table and a connection of its own. */
export class Threads {
  private readonly databasePath: string;
  private readonly waiting: Job[] = [];
  private readonly busy = new Map<Worker, Job>();
  private readonly idle = new Map<Worker, NodeJS.Timeout>();
  private isClosed = false;

  constructor(databasePath: string) {
    this.databasePath = databasePath;
  }

  call(call: Call): Promise<Reply> {
    if (this.isClosed) return Promise.resolve(LOST);
    return new Promise((settle) => {
      this.waiting.push({ ...call, settle });
      this.dispatch();
    });
  }

  close(): void {
    this.isClosed = true;
    for (const job of this.waiting.splice(0)) job.settle(LOST);
    for (const worker of [...this.busy.keys(), ...this.idle.keys()]) this.drop(worker);
  }

  private dispatch(): void {
    const job = this.busy.size < THREADS && this.waiting.shift();
    if (!job) return;
    // The last one to finish has the warmest caches.
    const worker = [...this.idle.keys()].at(-1) ?? this.start();
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    this.busy.set(worker, job);
    worker.postMessage({ operation: job.operation, input: job.input, meter: job.meter } satisfies Call);
  }

  private start(): Worker {
    const worker = startWorker(import.meta.filename, 'backend-worker', {
      workerData: this.databasePath,
      stderr: true,
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES, maxYoungGenerationSizeMb: NURSERY_MEGABYTES },
    });
    // A worker's errors are forwarded to this thread's console, which is the one that the desktop's log records.
    worker.stderr.on('data', (text: Buffer) => console.error(String(text).trimEnd()));
    return worker
      .on('message', (reply: Reply) => {
        const job = this.busy.get(worker);
        if (!job) return;
        this.busy.delete(worker);
        this.idle.set(
          worker,
          setTimeout(() => this.drop(worker), IDLE_MS),
        );
        job.settle(reply);
        this.dispatch();
      })
      .on('error', (error) => console.error(error))
      .on('exit', () => this.drop(worker));
  }

  private drop(worker: Worker): void {
    this.busy.get(worker)?.settle(LOST);
    clearTimeout(this.idle.get(worker));
    this.busy.delete(worker);
    this.idle.delete(worker);
    void worker.terminate();
    this.dispatch();
  }
}
