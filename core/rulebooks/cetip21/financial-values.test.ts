import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../testing/requests.ts';
import { paper } from './testing/papers.ts';

// The figures are those of testing/worked-position.py.
describe('for a quantity', () => {
  const schedule = { dates: ['2021-03-20'] };
  const terms = {
    issueDate: '2020-03-20',
    maturityDate: '2022-03-20',
    fixed: { rate: '9.8765' },
    interestSchedule: schedule,
    amortization: { base: 'vna', schedule, percents: ['12.3456', '100'] },
  };
  const on = (date) => answerTo(paper(terms, date, { quantity: 7919 }));

  test('the interest and the amortization are truncated apart', () => {
    expect(on('2021-03-20').events).toMatchObject([
      { interestAmount: '775618.25', amortizationAmount: '977648.06' },
    ]);
  });

  test('between events, the position', () => {
    expect(on('2021-06-01').values.amount).toBe('7069647.80');
  });

  test('at maturity, the redemption', () => {
    expect(on('2022-03-20').events[1].amortizationAmount).toBe('6941351.93');
  });
});

describe('for the client accounts of Anexo I', () => {
  const terms = {
    issueDate: '2021-01-04',
    maturityDate: '2021-12-30',
    faceValue: '85.3478962',
    fixed: { rate: '10', dayCount: '360' },
  };
  const accounts = [
    { name: '12345.10-9', holders: [8, 12] },
    { name: '23456.10-7', holders: [10, 4, 1] },
  ];

  test.each([
    ['CDCA', 'holder', '170.68', '128.00', '298.68'],
    ['CRA', 'holder', '170.68', '128.00', '298.68'],
    ['LCA', 'account', '170.69', '128.02', '298.71'],
  ])('a %s is truncated by %s', (product, _, first, second, total) => {
    const [event] = answerTo(paper({ ...terms, product }, undefined, { accounts })).events;
    expect(event).toMatchObject({
      interest: '8.53478962',
      interestAmount: total,
      accounts: [{ interestAmount: first }, { interestAmount: second }],
    });
  });

  test('a quantity must be that of the accounts', () => {
    const error = refusalOf(paper(terms, undefined, { accounts, quantity: 36 }));
    expect(error).toMatchObject({ code: 'rule-violation', field: 'quantity' });
  });
});
