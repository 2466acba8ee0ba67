// A fixed rate or a spread is compounded over its whole period first, so the last digits of the rows tell how long the
// period is, even when the file does not show its end.
import { anniversaryIn } from '../calendar/anniversaries.ts';
import { addDays, addMonths, type IsoDate, LAST_DATE } from '../calendar/dates.ts';
import { range } from './doubles.ts';
import { givesInterest } from './factor.ts';
import type { Period } from './periods.ts';

/** An end is believed over the expected one only if it leaves no more than this share of the rows wrong. */
const MOST_MISSES = 0.1;
const LONGEST_PERIOD_IN_MONTHS = 360;

const showsItsLength = (period: Period): boolean => {
  const { basis, value } = (period.change ?? period).rate;
  return basis.yearDays !== undefined && value !== 0;
};

/** Counts the rows whose last digit would be wrong if the period ended on `end`, and stops counting past `limit`. */
function missesIfEnding(period: Period, end: IsoDate, limit: number): number {
  let misses = 0;
  for (const row of (period.change ?? period).rows)
    if (!givesInterest(period, end, row) && ++misses > limit) break;
  return misses;
}

/** Gives `expected`, unless a day of `likely` fits the digits better, or one of `others` fits them clearly better. */
export function endByDigits(
  period: Period,
  expected: IsoDate,
  likely: IsoDate[],
  others: () => IsoDate[],
): IsoDate {
  if (!showsItsLength(period)) return expected;
  const allowed = Math.floor((period.change ?? period).rows.length * MOST_MISSES);
  let [found, fewest] = [expected, missesIfEnding(period, expected, Infinity)];
  function consider(ends: IsoDate[], margin: number): void {
    for (const end of ends) {
      const limit = Math.min(fewest - margin, allowed);
      const misses = limit < 0 ? Infinity : missesIfEnding(period, end, limit);
      if (misses <= limit) [found, fewest] = [end, misses];
    }
  }
  consider(likely, 1);
  // Among thousands of days, one may gain a row by chance.
  if (fewest > 1) consider(others(), 2);
  return found;
}

/** The days that count for a period, strictly between two dates. */
export function daysBetween({ rate }: Period, from: IsoDate, to: IsoDate): IsoDate[] {
  const { clock } = rate.basis;
  return range(clock.tick(from) + 1, clock.tick(to) - 1).map((tick) => clock.date(tick));
}

/** Where the period that is open on `last` ends. Deeds mostly count half-years from the start, or pay on a 15th. */
export function openEndOf(period: Period, last: IsoDate, expected: IsoDate, day: number): IsoDate {
  const farthest = addDays(LAST_DATE, -10);
  const after = (months: number, on: number): IsoDate => anniversaryIn(addMonths(period.start, months), on);
  const halfYears = range(1, LONGEST_PERIOD_IN_MONTHS / 6).map((half) => after(6 * half, day));
  const months = range(0, LONGEST_PERIOD_IN_MONTHS).flatMap((month) => [after(month, day), after(month, 15)]);
  const { clock } = period.rate.basis;
  const likely = [...halfYears, ...months].filter(
    (date) => date < farthest && clock.tick(date) > clock.tick(last),
  );
  return endByDigits(period, expected, likely, () =>
    daysBetween(period, last, likely.toSorted().at(-1) ?? last),
  );
}
