import { z } from 'zod';
import type { Refused } from '../../../core/base/refusal.ts';
import { isTooDeep, LINE_TOO_LONG, MOST_FILE_BYTES, TOO_DEEP } from '../base/limits.ts';

/** The text of each request, some of them blank, and the line of the first. */
export const requestLines = { first: z.int().min(1), texts: z.array(z.string()) };

/** A shorter line cannot nest deep enough to harm, and its schema refuses it. Walking each one would slow a batch. */
const UNCHECKED_LENGTH = 4000;

const refusal = (line: number, reason: string): Refused => ({
  error: { code: 'invalid-input', message: `A requisição da linha ${line} ${reason}.` },
});

function answerLine<Answer>(
  text: string,
  line: number,
  answer: (request: unknown) => Answer,
): Answer | Refused | Answer[] {
  if (text.length > MOST_FILE_BYTES) return refusal(line, LINE_TOO_LONG);
  let request: unknown;
  try {
    request = JSON.parse(text);
  } catch {
    return refusal(
      line,
      'não é um JSON válido. Confira aspas, vírgulas e chaves; em um lote, use uma requisição por linha',
    );
  }
  if (text.length > UNCHECKED_LENGTH && isTooDeep(request)) return refusal(line, TOO_DEEP);
  if (!Array.isArray(request)) return answer(request);
  return request.length > 0 ? request.map((one) => answer(one)) : refusal(line, 'é uma lista vazia');
}

/** An answer for each line that is not blank or, where a line is an array, for each of its items. */
export function answerLines<Answer extends object>(
  { first, texts }: { first: number; texts: string[] },
  answer: (request: unknown) => Answer,
): (Answer | Refused)[] {
  const answers: (Answer | Refused)[] = [];
  for (const [offset, text] of texts.entries()) {
    if (text === '') continue;
    const answered = answerLine(text, first + offset, answer);
    if (Array.isArray(answered)) for (const one of answered) answers.push(one);
    else answers.push(answered);
  }
  return answers;
}

/** Results as JSON Lines: text crosses between threads far faster than objects. */
export const asJsonLines = (results: object[]): { text: string; hasRefusal: boolean } => ({
  text: results.map((result) => JSON.stringify(result)).join('\n'),
  hasRefusal: results.some((result) => 'error' in result),
});
