// A product that is cut after each multiplication, and that starts from its newest factor.
//
// One more factor changes every step of such a product, so working it out for each of a paper's months would be
// quadratic. But the cuts move it very little from the plain product of the factors, which can be carried forward. The
// plain product, with a bound on what the cuts can take, nearly always settles the digits that the next rule keeps. The
// steps are worked out only when it does not.
import { DOUBLE_TENS, type Estimate, productError } from '../decimal/estimate.ts';
import type { Expression } from '../decimal/evaluate.ts';
import { scaledFraction } from '../decimal/fraction.ts';
import type { Precision } from '../decimal/precision.ts';
import { RunningProduct } from '../decimal/running-product.ts';
import { Figure } from './figure.ts';

/** A list of factors from the newest to the oldest, with an estimate of their plain product. */
export interface Factors extends Readonly<Estimate> {
  readonly newest: Figure | undefined;
  readonly older: Factors | undefined;
  readonly count: number;
  /**
   * How many units of the last place the cuts can move the product by. The cut after a factor moves it by under one
   * unit, which the older factors then multiply.
   */
  readonly unitsCut: number;
}

export const NO_FACTORS: Factors = {
  newest: undefined,
  older: undefined,
  count: 0,
  approximate: 1,
  error: 0,
  marks: 0,
  unitsCut: 0,
};

/** This covers the rounding of the bound's own sum. */
const SLACK = 1.01;

export function withFactor(older: Factors, newest: Figure): Factors {
  const approximate = older.approximate * newest.approximate;
  return {
    newest,
    older,
    count: older.count + 1,
    approximate,
    error: productError(approximate, older.approximate, older.error, newest.approximate, newest.error),
    marks: older.marks | newest.marks,
    unitsCut: older.unitsCut + Math.abs(older.approximate) + older.error,
  };
}

/** The product has no step of its own. `TracedProduct` gives the same figure, with the table of its multiplications. */
export function backwardProduct(factors: Factors, precision: Precision): Figure {
  const expression: Expression<unknown> = {
    mayNotEnd: false,
    estimate(_parts, into) {
      into.approximate = factors.approximate;
      into.error = factors.error + (SLACK * factors.unitsCut) / (DOUBLE_TENS[precision.places] ?? NaN);
      into.marks = factors.marks;
    },
    exact() {
      const product = new RunningProduct(scaledFraction(1n, 0), precision);
      for (let rest: Factors | undefined = factors; rest?.newest; rest = rest.older)
        product.multiply(rest.newest.exact());
      return product.value;
    },
  };
  return Figure.uncut(expression, []);
}
