// The tables are made up. The figures are those of testing/worked-federal.py.

import { describe, expect, test } from 'vitest';
import { column, messageOf, sentBy, TODAY } from '../testing/made-up.ts';
import { federalRates } from './indicative.ts';

const LTN = { bond: 'LTN', maturity: '2024-07-01' };
const study = (contributions, rest) => federalRates({ date: TODAY, contributions, ...rest });
const formed = (sides) => study(sentBy(sides, LTN)).rates[0];
const times = (count, rate) => Array(count).fill(rate).join(' ');

describe('the box plot and the mean (§9.2)', () => {
  test.each([
    ['drops a high rate, and truncates', '12.10 12.11 12.12 12.13 12.14 12.16 12.60', '12.1266'],
    ['drops a low rate among an even number', '11 12.11 12.12 12.13 12.15 12.16', '12.1340'],
    ['runs once', '12.00 12.10 12.11 12.12 12.13 12.14 12.20', '12.1333'],
    ['keeps a rate on its limit', '12.10 12.11 12.12 12.13 12.14 12.16 12.235', '12.1421'],
    ['drops one just past it', '12.10 12.11 12.12 12.13 12.14 12.16 12.2351', '12.1266'],
    ['drops none of five, where the extreme moves its quartile', '12.10 12.11 12.12 12.13 19', '13.4920'],
    ['truncates a negative mean toward zero', '-0.0101 -0.0102 -0.0104 -0.0105 -0.0107', '-0.0103'],
    ['keeps rates that are all equal', times(7, '14.12'), '14.1200'],
    ['does not run on four', '12.10 12.11 12.12 19', '13.8325'],
    ['nor on three', '12.10 12.11 12.14', '12.1166'],
  ])('%s', (_, rate, mean) => {
    expect(formed({ rate })).toMatchObject({ rate: mean, criterion: 'calculated' });
  });

  test.each(['12.10', '12.10 12.11'])('%s is too few for a rate', (rate) => {
    const result = formed({ rate });
    expect([result.rate, result.criterion]).toEqual([undefined, 'none']);
    expect(result.note).toContain('o mínimo é 3');
  });

  test('an institution under observation does not count (§3.1.1)', () => {
    const rows = sentBy({ rate: '12.10 12.11 12.14 12.5' }, LTN);
    const { rates, observations } = study(rows.with(3, { ...rows[3], isObserved: true }));
    expect(rates[0].rate).toBe('12.1166');
    expect(column(observations, 'outcome')).toBe('kept kept kept observation-period');
  });
});

describe('bid and ask (§9.2.2 and §9.2.3)', () => {
  const bid = '12.15 12.16 12.16 12.17 12.17 12.18 13';
  const ask = '12.10 12.11 12.11 12.12 12.1249';

  test.each([
    ['each is filtered apart', { bid, ask }, '12.1650', '12.1129'],
    ['each needs five', { bid: times(4, '12.2'), ask }, undefined, '12.1129'],
    ['a bid below the ask withholds both', { bid: ask, ask: bid }, undefined, undefined],
    ['so do equal ones', { bid: ask, ask: times(5, '12.1129') }, undefined, undefined],
  ])('%s', (_, sides, ...published) => {
    const result = formed({ rate: times(3, '12.14'), ...sides });
    expect([result.bid, result.ask, result.rate]).toEqual([...published, '12.1400']);
  });

  test.each([
    ['above both', '12.2', { bid, ask }, '12.1650', 'adjusted-to-bid'],
    ['below both', '12.1', { bid, ask }, '12.1129', 'adjusted-to-ask'],
    ['above a lone bid', '12.2', { bid }, '12.1650', 'adjusted-to-bid'],
    ['below a lone bid', '12.1', { bid }, '12.1000', 'calculated'],
    ['below a lone ask', '12.1', { ask }, '12.1129', 'adjusted-to-ask'],
    ['above a lone ask', '12.2', { ask }, '12.2000', 'calculated'],
  ])('an indicative rate %s', (_, sent, sides, rate, criterion) => {
    expect(formed({ rate: times(3, sent), ...sides })).toMatchObject({ rate, criterion });
  });
});

