// What the titles and notes around a table say of its rows: the unit of the amounts, the period of the rates, and the day.
import type { IsoDate } from '../../../../core/calendar/dates.ts';
import { folded, readDate } from '../../../../core/locale/read.ts';
import { periodIn, type RatePeriod } from '../../../../core/products/remuneration.ts';
import { type Row, textOf } from '../../tables/table.ts';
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

/** The one day that some rows name. */
export function dayIn(rows: Row[]): IsoDate | undefined {
  const written = rows.flatMap((row) => textOf(row).match(/\d\d\/\d\d\/\d{4}|\d{4}-\d\d-\d\d/g) ?? []);
  const [day, other] = new Set(written.map(readDate));
  return other ? undefined : day;
}

/** A row such as "Posição em 11/02/2025", as against one that names a maturity or the day of printing. */
export const isDated = (row: Row): boolean =>
  /\b(posicao|data[- ]base|referencia|saldos? em)\b|^data:/.test(folded(textOf(row))) &&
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
