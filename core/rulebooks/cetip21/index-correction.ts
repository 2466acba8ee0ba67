import { anniversaryOnOrAfter, anniversaryOnOrBefore } from '../../calendar/anniversaries.ts';
import { addMonths, earlier, type IsoDate, type IsoMonth } from '../../calendar/dates.ts';
import { Decimal } from '../../decimal/decimal.ts';
import type { Context } from '../../factors/context.ts';
import { countDays } from '../../factors/days.ts';
import { indexPair, isReleased, requireMonths } from '../../factors/index-numbers.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Describe } from '../../trace/trace.ts';
import type { IndexPlan } from './plan.ts';
import { INTERPRETATIONS, rules } from './rules.ts';

/** From the accrual start or an anniversary, to a later anniversary. */
export interface IndexSpan {
  from: IsoDate;
  to: IsoDate;
  isFromStart: boolean;
}

/** `C` of a monthly or annual correction (§2.3, §2.5 and §2.6). */
export function indexCorrection(
  context: Context,
  plan: IndexPlan,
  { from, to, isFromStart }: IndexSpan,
): Figure {
  const { trace } = context;
  const { index, lag, anniversaryDay } = plan;
  const isProRata = isFromStart && !plan.isMatched;
  const before = isProRata ? anniversaryOnOrBefore(from, anniversaryDay) : from;
  const after = anniversaryOnOrAfter(from, anniversaryDay);
  const baseMonth = isFromStart ? addMonths(before, -lag) : latestMonth(context, plan, from);
  const lastMonth = latestMonth(context, plan, to);
  const firstMonth = isProRata ? earlier(addMonths(after, -lag), lastMonth) : baseMonth;
  requireMonths(context, index, [baseMonth, firstMonth, lastMonth]);

  const hasPercent = !new Decimal(plan.percent).eq(100);
  const p = trace.term('Percentual do índice', plan.percent);
  const described: Describe = () => {
    const isLaggedBase = !isFromStart && lag === 2;
    const interpretation = plan.lastAvailable
      ? INTERPRETATIONS.lastAvailable
      : isLaggedBase && INTERPRETATIONS.laggedBase;
    return { detail: `${formatDate(from)} a ${formatDate(to)}`, ...(interpretation && { interpretation }) };
  };
  const rest = indexPair(context, index, lastMonth, firstMonth, to);
  const numbers = { NI_n: rest.newer, NI_0: rest.older };
  const ratio = (withPercent: boolean, describe: Describe): Figure =>
    withPercent
      ? trace.apply(rules.percentRatio, { ...numbers, p }, describe)
      : trace.apply(rules.indexRatio, numbers, describe);
  if (!isProRata) return ratio(hasPercent, described);

  const e = trace.apply(rules.indexExponent, {
    dp: countDays(context, plan.proRata, from, after, 'até o primeiro aniversário'),
    dt: countDays(context, plan.proRata, before, after, 'do primeiro mês'),
  });
  // B3 takes the percentage of each part; the VCP model takes it of the whole.
  const isPercentOfParts = hasPercent && plan.percentMethod === 'b3';
  const first = indexPair(context, index, firstMonth, baseMonth, to);
  const month = { NI_m1: first.newer, NI_m0: first.older, e };
  const parts = {
    C_1: isPercentOfParts
      ? trace.apply(rules.percentFirstMonth, { ...month, p })
      : trace.apply(rules.firstMonth, month),
    C_2: ratio(isPercentOfParts, () => ({ detail: 'depois do primeiro aniversário' })),
  };
  if (hasPercent && !isPercentOfParts) return trace.apply(rules.vcpCorrection, { ...parts, p }, described);
  return trace.apply(rules.unmatchedCorrection, parts, described);
}

function latestMonth(
  context: Context,
  { index, lag, lastAvailable }: IndexPlan,
  anniversary: IsoDate,
): IsoMonth {
  const month = addMonths(anniversary, -lag);
  return lastAvailable && !isReleased(context, index, month, anniversary) ? addMonths(month, -1) : month;
}
