import { expect, test } from 'vitest';
import { flowsByRule } from './flow-rule.ts';

const KNOWN = { start: '2025-01-31', total: '1000', places: 2 };
const datesOf = (text, known = {}) =>
  flowsByRule(text, { ...KNOWN, ...known })
    ?.map(({ date }) => date.slice(5))
    .join(' ');

test.each([
  // 31 May is a Saturday.
  ['4 mensais', {}, '02-28 03-31 04-30 06-02'],
  // 1 May is a holiday, and 1 June a Sunday.
  ['3 Mensais', { maturityDate: '2025-07-01' }, '05-02 06-02 07-01'],
  ['2 parcelas trimestrais a partir de 15/4/25', { maturityDate: '2026-01-02' }, '04-15 07-15'],
  ['2x semestrais até 15/10/2025', {}, '04-15 10-15'],
  ['3 semanais', {}, '02-07 02-14 02-21'],
])('%s', (text, known, dates) => {
  expect(datesOf(text, known)).toBe(dates);
});

test('the shares add up to the total', () => {
  expect(flowsByRule('3 mensais', KNOWN).map(({ share }) => share)).toEqual(['333.33', '333.33', '333.34']);
});

test.each(['', '12', '0 mensais', '12 lunares', '12 mensais desde ontem', '999 anuais'])(
  '“%s” is no rule',
  (text) => {
    expect(datesOf(text)).toBeUndefined();
  },
);
