// Completes the interest dates that the rows show with those that fall on missing days and after the last row.
import { anniversaryOnOrAfter } from '../calendar/anniversaries.ts';
import { addDays, dayOf, type IsoDate, later } from '../calendar/dates.ts';
import type { Clock } from './bases.ts';
import { likeliestPattern, type Pattern } from './patterns.ts';
import { daysBetween, endByDigits, openEndOf } from './period-end.ts';
import { lastRowOf, type Period } from './periods.ts';

/** The file does not give the maturity, so one is assumed at least so many days after its last row. */
const DAYS_TO_MATURITY = 366;

export interface Agenda {
  /** Where each period ends, oldest first. The last is the assumed maturity. */
  dates: IsoDate[];
  /** The rule that gives all of `dates`, if there is one. */
  rule?: { from: IsoDate; everyMonths: number; day?: number };
  /** The dates inside the file that no row shows. They come from the pattern of the others, or from the digits. */
  unseen: IsoDate[];
}

const datesBetween = (clock: Clock, pattern: Pattern | undefined, from: IsoDate, to: IsoDate): IsoDate[] =>
  pattern?.dates.filter((date) => clock.tick(date) > clock.tick(from) && clock.tick(date) < clock.tick(to)) ??
  [];

/** The payments that a run of missing days may hide, between a period's last row and the start of the next. */
function hiddenPayments(
  period: Period,
  next: IsoDate,
  clock: Clock,
  pattern: Pattern | undefined,
): IsoDate[] {
  const from = lastRowOf(period)?.date ?? period.start;
  const regular = datesBetween(clock, pattern, from, next);
  // A period that has already run past a date of the pattern is a grace period, and nothing says that it ended sooner.
  const isGrace = datesBetween(clock, pattern, period.start, from).length > 0;
  const end = endByDigits(period, isGrace ? next : (regular[0] ?? next), [next, ...regular], () =>
    daysBetween(period, from, next),
  );
  return end === next ? [] : [end, ...datesBetween(clock, pattern, end, next)];
}

/** Gives the agenda as a rule, with the scheduled days in place of the days of payment, if the pattern has them all. */
function asRule(agenda: Agenda, clock: Clock, pattern: Pattern): Agenda {
  const ticks = agenda.dates.map((date) => clock.tick(date));
  const dates = pattern.dates.filter((date) => clock.tick(date) >= (ticks[0] ?? 0)).slice(0, ticks.length);
  const [from] = dates;
  if (!from || dates.map((date) => clock.tick(date)).join() !== ticks.join()) return agenda;
  const { everyMonths, day } = pattern;
  return {
    dates,
    rule: { from, everyMonths, ...(day !== dayOf(from) && { day }) },
    unseen: agenda.unseen.map((date) => dates[agenda.dates.indexOf(date)] ?? date),
  };
}

/** `last` is the day of the file's last row. */
export function findAgenda(periods: [Period, ...Period[]], last: IsoDate): Agenda {
  const open = periods.at(-1) ?? periods[0];
  const { clock } = open.rate.basis;
  const horizon = addDays(last, DAYS_TO_MATURITY);
  const seen = periods.slice(1).map(({ start }) => start);
  const pattern = likeliestPattern(periods, clock, seen, horizon);
  const unseen = seen.flatMap((next, position) =>
    hiddenPayments(periods[position] ?? open, next, clock, pattern),
  );

  const day = pattern?.day ?? dayOf(open.start);
  const lastAccrual = lastRowOf(open)?.date ?? open.start;
  const distant = anniversaryOnOrAfter(horizon, day);
  const openEnd = openEndOf(
    open,
    lastAccrual,
    datesBetween(clock, pattern, lastAccrual, distant)[0] ?? distant,
    day,
  );
  const ends = [...seen, ...unseen, openEnd].sort();
  if (ends.length === 1 && openEnd >= horizon) return { dates: ends, unseen };

  const whole = likeliestPattern(periods, clock, ends, later(openEnd, horizon));
  const goesOn = whole?.dates.some((date) => clock.tick(date) === clock.tick(openEnd));
  const ahead = goesOn ? (whole?.dates.filter((date) => clock.tick(date) > clock.tick(openEnd)) ?? []) : [];
  const maturity = ahead.find((date) => date >= horizon) ?? distant;
  const future = openEnd >= horizon ? [] : [...ahead.filter((date) => date < horizon), maturity];
  const agenda = { dates: [...ends, ...future], unseen };
  return whole ? asRule(agenda, clock, whole) : agenda;
}
