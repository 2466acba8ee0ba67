import { describe, expect, test } from 'vitest';
import { average, EUR_USD, flowForward, fx, IN_REAIS, refusalFor, soy, tarf } from './testing/forwards.ts';

const [BEFORE, AFTER] = ['2023-02-28', '2023-07-04'];
const NINE_PLACES = '5.123456789';
const DAYS = ['04-03', '05-02'];

function refuses(title, build, rows) {
  describe(title, () => {
    test.each(rows)('refuses %s', (_, terms, field, columns) => {
      expect(refusalFor(build(terms, columns))).toMatchObject({
        code: 'rule-violation',
        field: `instrument.${field}`,
      });
    });
  });
}

const premium = (terms) => ({ premium: { amount: '10', payer: 'buyer', date: '2023-04-03', ...terms } });

refuses('any forward', fx, [
  ['a maturity on the trade date', { maturityDate: '2023-03-01' }, 'maturityDate'],
  ['a premium before the trade', premium({ date: BEFORE }), 'premium.date'],
  [
    'a premium fixed after it is due',
    premium({ currency: 'USD', fixingDate: '2023-04-04' }),
    'premium.fixingDate',
  ],
  ['a commission with three places', { commission: '0.125' }, 'commission'],
]);

const cross = (source, crossRate, terms) => ({
  baseCurrency: 'EUR',
  quoteCurrency: 'JPY',
  source,
  crossRate: { baseSeries: 'EUR', quoteSeries: 'JPY', ...crossRate },
  ...terms,
});
const inReais = { quoteCurrency: 'BRL' };

refuses('the source', fx, [
  ['the same currency twice', { quoteCurrency: 'USD' }, 'quoteCurrency'],
  ['Spot without the dollar', { baseCurrency: 'EUR', source: 'spot', paritySeries: 'EUR' }, 'source'],
  ['a cross rate under Sisbacen', cross('sisbacen'), 'crossRate'],
  ['a cross rate under Spot', cross('spot', {}, { baseCurrency: 'USD' }), 'crossRate'],
  ['Sisbacen/Feeder without one', { source: 'sisbacen-feeder' }, 'crossRate'],
  ['Bloomberg/Sisbacen without one', { source: 'bloomberg-sisbacen' }, 'crossRate'],
  ['a cross rate with the dollar', cross('feeder', {}, { quoteCurrency: 'USD' }), 'crossRate'],
  ['a cross rate of the real', cross('sisbacen-feeder', {}, { baseCurrency: 'BRL' }), 'baseCurrency'],
  ['a vendor without its series', { source: 'reuters' }, 'paritySeries'],
  ['a series that Sisbacen would not read', { paritySeries: 'dollar' }, 'paritySeries'],
  ['Feeder with no rate in reais', { ...EUR_USD, source: 'feeder', paritySeries: 'EUR' }, 'quoteSeries'],
  [
    'a rate in reais for the real',
    { source: 'feeder', paritySeries: 'dollar', quoteSeries: 'real' },
    'quoteSeries',
  ],
  [
    'a cross with half its series',
    cross('sisbacen-feeder', { quoteSeries: undefined }),
    'crossRate.quoteSeries',
  ],
  ['a cross series for the real', cross('sisbacen-feeder', {}, inReais), 'crossRate.quoteSeries'],
  [
    'the real as type B',
    cross('sisbacen-feeder', { quoteSeries: undefined, quoteType: 'B' }, inReais),
    'crossRate.quoteType',
  ],
  ['Feeder’s cross without its dollar', cross('feeder'), 'crossRate.dollarSeries'],
  [
    'a dollar in place of the PTAX',
    cross('sisbacen-feeder', { dollarSeries: 'dollar' }),
    'crossRate.dollarSeries',
  ],
]);

const starting = (start, terms) => ({
  forwardRate: undefined,
  forwardStart: { date: '2023-03-31', type: 'value', value: '0.1', ...start },
  ...terms,
});
const shifts = (...dates) => ({ rateShifts: dates.map((date) => ({ date, forwardRate: '5.4' })) });

