import { invalidInput } from '../../../core/base/refusal.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import type { Origin } from '../../../core/market/market.ts';
import { isPremature, isUnpublishedOn } from '../../../core/market/release-days.ts';
import { DEBENTURE_TABLES, DI_CURVE, projectionsId, releasesId } from '../../../core/market/series.ts';
import { localDate } from '../base/clock.ts';
import type { CurveStore, DayCurve } from './curve-store.ts';
import type { Database } from './database.ts';
import type { Difference } from './difference.ts';
import { compareIndexNews } from './index-news.ts';
import type { Publication, PublicationStore } from './publication-store.ts';
import type { IndexNews, ReleaseStore } from './release-store.ts';
import type { Observation, SeriesStore } from './series-store.ts';
import { addSource, type Source } from './sources.ts';

export interface MarketBatch {
  series: { series: string; observations: Observation[] }[];
  curves: DayCurve[];
  /** The items must be sorted by date. */
  publications?: { series: string; items: Publication[] };
  indices?: IndexNews[];
}

export interface Write {
  id: number;
  kind: Source['kind'];
  name: string;
  recordedOn: string;
  series: string[];
  count: number;
}

interface MarketTables {
  series: SeriesStore;
  curves: CurveStore;
  publications: PublicationStore;
  releases: ReleaseStore;
}

const TABLES = ['observations', 'curves', 'projections', 'releases', 'publications'];

/** All series and curves are written through this class, which can also undo any write of market data. */
export class MarketWriter {
  private readonly database: Database;
  private readonly series: SeriesStore;
  private readonly curves: CurveStore;
  private readonly publications: PublicationStore;
  private readonly releases: ReleaseStore;

  constructor(database: Database, { series, curves, publications, releases }: MarketTables) {
    this.releases = releases;
    this.publications = publications;
    this.database = database;
    this.series = series;
    this.curves = curves;
  }

  compare({ series, curves, publications, indices = [] }: MarketBatch): Difference[] {
    const differences = series.map(({ series: id, observations }) => {
      const current = this.series.read(id);
      return differenceOf(id, observations, ({ date, value }) => {
        const quote = current.get(date);
        if (!quote) return undefined;
        const isEqual = new Decimal(quote.value).eq(value);
        return isEqual && hasBecomePublishable(id, date, quote.origin)
          ? undefined
          : { stored: quote.value, isEqual };
      });
    });
    return [
      ...differences,
      ...(curves.length > 0 ? [this.compareCurves(curves)] : []),
      ...(publications ? [this.comparePublications(publications.series, publications.items)] : []),
      ...compareIndexNews(this.releases, indices),
    ];
  }

  /** An item that only adds fields to the stored one, as ANBIMA's own file does to a table of rates, counts as new. */
  private comparePublications(series: string, items: Publication[]): Difference {
    const current = new Map(
      this.publications
        .read(series, items[0]?.date, items.at(-1)?.date)
        .map((one) => [keyOf(one), one.fields]),
    );
    const difference: Difference = { series, given: items, added: [], changed: [] };
    for (const item of items) {
      const stored = current.get(keyOf(item)) ?? {};
      const fields = Object.entries(item.fields).map(([name, value]) => ({ value, stored: stored[name] }));
      if (DEBENTURE_TABLES.includes(series)) {
        // A debenture's new terms are an edition that is kept beside the old one, and so need no yes.
        if (JSON.stringify(stored) !== JSON.stringify(item.fields)) difference.added.push(item);
        continue;
      }
      const conflict = fields.find(
        ({ value, stored: known }) => known !== undefined && known !== value && !new Decimal(known).eq(value),
      );
      if (conflict)
        difference.changed.push({
          date: item.date,
          item: item.item,
          value: conflict.value,
          stored: conflict.stored ?? '',
        });
      else if (fields.some((field) => field.stored === undefined)) difference.added.push(item);
    }
    return difference;
  }

  private compareCurves(curves: DayCurve[]): Difference {
    const longest = ({ vertices }: DayCurve): string => vertices.at(-1)?.rate ?? '';
    const fingerprint = ({ vertices }: DayCurve): string =>
      vertices.map(({ date, rate }) => `${date} ${new Decimal(rate).toFixed()}`).join();
    const byDate = new Map(curves.map((curve) => [curve.date, curve]));
    return differenceOf(
      DI_CURVE,
      curves.map((curve) => ({ date: curve.date, value: longest(curve) })),
      ({ date }) => {
        const [stored, given] = [this.curves.latest(date), byDate.get(date)];
        if (!given || stored?.date !== date) return undefined;
        const isEqual = fingerprint(stored) === fingerprint(given);
        return isEqual && hasBecomePublishable(DI_CURVE, date, stored.origin)
          ? undefined
          : { stored: longest(stored), isEqual };
      },
    );
  }

