import type { Refused, Result } from '../../core/result.ts';
import { readChunks } from './input.ts';
import { resultAsText } from './memory-text.ts';
import { readRequests } from './requests.ts';
import { CommandFailure, EXIT, print, type Session } from './session.ts';

export interface CalcOptions {
  explain?: boolean;
  valuesOnly?: boolean;
  format: 'json' | 'text';
}

/** Prints one answer for each request, in order, as they are read. */
async function answerEach<Answer extends object>(
  path: string,
  batchSize: number,
  answer: (requests: unknown[]) => Promise<Answer[]>,
  write: (result: Answer | Refused) => string = JSON.stringify,
): Promise<void> {
  let isEmpty = true;
  for await (const entries of readRequests(readChunks(path))) {
    while (entries.length > 0) {
      const batch = entries.splice(0, batchSize);
      const answers = await answer(batch.flatMap((entry) => ('request' in entry ? [entry.request] : [])));
      const results = batch.flatMap((entry): (Answer | Refused)[] =>
        'request' in entry ? answers.splice(0, 1) : [entry],
      );
      if (results.some((result) => 'error' in result)) process.exitCode = EXIT.refused;
      await print(results.map((result) => write(result)).join('\n'));
      isEmpty = false;
    }
  }
  if (isEmpty) throw new CommandFailure('O arquivo não tem nenhuma requisição.');
}

export function calc(
  { call }: Session,
  path: string,
  { format, valuesOnly, ...options }: CalcOptions,
): Promise<void> {
  const explain = options.explain ?? format === 'text';
  // A memory can take megabytes, so few are held at once.
  return answerEach<Result>(
    path,
    explain ? 1 : Infinity,
    (requests) => call('calculation.run', { requests, explain, valuesOnly }),
    format === 'text' ? resultAsText : undefined,
  );
}

export const check = ({ call }: Session, path: string): Promise<void> =>
  answerEach(path, 1, (requests) => call('check.run', { requests }));
