import { describe, expect, test } from 'vitest';
import { eventsOf, vnaOf } from './testing/papers.ts';

// The figures are those of testing/worked-currency.py. The quotes are made up.
const QUOTES = {
  '2021-03-01': '6.7312',
  '2021-03-02': '6.8544',
  '2021-03-31': '6.6915',
  '2021-04-01': '6.6873',
  '2021-04-05': '6.6957',
};

describe.each(['eur', 'usd'])('a CPR in %s', (index) => {
  const market = { series: { [`ptax-${index}`]: QUOTES } };
  const cpr = (indexation, terms) => ({
    product: 'CPR',
    issueDate: '2021-03-03',
    maturityDate: '2022-03-03',
    fixed: { rate: '5', dayCount: '360-linear' },
    indexation: { index, ...indexation },
    ...terms,
  });

  test.each([
    [1, '975.62149000', '976.84698000'],
    [2, '994.10209000', '993.47813000'],
  ])('at D-%i, Good Friday and the weekend have Monday’s quote', (fixingLag, monday, tuesday) => {
    for (const date of ['2021-04-02', '2021-04-03', '2021-04-04', '2021-04-05'])
      expect(vnaOf(cpr({ fixingLag }), date, market)).toBe(monday);
    expect(vnaOf(cpr({ fixingLag }), '2021-04-06', market)).toBe(tuesday);
  });

  test('an initial quote replaces the issue’s fixing', () => {
    expect(vnaOf(cpr({ fixingLag: 1, initialQuote: '6.5' }), '2021-04-06', market)).toBe('1030.10769000');
  });

  test('a Saturday event is paid on Monday, and is the base of what remains', () => {
    const schedule = { dates: ['2021-04-03'] };
    const amortization = { base: 'vne', schedule, percents: ['40', '60'] };
    const terms = cpr(
      { fixingLag: 1 },
      { maturityDate: '2021-04-06', interestSchedule: schedule, amortization },
    );
    expect(eventsOf(terms, market)).toEqual([
      { date: '2021-04-03', paymentDate: '2021-04-05', interest: '4.20059295', amortization: '390.24859600' },
      { date: '2021-04-06', paymentDate: '2021-04-06', interest: '0.24421193', amortization: '586.10818674' },
    ]);
  });
});
