import { currentCalendar } from '../../../core/calendar/calendar.ts';
import { calendarDays, type IsoDate } from '../../../core/calendar/dates.ts';
import { formatDate, formatQuoted } from '../../../core/locale/format.ts';
import { folded, readDate, readMonthName } from '../../../core/locale/read.ts';
import { describeSeries } from '../../../core/market/series.ts';
import { seriesNamedIn } from '../import/captions.ts';
import { seriesIn } from '../import/series.ts';
import type { IndexNews } from '../store/release-store.ts';
import { numberWith } from '../tables/numbers.ts';
import { type Cell, cellAt, refuseFile, refuseLine, type Row } from '../tables/table.ts';
import type { Format, Reading } from './format.ts';

const UPDATED = /ultima atualizacao:\s*([\d/]+)\s*-\s*(\d\d):/;
/** A projection comes out at about 17:30, and takes effect on the next business day. */
const PROJECTION_HOUR = 17;
const MOST_DAYS_OLD = 15;

/** The rows with a daily value, by their labels. The Selic's estimate and the buying quotes are no series here. */
const DAILY: [RegExp, string][] = [
  [/^taxa selic/, 'selic'],
  [/^di-/, 'di'],
  [/^dolar comercial venda/, 'ptax-usd'],
  [/^euro venda/, 'ptax-eur'],
];

const updateIn = (rows: Row[]): RegExpExecArray | null => UPDATED.exec(folded(cellAt(rows[0], 0).text));

/** The month of `IPCA (jan/25)`. */
const monthIn = ({ text }: Cell): string | undefined => readMonthName(/\((.*)\)/.exec(text)?.[1] ?? '');

/** A spreadsheet may write the day with its month first. Only the reading that is just before the update can be right. */
function dayOf(row: Row, updated: IsoDate): IsoDate {
  const { text } = cellAt(row, 1);
  const day = [text, text.replace(/^(\d\d?)\/(\d\d?)\//, '$2/$1/')]
    .map(readDate)
    .find((date) => date && date <= updated && calendarDays(date, updated) <= MOST_DAYS_OLD);
  if (!day) throw refuseLine(row.line, `${formatQuoted(text)} não é um dos dias anteriores à atualização`);
  return day;
}

function seriesOf(row: Row, updated: IsoDate): Reading['series'] {
  const [label, detail, value] = [cellAt(row, 0), cellAt(row, 1), cellAt(row, 2)];
  const isIndex = folded(detail.text) === 'numero indice';
  const id = isIndex
    ? seriesNamedIn([label.text])
    : DAILY.find(([name]) => name.test(folded(label.text)))?.[1];
  if (!id) return [];
  const date = { text: isIndex ? (monthIn(label) ?? label.text) : dayOf(row, updated) };
  const column = { entries: [{ line: row.line, date, value }], layout: '', captions: [] };
  const decimalMark = value.isNumber ? '.' : ',';
  return [seriesIn(column, describeSeries(id), { dateOrder: 'day-first', decimalMark }, () => undefined)];
}

function projectionOf(row: Row, validFrom: string): IndexNews[] {
  const [detail, cell] = [cellAt(row, 1), cellAt(row, 2)];
  if (!folded(detail.text).startsWith('projecao')) return [];
  const [index, month] = [seriesNamedIn([cellAt(row, 0).text]), monthIn(detail)];
  const value = numberWith(cell.text.includes(',') ? ',' : '.', cell);
  if (!index || !month || value === undefined) throw refuseLine(row.line, 'não se entende a projeção');
  return [{ index, projections: [{ month, validFrom, value }] }];
}

export const ANBIMA_INDICATORS: Format = {
  name: 'o indicadores.xls da ANBIMA',
  recognises: (file) => updateIn(file.rows()) !== null,
  market(file) {
    const [, day = '', hour] = updateIn(file.rows()) ?? [];
    const updated = readDate(day);
    if (!updated) throw refuseFile('O arquivo não diz quando foi atualizado.');
    const validFrom = Number(hour) < PROJECTION_HOUR ? updated : currentCalendar().shift(updated, 1);
    return {
      series: file.rows().flatMap((row) => seriesOf(row, updated)),
      curves: [],
      indices: file.rows().flatMap((row) => projectionOf(row, validFrom)),
      notes: [
        'Indicadores da ANBIMA. Ficam de fora a estimativa da Selic, as cotações de compra, a TR, a TBF e o FDS.',
        `O arquivo não diz desde quando valem as projeções, e pode estar atrasado. Elas ficam valendo de ${formatDate(validFrom)} em diante.`,
      ],
    };
  },
};
