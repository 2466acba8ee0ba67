import { expect, test } from 'vitest';
import { answerTo, refusalOf } from '../testing/requests.ts';

const paper = {
  product: 'DEBENTURE',
  issueDate: '2021-02-05',
  maturityDate: '2023-02-05',
  faceValue: '1000',
};
const request = (instrument, date, market) => ({
  rulebook: 'cetip21',
  instrument: { ...paper, ...instrument },
  date,
  market,
});
const monthly = { indexation: { index: 'ipca', frequency: 'monthly' } };

// Made up: 1% in January and then 2%, 3% and 4%, each out on the 10th of the next month.
const ipca = {
  '2020-12': '100',
  '2021-01': '101',
  '2021-02': '103.02',
  '2021-03': '106.1106',
  '2021-04': '110.355024',
};
const releaseDates = {
  ipca: {
    '2021-01': '2021-02-04',
    '2021-02': '2021-03-10',
    '2021-03': '2021-04-10',
    '2021-04': '2021-05-10',
  },
};

test.each([
  ['0.5', '2021-03-05', '1005.00000000'],
  ['0.5', '2021-04-05', '1010.02500000'],
  ['-5', '2021-03-05', '950.00000000'],
  ['20', '2021-04-05', '1440.00000000'],
])('an assumed %s%% a month over an empty series gives, on %s, %s', (change, date, vna) => {
  expect(answerTo(request(monthly, date, { assume: { ipca: change } })).values.vna).toBe(vna);
});

test('an assumption extends a series, and fills no gap in it', () => {
  const market = { series: { ipca: { '2020-12': '100', '2021-02': '103' } }, assume: { ipca: '1' } };
  expect(answerTo(request(monthly, '2021-05-05', market)).values.vna).toBe('1040.30000000');
  expect(refusalOf(request(monthly, '2021-03-05', market)).missing).toEqual({
    series: 'ipca',
    dates: ['2021-01'],
  });
});

test('the last available index loses no month at an amortization', () => {
  const instrument = {
    indexation: { ...monthly.indexation, lastAvailable: true },
    amortization: { base: 'vna', installments: [{ date: '2021-04-05', percent: '50' }] },
  };
  // February over January to the amortization, then March over February: 1000 × 1.02 × 0.5 × 1.03.
  expect(answerTo(request(instrument, '2021-05-05', { series: { ipca }, releaseDates })).values.vna).toBe(
    '525.30000000',
  );
});

test('a past coupon keeps the variation that was known on its day', () => {
  const instrument = {
    fixed: { rate: '6' },
    indexation: { index: 'ipca', frequency: 'daily', beforeRelease: 'last-known' },
    interestSchedule: { dates: ['2021-04-05'] },
  };
  const couponAsOf = (date) => answerTo(request(instrument, date, { series: { ipca }, releaseDates })).events;
  expect(couponAsOf('2021-04-20')).toEqual(couponAsOf('2021-04-05'));
});
