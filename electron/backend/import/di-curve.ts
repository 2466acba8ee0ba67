// Checks the vertices read from any file of DI futures, and groups them into one curve for each day.
import { calendarAsOf } from '../../../core/calendar/calendar.ts';
import { isInCalendar, type IsoDate, isoDate } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { formatDate, formatDecimal } from '../../../core/locale/format.ts';
import { describeSeries, DI_CURVE } from '../../../core/market/series.ts';
import type { DayCurve } from '../store/curve-store.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import { refuseFile, refuseLine } from '../tables/table.ts';
import type { ReadOptions } from './column.ts';

export interface Vertex {
  line: number;
  day: IsoDate;
  maturity: IsoDate;
  rate: string;
}

const MONTH_CODES = 'FGHJKMNQUVXZ';
export const DI_FUTURE = new RegExp(`^DI1([${MONTH_CODES}])(\\d\\d)$`);

export const DDI_FUTURE = new RegExp(`^DDI([${MONTH_CODES}])(\\d\\d)$`);

/** A DI1 or a DDI matures on its month's first business day. */
export function maturityOf(ticker: string, day: IsoDate): IsoDate {
  const [, code = '', year = ''] = DI_FUTURE.exec(ticker) ?? DDI_FUTURE.exec(ticker) ?? [];
  return calendarAsOf(day).following(isoDate(2000 + Number(year), MONTH_CODES.indexOf(code) + 1, 1));
}

/** `layout` names the file's kind in the notes. */
export function curveReading(
  vertices: Vertex[],
  layout: string,
  { series = DI_CURVE }: ReadOptions,
): MarketBatch & { notes: string[] } {
  const curves = curvesOf(vertices);
  if (series !== DI_CURVE)
    throw refuseFile(
      `O arquivo é da curva do DI futuro, e não da série ${describeSeries(series).name}.`,
      'series',
    );
  return { series: [], curves, notes: [`${layout}.`] };
}

function curvesOf(vertices: Vertex[]): DayCurve[] {
  const curves = new Map<IsoDate, Map<IsoDate, string>>();
  for (const { line, day, maturity, rate } of vertices.filter((vertex) => vertex.maturity !== vertex.day)) {
    if (maturity < day || !isInCalendar(day) || !isInCalendar(maturity))
      throw refuseLine(
        line,
        `${formatDate(maturity)} não pode ser um vencimento da curva de ${formatDate(day)}`,
      );
    if (Number(rate) < 1 || Number(rate) >= 100)
      throw refuseLine(line, `${formatDecimal(rate)} não parece uma taxa em % ao ano`);
    const curve = curves.get(day) ?? new Map<IsoDate, string>();
    if (!new Decimal(curve.get(maturity) ?? rate).eq(rate))
      throw refuseLine(line, `o vencimento ${formatDate(maturity)} aparece com duas taxas`);
    curves.set(day, curve.set(maturity, rate));
  }
  if (curves.size === 0) throw refuseFile('O arquivo não tem taxas de DI futuro.');
  const byDate = (a: { date: string }, b: { date: string }): number => a.date.localeCompare(b.date);
  return [...curves]
    .map(([date, rates]) => ({
      date,
      vertices: [...rates].map(([due, rate]) => ({ date: due, rate })).sort(byDate),
    }))
    .sort(byDate);
}