refuses('a currency forward', fx, [
  ['a notional with three places', { notional: '1000.001' }, 'notional'],
  ['a rate with nine', { forwardRate: NINE_PLACES }, 'forwardRate'],
  ['no rate', { forwardRate: undefined }, 'forwardRate'],
  ['a rate in a termo de termo', starting({}, { forwardRate: '5.3' }), 'forwardRate'],
  ['a rate set after maturity', starting({ date: AFTER }), 'forwardStart.date'],
  ['a negotiated value with nine places', starting({ value: NINE_PLACES }), 'forwardStart.value'],
  ['a percentage below −100', starting({ type: 'percent', value: '-100.1' }), 'forwardStart.value'],
  ['a value that leaves a negative rate', starting({ value: '-6' }), 'forwardStart.value'],
  ['a termo de termo in reais', starting({}, { forwardInBrl: true }), 'forwardInBrl'],
  ['a shift on the day the rate is set', starting({}, shifts('2023-03-31')), 'rateShifts.0.date'],
  ['a shift after maturity', shifts(AFTER), 'rateShifts.0.date'],
  ['shifts out of order', shifts('2023-05-02', '2023-04-03'), 'rateShifts.1.date'],
  [
    'a shift with nine places',
    { rateShifts: [{ date: '2023-05-02', forwardRate: NINE_PLACES }] },
    'rateShifts.0.forwardRate',
  ],
  ['a fixing after maturity', { fixingDate: AFTER }, 'fixingDate'],
  ['a conversion after maturity', { ...EUR_USD, fxFixingDate: AFTER }, 'fxFixingDate'],
  ['a cross after maturity', cross('sisbacen-feeder', { fixingDate: AFTER }), 'crossRate.fixingDate'],
  ['a floor above the cap', { cap: '5.2', floor: '5.21' }, 'floor'],
  ['a cap of seven digits', { cap: '1000000' }, 'cap'],
  ['a floor with nine places', { floor: NINE_PLACES }, 'floor'],
  ['an observation twice', { average: average('simple', ['04-03', '04-03']) }, 'average.observations.1.date'],
  ['an observation after maturity', { average: average('simple', ['07-04']) }, 'average.observations.0.date'],
  [
    'a missing weight',
    { average: average('weighted', DAYS, { notional: ['1'] }) },
    'average.observations.1.notional',
  ],
  [
    'a weight with three places',
    { average: average('weighted', ['04-03'], { notional: ['1.001'] }) },
    'average.observations.0.notional',
  ],
]);

const fixing = (terms) => ({ fixingDates: [{ date: '2023-07-03', ...terms }] });
const ipca = (terms) => ({ priceAdjustment: { index: 'ipca', ...terms } });
const simple = average('simple', DAYS);

refuses('a commodity forward', soy, [
  ['a price with nine places', { forwardPrice: NINE_PLACES }, 'forwardPrice'],
  ['D-0', { priceLag: 0 }, 'priceLag'],
  ['D-46', { fxLag: 46 }, 'fxLag'],
  ['a fixing for no event', fixing({ date: '2023-05-02' }), 'fixingDates.0.date'],
  [
    'two fixings for one event',
    { fixingDates: [{ date: '2023-07-03' }, { date: '2023-07-03' }] },
    'fixingDates.1.date',
  ],
  ['a price fixed after its event', fixing({ price: AFTER }), 'fixingDates.0.price'],
  ['a dollar fixed after its event', fixing({ fx: AFTER }), 'fixingDates.0.fx'],
  [
    'a dollar later than the price that it converts',
    {
      ...IN_REAIS,
      average: simple,
      ...fixing({ date: '2023-04-03', price: '2023-03-30', fx: '2023-03-31' }),
    },
    'fixingDates.0.fx',
  ],
  ['an adjustment after maturity', { adjustmentDates: [AFTER] }, 'adjustmentDates.0'],
  ['an adjustment twice', { adjustmentDates: ['2023-04-03', '2023-04-03'] }, 'adjustmentDates.1'],
  [
    'dates for a daily adjustment',
    { dailyAdjustment: true, adjustmentDates: ['2023-04-03'] },
    'adjustmentDates',
  ],
  ['an average with adjustments', { dailyAdjustment: true, average: simple }, 'average'],
  ['the IPCA with adjustments', { adjustmentDates: ['2023-04-03'], ...ipca() }, 'priceAdjustment'],
  ['the IPCA fixed after maturity', ipca({ fixingDate: AFTER }), 'priceAdjustment.fixingDate'],
  ['the IPCA fixed before it starts', ipca({ fixingDate: BEFORE }), 'priceAdjustment.fixingDate'],
  ['the IPCA from after the trade', ipca({ initialDate: '2023-03-02' }), 'priceAdjustment.initialDate'],
  ['an observation twice', { average: average('simple', ['04-03', '04-03']) }, 'average.observations.1.date'],
  ['an observation after maturity', { average: average('simple', ['07-04']) }, 'average.observations.0.date'],
  [
    'a missing weight',
    { average: average('weighted', DAYS, { quantity: [1] }) },
    'average.observations.1.quantity',
  ],
  ['média × média in dollars', { average: average('mean-x-mean', DAYS) }, 'average.type'],
  [
    'the dollar’s own days in a simple average',
    { average: { ...simple, fxDates: ['2023-04-03'] } },
    'average.fxDates',
  ],
  [
    'a dollar’s day after maturity',
    { ...IN_REAIS, average: { ...average('mean-x-mean', DAYS), fxDates: [AFTER] } },
    'average.fxDates.0',
  ],
]);

