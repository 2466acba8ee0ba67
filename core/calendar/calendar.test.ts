import { expect, test } from 'vitest';
import { calendarAsOf, currentCalendar } from './calendar.ts';
import { countUpTo, dateOfSerial, daysInMonth, isIsoDate, serialOf } from './dates.ts';
import { scheduleDates } from './schedule.ts';

const calendar = currentCalendar();

test.each([
  ['Carnival Monday', '2025-03-03', false],
  ['Carnival Tuesday', '2025-03-04', false],
  ['Ash Wednesday', '2025-03-05', true],
  ['Good Friday', '2025-04-18', false],
  ['Good Friday where the Easter rule has an exception', '2049-04-16', false],
  ['Corpus Christi', '2025-06-19', false],
  ['24 December', '2025-12-24', true],
  ['31 December', '2025-12-31', true],
  ['20 November before the law', '2023-11-20', true],
  ['20 November after it', '2024-11-20', false],
])('%s', (_name, date, isBusinessDay) => {
  expect(calendar.isBusinessDay(date)).toBe(isBusinessDay);
});

test('20 November is a holiday only in the calendar known from 2023-12-26', () => {
  expect(calendarAsOf('2023-12-25').businessDays('2024-11-18', '2024-11-25')).toBe(5);
  expect(calendarAsOf('2023-12-26').businessDays('2024-11-18', '2024-11-25')).toBe(4);
});

test('a count takes its first day and not its last, and either may be a holiday', () => {
  expect(calendar.listBusinessDays('2024-12-24', '2024-12-30')).toEqual([
    '2024-12-24',
    '2024-12-26',
    '2024-12-27',
  ]);
  expect(calendar.businessDays('2024-12-25', '2025-01-01')).toBe(4);
  // ANBIMA's NTN-F example.
  expect(calendar.businessDays('2011-05-11', '2017-01-01')).toBe(1421);
});

test('a shift from a Sunday', () => {
  expect([-2, -1, 0, 1].map((days) => calendar.shift('2025-02-02', days))).toEqual([
    '2025-01-30',
    '2025-01-31',
    '2025-02-02',
    '2025-02-03',
  ]);
});

test('a schedule in business days that starts on a Saturday has whole periods', () => {
  const { dates } = scheduleDates(calendar, { from: '2025-02-01', everyBusinessDays: 5 }, '2025-02-17');
  expect(dates).toEqual(['2025-02-01', '2025-02-10', '2025-02-17']);
});

test('the calendar has ends', () => {
  expect(() => calendar.shift('1995-01-02', -1)).toThrow('fora do calendário');
  expect(() => calendar.businessDays('2099-01-01', '2100-06-01')).toThrow('fora do calendário');
});

test('dates that do not exist', () => {
  expect(['2023-02-29', '2024-04-31', '2024-13-01', '2024-01-00', '2024-1-1'].filter(isIsoDate)).toEqual([]);
  expect(isIsoDate('2024-02-29')).toBe(true);
});

test('counting sorted dates up to a limit', () => {
  const dates = ['2024-01-02', '2024-03-01', '2024-05-10'];
  expect(
    ['2024-01-01', '2024-01-02', '2024-04-01', '2025-01-01'].map((limit) => countUpTo(dates, limit)),
  ).toEqual([0, 1, 2, 3]);
});

test('day numbers and month lengths are those of Date, from 1900 to 2200', () => {
  const DAY = 86_400_000;
  const faults = [];
  for (let serial = Date.UTC(1900, 0) / DAY; serial < Date.UTC(2200, 0) / DAY; serial++) {
    const [today, tomorrow] = [serial, serial + 1].map((day) =>
      new Date(day * DAY).toISOString().slice(0, 10),
    );
    const isLast = daysInMonth(today) === Number(today.slice(8));
    if (serialOf(today) !== serial || dateOfSerial(serial) !== today || isLast !== tomorrow.endsWith('-01'))
      faults.push(today);
  }
  expect(faults).toEqual([]);
});
