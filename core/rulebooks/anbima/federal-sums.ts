// Discounts a federal bond's flows without making a figure for each one, which is most of what a price costs.
import type { Calendar } from '../../calendar/calendar.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import {
  cutEstimate,
  type Estimate,
  estimateDiscounted,
  growthLog,
  ROUNDING,
} from '../../decimal/estimate.ts';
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
  /** The due dates as serials, because reading each from its text would take longer than discounting it. */
  dues: number[];
  coupon: Figure;
  principal: Figure;
}

/** The formula is spelt out so that the type checker refuses a rule that `quickSums` would not estimate rightly. */
export type PresentValueRule = Rule<'(J + AM) / (1 + taxa / 100) ^ e'>;

const NOTHING = constant(0);

export const termExponent = tabulated(rules.termExponent, 'du');

/** The most that its rule cuts off a term in years. */
const TERM_CUT = 10 ** -rules.termExponent.precision.places;

const estimate: Estimate = { approximate: 0.5, error: 0.5, marks: 0 };

/**
 * Each present value is cut as its rule says, to a whole number of units of its last place. So the sums are exact for
 * as long as a double holds them. It returns undefined where they are not, and where the memory or a check needs each
 * flow's figure.
 */
export function quickSums(
  trace: Trace,
  calendar: Calendar,
  { formula, precision }: PresentValueRule,
  { date, dues, coupon, principal }: Payments,
  taxa: Figure,
): Sums | undefined {
  if (trace.explains || trace.revision || !precision) return undefined;
  const log = growthLog(taxa);
  const today = calendar.ordinal(date);
  let sum = 0;
  let weighted = 0;
  for (let position = 0; position < dues.length; position++) {
    const du = calendar.ordinalOfSerial(dues[position] ?? NaN) - today;
    const AM = position === dues.length - 1 ? principal : NOTHING;
    const years = du / 252;
    estimateDiscounted(
      coupon.approximate + AM.approximate,
      log,
      years,
      TERM_CUT + years * ROUNDING,
      estimate,
    );
    const units =
      cutEstimate(estimate, precision) ??
      Number(cutUnits(expressionOf(formula), { J: coupon, AM, taxa, e: termExponent(trace, du) }, precision));
    sum += units;
    weighted += units * du;
  }
  // No present value is negative, so a total that is exact was exact all the way.
  if (Math.max(sum, weighted) > Number.MAX_SAFE_INTEGER) return undefined;
  const { places } = precision;
  return { sum: Figure.scaled(sum, places), weighted: () => Figure.scaled(weighted, places) };
}
