import { describe, expect, test } from 'vitest';
import { answerFor, EUR_USD, flowForward, settlementsOf, valuesOf } from './testing/forwards.ts';

// The figures are those of testing/worked-flows.py. The quotes are made up.

test.each([
  ['by percentages', {}, ['24855.96', '-6075.92', '-102052.68']],
  [
    'by values',
    { percent: [], amount: ['400000.33', '500000.45', '334567.11'] },
    ['24160.01', '-9650.00', '-67181.07'],
  ],
  [
    'with their own rates',
    { forwardRate: [undefined, '5.05', '5.11'] },
    ['24855.96', '-15520.37', '-147793.42'],
  ],
])('flows %s', (_, columns, settlements) =>
  expect(settlementsOf(flowForward({}, columns))).toEqual(settlements),
);

test('a flow’s value and its parity are truncated', () => {
  expect(answerFor(flowForward({ ...EUR_USD, forwardRate: '1.095' })).events).toMatchObject([
    { flowNotional: '411522.58', spot: '1.08745374', settlementQuoted: '-3105.45', settlement: '-15776.92' },
    { flowNotional: '314814.81', spot: '1.10370548', settlementQuoted: '2740.61', settlement: '13704.96' },
    { flowNotional: '508230.48', spot: '1.09200697', settlementQuoted: '-1521.14', settlement: '-7330.67' },
  ]);
});

describe('an anticipation after the first flow', () => {
  const date = '2023-04-10';
  const pricing = { parity: '5.12345678', discountRate: '13.65' };
  const flows = [
    { date: '2023-05-02', notional: '100000', parity: '5.08', discountRate: '13.1' },
    { date: '2023-07-03', notional: '200000', parity: '5.15', discountFactor: '1.03' },
  ];

  test.each([
    ['of everything', { ...pricing, percent: '100' }, '83418.42', '0.00'],
    ['of 40% of each flow', { ...pricing, percent: '40' }, '33367.36', '493827.18'],
    ['flow by flow', { flows }, '31201.70', '523045.29'],
    ['flow by flow, over its own pricing', { ...pricing, flows }, '31201.70', '523045.29'],
  ])('%s', (_, anticipation, settlement, remainingNotional) => {
    expect(valuesOf(flowForward(), { date, anticipation })).toMatchObject({ settlement, remainingNotional });
  });

  test('of one flow in euros keeps eight places', () => {
    const anticipation = {
      parity: '1.11234567',
      discountRate: '13.65',
      quoteToBrl: '5.0812',
      flows: [{ date: '2023-07-03', notional: '200000' }],
    };
    expect(
      valuesOf(flowForward({ ...EUR_USD, forwardRate: '1.095' }), { date, anticipation }).settlement,
    ).toBe('17124.49');
  });

  test('once recorded, leaves the later flows what remains of each', () => {
    expect(settlementsOf(flowForward({ anticipations: [{ date, flows }] }))).toEqual([
      '24855.96',
      '31201.70',
      '-4145.92',
      '-61892.68',
    ]);
  });

  test('reduces a flow’s percentage in proportion', () => {
    const { events } = answerFor(
      flowForward({
        anticipations: [{ date, flows: [{ ...flows[1], notional: undefined, percent: '50' }] }],
      }),
    );
    expect(events.slice(2).map(({ flowPercent }) => flowPercent)).toEqual(['25.50000', '20.58333']);
  });
});
