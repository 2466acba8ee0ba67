import { invalidInput, ruleViolation } from '../../base/refusal.ts';
import type { Calendar } from '../../calendar/calendar.ts';
import { addMonths, earlier, type IsoDate, type IsoMonth } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { indexNumber, indexPair, isReleased } from '../../factors/index-numbers.ts';
import { ONE_REAL, ptaxOn, quoteOn } from '../../factors/quotes.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Describe } from '../../trace/trace.ts';
import type { Parcels } from './parcels.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import { meanOperands, warnOfWeights } from './shared-steps.ts';
import type { CommodityForward } from './terms.ts';

type Average = NonNullable<CommodityForward['average']>;

/**
 * Returns the day whose quote is used on `date`, from the fixing dates or the lag. It is undefined if the terms have
 * neither.
 */
export function quoteDate(
  calendar: Calendar,
  forward: CommodityForward,
  of: 'price' | 'fx',
  date: IsoDate,
): IsoDate | undefined {
  const lag = forward[`${of}Lag`];
  return (
    forward.fixingDates?.find((fixing) => fixing.date === date)?.[of] ??
    (lag === undefined ? undefined : calendar.shift(date, -lag))
  );
}

function requiredQuoteDate(
  { calendar }: Context,
  forward: CommodityForward,
  of: 'price' | 'fx',
  date: IsoDate,
): IsoDate {
  const quoted = quoteDate(calendar, forward, of, date);
  if (quoted) return quoted;
  const what = of === 'price' ? 'da mercadoria' : 'da moeda';
  throw invalidInput(
    `Informe o deslocamento da cotação ${what}, ou a sua data de fixing para ${formatDate(date)}.`,
    `instrument.${of}Lag`,
  );
}

export function priceFor(context: Context, forward: CommodityForward, date: IsoDate): Figure {
  return captured(
    context,
    quoteOn(context, forward.underlying, requiredQuoteDate(context, forward, 'price', date)),
  );
}

export function captured(context: Context, cotacao: Figure, describe?: Describe): Figure {
  return cotacao.value.decimalPlaces() > rules.capturedPrice.precision.places
    ? context.trace.apply(rules.capturedPrice, { cotacao }, describe)
    : cotacao;
}

export function exchangeRateFor(
  context: Context,
  forward: CommodityForward,
  date: IsoDate,
  mayStandIn = false,
): Figure {
  return forward.currency === 'BRL'
    ? ONE_REAL
    : ptaxOn(context, forward.currency, requiredQuoteDate(context, forward, 'fx', date), mayStandIn);
}

/** A scenario's price, which replaces every quote from `today` on. It is in the currency of the forward price. */
interface Supposition {
  today: IsoDate;
  price: Figure;
}

/** Where an average reads its quotes. `price` and `rate` take an observation's date, and `ptax` the quote's own. */
type Quotes = Record<'price' | 'rate' | 'ptax', (date: IsoDate) => Figure>;

const publishedQuotes = (context: Context, forward: CommodityForward): Quotes => ({
  price: (date) =>
    quoteOn(context, forward.underlying, requiredQuoteDate(context, forward, 'price', date), true),
  rate: (date) => exchangeRateFor(context, forward, date, true),
  ptax: (date) => ptaxOn(context, forward.currency, date, true),
});

interface Averaging {
  supposition?: Supposition;
  quotes?: Quotes;
  /** They replace the registered weights, and an observation with nothing left of its parcel is not read. */
  weights?: Parcels;
}

/** The average price of an Asian forward (§2.6). It is in reais when the forward price is. */
export function averagePrice(
  context: Context,
  forward: CommodityForward,
  { type, observations, fxDates }: Average,
  { supposition, quotes = publishedQuotes(context, forward), weights: parcels }: Averaging = {},
): Figure {
  const { trace } = context;
  const mean = (terms: Figure[], label: string, weights?: Figure[]): Figure =>
    trace.apply(rules.meanPrice, meanOperands(trace, rules.meanPrice.source, terms, weights), () => ({
      label,
      interpretation:
        weights && !parcels && forward.anticipations.length > 0 ? INTERPRETATIONS.weights : undefined,
    }));
  const priceDay = (date: IsoDate): IsoDate => quoteDate(context.calendar, forward, 'price', date) ?? date;
  if (supposition && type === 'mean-x-mean') {
    const days = [...observations.map(({ date }) => priceDay(date)), ...(fxDates ?? [])];
    if (days.every((day) => day >= supposition.today)) return supposition.price;
    throw ruleViolation(
      'maturityScenario.parity',
      'A média × média já tem cotações apuradas, e um preço em reais não basta para projetar as suas duas médias.',
    );
  }
  const observed = observations
    .filter(({ date }) => parcels?.get(date)?.sign !== 0)
    .map(({ date, quantity, notional }) => {
      const q =
        parcels?.get(date) ?? trace.term(`Quantidade de ${formatDate(date)}`, quantity ?? notional ?? 0);
      if (supposition && priceDay(date) >= supposition.today)
        return { PA: supposition.price, rate: () => ONE_REAL, q };
      return { PA: quotes.price(date), rate: () => quotes.rate(date), q };
    });
  const { label } = rules.meanPrice;

  if (type === 'mean-x-mean') {
    const rates = fxDates?.map(quotes.ptax) ?? observed.map(({ rate }) => rate());
    return trace.apply(rules.meanTimesMean, {
      PA_medio: mean(
        observed.map(({ PA }) => PA),
        'Preço médio da mercadoria',
      ),
      C_medio: mean(rates, 'Cotação média da moeda'),
    });
  }
  if (type === 'simple')
    return mean(
      observed.map(({ PA, rate }) =>
        forward.forwardInBrl ? trace.apply(rules.convertedPrice, { PA, C: rate() }) : PA,
      ),
      label,
    );
  const products = observed.map(({ PA, rate, q }) =>
    forward.forwardInBrl
      ? trace.apply(rules.weightedPriceInReais, { PA, C: rate(), q })
      : trace.apply(rules.weightedPrice, { PA, q }),
  );
  const weights = observed.map(({ q }) => q);
  if (!parcels) warnOfWeights(trace, weights, forward.quantity, 'a quantidade');
  return mean(products, label, weights);
}

/** The registered price, corrected by the last index number out on `date` if the contract says so (§2.7). */
export function registeredPrice(
  context: Context,
  { forwardPrice, priceAdjustment, tradeDate }: CommodityForward,
  date: IsoDate,
): Figure {
  const { trace } = context;
  const PO = trace.term('Preço a termo', forwardPrice);
  if (!priceAdjustment) return PO;
  const { index, percent, initialIndex, initialDate = tradeDate, fixingDate = date } = priceAdjustment;
  const lastOut = (day: IsoDate): IsoMonth =>
    addMonths(day, isReleased(context, index, addMonths(day, -1), day) ? -1 : -2);
  const until = earlier(date, fixingDate);
  const final = lastOut(until);
  const numbers = initialIndex
    ? {
        newer: indexNumber(context, index, final, until),
        older: trace.term('Cotação inicial do indexador', initialIndex),
      }
    : indexPair(context, index, final, lastOut(initialDate), until);
  return trace.apply(rules.adjustedPrice, {
    PO,
    NI_fin: numbers.newer,
    NI_ini: numbers.older,
    p: trace.term('Percentual do indexador', percent),
  });
}
