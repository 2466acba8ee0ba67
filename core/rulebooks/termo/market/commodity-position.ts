import type { IsoDate } from '../../../calendar/dates.ts';
import type { Context } from '../../../factors/context.ts';
import { ONE_REAL } from '../../../factors/quotes.ts';
import type { Figure } from '../../../trace/figure.ts';
import { averagePrice, captured, quoteDate } from '../commodity-prices.ts';
import type { Remainder } from '../history.ts';
import { rules } from '../rules.ts';
import { difference, discountFactorAt } from '../shared-steps.ts';
import type { CommodityForward } from '../terms.ts';
import { describeAverage, type Leg, type Position, sourced, sourceOf } from './position.ts';
import type { Prices } from './prices.ts';

/** `operationPrice` gives the price of the last adjustment, or the registered one. */
export function commodityPosition(
  context: Context,
  forward: CommodityForward,
  date: IsoDate,
  remainder: Remainder,
  operationPrice: () => Figure,
): Position {
  const { trace, calendar } = context;
  const { maturityDate: due, average, currency, forwardInBrl, underlying } = forward;
  const [amount, weights] = [remainder.on(date), remainder.weightsOn(date)];
  if (amount.sign === 0) return { legs: [], worth: () => [] };

  function dayOf(of: 'price' | 'fx', event: IsoDate): IsoDate {
    const stated = quoteDate(calendar, forward, of, event);
    if (stated) return stated;
    trace.warn(
      'assumed-fixing',
      `O contrato não diz de que dia é a cotação ${of === 'price' ? 'da mercadoria' : 'da moeda'}: vale a do dia útil anterior.`,
    );
    return calendar.shift(event, -1);
  }
  const events = average?.observations
    .map((one) => one.date)
    .filter((day) => weights?.get(day)?.sign !== 0) ?? [due];
  const fixings = events.map(
    (event) => quoteDate(calendar, forward, 'price', event) ?? calendar.shift(event, -1),
  );
  const priceOn = (prices: Prices, event: IsoDate): Figure =>
    prices.commodity(underlying, dayOf('price', event), average !== undefined);
  const rateOn = (prices: Prices, event: IsoDate): Figure =>
    currency === 'BRL' ? ONE_REAL : prices.ptax(currency, dayOf('fx', event), average !== undefined);

  function parity(prices: Prices, parcel?: IsoDate): Figure {
    if (average && !parcel) {
      const quotes = {
        price: (event: IsoDate) => priceOn(prices, event),
        rate: (event: IsoDate) => rateOn(prices, event),
        ptax: (day: IsoDate) => prices.ptax(currency, day, true),
      };
      return sourced(
        context,
        averagePrice(context, forward, average, { quotes, weights }),
        'Preço médio esperado',
        () =>
          describeAverage(fixings.filter((day) => prices.isFixed(underlying, day)).length, fixings.length),
      );
    }
    const quote = priceOn(prices, parcel ?? due);
    const describe = (): { detail: string } => ({ detail: sourceOf(quote) });
    const P = captured(context, quote, describe);
    return forwardInBrl && currency !== 'BRL'
      ? trace.apply(rules.marketPriceInReais, { P, C: rateOn(prices, parcel ?? due) }, describe)
      : P;
  }

  const leg: Leg = {
    due,
    amount,
    fixings,
    parity,
    agreed: operationPrice,
    inReais: forwardInBrl || currency === 'BRL' ? undefined : (prices) => rateOn(prices, due),
  };
  return {
    legs: [leg],
    get parcels() {
      return remainder.parcelsOn(date);
    },
    worth: (prices) => [
      trace.apply(rules.commodityAnticipation, {
        D: difference(trace, forward.side, prices.parityOf(leg), operationPrice()),
        q: amount,
        C: leg.inReais?.(prices) ?? ONE_REAL,
        FD: discountFactorAt(context, prices.discountRate(due), date, due),
      }),
    ],
  };
}
