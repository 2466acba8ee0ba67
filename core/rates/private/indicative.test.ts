// The tables are made up. The figures are those of testing/worked-private.py.

import { describe, expect, test } from 'vitest';
import { ago, column, sentBy, TODAY } from '../testing/made-up.ts';
import { privateRates } from './indicative.ts';

const WEEK = ['1.50 1.52 1.55 1.57 1.61 1.63 2.40', '1.40 1.45 1.47 1.52 1.58', '1.30 1.38 1.45'];
const COLLECTED = '1.4746';
const debenture = (rest) => ({ code: 'A', kind: 'DEBENTURE', index: 'di', ...rest });
/** Newest day first. */
const sent = (days, code = 'A') =>
  days.flatMap((day, k) => sentBy(day.split ? { rate: day } : day, { date: ago(k), code }));
const study = ({ days = WEEK, asset, ...rest } = {}) =>
  privateRates({ date: TODAY, contributions: sent(days), assets: [debenture(asset)], ...rest });
const formed = (input) => study(input).rates[0];
const trade = (k, rate, volume, rest) => ({ date: ago(k), code: 'A', rate, volume: String(volume), ...rest });
const call = (k, offer) => ({ date: ago(k), broker: 'X', code: 'A', ...offer });
const THREE = [trade(0, '1.70', 600_000), trade(0, '1.80', 700_000), trade(0, '1.90', 1_700_000)];

describe('the filters and the mean of three days (§18.2, §19 and §20)', () => {
  test('each day is filtered apart, and the interval is one deviation to each side', () => {
    expect(formed()).toMatchObject({ rate: COLLECTED, deviation: '0.050465', low: '1.4242', high: '1.5251' });
  });

  test.each([
    ['is two-sided, and keeps a rate at 2.855 deviations of 20', 10, '1.0575', '0.067424'],
    ['drops one that the box plot kept, after the deviation is taken', 11, '1.0476', '0.066000'],
  ])('the t test %s', (_, half, rate, deviation) => {
    const day = `${'1.0 '.repeat(half)}${'1.1 '.repeat(half - 1)}1.25`;
    expect(formed({ days: [day, day, day] })).toMatchObject({ rate, deviation });
  });

  test('equal rates are their own mean and interval', () => {
    const days = Array(3).fill('1.1 1.1 1.1 1.1 1.1 1.1');
    expect(formed({ days })).toMatchObject({ rate: '1.1000', low: '1.1000', high: '1.1000' });
  });

  test.each([
    ['four on the date', ['1 1 1 1', WEEK[1], WEEK[2]], 'o mínimo é 5'],
    ['two the day before', [WEEK[0], '1 1', WEEK[2]], 'o mínimo é 3'],
    ['two days', WEEK.slice(0, 2), '13/06/2023'],
    ['nothing', [], '15/06/2023'],
  ])('a debenture has no rate from %s', (_, days, why) => {
    const { rate, note } = formed({ days });
    expect([rate, note]).toEqual([undefined, expect.stringContaining(why)]);
  });

  test('a CRI needs three, takes no calls and has no interval', () => {
    const calls = [call(0, { bid: '1.35' }), call(1, { bid: '1.35' })];
    const { rate, low } = formed({ days: Array(3).fill(WEEK[2]), asset: { kind: 'CRI' }, calls });
    expect([rate, low]).toEqual(['1.3766', undefined]);
  });

  test.each([
    [0, '1.5633'],
    [1, '1.5236'],
    [2, COLLECTED],
    [-1, COLLECTED],
  ])('the mean starts again at an event of %i days ago', (k, rate) => {
    expect(formed({ asset: { event: ago(k) } }).rate).toBe(rate);
  });
});

