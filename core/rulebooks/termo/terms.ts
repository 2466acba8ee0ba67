import { z } from 'zod';
import type { IsoDate } from '../../calendar/dates.ts';
import { seriesId } from '../../market/schema.ts';
import { codesOf } from '../../products/catalogue.ts';
import { date, decimal, listOf, positiveDecimal, quantity } from '../../schema/fields.ts';
import type { Figure } from '../../trace/figure.ts';

const side = z.enum(['buyer', 'seller']);
const currency = z.string().regex(/^[A-Z]{3}$/, 'Use o código de três letras maiúsculas da moeda, como USD.');
const currencyType = z.enum(['A', 'B']);

const discount = { discountRate: decimal.optional(), discountFactor: positiveDecimal.optional() };
const percent = positiveDecimal.optional();
const quoteToBrl = positiveDecimal.optional();

/** The observation of a weighted average whose parcel is anticipated. Without it, all shrink in proportion. */
const parcelDate = date.optional();

const currencyAnticipation = z.strictObject({
  notional: positiveDecimal.optional(),
  percent,
  parity: positiveDecimal,
  ...discount,
  quoteToBrl,
});

export const fxAnticipation = currencyAnticipation.extend({ parcelDate });

export const commodityAnticipation = z.strictObject({
  quantity: quantity.optional(),
  percent,
  price: decimal,
  ...discount,
  fxRate: positiveDecimal.optional(),
  parcelDate,
});

/** The top-level parity, percentage, discount and quote apply to each flow that does not state its own. */
export const flowAnticipation = currencyAnticipation.partial().extend({
  flows: listOf(currencyAnticipation.partial().extend({ date })).min(1).optional(),
  /** The sum that the parties agreed on to unwind a TARF, instead of a calculated one. */
  settlement: decimal.optional(),
});

/** The quotes supposed for all future fixings. An average still uses its real past observations. */
export const maturityScenario = z.strictObject({ parity: decimal, quoteToBrl });

/** The desk's spread over the curve's parity. A point is 0.001, a pip 0.0001, and a basis point 0.01% of the parity. */
export const spread = z.strictObject({ value: decimal, unit: z.enum(['points', 'pips', 'basis-points']) });

const forward = {
  side,
  tradeDate: date,
  maturityDate: date,
  premium: z
    .strictObject({
      amount: positiveDecimal,
      payer: side,
      date,
      currency: currency.default('BRL'),
      fixingDate: date.optional(),
    })
    .optional(),
  commission: positiveDecimal.optional(),
};

const currencyPair = {
  ...forward,
  baseCurrency: currency,
  quoteCurrency: currency,
  notional: positiveDecimal,
  source: z
    .enum(['sisbacen', 'sisbacen-feeder', 'feeder', 'spot', 'bloomberg', 'bloomberg-sisbacen', 'reuters'])
    .default('sisbacen'),
  /** The user's series of the base currency in the quoted one. */
  paritySeries: seriesId.optional(),
  /** The user's series of the quoted currency in reais. */
  quoteSeries: seriesId.optional(),
  /** The user's series of each currency against the dollar, and of the dollar in reais. */
  crossRate: z
    .strictObject({
      baseSeries: seriesId,
      quoteSeries: seriesId.optional(),
      dollarSeries: seriesId.optional(),
      baseType: currencyType.optional(),
      quoteType: currencyType.optional(),
      fixingDate: date.optional(),
    })
    .optional(),
};

const fxForward = z.strictObject({
  product: z.literal(codesOf('currency-forward')),
  ...currencyPair,
  forwardRate: positiveDecimal.optional(),
  /** Termo de termo: the forward rate is set later, from that day's parity. */
  forwardStart: z.strictObject({ date, type: z.enum(['value', 'percent']), value: decimal }).optional(),
  rateShifts: listOf(z.strictObject({ date, forwardRate: positiveDecimal })).optional(),
  forwardInBrl: z.boolean().default(false),
  fixingDate: date.optional(),
  fxFixingDate: date.optional(),
  cap: positiveDecimal.optional(),
  floor: positiveDecimal.optional(),
  average: z
    .strictObject({
      type: z.enum(['simple', 'weighted']),
      observations: listOf(z.strictObject({ date, notional: positiveDecimal.optional() })).min(1),
    })
    .optional(),
  anticipations: listOf(fxAnticipation.extend({ date })).default([]),
});

