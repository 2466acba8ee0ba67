import { expect, test } from 'vitest';
import { refusalOf } from '../../testing/requests.ts';
import { diCurve } from './testing/market.ts';
import { expectPrice, paper, storeWithCurves } from './testing/papers.ts';

// The figures are those of testing/worked-reference-rate.py. The rates and the curve are made up.
const earlier = {
  '2020-10-15': '2.125',
  '2021-01-15': '2.431',
  '2021-04-15': '3.517',
  '2021-07-15': '5.204',
  '2021-10-15': '7.893',
};
// The period that starts on Saturday 2022-01-15 is set on the Monday.
const TJ3 = { ...earlier, '2022-01-17': '10.462', '2022-03-18': '11.9' };
const today = { '2022-03-21': diCurve };

const request = (spread, lag) =>
  paper(
    {
      issueDate: '2020-10-15',
      maturityDate: '2023-10-15',
      fixed: { rate: '0.85' },
      referenceRate: { series: 'TJ3', spread, lag, resetSchedule: { from: '2021-01-15', everyMonths: 3 } },
      interestSchedule: { from: '2021-10-15', everyMonths: 12 },
    },
    { rate: '1.1234' },
  );

const ADDED = [
  '1000.000000 1.040366754 1040.366754 1035.567097 99.5387 368.30',
  '119.278541 0 133.432744 1000.000000',
];

test.each([
  ['added', ADDED, '41.599221'],
  [
    'multiplied',
    ['1000.000000 1.040671528 1040.671528 1035.404994 99.4939 368.10', '120.218532 0 134.494712 1000.000000'],
    '41.880259',
  ],
])('a coupon compounds its quarters, with the sobretaxa %s', (spread, figures, coupon) => {
  const { events, warnings } = expectPrice(request(spread), figures, storeWithCurves({ TJ3 }, today));
  expect(events.map(({ interest }) => interest)).toEqual([coupon]);
  expect(warnings).toEqual([]);
});

test('with a lag, a period takes the rate of an earlier day', () => {
  const eves = Object.entries(earlier).map(([date, rate]) => [date.replace(/15$/, '14'), rate]);
  const store = storeWithCurves(
    { TJ3: { ...TJ3, ...Object.fromEntries(eves), '2022-01-14': '10.462' } },
    today,
  );
  const stale = {
    ...request('added', 1),
    market: { series: { TJ3: { '2021-10-15': '99', '2022-01-17': '99' } } },
  };
  expect(expectPrice(stale, ADDED, store).warnings).toEqual([]);
});

test.each([
  [
    'TJ',
    { ...earlier, '2022-01-12': '10.462', '2022-03-18': '11.9' },
    today,
    'last-available-quote',
    '12/01/2022',
  ],
  ['curve', TJ3, { '2022-03-16': diCurve }, 'last-available-curve', '16/03/2022'],
])('the last available %s stands in, with a warning', (_, rates, curves, code, day) => {
  const { warnings } = expectPrice(request('added'), ADDED, storeWithCurves({ TJ3: rates }, curves));
  expect(warnings).toEqual([{ code, message: expect.stringContaining(day) }]);
});

test('a series that ends long before a period is stale, not unavailable', () => {
  expect(refusalOf(request('added'), storeWithCurves({ TJ3: earlier }, today))).toMatchObject({
    code: 'missing-market-data',
    missing: { series: 'TJ3', dates: ['2022-01-17'] },
  });
});
