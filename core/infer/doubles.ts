// Cuts and searches in floating point. They only propose terms: the ordinary calculation has the last word.

export const rounded = (value: number, places: number): number =>
  Math.round(value * 10 ** places) / 10 ** places;

/** Truncates a positive number, forgiving a double that falls just short of a value that is exact in decimal. */
export function truncated(value: number, places: number): number {
  const scaled = value * 10 ** places;
  return Math.floor(scaled + 1e-7 + scaled * 2e-16) / 10 ** places;
}

/** Writes a number without an exponent or trailing zeros. */
export const decimalText = (value: number, places = 8): string =>
  (rounded(value, places) + 0).toFixed(places).replace(/\.?0+$/, '');

export interface ShortDecimal {
  value: number;
  places: number;
}

/** The number with the fewest places between two bounds, if one has at most `mostPlaces`. */
export function shortestBetween(low: number, high: number, mostPlaces: number): ShortDecimal | undefined {
  for (let places = 0; places <= mostPlaces; places++) {
    const value = rounded((low + high) / 2, places);
    if (value >= low && value <= high) return { value, places };
  }
  return undefined;
}

/** The first of the items with the highest score. */
export function best<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item | undefined {
  let found: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score > highest) [found, highest] = [item, score];
  }
  return found;
}

export const count = <Item>(items: readonly Item[], holds: (item: Item) => boolean): number =>
  items.reduce((total, item) => total + Number(holds(item)), 0);

/** The whole numbers from `first` to `last`, both included. */
export const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(last - first + 1, 0) }, (_, offset) => first + offset);
