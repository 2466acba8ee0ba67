import { getCompileCacheDir } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * Starts the worker whose script is in the same folder as `caller`, which is an `import.meta.filename`. The script has
 * the caller's extension, so this works both in the source and in the build.
 */
export function startWorker(caller: string, name: string, options: WorkerOptions): Worker {
  // A thread does not inherit the cache of compiled code, and can only be told of it in time through its environment.
  const cache = getCompileCacheDir();
  const env = cache ? { NODE_COMPILE_CACHE: cache, ...process.env } : undefined;
  return new Worker(join(dirname(caller), `${name}${extname(caller)}`), { env, ...options });
}
