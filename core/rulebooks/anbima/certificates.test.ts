import { describe, test } from 'vitest';
import { diCurve, overnightRates } from './testing/market.ts';
import { expectPrice, paper } from './testing/papers.ts';

// The figures are those of testing/worked-certificates.py. The rates and the curve are made up.
const market = { series: { di: overnightRates('2021-08-01', '2022-08-09') }, diCurve };

describe.each(['CRI', 'CRA'])('a %s', (product) => {
  const terms = {
    product,
    issueDate: '2021-08-16',
    maturityDate: '2023-08-15',
    interestSchedule: { from: '2022-02-15', everyMonths: 6 },
  };

  test('at a fixed rate', () => {
    expectPrice(paper({ ...terms, fixed: { rate: '11.75' } }, { rate: '12.3456' }), [
      '1000.00000000 1.009745871 1009.74587100 1002.67346437 99.2995 333.17',
      '56.18707600 0 58.05119700 0 55.72155900 1000.00000000',
    ]);
  });

  // 2022-08-10 is three business days before a coupon, so two of the five known DIs fall in the second flow.
  test.each([
    [
      0,
      '2022-03-21',
      [
        '1000.00000000 1.00980355 1009.80355000 1003.85215257 99.4106 330.87',
        '62.22260035 0 67.73161846 0 61.32445652 1000.00000000',
      ],
    ],
    [
      2,
      '2022-03-21',
      [
        '1000.00000000 1.00976894 1009.76894000 1003.73671944 99.4026 330.90',
        '62.09545930 0 67.73161846 0 61.32445652 1000.00000000',
      ],
    ],
    [
      5,
      '2022-08-10',
      [
        '1000.00000000 1.05670792 1056.70792000 1052.04647925 99.5588 232.89',
        '58.09966773 0 66.50709704 0 62.05172762 1000.00000000',
      ],
    ],
  ])('at a percentage of the DI, with a lag of %i', (lag, date, figures) => {
    const floating = { index: 'di', percent: '104.5', lag };
    expectPrice(paper({ ...terms, floating }, { date, rate: '108.25', market }), figures);
  });

  test.each([
    [
      0,
      '2022-03-21',
      [
        '1000.00000000 1.01099613 1010.99613000 1007.46648575 99.6508 328.74',
        '69.06530736 0 74.68320613 0 68.12257138 1000.00000000',
      ],
    ],
    [
      2,
      '2022-03-21',
      [
        '1000.00000000 1.01096297 1010.96297000 1007.35612882 99.6432 328.76',
        '68.94284882 0 74.68320613 0 68.12257138 1000.00000000',
      ],
    ],
    [
      5,
      '2022-08-10',
      [
        '1000.00000000 1.06352130 1063.52130000 1060.64585561 99.7296 230.70',
        '65.09408847 0 73.50373177 0 68.82298722 1000.00000000',
      ],
    ],
  ])('at DI + spread, with a lag of %i', (lag, date, figures) => {
    const remuneration = { floating: { index: 'di', lag }, fixed: { rate: '1.85' } };
    expectPrice(paper({ ...terms, ...remuneration }, { date, rate: '2.1234', market }), figures);
  });
});
