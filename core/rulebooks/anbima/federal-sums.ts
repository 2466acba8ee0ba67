// Discounts a federal bond's flows without making a figure for each one, which is most of what a price costs.
import type { Calendar } from '../../calendar/calendar.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import { cutUnits, expressionOf } from '../../decimal/evaluate.ts';
import { constant, Figure } from '../../trace/figure.ts';
import type { Rule } from '../../trace/rule.ts';
import { tabulated } from '../../trace/tabulated.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Sums } from './pricing.ts';
import { rules } from './rules.ts';

/** What a bond still pays after `date`: the same coupon on each due date, and the principal on the last. */
export interface Payments {
  date: IsoDate;
  dues: IsoDate[];
  coupon: Figure;
  principal: Figure;
}

const NOTHING = constant(0);

export const termExponent = tabulated(rules.termExponent, 'du');

/**
 * Each present value comes from the rule's own formula and cut, as a whole number of units of its last place. So the
 * sums are exact for as long as a double holds them. It returns undefined where they are not, and where the memory or a
 * check needs each flow's figure.
 */
export function quickSums(
  trace: Trace,
  calendar: Calendar,
  { formula, precision }: Rule<typeof rules.ltnValue.formula>,
  { date, dues, coupon, principal }: Payments,
  taxa: Figure,
): Sums | undefined {
  if (trace.explains || trace.revision || !precision) return undefined;
  const expression = expressionOf(formula);
  const operands = { J: coupon, AM: NOTHING, taxa, e: NOTHING };
  let [sum, weighted, left] = [0, 0, dues.length];
  for (const due of dues) {
    const du = calendar.businessDays(date, due);
    operands.e = termExponent(trace, du);
    if (--left === 0) operands.AM = principal;
    const units = Number(cutUnits(expression, operands, precision));
    sum += units;
    weighted += units * du;
  }
  // No present value is negative, so a total that is exact was exact all the way.
  if (Math.max(sum, weighted) > Number.MAX_SAFE_INTEGER) return undefined;
  const { places } = precision;
  return { sum: Figure.scaled(sum, places), weighted: () => Figure.scaled(weighted, places) };
}
