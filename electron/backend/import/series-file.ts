import { FIRST_YEAR, isInCalendar, LAST_YEAR, monthOf } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { formatDate, formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import { type DecimalMark, readDate, readDecimalWith, readMonth } from '../../../core/locale/read.ts';
import type { SeriesInfo } from '../../../core/market/series.ts';
import { invalidInput, type Refusal } from '../../../core/refusal.ts';
import type { Observation } from '../store/series-store.ts';
import { storedValueProblem } from './plausibility.ts';
import { readTable, type Row } from './table.ts';
import { decodeText } from './text.ts';

const refuseLine = ({ line }: Row, reason: string): Refusal =>
  invalidInput(`Linha ${line}: ${reason}.`, 'file');

/** Reads a table of dates and values, oldest first. One bad line refuses the whole file. */
export function readSeriesFile(bytes: Uint8Array, series: SeriesInfo): Observation[] {
  const rows = dataRows(decodeText(bytes));
  const mark = decimalMarkOf(rows);
  const values = new Map<string, string>();
  for (const row of rows) {
    const date = series.kind === 'index' ? monthIn(row, series) : dayIn(row, series);
    const value = valueIn(row, mark, series);
    const other = values.get(date);
    if (other !== undefined && !new Decimal(other).eq(value)) {
      throw refuseLine(
        row,
        `${formatDate(date)} aparece com dois valores, ${formatDecimal(other)} e ${formatDecimal(value)}`,
      );
    }
    values.set(date, value);
  }
  refuseAmbiguousDates(rows, series);
  return [...values].map(([date, value]) => ({ date, value })).sort((a, b) => (a.date < b.date ? -1 : 1));
}

function dataRows(text: string): Row[] {
  if (text.includes('\0'))
    throw invalidInput('O arquivo não é de texto. Salve a planilha como CSV e importe de novo.', 'file');
  const rows = readTable(text);
  // A row with a number in it is never taken for a title: a mistyped first date must be refused, not skipped.
  const first = rows.findIndex(({ cells }) =>
    cells.slice(0, 2).some((cell) => /^\d\S*( 00:00\S*)?$/.test(cell)),
  );
  if (first < 0)
    throw invalidInput('O arquivo não tem nenhuma linha com data e valor, como “2024-01-02,11.65”.', 'file');
  const data = rows.slice(first);
  const misshapen = data.find(({ cells }) => cells.length !== 2);
  if (misshapen)
    throw refuseLine(
      misshapen,
      `são esperadas duas colunas, data e valor, e há ${formatQuoted(misshapen.cells.join(' | '))}`,
    );
  return data;
}

/** The mark is the whole column's. A column like `1.234` is in the product's own form only if its dates are too. */
function decimalMarkOf(rows: Row[]): DecimalMark {
  const readings = (row: Row): (string | undefined)[] => [
    readDecimalWith('.', row.cells[1] ?? ''),
    readDecimalWith(',', row.cells[1] ?? ''),
  ];
  let ambiguous: Row | undefined;
  for (const row of rows) {
    const [withPoint, withComma] = readings(row);
    if (withPoint === withComma) continue;
    if (withComma === undefined) return '.';
    if (withPoint === undefined) return ',';
    ambiguous ??= row;
  }
  if (!ambiguous) return '.';
  const [date = '', value = ''] = ambiguous.cells;
  if (/^\d{4}-/.test(date) && value.includes('.')) return '.';
  throw refuseLine(
    ambiguous,
    `não se sabe se o separador de ${formatQuoted(value)} é decimal ou de milhar. Use datas AAAA-MM-DD e ponto decimal`,
  );
}

function dayIn(row: Row, { name }: SeriesInfo): string {
  const text = row.cells[0] ?? '';
  const date = readDate(text);
  if (!date && readMonth(text))
    throw refuseLine(row, `${formatQuoted(text)} é um mês, e a série ${name} é diária`);
  if (!date)
    throw refuseLine(row, `${formatQuoted(text)} não é uma data válida. Use AAAA-MM-DD ou dd/mm/aaaa`);
  if (!isInCalendar(date))
    throw refuseLine(
      row,
      `${formatDate(date)} está fora do calendário, que vai de ${FIRST_YEAR} a ${LAST_YEAR}`,
    );
  return date;
}

function monthIn(row: Row, { name }: SeriesInfo): string {
  const text = row.cells[0] ?? '';
  // A spreadsheet saves a month as its first day.
  const date = readDate(text);
  const month = date?.endsWith('-01') ? monthOf(date) : readMonth(text);
  if (!month)
    throw refuseLine(
      row,
      `${formatQuoted(text)} não é um mês válido, e a série ${name} é mensal. Use AAAA-MM ou mm/aaaa`,
    );
  return month;
}

function valueIn(row: Row, mark: DecimalMark, series: SeriesInfo): string {
  const text = row.cells[1] ?? '';
  const value = readDecimalWith(mark, text);
  if (value === undefined)
    throw refuseLine(
      row,
      `${formatQuoted(text)} não é um número com ${mark === '.' ? 'ponto' : 'vírgula'} decimal`,
    );
  const problem = storedValueProblem(series, value);
  if (problem)
    throw refuseLine(row, `${formatQuoted(text)} não serve para a série ${series.name}: ${problem}`);
  return value;
}

/** Dates are read day first. Unless one day is past 12, they might as well have been month first. */
function refuseAmbiguousDates(rows: Row[], { kind }: SeriesInfo): void {
  if (kind === 'index') return;
  const pairs = rows.map((row) => ({ row, parts: /^(\d\d?)[/.-](\d\d?)[/.-]/.exec(row.cells[0] ?? '') }));
  if (pairs.some(({ parts }) => Number(parts?.[1]) > 12)) return;
  const unclear = pairs.find(({ parts }) => parts && Number(parts[1]) !== Number(parts[2]))?.row;
  if (unclear)
    throw refuseLine(
      unclear,
      `em ${formatQuoted(unclear.cells[0] ?? '')} não se sabe qual é o dia e qual é o mês. Use AAAA-MM-DD`,
    );
}
