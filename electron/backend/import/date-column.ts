// Chooses among a table's columns of dates, such as the day of a value and the day on which it was downloaded.
import { attempt } from '../../../core/base/refusal.ts';
import { formatList } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import { looksLikeDate, readDates } from '../tables/dates.ts';
import { looksLikeNumber } from '../tables/numbers.ts';
import { type Cell, cellAt, refuseLine, type Row } from '../tables/table.ts';
import { columnName } from './positions.ts';

const REFERENCE = /refer|\bref\b|\bbase\b|competencia|pregao/;
const NOT_THE_VALUES_DAY =
  /captur|coleta|extra[ci]|consulta|download|carga|atualiz|updat|creat|fetch|divulg|public|releas|venc|matur|fim\b|final|\bend\b/;
/** A value is dated by its settlement only in a table that has no better date. */
const SETTLEMENT = /liquida|pagamento|entrega|settle|payment/;

const plain = ({ text }: Cell): string => folded(text).replaceAll('_', ' ');

/** A price of 40.000 looks like a spreadsheet's serial date, so a short number needs a title that calls it a date. */
const isDate = (cell: Cell, title: Cell): boolean =>
  looksLikeDate(cell) &&
  (!looksLikeNumber(cell) || /^\d{8}$/.test(cell.text) || /^(data|date|dt)|date$/.test(plain(title)));

/** Lists the columns in which most of the rows have a date. */
export function dateColumnsOf(data: Row[], header: Row | undefined): number[] {
  return [...(data[0]?.cells.keys() ?? [])].filter(
    (column) =>
      data.filter((row) => isDate(cellAt(row, column), cellAt(header, column))).length * 2 > data.length,
  );
}

/** A cell's day or month, or its text if it is neither. */
function periodOf(date: Cell): string {
  const readings = [false, true].map((isMonthly) =>
    attempt(() => readDates([{ line: 0, date }], { name: '', isMonthly }, 'day-first')),
  );
  return readings.flatMap((reading) => ('error' in reading ? [] : reading))[0] ?? date.text;
}

/** Whether the columns say the same in each row, as a day and its month do. */
const agree = (data: Row[], columns: number[]): boolean =>
  data.every((row) => {
    const periods = columns.map((column) => periodOf(cellAt(row, column))).sort();
    return periods.every((period) => periods.at(-1)?.startsWith(period));
  });

/** Picks the column that dates the values. The user is asked unless the titles settle it, or the columns agree. */
export function referenceColumn(data: Row[], header: Row | undefined, columns: number[]): number {
  const [first = 0] = columns;
  if (columns.length < 2 || agree(data, columns)) return first;
  const possible = columns.filter((column) => !NOT_THE_VALUES_DAY.test(plain(cellAt(header, column))));
  const stated = possible.filter((column) => REFERENCE.test(plain(cellAt(header, column))));
  const unsettled = possible.filter((column) => !SETTLEMENT.test(plain(cellAt(header, column))));
  const [only] = [stated, possible, unsettled].find(({ length }) => length === 1) ?? [];
  if (only !== undefined) return only;
  const names = formatList(columns.map((column) => columnName(header, column)));
  throw refuseLine(
    data[0]?.line ?? 1,
    `há mais de uma coluna de datas, ${names}, e não se sabe a qual os valores se referem`,
    'dateColumn',
  );
}
