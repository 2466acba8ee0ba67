import { describe, expect, test } from 'vitest';
import { answerTo } from '../../testing/requests.ts';
import { indexNumbers } from './testing/market.ts';
import { amortizing, expectPrice, paper, payments } from './testing/papers.ts';

test('the example of the Deliberação, BNDS15', () => {
  // It counts its days as if it matured on 2013-12-31, and prints 769 for a duration of 443.
  const terms = {
    issueDate: '2010-12-01',
    accrualStart: '2010-12-13',
    maturityDate: '2013-12-31',
    fixed: { rate: '12.51' },
  };
  const { values, flows } = answerTo(
    paper(terms, { date: '2012-03-28', tradeDate: '2012-03-27', rate: '11.3' }),
  );
  expect(values).toMatchObject({
    puPar: '1164.725112',
    pu: '1187.076313',
    percentOfPar: '101.9190',
    duration: '443.00',
  });
  expect(payments(flows)).toBe('432.894402 1000.000000');
});

// The figures from here on are those of testing/worked-debentures.py. The index numbers and projections are made up.
const rate = '7.1234';
const fixedRate = {
  issueDate: '2020-07-15',
  maturityDate: '2023-07-15',
  fixed: { rate: '6.5' },
  interestSchedule: { from: '2021-07-15', everyMonths: 12 },
};

test.each([
  [
    'its projection',
    '2022-03-21',
    { projections: { igpm: { '2022-03': '1.27' } } },
    ['1055.619224 1.008028860 1064.094642 1052.970242 98.9546 453.72', '68.615249 0 67.772727 1055.619224'],
  ],
  [
    'its index, once out',
    '2022-03-31',
    {},
    ['1052.632296 1.010046127 1063.207173 1052.287004 98.9729 445.72', '68.421099 0 67.580960 1052.632296'],
  ],
])('an IGP-M month takes %s', (_, date, known, figures) => {
  const terms = {
    ...fixedRate,
    issueDate: '2021-02-10',
    maturityDate: '2024-02-01',
    indexation: { index: 'igpm' },
    interestSchedule: { from: '2022-02-01', everyMonths: 12 },
  };
  expectPrice(
    paper(terms, { date, rate, market: { series: { igpm: indexNumbers('2022-03') }, ...known } }),
    figures,
  );
});

describe('IPCA', () => {
  const market = { series: { ipca: indexNumbers('2022-02') }, projections: { ipca: { '2022-03': '0.93' } } };
  const indexed = (terms, rest) =>
    paper({ ...fixedRate, indexation: { index: 'ipca' }, ...terms }, { rate, market, ...rest });
  const shares = { '2021-07-15': '23.4567', '2022-07-15': '31.1111' };

  test.each([
    [
      'vne',
      { ...shares, '2023-07-15': '45.4322' },
      [
        '829.009665 1.043659096 865.203477 860.792083 99.4901 220.52',
        '53.885628 336.951798 31.852819 492.057866',
      ],
    ],
    [
      'vna',
      shares,
      [
        '829.009666 1.043659096 865.203478 860.343971 99.4383 243.02',
        '53.885628 257.914026 36.969242 571.095640',
      ],
    ],
  ])('after a percentage of the %s', (base, percents, figures) => {
    const { events } = expectPrice(indexed(amortizing(base, 'percent', percents)), figures);
    expect(payments(events)).toBe('67.922729 246.121943');
  });

  test.each([
    [
      'amounts',
      amortizing('vne', 'amount', { '2021-07-15': '250', '2022-07-15': '300' }),
      [
        '812.294805 1.043659096 847.758861 843.406704 99.4866 222.04',
        '52.799162 324.917921 31.549801 487.376884',
      ],
    ],
    [
      'a past incorporation',
      { incorporationDate: '2021-07-15', interestSchedule: { from: '2022-07-15', everyMonths: 12 } },
      ['1153.170409 1.043659096 1203.516786 1194.723046 99.2693 316.59', '74.956076 0 74.649206 1153.170409'],
    ],
    [
      'an incorporation to come',
      { incorporationDate: '2022-07-15', interestSchedule: undefined },
      ['1083.059739 1.111219209 1203.516786 1194.298072 99.2340 332.00', '79.501404 1228.126485'],
    ],
    [
      'a repactuação',
      { horizonDate: '2023-01-16' },
      ['1083.059739 1.043659096 1130.345148 1125.115169 99.5373 200.22', '70.398883 0 34.924667 1083.059739'],
    ],
  ])('with %s', (_, terms, figures) => {
    expectPrice(indexed(terms), figures);
  });

  test.each(['2022-01-15', '2022-01-17'])('a month with no business day left is closed on %s', (date) => {
    const { vna } = answerTo(indexed({ faceValue: '123456.789' }, { date })).values;
    expect(vna).toBe('132333.537067');
  });
});

test('a VNE of eight places is truncated at six', () => {
  const { vna, puPar } = answerTo(paper({ ...fixedRate, faceValue: '1000.12345699' })).values;
  expect(`${vna} ${puPar}`).toBe('1000.123456 1043.787941');
});

test('an amortization between coupons pays the interest of its own part', () => {
  const shares = { '2021-10-15': '30', '2022-10-14': '30', '2023-07-15': '40' };
  const request = paper({ ...fixedRate, ...amortizing('vne', 'percent', shares) }, { rate });
  expect(
    expectPrice(request, [
      '700.000000 1.043659096 730.561367 726.496415 99.4436 240.79',
      '45.500000 0 4.760485 300.000000 25.893556 400.000000',
    ]).events,
  ).toEqual([
    { date: '2021-07-15', paymentDate: '2021-07-15', interest: '64.733890', amortization: '0' },
    { date: '2021-10-15', paymentDate: '2021-10-15', interest: '4.836654', amortization: '300.000000' },
  ]);
});