describe('calls (§18.2.2)', () => {
  const earlier = call(2, { bid: '9', ask: '0' });

  test.each([
    ['the latest day’s offers count', [earlier, call(0, { bid: '1.57', ask: '1.45' })], '1.4683'],
    ['a bid alone', [earlier, call(0, { bid: '1.55' })], '1.4680'],
    ['an ask alone', [earlier, call(0, { ask: '1.52' })], '1.4781'],
    [
      'brokers are averaged',
      [earlier, call(0, { bid: '1.5' }), call(0, { bid: '1.6', broker: 'Y' })],
      '1.4680',
    ],
    [
      'a broker’s last call stands',
      [earlier, call(0, { bid: '1.55', time: '16:00:00' }), call(0, { bid: '1.5', time: '10:00:00' })],
      '1.4680',
    ],
    ['each day has its own window', [earlier, call(1, { bid: '1.45' }), call(0, { bid: '1.55' })], '1.4601'],
    ['one day’s offer is not enough', [call(0, { bid: '1.55' }), call(3, { bid: '9' })], COLLECTED],
    ['an offer that no one agrees with weighs nothing', [earlier, call(0, { bid: '1.0' })], COLLECTED],
  ])('%s', (_, calls, rate) => {
    expect(formed({ calls }).rate).toBe(rate);
  });
});

describe('trades of the REUNE (§18.2)', () => {
  const everyDay = [...THREE, trade(1, '1.50', 1e6), trade(2, '1.40', 1e6)];

  test.each([
    ['three above 500 thousand count, by volume, wherever they are', THREE, '1.6013'],
    ['a ticket of exactly 500 thousand does not', [...THREE, trade(0, '5', 500_000)], '1.6013'],
    ['one above 950 thousand weighs 35% on the date', [trade(0, '1.55', 950_001)], '1.5010'],
    ['10% the day before', [trade(1, '1.55', 950_001)], '1.4822'],
    ['5% the day before that', [trade(2, '1.55', 950_001)], '1.4784'],
    ['and nothing earlier', [trade(3, '1.55', 950_001)], COLLECTED],
    ['one of exactly 950 thousand does not count', [trade(0, '1.55', 950_000)], COLLECTED],
    ['nor one outside the box plot', [trade(0, '1.7951', 1e6)], COLLECTED],
    ['of two, it is the mean that must be inside', [trade(0, '1.40', 1e6), trade(0, '1.90', 1e6)], '1.5360'],
    ['a cancelled one does not count', [trade(0, '1.55', 1e6, { isCancelled: true })], COLLECTED],
    ['nor one within a group', [trade(0, '1.55', 1e6, { isWithinGroup: true })], COLLECTED],
    ['three days leave half the weight to the contributions', everyDay, '1.6001'],
  ])('%s', (_, trades, rate) => {
    expect(formed({ trades }).rate).toBe(rate);
  });

  test('those from before an event do not count', () => {
    expect(formed({ trades: everyDay, asset: { event: ago(1) } }).rate).toBe('1.6308');
  });

  test.each([
    ['the same quantity and rate add up to one ticket', {}, '1.5010 1.5010'],
    ['other quantities do not', { quantity: 501 }, '1.4746 1.4746'],
    ['nor do other rates', { rate: '1.56' }, '1.4746 1.4746'],
  ])('in a combo, %s', (_, leg, rates) => {
    const first = trade(0, '1.55', 500_000, { quantity: 500 });
    const result = study({
      assets: ['A', 'B'].map((code) => debenture({ code, combo: 'AB' })),
      contributions: [...sent(WEEK), ...sent(WEEK, 'B')],
      trades: [first, { ...first, code: 'B', ...leg }],
    });
    expect(column(result.rates, 'rate')).toBe(rates);
  });
});

describe('bid and ask (§18.1)', () => {
  const [high, low] = ['1.60 1.62 1.65 1.66 1.7049', '1.30 1.33 1.35 1.36 1.41'];

  test.each([
    ['are the means of the date alone', { bid: high, ask: low }, '1.6469', '1.3500'],
    ['a bid below the indicative rate is withheld', { bid: low, ask: low }, undefined, '1.3500'],
    ['and an ask above it', { bid: high, ask: high }, '1.6469', undefined],
    ['each needs five', { bid: '1.6 1.6 1.6 1.6', ask: low }, undefined, '1.3500'],
  ])('%s', (_, sides, ...published) => {
    const { bid, ask } = formed({
      days: [{ rate: WEEK[0], ...sides }, { rate: WEEK[1], bid: low }, WEEK[2]],
    });
    expect([bid, ask]).toEqual(published);
  });
});

