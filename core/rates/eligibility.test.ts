// The tables are made up. The business days are those of testing/worked-monitoring.py.

import { describe, expect, test } from 'vitest';
import { judgeEligibility } from './eligibility.ts';
import { TODAY, upTo } from './testing/made-up.ts';

const OFFERED = { code: 'A', offer: 'ICVM 476', lockUpEnd: '2023-06-15', maturity: '2024-06-16' };
const statusOf = (asset, tickets) =>
  judgeEligibility({ date: TODAY, candidates: [{ ...OFFERED, ...asset }], tickets }).assets[0].status;

test('the proposal is due on the 10th business day, and the listing on the 17th (§2.1)', () => {
  expect(judgeEligibility({ date: '2023-06-01', candidates: [] })).toMatchObject({
    proposeBy: '2023-06-15',
    listBy: '2023-06-26',
  });
});

test.each([
  [true, 'listed'],
  [false, 'not-eligible'],
  [undefined, 'undecided'],
])('a federal bond whose competitive issue is %s is %s', (isCompetitive, status) => {
  expect(statusOf({ kind: 'FEDERAL', isCompetitive })).toBe(status);
});

describe('a debenture', () => {
  const debenture = { kind: 'DEBENTURE', subscribers: 7, relatedSubscribers: 2 };

  test.each([
    ['with five unrelated subscribers', 'proposed', {}],
    ['with four', 'not-eligible', { relatedSubscribers: 3 }],
    ['with four and a suggestion', 'proposed', { relatedSubscribers: 3, isSuggested: true }],
    ['that does not say how many are related', 'undecided', { relatedSubscribers: undefined }],
    ['locked up past the proposal', 'not-eligible', { lockUpEnd: '2023-06-16' }],
    ['of the 400, which has no lock up,', 'proposed', { offer: '400', lockUpEnd: undefined }],
    ['of a private offer', 'not-eligible', { offer: 'Privada' }],
    ['due in exactly a year', 'not-eligible', { maturity: '2024-06-15' }],
    ['priced by seven institutions', 'listed', { indications: 7 }],
    ['priced by six', 'not-selected', { indications: 6 }],
  ])('%s is %s', (_, status, rest) => {
    expect(statusOf({ ...debenture, ...rest })).toBe(status);
  });

  test.each([
    ['2023-04-03', 'not-eligible'],
    ['2023-05-02', 'proposed'],
  ])('passed over in April and last traded on %s is %s', (date, status) => {
    expect(statusOf({ ...debenture, passedOverOn: '2023-04-26' }, [{ date, code: 'A', volume: '1' }])).toBe(
      status,
    );
  });
});

describe('a CRI or CRA', () => {
  const traded = (month, days, volume = '100000') =>
    upTo(days).map((n) => ({ date: `2023-${month}-${10 + n}`, code: 'A', volume }));
  const twoMonths = [...traded('03', 4), ...traded('05', 4)];

  test.each([
    ['traded on four days in two of three months', 'proposed', twoMonths],
    [
      'with three days in one of them',
      'not-eligible',
      [...traded('03', 4), ...traded('05', 3), ...traded('05', 3)],
    ],
    ['with tickets under 100 thousand', 'not-eligible', [...traded('03', 4), ...traded('05', 4, '99999.99')]],
    ['with a month that is too old', 'not-eligible', [...traded('02', 4), ...traded('05', 4)]],
    ['with no table of trades', 'undecided', undefined],
    ['of several debtors', 'not-eligible', twoMonths, { hasOneDebtor: false }],
    ['priced by five institutions', 'listed', twoMonths, { indications: 5 }],
    ['priced by four', 'not-selected', twoMonths, { indications: 4 }],
  ])('%s is %s', (_, status, tickets, rest = {}) => {
    expect(statusOf({ kind: 'CRA', hasOneDebtor: true, ...rest }, tickets)).toBe(status);
  });
});
