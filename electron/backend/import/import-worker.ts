import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../../core/refusal.ts';
import type { ReadOptions } from './column.ts';
import { readMarketFile } from './read.ts';
import { tableRows } from './unpack.ts';

const { bytes, options } = workerData as { bytes: Uint8Array; options?: ReadOptions };

try {
  parentPort?.postMessage(await (options ? readMarketFile(bytes, options) : tableRows(bytes)));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage({ error: error.data });
}
