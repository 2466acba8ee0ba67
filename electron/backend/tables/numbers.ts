import { Decimal } from '../../../core/decimal/decimal.ts';
import { formatQuoted } from '../../../core/locale/format.ts';
import { type DecimalMark, readDecimalWith } from '../../../core/locale/read.ts';
import { type Cell, refuseLine } from './table.ts';

export interface Valued {
  line: number;
  value: Cell;
}

export function numberWith(mark: DecimalMark, { text, isNumber }: Cell): string | undefined {
  // A number with an exponent has no thousands.
  if (/^-?\d+(?:[.,]\d+)?e[-+]?\d\d?$/i.test(text)) return new Decimal(text.replace(',', '.')).toFixed();
  const digits = text.includes('a.a') ? text.replace(/a\.a\.?$/, '') : text;
  return readDecimalWith(isNumber ? '.' : mark, digits);
}

/** The first test only saves time: most numbers are plain, and need not be read with the wrong mark first. */
export const looksLikeNumber = (cell: Cell): boolean =>
  /^\d+([.,]\d+)?$/.test(cell.text) || (numberWith('.', cell) ?? numberWith(',', cell)) !== undefined;

/**
 * Reads a column's numbers, which must all have the same decimal mark. If they are all ambiguous, like `1.234`,
 * `fallback` decides, and without one the column is refused.
 */
export function readNumbers(entries: Valued[], given?: DecimalMark, fallback?: DecimalMark): string[] {
  const mark = given ?? markOf(entries, fallback);
  return entries.map(({ line, value }) => {
    const number = numberWith(mark, value);
    if (number !== undefined) return number;
    if (value.text === '') throw refuseLine(line, 'falta o valor');
    throw refuseLine(
      line,
      `${formatQuoted(value.text)} não é um número com ${mark === '.' ? 'ponto' : 'vírgula'} decimal`,
    );
  });
}

function markOf(entries: Valued[], fallback: DecimalMark | undefined): DecimalMark {
  let unclear: Valued | undefined;
  for (const entry of entries) {
    const [withPoint, withComma] = [numberWith('.', entry.value), numberWith(',', entry.value)];
    if (withPoint === withComma) continue;
    if (withComma === undefined) return '.';
    if (withPoint === undefined) return ',';
    unclear ??= entry;
  }
  if (!unclear) return '.';
  if (fallback && unclear.value.text.includes(fallback)) return fallback;
  throw refuseLine(
    unclear.line,
    `não se sabe se o separador de ${formatQuoted(unclear.value.text)} é decimal ou de milhar`,
    'decimalMark',
  );
}
