import { describe, expect, test } from 'vitest';
import { IN_REAIS, refusalFor, settlementsOf, soy, valuesOf } from './testing/forwards.ts';
import { quotes } from './testing/market.ts';

// The figures are those of testing/worked-commodity.py. The quotes and index numbers are made up.
const PERIODIC = { adjustmentDates: ['2023-04-03', '2023-05-02'] };
const DAILY = { tradeDate: '2023-06-28', dailyAdjustment: true };
const FIXED = { fixingDates: [{ date: '2023-07-03', price: '2023-05-31', fx: '2023-04-28' }] };

test.each([
  ['final, at D-1', {}, ['27371.71']],
  ['final, the price at D-2 and the dollar at D-3', { priceLag: 2, fxLag: 3 }, ['11390.17']],
  ['final, at D-45', { priceLag: 45, fxLag: 45 }, ['-1021.75']],
  ['final, on fixing dates', { ...FIXED, priceLag: undefined, fxLag: undefined }, ['-29637.67']],
  ['final, on fixing dates in place of its lags', FIXED, ['-29637.67']],
  ['final, quoted in reais', { currency: 'BRL', fxLag: undefined }, ['5679.72']],
  ['final, struck in reais', IN_REAIS, ['7197.76']],
  ['periodic', PERIODIC, ['17053.95', '-13847.44', '24539.40']],
  ['periodic, struck in reais', { ...PERIODIC, ...IN_REAIS }, ['13729.32', '-19256.21', '12724.65']],
  ['daily', DAILY, ['4373.09', '7020.11', '16068.55']],
  ['daily, struck in reais', { ...DAILY, ...IN_REAIS }, ['-13407.63', '7157.47', '13447.92']],
])('adjustment: %s', (_, terms, settlements) => {
  expect(settlementsOf(soy(terms))).toEqual(settlements);
  expect(valuesOf(soy(terms)).settlement).toBe(settlements.at(-1));
});

test('outside an average, no earlier price stands in for a missing one', () => {
  expect(refusalFor(soy(), { series: { soy: quotes('06-29 14.8331  07-03 15') } })).toMatchObject({
    code: 'missing-market-data',
    missing: { series: 'soy', dates: ['2023-06-30'] },
  });
});

describe('the balance', () => {
  test.each([
    ['against the forward price', {}, '2023-06-01', '-30201.89'],
    ['against a price in reais', IN_REAIS, '2023-06-01', '-32526.66'],
    ['against the last adjustment', PERIODIC, '2023-06-01', '-33196.82'],
    ['before the day’s adjustment settles', PERIODIC, '2023-05-02', '-13847.44'],
  ])('is %s', (_, terms, date, balance) => expect(valuesOf(soy(terms), { date }).balance).toBe(balance));

  test.each(['priceLag', 'fxLag'])('is left out when a fixing date replaces %s', (lag) => {
    expect(valuesOf(soy({ ...FIXED, [lag]: undefined }), { date: '2023-06-01' })).toEqual({
      remainingQuantity: '4507',
    });
  });
});

describe('the IPCA adjustment', () => {
  const series = { ipca: quotes('01 6508.40  02 6563.07  03 6609.67  04 6649.99  05 6665.28  06 6659.95') };
  const market = {
    releaseDates: { ipca: quotes('02 2023-03-10  04 2023-05-12  05 2023-06-07  06 2023-07-11') },
  };
  const adjusted = (terms) => soy({ currency: 'BRL', priceAdjustment: { index: 'ipca', ...terms } });

  test.each([
    ['from the number out at the trade to that out at maturity', {}, '4124.82'],
    ['by a percentage of the change', { percent: '87.5' }, '4319.18'],
    ['from a typed number', { initialIndex: '6500' }, '4039.44'],
    ['up to a fixing date', { fixingDate: '2023-05-11' }, '4675.99'],
  ])('runs %s', (_, terms, settlement) => {
    expect(valuesOf(adjusted(terms), { series, market }).settlement).toBe(settlement);
  });

  test('reaches the balance', () => {
    expect(valuesOf(adjusted(), { series, market, date: '2023-06-01' }).balance).toBe('-7330.05');
  });
});
