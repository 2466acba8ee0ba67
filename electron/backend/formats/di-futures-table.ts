import { formatQuoted } from '../../../core/locale/format.ts';
import type { ReadOptions } from '../import/column.ts';
import { curveReading, DI_FUTURE, maturityOf, type Vertex } from '../import/di-curve.ts';
import { looksLikeDate, readDates } from '../tables/dates.ts';
import { readNumbers } from '../tables/numbers.ts';
import { type Cell, cellAt, refuseFile, refuseLine, type Row } from '../tables/table.ts';
import type { Format } from './format.ts';

const FUTURE = /^[A-Z][A-Z\d]{2}[A-Z]\d\d$/;

export const DI_FUTURES_TABLE: Format = {
  name: 'uma tabela de vencimentos e taxas do DI futuro',
  isLikeSeries: true,
  recognises: (file) => hasDiFutures(file.rows()),
  market: (file, options) =>
    curveReading(verticesIn(file.rows(), options), 'Tabela de vencimentos e taxas', options),
};

const hasDiFutures = (rows: Row[]): boolean =>
  rows.some(({ cells }) => cells.some(({ text }) => DI_FUTURE.test(text)));

/** Reads a table of maturities or tickers, with their rates. The curve's day comes from a column or from `options`. */
function verticesIn(rows: Row[], options: ReadOptions): Vertex[] {
  const isKey = (cell: Cell): boolean =>
    FUTURE.test(cell.text) || (looksLikeDate(cell) && !/^\d+(\.\d+)?$/.test(cell.text));
  const first = rows.findIndex(({ cells }) => cells.some(isKey));
  const sample = rows[first];
  if (!sample)
    throw refuseFile('O arquivo não tem nenhuma linha com vencimento e taxa, como “2027-01-04;14,875”.');
  const tickerColumn = sample.cells.findIndex(({ text }) => FUTURE.test(text));
  const dateColumns = sample.cells.flatMap((cell, column) =>
    column !== tickerColumn && isKey(cell) ? [column] : [],
  );
  const others = sample.cells.flatMap((cell, column) => (isKey(cell) ? [] : [column]));
  const titled = others.filter((column) => /rate|taxa/i.test(cellAt(rows[first - 1], column).text));
  const rateColumn = titled.length === 1 ? titled[0] : others.length === 1 ? others[0] : undefined;
  if (rateColumn === undefined)
    throw refuseLine(sample.line, 'não se sabe qual coluna tem a taxa. Dê a ela o título “taxa”');

  const data = rows.slice(first, rows.findLastIndex(({ cells }) => cells.some(isKey)) + 1).filter((row) => {
    const { text } = cellAt(row, tickerColumn);
    // A table of settlements lists other futures too, and gives no rate for the one that matures that day.
    return !FUTURE.test(text) || (DI_FUTURE.test(text) && cellAt(row, rateColumn).text !== '');
  });
  const datesIn = (column: number): string[] =>
    readDates(
      data.map((row) => ({ line: row.line, date: cellAt(row, column) })),
      { name: 'Curva do DI futuro', isMonthly: false },
      options.dateOrder,
    );
  // Of two columns of dates, in either order, the earlier is the curve's day.
  const columns = dateColumns.map(datesIn).sort((a, b) => (a.at(-1) ?? '').localeCompare(b.at(-1) ?? ''));
  const isDayColumn =
    tickerColumn >= 0 &&
    columns.length === 1 &&
    !/venc|matur/i.test(cellAt(rows[first - 1], dateColumns[0] ?? 0).text);
  const [days, maturities] =
    columns.length > 1 ? columns : isDayColumn ? [columns[0], undefined] : [undefined, columns[0]];
  // No rate has thousands, so its one separator is the decimal mark.
  const mark = data.some((row) => cellAt(row, rateColumn).text.includes(',')) ? ',' : '.';
  const rates = readNumbers(
    data.map((row) => ({ line: row.line, value: cellAt(row, rateColumn) })),
    mark,
  );
  return data.map((row, index) => {
    const day = days?.[index] ?? options.date;
    if (!day) throw refuseFile('A tabela não diz de que dia é a curva.', 'date');
    const ticker = cellAt(row, tickerColumn).text;
    if (!maturities && !DI_FUTURE.test(ticker))
      throw refuseLine(row.line, `${formatQuoted(ticker)} não é um contrato de DI futuro`);
    return {
      line: row.line,
      day,
      maturity: maturities?.[index] ?? maturityOf(ticker, day),
      rate: rates[index] ?? '',
    };
  });
}
