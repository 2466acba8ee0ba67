// Turns the levels of the nominal into terms: the face value, the incorporations and the amortizations.
import type { IsoDate } from '../calendar/dates.ts';
import type { Level, Levels } from './balances.ts';
import { best, count, decimalText, range, rounded, shortestBetween, truncated } from './doubles.ts';
import { interestOn } from './factor.ts';
import { isPrintedAs, type Observation } from './history.ts';
import type { Balance } from './index-model.ts';

/** What the rest of the terms say, for a principal to be tried under. */
export interface Setting {
  rows: Observation[];
  interestDates: IsoDate[];
  /** The interest factor on a row's day. */
  factorOn: (date: IsoDate) => number;
  /** The factor of the whole period that ends on an interest date. */
  factorUpTo: (end: IsoDate) => number;
  /** It is absent for a paper with no index. */
  correction?: (since: IsoDate, date: IsoDate) => number;
}

type Base = 'vne' | 'vna' | 'amount';

export interface Principal {
  faceValue: string;
  incorporations: IsoDate[];
  /** What `size` is: a percentage of the issue value or of the balance, or an amount. */
  base: Base;
  installments: { date: IsoDate; size: string }[];
}

/** A nominal has eight places and is printed with six, so fifty values on either side print alike. */
const HIDDEN_STEPS = range(1, 50).flatMap((step) => [-step * 1e-8, step * 1e-8]);
const MOST_PERCENT_PLACES = 6;
/** The share of a corrected nominal that its cuts leave uncertain. */
const CUTS = 6e-8;

/** The rows from one level to the next, with what turns a balance into their PU. */
type Stretch = { row: Observation; correction: number; factor: number }[];

function stretchesOf(levels: Levels, { rows, factorOn, correction }: Setting): Stretch[] {
  const byLevel = Map.groupBy(rows, ({ date }) => levels.findLast(({ since }) => since <= date));
  return levels.map((level) =>
    (byLevel.get(level) ?? []).map((row) => ({
      row,
      correction: correction?.(level.since, row.date) ?? 1,
      factor: factorOn(row.date),
    })),
  );
}

const pricesGiven = (value: number, stretch: Stretch): number =>
  count(stretch, ({ row, correction, factor }) => {
    const nominal = truncated(value * correction, 8);
    return isPrintedAs(nominal + interestOn(nominal, factor), row.price, row.error);
  });

/** The value near a level's that gives the most PUs, which reveals the two places that are not printed. */
function sharpened({ value }: Level, stretch: Stretch): number {
  const given = (one: number): number => pricesGiven(one, stretch);
  if (given(rounded(value, 6)) === stretch.length) return rounded(value, 6);
  const near = stretch
    .slice(0, 30)
    .map(({ row, correction }) => rounded(row.nominal / correction, 8))
    .filter((one) => Math.abs(one / value - 1) < CUTS);
  const centre = best([rounded(value, 6), ...near], given) ?? value;
  const sharp = best([centre, ...HIDDEN_STEPS.map((step) => rounded(centre + step, 8))], given) ?? value;
  // A value in whole centavos has no hidden places, unless they explain nearly every row.
  const isInCentavos = rounded(value, 2) === rounded(value, 6);
  return isInCentavos && given(sharp) < 0.99 * stretch.length ? rounded(value, 2) : sharp;
}

/** Follows the levels with instalments of one kind. It gives up if no short percentage reaches one of them. */
function followed(
  base: Base,
  [opening, ...later]: Levels,
  stretches: Stretch[],
  { rows, interestDates, factorUpTo, correction }: Setting,
): (Principal & { given: number }) | undefined {
  const on = ({ value, since }: Balance, date: IsoDate): number =>
    truncated(value * (correction?.(since, date) ?? 1), 8);
  const found = {
    faceValue: decimalText(opening.value),
    base,
    given: pricesGiven(opening.value, stretches[0] ?? []),
  };
  const [incorporations, installments]: [Principal['incorporations'], Principal['installments']] = [[], []];
  let [balance, issued]: [Balance, Balance] = [opening, opening];
  for (const [position, { since: date, value: target, isUnseen }] of later.entries()) {
    const slack = 2 * (rows[0]?.error ?? 0) + 2e-8 + target * (correction ? CUTS : 1e-15);
    const pending = interestDates.filter((end) => end > balance.since && end <= date);
    const grown = (from: Balance, end: IsoDate): Balance => {
      const nominal = on(from, end);
      return { value: rounded(nominal + interestOn(nominal, factorUpTo(end)), 8), since: end };
    };
    // The latest interest dates are incorporated, as many of them as it takes to reach the new nominal.
    const reach = (ends: IsoDate[]): boolean => on(ends.reduce(grown, balance), date) >= target - slack;
    const ends =
      range(0, pending.length)
        .map((size) => pending.slice(pending.length - size))
        .find(reach) ?? pending.slice(-1);
    for (const end of ends) {
      const after = grown(balance, end);
      issued =
        installments.length > 0
          ? { ...issued, value: (issued.value * after.value) / on(balance, end) }
          : after;
      balance = after;
      incorporations.push(end);
    }

    const before = on(balance, date);
    let paid = 0;
    if (before - target > slack) {
      const whole = base === 'vne' ? issued.value * (correction?.(issued.since, date) ?? 1) : before;
      const [low, high] = [
        (100 * (before - target - slack)) / whole,
        (100 * (before - target + slack)) / whole,
      ];
      const percent =
        shortestBetween(low, high, MOST_PERCENT_PLACES)?.value ?? (isUnseen ? rounded(low, 4) : undefined);
      if (base !== 'amount' && percent === undefined) return undefined;
      paid = base === 'amount' ? before - target : truncated((whole * (percent ?? 0)) / 100, 8);
      installments.push({ date, size: decimalText(base === 'amount' ? paid : (percent ?? 0)) });
    }
    if (paid > 0 || ends.length > 0) balance = { value: rounded(before - paid, 8), since: date };
    found.given += pricesGiven(balance.value, stretches[position + 1] ?? []);
  }
  return { ...found, incorporations, installments };
}

const digitsIn = ({ installments }: Principal): number =>
  [...new Set(installments.map(({ size }) => size))].reduce((total, size) => total + size.length, 0);

/** Percentages are taken over amounts when they give as many rows, and the shorter percentages over the longer. */
export function findPrincipal(levels: Levels, setting: Setting): Principal {
  const stretches = stretchesOf(levels, setting);
  const sharp = levels.map((level, position) => ({
    ...level,
    value: sharpened(level, stretches[position] ?? []),
  })) as Levels;
  const tried = (['vne', 'vna', 'amount'] as const).flatMap(
    (base) => followed(base, sharp, stretches, setting) ?? [],
  );
  const chosen = best(tried, (one) => one.given - (one.base === 'amount' ? 0.5 : digitsIn(one) / 1e5));
  return (
    chosen ?? {
      faceValue: decimalText(levels[0].value),
      base: 'amount',
      incorporations: [],
      installments: [],
    }
  );
}
