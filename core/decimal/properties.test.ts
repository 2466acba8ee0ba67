// Each fast primitive against plain decimal.js, on inputs built to land next to a boundary.
// PROPERTY_RUNS sets how many cases each gets.
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constant, Figure, written } from '../trace/figure.ts';
import { expressionOf, PRODUCT, SUM } from './evaluate.ts';
import { fractionOf, scaledText } from './fraction.ts';
import { power } from './power.ts';
import { RunningProduct } from './running-product.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 3000);
const SEED = Number(process.env.PROPERTY_SEED ?? 252);
/** decimal.js takes a millisecond for a power, so each one serves this many cases. */
const CASES_A_POWER = 100;
const POWERS = Math.max(300, RUNS / CASES_A_POWER);

const Wide = Decimal.clone({ precision: 90 });

const scaled = (min, max, places) =>
  fc.bigInt({ min: BigInt(min), max: BigInt(max) }).map((units) => new Wide(`${units}e-${places}`));
const precision = (most) =>
  fc.record({ mode: fc.constantFrom('truncate', 'round'), places: fc.integer({ min: 0, max: most }) });
const cut = (value, { mode, places }) =>
  value
    .toDecimalPlaces(places, mode === 'round' ? Decimal.ROUND_HALF_UP : Decimal.ROUND_DOWN)
    .toFixed(places);
const figures = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, constant(value.toFixed())]));
const evaluated = (formula, values, rule) =>
  written(Figure.cut(expressionOf(formula), figures(values), rule));

/** A rule, and a number on one of its boundaries or up to 10^-18 of a unit to either side. */
const nearBoundary = (sides) =>
  fc
    .tuple(
      precision(16),
      fc.bigInt({ min: -(10n ** 15n), max: 10n ** 15n }),
      fc.nat(15),
      fc.integer({ min: 1, max: 18 }),
      fc.constantFrom(...sides),
    )
    .map(([rule, units, shorter, nearness, side]) => ({
      rule,
      target: new Wide(String(units / 10n ** BigInt(shorter)))
        .plus(rule.mode === 'round' ? 0.5 : 0)
        .plus(`${side}e-${nearness}`)
        .times(`1e-${rule.places}`),
    }));

function holds(name, runs, ...args) {
  test(name, { timeout: 0 }, () => {
    const check = args.at(-1);
    const property = fc.property(...args.slice(0, -1), (...values) => {
      const [actual, expected] = check(...values);
      // `expect` is too slow for millions of cases.
      if (String(actual) !== String(expected)) expect(actual).toEqual(expected);
    });
    fc.assert(property, { seed: SEED, numRuns: Math.ceil(runs) });
  });
}

const amount = scaled(-1e15, 1e15, 8);
const rate = scaled(-500_000, 2_000_000, 4);
const years = scaled(1, 40n * 10n ** 14n, 14);

holds(
  'sums, products and quotients',
  RUNS,
  nearBoundary([-1, 0, 1]),
  amount,
  amount,
  scaled(1, 1e9, 4),
  ({ rule, target }, b, c, d) => {
    const a = target.times(d).minus(b.times(c));
    return [evaluated('(a + b * c) / d', { a, b, c, d }, rule), cut(a.plus(b.times(c)).div(d), rule)];
  },
);

holds(
  'uncut sums and products on their way into a rule',
  RUNS,
  nearBoundary([-1, 0, 1]),
  fc.array(amount, { maxLength: 3 }),
  ({ rule, target }, factors) => {
    const product = factors.reduce((total, factor) => total.times(factor), new Wide(1));
    const parts = [
      Figure.uncut(PRODUCT, Object.values(figures(factors))),
      constant(target.minus(product).toFixed()),
    ];
    return [written(Figure.cut(expressionOf('x'), { x: Figure.uncut(SUM, parts) }, rule)), cut(target, rule)];
  },
);

holds(
  'a discounted amount',
  RUNS / CASES_A_POWER,
  rate,
  years,
  fc.array(nearBoundary([-1, 1]), { minLength: CASES_A_POWER, maxLength: CASES_A_POWER }),
  (i, e, cases) => {
    const factor = i.div(100).plus(1).pow(e);
    const amounts = cases.map(({ target }) => target.times(factor).toSignificantDigits(45));
    return [
      amounts.map((V, position) => evaluated('V / (1 + i / 100) ^ e', { V, i, e }, cases[position].rule)),
      amounts.map((V, position) => cut(V.div(factor), cases[position].rule)),
    ];
  },
);

holds(
  'a power, in all its 60 digits',
  POWERS,
  fc.oneof(
    rate.map((i) => i.div(100).plus(1)),
    scaled(1e6, 1e12, 9),
  ),
  scaled(-7e9, 7e9, 9),
  (base, exponent) => {
    const { units, places } = power(fractionOf(base.toFixed()), fractionOf(exponent.toFixed()));
    return [
      new Wide(scaledText(units, places)).toString(),
      base.pow(exponent).toSignificantDigits(60).toString(),
    ];
  },
);

holds('a root that is exact', POWERS, scaled(1, 3e6, 6), fc.integer({ min: 2, max: 12 }), (root, n) => [
  evaluated('B ^ (1 / n)', { B: root.pow(n), n: new Wide(n) }, { mode: 'truncate', places: 6 }),
  root.toFixed(6),
]);

const DAYS = 10;
holds(
  'the running product',
  RUNS / DAYS,
  scaled(1e15, 1e18, 16),
  fc.constantFrom('truncate', 'round'),
  fc.array(fc.tuple(scaled(-1e13, 2e13, 16), fc.integer({ min: 0, max: 9 }), fc.constantFrom(-1, 0, 1)), {
    minLength: DAYS,
    maxLength: DAYS,
  }),
  (start, mode, days) => {
    const rule = { mode, places: 16 };
    const product = new RunningProduct(fractionOf(start.toFixed()), rule);
    let expected = start;
    for (const [growth, nearness, side] of days) {
      // At nearness 0 it is a plain day; at any other, the term is bent to land the product by a boundary.
      const boundary = expected
        .times(growth.plus(1))
        .toDecimalPlaces(16)
        .plus(mode === 'round' ? '5e-17' : 0);
      const term =
        nearness === 0
          ? growth.plus(1)
          : boundary
              .plus(`${side}e-${16 + nearness}`)
              .div(expected)
              .toDecimalPlaces(30);
      product.multiply(fractionOf(term.toFixed()));
      expected = new Wide(cut(expected.times(term), rule));
    }
    return [scaledText(product.value.units, 16), expected.toFixed(16)];
  },
);

test('a sum or a product with no more places than its rule keeps comes out whole, at any size', () => {
  const operand = fc
    .tuple(fc.bigInt({ min: -(10n ** 15n), max: 10n ** 15n }), fc.nat(15), fc.nat(8))
    .map(([units, dropped, places]) => new Wide(`${units / 10n ** BigInt(dropped)}e-${places}`));
  const holds = (a, b, c, rule) => {
    expect(evaluated('a - b', { a, b }, rule)).toBe(cut(a.minus(b), rule).replace(/^-(?=[0.]+$)/, ''));
    expect(evaluated('a * b + c', { a, b, c }, rule)).toBe(
      cut(a.times(b).plus(c), rule).replace(/^-(?=[0.]+$)/, ''),
    );
  };
  fc.assert(fc.property(operand, operand, operand, precision(16), holds), { numRuns: RUNS, seed: SEED });
});
