// The tables are made up. The figures are those of testing/worked-tunnel.py.

import { describe, expect, test } from 'vitest';
import { ago, column, historyOf, LAMBDAS, messageOf, quotesOf, TODAY, upTo } from '../testing/made-up.ts';
import { backtest } from './backtest.ts';
import { tunnel } from './tunnel.ts';

const PRE = historyOf('pre', 380);
const study = (rest) => tunnel({ curve: 'pre', bondRates: PRE, lambdas: LAMBDAS, ...rest });
const limits = ({ intervals }, ...names) => names.map((name) => column(intervals, name));
const violationsIn = ({ violations }) => violations.map(({ moment, side }) => `${moment} ${side}`);

const OPENING = [
  '13.3812 12.0344 10.7742 10.6048 10.8285 11.0578',
  '13.5714 12.2252 10.9745 10.8243 11.0774 11.3339',
];
const NEXT = [
  '13.3803 12.0326 10.7713 10.6009 10.8234 11.0516',
  '13.5706 12.2234 10.9716 10.8202 11.0723 11.3277',
];

describe('the scenarios (§14)', () => {
  test('378 daily changes of the betas, over each bond’s static spread', () => {
    const result = study();
    expect(limits(result, 'nextLow', 'nextHigh')).toEqual(NEXT);
    expect(limits(result, 'openingLow', 'openingHigh', 'low', 'high')).toEqual([...OPENING, ...OPENING]);
    expect(result.intervals.map(({ staticSpread }) => Number(staticSpread))).toEqual(
      [-0.219627, 0.240429, -0.128485, -0.059105, 0.049073, -0.013537].map((spread) =>
        expect.closeTo(spread, 5),
      ),
    );
    expect([result.violations, result.warnings]).toEqual([[], []]);
  });

  test('379 days give the next interval, and no opening one', () => {
    const result = study({ curve: 'ipca', bondRates: historyOf('ipca', 379) });
    expect(limits(result, 'nextLow', 'nextHigh', 'low')).toEqual([
      '6.4398 5.3387 5.1242 5.2437 5.4224',
      '6.6415 5.5338 5.3248 5.4780 5.6780',
      '- - - - -',
    ]);
    expect(column(result.warnings, 'code')).toBe('no-opening short-end');
  });
});

describe('the widening by bid and ask (§15)', () => {
  const spreadsOf = (curve, days) =>
    upTo(days).flatMap((k) =>
      quotesOf(curve, k).map((row, n) => {
        const bid = ((100 * (n + 1) + ((k * k) % 37)) / 10000).toFixed(4);
        return { ...row, bid, ask: '0', trades: n };
      }),
    );
  const igpm = (spreads) => study({ curve: 'igpm', bondRates: historyOf('igpm', 379), spreads });

  test('an NTN-C takes half its mean of 63 days on each side', () => {
    expect(limits(igpm(spreadsOf('igpm', 70)), 'nextLow', 'nextHigh')).toEqual([
      '6.7448 5.9304 5.6046 5.6278 5.7959',
      '6.9456 6.1438 5.8416 5.8936 6.1040',
    ]);
  });

  test('without the table it is not widened, and says so', () => {
    const result = igpm();
    expect(column(result.intervals, 'nextLow')).toBe('6.7507 5.9413 5.6205 5.6487 5.8218');
    expect(column(result.warnings, 'code')).toContain('not-widened');
  });

  test('62 days are too few', () => {
    expect(messageOf(() => igpm(spreadsOf('igpm', 62)))).toContain('63 dias úteis');
  });

  test('an LFT has 504 scenarios, and takes the whole 21-day mean of the most traded in its half-year', () => {
    const spreads = spreadsOf('lft', 30).filter(({ maturity }) => maturity !== '2029-03-01');
    expect(
      limits(study({ curve: 'lft', bondRates: historyOf('lft', 505), spreads }), 'nextLow', 'nextHigh'),
    ).toEqual(['-0.0377 -0.0247 -0.0041 0.0562 -', '-0.0016 0.0447 0.0636 0.1421 -']);
  });
});