describe('a spread over the NTN-B (§18.2.3)', () => {
  const references = [
    { date: TODAY, maturity: '2026-08-15', close: '5.5', midday: '5.6' },
    { date: TODAY, maturity: '2028-08-15', close: '5.3' },
    { date: ago(1), maturity: '2026-08-15', close: '5.4' },
  ];
  const ipca = (asset, rest) => formed({ asset: { index: 'ipca', ...asset }, references, ...rest });

  // Their durations are 727.19 and 1121.31 business days.
  test.each([
    [{ duration: '924' }, '2026-08-15', '7.0557'],
    [{ duration: '925' }, '2028-08-15', '6.8528'],
    [{ duration: '700', reference: '2028-08-15' }, '2028-08-15', '6.8528'],
  ])('%o is compounded with that of %s', (asset, reference, rate) => {
    expect(ipca(asset)).toMatchObject({ reference, rate, spread: COLLECTED });
  });

  test('so are the bid and the ask', () => {
    const today = { rate: WEEK[0], bid: '1.60 1.62 1.65 1.66 1.7049', ask: '1.30 1.33 1.35 1.36 1.41' };
    expect(ipca({ duration: '700' }, { days: WEEK.with(0, today) })).toMatchObject({
      bid: '7.2375',
      ask: '6.9242',
    });
  });

  test.each([
    ['until noon is over the rate of 12h30', trade(0, '7.2', 1e6, { time: '12:00:00' }), '7.0707'],
    ['after noon is over the close', trade(0, '7.2', 1e6, { time: '12:00:01' }), '7.1062'],
    ['of the day before is over that day’s', trade(1, '7.0', 1e6, { time: '15:00:00' }), '7.0603'],
    [
      'whose NTN-B has no rate leaves the paper with none',
      trade(1, '7.0', 1e6, { time: '10:00:00' }),
      undefined,
    ],
  ])('a trade %s', (_, one, rate) => {
    expect(ipca({ duration: '700' }, { trades: [one] }).rate).toBe(rate);
  });

  test('there is no rate without a duration or a reference', () => {
    expect(ipca({})).toEqual({ code: 'A', note: expect.stringContaining('duration') });
  });
});

describe('series with the same characteristics have the same rate (§8)', () => {
  const twins = (rest, asset) =>
    study({ assets: ['A', 'B'].map((code) => debenture({ code, twins: 'AB', ...asset })), ...rest });
  const ratesOf = (rest, asset) => column(twins(rest, asset).rates, 'rate');

  test('what is sent for one stands for the other', () => {
    expect(ratesOf()).toBe('1.4746 1.4746');
  });

  test('an institution that tells them apart counts for neither', () => {
    expect(ratesOf({ contributions: [...sent(WEEK), ...sent(['1.51'], 'B')] })).toBe('1.4788 1.4788');
  });

  test('the trades of either move both, and each is listed once', () => {
    const { rates, trades } = twins({ trades: THREE.with(0, { ...THREE[0], code: 'B' }) });
    expect(column(rates, 'rate')).toBe('1.6013 1.6013');
    expect([column(trades, 'code'), column(trades, 'outcome')]).toEqual(['A A B', 'used used used']);
  });

  test('and so do the calls, a broker’s last for each series', () => {
    const calls = [call(2, { bid: '9' }), call(0, { bid: '1.5' }), call(0, { bid: '1.6', code: 'B' })];
    expect(ratesOf({ calls })).toBe('1.4680 1.4680');
  });

  test('a combo of them is still one ticket', () => {
    const legs = (volume, quantity) => ['A', 'B'].map((code) => trade(0, '1.55', volume, { code, quantity }));
    expect(ratesOf({ trades: legs(500_000, 500) }, { combo: 'AB' })).toBe('1.5010 1.5010');
    expect(ratesOf({ trades: [...legs(300_000, 300), ...legs(310_000, 310)] }, { combo: 'AB' })).toBe(
      '1.4746 1.4746',
    );
  });
});
