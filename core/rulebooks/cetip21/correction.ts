import { anniversaryOnOrBefore } from '../../calendar/anniversaries.ts';
import { type IsoDate, later } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { DailyIndex } from '../../factors/daily-index.ts';
import { ptaxOn } from '../../factors/quotes.ts';
import { checkedTerm } from '../../factors/typed-prices.ts';
import { type CurrencyIndexation, isCurrency } from '../../terms/indexation.ts';
import type { Figure } from '../../trace/figure.ts';
import { indexCorrection } from './index-correction.ts';
import type { IndexPlan, Plan } from './plan.ts';
import { INTERPRETATIONS, rules } from './rules.ts';

/** `C` for a value set on `base` and read on `date`. Undefined where nothing corrects it in between. */
export type Correction = (base: IsoDate, date: IsoDate) => Figure | undefined;

export function correctionOf(context: Context, plan: Plan): Correction {
  const { bond, index } = plan;
  if (bond.indexation && isCurrency(bond.indexation))
    return exchangeCorrection(context, plan, bond.indexation);
  if (!index) return () => undefined;
  if (index.frequency !== 'daily') return anniversaryCorrection(context, plan, index);
  const daily = new DailyIndex(context, rules, index);
  return (base, date) => (date > base ? daily.product(daily.accrual(base, date, date), date) : undefined);
}

/** A monthly or annual correction moves only on its anniversaries. */
function anniversaryCorrection(
  context: Context,
  { timeline: { start } }: Plan,
  index: IndexPlan,
): Correction {
  const lastUpdate = (date: IsoDate): IsoDate =>
    index.frequency === 'monthly'
      ? later(start, anniversaryOnOrBefore(date, index.anniversaryDay))
      : (index.annualUpdates.findLast((update) => update <= date) ?? start);
  return (base, date) => {
    const [from, to] = [lastUpdate(base), lastUpdate(date)];
    return to > from ? indexCorrection(context, index, { from, to, isFromStart: from === start }) : undefined;
  };
}

/** §3.2. Counting the lag back from a day that is not a business day gives it the next business day's quote. */
function exchangeCorrection(
  context: Context,
  { bond, timeline: { start } }: Plan,
  terms: CurrencyIndexation,
): Correction {
  const { trace, calendar } = context;
  const fixing = (date: IsoDate): Figure =>
    ptaxOn(context, terms.index, calendar.shift(date, -terms.fixingLag));
  const initial = (current: Figure): Figure =>
    terms.initialQuote
      ? checkedTerm(trace, trace.term('Cotação inicial', terms.initialQuote), current)
      : fixing(bond.issueDate);
  const startReading =
    start !== bond.issueDate && !terms.initialQuote ? INTERPRETATIONS.exchangeFromIssue : undefined;
  return (base, date) => {
    if (base !== start && date === base) return undefined;
    const M_n = fixing(date);
    const quotes = { M_n, M_0: base === start ? initial(M_n) : fixing(base) };
    return trace.apply(rules.exchangeRatio, quotes, () => ({
      interpretation: base === start ? startReading : INTERPRETATIONS.exchangeBase,
    }));
  };
}
