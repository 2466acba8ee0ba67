import { own } from '../base/own.ts';
import { FIRST_YEAR, isIsoDate, isIsoMonth, type IsoDate, type IsoMonth } from '../calendar/dates.ts';

export type DecimalMark = ',' | '.';

const NOTATIONS: Record<DecimalMark, RegExp> = {
  ',': /^-?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/,
  '.': /^-?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/,
};

const PLAIN: Record<DecimalMark, RegExp> = {
  ',': /^(?:0|[1-9]\d*)(?:,\d+)?$/,
  '.': /^(?:0|[1-9]\d*)(?:\.\d+)?$/,
};

/** Most of a table's cells are words or dates, and this rules them out before the slower reading. */
const NEVER_A_NUMBER = /[^\d\s.,+−%$RUS-]|\d-/;

/** Reads a number written with a known decimal mark, into the request's notation. */
export function readDecimalWith(mark: DecimalMark, typed: string): string | undefined {
  if (PLAIN[mark].test(typed)) return typed.replace(',', '.');
  if (NEVER_A_NUMBER.test(typed)) return undefined;
  const text = typed
    .trim()
    .replace('−', '-')
    .replace(/%$/, '')
    .trimEnd()
    .replace(/^([+-]?)\s*(?:R\$|US\$)?\s*/, '$1')
    .replace(/^\+/, '')
    .replace(/(?<=\d)\s(?=\d{3}(\D|$))/g, '');
  if (!/\d/.test(text) || !NOTATIONS[mark].test(text)) return undefined;
  const plain = mark === ',' ? text.replaceAll('.', '').replace(',', '.') : text.replaceAll(',', '');
  return plain.replace(/^(-?)0*(?=\d)/, '$1').replace(/^(-?)\./, '$10.');
}

export interface TypedDecimal {
  value: string;
  /** `1.000` is read as a thousand, and could have meant one: whoever asked should show how it was read. */
  isAmbiguous: boolean;
}

/** Reads a number as a person in Brazil types or pastes it. */
export function readDecimal(typed: string): TypedDecimal | undefined {
  // A separator at the end is a number still being typed.
  const text = typed.trim().replace(/(?<=\d)[.,]$/, '');
  const brazilian = readDecimalWith(',', text);
  const english = readDecimalWith('.', text);
  const value = brazilian ?? english;
  if (value === undefined) return undefined;
  return { value, isAmbiguous: text.includes('.') && english !== undefined && english !== value };
}

/** How many zeros each abbreviation of a desk stands for. A lone `m` is left out: it is a thousand to some, and a million to others. */
export const MULTIPLES: Record<string, number> = {
  k: 3,
  mil: 3,
  mm: 6,
  mi: 6,
  mio: 6,
  milhao: 6,
  milhoes: 6,
  bi: 9,
  bn: 9,
  bilhao: 9,
  bilhoes: 9,
};

/** Reads a number as `readDecimal` does, and also `500k`, `1mm` and `2,5 mi`. */
export function readAmount(typed: string): TypedDecimal | undefined {
  const [, digits = '', name = ''] = /^(.*\d)\s*([a-z]+)$/.exec(folded(typed).trim()) ?? [];
  const zeros = own(MULTIPLES, name);
  const read = readDecimal(zeros ? digits.toUpperCase() : typed);
  if (!read || !zeros) return read;
  const [whole = '', fraction = ''] = read.value.split('.');
  const shifted = (whole + fraction.padEnd(zeros, '0').slice(0, zeros)).replace(/^(-?)0+(?=\d)/, '$1');
  return { ...read, value: fraction.length > zeros ? `${shifted}.${fraction.slice(zeros)}` : shifted };
}

/** A contract's dates may lie anywhere in the calendar's first hundred years, so 95 is 1995 and 94 is 2094. */
const LATEST_SHORT_YEAR = FIRST_YEAR + 99;

/** Two digits stand for the last year that ends in them and is not after `latest`. */
export function fullYear(year: string, latest = LATEST_SHORT_YEAR): string {
  return year.length === 4 ? year : String(latest - ((latest - Number(year)) % 100));
}

/** Without case or accents, as people search and as they write headers. */
export const folded = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '')).toLowerCase();

const MONTH_NAMES = [
  'jan',
  'fev|feb',
  'mar',
  'abr|apr',
  'mai|may',
  'jun',
  'jul',
  'ago|aug',
  'set|sep',
  'out|oct',
  'nov',
  'dez|dec',
].map((names) => names.split('|'));

/** From 1, by the first three letters in Portuguese or in English. It is 0 for any other word. */
export const monthNumber = (name: string): number =>
  MONTH_NAMES.findIndex((names) => names.includes(name.slice(0, 3).toLowerCase())) + 1;

/** A spreadsheet may show a date as `15-jan-24`. */
const withMonthNumber = (text: string): string =>
  text.replace(/(?<=^\d\d?[/.-])[a-z]{3}(?=[/.-])/i, (name) => String(monthNumber(name)));

/** Reads `2/1/24`, `02-01-2024`, `2-jan-24`, `02012024` (always day first) or `2024-01-02`. */
export function readDate(typed: string): IsoDate | undefined {
  if (isIsoDate(typed)) return typed;
  const text = withMonthNumber(typed.trim()).replace(/[T ]00:00(:00(\.0+)?)?$/, '');
  const dayFirst = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(text);
  const parts = dayFirst?.slice(1).reverse() ?? /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)$/.exec(text)?.slice(1);
  if (!parts) return undefined;
  const [year = '', month = '', day = ''] = parts;
  const date = `${fullYear(year)}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isIsoDate(date) ? date : undefined;
}

/** Reads `1/2024` or `2024-01`. */
export function readMonth(typed: string): IsoMonth | undefined {
  const text = typed.trim();
  const parts =
    /^(\d\d?)[/.-](\d{4})$/.exec(text)?.slice(1).reverse() ?? /^(\d{4})[/.-](\d\d)$/.exec(text)?.slice(1);
  const month = `${parts?.[0] ?? ''}-${parts?.[1]?.padStart(2, '0') ?? ''}`;
  return isIsoMonth(month) ? month : undefined;
}

/** Reads `Outubro de 2026` or `out/26`. */
export function readMonthName(typed: string): IsoMonth | undefined {
  const [, name = '', year = ''] =
    /^([a-z]{3})[a-z]*(?: de |[ /-])(\d{4}|\d\d)$/.exec(folded(typed).trim()) ?? [];
  return readDate(`1/${name}/${year}`)?.slice(0, 'YYYY-MM'.length);
}
