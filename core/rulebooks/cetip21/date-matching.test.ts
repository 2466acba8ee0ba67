import { describe, expect, test } from 'vitest';
import { addDays } from '../../calendar/dates.ts';
import { allSteps, answerTo } from '../../testing/requests.ts';
import { matchesFromIssue } from './plan.ts';
import { eventsOf, expectViolation, paper, vnaOf } from './testing/papers.ts';

const UDM = 31;

// The last days of a month of each length, and which of them the tables give for each chosen day.
const MONTH_ENDS = [
  ...['2019-01-28', '2019-01-29', '2019-01-30', '2019-01-31', '2019-02-28'],
  ...['2019-04-28', '2019-04-29', '2019-04-30', '2020-02-28', '2020-02-29'],
];
const ANNIVERSARIES = {
  28: ['2019-01-28', '2019-02-28', '2019-04-28', '2020-02-28'],
  29: ['2019-01-29', '2019-02-28', '2019-04-29', '2020-02-29'],
  30: ['2019-01-30', '2019-02-28', '2019-04-30', '2020-02-29'],
  [UDM]: ['2019-01-31', '2019-02-28', '2019-04-30', '2020-02-29'],
};

const days = (day, months) => months.map((month) => `2023-${String(month).padStart(2, '0')}-${day}`);
const LONG_MONTHS = [1, 3, 5, 7, 8, 10, 12];
const SHORT_MONTHS = [4, 6, 9, 11];

// §2.3 and §4.4.2 have the same rows: one starts from maturity, the other from the schedule's first date.
const ROWS = [
  ['28/02', ['2023-02-28'], [28, 29, 30, UDM]],
  ['29/02', ['2024-02-29'], [29, 30, UDM]],
  ['30/04, 06, 09 or 11', days(30, SHORT_MONTHS), [30, UDM]],
  ['31 of any month', days(31, LONG_MONTHS), [UDM]],
  ['28/02 of a leap year', ['2024-02-28'], [28]],
  ['28 of another month', days(28, [...LONG_MONTHS, ...SHORT_MONTHS]), [28]],
  ['29 of another month', days(29, [...LONG_MONTHS, ...SHORT_MONTHS]), [29]],
  ['30 of a month of 31 days', days(30, LONG_MONTHS), [30]],
];
const otherThan = (choices) => [27, 28, 29, 30, UDM].filter((day) => !choices.includes(day));

const uses = (rule, terms, date) =>
  allSteps(answerTo(paper(terms, date), { explain: true }).steps).some(
    (step) => step.rule === `cetip21.${rule}`,
  );

describe.each(ROWS)('§2.3, maturity on %s', (_, maturities, choices) => {
  const monthly = (maturityDate, anniversaryDay, issueDate = '2018-06-01') => ({
    issueDate,
    maturityDate,
    indexation: { index: 'ipca', frequency: 'monthly', anniversaryDay },
  });

  test.each([...choices, undefined])('day %s: the anniversaries, and the starts with no pro rata', (day) => {
    for (const maturity of maturities) {
      const terms = monthly(maturity, day);
      const corrects = (date) => vnaOf(terms, date) !== vnaOf(terms, addDays(date, -1));
      const isMatched = (start) => !uses('firstMonth', monthly(maturity, day, start), '2020-12-01');
      expect(MONTH_ENDS.filter(corrects)).toEqual(ANNIVERSARIES[day ?? choices[0]]);
      expect(MONTH_ENDS.filter(isMatched)).toEqual(ANNIVERSARIES[day ?? choices[0]]);
    }
  });

  test('no other day can be chosen', () => {
    for (const maturity of maturities)
      for (const day of otherThan(choices))
        expectViolation(monthly(maturity, day), 'indexation.anniversaryDay', '§2.3');
  });
});

