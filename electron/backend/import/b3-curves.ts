// Sorts the vertices of B3's curves: the PRE is the DI curve, and the others are kept as they were published.
import { isIsoDate } from '../../../core/calendar/dates.ts';
import { formatList } from '../../../core/locale/format.ts';
import { B3_CURVE_NAMES, B3_CURVES } from '../../../core/market/series.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Publication } from '../store/publication-store.ts';
import { refuseFile, refuseLine } from '../tables/table.ts';
import type { ReadOptions } from './column.ts';
import { curveReading, type Vertex } from './di-curve.ts';

export type CurveVertex = Vertex & { curve: string };

/** A day's curve is one publication, with a field for each maturity. Its longest vertex stands for it in a summary. */
export function publicationsOf(vertices: CurveVertex[]): Publication[] {
  const curves = new Map<string, Publication>();
  for (const { day, curve, maturity, rate } of vertices) {
    const fields = curves.get(day + curve)?.fields ?? {};
    fields[maturity] = rate;
    curves.set(day + curve, { date: day, item: curve, value: rate, fields });
  }
  return [...curves.values()].sort((a, b) => a.date.localeCompare(b.date));
}

/** `layout` names the file's kind in the notes. A user who asks for one series gets the DI curve alone. */
export function b3CurvesReading(
  vertices: CurveVertex[],
  layout: string,
  options: ReadOptions,
): MarketBatch & { notes: string[] } {
  const stray = vertices.find(({ day, maturity }) => !isIsoDate(maturity) || maturity < day);
  if (stray) throw refuseLine(stray.line, 'o prazo em dias corridos não dá uma data de vencimento');
  const pre = vertices.filter(({ curve }) => curve === 'PRE');
  if (options.series !== undefined) return curveReading(pre, `${layout}, curva PRE`, options);
  const items = publicationsOf(vertices.filter(({ curve }) => B3_CURVE_NAMES.has(curve)));
  if (pre.length + items.length === 0)
    throw refuseFile('O arquivo não tem a curva PRE, nem as de dólar, euro ou IPCA.');
  const names = new Set(items.map(({ item }) => B3_CURVE_NAMES.get(item) ?? item));
  return {
    ...(pre.length > 0 ? curveReading(pre, layout, options) : { series: [], curves: [] }),
    publications: items.length > 0 ? { series: B3_CURVES, items } : undefined,
    notes: [`${layout}: ${formatList([...(pre.length > 0 ? ['curva PRE'] : []), ...names])}.`],
  };
}
