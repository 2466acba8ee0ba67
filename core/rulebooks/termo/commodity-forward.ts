import { addDays, type IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { ONE_REAL } from '../../factors/quotes.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Figures } from '../rulebook.ts';
import { averagePrice, exchangeRateFor, priceFor, quoteDate, registeredPrice } from './commodity-prices.ts';
import { checkedDate, checkedPrice, type Fixings } from './doubts.ts';
import {
  ANTICIPATION_LABEL,
  asOf,
  eventOn,
  recorded,
  type Reduction,
  Remainder,
  SIMULATED,
  weightsAfter,
} from './history.ts';
import { commodityPosition } from './market/commodity-position.ts';
import type { ForwardLedger } from './market/position.ts';
import { type Parcels, registeredParcels } from './parcels.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import { difference, discountFactor, informed, informedQuote, supposed } from './shared-steps.ts';
import type { AnticipationOf, CommodityForward, Question } from './terms.ts';

interface OpenedForward {
  context: Context;
  forward: CommodityForward;
  /** The dates are in order, and the last is the maturity. */
  adjustmentDates: IsoDate[];
}

/** A commodity forward (Part II). */
export function openCommodityForward(
  context: Context,
  forward: CommodityForward,
  question: Question<CommodityForward>,
): ForwardLedger<CommodityForward> {
  const { trace, calendar } = context;
  const { tradeDate, maturityDate, anticipations, average } = forward;
  const periodic = forward.dailyAdjustment
    ? calendar.listBusinessDays(addDays(tradeDate, 1), maturityDate)
    : (forward.adjustmentDates ?? []);
  const opened = { context, forward, adjustmentDates: [...new Set([...periodic, maturityDate])].sort() };
  const history = recorded(anticipations).map(({ anticipation: one, field }) => ({
    ...one,
    amount: one.quantity,
    field,
    isQuantity: true,
  }));
  const remainder = new Remainder(
    trace,
    trace.term('Quantidade', forward.quantity),
    history,
    registeredParcels(trace, forward),
  );

  function values(date: IsoDate, { anticipation, scenario } = question): Figures {
    const reduction =
      anticipation &&
      remainder.reduce({
        ...anticipation,
        amount: anticipation.quantity,
        field: SIMULATED,
        isQuantity: true,
      });
    const q = reduction?.remaining ?? remainder.on(date);
    const weights = reduction ? weightsAfter(reduction) : remainder.weightsOn(date);
    const figures: Figures = {
      ...(reduction && anticipate(opened, anticipation, reduction)),
      remainingQuantity: q,
    };
    if (scenario) {
      // A scenario's price is in the forward price's own currency, like an anticipation's.
      const PO = operationPrice(opened, date);
      const { parity, inReais } = supposed(trace, forward, scenario, PO);
      const price = average
        ? averagePrice(context, forward, average, { supposition: { today: date, price: parity }, weights })
        : parity;
      return { ...figures, heldSettlement: adjust(opened, price, PO, q, inReais) };
    }
    if (reduction || q.value.isZero()) return figures;
    if (date === maturityDate) return adjustmentOn(opened, date, q, weights);
    // §2.5 defines no running balance for an Asian forward (one settled on an average). Other forwards have one only if
    // their terms say which quotes the day takes, as a lag does.
    if (average)
      return average.observations.every((one) => one.date <= date)
        ? { averagePrice: averagePrice(context, forward, average, { weights }), ...figures }
        : figures;
    const hasQuotes =
      quoteDate(calendar, forward, 'price', date) &&
      (forward.currency === 'BRL' || quoteDate(calendar, forward, 'fx', date));
    return hasQuotes ? { balance: adjustmentOn(opened, date, q).settlement, ...figures } : figures;
  }

  return {
    values,
    position: (date) =>
      commodityPosition(context, forward, date, remainder, () => operationPrice(opened, date)),
    events: () => [
      ...remainder.reductions.flatMap((reduction, index) => {
        const terms = anticipations[index];
        return terms
          ? [
              eventOn(reduction.date, ANTICIPATION_LABEL, () =>
                anticipate(opened, terms, reduction, asOf(context, terms.date)),
              ),
            ]
          : [];
      }),
      ...opened.adjustmentDates
        .filter((date) => !remainder.on(date).value.isZero())
        .map((date) =>
          eventOn(date, date === maturityDate ? 'Ajuste final' : 'Ajuste', () =>
            adjustmentOn(opened, date, remainder.on(date), remainder.weightsOn(date)),
          ),
        ),
    ],
  };
}

/** The day's price in the forward price's own currency. */
function comparablePrice({ context, forward }: OpenedForward, date: IsoDate): Figure {
  const PA = priceFor(context, forward, date);
  return forward.forwardInBrl
    ? context.trace.apply(rules.priceInReais, { PA, C: exchangeRateFor(context, forward, date) })
    : PA;
}

/** `PO`: the price of the last adjustment before `date`, or the registered one. */
function operationPrice(opened: OpenedForward, date: IsoDate): Figure {
  const { context, forward, adjustmentDates } = opened;
  const last = adjustmentDates.findLast((adjusted) => adjusted < date);
  if (!last) return registeredPrice(context, forward, date);
  const price = comparablePrice(opened, last);
  const step = {
    label: `Preço do ajuste de ${formatDate(last)}`,
    source: rules.adjustment.source,
    interpretation: forward.forwardInBrl ? INTERPRETATIONS.lastPriceInReais : undefined,
  };
  return context.trace.explained(price, () => step, [[undefined, price]]);
}

function adjustmentOn(
  opened: OpenedForward,
  date: IsoDate,
  q: Figure,
  weights?: Parcels,
): Figures & { settlement: Figure } {
  const { context, forward } = opened;
  const mean = forward.average && averagePrice(context, forward, forward.average, { weights });
  const price = mean ?? comparablePrice(opened, date);
  const C = forward.forwardInBrl ? ONE_REAL : exchangeRateFor(context, forward, date, mean !== undefined);
  return {
    ...(mean && { averagePrice: mean }),
    settlement: adjust(opened, price, operationPrice(opened, date), q, C),
  };
}

function adjust(
  { context: { trace }, forward }: OpenedForward,
  price: Figure,
  PO: Figure,
  q: Figure,
  C: Figure,
): Figure {
  const D = difference(trace, forward.side, price, PO);
  return forward.forwardInBrl
    ? trace.apply(rules.settlementInReais, { D, q })
    : trace.apply(rules.adjustment, { D, q, C });
}

function anticipate(
  opened: OpenedForward,
  terms: AnticipationOf<CommodityForward>,
  { anticipated: q }: Reduction,
  then = opened.context,
): Figures {
  const { context, forward } = opened;
  const { trace } = context;
  const derived = terms.derived?.get(forward.maturityDate);
  const FD = discountFactor(then, terms, terms.date, forward.maturityDate, derived?.discountRate);
  const PO = operationPrice(opened, terms.date);
  const price = checkedPrice(
    trace,
    forward,
    derived?.parity ?? informed(trace, 'Preço da antecipação', terms.price),
    PO,
  );
  const D = difference(trace, forward.side, price, PO);
  const C = informedQuote(
    context,
    forward,
    terms.date,
    'Cotação da moeda, em reais',
    terms.fxRate,
    derived?.quoteToBrl,
  );
  const followsAnother = forward.anticipations.some((other) => other !== terms && other.date <= terms.date);
  const settlement = trace.apply(rules.commodityAnticipation, { D, q, C, FD }, () => ({
    interpretation: followsAnother ? INTERPRETATIONS.lastPrice : undefined,
  }));
  return {
    anticipatedQuantity: q,
    discountFactor: FD,
    settlement: checkedDate(
      then,
      settlement,
      terms.date,
      derived?.parity ? { dates: [] } : fixingsOf(opened, terms.parcelDate),
    ),
  };
}

function fixingsOf({ context: { calendar }, forward }: OpenedForward, parcelDate?: IsoDate): Fixings {
  const { average, maturityDate } = forward;
  const dates = parcelDate ? [parcelDate] : (average?.observations.map(({ date }) => date) ?? [maturityDate]);
  return {
    dates: dates.map((date) => quoteDate(calendar, forward, 'price', date) ?? date),
    isAverage: average !== undefined && !parcelDate,
  };
}
