import { anniversaryIn, anniversaryOnOrBefore } from '../../calendar/anniversaries.ts';
import {
  addMonths,
  dayOf,
  earlier,
  type IsoDate,
  type IsoMonth,
  monthsBetween,
} from '../../calendar/dates.ts';
import { DailyIndex } from '../../factors/daily-index.ts';
import { daysBetween } from '../../factors/days.ts';
import type { IndexMonth } from '../../factors/index-months.ts';
import { indexPair } from '../../factors/index-numbers.ts';
import { formatDate } from '../../locale/format.ts';
import type { PriceIndexation } from '../../terms/indexation.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Credit } from './credit-plan.ts';

interface Stage {
  C: Figure;
  through: IsoDate;
}

export interface CreditIndex {
  /** A debenture's change between two days. Undefined where no day of it accrues. */
  between(from: IsoDate, to: IsoDate): Figure | undefined;
  /** A certificate's: to the last anniversary, and then on that day's VNA (§22.2, notes 5 and 6). */
  stages(from: IsoDate, to: IsoDate): Stage[];
  /** The day up to which the deed has corrected the VNA on `date`. */
  correctedThrough(date: IsoDate): IsoDate;
}

export function creditIndexOf(credit: Credit, terms: PriceIndexation): CreditIndex {
  const { context, rules, timeline, question, bond } = credit;
  const { trace, calendar } = context;
  const { frequency = 'daily' } = terms;
  const yearFrom = frequency === 'annual-issue' ? timeline.start : bond.maturityDate;
  const anniversaryDay = terms.anniversaryDay ?? dayOf(yearFrom);
  const daily = new DailyIndex(context, rules, { ...terms, anniversaryDay, lag: terms.lag ?? 1 });

  const knownOn = (to: IsoDate): IsoDate => earlier(to, question.tradeDate ?? to);
  // In business days, a month that ends on a Monday has run its course by the Saturday.
  const isOver = ({ to, end }: IndexMonth): boolean => daysBetween(calendar, terms.proRata, to, end) === 0;

  function between(from: IsoDate, to: IsoDate): Figure | undefined {
    const asOf = knownOn(to);
    const { settled, recent } = daily.accrual(from, to, asOf);
    if (settled.months.length + recent.length === 0) return undefined;
    if (credit.convention === 'observed') return daily.product({ settled, recent }, asOf);

    const over = recent.filter(isOver);
    const open = recent.filter((month) => !isOver(month)).map((month) => daily.factor(month, asOf));
    const closed =
      settled.months.length + over.length > 0 ? [daily.product({ settled, recent: over }, asOf)] : [];
    return trace.product([...closed, ...open], () => ({
      label: rules.dailyCorrection.label,
      detail: `${formatDate(from)} a ${formatDate(to)}`,
      source: rules.vna.source,
    }));
  }

  function stages(from: IsoDate, to: IsoDate): Stage[] {
    const asOf = knownOn(to);
    const { settled, recent } = daily.accrual(from, to, asOf);
    // Only the first settled month may be a broken one, and one ratio spans the others from the second to the last.
    const ends = [
      ...settled.months.slice(0, 2),
      ...settled.months.slice(Math.max(2, settled.months.length - 1)),
    ];
    const closed = [...ends, ...recent.filter(isOver)];
    const last = closed.at(-1);
    const open = recent
      .filter((month) => !isOver(month))
      .map((month) => ({ C: daily.factor(month, asOf), through: to }));
    return last ? [{ C: closedChange(closed, asOf), through: last.to }, ...open] : open;
  }

  /** §22.2 takes whole months in a row as one ratio. A broken or projected month stays a factor of its own. */
  function closedChange(closed: IndexMonth[], asOf: IsoDate): Figure {
    const isWhole = (month: IndexMonth | undefined): boolean =>
      month !== undefined && month.from === month.start && daily.isOut(month, asOf);
    const parts: Figure[] = [];
    let base: IsoMonth | undefined;
    for (const [position, month] of closed.entries()) {
      if (!isWhole(month)) {
        parts.push(daily.factor(month, asOf));
        continue;
      }
      base ??= addMonths(month.month, -1);
      if (isWhole(closed[position + 1])) continue;
      const { newer, older } = indexPair(context, terms.index, month.month, base, asOf);
      parts.push(trace.apply(rules.indexRatio, { NI_n: newer, NI_0: older }));
      base = undefined;
    }
    const P = trace.product(parts, () => ({ label: 'Produto das variações', source: rules.vna.source }));
    return parts.length > 1 ? trace.apply(rules.dailyCorrection, { P }) : P;
  }

  function correctedThrough(date: IsoDate): IsoDate {
    if (frequency === 'daily') return date;
    const monthly = anniversaryOnOrBefore(date, anniversaryDay);
    const intoYear = frequency === 'monthly' ? 0 : ((monthsBetween(yearFrom, monthly) % 12) + 12) % 12;
    const update = anniversaryIn(addMonths(monthly, -intoYear), anniversaryDay);
    return update > timeline.start ? update : timeline.start;
  }

  return { between, stages, correctedThrough };
}
