import { own } from '../base/own.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { CURRENCY_CURVES, DDI, DIRTY_COUPON, pastedCurve, pastedSeriesOf } from './curves.ts';
import { byDate, type DatedQuote, jumpsIn, markJumps } from './jumps.ts';
import {
  type Curve,
  type Market,
  type Quote,
  quoteNear,
  type Releases,
  type Series,
  seriesOf,
} from './market.ts';
import type { RequestMarket } from './schema.ts';
import { currencySeries } from './series.ts';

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
    namedCurve(name, day) {
      const vertices = givenCurve(given, name);
      if (vertices) return { date: day, vertices, origin: { kind: 'request' } };
      return isOverridden(given, name) ? undefined : store.namedCurve(name, day);
    },
  };
}

function givenCurve(
  { dollarCoupon, forwardCurves }: RequestMarket,
  name: string,
): Curve['vertices'] | undefined {
  if (name === DDI) return dollarCoupon;
  return own(forwardCurves, pastedSeriesOf(name) ?? '')?.map(({ date, price }) => ({ date, rate: price }));
}

/** Whether a stored curve of the dollar would contradict the rates that the request gives. */
function isOverridden({ diCurve, dollarCoupon }: RequestMarket, name: string): boolean {
  const { forward, cleanCoupon } = CURRENCY_CURVES.USD ?? {};
  if (dollarCoupon)
    return [forward, cleanCoupon, DIRTY_COUPON, pastedCurve(currencySeries('USD').id)].includes(name);
  return diCurve !== undefined && name === forward;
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
