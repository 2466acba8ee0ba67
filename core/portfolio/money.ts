// Exact arithmetic on decimals that are written as text. No amount passes through a double.
import {
  cutFraction,
  type Fraction,
  fractionOf,
  minus,
  over,
  plus,
  scaledText,
  times,
} from '../decimal/fraction.ts';
import { type Precision, round, truncate } from '../decimal/precision.ts';

const ZERO = fractionOf('0.00');

const written = ({ units, places }: Fraction): string => scaledText(units, places);

const cut = (fraction: Fraction, precision: Precision): string =>
  scaledText(cutFraction(fraction, precision), precision.places);

/** The sum has at least two places. A value that is absent counts as zero. */
export const total = (values: readonly (string | undefined)[]): string =>
  written(values.reduce((sum, value) => (value === undefined ? sum : plus(sum, fractionOf(value))), ZERO));

export const difference = (from: string, taken: string): string =>
  written(minus(fractionOf(from), fractionOf(taken)));

/** What some units come to, truncated at the centavo as every rulebook does. */
export const amountOf = (unit: string, quantity: number): string =>
  cut(times(fractionOf(unit), fractionOf(String(quantity))), truncate(2));

export const quotient = (dividend: string, divisor: string, places: number): string =>
  cut(over(fractionOf(dividend), fractionOf(divisor)), round(places));

/** The mean is undefined when the weights add up to zero. */
export function weightedMean(
  items: readonly { value: string; weight: string }[],
  places: number,
): string | undefined {
  const weights = fractionOf(total(items.map(({ weight }) => weight)));
  if (weights.units === 0n) return undefined;
  const weighted = items
    .map(({ value, weight }) => times(fractionOf(value), fractionOf(weight)))
    .reduce(plus);
  return cut(over(weighted, weights), round(places));
}

export const product = (a: string, b: string): string => written(times(fractionOf(a), fractionOf(b)));
