// The script of each worker thread that threads.ts starts. It opens its own backend, and answers calls with it.
import { parentPort, workerData } from 'node:worker_threads';
import { openBackend } from './backend.ts';
import type { Call } from './threads.ts';

const backend = openBackend(workerData as string, { hasThreads: false });

parentPort?.on('message', ({ operation, input, meter }: Call) => {
  void backend.call(operation, input, meter).then((reply) => parentPort?.postMessage(reply));
});