describe.each(ROWS)('§4.4.2, interest from %s', (_, firstDates, choices) => {
  const periodic = (from, day, terms) => ({
    issueDate: '2018-06-01',
    maturityDate: '2028-06-01',
    fixed: { rate: '11.2345', dayCount: '360-months' },
    interestSchedule: { from, everyMonths: 1, day },
    ...terms,
  });
  // The same days of the month and leap years, after the schedule has begun.
  const eightYearsOn = (date) => date.replace(/^\d+/, (year) => Number(year) + 8);

  test.each([...choices, undefined])(
    'day %s: the events, and the starts and maturities with no pro rata',
    (day) => {
      const expected = ANNIVERSARIES[day ?? choices[0]];
      for (const from of firstDates) {
        const dates = eventsOf(periodic(from, day)).map(({ date }) => date);
        const isMatched = (issueDate) => !uses('unmatchedFactor', periodic(from, day, { issueDate }), from);
        // A whole month's coupon, from testing/worked-schedules.py.
        const endsWhole = (date) =>
          eventsOf(periodic(from, day, { maturityDate: eightYearsOn(date) })).at(-1).interest ===
          '8.91201100';
        expect(MONTH_ENDS.filter((date) => dates.includes(eightYearsOn(date)))).toEqual(expected);
        expect(MONTH_ENDS.filter(isMatched)).toEqual(expected);
        expect(MONTH_ENDS.filter(endsWhole)).toEqual(expected);
      }
    },
  );

  test('no other day can be chosen', () => {
    for (const from of firstDates)
      for (const day of otherThan(choices))
        expectViolation(periodic(from, day), 'interestSchedule.day', '§4.4.2');
  });
});

describe('§2.5 a, counted from the issue', () => {
  test.each([
    ['the same day', '2020-03-17', '2023-08-17', true],
    ['two month ends', '2020-04-30', '2023-08-31', true],
    ['two month ends, the later one shorter', '2020-03-31', '2023-06-30', true],
    ['a 29th, due on 28/02', '2020-04-29', '2023-02-28', true],
    ['the 30th of a long month, due on 28/02', '2020-03-30', '2023-02-28', true],
    ['the 30th of a long month, due on 29/02', '2020-03-30', '2024-02-29', true],
    ['a 29th, due on 28/02 of a leap year', '2020-04-29', '2024-02-28', false],
    ['28/02, due on a 29th', '2021-02-28', '2023-03-29', false],
    ['a 31st, due on the 30th of a long month', '2020-03-31', '2023-03-30', false],
  ])('%s', (_, start, maturity, isMatched) => {
    expect(matchesFromIssue(start, maturity)).toBe(isMatched);
  });

  test.each([
    ['2020-02-29', '2021-02-28', true],
    ['2019-02-28', '2020-02-29', true],
    ['2019-02-28', '2020-02-28', true],
    ['2020-03-31', '2021-03-30', false],
    ['2020-02-29', '2021-02-27', false],
  ])('from %s to %s, the year is whole: %s', (issueDate, maturityDate, isWhole) => {
    const terms = { issueDate, maturityDate, indexation: { index: 'ipca', frequency: 'annual-issue' } };
    expect(uses('indexRatio', terms)).toBe(isWhole);
  });
});

describe('§2.5 b, counted from maturity', () => {
  test.each([
    ['the same day', '2020-03-17', '2023-08-17', true],
    ['two month ends', '2020-04-30', '2023-08-31', true],
    ['two month ends, the later one shorter', '2020-03-31', '2023-06-30', true],
    ['28/02, due on a 29th', '2021-02-28', '2023-04-29', true],
    ['28/02, due on the 30th of a long month', '2021-02-28', '2023-03-30', true],
    ['29/02, due on the 30th of a long month', '2020-02-29', '2023-03-30', true],
    ['28/02 of a leap year, due on a 29th', '2020-02-28', '2023-04-29', false],
    ['a 29th, due on 28/02', '2020-04-29', '2023-02-28', false],
    ['the 30th of a long month, due on a 31st', '2020-03-30', '2023-08-31', false],
  ])('%s', (_, issueDate, maturityDate, isMatched) => {
    const terms = { issueDate, maturityDate, indexation: { index: 'ipca', frequency: 'annual-maturity' } };
    expect(!uses('firstMonth', terms)).toBe(isMatched);
  });
});

describe('§4.4.1 and §4.4.3: only a day that the month lacks is forgiven', () => {
  const fixed = { rate: '11.2345', dayCount: '252-months' };
  test.each([
    ['2021-02-28', true],
    ['2021-03-30', true],
    ['2021-03-31', false],
  ])('a start on %s matches 30 April: %s', (issueDate, isMatched) => {
    const variable = { maturityDate: '2023-01-30', interestSchedule: { dates: ['2022-04-30'] } };
    for (const terms of [{ maturityDate: '2022-04-30' }, variable])
      expect(!uses('unmatchedFactor', { issueDate, fixed, ...terms })).toBe(isMatched);
  });
});
