import type { z } from 'zod';
import { invalidInput } from '../../base/refusal.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { overlay } from '../../market/overlay.ts';
import type { Contract, Ledger } from '../rulebook.ts';
import { creditOf, horizonOf } from './credit-plan.ts';
import { openCredit } from './credit.ts';
import { federalEvents } from './federal-events.ts';
import { firstDateOf, priceFederal } from './federal.ts';
import type { Priced } from './pricing.ts';
import { isFederal, type Question, type terms } from './terms.ts';
import { validate } from './validation.ts';

export { isPlainFederal, plainFederalValues } from './plain-federal.ts';
export { federalBond, question, terms } from './terms.ts';

export function contract(asked: z.output<typeof terms> & Question): Contract {
  const { instrument } = asked;
  if (asked.rate !== undefined && asked.price !== undefined)
    throw invalidInput('Informe a taxa ou o preço, e só um deles.', 'price');
  return {
    life: isFederal(instrument)
      ? { start: firstDateOf(instrument), end: instrument.maturityDate }
      : {
          start: instrument.issueDate,
          end: horizonOf(instrument),
          isRedeemed: instrument.earlyRedemption && true,
        },
    validate: () => validate(instrument, asked),
    open(given) {
      const context = withEstimate(given, asked);
      if (isFederal(instrument))
        return ledgerOf(
          (date) => priceFederal(context, instrument, date, asked),
          () => federalEvents(context, instrument, asked.holding?.purchaseDate, asked),
        );
      const credit = creditOf(context, instrument, asked);
      const { price, events, balance } = openCredit(credit);
      return { ...ledgerOf(price, events), balance, convention: credit.convention };
    },
  };
}

/** In D+1 the trade date's rate was an estimate, whatever was published that evening (§1.4.3 and §2.1). */
function withEstimate(context: Context, { tradeDate, estimatedRate }: Question): Context {
  if (!tradeDate || !estimatedRate) return context;
  const estimate = { [tradeDate]: estimatedRate };
  return {
    ...context,
    market: overlay(context.market, { series: { di: estimate, selic: estimate } }, tradeDate),
  };
}

/** The values and the flows of a date come from one calculation. */
function ledgerOf(price: (date: IsoDate) => Priced, events: Ledger['events']): Ledger {
  let last: { date: IsoDate; priced: Priced } | undefined;
  const on = (date: IsoDate): Priced =>
    (last = last?.date === date ? last : { date, priced: price(date) }).priced;
  return { events, values: (date) => on(date).values, flows: (date) => on(date).flows() };
}
