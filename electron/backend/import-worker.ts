import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../core/refusal.ts';
import { READERS, type Task } from './import/readers.ts';

const { reader, bytes, options } = workerData as Task;

try {
  parentPort?.postMessage(await READERS[reader](bytes, options));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage({ error: error.data });
}
