// Forty departures make eight hundred pairs, too many to calculate. Two departures together move a figure by about the
// sum of what each does alone, so only the pairs whose sum comes near the claim are calculated.

/** How far one departure, alone, moves the figure. */
export interface Shift {
  position: number;
  by: number;
}

export type Pair = [number, number];

const MOST_RANKED = 24;

/** A departure that brings the figure this much of the way to the claim is probably one of the two. */
const NEARLY = 0.8;

/**
 * `gap` is the claim minus the official figure, and `grain` the least difference that the two can show. It returns the
 * positions of each pair to try, in order.
 */
export function likelyPairs(
  shifts: Shift[],
  gap: number,
  grain: number,
  mayCombine: (pair: Pair) => boolean,
): Pair[] {
  const all = shifts.flatMap((first, index) =>
    shifts.slice(index + 1).map((second) => {
      const miss = Math.abs(gap - first.by - second.by);
      // Each may change how much the other does, by as much as the smaller of them.
      const slack = Math.min(Math.abs(first.by), Math.abs(second.by)) + grain;
      return { first, second, unlikelihood: miss / slack };
    }),
  );
  const pairOf = ({ first, second }: (typeof all)[number]): Pair => [first.position, second.position];
  const ranked: typeof all = [];
  for (const one of all.sort((a, b) => a.unlikelihood - b.unlikelihood)) {
    if (ranked.length === MOST_RANKED) break;
    if ((one.first.by !== 0 || one.second.by !== 0) && mayCombine(pairOf(one))) ranked.push(one);
  }

  // A departure that does nothing alone may do something beside another, as a holiday does once the date has moved.
  const missOf = ({ by }: Shift): number => Math.abs(gap - by);
  const nearest = shifts.reduce<Shift | undefined>(
    (best, one) => (best && missOf(best) <= missOf(one) ? best : one),
    undefined,
  );
  const isNear = nearest !== undefined && missOf(nearest) < Math.abs(gap) * (1 - NEARLY);
  const withIdle = all.filter(
    (one) =>
      isNear &&
      [one.first, one.second].includes(nearest) &&
      (one.first.by === 0 || one.second.by === 0) &&
      !ranked.includes(one) &&
      mayCombine(pairOf(one)),
  );
  return [...ranked, ...withIdle].map(pairOf).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
