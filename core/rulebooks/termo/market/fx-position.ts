import type { IsoDate } from '../../../calendar/dates.ts';
import type { Context } from '../../../factors/context.ts';
import { ONE_REAL } from '../../../factors/quotes.ts';
import { formatDate } from '../../../locale/format.ts';
import type { Figure } from '../../../trace/figure.ts';
import { averageParity, forwardRateOn, withinLimits } from '../fx-rates.ts';
import type { Remainder } from '../history.ts';
import { rules } from '../rules.ts';
import { discountFactorAt, unwind } from '../shared-steps.ts';
import type { FxForward } from '../terms.ts';
import { expectedInReais, expectedParity, isFixed } from './currency-quotes.ts';
import { describeAverage, type Leg, type Position, sourced, sourceOf } from './position.ts';
import type { Prices } from './prices.ts';

export function fxPosition(
  context: Context,
  forward: FxForward,
  date: IsoDate,
  remainder: Remainder,
): Position {
  const { trace, calendar } = context;
  const { maturityDate: due, average, quoteCurrency, forwardInBrl } = forward;
  const [amount, weights] = [remainder.on(date), remainder.weightsOn(date)];
  if (amount.sign === 0) return { legs: [], worth: () => [] };
  const fixingDate = forward.fixingDate ?? calendar.shift(due, -1);
  const observations = average?.observations
    .map((one) => one.date)
    .filter((day) => weights?.get(day)?.sign !== 0);
  const inReais = (prices: Prices): Figure =>
    expectedInReais(prices, forward, { date: forward.fxFixingDate ?? fixingDate, isFinal: true });

  function unlimited(prices: Prices, parcel?: IsoDate): Figure {
    if (!average || !observations) {
      if (!forward.fixingDate)
        trace.warn(
          'assumed-fixing',
          `O contrato não tem data de fixing: vale o dia útil anterior ao vencimento, ${formatDate(fixingDate)}.`,
        );
      return expectedParity(prices, forward, { date: fixingDate, isFinal: true });
    }
    const observed = (day: IsoDate): Figure =>
      expectedParity(prices, forward, { date: day, isObservation: true });
    if (parcel) return observed(parcel);
    return sourced(
      context,
      averageParity(context, forward, average, observed, weights),
      'Paridade média esperada',
      () =>
        describeAverage(
          observations.filter((day) => isFixed(prices, forward, { date: day })).length,
          observations.length,
        ),
    );
  }

  function parity(prices: Prices, parcel?: IsoDate): Figure {
    const free = unlimited(prices, parcel);
    // The limits are on the whole average, and not on one of its parcels.
    const limited = parcel ? free : withinLimits(context, forward, free);
    const P =
      limited === free
        ? free
        : sourced(context, limited, 'Paridade de mercado', () =>
            limited.value.eq(free.value) ? sourceOf(free) : 'limite do contrato, que a curva ultrapassa',
          );
    return forwardInBrl && quoteCurrency !== 'BRL'
      ? trace.apply(rules.marketPriceInReais, { P, C: inReais(prices) }, () => ({ detail: sourceOf(P) }))
      : P;
  }

  function agreed(prices: Prices): Figure {
    const next = forward.rateShifts?.find((shift) => shift.date > date);
    if (next)
      trace.warn(
        'later-rate-shift',
        `O valor usa a taxa a termo em vigor, como uma antecipação, e não a que vale a partir de ${formatDate(next.date)}.`,
      );
    return forwardRateOn(context, forward, date, (day) => expectedParity(prices, forward, { date: day }));
  }

  const leg: Leg = {
    due,
    amount,
    fixings: observations ?? [fixingDate],
    parity,
    agreed,
    inReais: forwardInBrl || quoteCurrency === 'BRL' ? undefined : inReais,
  };
  return {
    legs: [leg],
    get parcels() {
      return remainder.parcelsOn(date);
    },
    worth(prices) {
      const quoted = {
        parity: prices.parityOf(leg),
        forwardRate: agreed(prices),
        inReais: leg.inReais?.(prices) ?? ONE_REAL,
        discountFactor: discountFactorAt(context, prices.discountRate(due), date, due),
      };
      return [unwind(trace, forward, quoted, { notional: amount, due })];
    },
  };
}
