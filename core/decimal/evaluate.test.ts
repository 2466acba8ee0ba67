import { Decimal as Plain } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from './decimal.ts';
import { estimatedDigits } from './estimate.ts';
import { leadingDigits } from './evaluate.ts';
import { parseFormula } from './formula.ts';
import { applyPrecision, round, truncate } from './precision.ts';
import { RunningProduct } from './running-product.ts';

const Wide = Plain.clone({ precision: 70 });
const seeded = { seed: 252, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) };

const operands = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, { value: new Decimal(String(value)) }]),
  );
const digits = (formula, values, places) =>
  leadingDigits({ formula: parseFormula(formula), operands: operands(values) }, places).value.toFixed(places);
const scaled = (min, max, places) => fc.integer({ min, max }).map((units) => new Wide(`${units}e-${places}`));

test.each([
  ['1.239', truncate(2), '1.23'],
  ['-1.239', truncate(2), '-1.23'],
  ['1.235', round(2), '1.24'],
  ['1.245', round(2), '1.25'],
  ['-1.235', round(2), '-1.24'],
  ['1.2349999', round(2), '1.23'],
])('%s under %o is %s', (value, precision, expected) => {
  expect(applyPrecision(new Decimal(value), precision).toFixed()).toBe(expected);
});

describe('a formula', () => {
  test.each([
    ['2 + 3 * 4 ^ 2', '50.00'],
    ['(2 + 3) * 4', '20.00'],
    ['8 - 3 - 2', '3.00'],
    ['8 / 4 / 2', '1.00'],
    ['1 / (2 - 5)', '-0.33'],
    ['min(1 / 3, 0.5) + max(2, 0 - 7)', '2.33'],
    ['1 / 3 * 3', '1.00'],
    ['1.21 ^ 0.5', '1.10'],
    ['1.1 ^ 0', '1.00'],
    ['0.1 + 0.7', '0.80'],
  ])('%s is %s', (formula, expected) => {
    expect(digits(formula, {}, 2)).toBe(expected);
  });

  test('says whether digits were left out', () => {
    expect(leadingDigits({ formula: parseFormula('1 / 8'), operands: {} }, 3).continues).toBe(false);
    expect(leadingDigits({ formula: parseFormula('1 / 8'), operands: {} }, 2).continues).toBe(true);
  });

  test.each(['1 +', '(1', '1 2', 'min(1)'])('%s is malformed', (text) => {
    expect(() => parseFormula(text)).toThrow('Malformed');
  });

  test('refuses a power too large to have exact places', () => {
    expect(() => digits('1.1 ^ 10000', {}, 9)).toThrow('fora de qualquer escala');
  });
});

describe('the floating-point estimate', () => {
  const base = scaled(500_000, 3_000_000, 6);
  const exponent = scaled(1, 40_000_000_000, 9);

  test('gives the digits of decimal.js', () => {
    fc.assert(
      fc.property(base, exponent, fc.integer({ min: 2, max: 14 }), (B, e, places) => {
        expect(digits('B ^ e', { B, e }, places)).toBe(B.pow(e).toFixed(places, Plain.ROUND_DOWN));
      }),
      seeded,
    );
  });

  test('gives them next to a boundary too', () => {
    // The amount is chosen so that the quotient lands within 10^-nearness of a whole number of millionths.
    fc.assert(
      fc.property(
        base,
        exponent,
        scaled(1, 2_000_000_000, 6),
        fc.integer({ min: 7, max: 22 }),
        fc.constantFrom(-1, 1),
        (B, e, target, nearness, side) => {
          const factor = B.pow(e);
          const V = target.plus(`${side}e-${nearness}`).times(factor).toSignificantDigits(45);
          expect(digits('V / B ^ e', { V, B, e }, 6)).toBe(
            (side > 0 ? target : target.minus('1e-6')).toFixed(6),
          );
        },
      ),
      seeded,
    );
  });

  test('answers an ordinary power by itself, and leaves an exact one to decimal.js', () => {
    const power = parseFormula('B ^ e');
    // bc -l: e(l(1.064) * 0.003968253) = 1.000246202428…
    expect(estimatedDigits(power, operands({ B: '1.064', e: '0.003968253' }), 10)?.value.toFixed()).toBe(
      '1.0002462024',
    );
    expect(estimatedDigits(power, operands({ B: '1.064', e: '1' }), 10)).toBeUndefined();
  });
});

test('the running product on integers equals the one on decimals', () => {
  // Terms that end in 5 or in many zeros put products on a boundary.
  const term = fc.oneof(
    scaled(9e15 - 1e12, 9e15, 16).map((value) => value.plus('0.1001')),
    scaled(1, 400, 1),
    fc.constant(new Wide('0.5')),
  );
  fc.assert(
    fc.property(
      fc.array(term, { maxLength: 25 }),
      fc.constantFrom(truncate(16), round(16)),
      (terms, precision) => {
        const product = new RunningProduct(new Decimal(1), precision, 16);
        let expected = new Decimal(1);
        for (const one of terms) {
          product.multiply(new Decimal(one));
          expected = expected
            .times(one)
            .toDecimalPlaces(16, precision.mode === 'round' ? Plain.ROUND_HALF_UP : Plain.ROUND_DOWN);
        }
        expect(product.value.toFixed()).toBe(expected.toFixed());
      },
    ),
    seeded,
  );
});
