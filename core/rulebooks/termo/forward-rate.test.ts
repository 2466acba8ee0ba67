import { describe, expect, test } from 'vitest';
import { EUR_USD, fx, refusalFor, valuesOf } from './testing/forwards.ts';
import { quotes } from './testing/market.ts';

// The figures are those of testing/worked-forward-rate.py. The quotes are made up.

describe('a termo de termo', () => {
  const starting = (type, value, terms) =>
    fx({ ...terms, forwardRate: undefined, forwardStart: { date: '2023-03-31', type, value } });

  test.each([
    ['value', '0.01234567', '1.09979941', '-9620.29', '-46362.10'],
    ['value', '-0.02', '1.06745374', '30312.62', '146082.57'],
    ['percent', '1.23456789', '1.10087909', '-10953.23', '-52785.80'],
    ['percent', '-2.7', '1.05809249', '41869.72', '201778.55'],
  ])('by %s of %s', (type, value, forwardRate, settlementQuoted, settlement) => {
    const terms = starting(type, value, EUR_USD);
    expect(valuesOf(terms, { date: '2023-03-30' }).forwardRate).toBeUndefined();
    expect(valuesOf(terms, { date: '2023-03-31' }).forwardRate).toBe(forwardRate);
    expect(valuesOf(terms)).toMatchObject({ settlementQuoted, settlement });
  });

  test('with Bloomberg, the fixing’s parity is known a business day later', () => {
    const terms = starting('value', '0.1', { source: 'bloomberg', paritySeries: 'dollar' });
    const series = { dollar: quotes('03-31 5.07912345  04-03 5.06  06-30 4.82137519') };
    const anticipation = { percent: '100', parity: '5.1', discountRate: '13.65' };
    expect(valuesOf(terms, { series, date: '2023-03-31' }).forwardRate).toBeUndefined();
    expect(refusalFor(terms, { series, date: '2023-03-31', anticipation }).field).toBe('date');
    expect(valuesOf(terms, { series, date: '2023-04-03' }).forwardRate).toBe('5.17912345');
    expect(valuesOf(terms, { series }).settlement).toBe('-441664.51');
  });
});

describe('a rate shift', () => {
  const terms = fx({
    rateShifts: [
      { date: '2023-05-02', forwardRate: '5.35' },
      { date: '2023-06-01', forwardRate: '5.41' },
    ],
  });

  test('settles at the last rate', () => expect(valuesOf(terms).settlement).toBe('-729382.70'));

  test.each([
    ['2023-04-28', '-19558.10'],
    ['2023-05-02', '-24460.00'],
    ['2023-06-01', '-30671.20'],
  ])('is anticipated on %s at that day’s rate', (date, settlement) => {
    const anticipation = { notional: '100000', parity: '5.1', discountRate: '13.65' };
    expect(valuesOf(terms, { date, anticipation }).settlement).toBe(settlement);
  });
});

test('a forward rate in reais is set against the converted parity', () => {
  const terms = { ...EUR_USD, forwardInBrl: true, forwardRate: '5.6' };
  expect(valuesOf(fx(terms)).settlement).toBe('-416543.21');
  expect(valuesOf(fx({ ...terms, fxFixingDate: '2023-06-29' })).settlement).toBe('-363695.47');
});
