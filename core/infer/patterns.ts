// The regular pattern that a history's payments follow: every so many months, on one day of the month.
import { anniversaryChoices, anniversaryIn } from '../calendar/anniversaries.ts';
import {
  addDays,
  addMonths,
  dayOf,
  type IsoDate,
  LAST_YEAR,
  monthsBetween,
  yearOf,
} from '../calendar/dates.ts';
import type { Clock } from './bases.ts';
import { best, count, range } from './doubles.ts';
import { lastRowOf, type Period } from './periods.ts';

/** From the most usual in deeds to the least. */
const INTERVALS = [6, 12, 3, 1, 4, 2];
const LONGEST_CLOSURE = 5;

export interface Pattern {
  day: number;
  everyMonths: number;
  /** Its dates after the accrual start, and for a while past the day that was asked for. */
  dates: IsoDate[];
}

/** The days that may have been scheduled for a payment made on `date`: itself, and the closed days just before. */
const scheduledFor = (clock: Clock, date: IsoDate): IsoDate[] =>
  range(0, LONGEST_CLOSURE)
    .map((back) => addDays(date, -back))
    .filter((day) => clock.tick(day) === clock.tick(date));

function patternsThrough(anchors: IsoDate[], from: IsoDate, to: IsoDate): Pattern[] {
  function through(anchor: IsoDate, day: number, everyMonths: number): Pattern {
    const steps = (date: IsoDate): number => Math.floor(monthsBetween(anchor, date) / everyMonths);
    const dates = range(steps(from), steps(to) + 2)
      .map((step) => anniversaryIn(addMonths(anchor, step * everyMonths), day))
      .filter((date) => date > from && yearOf(date) < LAST_YEAR);
    return { day, everyMonths, dates };
  }
  return INTERVALS.flatMap((everyMonths) =>
    anchors.flatMap((anchor) => anniversaryChoices(anchor).map((day) => through(anchor, day, everyMonths))),
  );
}

/** The pattern that gives the most of the dates in `paid`, and the fewest on days when the rows show no payment. */
export function likeliestPattern(
  periods: [Period, ...Period[]],
  clock: Clock,
  paid: IsoDate[],
  until: IsoDate,
): Pattern | undefined {
  const [{ start }] = periods;
  const paidTicks = new Set(paid.map((date) => clock.tick(date)));
  const accruing = periods.map((period) => ({
    from: clock.tick(period.start),
    to: clock.tick(lastRowOf(period)?.date ?? period.start),
  }));
  const isRefuted = (tick: number): boolean => accruing.some(({ from, to }) => tick > from && tick <= to);
  const startDays = scheduledFor(clock, start).map(dayOf);
  const anchors = [...new Set([...paid.slice(-2).reverse(), ...paid.slice(0, 1)])];
  const patterns = patternsThrough(
    anchors.flatMap((date) => scheduledFor(clock, date)),
    start,
    until,
  );
  return best(patterns, ({ dates, day }) => {
    const ticks = dates.map((date) => clock.tick(date));
    const first = ticks.findIndex((tick) => paidTicks.has(tick));
    // A grace period before the first payment is usual, so it only breaks a tie, as the usual days do.
    const refuted = count(ticks.slice(first), isRefuted) + count(ticks.slice(0, first), isRefuted) / 1000;
    const usual = Number(startDays.includes(day)) / 100 + Number(day === 15) / 200;
    return count(ticks, (tick) => paidTicks.has(tick)) - refuted + usual;
  });
}
