import { addDays, addMonths, type DayOrMonth, earlier, isIsoMonth, later } from '../calendar/dates.ts';

/** Where a market value came from. */
export type Origin =
  | { kind: 'file' | 'sync'; name: string; recordedOn: string }
  | { kind: 'typed'; recordedOn: string }
  | { kind: 'request' }
  | { kind: 'assumed'; assumption: string };

export interface Quote {
  value: string;
  origin: Origin;
  /** True if the value is further from the rest of its series than the series has ever moved. */
  isJump?: boolean;
}

/** A snapshot of a series, which never changes. New data makes a new object, so caches keyed on the old one lapse. */
export interface Series {
  /** `date` is a day or, for a price index, a month. */
  get(date: string): Quote | undefined;
  /** The earliest and latest dates that have a value which is not assumed. */
  readonly first: string | undefined;
  readonly last: string | undefined;
}

/** Tells when each month of a price index was released, and which projection applied until then. */
export interface Releases {
  /** Returns undefined if nobody has stated when the month was released. */
  isReleased(month: string, on: string): boolean | undefined;
  /** The change expected for the month, in percent, as it stood on that day. */
  projection(month: string, on: string): Quote | undefined;
}

/** One day's values by maturity. On a curve of forward prices, `rate` holds the price. */
export interface Curve {
  date: string;
  vertices: readonly { date: string; rate: string }[];
  origin: Origin;
}

/** All that a calculation may know of the market. */
export interface Market {
  series(id: string): Series;
  releases(index: string): Releases;
  /** Returns the latest DI curve dated on or before `date`. */
  curve(date: string): Curve | undefined;
  /** The same for any other curve. `curves.ts` has their names. */
  namedCurve(name: string, date: string): Curve | undefined;
}

export function seriesOf(quotes: ReadonlyMap<string, Quote>): Series {
  const dates = [...quotes.keys()].sort();
  return { get: (date) => quotes.get(date), first: dates[0], last: dates.at(-1) };
}

const UNKNOWN_RELEASES: Releases = { isReleased: () => undefined, projection: () => undefined };

export const EMPTY_MARKET: Market = {
  series: () => seriesOf(new Map()),
  releases: () => UNKNOWN_RELEASES,
  curve: () => undefined,
  namedCurve: () => undefined,
};

/** How far back `quoteNear` looks. The market is never closed for this many days in a row. */
const FARTHEST_LOOKUP = 10;

/**
 * Finds a trustworthy quote to compare another value with: the one on `date` or shortly before it. For a date outside
 * the series, it looks at the nearer end.
 */
export function quoteNear(series: Series, date: DayOrMonth): [date: string, quote: Quote] | undefined {
  if (series.last === undefined) return undefined;
  const start = later(earlier(date, series.last), series.first ?? date);
  for (let back = 0; back < FARTHEST_LOOKUP; back++) {
    const day = isIsoMonth(start) ? addMonths(start, -back) : addDays(start, -back);
    const quote = series.get(day);
    if (quote && !quote.isJump && quote.origin.kind !== 'assumed') return [day, quote];
  }
  return undefined;
}
