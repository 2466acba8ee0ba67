import { expect, test } from 'vitest';
import {
  average,
  EUR_USD,
  flowForward,
  fx,
  IN_REAIS,
  refusalFor,
  soy,
  tarf,
  valuesOf,
} from './testing/forwards.ts';

// The figures are those of testing/worked-simulation.py. The quotes are made up.
const date = '2023-04-10';
const EUROS_IN_REAIS = { ...EUR_USD, forwardInBrl: true, forwardRate: '5.6' };
const fxAverage = average('simple', ['03-31', '04-28', '06-30']);
const soyAverage = (type, first = '04-03') => average(type, [first, '05-02', '06-01']);
const inDollars = { parity: '15.5', quoteToBrl: '5.1' };

test.each([
  ['dollars', fx(), { parity: '5.45' }, '185185.18'],
  ['dollars under a cap', fx({ cap: '5.4' }), { parity: '5.45' }, '123456.78'],
  ['a parity', fx(EUR_USD), { parity: '1.12', quoteToBrl: '5.1' }, '314814.78'],
  ['a parity struck in reais', fx(EUROS_IN_REAIS), { parity: '5.75' }, '185185.18'],
  ['an average under way', fx({ average: fxAverage }), { parity: '5.45' }, '33086.41'],
  ['a commodity', soy(), inDollars, '27290.92'],
  ['a commodity already adjusted', soy({ adjustmentDates: ['2023-04-03'] }), inDollars, '10171.17'],
  ['a commodity’s average under way', soy({ average: soyAverage('simple') }), inDollars, '23900.53'],
  ['the same in reais', soy({ ...IN_REAIS, average: soyAverage('simple') }), { parity: '78' }, '18241.96'],
  [
    'a média × média yet to start',
    soy({ ...IN_REAIS, average: soyAverage('mean-x-mean', '04-20') }),
    { parity: '78' },
    '20498.28',
  ],
  ['the flows that are left', flowForward(), { parity: '5.45' }, '353909.46'],
  [
    'a TARF, up to its cap',
    tarf({ buyerCap: { amount: '20000', type: 'exact' } }),
    { parity: '5.45' },
    '4900.00',
  ],
])('holding %s', (_, terms, maturityScenario, heldSettlement) => {
  expect(valuesOf(terms, { date, maturityScenario }).heldSettlement).toBe(heldSettlement);
});

test.each([
  ['a parity of zero', fx(), '0', 'parity'],
  ['a parity with no rate in reais', fx(EUR_USD), '1.12', 'quoteToBrl'],
  ['a price in reais against a cap in dollars', fx({ ...EUROS_IN_REAIS, cap: '1.15' }), '5.75', 'parity'],
  [
    'a price in reais against observations in dollars',
    fx({ ...EUROS_IN_REAIS, average: fxAverage }),
    '5.75',
    'parity',
  ],
  ['a média × média under way', soy({ ...IN_REAIS, average: soyAverage('mean-x-mean') }), '78', 'parity'],
])('refuses %s', (_, terms, parity, field) => {
  expect(refusalFor(terms, { date, maturityScenario: { parity } })).toMatchObject({
    code: 'rule-violation',
    field: `maturityScenario.${field}`,
  });
});
