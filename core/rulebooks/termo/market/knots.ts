// Places a date on a curve: at one of its knots, or between two.
import type { Calendar } from '../../../calendar/calendar.ts';
import { calendarDays, type IsoDate } from '../../../calendar/dates.ts';
import { writtenPlaces } from '../../../decimal/decimal.ts';
import { jumpInCurve } from '../../../market/jumps.ts';
import type { Curve } from '../../../market/market.ts';

export interface Term {
  date: IsoDate;
  du: number;
  dc: number;
}

export interface Knot extends Term {
  /** It is absent from the knot of the first business day when the curve lacks that day, which a series then gives. */
  rate?: string;
}

export interface Knots {
  /** Oldest first, one for each count of business days. The first is the first business day. */
  all: Knot[];
  /** True if every knot after the first is a future's maturity. Otherwise the curve is a list of published vertices. */
  areFutures: boolean;
  hasThreePlaces: boolean;
  /** A rate that is too far from its neighbour to be trusted, on a curve of DI. */
  jump: string | undefined;
}

export const termOf = (calendar: Calendar, from: IsoDate, date: IsoDate): Term => ({
  date,
  du: calendar.businessDays(from, date),
  dc: calendarDays(from, date),
});

// A book marks thousands of contracts on the same few curves, each of hundreds of vertices.
const known = new WeakMap<Curve, { calendar: Calendar; knots: Knots }>();

export function knotsOf(calendar: Calendar, curve: Curve): Knots {
  const kept = known.get(curve);
  if (kept?.calendar === calendar) return kept.knots;
  const byDu = new Map<number, Knot>([
    [1, termOf(calendar, curve.date, calendar.shift(calendar.following(curve.date), 1))],
  ]);
  for (const { date, rate } of curve.vertices.toSorted((a, b) => a.date.localeCompare(b.date))) {
    const term = termOf(calendar, curve.date, date);
    if (term.du > 0) byDu.set(term.du, { ...term, rate });
  }
  const all = [...byDu.values()];
  const knots = {
    all,
    areFutures: all.slice(1).every(({ date }) => date === calendar.following(`${date.slice(0, 8)}01`)),
    hasThreePlaces: all.some(({ rate = '' }) => writtenPlaces(rate.replace(/0+$/, '')) > 2),
    jump: jumpInCurve(curve),
  };
  known.set(curve, { calendar, knots });
  return knots;
}

/** The knot at `du` business days, or the two around it. Past the last knot, they are the last two. */
export function place({ all }: Knots, du: number): [Knot] | [Knot, Knot] | undefined {
  const next = all.findIndex((knot) => knot.du >= du);
  const position = next < 0 ? all.length - 1 : next;
  const [before, after] = [all[position - 1], all[position]];
  if (after?.du === du) return [after];
  return before && after && [before, after];
}
