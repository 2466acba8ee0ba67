import { describe, expect, test } from 'vitest';
import { couponsOf, valuesOf, vnaOf } from './testing/papers.ts';

// The figures are those of testing/worked-accrual.py. The market values are made up.
const life = { issueDate: '2021-01-20', maturityDate: '2022-07-20' };

describe('with an accrual start after the issue', () => {
  const late = { ...life, accrualStart: '2021-02-10' };
  const indexation = { index: 'ipca', frequency: 'monthly' };

  test.each(['2021-01-20', '2021-02-09', '2021-02-10'])('nothing has accrued on %s', (date) => {
    expect(valuesOf({ ...late, fixed: { rate: '11.2345' }, indexation }, date).pu).toBe('1000.00000000');
  });

  test.each([
    [{ fixed: { rate: '11.2345' } }, '1.061831476', '61.83147600'],
    [{ fixed: { rate: '11.2345', dayCount: '360-months' } }, '1.061808574', '61.80857400'],
    [{ floating: { index: 'di', percent: '97.5' } }, '1.07282846', '72.82846000'],
  ])('%j runs from it', (terms, interestFactor, interest) => {
    const values = valuesOf({ ...late, ...terms }, '2021-09-03', { assume: { di: '13.65' } });
    expect(values).toMatchObject({ interestFactor, interest });
  });

  test('the index runs from it', () => {
    expect(vnaOf({ ...late, indexation }, '2021-09-03')).toBe('1025.17713000');
  });
});

describe.each([
  ['7.1234', '34.93829118', '1.008904250', '8.68631554', '984.21098554'],
  ['-2.3456', '-11.50451461', '0.997068000', '-2.86023833', '972.66443167'],
])('at %s linear', (rate, coupon, interestFactor, interest, pu) => {
  const market = { assume: { 'ptax-usd': '5.1735' } };
  const cpr = {
    ...life,
    product: 'CPR',
    fixed: { rate, dayCount: '360-linear' },
    indexation: { index: 'usd', fixingLag: 1, initialQuote: '5.3033' },
    interestSchedule: { dates: ['2021-07-20'] },
  };

  test('a coupon counts the days of its period', () => {
    expect(couponsOf(cpr, market)[0]).toBe(coupon);
  });

  test('between events, the days since the last one', () => {
    expect(valuesOf(cpr, '2021-09-03', market)).toEqual({
      vna: '975.52467000',
      interestFactor,
      interest,
      pu,
    });
  });
});