describe('a violation at the close (§16.1)', () => {
  const shocked = (...shocks) =>
    PRE.map((row, n) => ({ ...row, rate: (Number(row.rate) + (shocks[n] ?? 0)).toFixed(4) }));

  test('replaces that side for every bond, and keeps the other', () => {
    const result = study({ bondRates: shocked(0, 0, 0, 0, 0, 0.3) });
    expect(limits(result, 'violation', 'low', 'high')).toEqual([
      '- - - - - above',
      OPENING[0],
      '13.5706 12.2234 10.9716 10.8202 11.0722 11.6455',
    ]);
  });

  test('replaces both, where two points of the curve leave on opposite sides', () => {
    const result = study({ bondRates: shocked(-0.3, 0, 0, 0, 0, 0.3) });
    expect(violationsIn(result)).toEqual(['close above', 'close below']);
    expect(limits(result, 'low', 'high')).toEqual([
      '13.0569 12.0326 10.7713 10.6009 10.8234 11.3523',
      '13.2706 12.2234 10.9716 10.8202 11.0722 11.6458',
    ]);
  });
});

describe('a violation during the day (§16.2)', () => {
  const futures = [
    ['2024-01-02', '13.0', 30],
    ['2025-01-02', '11.1', 40],
    ['2026-01-02', '10.7', 10],
    ['2027-01-04', '10.6', 20],
  ].flatMap(([maturity, rate, trades]) => [
    ...['25', '26', '29', '30', '31'].map((day) => ({ date: `2023-05-${day}`, maturity, rate, trades })),
    ...['2023-05-24', ago(1)].map((date) => ({ date, maturity, rate, trades: 10_000 - 200 * trades })),
  ]);
  const intraday = [
    { time: '09:30:00', maturity: '2026-01-02', rate: '15' },
    { time: '10:00:00', maturity: '2025-01-02', rate: '11.1899' },
    { time: '11:00:00', maturity: '2024-01-02', rate: '12.8860' },
    { time: '14:00:00', maturity: '2027-01-04', rate: '10.4775' },
  ];

  test('one of the three futures most traded at the end of last month passes a limit', () => {
    const result = study({ futures, intraday });
    expect(['low', 'high', 'belowAt'].map((name) => column(result.futures, name))).toEqual([
      '10.9945 12.8860 10.4776',
      '11.1899 13.0753 10.7058',
      '- - 14:00:00',
    ]);
    expect(violationsIn(result)).toEqual(['intraday below']);
    expect(limits(result, 'low', 'high')).toEqual([NEXT[0], OPENING[1]]);
  });

  test('which replaces that side in the other curves too', () => {
    const betas = { beta1: '0', beta2: '0', beta3: '0', beta4: '0' };
    const published = ['pre', 'ipca'].map((curve) => ({
      date: TODAY,
      curve,
      ...betas,
      lambda1: '1.2',
      lambda2: '0.4',
    }));
    const bondRates = [...PRE, ...historyOf('ipca', 380)];
    const result = study({
      curve: 'ipca',
      bondRates,
      lambdas: 'anbima',
      published: published.flatMap((one) => [one, { ...one, date: '2023-06-14' }]),
      futures,
      intraday,
    });
    expect(limits(result, 'low', 'high')).toEqual([
      '6.4398 5.3387 5.1242 5.2437 5.4224',
      '6.6422 5.5356 5.3277 5.4820 5.6831',
    ]);
  });
});

test('the backtest judges each day by the tunnel of the day before', () => {
  const { summary, exits } = backtest({
    curve: 'pre',
    bondRates: historyOf('pre', 379 + 60),
    lambdas: LAMBDAS,
  });
  expect(summary).toMatchObject([
    { bond: 'LTN', judged: 240, above: 6, below: 0, outsideShare: '2.50' },
    { bond: 'NTN-F', judged: 120, above: 0, below: 0 },
  ]);
  expect(column(exits, 'high')).toBe('13.5771 13.5715 12.2275 10.9773 10.8255 13.5883');
});

test.each([
  ['378 days', tunnel, { bondRates: historyOf('pre', 378) }, 'pede 379 dias'],
  ['504 days of LFT', tunnel, { curve: 'lft', bondRates: historyOf('lft', 504) }, 'pede 505 dias'],
  ['a gap of two days', tunnel, { bondRates: historyOf('pre', 390).toSpliced(60, 12) }, 'dias seguidos'],
  ['a day with three bonds', tunnel, { bondRates: PRE.toSpliced(6 * 377, 3) }, 'ao menos 4'],
  ['a backtest with no day to judge', backtest, { bondRates: historyOf('pre', 379) }, 'mais de 379 dias'],
])('refuses %s', (_, run, input, message) => {
  expect(messageOf(() => run({ curve: 'pre', lambdas: LAMBDAS, ...input }))).toContain(message);
});
