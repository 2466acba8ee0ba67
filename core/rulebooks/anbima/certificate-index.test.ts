import { expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../testing/requests.ts';
import { indexNumbers } from './testing/market.ts';
import { amortizing, expectPrice, paper } from './testing/papers.ts';

// The figures are those of testing/worked-certificate-index.py. The index numbers and projections are made up.
const series = { ipca: indexNumbers('2022-02') };

const cri = (indexation, terms, rest) =>
  paper(
    {
      product: 'CRI',
      issueDate: '2020-07-15',
      maturityDate: '2023-07-15',
      fixed: { rate: '6.5' },
      indexation: { index: 'ipca', ...indexation },
      interestSchedule: { from: '2021-01-15', everyMonths: 6 },
      ...terms,
    },
    { rate: '7.1234', market: { series, projections: { ipca: { '2022-03': '0.93' } } }, ...rest },
  );

test.each([
  [
    'daily, in business days',
    {},
    [
      '1083.05984976 1.010803642 1094.76084064 1086.66306468 99.2603 320.53',
      '34.08683181 0 34.92467066 0 34.08683181 1083.05984976',
    ],
  ],
  [
    'daily, with a lag',
    { lag: 2 },
    [
      '1081.39066437 1.010803642 1093.07362196 1084.98832611 99.2603 320.53',
      '34.03429802 0 34.87084561 0 34.03429802 1081.39066437',
    ],
  ],
  [
    'monthly',
    { frequency: 'monthly', lag: 2 },
    [
      '1080.53880000 1.010803642 1092.21255436 1084.98832611 99.3385 320.53',
      '34.03429802 0 34.87084561 0 34.03429802 1081.39066437',
    ],
  ],
  [
    'each year from issue',
    { frequency: 'annual-issue', lag: 2 },
    [
      '1048.17804000 1.010803642 1059.50218029 1084.98832611 102.4054 320.53',
      '34.03429802 0 34.87084561 0 34.03429802 1081.39066437',
    ],
  ],
  [
    'each year to maturity',
    { frequency: 'annual-maturity', lag: 2 },
    [
      '1048.17804000 1.010803642 1059.50218029 1084.98832611 102.4054 320.53',
      '34.03429802 0 34.87084561 0 34.03429802 1081.39066437',
    ],
  ],
])('corrected %s', (_, indexation, figures) => {
  expectPrice(cri(indexation), figures);
});

test('a coupon before the next annual correction takes none of the year’s inflation', () => {
  const request = cri({ frequency: 'annual-issue', lag: 2 }, {}, { date: '2021-10-20' });
  const { warnings } = expectPrice(request, [
    '1048.17804000 1.016884254 1065.87574426 1069.12035221 100.3044 413.13',
    '34.07028193 0 33.42122724 0 34.24270584 0 33.42122724 1061.91122591',
  ]);
  expect(warnings.map(({ code }) => code)).toEqual(['next-update']);
});

test('an amortization is the index’s new base', () => {
  const terms = amortizing('vna', 'percent', { '2021-07-15': '23.4567', '2022-07-15': '31.1111' });
  const { events } = expectPrice(cri({ lag: 2 }, terms), [
    '827.73209812 1.010803642 836.67461937 831.92339254 99.4321 245.72',
    '26.05097476 257.51656077 18.38734014 0 17.94622995 570.21553735',
  ]);
  expect(events[1]).toMatchObject({
    interest: '32.98900662',
    amortization: '245.86797830',
  });
});

test.each([
  ['the open month corrects the last anniversary’s VNA', {}, {}, '133505.01921165'],
  ['a Saturday anniversary closes its month', {}, { date: '2022-01-15' }, '132322.61497756'],
  ['and the Monday has the same VNA', {}, { date: '2022-01-17' }, '132322.61497756'],
  [
    'C keeps eight places after a broken first month',
    { accrualStart: '2020-07-22' },
    { date: '2022-03-15' },
    '133289.38040183',
  ],
])('%s', (_, terms, rest, vna) => {
  expect(answerTo(cri({ lag: 2 }, { faceValue: '123456.78912345', ...terms }, rest)).values.vna).toBe(vna);
});

test('a projected month is not counted again inside the ratio of the released ones around it', () => {
  const market = { series, projections: { ipca: { '2021-09': '0.50' } } };
  expect(refusalOf(cri({ lag: 2 }, {}, { market })).missing).toEqual({ series: 'ipca', dates: ['2021-09'] });
});

test('the pro rata may count calendar days', () => {
  const request = cri(
    { lag: 2, proRata: 'calendar' },
    { faceValue: '123456.78912345' },
    { date: '2022-02-21' },
  );
  expect(answerTo(request).values.vna).toBe('132958.84111382');
});

test('calendar days run between the anniversaries themselves', () => {
  expectPrice(cri({ proRata: 'calendar' }), [
    '1083.25672526 1.010803642 1094.95984311 1086.86059515 99.2603 320.53',
    '34.09302801 0 34.93101917 0 34.09302801 1083.25672526',
  ]);
});
