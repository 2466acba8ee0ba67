import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { accepted } from '../../../core/refusal.ts';
import type { Refused } from '../../../core/result.ts';
import type { ReadOptions } from './column.ts';
import type { Reading } from './read.ts';
import { refuseFile, type Row } from './table.ts';

const MOST_SECONDS = 30;
const MOST_MEGABYTES = 1024;

export const readAside = (bytes: Uint8Array, options: ReadOptions): Promise<Reading> =>
  inWorker(bytes, options);

export const rowsAside = (bytes: Uint8Array): Promise<Row[]> => inWorker(bytes);

/** Reads a file in a thread of its own, so that a large or hostile one neither freezes the app nor takes it down. */
async function inWorker<Content extends object>(bytes: Uint8Array, options?: ReadOptions): Promise<Content> {
  // The worker stands beside this file, in the source and in the build alike.
  const script = new URL(`./import-worker${extname(import.meta.filename)}`, import.meta.url);
  const worker = new Worker(script, {
    workerData: { bytes, options },
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  });
  try {
    const [reply] = (await once(worker, 'message', { signal: AbortSignal.timeout(MOST_SECONDS * 1000) })) as [
      Content | Refused,
    ];
    return accepted(reply);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === 'ABORT_ERR' || code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? refuseFile('O arquivo é grande ou complexo demais. Salve só as colunas que interessam, como CSV.')
      : error;
  } finally {
    void worker.terminate();
  }
}
