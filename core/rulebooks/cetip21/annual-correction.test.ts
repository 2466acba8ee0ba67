import { describe, expect, test } from 'vitest';
import { couponsOf, eventsOf, vnaOf } from './testing/papers.ts';

// The figures are those of testing/worked-annual.py. The index numbers are made up.
const annual = (frequency, terms, indexation) => ({
  issueDate: '2020-03-20',
  maturityDate: '2022-09-20',
  fixed: { rate: '6.5', dayCount: '360' },
  indexation: { index: 'ipca', frequency, ...indexation },
  ...terms,
});
const semiannual = { interestSchedule: { from: '2020-09-20', everyMonths: 6 } };
const redemptionOf = (terms) => eventsOf(terms).at(-1).amortization;

describe('counted from the issue', () => {
  test.each([
    ['2021-03-19', '1000.00000000'],
    ['2021-03-20', '1047.89612000'],
    ['2022-03-19', '1047.89612000'],
    ['2022-03-20', '1095.60898900'],
  ])('the VNA on %s', (date, vna) => {
    expect(vnaOf(annual('annual-issue'), date)).toBe(vna);
  });

  test('a short last year is not corrected, if only by a day', () => {
    expect(redemptionOf(annual('annual-issue'))).toBe('1095.60898900');
    expect(redemptionOf(annual('annual-issue', { maturityDate: '2022-03-19' }))).toBe('1047.89612000');
  });

  test('a whole last year is corrected at maturity', () => {
    expect(redemptionOf(annual('annual-issue', { maturityDate: '2022-03-20' }))).toBe('1095.60898900');
  });

  test('coupons are on the value of the last correction', () => {
    expect(couponsOf(annual('annual-issue', semiannual))).toEqual([
      '32.71072800',
      '33.70967911',
      '34.27744495',
      '35.24455024',
      '35.83816763',
    ]);
  });

  test('before the 15th, every year is lagged', () => {
    const terms = annual('annual-issue', { issueDate: '2020-03-10' });
    expect([vnaOf(terms, '2021-03-10'), vnaOf(terms, '2022-03-10')]).toEqual([
      '1050.00379000',
      '1096.69084351',
    ]);
  });
});

describe('counted from maturity', () => {
  test.each([
    ['2020-09-19', '1000.00000000'],
    ['2020-09-20', '1022.02394000'],
    ['2021-09-19', '1022.02394000'],
    ['2021-09-20', '1071.38606106'],
  ])('the VNA on %s', (date, vna) => {
    expect(vnaOf(annual('annual-maturity'), date)).toBe(vna);
  });

  test('maturity is corrected', () => {
    expect(redemptionOf(annual('annual-maturity'))).toBe('1120.56493117');
  });

  test('events before the correction of a whole year are on the uncorrected value', () => {
    expect(couponsOf(annual('annual-maturity', semiannual))).toEqual([
      '32.71072800',
      '32.16891300',
      '35.04581802',
      '34.46532498',
      '36.65449466',
    ]);
  });

  test('with whole years only, it is the correction from the issue', () => {
    const terms = { ...semiannual, maturityDate: '2022-03-20' };
    expect(couponsOf(annual('annual-maturity', terms))).toEqual([
      '32.71072800',
      '33.70967911',
      '34.27744495',
      '35.24455024',
    ]);
  });

  test.each([
    ['business', '20', '1021.46185000', '1070.79682301'],
    ['calendar', '20', '1021.47997000', '1070.81581818'],
    ['business', '10', '1020.12580000', '1071.45570450'],
  ])('an unmatched start by %s days, due on day %s', (proRata, day, first, second) => {
    const terms = annual(
      'annual-maturity',
      { issueDate: '2020-03-26', maturityDate: `2022-09-${day}` },
      { proRata },
    );
    expect(vnaOf(terms, `2020-04-${day}`)).toBe('1000.00000000');
    expect([vnaOf(terms, `2020-09-${day}`), vnaOf(terms, `2021-09-${day}`)]).toEqual([first, second]);
  });

  test('the first monthly anniversary corrects when it is the annual one', () => {
    expect(vnaOf(annual('annual-maturity', { issueDate: '2020-09-08' }), '2020-09-20')).toBe('1001.92964000');
  });
});
