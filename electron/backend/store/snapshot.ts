import { cached } from '../../../core/base/cached.ts';
import type { IsoDate, IsoMonth } from '../../../core/calendar/dates.ts';
import { usualRelease } from '../../../core/market/release-days.ts';
import { type Market, type Releases, seriesOf } from '../../../core/market/market.ts';
import type { CurveStore } from './curve-store.ts';
import type { Database } from './database.ts';
import type { ReleaseStore } from './release-store.ts';
import type { SeriesStore } from './series-store.ts';

interface MarketTables {
  series: SeriesStore;
  releases: ReleaseStore;
  curves: CurveStore;
}

/**
 * Returns a function that gives the current market, which loads series on demand. It gives the same object until this
 * or another process writes market data.
 */
export function marketSnapshots(database: Database, tables: MarketTables): () => Market {
  // Every write of market data adds a source, or takes one away, and ids are never used again.
  // A backup from another computer may have the same ids, but not the same instants.
  const version = database
    .prepare<[], string>("SELECT concat_ws(' ', count(*), total(id), max(recorded_at)) FROM sources")
    .pluck();
  let current: { version: string | undefined; market: Market } | undefined;
  return () => {
    const now = version.get();
    if (!current || current.version !== now) current = { version: now, market: snapshot(tables) };
    return current.market;
  };
}

function snapshot({ series, releases, curves }: MarketTables): Market {
  const named = cached((name) => cached((date) => curves.latestNamed(name, date)));
  return {
    series: cached((id) => seriesOf(series.readMarked(id))),
    releases: cached((index) => releasesOf(releases, index)),
    curve: cached((date) => curves.latest(date)),
    namedCurve: (name, date) => named(name)(date),
  };
}

function releasesOf(store: ReleaseStore, index: string): Releases {
  const dates = new Map(store.dates(index).map(({ month, date }) => [month, date]));
  const projections = store.projections(index);
  const byMonth = Map.groupBy(projections, ({ month }) => month);
  /** No publisher revises the projection of an index that is out. A user who types one may not know that it is. */
  function isStillProjected(month: IsoMonth, on: IsoDate): boolean {
    const [first, ...revisions] = byMonth.get(month) ?? [];
    const isRevised = revisions.some(
      ({ validFrom, origin }) =>
        origin.kind !== 'typed' && validFrom >= on && validFrom < usualRelease(index, month),
    );
    return isRevised && first !== undefined && first.validFrom <= on;
  }
  return {
    isReleased(month, on) {
      const released = dates.get(month);
      if (released !== undefined) return released <= on;
      return isStillProjected(month, on) ? false : undefined;
    },
    projection: (month, on) =>
      projections.findLast((projection) => projection.month === month && projection.validFrom <= on),
  };
}
