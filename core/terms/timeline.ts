import type { Calendar } from '../calendar/calendar.ts';
import { countUpTo, dayOf, earlier, type IsoDate } from '../calendar/dates.ts';
import { type Schedule, scheduleDates, scheduleDay } from '../calendar/schedule.ts';
import { formatList } from '../locale/format.ts';
import { type ExtraordinaryAmortization, lastDayOf } from './amendments.ts';
import type { Bond } from './bond.ts';
import type { Amortization } from './schedule.ts';

/** Interest accrues from `start`, included, to `end`, excluded. */
export interface InterestPeriod {
  start: IsoDate;
  end: IsoDate;
  /** Later than `end` in the broken last period of a uniform schedule, and in one that a redemption cuts short. */
  fullEnd: IsoDate;
  /** Its interest joins the principal instead of being paid. */
  isIncorporated: boolean;
}

/** With neither a percentage nor an amount, it is one of equal parts. */
export interface Installment {
  date: IsoDate;
  percent?: string;
  amount?: string;
}

/** A bond's terms turned into dates. */
export interface Timeline {
  start: IsoDate;
  maturity: IsoDate;
  /** The day that pays what remains: maturity, or an early redemption. No period goes past it. */
  end: IsoDate;
  /** The monthly anniversary of the interest. */
  interestDay: number;
  /** Where the deed ends each period, whether or not a redemption comes first. */
  interestDates: IsoDate[];
  /** The initial incorporation falls on the schedule's first date, and so adds no period of its own. */
  isIncorporationScheduled: boolean;
  periods: InterestPeriod[];
  /** In date order. Maturity pays what remains, whether or not it is listed. */
  installments: Installment[];
  extraordinary: Map<IsoDate, ExtraordinaryAmortization>;
  /** The percentages are said to be of the balance, and are almost surely of the VNE. */
  hasDoubtfulBase: boolean;
}

export const accrualStartOf = (bond: Bond): IsoDate => bond.accrualStart ?? bond.issueDate;

/** `imposedDay` is the anniversary that an index imposes on every monthly schedule. */
export function timelineOf(bond: Bond, calendar: Calendar, imposedDay?: number): Timeline {
  const { maturityDate: maturity, incorporationDate, interestSchedule, amortization } = bond;
  const start = accrualStartOf(bond);
  const onImposedDay = (schedule: Schedule): Schedule =>
    'everyMonths' in schedule ? { ...schedule, day: schedule.day ?? imposedDay } : schedule;
  const datesOf = (schedule: Schedule): IsoDate[] =>
    scheduleDates(calendar, onImposedDay(schedule), maturity).dates;

  const interest = onImposedDay(interestSchedule ?? { dates: [maturity] });
  const { dates, fullEnd } = scheduleDates(calendar, interest, maturity);
  const isIncorporationScheduled = incorporationDate === dates[0];
  const ends = incorporationDate && !isIncorporationScheduled ? [incorporationDate, ...dates] : dates;
  const installments = amortization ? installmentsOf(amortization, datesOf) : [];
  const incorporated = new Set([incorporationDate, ...(bond.incorporationDates ?? [])]);
  const last = lastDayOf(bond);
  const periods = ends.map((end, index) => ({
    start: ends[index - 1] ?? start,
    end: earlier(end, last),
    fullEnd: end === maturity ? fullEnd : end,
    isIncorporated: end < last && incorporated.has(end),
  }));
  return {
    start,
    maturity,
    end: last,
    interestDay: imposedDay ?? (interestSchedule ? scheduleDay(interest) : dayOf(maturity)),
    interestDates: ends,
    isIncorporationScheduled,
    periods: last === maturity ? periods : periods.filter((period) => period.start < last),
    extraordinary: new Map(bond.extraordinaryAmortizations?.map((one) => [one.date, one])),
    installments,
    hasDoubtfulBase: amortization?.base === 'vna' && lookLikeSharesOfIssue(installments),
  };
}

/** People round thirds as far as 33 each. */
const ROUNDED_TOTAL_TOLERANCE = 1;

/** Percentages of the balance end at 100, and add up to more. Those of the VNE add up to 100. */
function lookLikeSharesOfIssue(installments: Installment[]): boolean {
  const percents = installments.map(({ percent }) => Number(percent));
  const total = percents.reduce((sum, percent) => sum + percent, 0);
  return (percents.at(-1) ?? 100) < 100 && Math.abs(total - 100) <= ROUNDED_TOTAL_TOLERANCE;
}

function installmentsOf(
  { schedule, percents, installments = [] }: Amortization,
  datesOf: (schedule: Schedule) => IsoDate[],
): Installment[] {
  if (schedule) return datesOf(schedule).map((date, index) => ({ date, percent: percents?.[index] }));
  return installments.toSorted((a, b) => (a.date < b.date ? -1 : 1));
}

/** The period that is accruing after the events of `date`. None before the start, or at maturity. */
export function periodAt({ periods, interestDates }: Timeline, date: IsoDate): InterestPeriod | undefined {
  const period = periods[countUpTo(interestDates, date)];
  return period && period.start <= date && date < period.end ? period : undefined;
}

/** What happens on a date of a period, in Portuguese. `isLast` is for the day that pays what remains. */
export function describeEvent(
  bond: Bond,
  timeline: Timeline,
  period: InterestPeriod,
  date: IsoDate,
  { isLast, amortizes }: Record<'isLast' | 'amortizes', boolean>,
): string {
  const redemption = date === bond.earlyRedemption?.date ? 'resgate antecipado' : 'resgate';
  const text = formatList([
    ...(date === period.end ? [period.isIncorporated ? 'incorporação de juros' : 'juros'] : []),
    ...(isLast ? [redemption] : amortizes ? ['amortização'] : []),
    ...(timeline.extraordinary.has(date) ? ['amortização extraordinária'] : []),
  ]);
  return text.charAt(0).toUpperCase() + text.slice(1);
}
