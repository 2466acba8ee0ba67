import { describe, expect, test } from 'vitest';
import { EUR_USD, flowForward, fx, IN_REAIS, settlementsOf, soy, valuesOf } from './testing/forwards.ts';

// The figures are those of testing/worked-anticipation.py. The quotes are made up.
const date = '2023-04-10';
const byRate = { discountRate: '13.65' };
const byFactor = { discountFactor: '1.0287' };

describe('a currency forward', () => {
  const parity = '5.12345678';

  test.each([
    ['all', {}, { percent: '100', parity, ...byRate }, '-211735.80', '0.00'],
    ['a percentage', {}, { percent: '37.5', parity, ...byRate }, '-79400.92', '771604.94'],
    ['an amount, by factor', {}, { notional: '200000', parity, ...byFactor }, '-34323.40', '1034567.89'],
    [
      'all, whatever its floor',
      { floor: '5.2' },
      { percent: '100', parity, ...byRate },
      '-211735.80',
      '0.00',
    ],
    [
      'all of a parity',
      EUR_USD,
      { notional: '1234567.89', parity: '1.11234567', quoteToBrl: '5.0812', ...byRate },
      '258060.15',
      '0.00',
    ],
  ])('anticipates %s', (_, terms, anticipation, settlement, remainingNotional) => {
    expect(valuesOf(fx(terms), { date, anticipation })).toMatchObject({ settlement, remainingNotional });
  });

  const first = { date, notional: '200000', parity, ...byFactor };
  const history = fx({
    anticipations: [
      first,
      { date: '2023-05-15', notional: '500000.55', parity: '4.95', discountRate: '13.2' },
    ],
  });
  const rest = { percent: '100', parity: '4.9', discountRate: '13' };

  test('settles what its history leaves', () => {
    const remainingOn = (day) => valuesOf(history, { date: `2023-${day}` }).remainingNotional;
    expect(['04-09', '04-10', '05-15'].map(remainingOn)).toEqual(['1234567.89', '1034567.89', '534567.34']);
    expect(settlementsOf(history)).toEqual(['-34323.40', '-172096.68', '-257019.97']);
    expect(valuesOf(history, { date: '2023-06-15', anticipation: rest }).settlement).toBe('-212585.67');
  });

  test('has no settlement at maturity once nothing is left', () => {
    const anticipations = [...history.anticipations, { date: '2023-06-15', ...rest }];
    expect(settlementsOf(fx({ anticipations }))).toEqual(['-34323.40', '-172096.68', '-212585.67']);
  });

  test('lists an anticipation recorded on the day of a simulated one', () => {
    expect(settlementsOf(fx({ anticipations: [first] }), { date, anticipation: rest })).toEqual([
      '-34323.40',
    ]);
  });
});

describe('a commodity forward', () => {
  const inDollars = { price: '14.91', fxRate: '5.0812' };
  const part = { quantity: 1500, ...inDollars, ...byFactor };

  test.each([
    ['all, by rate', {}, { percent: '100', ...inDollars, ...byRate }, '13288.53', '0'],
    ['a part, by factor', {}, part, '4425.48', '3007'],
    [
      'a part of one struck in reais',
      IN_REAIS,
      { quantity: 1500, price: '75.7612', ...byRate },
      '3365.13',
      '3007',
    ],
  ])('anticipates %s', (_, terms, anticipation, settlement, remainingQuantity) => {
    expect(valuesOf(soy(terms), { date, anticipation })).toMatchObject({ settlement, remainingQuantity });
  });

  test('settles the rest against the same price', () => {
    const anticipations = [{ date, ...part }];
    expect(settlementsOf(soy({ anticipations }))).toEqual(['4425.48', '18261.97']);
    expect(settlementsOf(soy({ anticipations, adjustmentDates: ['2023-04-03', '2023-05-02'] }))).toEqual([
      '17053.95',
      '-1092.85',
      '-9238.79',
      '16372.30',
    ]);
  });
});

describe('a recorded anticipation keeps its amount once 20 November is a holiday', () => {
  const maturityDate = '2024-12-02';
  const flows = [{ date: maturityDate, fixingDate: '2024-11-29', amount: '200000' }];
  const all = { percent: '100', ...byRate };

  test.each([
    [fx({ maturityDate, notional: '200000' }), { ...all, parity: '5.1' }],
    [flowForward({ maturityDate, notional: '200000', forwardRate: '5.3', flows }), { ...all, parity: '5.1' }],
  ])('$product', (terms, anticipation) => {
    const recorded = { ...terms, anticipations: [{ date: '2023-06-15', ...anticipation }] };
    expect(valuesOf(terms, { date: '2023-06-15', anticipation }).settlement).toBe('-33148.80');
    expect(settlementsOf(recorded, { date: '2024-06-03' })).toEqual(['-33148.80']);
  });

  test('COMMODITY-FORWARD', () => {
    const anticipations = [{ date: '2023-06-15', ...all, price: '5.1' }];
    const terms = soy({
      maturityDate,
      currency: 'BRL',
      quantity: 200000,
      forwardPrice: '5.3',
      anticipations,
    });
    expect(settlementsOf(terms, { date: '2024-06-03' })).toEqual(['-33148.96']);
  });
});
