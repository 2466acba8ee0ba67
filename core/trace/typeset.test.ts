import { expect, test } from 'vitest';
import { LATEX, PLAIN_TEXT, typeset } from './typeset.ts';

test.each([
  ['(VE - LA) * Fator', '(VE − LA) × Fator'],
  ['a - (b - c)', 'a − (b − c)'],
  ['a / (b * c)', 'a ÷ (b × c)'],
  ['(1 + i / 100) ^ (n / 252)', '(1 + i ÷ 100) ^ (n ÷ 252)'],
])('%s keeps the brackets that it needs', (formula, text) => {
  expect(typeset(formula, PLAIN_TEXT)).toBe(text);
});

test('numbers go in as a Brazilian writes them, a negative one in brackets', () => {
  expect(typeset('a - b', PLAIN_TEXT, { a: '1234.5', b: '-2' })).toBe('1.234,5 − (-2)');
  expect(typeset('(a + 1) / NI_0', LATEX, { a: '0.5' })).toBe(
    '\\dfrac{0{,}5 + 1}{\\mathit{NI}_{\\mathrm{0}}}',
  );
});
