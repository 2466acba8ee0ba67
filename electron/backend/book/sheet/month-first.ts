// A spreadsheet in English saves its dates with the month first. They are put in the usual order before a row is read.
import { formatQuoted } from '../../../../core/locale/format.ts';
import type { Cell } from '../../tables/table.ts';
import { DATE_KEYS } from '../bare-cells.ts';
import type { Mapping } from '../mapping.ts';
import { columnsOf } from './sheet-columns.ts';
import type { Table } from './tables.ts';

const DATE_ALONE = /^(\d\d?)([-/.])(\d\d?)(\2(?:\d{4}|\d\d))(?: [\d:]+(?: ?[ap]m)?)?$/i;
const DATE_WITHIN = /(?<![\d/.-])(\d\d?)[-/.](\d\d?)[-/.]\d\d/g;
const MONTHS = 12;
/** One such date may be a slip of the finger. */
const FEWEST_PROOFS = 2;

const isPartOverTwelve =
  (part: 1 | 3) =>
  ({ text }: Cell): boolean =>
    Number(DATE_ALONE.exec(text)?.[part]) > MONTHS;

const [isDayFirst, isMonthFirst] = [isPartOverTwelve(1), isPartOverTwelve(3)];

/** A date amid words was typed by a person, in an order that the spreadsheet's own dates do not tell. */
const hasUnclearDate = (text: string): boolean =>
  [...text.matchAll(DATE_WITHIN)].some(
    ([, first, second]) => Number(first) <= MONTHS && Number(first) !== Number(second),
  );

function datesIn({ headers, rows }: Table, mapping: Mapping): Cell[] {
  return columnsOf(headers, rows, mapping).flatMap(({ key }, column) =>
    DATE_KEYS.some((one) => one === key) ? rows.flatMap(({ cells }) => cells[column] ?? []) : [],
  );
}

const textsBesideDates = ({ sheet, headers, rows, others, shared }: Table): string[] => [
  sheet,
  ...headers,
  ...[...others, ...shared].flatMap(({ cells }) => cells.map(({ text }) => text)),
  ...rows.flatMap(({ cells }) => cells.map(({ text }) => text).filter((text) => !DATE_ALONE.test(text))),
];

const swapped = (cell: Cell): Cell =>
  DATE_ALONE.test(cell.text) ? { text: cell.text.replace(DATE_ALONE, '$3$2$1$4') } : cell;

/** The tables with the day first in every date, if their dates leave no doubt that the month came first. */
export function withDaysFirst(
  tables: Table[],
  mapping: Mapping,
): { tables: Table[]; note: string } | undefined {
  if (!tables.some(({ rows }) => rows.some(({ cells }) => cells.some(isMonthFirst)))) return undefined;
  const dates = tables.flatMap((table) => datesIn(table, mapping));
  const proofs = [...new Set(dates.filter(isMonthFirst).map(({ text }) => text))];
  if (proofs.length < FEWEST_PROOFS || dates.some(isDayFirst)) return undefined;
  if (tables.flatMap(textsBesideDates).some(hasUnclearDate)) return undefined;
  return {
    tables: tables.map((table) => ({
      ...table,
      rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(swapped) })),
    })),
    note: `As datas foram lidas com o mês primeiro, como mostra ${formatQuoted(proofs[0] ?? '')}.`,
  };
}
