import { expect, test } from 'vitest';
import { FIRST_DATE } from './dates.ts';
import { monthIncomeFrom, yearIncomeFrom } from './income-period.ts';

test.each([
  ['Friday 29/05/2026', '2026-06-01', '2026-05-30'],
  ['Tuesday 30/06/2026', '2026-07-15', '2026-07-01'],
  ['the Thursday before Good Friday of 2024', '2024-04-30', '2024-03-29'],
  ['nothing, in the calendar’s first month', FIRST_DATE, FIRST_DATE],
])('a month opens on the close of %s', (_close, date, from) => {
  expect(monthIncomeFrom(date)).toBe(from);
});

test('2024 opens on the close of Friday 29/12/2023', () => {
  expect(yearIncomeFrom('2024-08-15')).toBe('2023-12-30');
});
