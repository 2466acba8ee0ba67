// What the titles and notes around a table say of its rows: the unit of the amounts, the period of the rates, and the day.
import type { IsoDate } from '../../../../core/calendar/dates.ts';
import { formatQuoted } from '../../../../core/locale/format.ts';
import { folded, readDate } from '../../../../core/locale/read.ts';
import { periodIn, type RatePeriod, remunerationWithin } from '../../../../core/products/remuneration.ts';
import { type Row, textOf } from '../../tables/table.ts';
import { productLeading, speaksOfPayments } from '../cell-words.ts';
import type { BookKey } from '../columns.ts';
import type { Section, SheetColumn } from '../layout.ts';
import { scaleIn, wordingOf } from './header-words.ts';

export const AMOUNTS: (BookKey | '')[] = ['faceValue', 'invested', 'claim', 'position'];
const RATES: (BookKey | '')[] = ['rate', 'spread', 'remuneration'];

const scaleOf = (row: Row): number | undefined =>
  scaleIn(/(?:r\$|valores|saldos|\bem\b).{0,20}/i.exec(textOf(row))?.[0] ?? '');

/** A note with a number in it, such as "taxa de 1% a.m.", is about that rate alone. */
const periodOf = (row: Row): RatePeriod | undefined =>
  periodIn(/\btaxas\b\D{0,25}$/.exec(folded(textOf(row)))?.[0] ?? '');

const SPELT_DAY = /(\d\d?)(?: de |[ /-])([a-z]{3})[a-z]*(?: de |[ /-])(\d{4})/g;
const DAY = /\b\d\d?[/.](\d\d?|[a-z]{3})[/.](\d{4}|\d\d)(?![\d/])|\d{4}-\d\d-\d\d/g;

/** The one day that some rows name. */
export function dayIn(rows: Row[]): IsoDate | undefined {
  const written = rows.flatMap((row) => folded(textOf(row)).replace(SPELT_DAY, '$1/$2/$3').match(DAY) ?? []);
  const [day, other] = new Set(written.map(readDate));
  return other ? undefined : day;
}

/** A row such as "Posição em 11/02/2025", as against one that names a maturity or the day of printing. */
export const isDated = (row: Row): boolean =>
  /\b(posicao|data[- ]base|referencia|saldos? em|as of)\b|\bdata:/.test(folded(textOf(row))) &&
  dayIn([row]) !== undefined;

/** Whether a row between contracts changes how those after it are read. */
export const isCaption = (row: Row): boolean => isDated(row) || (scaleOf(row) ?? periodOf(row)) !== undefined;

/**
 * The first caption that states a unit gives it to each column that states none. "R$ mil" does not hold for a unit
 * price, which the face value is where there is a quantity.
 */
export function withUnits(given: SheetColumn[], captions: Row[]): Pick<Section, 'columns' | 'isFaceDoubted'> {
  const [scale = 0, period] = [captions.map(scaleOf).find(Boolean), captions.map(periodOf).find(Boolean)];
  const hasQuantity = given.some(({ key }) => key === 'quantity');
  const mayBeScaled = ({ header, key, scale: own }: SheetColumn): boolean => {
    const { ideas } = wordingOf(header);
    return scale > 0 && !own && AMOUNTS.includes(key) && !ideas.has('pu') && !ideas.has('unitario');
  };
  return {
    columns: given.map((column) => {
      if (period && RATES.includes(column.key)) return { ...column, period: column.period ?? period };
      return mayBeScaled(column) && !(hasQuantity && column.key === 'faceValue')
        ? { ...column, scale }
        : column;
    }),
    isFaceDoubted: given.some((column) => column.key === 'faceValue' && mayBeScaled(column)) || undefined,
  };
}

/** A heading has a few words and no figure. A longer title may name an index for any reason. */
const isHeading = (text: string): boolean => text.split(/\s+/).length <= 6 && !/\d ?%/.test(text);

/** The rows among the contracts, and the sheet's own name, that name a product or an index. */
export function headingsOf(sheet: string, others: Row[]): Section['headings'] {
  const texts = others
    .filter(({ cells }) => cells.filter(({ text }) => text).length === 1)
    .map((row): [number, string] => [row.line, isHeading(textOf(row)) ? textOf(row) : '']);
  const all = [[0, sheet] as [number, string], ...texts];
  // A heading that names nothing still ends the one before it.
  return all.some(([, text]) => productLeading(text) ?? remunerationWithin(text)) ? all : undefined;
}

/** A note that states a term may hold for any of the rows. */
export const doubtsOnNotes = (notes: Row[]): string[] =>
  [...new Set(notes)]
    .filter((row) => !isCaption(row) && speaksOfPayments(textOf(row)))
    .map((row) => `A nota da linha ${row.line}, ${formatQuoted(textOf(row))}, não entrou na conta.`);
