// Forty departures make eight hundred pairs, too many to calculate. Two departures together move a figure by about the
// sum of what each does alone, so only the pairs whose sum comes near the claim are calculated.
import type { Gauge } from './gauge.ts';

export type Pair = [number, number];

/** The likeliest pairs are tried until they have cost this many steps in all, within these counts. */
const [STEPS_AFFORDED, FEWEST_RANKED, MOST_RANKED] = [4000, 4, 80];

/** However costly the calculation, up to this many are tried while they are plausible. */
const MOST_IF_PLAUSIBLE = 8;

/** Each of two departures may change what the other does, but rarely by more than this many times the smaller effect. */
const MOST_PLAUSIBLE = 3;

/** Past this many times, a pair is almost never the cause, and is not tried however cheap the calculation is. */
const HOPELESS = 10;

/** In a costly calculation, a difference within this many units of the last place gets no further search. */
const LAST_DIGITS = 1000;

/** A departure that leaves under this share of the difference is probably one of the two. */
const NEARLY = 0.2;

/**
 * `shifts` has how far each departure moves the figure alone, by its position, and `steps` is the size of one
 * calculation. It returns the pairs to try, in order.
 */
export function likelyPairs(
  shifts: Map<number, number>,
  { gap, grain }: Pick<Gauge, 'gap' | 'grain'>,
  steps: number,
  mayCombine: (pair: Pair) => boolean,
): Pair[] {
  const positions = [...shifts.keys()].sort((a, b) => a - b);
  const shiftAt = (position: number): number => shifts.get(position) ?? 0;
  const all = positions.flatMap((first, index) =>
    positions.slice(index + 1).map((second) => {
      const [a, b] = [shiftAt(first), shiftAt(second)];
      const oddness = Math.abs(gap - a - b) / (Math.min(Math.abs(a), Math.abs(b)) + grain);
      return { pair: [first, second] as Pair, oddness, idle: Number(a === 0) + Number(b === 0) };
    }),
  );
  const afforded = Math.min(MOST_RANKED, Math.max(FEWEST_RANKED, STEPS_AFFORDED / steps));
  const chosen = new Set<Pair>();
  for (const { pair, oddness, idle } of all.toSorted((a, b) => a.oddness - b.oddness)) {
    const most = Math.max(afforded, oddness > MOST_PLAUSIBLE ? 0 : MOST_IF_PLAUSIBLE);
    if (chosen.size >= (oddness > HOPELESS ? FEWEST_RANKED : most)) break;
    if (idle < 2 && mayCombine(pair)) chosen.add(pair);
  }

  // A departure that does nothing alone may do something beside another, as a holiday does once the date has moved.
  const missOf = (position: number): number => Math.abs(gap - shiftAt(position));
  const [nearest] = positions
    .filter((one) => missOf(one) < Math.abs(gap) * NEARLY)
    .sort((a, b) => missOf(a) - missOf(b));
  const isAfforded = afforded > MOST_IF_PLAUSIBLE * 2 || Math.abs(gap) > grain * LAST_DIGITS;
  for (const { pair, idle } of isAfforded ? all : [])
    if (nearest !== undefined && idle === 1 && pair.includes(nearest) && mayCombine(pair)) chosen.add(pair);
  return all.map(({ pair }) => pair).filter((pair) => chosen.has(pair));
}
