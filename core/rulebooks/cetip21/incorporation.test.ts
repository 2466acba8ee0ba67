import { describe, expect, test } from 'vitest';
import { couponsOf, paymentsOf, valuesOf, vnaOf } from './testing/papers.ts';

// The figures are those of testing/worked-incorporation.py. The index numbers are made up.
const schedule = { from: '2021-09-20', everyMonths: 12 };
const plain = {
  issueDate: '2020-03-20',
  maturityDate: '2022-09-20',
  fixed: { rate: '9.8765' },
  incorporationDate: '2020-09-20',
  interestSchedule: schedule,
};
const halves = { ...plain, amortization: { base: 'vne', schedule } };

describe('on the day of the incorporation', () => {
  test('the interest joins the nominal', () => {
    expect(valuesOf(plain, '2020-09-20')).toMatchObject({ vna: '1048.21992000', interest: '0.00000000' });
  });

  test.each(['vne', 'vna'])('an amortization of the %s comes after it', (base) => {
    const amortization = { base, schedule: { dates: ['2020-09-20'] }, percents: ['30', '70'] };
    expect(paymentsOf({ ...plain, amortization }).slice(0, 3)).toEqual(['0', '314.46597600', '71.86676987']);
    expect(vnaOf({ ...plain, amortization }, '2020-09-20')).toBe('733.75394400');
  });

  test('before the correction of a whole year, an instalment is of the uncorrected VNE', () => {
    const terms = {
      ...plain,
      incorporationDate: '2020-12-20',
      indexation: { index: 'ipca', frequency: 'annual-maturity' },
      amortization: { base: 'vne', schedule: { from: '2020-12-20', everyMonths: 7 } },
    };
    expect([paymentsOf(terms)[1], vnaOf(terms, '2020-12-20')]).toEqual(['268.29873275', '826.92013825']);
  });
});

describe('after the incorporation', () => {
  test('coupons are on the new nominal', () => {
    expect(couponsOf(plain)).toEqual(['102.66681410', '103.52744039']);
  });

  test('they are the same if the schedule starts on its day', () => {
    const fromIt = { ...plain, interestSchedule: { ...schedule, from: plain.incorporationDate } };
    expect(couponsOf(fromIt)).toEqual(['102.66681410', '103.52744039']);
  });

  test('the percentages of the VNE are of the new nominal too', () => {
    expect(paymentsOf(halves)).toEqual(['102.66681410', '524.10996000', '51.76372019', '524.10996000']);
  });

  test.each([
    ['monthly', 'it', '1071.30585262', ['109.99579356', '561.52410560', '58.00460956', '587.29924125']],
    [
      'annual-issue',
      'the issue',
      '1048.21992000',
      ['107.58415615', '549.21279353', '56.71279715', '574.21958340'],
    ],
  ])('the %s correction runs from %s', (frequency, _, vna, payments) => {
    const terms = { ...halves, indexation: { index: 'ipca', frequency } };
    expect(vnaOf(terms, '2020-09-20')).toBe(vna);
    expect(paymentsOf(terms)).toEqual(payments);
  });

  test('a month criterion has no stub any more', () => {
    const terms = { ...plain, issueDate: '2020-03-26', fixed: { rate: '9.8765', dayCount: '360-months' } };
    expect([vnaOf(terms, '2020-09-20'), couponsOf(terms)[0]]).toEqual(['1046.62873400', '103.37028691']);
  });
});