describe('maturities with too few contributions (§10 and §11)', () => {
  const curve = (bond, priced, ...bare) => [
    ...Object.entries(priced).flatMap(([maturity, rate]) =>
      sentBy({ rate: times(3, rate) }, { bond, maturity }),
    ),
    ...bare.map((maturity) => ({ bond, maturity })),
  ];
  const PRICED = { '2023-10-01': '13.55', '2024-07-01': '12.2', '2025-01-01': '11.2', '2026-01-01': '10.75' };
  const filled = (rows, rest = { overnight: '13.65' }) =>
    study(rows, rest).rates.filter(({ criterion }) => criterion !== 'calculated');

  test('the spline of the LTN starts at the one-day rate', () => {
    const rates = filled(curve('LTN', PRICED, '2023-07-01', '2024-01-01', '2025-07-01'));
    expect(column(rates, 'rate')).toBe('13.6449 13.2423 10.8012');
    expect(rates[0].criterion).toBe('interpolated');
  });

  test('which also stands in for an LTN of one day', () => {
    expect(filled(curve('LTN', { ...PRICED, '2023-06-16': '15' }, '2023-07-01'))[0].rate).toBe('13.6449');
  });

  test('and without which there is no interpolation', () => {
    const [{ rate, note }] = filled(curve('LTN', PRICED, '2024-01-01'), {});
    expect([rate, note]).toEqual([undefined, expect.stringContaining('taxa de um dia')]);
  });

  test('the NTN-F has a spline of its own, and nothing outside it', () => {
    const priced = { '2025-01-01': '11.1', '2029-01-01': '10.9', '2033-01-01': '11.3' };
    const ntnf = curve('NTN-F', priced, '2024-01-01', '2027-01-01', '2031-01-01', '2035-01-01');
    expect(column(filled([...ntnf, ...curve('LTN', PRICED)]), 'rate')).toBe('- 10.9437 11.0430 -');
  });

  test('the LFT compounds the forward rate, also from a negative rate', () => {
    const priced = { '2023-09-01': '-0.05', '2026-03-01': '0.1' };
    const rates = filled(curve('LFT', priced, '2023-07-01', '2023-10-01', '2025-03-01', '2027-03-01'));
    expect(column(rates, 'rate')).toBe('- -0.0070 0.0922 -');
  });

  test.each(['NTN-B', 'NTN-C'])('the %s is not interpolated', (bond) => {
    expect(column(filled(curve(bond, PRICED, '2025-07-01')), 'criterion')).toBe('none');
  });

  test('the last LTN follow the forward rate of the two before', () => {
    const rates = filled(curve('LTN', PRICED, '2026-07-01', '2027-01-01'));
    expect(column(rates, 'rate')).toBe('10.6395 10.5560');
    expect(rates[0].criterion).toBe('extrapolated');
  });

  test('the first of which may be interpolated', () => {
    expect(column(filled(curve('LTN', PRICED, '2025-07-01', '2026-07-01')), 'rate')).toBe('10.8012 10.7180');
  });

  test('and then counts as it is published, adjusted to its ask', () => {
    const asked = sentBy({ ask: times(5, '10.9') }, { bond: 'LTN', maturity: '2025-07-01' });
    const rates = filled([...curve('LTN', PRICED, '2026-07-01'), ...asked]);
    expect(column(rates, 'rate')).toBe('10.9000 10.6565');
  });

  test.each([
    ['one priced maturity', 'LTN', { '2024-07-01': '12.2' }, '2025-01-01'],
    ['none', 'LTN', {}, '2025-01-01'],
    ['two LTN of the same term', 'LTN', { '2023-10-01': '13.5', '2023-10-02': '13.6' }, '2025-01-01'],
    ['two LFT of the same term', 'LFT', { '2023-09-30': '0.1', '2023-10-02': '0.2' }, '2023-10-01'],
  ])('no rate comes from %s', (_, bond, priced, bare) => {
    expect(column(filled(curve(bond, priced, bare)), 'criterion')).toBe('none');
  });
});

test.each([
  [[], 'não tem contribuições'],
  [[...sentBy({ rate: '12' }, LTN), ...sentBy({ rate: '13' }, LTN)], 'mais de uma vez'],
  [[{ bond: 'LTN', maturity: '2023-04-01' }], 'já venceu'],
])('refuses table %#', (rows, message) => {
  expect(messageOf(() => study(rows))).toContain(message);
});
