import { expect, test } from 'vitest';
import { formatDecimal, formatMoney } from './format.ts';
import { readAmount, readDate, readDecimal } from './read.ts';

test.each([
  ['1.000,50', '1000.50', false],
  ['1000.5', '1000.5', false],
  ['R$ 1.000', '1000', true],
  ['1.000.000', '1000000', false],
  ['1,000.50', '1000.50', false],
  ['5,125', '5.125', false],
  ['0.125', '0.125', false],
  ['1 234,5', '1234.5', false],
  ['-R$ 0,5', '-0.5', false],
  [',5', '0.5', false],
  ['14,90%', '14.90', false],
  ['92,', '92', false],
])('%s is read as %s', (typed, value, isAmbiguous) => {
  expect(readDecimal(typed)).toEqual({ value, isAmbiguous });
});

test.each(['', 'abc', '1,2,3', '1.00.0', '1e5', '-', '12 34'])('"%s" is no number', (typed) => {
  expect(readDecimal(typed)).toBeUndefined();
});

test.each([
  ['2/1/24', '2024-01-02'],
  ['02.01.2024', '2024-01-02'],
  ['02012024', '2024-01-02'],
  ['2024-01-02', '2024-01-02'],
  ['1/7/98', '1998-07-01'],
  ['29/02/2023', undefined],
  ['1/13/2024', undefined],
  ['2/1/202', undefined],
])('%s is the date %s', (typed, date) => {
  expect(readDate(typed)).toBe(date);
});

test('numbers are written with every digit', () => {
  expect(formatDecimal('-1234567890123456.1234567890123456')).toBe('-1.234.567.890.123.456,1234567890123456');
  expect(formatMoney('-1000')).toBe('-R$ 1.000,00');
});

test.each([
  ['1mm', '1000000'],
  ['500k', '500000'],
  ['2,5 MM', '2500000'],
  ['1.5mm', '1500000'],
  ['US$ 0,25 mi', '250000'],
  ['-1,2345k', '-1234.5'],
  ['3 milhões', '3000000'],
  ['1.000,50', '1000.50'],
  ['1m', undefined],
  ['k', undefined],
])('the amount %s', (typed, value) => {
  expect(readAmount(typed)?.value).toBe(value);
});
