import type { Result } from '../../core/result.ts';
import { readChunks } from './input.ts';
import { resultAsText } from './memory-text.ts';
import { readRequests } from './requests.ts';
import { CommandFailure, EXIT, print, type Session } from './session.ts';

export interface CalcOptions {
  explain?: boolean;
  valuesOnly?: boolean;
  format: 'json' | 'text';
}

export async function calc(
  { call }: Session,
  path: string,
  { format, valuesOnly, ...options }: CalcOptions,
): Promise<void> {
  const explain = options.explain ?? format === 'text';
  const write = format === 'text' ? resultAsText : (result: Result): string => JSON.stringify(result);
  // A memory can take megabytes, so few are held at once.
  const batchSize = explain ? 1 : Infinity;
  let isEmpty = true;

  for await (const entries of readRequests(readChunks(path))) {
    while (entries.length > 0) {
      const batch = entries.splice(0, batchSize);
      const requests = batch.flatMap((entry) => ('request' in entry ? [entry.request] : []));
      const answers = await call('calculation.run', { requests, explain, valuesOnly });
      const results = batch.flatMap((entry): Result[] =>
        'request' in entry ? answers.splice(0, 1) : [entry],
      );
      if (results.some((result) => 'error' in result)) process.exitCode = EXIT.refused;
      await print(results.map(write).join('\n'));
      isEmpty = false;
    }
  }
  if (isEmpty) throw new CommandFailure('O arquivo não tem nenhuma requisição.');
}
