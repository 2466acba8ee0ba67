// The interest factor in floating point, with the rulebook's cuts, for the terms that show only in the last digit.
import { calendarAsOf } from '../calendar/calendar.ts';
import { calendarDays, type IsoDate } from '../calendar/dates.ts';
import { BUSINESS_DAYS, type Rate } from './bases.ts';
import { rounded, truncated } from './doubles.ts';
import { isPrintedAs, type Observation } from './history.ts';
import type { Period } from './periods.ts';

/** The factor on `date`, of an accrual from `start` whose period ends on `end`. */
function partFactor({ basis, value }: Rate, start: IsoDate, end: IsoDate, date: IsoDate): number {
  const { clock, floating, yearDays } = basis;
  const [from, to] = [clock.tick(start), clock.tick(date)];
  const overnight = floating ? rounded(Math.exp(basis.growth(yearDays ? 0 : value, from, to)), 8) : 1;
  if (!yearDays || from === to) return overnight;
  const days =
    clock === BUSINESS_DAYS ? calendarAsOf(date).businessDays(start, end) : calendarDays(start, end);
  const whole = rounded((1 + value / 100) ** truncated(days / yearDays, 9), 9);
  return rounded(overnight * rounded(whole ** truncated((to - from) / days, 9), 9), 9);
}

export function factorOn({ start, rate, change }: Period, end: IsoDate, date: IsoDate): number {
  if (!change || date <= change.date) return partFactor(rate, start, end, date);
  const before = partFactor(rate, start, change.date, change.date);
  return rounded(before * partFactor(change.rate, change.date, end, date), 9);
}

/** The factor less one, freed of the error that a double near 1 carries. */
export const interestOn = (nominal: number, factor: number): number =>
  truncated(nominal * rounded(factor - 1, 9), 8);

/** Whether the row's interest comes out to the digit if its period ends on `end`. */
export function givesInterest(period: Period, end: IsoDate, row: Observation): boolean {
  const factor = factorOn(period, end, row.date);
  // The nominal has two more places than it is printed with, and they count for a little.
  return isPrintedAs(interestOn(row.nominal, factor), row.interest, row.error * factor);
}
