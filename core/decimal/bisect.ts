import { Decimal } from './decimal.ts';
import { fractionOf, scaledText } from './fraction.ts';

/**
 * Finds by bisection the two neighbouring numbers, with `places` decimal places, between which `holds` turns false. It
 * assumes, without trying them, that `holds` is true at `low` and false at `high`.
 */
export function bisect(
  [low, high]: readonly [string | number, string | number],
  places: number,
  holds: (value: string) => boolean,
): [lastTrue: string, firstFalse: string] {
  const unitsOf = (value: string | number): bigint => fractionOf(new Decimal(value).toFixed(places)).units;
  const textOf = (units: bigint): string => scaledText(units, places);
  let [below, above] = [unitsOf(low), unitsOf(high)];
  while (above - below > 1n) {
    const middle = (below + above) >> 1n;
    if (holds(textOf(middle))) below = middle;
    else above = middle;
  }
  return [textOf(below), textOf(above)];
}
