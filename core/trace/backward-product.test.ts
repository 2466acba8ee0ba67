import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backwardProduct, NO_FACTORS, withFactor } from './backward-product.ts';
import { constant } from './figure.ts';

const Wide = Decimal.clone({ precision: 90 });

test('the product is that of plain decimal.js, and lies within the bound of its estimate', () => {
  const factor = fc.integer({ min: 95_000_000, max: 106_000_000 }).map((units) => (units / 1e8).toFixed(8));
  const precision = fc.record({
    mode: fc.constantFrom('truncate', 'round'),
    places: fc.constantFrom(4, 8, 16),
  });
  const holds = (oldestFirst, { mode, places }) => {
    const rounding = mode === 'round' ? Decimal.ROUND_HALF_UP : Decimal.ROUND_DOWN;
    const expected = oldestFirst.reduceRight(
      (product, one) => product.times(one).toDecimalPlaces(places, rounding),
      new Wide(1),
    );
    const figure = backwardProduct(oldestFirst.map(constant).reduce(withFactor, NO_FACTORS), {
      mode,
      places,
    });
    expect(figure.value.toFixed(places)).toBe(expected.toFixed(places));
    expect(expected.minus(figure.approximate.toPrecision(40)).abs().toNumber()).toBeLessThanOrEqual(
      figure.error,
    );
  };
  fc.assert(fc.property(fc.array(factor, { maxLength: 400, size: 'max' }), precision, holds), { seed: 21 });
});
