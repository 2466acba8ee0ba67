import fc from 'fast-check';
import { dayAfter, decimalBetween } from '../../../testing/arbitraries.ts';
import { average, flowForward, fx, requestFor, soy, tarf } from './forwards.ts';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const merged = (...parts) => fc.tuple(...parts).map((drawn) => Object.assign({}, ...drawn));

const side = fc.constantFrom('buyer', 'seller');
const rate = decimalBetween(4.7, 5.4, 8);
const notional = decimalBetween(1000, 9e6, 2);
const day = dayAfter('2023-03-01', 0, 124);
const DAYS = ['03-31', '04-28', '05-31'];

const discount = fc.oneof(
  fc.record({ discountRate: decimalBetween(-2, 30, 4) }),
  fc.record({ discountFactor: decimalBetween(0.98, 1.2, 8) }),
);

/** In order, and each of less than what is left. */
const historyOf = (pricing) =>
  fc
    .array(merged(fc.record({ date: day, percent: decimalBetween(1, 80, 3), ...pricing }), discount), {
      maxLength: 3,
    })
    .map((entries) => entries.toSorted((a, b) => a.date.localeCompare(b.date)));

const charges = fc.record({
  commission: maybe(decimalBetween(0.01, 1, 2)),
  premium: maybe(
    fc.record({ amount: notional, payer: side, date: day, currency: fc.constantFrom('BRL', 'USD') }),
  ),
});

/** Pairs whose parity is near 5: the made-up pound buys that many euros. */
const pair = fc.oneof(
  fc.record({ notional, anticipations: historyOf({ parity: rate }) }),
  merged(
    fc.constantFrom(
      { source: 'sisbacen' },
      { source: 'reuters', paritySeries: 'vendor' },
      { source: 'sisbacen-feeder', crossRate: { baseSeries: 'vendor', quoteSeries: 'euro' } },
    ),
    fc.constant({ baseCurrency: 'GBP', quoteCurrency: 'EUR' }),
    fc.record({ notional, anticipations: historyOf({ parity: rate, quoteToBrl: rate }) }),
  ),
);

const currencyForwards = merged(
  pair,
  fc.record({
    forwardRate: rate,
    cap: maybe(decimalBetween(5, 5.2, 4)),
    floor: maybe(decimalBetween(4.8, 5, 4)),
    rateShifts: maybe(fc.tuple(fc.record({ date: day, forwardRate: rate }))),
    average: fc.constantFrom(
      undefined,
      average('simple', DAYS),
      average('weighted', DAYS, { notional: ['1.01', '20', '300'] }),
    ),
  }),
).map(fx);

const price = decimalBetween(-5, 80, 4);
const adjustments = [
  {},
  { dailyAdjustment: true },
  { adjustmentDates: ['2023-04-03', '2023-05-02'] },
  { priceAdjustment: { index: 'ipca', percent: '87.5' } },
  { average: average('simple', DAYS) },
  { average: average('weighted', DAYS, { quantity: [1, 20, 300] }) },
];
const lag = fc.integer({ min: 1, max: 45 });

const commodityForwards = merged(
  fc.record({
    quantity: fc.integer({ min: 5000, max: 1e6 }),
    forwardPrice: decimalBetween(1, 80, 4),
    priceLag: lag,
    fxLag: lag,
  }),
  fc.oneof(
    merged(fc.constantFrom(...adjustments), fc.record({ anticipations: historyOf({ price, fxRate: rate }) })),
    merged(
      fc.constantFrom(...adjustments, { average: average('mean-x-mean', DAYS) }),
      fc.record({ forwardInBrl: fc.constant(true), anticipations: historyOf({ price }) }),
    ),
  ),
).map(soy);

const flowTerms = merged(pair, fc.record({ forwardRate: rate }));
const leverage = maybe(fc.record({ side, factor: decimalBetween(1, 3, 8) }));
const capOf = (type) => fc.record({ amount: decimalBetween(1, 3e5, 2), type });
const anyCap = maybe(capOf(fc.constantFrom('exact', 'inclusive')));

// Reaching a cap ends the contract, so only an anticipation before the first flow is sure to find it open.
const tarfsWith = (cap) =>
  merged(flowTerms, fc.record({ leverage, buyerCap: cap, sellerCap: cap })).map((terms) =>
    tarf({ ...terms, anticipations: terms.anticipations.filter(({ date }) => date <= '2023-04-03') }),
  );

// Made-up quotes for the days and series that market.ts lacks.
const assume = fc.record({
  'ptax-usd': decimalBetween(4.7, 5.4, 4),
  'ptax-eur': decimalBetween(5.2, 5.6, 4),
  'ptax-gbp': decimalBetween(25, 29, 4),
  vendor: rate,
  euro: decimalBetween(0.95, 1.05, 8),
  soy: price,
  ipca: decimalBetween(-0.3, 1.2, 2),
});

const requestsOf = (forwards, date) =>
  fc
    .tuple(merged(forwards, charges, fc.record({ side })), date, assume)
    .map(([terms, on, assumed]) => requestFor(terms, { date: on, market: { assume: assumed } }));

const maturity = fc.constant('2023-07-03');

/** Valid requests for the four products, which need no store. */
export const forwardRequests = requestsOf(
  fc.oneof(
    currencyForwards,
    commodityForwards,
    flowTerms.map((terms) => flowForward(terms)),
    tarfsWith(anyCap),
  ),
  fc.oneof(day, maturity),
);

export const exactTarfRequests = requestsOf(tarfsWith(capOf(fc.constant('exact'))), maturity);