const cap = { amount: '20000', type: 'exact' };

refuses('a termo com fluxo', flowForward, [
  ['percentages that do not add up', {}, 'flows', { percent: ['33.33333', '33.33333', '33.33333'] }],
  ['values that do not add up', {}, 'flows', { percent: [], amount: ['1', '2', '1234564.88'] }],
  [
    'percentages mixed with values',
    {},
    'flows',
    { percent: ['50', '50'], amount: [undefined, undefined, '1'] },
  ],
  ['a flow with both', {}, 'flows.0.percent', { amount: ['1'] }],
  ['a percentage with six places', {}, 'flows.0.percent', { percent: ['0.000001', '49.999999', '50'] }],
  ['a value with three', {}, 'flows.0.amount', { percent: [], amount: ['1.001', '1.999', '1234564.89'] }],
  ['a rate with nine', {}, 'flows.0.forwardRate', { forwardRate: [NINE_PLACES] }],
  ['flows out of order', {}, 'flows.1.date', { date: ['2023-05-03', '2023-05-02', '2023-07-03'] }],
  ['a flow before the trade', { tradeDate: '2023-04-04' }, 'flows.0.date'],
  ['a fixing after its flow', {}, 'flows.0.fixingDate', { fixingDate: ['2023-04-04', BEFORE, BEFORE] }],
  ['no flow at maturity', { maturityDate: AFTER }, 'flows'],
  [
    'one fixing for every cross',
    cross('sisbacen-feeder', { fixingDate: '2023-03-31' }),
    'crossRate.fixingDate',
  ],
  ['leverage', { leverage: { side: 'buyer', factor: '2' } }, 'leverage'],
  ['a cap', { sellerCap: cap }, 'sellerCap'],
]);

refuses('a TARF', tarf, [
  ['a factor on no side', {}, 'flows.0.leverage', { leverage: ['2'] }],
  [
    'a flow with no factor',
    { leverage: { side: 'buyer' } },
    'flows.3.leverage',
    { leverage: ['2', '2', '2'] },
  ],
  ['a flow with two', { leverage: { side: 'buyer', factor: '2' } }, 'flows.0.leverage', { leverage: ['3'] }],
  ['a factor with nine places', { leverage: { side: 'buyer', factor: NINE_PLACES } }, 'leverage.factor'],
  ['a cap with three', { buyerCap: { ...cap, amount: '1.001' } }, 'buyerCap.amount'],
]);

test.each([
  ['a notional of zero', fx({ notional: '0' }), 'notional'],
  ['a fraction of a unit', soy({ quantity: 1.5 }), 'quantity'],
  ['a settlement with no fixing date', fx({ fixingDate: undefined }), 'fixingDate'],
  ['an adjustment with no day for its price', soy({ priceLag: undefined }), 'priceLag'],
  ['an adjustment with no day for its dollar', soy({ fxLag: undefined }), 'fxLag'],
])('%s is invalid input', (_, terms, field) => {
  expect(refusalFor(terms)).toMatchObject({ code: 'invalid-input', field: `instrument.${field}` });
});

test.each([fx(), soy(), flowForward(), tarf()])('a $product names its missing quote', (terms) => {
  expect(refusalFor(terms, { series: { 'ptax-usd': {} } })).toMatchObject({
    code: 'missing-market-data',
    field: 'market.series.ptax-usd',
  });
});
