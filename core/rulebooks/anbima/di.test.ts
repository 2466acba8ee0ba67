import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../testing/requests.ts';
import { diCurve, overnightRates } from './testing/market.ts';
import { amortizing, expectPrice, paper, payments, storeWithCurves } from './testing/papers.ts';

// The figures are those of testing/worked-di.py. The rates and the curve are made up.
const di = overnightRates('2021-08-01', '2022-03-21');
const percent = {
  issueDate: '2021-08-16',
  maturityDate: '2023-08-15',
  floating: { index: 'di', percent: '112.5' },
  interestSchedule: { from: '2022-02-15', everyMonths: 6 },
};
const spread = { ...percent, floating: { index: 'di' }, fixed: { rate: '1.85' } };
const priced = (terms) =>
  paper({ ...spread, ...terms }, { rate: '2.1234', market: { series: { di }, diCurve } });

describe('in D+1', () => {
  const trade = { tradeDate: '2022-03-18', estimatedRate: '11.65' };
  const other = [{ date: '2023-01-02', rate: '20' }];
  const later = { '2022-03-18': other, '2022-03-21': other };
  const store = storeWithCurves({ di }, { '2022-03-17': diCurve, ...later });

  test.each([
    [
      'DI + spread',
      spread,
      '2.1234',
      [
        '1000.000000 1.010998279 1010.998279 1007.468630 99.6509 328.74',
        '69.067579 0 74.683206 0 68.122571 1000.000000',
      ],
    ],
    [
      '% of DI',
      percent,
      '108.25',
      [
        '1000.000000 1.01056025 1010.560250 1017.321848 100.6691 329.44',
        '67.143889 0 73.100557 0 66.170016 1000.000000',
      ],
    ],
  ])('%s takes the estimated DI and the curve of the eve of the trade', (_, terms, rate, figures) => {
    expectPrice(paper(terms, { ...trade, rate }), figures, store);
  });

  test('so does the observed convention', () => {
    expectPrice(
      paper(spread, { ...trade, rate: '2.1234', convention: 'observed' }),
      [
        '1000.000000 1.010998279 1010.998279 1007.468631 99.6509 328.74',
        '69.067580 0 74.683206 0 68.122571 1000.000000',
      ],
      store,
    );
  });

  test('no other day’s curve stands in', () => {
    const without = storeWithCurves({ di }, { '2022-03-16': diCurve, ...later });
    expect(refusalOf(paper(spread, { ...trade, rate: '2' }), without)).toMatchObject({
      code: 'missing-market-data',
      missing: { dates: ['2022-03-17'] },
    });
  });
});

test('a day with no market takes the last close', () => {
  const store = storeWithCurves({ di }, { '2022-03-18': diCurve });
  const saturday = answerTo(paper(spread, { date: '2022-03-19', rate: '2.1234' }), {}, store);
  expect(saturday.values).toEqual(answerTo(priced({})).values);
});

test('after an amortization', () => {
  const shares = { '2022-02-15': '25', '2023-02-15': '35', '2023-08-15': '40' };
  const { events } = expectPrice(priced(amortizing('vne', 'percent', shares)), [
    '750.000000 1.010996125 758.247093 756.001598 99.7039 278.76',
    '51.798975 0 56.012404 350.000000 27.249028 400.000000',
  ]);
  expect(payments(events).split(' ')).toEqual(['68.611619', '250.000000']);
});

test.each([
  [
    'a past incorporation',
    { incorporationDate: '2022-02-15', interestSchedule: { from: '2022-08-15', everyMonths: 6 } },
    [
      '1068.611619 1.010996125 1080.362205 1076.590383 99.6509 328.74',
      '73.803983 0 79.807341 0 72.796571 1068.611619',
    ],
  ],
  [
    'an incorporation to come',
    { incorporationDate: '2022-08-15', interestSchedule: { from: '2023-02-15', everyMonths: 6 } },
    ['1000.000000 1.080362203 1080.362203 1076.410799 99.6343 344.44', '85.319259 0 77.824288 1142.415600'],
  ],
  [
    'an announced redemption',
    { horizonDate: '2022-11-10' },
    ['1000.000000 1.010996125 1010.996125 1009.296968 99.8319 158.12', '69.065302 0 34.870661 1000.000000'],
  ],
  [
    'an amortization between coupons',
    amortizing('vne', 'amount', { '2022-05-16': '400' }),
    [
      '1000.000000 1.010996125 1010.996125 1008.714894 99.7744 212.22',
      '12.684887 400.000000 41.439181 0 44.809923 0 40.873542 600.000000',
    ],
  ],
])('with %s', (_, terms, figures) => {
  expectPrice(priced(terms), figures);
});
