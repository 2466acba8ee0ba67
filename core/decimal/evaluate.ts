// Pairs the quick estimate and the exact evaluation of a formula, a sum or a product.
import { cutEstimate, type Estimate, nearestUnits, estimator, productError, ROUNDING } from './estimate.ts';
import { exactEvaluator, type Operand, type Operands } from './exact.ts';
import { type Formula, parseFormula } from './formula.ts';
import {
  cutFraction,
  type Fraction,
  minus,
  plus,
  scaledFraction,
  scaledText,
  times,
  writtenPlaces,
} from './fraction.ts';
import { type Precision, truncate } from './precision.ts';

/** A calculation in its two forms: quick, in floating point with an error bound, and exact. */
export interface Expression<Input> {
  /** True if it divides or raises to a power, and so may give a number with endless digits. */
  readonly mayNotEnd: boolean;
  estimate(input: Input, into: Estimate): void;
  exact(input: Input): Fraction;
  /** The most decimal places that the value can have, where that is known without working it out. */
  mostPlaces?(input: Input): number;
}

const mayNotEnd = (formula: Formula): boolean =>
  formula.kind === 'operation' &&
  (formula.operator === '/' ||
    formula.operator === '^' ||
    mayNotEnd(formula.left) ||
    mayNotEnd(formula.right));

/** The most decimal places that a formula's value can have. It is infinite if the formula divides or has a power. */
function placesOf(formula: Formula, operands: Operands): number {
  if (formula.kind === 'number') return writtenPlaces(formula.text);
  if (formula.kind === 'operand') return operands[formula.name]?.mostPlaces ?? Infinity;
  if (formula.operator === '/' || formula.operator === '^') return Infinity;
  const [left, right] = [placesOf(formula.left, operands), placesOf(formula.right, operands)];
  return formula.operator === '*' ? left + right : Math.max(left, right);
}

// The keys are formulas written in the source code, so this cache cannot grow without limit.
const expressions = new Map<string, Expression<Operands>>();

export function expressionOf(text: string): Expression<Operands> {
  let expression = expressions.get(text);
  if (!expression) {
    const formula = parseFormula(text);
    expression = {
      mayNotEnd: mayNotEnd(formula),
      estimate: estimator(formula),
      exact: exactEvaluator(formula),
      mostPlaces: (operands) => placesOf(formula, operands),
    };
    expressions.set(text, expression);
  }
  return expression;
}

/**
 * Adds or multiplies the parts by combining each half first, which keeps the integers small for as long as possible.
 */
function combined(parts: readonly Operand[], operate: typeof plus, identity: Fraction): Fraction {
  if (parts.length < 2) return parts[0]?.exact() ?? identity;
  const middle = parts.length >> 1;
  return operate(
    combined(parts.slice(0, middle), operate, identity),
    combined(parts.slice(middle), operate, identity),
  );
}

export const SUM: Expression<readonly Operand[]> = {
  mayNotEnd: false,
  estimate(parts, into) {
    let [sum, error] = [0, 0];
    into.marks = 0;
    for (const part of parts) {
      into.marks |= part.marks;
      sum += part.approximate;
      error += part.error + Math.abs(sum) * ROUNDING;
    }
    into.approximate = sum;
    into.error = error;
  },
  exact: (parts) => combined(parts, plus, scaledFraction(0n, 0)),
};

export const PRODUCT: Expression<readonly Operand[]> = {
  mayNotEnd: false,
  estimate(parts, into) {
    let [product, error] = [1, 0];
    into.marks = 0;
    for (const part of parts) {
      into.marks |= part.marks;
      const next = product * part.approximate;
      error = productError(next, product, error, part.approximate, part.error);
      product = next;
    }
    into.approximate = product;
    into.error = error;
  },
  exact: (parts) => combined(parts, times, scaledFraction(1n, 0)),
};

// Every estimate is written into this one object. A new object each time would be most of what a calculation allocates.
const latest: Estimate = { approximate: 0.5, error: 0.5, marks: 0 };

/** Estimates an expression. The next call overwrites the returned object, so read it at once. */
export function estimateOf<Input>(expression: Expression<Input>, input: Input): Readonly<Estimate> {
  expression.estimate(input, latest);
  return latest;
}

/** Truncates or rounds an expression, given its estimate, and returns it in units of the last place. */
export function cutUnits<Input>(
  expression: Expression<Input>,
  input: Input,
  precision: Precision,
  estimate = estimateOf(expression, input),
): number | bigint {
  const units = cutEstimate(estimate, precision);
  if (units !== undefined) return units;
  // A value with no more places than the rule keeps lies right on a boundary, and there is nothing to cut.
  const isWhole = (expression.mostPlaces?.(input) ?? Infinity) <= precision.places;
  return (
    (isWhole ? nearestUnits(estimate, precision.places) : undefined) ??
    cutFraction(expression.exact(input), precision)
  );
}

/** The first places of a number, and whether it has more. */
export interface Digits {
  text: string;
  continues: boolean;
}

export function digitsOf(fraction: Fraction, places: number): Digits {
  const units = cutFraction(fraction, truncate(places));
  return {
    text: scaledText(units, places),
    continues: minus(fraction, scaledFraction(units, places)).units !== 0n,
  };
}

export function leadingDigits<Input>(expression: Expression<Input>, input: Input, places: number): Digits {
  const units = cutEstimate(estimateOf(expression, input), truncate(places));
  return units === undefined
    ? digitsOf(expression.exact(input), places)
    : { text: scaledText(units, places), continues: true };
}
