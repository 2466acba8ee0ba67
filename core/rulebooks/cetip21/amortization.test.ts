import { describe, expect, test } from 'vitest';
import { eventsOf, paymentsOf } from './testing/papers.ts';

// The figures are those of testing/worked-amortization.py. The index numbers are made up.
const LCA = {
  issueDate: '2020-03-20',
  maturityDate: '2023-03-20',
  faceValue: '1234.56789012',
  fixed: { rate: '9.8765' },
};
const MONTHLY = { index: 'ipca', frequency: 'monthly' };
const UNIFORM = { from: '2021-03-20', everyMonths: 12 };
const variable = (last) => [
  { date: '2021-03-20', percent: '12.3456' },
  { date: '2022-08-20', percent: '45.6789' },
  { date: '2023-03-20', percent: last },
];
const TYPES = {
  'VNA VAR/UNIF': { base: 'vna', schedule: UNIFORM, percents: ['12.3456', '45.6789', '100'] },
  'VNA VAR/VAR': { base: 'vna', installments: variable('100') },
  'VNE FIX/UNIF': { base: 'vne', schedule: UNIFORM },
  'VNE VAR/UNIF': { base: 'vne', schedule: UNIFORM, percents: ['12.3456', '45.6789', '41.9755'] },
  'VNE VAR/VAR': { base: 'vne', installments: variable('41.9755') },
};

// Each line has the interest and the amortization of each event in turn.
describe.each([
  [
    'unindexed, with coupons',
    { interestSchedule: UNIFORM },
    {
      'VNA VAR/UNIF': '120.91847298 152.41481344 106.43452197 494.31562174 57.81640311 587.83745494',
      'VNA VAR/VAR':
        '120.91847298 152.41481344 106.43452197 0 20.16929931 494.31562174 57.81640311 587.83745494',
      'VNE FIX/UNIF': '120.91847298 411.52221851 80.95016731 411.52221851 40.47514437 411.52345310',
      'VNE VAR/UNIF': '120.91847298 152.41481344 106.43452197 563.93703196 50.96883073 518.21604472',
      'VNE VAR/VAR':
        '120.91847298 152.41481344 106.43452197 0 23.01002495 563.93703196 50.96883073 518.21604472',
    },
  ],
  [
    'unindexed, with interest at maturity only',
    {},
    {
      'VNA VAR/UNIF': '14.92811100 152.41481344 101.79520194 494.31562174 190.77692869 587.83745494',
      'VNA VAR/VAR': '14.92811100 152.41481344 126.11799717 494.31562174 190.77692869 587.83745494',
      'VNE FIX/UNIF': '40.30611735 411.52221851 84.74542477 411.52221851 133.55593422 411.52345310',
      'VNE VAR/UNIF': '14.92811100 152.41481344 116.13244965 563.93703196 168.18197714 518.21604472',
      'VNE VAR/VAR': '14.92811100 152.41481344 143.88096566 563.93703196 168.18197714 518.21604472',
    },
  ],
  [
    'indexed, with coupons',
    { indexation: MONTHLY, interestSchedule: UNIFORM },
    {
      'VNA VAR/UNIF': '126.70999867 159.71489163 116.61061901 541.57663858 66.09216272 671.97969145',
      'VNA VAR/VAR':
        '126.70999867 159.71489163 116.61061901 0 22.51958283 551.91712004 66.09216300 671.97969426',
      'VNE FIX/UNIF': '126.70999867 431.23253607 88.68973097 450.86744630 46.26869983 470.42834364',
      'VNE VAR/UNIF': '126.70999867 159.71489163 116.61061901 617.85448764 58.26443771 592.39276284',
      'VNE VAR/VAR':
        '126.70999867 159.71489163 116.61061901 0 25.69133208 629.65136235 58.26443816 592.39276745',
    },
  ],
  [
    'indexed, with interest at maturity only',
    { indexation: MONTHLY },
    {
      'VNA VAR/UNIF': '15.64310959 159.71489163 111.52773828 541.57663858 218.08447318 671.97969145',
      'VNA VAR/VAR': '15.64310959 159.71489163 140.81424645 551.91712004 218.08447409 671.97969426',
      'VNE FIX/UNIF': '42.23662398 431.23253607 92.84785009 450.86744630 152.67294354 470.42834364',
      'VNE VAR/UNIF': '15.64310959 159.71489163 127.23575702 617.85448764 192.25530956 592.39276284',
      'VNE VAR/VAR': '15.64310959 159.71489163 160.64709518 629.65136235 192.25531106 592.39276745',
    },
  ],
])('%s', (_, terms, payments) => {
  test.each(Object.keys(TYPES))('%s', (type) => {
    // Under a monthly correction, §2.2 wants 12 months between payments; only a debenture may have fewer.
    const product = terms.indexation && terms.interestSchedule && type.endsWith('/VAR') ? 'DEBENTURE' : 'LCA';
    expect(paymentsOf({ ...LCA, ...terms, product, amortization: TYPES[type] }).join(' ')).toBe(
      payments[type],
    );
  });
});

describe('thirds of the VNE are corrected from the start', () => {
  const amortization = { base: 'vne', schedule: { from: '2021-08-20', everyMonths: 12 } };
  const paid = (terms) => eventsOf({ ...LCA, amortization, ...terms }).map((event) => event.amortization);

  test('up to the last annual correction', () => {
    const indexation = { index: 'ipca', frequency: 'annual-issue' };
    expect(paid({ indexation })).toEqual(['431.23253607', '450.86744630', '470.42834364']);
  });

  test('with the pro rata of an unmatched start', () => {
    const terms = { issueDate: '2020-03-26', indexation: MONTHLY };
    expect(paid(terms)).toEqual(['439.52380754', '459.22328561', '470.16962841']);
  });
});

test('an amount is paid as it is stated, and maturity pays the rest', () => {
  const amortization = { base: 'vne', installments: [{ date: '2021-03-20', amount: '234.5' }] };
  expect(eventsOf({ ...LCA, amortization }).map((event) => event.amortization)).toEqual([
    '234.50000000',
    '1000.06789012',
  ]);
});
