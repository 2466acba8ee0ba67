import { type Decimal, fromScaled } from '../decimal/decimal.ts';
import type { Figure } from '../trace/figure.ts';
import type { Claim } from './claim.ts';

/** By halving: the input within `range` whose figure is nearest to the claim. Undefined where the claim is out of reach. */
export function nearestInput(
  claim: Claim,
  range: [number, number],
  places: number,
  figureAt: (input: string) => Figure | undefined,
): string | undefined {
  const inputAt = (units: number): string => fromScaled(units, places).toFixed(places);
  const gapAt = (units: number): Decimal | undefined => figureAt(inputAt(units))?.value.minus(claim.value);

  let [low = 0, high = 0] = range.map((bound) => bound * 10 ** places);
  let [lowGap, highGap] = [gapAt(low), gapAt(high)];
  while (lowGap && highGap && lowGap.isNegative() !== highGap.isNegative()) {
    if (high - low === 1) return inputAt(lowGap.abs().lt(highGap.abs()) ? low : high);
    const middle = Math.floor((low + high) / 2);
    const gap = gapAt(middle);
    if (gap?.isNegative() === lowGap.isNegative()) [low, lowGap] = [middle, gap];
    else [high, highGap] = [middle, gap];
  }
  return undefined;
}
