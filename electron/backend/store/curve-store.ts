import { isIsoDate, type IsoDate } from '../../../core/calendar/dates.ts';
import { DDI, pastedSeriesOf } from '../../../core/market/curves.ts';
import type { Curve } from '../../../core/market/market.ts';
import { B3_CURVES, DDI_SETTLEMENTS, FORWARD_CURVES } from '../../../core/market/series.ts';
import type { Database } from './database.ts';
import { originOf, SOURCE_COLUMNS, type SourceRow } from './sources.ts';

export type DayCurve = Omit<Curve, 'origin'>;

/** Any curve but the DI's is one publication, with a field for each maturity. This gives its series and its item. */
function publicationOf(name: string): [series: string, item: string] {
  const pasted = pastedSeriesOf(name);
  if (pasted !== undefined) return [FORWARD_CURVES, pasted];
  return [name === DDI ? DDI_SETTLEMENTS : B3_CURVES, name];
}

export class CurveStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Returns the latest curve dated on or before `limit`. */
  latest(limit: IsoDate): Curve | undefined {
    const found = this.database
      .prepare<[string], SourceRow & { date: IsoDate }>(
        `SELECT date, ${SOURCE_COLUMNS} FROM curves JOIN sources ON sources.id = source_id
         WHERE date <= ? ORDER BY date DESC, source_id DESC LIMIT 1`,
      )
      .get(limit);
    if (!found) return undefined;
    const vertices = this.database
      .prepare<[string, number], Curve['vertices'][number]>(
        'SELECT maturity AS date, rate FROM curves WHERE date = ? AND source_id = ? ORDER BY maturity',
      )
      .all(found.date, found.sourceId);
    return { date: found.date, vertices, origin: originOf(found) };
  }

  /** The same for any other curve, by its name in `core/market/curves.ts`. */
  latestNamed(name: string, limit: IsoDate): Curve | undefined {
    const found = this.database
      .prepare<[string, string, string], SourceRow & { date: IsoDate; fields: string }>(
        `SELECT date, fields, ${SOURCE_COLUMNS} FROM publications JOIN sources ON sources.id = source_id
         WHERE series = ? AND item = ? AND date <= ? ORDER BY date DESC, source_id DESC LIMIT 1`,
      )
      .get(...publicationOf(name), limit);
    if (!found) return undefined;
    const vertices = Object.entries(JSON.parse(found.fields) as Record<string, string>)
      .flatMap(([date, rate]) => (isIsoDate(date) ? [{ date, rate }] : []))
      .sort((a, b) => a.date.localeCompare(b.date));
    return { date: found.date, vertices, origin: originOf(found) };
  }

  /** Lists the series that have a pasted forward curve. */
  pastedSeries(): string[] {
    return this.database
      .prepare<[string], string>('SELECT DISTINCT item FROM publications WHERE series = ? ORDER BY item')
      .pluck()
      .all(FORWARD_CURVES);
  }

  /** Lists the days that have a curve, oldest first. */
  dates(): IsoDate[] {
    return this.database.prepare<[], IsoDate>('SELECT DISTINCT date FROM curves ORDER BY date').pluck().all();
  }

  add({ date, vertices }: DayCurve, sourceId: number): void {
    const insert = this.database.prepare(
      'INSERT INTO curves (date, source_id, maturity, rate) VALUES (?, ?, ?, ?)',
    );
    for (const vertex of vertices) insert.run(date, sourceId, vertex.date, vertex.rate);
  }
}
