import { anniversaryIn, anniversaryOnOrBefore } from '../../calendar/anniversaries.ts';
import { addMonths, dayOf, earlier, type IsoDate, monthsBetween } from '../../calendar/dates.ts';
import { DailyIndex, type IndexMonth } from '../../factors/daily-index.ts';
import { indexPair } from '../../factors/index-numbers.ts';
import { formatDate } from '../../locale/format.ts';
import type { PriceIndexation } from '../../terms/indexation.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Credit } from './credit-plan.ts';

export interface CreditIndex {
  /** The index's change between two days. Undefined where no day of it accrues. */
  between(from: IsoDate, to: IsoDate): Figure | undefined;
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

  function between(from: IsoDate, to: IsoDate): Figure | undefined {
    const asOf = earlier(to, question.tradeDate ?? to);
    const months = daily.months(from, to, asOf);
    if (months.length === 0) return undefined;
    if (credit.convention === 'observed') return daily.product(months, asOf);

    const isOver = (month: IndexMonth): boolean => month.to === month.end;
    const open = months.filter((month) => !isOver(month)).map((month) => daily.factor(month, asOf));
    const closed = months.filter(isOver);
    const parts = credit.isCertificate
      ? certificateParts(closed, asOf)
      : closed.length > 0
        ? [daily.product(closed, asOf)]
        : [];
    return trace.product([...parts, ...open], () => ({
      label: rules.dailyCorrection.label,
      detail: `${formatDate(from)} a ${formatDate(to)}`,
      source: rules.vna.source,
    }));
  }

  /** §22.2 takes a certificate's whole months as one ratio. A broken or projected month stays a factor of its own. */
  function certificateParts(closed: IndexMonth[], asOf: IsoDate): Figure[] {
    const whole = closed.filter((month) => month.from === month.start && daily.isOut(month, asOf));
    const others = closed.filter((month) => !whole.includes(month)).map((month) => daily.factor(month, asOf));
    const [first, last] = [whole[0], whole.at(-1)];
    if (!first || !last) return others;
    const { newer, older } = indexPair(context, terms.index, last.month, addMonths(first.month, -1), asOf);
    return [...others, trace.apply(rules.indexRatio, { NI_n: newer, NI_0: older })];
  }

  function correctedThrough(date: IsoDate): IsoDate {
    if (frequency === 'daily') return date;
    const monthly = anniversaryOnOrBefore(date, anniversaryDay);
    const intoYear = frequency === 'monthly' ? 0 : ((monthsBetween(yearFrom, monthly) % 12) + 12) % 12;
    const update = anniversaryIn(addMonths(monthly, -intoYear), anniversaryDay);
    // An index month ends on a business day.
    return update > timeline.start ? calendar.following(update) : timeline.start;
  }

  return { between, correctedThrough };
}
