import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import type { InterestPeriod } from '../../terms/timeline.ts';
import type { Figure } from '../../trace/figure.ts';
import type { CashFlow, Discounting } from './pricing.ts';

/** What a paper's remuneration contributes to its price, seen from the settlement date. */
export interface Projection {
  range: Discounting['range'];
  /** The factor of a period, from its start to a day still to come. */
  periodFactor(period: InterestPeriod, until: IsoDate): Figure;
  /** Where the text takes the first coupon from the PU par: the growth from the settlement date to it. */
  growthTo?(until: IsoDate): Figure;
  discountFactor(context: Context, flow: CashFlow, rate: Figure): Figure;
}
