import type { Result } from '../../core/engine/result.ts';
import type { OutputOf } from '../backend/backend.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { readChunks } from './input.ts';
import { type Lines, readRequests } from './requests.ts';
import { print, type Session } from './session.ts';

export interface CalcOptions {
  explain?: boolean;
  valuesOnly?: boolean;
  format: 'json' | 'text';
}

/** Having this many batches under way is enough to keep the threads of `check` busy. */
const MOST_IN_FLIGHT = 4;

function* oneByOne({ first, texts }: Lines): Generator<Lines> {
  for (const [offset, text] of texts.entries()) if (text) yield { first: first + offset, texts: [text] };
}

/**
 * Prints one answer for each request, in order. An answer is printed without waiting for the next request, so another
 * program can converse with this one through a pipe.
 */
async function answerEach(
  session: Session,
  path: string,
  batches: (lines: Lines) => Iterable<Lines>,
  answer: (lines: Lines) => Promise<OutputOf<'calculation.lines'>>,
  write = (text: string): string => text,
): Promise<void> {
  const printing: Promise<void>[] = [];
  for await (const lines of readRequests(readChunks(path))) {
    for (const batch of batches(lines)) {
      const printed = Promise.all([answer(batch), printing.at(-1)]).then(([{ text, hasRefusal }]) => {
        if (hasRefusal) process.exitCode = EXIT.refused;
        return print(write(text));
      });
      // This only avoids an unhandled rejection. The error is thrown below, where the promise is awaited.
      printed.catch(() => undefined);
      if (printing.push(printed) > MOST_IN_FLIGHT) await printing.shift();
    }
  }
  if (printing.length === 0) throw new CommandFailure('O arquivo não tem nenhuma requisição.');
  await printing.at(-1);
  if (process.exitCode === EXIT.refused)
    await (await import('./misplaced.ts')).nameIfMisplaced(session, path);
}

export async function calc(
  session: Session,
  path: string,
  { format, valuesOnly, ...options }: CalcOptions,
): Promise<void> {
  const explain = options.explain ?? format === 'text';
  const asText = format === 'text' ? (await import('./memory-text.ts')).resultAsText : undefined;
  return answerEach(
    session,
    path,
    // A calculation memory can take megabytes, so explained requests go one at a time.
    (lines) => (explain ? oneByOne(lines) : [lines]),
    (lines) =>
      session.call('calculation.lines', {
        ...lines,
        explain,
        valuesOnly,
      }),
    asText &&
      ((text) =>
        text
          .split('\n')
          .map((line) => asText(JSON.parse(line) as Result))
          .join('\n')),
  );
}

const PROGRESS_MS = 1000;
/** Each line of progress is padded to this width, so that it covers the one before. */
const PROGRESS_WIDTH = 70;

/** On a terminal, it shows how far each long search has come. */
export function check(session: Session, path: string): Promise<void> {
  return answerEach(session, path, oneByOne, async (lines) => {
    if (!process.stderr.isTTY) return session.call('check.lines', lines);
    const task = String(lines.first);
    const show = (text: string): boolean => process.stderr.write(`${text.padEnd(PROGRESS_WIDTH)}\r`);
    const timer = setInterval(() => {
      void session.call('task.progress', { task }).then(({ done, total }) => {
        if (total > 0) show(`Linha ${task}: ${done} de ${total} tentativas. Ctrl+C cancela.`);
      });
    }, PROGRESS_MS);
    try {
      return await session.call('check.lines', { ...lines, task });
    } finally {
      clearInterval(timer);
      show('');
    }
  });
}
