// Finds the index, the anniversary and the lag that move a nominal, and the value that it started from.
import { LAST_DAY } from '../calendar/anniversaries.ts';
import { addMonths, type IsoDate } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { BUSINESS_DAYS } from './bases.ts';
import { best, count, range, shortestBetween } from './doubles.ts';
import type { Observation } from './history.ts';
import {
  type Balance,
  IndexModel,
  IndexMonths,
  type IndexTerms,
  nominalSlack,
  ratiosOf,
} from './index-model.ts';

const INDICES = ['ipca', 'igpm', 'igpdi', 'inpc'] as const;
const LAGS = [1, 2, 3, 0];
const USUAL: IndexTerms = { index: 'ipca', anniversaryDay: 15, lag: 1, proRata: 'business' };
const ANNIVERSARIES = [
  USUAL.anniversaryDay,
  ...range(1, LAST_DAY).filter((day) => day !== USUAL.anniversaryDay),
];

/** The rows that the terms are ranked on, and those that the few best are then tried on. */
const RANKING_ROWS = 400;
const TRIAL_ROWS = 90;
const TRIED = 5;
const MOST_BUSINESS_DAYS_BACK = 15 * 252;

/** An index moves the nominal nearly every day, and amortizations only now and then. */
export function isIndexed(rows: Observation[]): boolean {
  const moves = count(
    rows.slice(1).map((row, position) => row.nominal - (rows[position]?.nominal ?? 0)),
    Boolean,
  );
  return moves > 1 && moves > rows.length / 3;
}

/** Ranks every combination of terms by how many steps from one row to the next are the pro rata of an index number. */
function rankedTerms(market: Market, rows: Observation[]): IndexTerms[] {
  const ratios = INDICES.map((index) => ({ index, ratio: ratiosOf(market, index) }));
  const ranked = (['business', 'calendar'] as const).flatMap((proRata) =>
    ANNIVERSARIES.flatMap((anniversaryDay) => {
      const months = new IndexMonths({ anniversaryDay, proRata });
      const steps = rows.slice(1).map((row, position) => {
        const before = rows[position] ?? row;
        const month = months.upTo(row.date);
        const share = (months.tick(row.date) - months.tick(before.date)) / months.lengthOf(month);
        const slack = (2 * nominalSlack(row)) / row.nominal / share;
        return { month, ratio: (row.nominal / before.nominal) ** (1 / share), slack };
      });
      return ratios.flatMap(({ index, ratio }) =>
        LAGS.map((lag) => ({
          terms: { index, anniversaryDay, lag, proRata },
          score: count(
            steps,
            (step) => Math.abs(ratio(addMonths(step.month, -lag)) - step.ratio) <= step.slack,
          ),
        })),
      );
    }),
  );
  return ranked
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, TRIED)
    .map(({ terms }) => terms);
}

/** The balance on `since` that gives the most of the rows, as short as they allow. */
export function likeliestBalance(
  model: IndexModel,
  since: IsoDate,
  rows: Observation[],
): Balance | undefined {
  const [first] = rows;
  if (!first) return undefined;
  const share = nominalSlack(first) / first.nominal;
  const shortened = ({ value }: Balance): Balance => ({
    value: shortestBetween(value * (1 - share), value * (1 + share), 0)?.value ?? value,
    since,
  });
  // Where every row used a projection, none gives the balance, but an issue value is nearly always a power of ten.
  const round = { value: 10 ** Math.round(Math.log10(first.nominal)), since };
  return best([round, ...model.balancesBehind(since, rows).map(shortened)], (one) =>
    model.support(one, rows),
  );
}

const isRound = (value: number, share: number): boolean =>
  Math.abs(Number(value.toPrecision(2)) / value - 1) <= share;

/**
 * A file may begin after payments that it does not show. The correction still runs from the issue, and its cuts depend
 * on that day, so this looks for an earlier day on which the nominal was a round number.
 */
function atIssue(model: IndexModel, balance: Balance, [row]: Observation[]): Balance {
  if (!row) return balance;
  const share = (2 * nominalSlack(row)) / row.nominal;
  if (isRound(balance.value, share)) return balance;
  const start = BUSINESS_DAYS.tick(balance.since);
  const earliest = Math.max(start - MOST_BUSINESS_DAYS_BACK, BUSINESS_DAYS.tick('1995-04-01'));
  for (let tick = start - 1; tick >= earliest; tick--) {
    const since = BUSINESS_DAYS.date(tick);
    const value = balance.value / model.factors(since, balance.since)[0];
    // With a nominal of few digits, only a power of ten is round beyond chance.
    const round = share < 1e-6 ? Number(value.toPrecision(1)) : 10 ** Math.round(Math.log10(value));
    if (Math.abs(round / value - 1) <= share) return { value: round, since };
  }
  return balance;
}

export interface IndexFit {
  model: IndexModel;
  opening: Balance;
}

/** `start` is the first day of the first interest period that the rows show. */
export function findIndex(market: Market, observations: Observation[], start: IsoDate): IndexFit | undefined {
  const rows = observations.filter(({ date }) => date >= start);
  const trial = rows.slice(0, TRIAL_ROWS);
  // A paper that repeats the last known change looks, on most days, like one with a longer lag.
  const ranked = rankedTerms(market, rows.slice(0, RANKING_ROWS)).flatMap((terms) => [
    terms,
    { ...terms, lag: Math.max(terms.lag - 1, 0) },
  ]);
  const fits = [USUAL, ...ranked].flatMap((terms) => {
    const model = new IndexModel(market, terms);
    const opening = likeliestBalance(model, start, trial.slice(0, TRIAL_ROWS / 2));
    return opening ? { model, opening, support: model.support(opening, trial) } : [];
  });
  const fit = best(fits, ({ support }) => support);
  if (!fit || fit.support < Math.min(trial.length / 2, 4)) return undefined;
  return { model: fit.model, opening: atIssue(fit.model, fit.opening, trial) };
}
