import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../testing/requests.ts';
import { indexNumbers } from './testing/market.ts';
import { paper, vnaOf } from './testing/papers.ts';

// The figures are those of testing/worked-monthly.py. The index numbers are made up.
const issued = (issueDay, maturityDay, indexation) => ({
  issueDate: `2020-03-${issueDay}`,
  maturityDate: `2022-09-${maturityDay}`,
  indexation: { index: 'ipca', frequency: 'monthly', ...indexation },
});
const [UNLAGGED, LAGGED, A_MONTH_LESS] = ['1022.02394000', '1023.06713000', '1017.43703000'];

describe('on an anniversary, with a matched start', () => {
  test.each([
    ['ipca', UNLAGGED, LAGGED],
    ['igpdi', UNLAGGED, LAGGED],
    ['inpc', UNLAGGED, LAGGED],
    ['igpm', UNLAGGED, UNLAGGED],
  ])('%s takes its months by the day (§2.6)', (index, fromThe15th, beforeThe15th) => {
    expect(vnaOf(issued('15', '15', { index }), '2020-09-15')).toBe(fromThe15th);
    expect(vnaOf(issued('14', '14', { index }), '2020-09-14')).toBe(beforeThe15th);
  });

  test('a stated lag overrides the day', () => {
    expect(vnaOf(issued('20', '20', { lag: 2 }), '2020-09-20')).toBe(LAGGED);
  });

  test('a missing month is named', () => {
    const market = { series: { ipca: indexNumbers('2020-07') } };
    expect(refusalOf(paper(issued('20', '20'), '2020-09-20', { market }))).toMatchObject({
      code: 'missing-market-data',
      missing: { series: 'ipca', dates: ['2020-08'] },
    });
  });

  test('an assumed change extends the series', () => {
    const market = { series: { ipca: indexNumbers('2020-05') }, assume: { ipca: '0.45' } };
    const { values, assumptions } = answerTo(paper(issued('20', '20'), '2020-09-20', { market }));
    expect(values.vna).toBe('1023.05053000');
    expect(assumptions).toEqual([{ series: 'ipca', value: '0.45', from: '2020-06', to: '2020-08' }]);
  });
});

test('between anniversaries the VNA is the last one’s, and informative', () => {
  const { values, warnings } = answerTo(paper(issued('20', '20'), '2020-09-19'));
  expect(values.vna).toBe(A_MONTH_LESS);
  expect(warnings.map(({ code }) => code)).toEqual(['informative-value']);
});

describe('with an unmatched start', () => {
  test.each([
    ['05', '20', '2020-03-19', '1000.00000000', '1000.00000000'],
    ['05', '20', '2020-03-20', '1003.19994000', '1002.85839000'],
    ['05', '20', '2020-09-20', '1025.29435000', '1024.94528000'],
    ['26', '20', '2020-09-20', '1021.46185000', '1021.47997000'],
    ['05', '10', '2020-09-10', '1023.90397000', '1023.98096000'],
    ['26', '10', '2020-09-10', '1020.12580000', '1020.15738000'],
  ])('issued on day %s, with anniversaries on day %s, at %s', (issueDay, day, date, business, calendar) => {
    expect(vnaOf(issued(issueDay, day), date)).toBe(business);
    expect(vnaOf(issued(issueDay, day, { proRata: 'calendar' }), date)).toBe(calendar);
  });
});

describe('under "último índice disponível"', () => {
  test.each([
    ['2020-09-09', UNLAGGED],
    ['2020-09-10', UNLAGGED],
    ['2020-09-11', A_MONTH_LESS],
  ])('the anniversary of 2020-09-10, with August out on %s', (release, vna) => {
    const market = { releaseDates: { ipca: { '2020-08': release } } };
    // A later day keeps what was known on the anniversary.
    for (const date of ['2020-09-10', '2020-09-25'])
      expect(vnaOf(issued('10', '10', { lastAvailable: true }), date, market)).toBe(vna);
  });
});

describe('at a percentage of the IPCA', () => {
  test.each([
    ['matched', '20', 'b3', '1019.30398000'],
    ['matched, VCP', '20', 'vcp', '1019.30398000'],
    ['unmatched', '26', 'b3', '1018.80679000'],
    ['unmatched, VCP', '26', 'vcp', '1018.81131000'],
  ])('%s', (_, issueDay, percentMethod, vna) => {
    expect(vnaOf(issued(issueDay, '20', { percent: '87.65', percentMethod }), '2020-09-20')).toBe(vna);
  });
});
