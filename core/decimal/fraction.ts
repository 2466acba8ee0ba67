import { ruleViolation } from '../base/refusal.ts';
import type { Precision } from './precision.ts';

/**
 * The exact number `units ÷ divisor ÷ 10^places`. A division stays a fraction until a rule cuts it, because `1 / 3 * 3`
 * must truncate to 1.
 */
export interface Fraction {
  readonly units: bigint;
  readonly places: number;
  /** The divisor is always positive. It is 1 for a plain decimal. */
  readonly divisor: bigint;
}

const POWERS_OF_TEN = Array.from({ length: 128 }, (_, exponent) => 10n ** BigInt(exponent));

export const tenTo = (exponent: number): bigint => POWERS_OF_TEN[exponent] ?? 10n ** BigInt(exponent);

export const scaledFraction = (units: bigint, places: number): Fraction => ({ units, places, divisor: 1n });

/** The places that a number is written with, trailing zeros included. */
export function writtenPlaces(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}

/** Reads a decimal written as in a request, such as "-1000.50". */
export const fractionOf = (text: string): Fraction =>
  scaledFraction(BigInt(text.replace('.', '')), writtenPlaces(text));

/** Writes `units ÷ 10^places` with exactly `places` decimal places. */
export function scaledText(units: bigint | number, places: number): string {
  const digits = String(units < 0 ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}

const product = (a: bigint, b: bigint): bigint => (a === 1n ? b : b === 1n ? a : a * b);

const unitsAt = ({ units, places }: Fraction, more: number): bigint =>
  more > places ? units * tenTo(more - places) : units;

export function plus(a: Fraction, b: Fraction): Fraction {
  const places = Math.max(a.places, b.places);
  if (a.divisor === b.divisor)
    return { units: unitsAt(a, places) + unitsAt(b, places), places, divisor: a.divisor };
  return {
    units: product(unitsAt(a, places), b.divisor) + product(unitsAt(b, places), a.divisor),
    places,
    divisor: product(a.divisor, b.divisor),
  };
}

export const minus = (a: Fraction, b: Fraction): Fraction =>
  plus(a, { units: -b.units, places: b.places, divisor: b.divisor });

export const times = (a: Fraction, b: Fraction): Fraction => ({
  units: a.units * b.units,
  places: a.places + b.places,
  divisor: product(a.divisor, b.divisor),
});

export function over(a: Fraction, b: Fraction): Fraction {
  if (b.units === 0n)
    throw ruleViolation('instrument', 'As condições levam a uma divisão por zero. Confira as taxas.');
  const units = product(unitsAt(a, b.places), b.divisor);
  const divisor = product(a.divisor, b.units);
  const places = Math.max(0, a.places - b.places);
  return divisor < 0n ? { units: -units, places, divisor: -divisor } : { units, places, divisor };
}

/** The whole denominator, `divisor × 10^places`. */
export const denominatorOf = ({ places, divisor }: Fraction): bigint => product(divisor, tenTo(places));

/** Truncates or rounds a fraction, and returns it in units of the last place. BigInt division truncates toward zero. */
export function cutFraction(fraction: Fraction, { mode, places }: Precision): bigint {
  const units = unitsAt(fraction, places);
  const divisor = product(fraction.divisor, tenTo(Math.max(0, fraction.places - places)));
  if (divisor === 1n) return units;
  if (mode === 'truncate') return units / divisor;
  return (2n * units + (units < 0n ? -divisor : divisor)) / (2n * divisor);
}

/** How many places a plain decimal needs once its trailing zeros are dropped. */
export function neededPlaces({ units, places }: Fraction): number {
  const digits = String(units);
  let zeros = 0;
  while (zeros < places && digits[digits.length - 1 - zeros] === '0') zeros++;
  return units === 0n ? 0 : places - zeros;
}
