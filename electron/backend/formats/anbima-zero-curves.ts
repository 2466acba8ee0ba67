import { isInCalendar } from '../../../core/calendar/dates.ts';
import { formatDate, formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import { readDate } from '../../../core/locale/read.ts';
import { ZERO_CURVES } from '../../../core/market/series.ts';
import { DAYS_A_YEAR } from '../../../core/rates/curve/bonds.ts';
import { betasOf, lambdasOf, loadingsAt, zeroRate } from '../../../core/rates/curve/svensson.ts';
import type { CurveName } from '../../../core/rates/papers.ts';
import { refuseRepeats } from '../../../core/rates/study.ts';
import { PARAMETER_NAMES, type Parameters, type PublishedCurve } from '../../../core/rates/tables.ts';
import { curvePublication } from '../store/publication-store.ts';
import { numberWith } from '../tables/numbers.ts';
import { simplified } from '../tables/sheet.ts';
import { type Cell, cellAt, refuseFile, refuseLine, type Row } from '../tables/table.ts';
import { type Format, publicationReading } from './format.ts';

const CURVE_NAMES = new Map<string, CurveName>([
  ['prefixados', 'pre'],
  ['pre', 'pre'],
  ['ipca', 'ipca'],
]);
const VERTEX_COLUMNS = new Map<string, CurveName>([
  ['ettj pref', 'pre'],
  ['ettj ipca', 'ipca'],
]);
/** A published vertex is cut at four places, so it may differ from the exact rate by up to 0.0001. */
const VERTEX_TOLERANCE = 0.000101;

const squeezed = ({ text }: Cell): string => simplified(text).replaceAll(' ', '');

/** No parameter or rate reaches the thousands, so any separator in it is the decimal mark. */
const smallNumber = (cell: Cell): string | undefined => numberWith(cell.text.includes(',') ? ',' : '.', cell);

/** ANBIMA's CurvaZero, whose day is its first cell, or a table of date, curve and the six parameters. */
function zeroCurves(rows: Row[]): PublishedCurve[] {
  const header = headerIn(rows);
  const columns = header?.cells.map(squeezed) ?? [];
  const curves = rows.flatMap((row) => {
    const curve = row.cells
      .slice(0, 2)
      .map((cell) => CURVE_NAMES.get(squeezed(cell)))
      .find(Boolean);
    // A row with one cell is a title further down the file, which also starts with a curve's name.
    if (!curve || row.cells.length === 1) return [];
    const date = readDate(cellAt(header, 0).text) ?? readDate(cellAt(row, 0).text) ?? referenceDateIn(rows);
    if (!date || !isInCalendar(date)) throw refuseLine(row.line, 'falta a data da curva');
    const values = PARAMETER_NAMES.map((name) => {
      const cell = cellAt(row, columns.indexOf(name));
      const value = smallNumber(cell);
      if (value === undefined || (name.startsWith('lambda') && Number(value) <= 0))
        throw refuseLine(row.line, `${formatQuoted(cell.text)} não serve como ${name}`);
      return [name, value];
    });
    return { date, curve, ...(Object.fromEntries(values) as Parameters) };
  });
  if (curves.length === 0) throw refuseFile('O arquivo não tem a linha PREFIXADOS nem a linha IPCA.');
  refuseRepeats(curves, ({ curve, date }) => `a curva ${curve} de ${formatDate(date)}`);
  refuseOtherVertices(rows, curves);
  return curves;
}

/**
 * Refuses parameters that do not reproduce the file's own vertices. Saving the file in a spreadsheet turns
 * 8,68153977703815E-03 into 8,68E-03, and nothing else reveals the loss.
 */
function refuseOtherVertices(rows: Row[], curves: PublishedCurve[]): void {
  const first = rows.findIndex(({ cells }) => cells.some(({ text }) => VERTEX_COLUMNS.has(simplified(text))));
  const columns =
    rows[first]?.cells.map(({ text }) =>
      curves.find(({ curve }) => curve === VERTEX_COLUMNS.get(simplified(text))),
    ) ?? [];
  for (const row of first < 0 ? [] : rows.slice(first + 1)) {
    const days = Number(cellAt(row, 0).text.replace(/[.,]/, ''));
    if (!(days > 0)) return;
    for (const [column, curve] of columns.entries()) {
      const printed = smallNumber(cellAt(row, column));
      if (!curve || printed === undefined) continue;
      const rate = 100 * zeroRate(betasOf(curve), loadingsAt(days / DAYS_A_YEAR, lambdasOf(curve)));
      if (Math.abs(rate - Number(printed)) > VERTEX_TOLERANCE)
        throw refuseLine(
          row.line,
          `os parâmetros não dão o vértice de ${formatDecimal(printed)}%. Use o arquivo como a ANBIMA o serve, sem salvá-lo de novo em uma planilha`,
        );
    }
  }
}

/** In the file that is separated by at signs, each row starts with the number of its section. */
function withoutSections(rows: Row[]): Row[] {
  const hasSections = rows.every((row) => /^\d$/.test(cellAt(row, 0).text));
  return hasSections ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) })) : rows;
}

function referenceDateIn(rows: Row[]): string | undefined {
  const stated = rows.find((row) => simplified(cellAt(row, 0).text) === 'data referencia');
  return readDate(cellAt(stated, 1).text);
}

const headerIn = (rows: Row[]): Row | undefined =>
  rows.slice(0, 5).find(({ cells }) => PARAMETER_NAMES.every((name) => cells.map(squeezed).includes(name)));

export const ANBIMA_ZERO_CURVES: Format = {
  name: 'o CurvaZero da ANBIMA',
  // If the user names a series, the file is read as a plain table with that series in one column.
  recognises: (file) => headerIn(file.rows()) !== undefined,
  market: (file) =>
    publicationReading(ZERO_CURVES, zeroCurves(withoutSections(file.rows())).map(curvePublication)),
};
