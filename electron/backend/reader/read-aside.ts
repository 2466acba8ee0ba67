import { once } from 'node:events';
import { accepted, type Refused } from '../../../core/base/refusal.ts';
import { startWorker } from '../base/workers.ts';
import { refuseFile } from '../tables/table.ts';
import type { READERS, Task } from './readers.ts';

const MOST_SECONDS = 30;
const MOST_MEGABYTES = 1024;

type Content<Name extends Task['reader']> = Awaited<ReturnType<(typeof READERS)[Name]>>;

/**
 * Reads a file, given in base 64, in a thread of its own, so that a large or hostile file cannot freeze or crash the
 * app.
 */
export async function readAside<Name extends Task['reader']>(
  reader: Name,
  content: string,
  options: Task['options'] = {},
): Promise<Content<Name>> {
  const worker = startWorker(import.meta.filename, 'import-worker', {
    workerData: { reader, bytes: Buffer.from(content, 'base64'), options } satisfies Task,
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  });
  const death = once(worker, 'exit').then(() => {
    throw refuseFile('A leitura do arquivo foi interrompida. Nada foi gravado: tente de novo.');
  });
  try {
    const answer = once(worker, 'message', { signal: AbortSignal.timeout(MOST_SECONDS * 1000) });
    const [reply] = (await Promise.race([answer, death])) as [Content<Name> | Refused];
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
