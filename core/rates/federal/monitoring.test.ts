// The tables are made up. The figures are those of testing/worked-monitoring.py.

import { describe, expect, test } from 'vitest';
import { ago, column, messageOf, sentBy, TODAY, upTo } from '../testing/made-up.ts';
import { monitorContributors } from './monitoring.ts';

const LTN = { bond: 'LTN', maturity: '2024-07-01' };

/** Six institutions that agree, and I6, which sends what `seventh` gives for `k` days ago. */
const sent = (days, seventh) =>
  upTo(days).flatMap((k) => {
    const six = upTo(6).map((n) =>
      ((120000 + 10 * k + 20 * (((n + 1) * (k + 3)) % 7) + 37 * n) / 10000).toFixed(4),
    );
    return sentBy({ rate: [...six, seventh(k)].filter(Boolean).join(' ') }, { date: ago(k), ...LTN });
  });
const standingsOf = (contributions, market) =>
  monitorContributors({ contributions, market }).standings.filter(({ institution }) => institution === 'I6');

describe('quality (§3.1.1 a)', () => {
  test.each([
    ['that the contributions form', undefined, { rate: '12.0162', low: '11.998714', high: '12.033686' }],
    ['that was published', '12.01', { rate: '12.01', low: '11.991586', high: '12.028414' }],
  ])('the interval is t deviations of five days’ kept rates around the rate %s', (_, rate, interval) => {
    const market = upTo(5).map((k) => ({ date: ago(k), ...LTN, rate }));
    const { outliers } = monitorContributors({ contributions: sent(5, () => '12.5'), market });
    expect(outliers).toMatchObject([{ date: TODAY, institution: 'I6', ...interval }]);
  });

  test('four days judge no one', () => {
    const { outliers, warnings } = monitorContributors({ contributions: sent(4, () => '12.5') });
    expect([outliers, column(warnings, 'code')]).toEqual([[], 'short-history partial-month']);
  });

  test.each([
    [8, { judged: 4, standing: 'notified-quality', notifyBy: '2023-07-07', justifyBy: '2023-07-14' }],
    [9, { judged: 5, standing: 'regular' }],
  ])('a quarter outside is notified: one rate in a table of %i days', (days, standing) => {
    expect(standingsOf(sent(days, (k) => (k === 0 ? '12.5' : '12.018')))).toMatchObject([
      { outside: 1, ...standing },
    ]);
  });

  test('a second month in a row leads to observation', () => {
    expect(column(standingsOf(sent(16, () => '12.5')), 'standing')).toBe(
      'notified-quality observation-unless-justified',
    );
  });
});

describe('frequency (§3.1.1 b)', () => {
  const sending = (days) => sent(10, (k) => k < days && '12.018');

  test.each([
    [5, '50.00', 'regular'],
    [4, '40.00', 'notified-frequency'],
  ])('under half is notified: %i days of 10', (days, frequency, standing) => {
    expect(standingsOf(sending(days))).toMatchObject([{ frequency, standing }]);
  });

  test.each([
    ['LTN', 30_000],
    ['LFT', 5000],
  ])('a broker answers for an %s only on days of 3 trades and %i bonds', (bond, quantity) => {
    const contributions = sending(4).map((row) => ({ ...row, bond, segment: 'broker' }));
    const market = upTo(10).map((k) => ({
      ...LTN,
      date: ago(k),
      bond,
      trades: k === 8 ? 2 : 3,
      quantity: k === 9 ? quantity - 1 : quantity,
    }));
    expect(standingsOf(contributions, market)).toMatchObject([{ sent: 4, expected: 8, standing: 'regular' }]);
    expect(messageOf(() => standingsOf(contributions))).toContain('vencimentos líquidos');
  });
});
