// The tables are made up. The figures are those of testing/worked-curve.py.

import { describe, expect, test } from 'vitest';
import { calendarAsOf } from '../../calendar/calendar.ts';
import { ago, column, historyOf, LAMBDAS, messageOf, quotesOf, TODAY, upTo } from '../testing/made-up.ts';
import { impliedInflation, zeroCurve } from './ettj.ts';

const vertices = [252, 504, 1260];
const fitted = (curve, rest) =>
  zeroCurve({ curve, bondRates: quotesOf(curve), lambdas: LAMBDAS, vertices, ...rest });
const near = (digits, ...values) => values.map((value) => expect.closeTo(value, digits));
const numbers = (parameters, ...names) => names.map((name) => Number(parameters[name]));

const BETAS = {
  pre: [0.12652775, 0.02417002, -0.04877734, -0.04768535],
  ipca: [0.06026088, 0.02782906, -0.01204937, -0.03735765],
  igpm: [0.06737083, 0.01400437, -0.00082724, -0.04281177],
  lft: [0.00397441, -0.00438326, -0.00125745, -0.00501007],
};

describe('the betas under given lambdas (§13)', () => {
  test.each([
    ['pre', '11.9551 11.0232 10.8395', '0.2196 -0.2405 0.1284 0.0591 -0.0492 0.0135'],
    ['ipca', '6.7330 5.8403 5.1819', '-0.0004 0.0018 -0.0027 0.0018 -0.0008'],
    ['igpm', '6.8705 6.2205 5.6848', '-0.0011 0.0023 -0.0057 0.0028 -0.0010'],
    ['lft', '0.0297 0.0753 0.1551', '-0.0017 0.0028 -0.0020 0.0000 -0.0001'],
  ])('%s: betas, vertices and residuals', (curve, rates, residuals) => {
    const result = fitted(curve);
    expect(numbers(result.parameters, 'beta1', 'beta2', 'beta3', 'beta4')).toEqual(near(7, ...BETAS[curve]));
    expect([column(result.vertices, 'rate'), column(result.bonds, 'residual')]).toEqual([rates, residuals]);
  });

  test.each(['day', LAMBDAS])('equal rates give a flat curve, with lambdas %s', (lambdas) => {
    const bondRates = quotesOf('pre').map((row) => ({ ...row, rate: '12' }));
    expect(column(fitted('pre', { bondRates, lambdas }).vertices, 'rate')).toBe('12.0000 12.0000 12.0000');
  });

  test('a vertex past the longest bond comes with a warning', () => {
    expect(column(fitted('lft', { vertices: [2520] }).warnings, 'code')).toBe('extrapolated');
  });
});

describe('the lambdas', () => {
  const MATURITIES = [2024, 2025, 2026, 2027, 2029, 2031, 2034].map((year) => `${year}-07-01`);
  const ltn = (date, rateOf) =>
    MATURITIES.map((maturity, n) => ({ date, bond: 'LTN', maturity, rate: rateOf(maturity, n) }));
  const lambdasOf = (bondRates, lambdas) =>
    numbers(fitted('pre', { bondRates, lambdas }).parameters, 'lambda1', 'lambda2');

  test.each([
    [1.2, 0.4, '11.09385158 10.34868900 10.20049566 10.23627127 10.43743389 10.65308596 10.92546603'],
    [0.3, 2, '11.90225356 11.57222970 11.39338672 11.25624291 11.10099860 11.06702726 11.12764763'],
  ])('%d and %d are recovered from a day on their curve', (first, second, rates) => {
    expect(
      lambdasOf(
        ltn(TODAY, (_, n) => rates.split(' ')[n]),
        'day',
      ),
    ).toEqual(near(2, first, second));
  });

  test('and from a year of moving betas', () => {
    const year = upTo(252).flatMap((k) =>
      ltn(ago(k), (maturity) => {
        const t = calendarAsOf(TODAY).businessDays(ago(k), maturity) / 252;
        const slope = (lambda) => (1 - Math.exp(-lambda * t)) / (lambda * t);
        const hump = (lambda) => slope(lambda) - Math.exp(-lambda * t);
        const rate =
          12 +
          Math.sin(k / 40) +
          2 * Math.cos(k / 30) * slope(1.2) -
          (5 - k / 50) * hump(1.2) -
          4 * hump(0.4);
        return rate.toFixed(8);
      }),
    );
    expect(lambdasOf(year, 'year')).toEqual(near(2, 1.2, 0.4));
  });
});

test('the implied inflation divides the fixed curve by the IPCA one', () => {
  const published = ['pre', 'ipca'].map((curve) => ({
    date: TODAY,
    curve,
    ...Object.fromEntries(BETAS[curve].map((beta, n) => [`beta${n + 1}`, String(beta)])),
    lambda1: LAMBDAS[0],
    lambda2: LAMBDAS[1],
  }));
  const bondRates = [...quotesOf('pre'), ...quotesOf('ipca')];
  const result = impliedInflation({ bondRates, published, lambdas: 'anbima', vertices });
  for (const name of ['rate', 'published'])
    expect(column(result.vertices, name)).toBe('4.8926 4.8969 5.3788');
});

test.each([
  ['no bond of the curve', { bondRates: quotesOf('lft') }, 'Não há taxas'],
  ['three bonds for four betas', { bondRates: quotesOf('pre').slice(3) }, 'ao menos 4'],
  ['five for the lambdas too', { bondRates: quotesOf('pre').slice(1), lambdas: 'day' }, 'ao menos 6'],
  ['equal lambdas', { lambdas: ['1', '1'] }, 'singular'],
  ['a bond twice', { bondRates: [...quotesOf('pre'), ...quotesOf('pre')] }, 'mais de uma vez'],
  ['less than a year', { bondRates: historyOf('pre', 251), lambdas: 'year' }, 'pede 252 dias'],
  ['ANBIMA’s lambdas without its file', { lambdas: 'anbima' }, 'CurvaZero'],
])('refuses %s', (_, input, message) => {
  expect(messageOf(() => fitted('pre', input))).toContain(message);
});
