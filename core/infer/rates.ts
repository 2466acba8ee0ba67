// Finds the rates that a history's rows may have accrued at.
import type { Basis, Rate } from './bases.ts';
import { shortestBetween } from './doubles.ts';
import type { Observation } from './history.ts';

/** The most by which the rulebook's cuts, of eight and nine places, move the logarithm of a factor. */
const CUTS = 9e-9;
const MOST_PLACES = 4;
/** Fewer rows could fit a rate by chance, or within one week, where calendar days pass for business days. */
const FEWEST_ROWS = 6;
const MOST_RATES = 60;
const KEPT_OF_EACH_SEARCH = 3;
/** The rows that a first estimate of the rate is taken over. The shorter ones serve when an event comes soon. */
const REACHES = [60, 15, 4, 1];

/** How far the growth that a row shows may be from the one worked out with no cuts. */
const slackOf = ({ error, nominal, growth }: Observation): number =>
  CUTS + (error + 1e-8) * ((1 + Math.abs(growth)) / nominal) + Math.abs(growth) * 2e-9;

/** The tick from which `rate` gives most nearly `growth` by the tick `to`. */
function nearestStart(basis: Basis, rate: number, growth: number, to: number): number {
  let [low, high] = [0, to];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (basis.growth(rate, middle, to) <= growth) high = middle;
    else low = middle;
  }
  const miss = (start: number): number => Math.abs(basis.growth(rate, start, to) - growth);
  return miss(low) < miss(high) ? low : high;
}

/** The tick from which a row's interest has accrued, if any gives that interest at this rate. */
export function startUnder({ basis, value }: Rate, row: Observation): number | undefined {
  const to = basis.clock.tick(row.date);
  const start = nearestStart(basis, value, row.growth, to);
  return start < to && Math.abs(basis.growth(value, start, to) - row.growth) <= slackOf(row)
    ? start
    : undefined;
}

export interface RateFit {
  rate: Rate;
  /** How many rows in a row it gives, from the first. */
  length: number;
}

/** The shortest rate that gives the most of `rows`, from the first on, for an accrual that begins at `start`. */
export function rateFrom(basis: Basis, start: number, rows: Observation[]): RateFit | undefined {
  let [low, high] = [basis.floating && basis.yearDays ? -20 : 0.0001, basis.yearDays ? 500 : 2000];
  let found: RateFit | undefined;
  for (const [position, row] of rows.entries()) {
    const to = basis.clock.tick(row.date);
    low = Math.max(low, basis.rateFor(row.growth - slackOf(row), start, to));
    high = Math.min(high, basis.rateFor(row.growth + slackOf(row), start, to));
    const shortest = shortestBetween(low, high, MOST_PLACES);
    if (!shortest) break;
    // A point of a percentage is worth far less than a point of a yearly rate, so its whole numbers are less telling.
    const places = basis.yearDays || shortest.value === 100 ? shortest.places : shortest.places + 1;
    found = { rate: { basis, value: shortest.value, oddness: basis.oddness + places }, length: position + 1 };
  }
  return found;
}

/** The rates of one basis that fit the first of `rows` and those that follow it. */
function fitsOf(basis: Basis, rows: Observation[]): RateFit[] {
  const [first] = rows;
  if (!first) return [];
  const from = basis.clock.tick(first.date);
  const starts = REACHES.flatMap((reach) => {
    const other = rows[Math.min(reach, rows.length - 1)] ?? first;
    if (other.growth <= first.growth) return [];
    const estimate = basis.rateFor(other.growth - first.growth, from, basis.clock.tick(other.date));
    const start = nearestStart(basis, estimate, first.growth, from);
    return [start, start - 1, start + 1];
  });
  return [...new Set(starts)].flatMap((start) =>
    start >= 0 && start < from ? (rateFrom(basis, start, rows) ?? []) : [],
  );
}

/** Looks for a rate at the first row that none found so far gives, until the rows run out. */
export function candidateRates(observations: Observation[], bases: Basis[]): Rate[] {
  const rows = observations.filter(({ interest }) => interest > 0);
  const fewest = Math.min(FEWEST_ROWS, Math.max(Math.ceil(rows.length / 2), 2));
  const rates: Rate[] = [];
  const isKnown = ({ basis, value }: Rate): boolean =>
    rates.some((rate) => rate.basis === basis && rate.value === value);
  for (const [position, row] of rows.entries()) {
    if (rates.length >= MOST_RATES) break;
    if (rates.some((rate) => startUnder(rate, row) !== undefined)) continue;
    const rest = rows.slice(position);
    const fits = bases
      .flatMap((basis) => fitsOf(basis, rest))
      .filter(({ rate, length }) => length >= fewest && !isKnown(rate))
      .sort((a, b) => b.length - a.length || a.rate.oddness - b.rate.oddness);
    rates.push(...fits.slice(0, KEPT_OF_EACH_SEARCH).map(({ rate }) => rate));
  }
  return rates;
}
