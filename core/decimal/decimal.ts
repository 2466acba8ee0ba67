import { Decimal as DecimalJs } from 'decimal.js';

/** Wide enough that sums and products of accepted inputs are exact, so that only a rule ever rounds. */
export const Decimal = DecimalJs.clone({ precision: 200, toExpNeg: -200, toExpPos: 200 });
export type Decimal = DecimalJs;

const ZERO = new Decimal(0);

export function sumOf(values: readonly (Decimal | string)[]): Decimal {
  return values.reduce<Decimal>((total, value) => total.plus(value), ZERO);
}

/** The places that a number is written with, trailing zeros included. */
export function writtenPlaces(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}

export function fromScaled(scaled: bigint | number, places: number): Decimal {
  return new Decimal(`${scaled}e-${places}`);
}
