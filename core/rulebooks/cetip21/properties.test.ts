import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, sumOf } from '../../decimal/decimal.ts';
import { answerTo } from '../../testing/requests.ts';
import { eventsOf, paper } from './testing/papers.ts';

const RUNS = { seed: 20140127, numRuns: 150 };
// Made-up rates and quotes.
const market = { assume: { di: '13.65', 'ptax-usd': '5.1735' } };

const between = (min, max) => fc.integer({ min, max });
const scaled = (whole, places) => new Decimal(whole).div(10 ** places).toFixed(places);

// Dates are made here with Date, apart from the product's calendar.
const iso = (year, month, day) => new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
const dayIn = (month, day) => [iso(2019, month, day), iso(2019, month + 1, 0)].sort()[0];

/** A schedule as a rule and as its dates, with an issue before it and maturity on it. */
const monthly = fc
  .record({ first: between(2, 14), day: between(1, 31), everyMonths: between(1, 7), count: between(1, 7) })
  // A list has no way to choose a day that its first month lacks.
  .filter(({ first, day }) => Number(dayIn(first, day).slice(8)) === day)
  .map(({ first, day, everyMonths, count }) => ({
    every: { everyMonths },
    dates: Array.from({ length: count }, (_, n) => dayIn(first + n * everyMonths, day)),
    dayCounts: ['252', '252-months', '360', '360-months', '365', '365-months'],
  }));
const inCalendarDays = fc
  .record({ first: between(60, 400), everyCalendarDays: between(1, 200), count: between(1, 7) })
  .map(({ first, everyCalendarDays, count }) => ({
    every: { everyCalendarDays },
    dates: Array.from({ length: count }, (_, n) => iso(2019, 0, first + n * everyCalendarDays)),
    dayCounts: ['252', '360', '365'],
  }));
// From 2019-06-21 to 2019-11-14 the holidays all fall on weekends.
const WEEKDAYS = Array.from({ length: 147 }, (_, n) => iso(2019, 5, 21 + n)).filter(
  (date) => new Date(date).getUTCDay() % 6 !== 0,
);
const inBusinessDays = fc
  .record({ first: between(0, 20), everyBusinessDays: between(1, 14), count: between(1, 7) })
  .map(({ first, everyBusinessDays, count }) => ({
    every: { everyBusinessDays },
    dates: Array.from({ length: count }, (_, n) => WEEKDAYS[first + n * everyBusinessDays]),
    dayCounts: ['252', '360', '365'],
  }));

const papers = fc.oneof(monthly, inCalendarDays, inBusinessDays).chain(({ every, dates, dayCounts }) =>
  fc.record({
    rule: fc.constant({ from: dates[0], ...every }),
    dates: fc.constant(dates),
    terms: fc.record({
      issueDate: between(1, 59).map((day) => iso(2019, 0, day)),
      maturityDate: fc.constant(dates.at(-1)),
      faceValue: fc.bigInt({ min: 10n ** 8n, max: 10n ** 15n }).map((whole) => scaled(String(whole), 8)),
      fixed: fc.record({
        rate: between(1, 300000).map((whole) => scaled(whole, 4)),
        dayCount: fc.constantFrom(...dayCounts),
      }),
      floating: fc.constantFrom(undefined, { index: 'di', percent: '97.5' }),
    }),
  }),
);

/** Any of the five types, over the paper's dates. `shares` are in 0.0001%. */
function amortizationOf({ rule, dates }, base, form, shares) {
  if (form === 'equal') return { base: 'vne', schedule: rule };
  const early = shares.slice(0, dates.length - 1);
  const last = base === 'vna' ? 1e6 : early.reduce((left, share) => left - share, 1e6);
  const percents = [...early, last].map((share) => scaled(share, 4));
  if (form === 'uniform') return { base, schedule: rule, percents };
  return { base, installments: dates.map((date, n) => ({ date, percent: percents[n] })) };
}

test('unindexed amortizations add up to the face value', () => {
  const shares = fc.array(between(1, 160000), { minLength: 6, maxLength: 6 });
  const forms = fc.constantFrom('equal', 'uniform', 'variable');
  fc.assert(
    fc.property(
      papers,
      fc.constantFrom('vne', 'vna'),
      forms,
      shares,
      fc.boolean(),
      (drawn, base, form, shares, hasCoupons) => {
        const terms = {
          ...drawn.terms,
          amortization: amortizationOf(drawn, base, form, shares),
          interestSchedule: hasCoupons ? drawn.rule : undefined,
        };
        const paid = eventsOf(terms, market).map(({ amortization }) => amortization);
        expect(sumOf(paid).toFixed(8)).toBe(terms.faceValue);
      },
    ),
    RUNS,
  );
});

test('a schedule gives the same events as a rule and as its dates', () => {
  fc.assert(
    fc.property(papers, ({ terms, rule, dates }) => {
      const under = (schedule) =>
        eventsOf({ ...terms, interestSchedule: schedule, amortization: { base: 'vne', schedule } }, market);
      expect(under(rule).map(({ date }) => date)).toEqual(dates);
      expect(under(rule)).toEqual(under({ dates }));
    }),
    RUNS,
  );
});

// São Paulo skipped a midnight each year until 2018; the other two are the furthest from UTC.
test.each([
  ['America/Sao_Paulo', 180],
  ['Pacific/Kiritimati', -840],
  ['Pacific/Pago_Pago', 660],
])('nothing changes in %s', (TZ, offset) => {
  const variants = [
    {},
    { issueDate: '2018-11-04' },
    { floating: undefined, product: 'CPR', indexation: { index: 'usd', fixingLag: 2 } },
    { floating: undefined, product: 'DEBENTURE', indexation: { index: 'ipca', frequency: 'daily' } },
    { floating: undefined, indexation: { index: 'igpm', frequency: 'annual-maturity' } },
  ];
  const requests = fc
    .sample(papers, { ...RUNS, numRuns: 40 })
    .map(({ terms, rule }, n) =>
      paper({ ...terms, interestSchedule: rule, ...variants[n % 5] }, undefined, { market }),
    );
  // A process of its own, since the calendar is built once and would outlive a change of zone.
  const script = `
    import { readFileSync } from 'node:fs';
    import { answerTo } from ${JSON.stringify(new URL('../../testing/requests.ts', import.meta.url))};
    const answers = JSON.parse(readFileSync(0, 'utf8')).map((request) => answerTo(request));
    console.log(JSON.stringify({ offset: new Date(2020, 6, 1).getTimezoneOffset(), answers }));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    env: { ...process.env, TZ },
    input: JSON.stringify(requests),
  });
  expect(JSON.parse(printed)).toEqual({ offset, answers: requests.map((request) => answerTo(request)) });
});