  /** Writes what is new or changed, all or nothing. `approve` sees it first, under the write lock, and may throw, or take out the changes that are not wanted. */
  record(
    batch: MarketBatch,
    source: Source,
    approve: (found: Difference[]) => void,
  ): { id?: number; differences: Difference[] } {
    return this.atOnce(() => {
      const differences = this.compare(batch);
      approve(differences);
      if (differences.every(({ added, changed }) => added.length + changed.length === 0))
        return { differences };
      const id = addSource(this.database, source);
      for (const { series, added, changed } of differences)
        this.add(batch, series, [...added, ...changed], id);
      return { id, differences };
    });
  }

  private add(batch: MarketBatch, series: string, items: Difference['added'], sourceId: number): void {
    const keys = new Set(items.map(keyOf));
    const isWanted = (one: { date: string; item?: string }): boolean => keys.has(keyOf(one));
    const [, index = ''] = series.split(' ');
    if (series === batch.publications?.series)
      this.publications.add(series, batch.publications.items.filter(isWanted), sourceId);
    else if (series === DI_CURVE)
      for (const curve of batch.curves.filter(isWanted)) this.curves.add(curve, sourceId);
    else if (series === projectionsId(index))
      for (const { date, item = '', value } of items)
        this.releases.addProjection(index, { month: item, validFrom: date, value }, sourceId);
    else if (series === releasesId(index))
      for (const { date, value } of items)
        this.releases.addDate(index, { month: date, date: value }, sourceId);
    else this.series.add(series, items, sourceId);
  }

  /** What wrote the value that is now stored for an item of a `Difference`. */
  sourceKindOf(
    series: string,
    { date, item = '' }: { date: string; item?: string },
  ): Source['kind'] | undefined {
    const [, index = ''] = series.split(' ');
    const [where, ...keys] =
      series === DI_CURVE
        ? ['curves WHERE date = ?', date]
        : series === projectionsId(index)
          ? ['projections WHERE series = ? AND valid_from = ? AND month = ?', index, date, item]
          : series === releasesId(index)
            ? ['releases WHERE series = ? AND month = ?', index, date]
            : item
              ? ['publications WHERE series = ? AND date = ? AND item = ?', series, date, item]
              : ['observations WHERE series = ? AND date = ?', series, date];
    return this.database
      .prepare<string[], Source['kind']>(
        `SELECT kind FROM sources WHERE id = (SELECT max(source_id) FROM ${where})`,
      )
      .pluck()
      .get(...keys);
  }

  atOnce<Outcome>(work: () => Outcome): Outcome {
    return this.database.transaction(work).immediate();
  }

  /** Lists the writes of market data, newest first. */
  history(): Write[] {
    const rows = this.database
      .prepare<[], Omit<Write, 'series'> & { series: string }>(
        `SELECT id, kind, name, recorded_at AS recordedOn, json_group_array(DISTINCT series) AS series, count(*) AS count
         FROM sources JOIN (
           SELECT source_id, series FROM observations UNION ALL SELECT source_id, series FROM projections
           UNION ALL SELECT source_id, series FROM releases UNION ALL SELECT source_id, series FROM publications
           UNION ALL SELECT source_id, '${DI_CURVE}' FROM curves GROUP BY source_id, date
         ) ON source_id = id GROUP BY id ORDER BY id DESC`,
      )
      .all();
    return rows.map((row) => ({
      ...row,
      recordedOn: localDate(new Date(row.recordedOn)),
      series: JSON.parse(row.series) as string[],
    }));
  }

  /** Deletes a write. The values that it replaced become current again. */
  undo(id: number): void {
    this.atOnce(() => {
      for (const table of TABLES) this.database.prepare(`DELETE FROM ${table} WHERE source_id = ?`).run(id);
      const { changes } = this.database.prepare('DELETE FROM sources WHERE id = ?').run(id);
      if (changes === 0)
        throw invalidInput(`Não há uma gravação de número ${id}. Ela pode já ter sido desfeita.`, 'id');
    });
  }
}

/**
 * Whether a value that was stored before it could be published has become publishable since. Giving it again then
 * counts as a new value, and that write clears its caveat.
 */
const hasBecomePublishable = (series: string, date: string, origin: Origin): boolean =>
  isPremature(series, date, origin) && !isUnpublishedOn(series, date, localDate());

const keyOf = ({ date, item }: { date: string; item?: string }): string => `${date} ${item ?? ''}`;

function differenceOf(
  series: string,
  given: Observation[],
  find: (observation: Observation) => { stored: string; isEqual: boolean } | undefined,
): Difference {
  const difference: Difference = { series, given, added: [], changed: [] };
  for (const observation of given) {
    const found = find(observation);
    if (!found) difference.added.push(observation);
    else if (!found.isEqual) difference.changed.push({ ...observation, stored: found.stored });
  }
  return difference;
}
