import { bisect } from '../decimal/bisect.ts';
import { Decimal } from '../decimal/decimal.ts';
import type { Figure } from '../trace/figure.ts';
import type { Claim } from './claim.ts';

type Gap = (input: string | number) => Decimal | undefined;
type Bracket = [below: string, above: string];

const MOST_SECANT_STEPS = 8;

const straddles = (low?: Decimal, high?: Decimal): boolean =>
  low !== undefined && high !== undefined && low.isNegative() !== high.isNegative();

/**
 * A figure is nearly a straight line in its rate, so following the secant finds the claim in a few calculations. It
 * gives up wherever that does not hold.
 */
function bySecant(
  gapAt: Gap,
  [low, high]: [number, number],
  start: number,
  places: number,
): Bracket | undefined {
  const unit = 10 ** -places;
  const onGrid = (input: number): string => Math.min(high, Math.max(low, input)).toFixed(places);
  let [previous, current] = [onGrid(start), onGrid(start + (high - low) / 1000 + unit)];
  for (let step = 0; step < MOST_SECANT_STEPS; step += 1) {
    const [before, now] = [gapAt(previous)?.toNumber() ?? NaN, gapAt(current)?.toNumber() ?? NaN];
    const root = Number(current) - (now * (Number(current) - Number(previous))) / (now - before);
    if (!Number.isFinite(root)) return undefined;
    if (Math.abs(root - Number(current)) <= unit) {
      const beside = onGrid(Number(current) + (root < Number(current) ? -unit : unit));
      const bracket: Bracket = Number(beside) < Number(current) ? [beside, current] : [current, beside];
      return straddles(gapAt(current), gapAt(beside)) ? bracket : undefined;
    }
    [previous, current] = [current, onGrid(root)];
  }
  return undefined;
}

function byHalving(gapAt: Gap, range: [number, number], places: number): Bracket | undefined {
  const [lowest, highest] = range.map(gapAt);
  return straddles(lowest, highest)
    ? bisect(range, places, (input) => straddles(gapAt(input), highest))
    : undefined;
}

/** The input within `range` whose figure is nearest to the claim. It is undefined where the claim is out of reach. */
export function nearestInput(
  claim: Claim,
  range: [number, number],
  places: number,
  figureAt: (input: string) => Figure | undefined,
  start = (range[0] + range[1]) / 2,
): string | undefined {
  const gaps = new Map<string, Decimal | undefined>();
  const textOf = (input: string | number): string => new Decimal(input).plus(0).toFixed(places);
  function gapAt(input: string | number): Decimal | undefined {
    const text = textOf(input);
    if (!gaps.has(text)) gaps.set(text, figureAt(text)?.value.minus(claim.value));
    return gaps.get(text);
  }
  const [below, above] = bySecant(gapAt, range, start, places) ?? byHalving(gapAt, range, places) ?? [];
  if (below === undefined || above === undefined) return undefined;
  const [gapBelow, gapAbove] = [gapAt(below), gapAt(above)];
  // An input with no figure stops the search at its edge, and not at the claim.
  if (!gapBelow || !gapAbove) return undefined;
  return textOf(gapBelow.abs().lt(gapAbove.abs()) ? below : above);
}
