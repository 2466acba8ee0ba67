import { own } from '../base/own.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { byDate, type DatedQuote, jumpsIn, markJumps } from './jumps.ts';
import { type Market, type Quote, quoteNear, type Releases, type Series, seriesOf } from './market.ts';
import type { RequestMarket } from './schema.ts';

/** The market of one request: its own values first, then the store's, then what it assumes. */
export function overlay(store: Market, given: RequestMarket | undefined, date: IsoDate): Market {
  if (!given) return store;
  const built = new Map<string, Series>();
  let last: { index: string; releases: Releases } | undefined;
  return {
    series(id) {
      const series =
        built.get(id) ??
        withAssumption(withValues(id, store.series(id), own(given.series, id)), own(given.assume, id));
      built.set(id, series);
      return series;
    },
    releases(index) {
      if (last?.index !== index)
        last = { index, releases: withReleases(store.releases(index), given, index, date) };
      return last.releases;
    },
    curve: (day) =>
      given.diCurve ? { date: day, vertices: given.diCurve, origin: { kind: 'request' } } : store.curve(day),
  };
}

function withValues(id: string, stored: Series, values: Record<string, string> | undefined): Series {
  if (!values) return stored;
  const quotes = Object.entries(values)
    .map(([date, value]): DatedQuote => [date, { value, origin: { kind: 'request' } }])
    .sort(byDate);
  // One stored value is enough to tell whether the request's values jump away from the series.
  const reference = quotes[0] && quoteNear(stored, quotes[0][0]);
  const all = reference ? [reference, ...quotes].sort(byDate) : quotes;
  const jumps = jumpsIn(id, all, (quote) => quote === reference?.[1]);
  const given = seriesOf(markJumps(new Map(quotes), jumps));
  const ends = [given.first, given.last, stored.first, stored.last]
    .filter((date) => date !== undefined)
    .sort();
  return { get: (date) => given.get(date) ?? stored.get(date), first: ends[0], last: ends.at(-1) };
}

function withAssumption(known: Series, assumption: string | undefined): Series {
  if (assumption === undefined) return known;
  const assumed: Quote = { value: assumption, origin: { kind: 'assumed', assumption } };
  return { ...known, get: (date) => known.get(date) ?? assumed };
}

/** Of values listed by their first day, the one that holds on a day. */
function inForce(values: Record<IsoDate, string> | undefined, on: IsoDate): string | undefined {
  const since = Object.keys(values ?? {})
    .sort()
    .findLast((day) => day <= on);
  return since && values?.[since];
}

function withReleases(stored: Releases, given: RequestMarket, index: string, date: IsoDate): Releases {
  const projections = own(given.projections, index);
  const dated = own(given.datedProjections, index);
  const knownThrough = own(given.knownThrough, index);
  const releaseDates = own(given.releaseDates, index);
  return {
    isReleased(month, on) {
      if (own(projections, month) !== undefined || (knownThrough && month > knownThrough)) return false;
      const released = own(releaseDates, month);
      if (released) return released <= on;
      // `knownThrough` speaks of the request's date. It does not say that a month was out on an earlier day.
      return stored.isReleased(month, on) ?? (knownThrough && on >= date ? true : undefined);
    },
    projection(month, on) {
      const value = own(projections, month) ?? inForce(own(dated, month), on);
      return value === undefined ? stored.projection(month, on) : { value, origin: { kind: 'request' } };
    },
  };
}
