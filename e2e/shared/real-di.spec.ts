import { readFileSync } from 'node:fs';
import { expect, test } from '../app.ts';

test("the calendar is ANBIMA's from 2000 to 2099", async ({ backend }) => {
  const published = readFileSync('../shared/data/series/holidays-anbima.csv', 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  const { holidays } = await backend.call('calendar.count', { from: '2000-01-01', to: '2099-12-31' });
  expect([...new Set(holidays.map(({ date }) => date))]).toEqual(published);
});
