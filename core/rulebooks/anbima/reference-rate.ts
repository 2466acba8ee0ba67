import { earlier, type IsoDate } from '../../calendar/dates.ts';
import { scheduleDates } from '../../calendar/schedule.ts';
import type { Context } from '../../factors/context.ts';
import { countDays } from '../../factors/days.ts';
import { lastQuoteUpTo, quoteOn } from '../../factors/quotes.ts';
import type { ReferenceRate } from '../../terms/bond.ts';
import type { InterestPeriod } from '../../terms/timeline.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Credit } from './credit-plan.ts';
import { expectationOn } from './di-curve.ts';
import { YIELD_RANGE } from './pricing.ts';
import type { Projection } from './projection.ts';

/** A Período de Capitalização: it has one rate, set at its start. */
interface Reset {
  start: IsoDate;
  end: IsoDate;
}

function resetsIn(
  { context, bond }: Credit,
  { resetSchedule }: ReferenceRate,
  period: InterestPeriod,
): Reset[] {
  const scheduled = resetSchedule
    ? scheduleDates(context.calendar, resetSchedule, bond.maturityDate).dates
    : [];
  const ends = [...scheduled.filter((date) => date > period.start && date < period.end), period.end];
  return ends.map((end, index) => ({ start: ends[index - 1] ?? period.start, end }));
}

function factorAt(
  { trace }: Context,
  { rules }: Credit,
  terms: ReferenceRate,
  operands: Record<'TJ' | 'S' | 'dp', Figure>,
): Figure {
  return terms.spread === 'added'
    ? trace.apply(rules.addedFactor, operands)
    : trace.apply(rules.multipliedFactor, operands);
}

function pieceOf(credit: Credit, terms: ReferenceRate, TJ: Figure, from: IsoDate, to: IsoDate): Figure {
  const { context, bond } = credit;
  const S = context.trace.term('Sobretaxa (% ao ano)', bond.fixed?.rate ?? '0');
  return factorAt(context, credit, terms, {
    TJ,
    S,
    dp: countDays(context, 'business', from, to, 'do período de capitalização'),
  });
}

function rounded({ context: { trace }, rules }: Credit, pieces: Figure[]): Figure {
  return trace.apply(rules.referenceFactor, {
    produto: trace.product(pieces, () => ({
      label: 'Produto dos períodos de capitalização',
      source: rules.addedFactor.source,
    })),
  });
}

/** The rate that was set for a period. One too recent to be out takes the last available (§2.1), as does a gap in the series. */
function rateSetFor(
  { context }: Credit,
  { series, lag }: ReferenceRate,
  { start }: Reset,
  date: IsoDate,
): Figure {
  const { calendar } = context;
  const fixing = calendar.shift(calendar.following(start), -lag);
  return fixing >= calendar.shift(date, -1)
    ? lastQuoteUpTo(context, series, fixing)
    : quoteOn(context, series, fixing, true);
}

/** §2.4.1, from the period's start to `date`. */
export function accruedReferenceFactor(
  credit: Credit,
  terms: ReferenceRate,
  period: InterestPeriod,
  date: IsoDate,
): Figure {
  const begun = resetsIn(credit, terms, period).filter(({ start }) => start < date);
  return rounded(
    credit,
    begun.map((reset) =>
      pieceOf(credit, terms, rateSetFor(credit, terms, reset, date), reset.start, earlier(reset.end, date)),
    ),
  );
}

export function referenceProjection(
  credit: Credit,
  terms: ReferenceRate,
  date: IsoDate,
  accrued: Figure,
): Projection {
  const { context, rules } = credit;
  const { trace, calendar } = context;
  const expected = expectationOn(credit, date);

  function forwardRate({ start, end }: Reset): Figure {
    const [near, far] = [calendar.businessDays(date, start), calendar.businessDays(date, end)];
    if (near === far) return expected(far);
    return trace.apply(rules.forwardRate, {
      r_1: expected(near),
      du_1: constant(near),
      r_2: expected(far),
      du_2: constant(far),
    });
  }

  return {
    range: YIELD_RANGE,
    periodFactor(period, until) {
      const ahead = resetsIn(credit, terms, period).filter(({ start, end }) => end > date && start < until);
      const pieces = ahead.map((reset) =>
        reset.start <= date
          ? pieceOf(credit, terms, rateSetFor(credit, terms, reset, date), date, earlier(reset.end, until))
          : pieceOf(credit, terms, forwardRate(reset), reset.start, earlier(reset.end, until)),
      );
      return rounded(credit, period.start <= date ? [accrued, ...pieces] : pieces);
    },
    discountFactor(at, { du }, rate) {
      const produto = factorAt(at, credit, terms, { TJ: expected(du.value.toNumber()), S: rate, dp: du });
      return at.trace.apply(rules.referenceFactor, { produto }, () => ({ label: 'Fator de desconto' }));
    },
  };
}