const commodityForward = z.strictObject({
  product: z.literal(codesOf('commodity-forward')),
  ...forward,
  underlying: seriesId,
  currency,
  quantity,
  forwardPrice: positiveDecimal,
  forwardInBrl: z.boolean().default(false),
  priceLag: z.int().optional(),
  fxLag: z.int().optional(),
  /** For an adjustment or observation `date`, the days of its quotes, in place of the lags. */
  fixingDates: listOf(z.strictObject({ date, price: date.optional(), fx: date.optional() })).optional(),
  adjustmentDates: listOf(date).optional(),
  dailyAdjustment: z.boolean().default(false),
  average: z
    .strictObject({
      type: z.enum(['simple', 'weighted', 'mean-x-mean']),
      observations: listOf(
        z.strictObject({ date, quantity: quantity.optional(), notional: positiveDecimal.optional() }),
      ).min(1),
      /** Média × média only: the days of the currency's quotes, which need not pair with the commodity's. */
      fxDates: listOf(date).min(1).optional(),
    })
    .optional(),
  priceAdjustment: z
    .strictObject({
      index: z.literal('ipca'),
      percent: positiveDecimal.default('100'),
      initialIndex: positiveDecimal.optional(),
      initialDate: date.optional(),
      fixingDate: date.optional(),
    })
    .optional(),
  anticipations: listOf(commodityAnticipation.extend({ date })).default([]),
});

const cap = z.strictObject({ amount: positiveDecimal, type: z.enum(['exact', 'inclusive']) }).optional();

const flowForward = z.strictObject({
  product: z.enum(codesOf('flow-forward', 'tarf')),
  ...currencyPair,
  forwardRate: positiveDecimal,
  flows: listOf(
    z.strictObject({
      date,
      fixingDate: date,
      percent,
      amount: positiveDecimal.optional(),
      forwardRate: positiveDecimal.optional(),
      leverage: positiveDecimal.optional(),
    }),
  ).min(1),
  /** `side` is the side whose payments are leveraged. Without `factor`, each flow states its own. */
  leverage: z.strictObject({ side, factor: positiveDecimal.optional() }).optional(),
  buyerCap: cap,
  sellerCap: cap,
  anticipations: listOf(flowAnticipation.extend({ date })).default([]),
});

export const instrument = z.discriminatedUnion('product', [fxForward, commodityForward, flowForward]);

export type Forward = z.output<typeof instrument>;
export type FxForward = z.output<typeof fxForward>;
export type CommodityForward = z.output<typeof commodityForward>;
export type FlowForward = z.output<typeof flowForward>;
export type CurrencyForward = FxForward | FlowForward;
export type Side = Forward['side'];
export type Discount = Pick<z.output<typeof fxAnticipation>, keyof typeof discount>;
export type MaturityScenario = z.output<typeof maturityScenario>;
export type Spread = z.output<typeof spread>;
export type RateName = 'parity' | 'discountRate' | 'quoteToBrl';
export type Rates = Partial<Record<RateName, Figure>>;

export interface Derived {
  /** For each maturity, the rates that came from the curves, with the steps that made them. The others were typed. */
  derived?: ReadonlyMap<IsoDate, Rates>;
}

export type AnticipationOf<Kind extends Forward> = Kind['anticipations'][number] & Derived;
export type Anticipation =
  | (z.input<typeof flowAnticipation> & { parcelDate?: IsoDate })
  | Partial<z.input<typeof commodityAnticipation>>;

/** What a request asks of a forward on its date, besides its values. */
export interface Question<Kind extends Forward> {
  anticipation?: AnticipationOf<Kind>;
  scenario?: MaturityScenario;
}
