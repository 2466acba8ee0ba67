import { expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../testing/requests.ts';
import { indexNumbers } from './testing/market.ts';
import { paper, vnaOf } from './testing/papers.ts';

// The figures are those of testing/worked-daily.py. The index numbers and projections are made up.
const debenture = (beforeRelease) => ({
  product: 'DEBENTURE',
  issueDate: '2021-02-03',
  maturityDate: '2023-08-15',
  indexation: { index: 'ipca', frequency: 'daily', beforeRelease },
});
const throughMarch = { series: { ipca: indexNumbers('2021-03') } };
const projected = (change) => ({ projections: { ipca: { '2021-04': change } } });

test.each([
  ['its index, where the series has it', 'projection', {}, '1011.35884000'],
  ['a projection', 'projection', { ...throughMarch, ...projected('0.37') }, '1011.17226000'],
  ['a projection, over the stored index', 'projection', projected('0.37'), '1011.17226000'],
  ['a negative projection', 'projection', projected('-0.21'), '1008.94228000'],
  ['an assumed change', 'projection', { ...throughMarch, assume: { ipca: '0.45' } }, '1011.47921000'],
  ['the last known change, at the series’ end', 'last-known', throughMarch, '1011.23083000'],
  ['the last known change, within the month of an index that is stored', 'last-known', {}, '1011.23083000'],
  [
    'the last known change, after knownThrough',
    'last-known',
    { knownThrough: { ipca: '2021-03' } },
    '1011.23083000',
  ],
  [
    'the last known change, before the release',
    'last-known',
    { releaseDates: { ipca: { '2021-04': '2021-05-11' } } },
    '1011.23083000',
  ],
])('the open month takes %s', (_, beforeRelease, market, vna) => {
  expect(vnaOf(debenture(beforeRelease), '2021-04-28', market)).toBe(vna);
});

test('a series too short to give the last known change still answers, and marks the index that it used', () => {
  const { '2021-03': march, '2021-04': april } = indexNumbers();
  const recent = { ...debenture('last-known'), issueDate: '2021-04-15' };
  const market = { series: { ipca: { '2021-03': march, '2021-04': april } } };
  expect(answerTo(paper(recent, '2021-04-28', { market })).assumptions).toMatchObject([
    { reason: 'unreleased-index', from: '2021-04' },
  ]);
});

test('with neither index nor projection, the open month is named', () => {
  expect(refusalOf(paper(debenture('projection'), '2021-04-28', { market: throughMarch }))).toMatchObject({
    code: 'missing-market-data',
    missing: { series: 'ipca', dates: ['2021-04'] },
  });
});
