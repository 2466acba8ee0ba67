import { isUtf8 } from 'node:buffer';
import type { Refused } from '../../core/result.ts';
import { wideEncodingOf } from '../backend/import/text.ts';
import { MOST_FILE_BYTES } from '../backend/limits.ts';

/** A request, or the refusal of a line that is not JSON. */
export type Entry = { request: unknown } | Refused;

/** The entries of one JSON request or of JSON Lines, in batches, as the bytes arrive. */
export async function* readRequests(chunks: AsyncIterable<Buffer>): AsyncGenerator<Entry[]> {
  // A first line that is not JSON may open an indented request. Lines are held until that is known.
  let held: Line[] | undefined = [];
  let heldLength = 0;
  for await (const lines of readLines(chunks)) {
    if (!held) {
      yield lines.map(entryOf);
      continue;
    }
    held = held.concat(lines);
    heldLength += lines.reduce((total, { text }) => total + text.length, 0);
    if (held[0] && ('request' in entryOf(held[0]) || heldLength > MOST_FILE_BYTES)) {
      yield held.map(entryOf);
      held = undefined;
    }
  }
  if (held?.[0]) yield entriesOfHeld(held, held[0].number);
}

function entriesOfHeld(lines: Line[], number: number): Entry[] {
  const whole = entryOf({ number, text: lines.map(({ text }) => text).join('\n') });
  // A broken indented request is one refusal, and not one for each of its lines.
  const isJsonLines = lines.slice(1).some(({ text }) => text.startsWith('{'));
  return 'request' in whole || !isJsonLines ? [whole] : lines.map(entryOf);
}

interface Line {
  number: number;
  text: string;
}

function entryOf({ number, text }: Line): Entry {
  try {
    return { request: JSON.parse(text) };
  } catch {
    const message = `A requisição da linha ${number} não é um JSON válido. Confira aspas, vírgulas e chaves; em um lote, use uma requisição por linha.`;
    return { error: { code: 'invalid-input', message } };
  }
}

async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Line[]> {
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  let count = 0;
  const numbered = (texts: string[]): Line[] =>
    texts
      .map((text) => ({ number: ++count, text: text.trimEnd().replace(/^\ufeff/, '') }))
      .filter(({ text }) => text !== '');
  for await (const chunk of chunks) {
    // The chunk may end in the middle of a character; its whole lines cannot.
    const isLegacy = !decoder && !isUtf8(chunk.subarray(0, chunk.lastIndexOf('}') + 1));
    decoder ??= new TextDecoder(wideEncodingOf(chunk) ?? (isLegacy ? 'windows-1252' : 'utf-8'));
    const texts = (unfinished + decoder.decode(chunk, { stream: true })).split(/\r*\n|\r(?=[^\r\n])/);
    unfinished = texts.pop() ?? '';
    yield numbered(texts);
  }
  yield numbered([unfinished]);
}
