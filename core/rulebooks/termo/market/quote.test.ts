// The expected figures are those of testing/worked-market.py.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculate } from '../../../engine/calculate.ts';
import { quoteAnticipation } from '../../../engine/desk.ts';
import { EMPTY_MARKET } from '../../../market/market.ts';
import { allSteps, answerTo, refusalOf } from '../../../testing/requests.ts';
import { forwardRequests } from '../testing/arbitraries.ts';
import { FLOWS, MARKET, NDF, onTheDay, SOY } from '../testing/curves.ts';

const WHOLE = { percent: '100' };
const quoting = (instrument, anticipation = WHOLE, asked = {}) =>
  onTheDay(instrument, { fromCurves: true, anticipation, ...asked });
const quoted = (...given) => answerTo(quoting(...given)).values;

test.each([
  ['a forward', NDF, '42833.00'],
  ['a commodity', SOY, '24373.03'],
  ['flows', FLOWS, '76113.00'],
  ['a TARF', { ...FLOWS, product: 'TARF', buyerCap: { amount: '50000', type: 'exact' } }, '49110.93'],
])(
  'the curves fill the antecipação of %s, which then needs them no more',
  (_name, instrument, settlement) => {
    const { result, agreed } = quoteAnticipation(quoting(instrument), EMPTY_MARKET);
    expect(result.values).toMatchObject({ settlement, marketSettlement: settlement, margin: '0.00' });
    expect(allSteps(result.steps).map(({ rule }) => rule)).toContain('termo.curvePre');
    expect(answerTo({ ...agreed, market: undefined }).values.settlement).toBe(settlement);
  },
);

test.each([
  [{ value: '5', unit: 'points' }, '47711.00', '4878.00'],
  [{ value: '50', unit: 'pips' }, '47711.00', '4878.00'],
  [{ value: '10', unit: 'basis-points' }, '47851.00', '5018.00'],
])('a spread of %j is the margin', (spread, settlement, margin) => {
  expect(quoted(NDF, WHOLE, { spread })).toMatchObject({ settlement, marketSettlement: '42833.00', margin });
});

test("a spread is in the seller's favour too", () => {
  const { agreed } = quoteAnticipation(
    quoting({ ...NDF, side: 'seller' }, WHOLE, { spread: { value: '5', unit: 'points' } }),
    EMPTY_MARKET,
  );
  expect(agreed.anticipation.parity).toBe('5.13890730');
});

test('a spread cannot take the parity below zero', () => {
  const spread = { value: '-6000', unit: 'points' };
  expect(refusalOf(quoting(NDF, WHOLE, { spread })).field).toBe('anticipation.parity');
});

test('a typed rate replaces the curve, even one that is missing', () => {
  const typed = { ...WHOLE, parity: '5.1489073' };
  expect(quoted(NDF, typed)).toMatchObject({ settlement: '47711.00', margin: '4878.00' });
  const market = { ...MARKET, dollarCoupon: undefined };
  const values = quoted(NDF, typed, { market });
  expect([values.settlement, values.margin]).toEqual(['47711.00', undefined]);
  expect(refusalOf(quoting(NDF, WHOLE, { market })).code).toBe('missing-market-data');
});

test('only the flows listed are anticipated', () => {
  expect(quoted(FLOWS, { flows: [{ date: '2023-06-15', notional: '500000' }] }).settlement).toBe('45805.50');
  expect(refusalOf(quoting(FLOWS, { ...WHOLE, flows: [{ date: '2023-06-16' }] })).field).toBe(
    'anticipation.flows.0.date',
  );
});

test('of any contract, the market value is what a whole antecipação at the curves settles', () => {
  const far = (price) => [
    { date: '2023-01-03', price },
    { date: '2030-01-02', price: `${price}9` },
  ];
  let compared = 0;
  const property = fc.property(forwardRequests, ({ instrument, date, market }) => {
    const knots = (rate) =>
      far(rate)
        .map(({ date: day, price }) => ({ date: day, rate: price }))
        .concat({ date: '2029-01-02', rate });
    const curves = {
      ...market,
      diCurve: knots('12.5'),
      dollarCoupon: knots('5.5'),
      forwardCurves: { soy: far('14.1') },
      assume: { ...market?.assume, di: '13.65', 'ptax-usd': '5.1', soy: '14' },
    };
    const base = { rulebook: 'termo', instrument, date, market: curves };
    const [mark, quote] = [{ markToMarket: true }, { fromCurves: true, anticipation: WHOLE }].map((asked) =>
      calculate({ ...base, ...asked }, EMPTY_MARKET, { valuesOnly: true, explain: true }),
    );
    if (!mark.values || !quote.values) return;
    compared++;
    expect(mark.values.marketValue).toBe(quote.values.settlement);
  });
  fc.assert(property, { seed: 19, numRuns: 400 });
  expect(compared).toBeGreaterThan(100);
});

describe("a weighted average's parcel", () => {
  const observations = [
    { date: '2023-04-28', notional: '600000' },
    { date: '2023-05-31', notional: '400000' },
  ];
  const weighted = { ...NDF, average: { type: 'weighted', observations } };
  const parcel = { notional: '300000', parcelDate: '2023-05-31' };

  test('is quoted at its own fixing, up to what it has', () => {
    expect(quoted(weighted, parcel).settlement).toBe('9157.50');
    expect(quoted(weighted, { ...WHOLE, parcelDate: '2023-05-31' }).anticipatedNotional).toBe('400000.00');
    expect(refusalOf(quoting(weighted, { ...parcel, notional: '400000.01' })).message).toContain(
      'que é 400.000',
    );
  });

  test('weighs less at maturity', () => {
    const priced = { date: '2023-04-03', parity: '5', discountRate: '13' };
    const anticipations = [
      { ...priced, percent: '10' },
      { ...priced, ...parcel },
    ];
    const { values } = answerTo(onTheDay({ ...weighted, anticipations }, { date: '2023-06-15' }));
    expect(values).toMatchObject({ spot: '5.01022000', settlement: '-53868.00' });
  });

  test('of a commodity leaves the average when it is anticipated whole', () => {
    const average = {
      type: 'weighted',
      observations: [
        { date: '2023-04-28', quantity: 6000 },
        { date: '2023-05-31', quantity: 4000 },
      ],
    };
    const anticipations = [
      {
        date: '2023-04-03',
        ...WHOLE,
        parcelDate: '2023-05-31',
        price: '14',
        discountRate: '13',
        fxRate: '5',
      },
    ];
    const { values } = answerTo(onTheDay({ ...SOY, average, anticipations }, { date: '2023-06-01' }));
    // The price of 27 April, the business day before the other observation.
    expect(values).toMatchObject({ averagePrice: '14.26750000', remainingQuantity: '6000' });
  });

  test.each([
    [NDF, 'Só uma média ponderada'],
    [{ ...weighted, notional: '2000000' }, 'não somam o contrato'],
    [
      { ...NDF, average: { type: 'weighted', observations: [{ date: '2023-04-28', notional: '1000000' }] } },
      'não tem verificação',
    ],
  ])('must exist', (instrument, reason) => {
    expect(refusalOf(quoting(instrument, parcel))).toMatchObject({
      field: 'anticipation.parcelDate',
      message: expect.stringContaining(reason),
    });
  });
});
