// Cuts a history into interest periods: the fewest events and rate changes that give the most rows.
import { calendarDays, countUpTo, type IsoDate } from '../calendar/dates.ts';
import { type Basis, NO_INTEREST, type Rate } from './bases.ts';
import { best } from './doubles.ts';
import type { Observation } from './history.ts';
import { candidateRates, rateFrom, startUnder } from './rates.ts';

export interface Period {
  start: IsoDate;
  rate: Rate;
  /** The rows that accrue from `start` at `rate`, oldest first. */
  rows: Observation[];
  /** A new rate from a day inside the period, with the rows that show it. */
  change?: { date: IsoDate; rate: Rate; rows: Observation[] };
}

// What each term costs, in rows: it is taken only if it explains more rows than that.
const EVENT_COST = 0.6;
const RATE_CHANGE_COST = 3.5;
const ODDNESS_COST = 0.4;
/** So many rows in a row without interest are a pause, and not one payment on each day. */
const SHORTEST_PAUSE = 3;
const SHORTEST_FIRST_PERIOD = 20;
const FEWEST_ROWS_AFTER_A_CHANGE = 6;

/** The runs of consecutive rows that show no interest. */
function idleRuns(rows: Observation[]): Observation[][] {
  const runs: Observation[][] = [];
  for (const [position, row] of rows.entries()) {
    if (row.interest !== 0) continue;
    if (rows[position - 1]?.interest === 0) runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** Every period that some row suggests. They overlap, and most rows of noise suggest none. */
function candidatePeriods(rows: Observation[], rates: Rate[]): Period[] {
  const runs = idleRuns(rows);
  const pauses = runs.filter((run) => run.length >= SHORTEST_PAUSE);
  const paused = new Set(pauses.flatMap((run) => run.slice(0, -1)));
  const positions = new Map<Observation | undefined, number>(rows.map((row, position) => [row, position]));
  // A wrong rate can meet the rows here and there. A right one gives a good part of those that it spans.
  const isDense = (own: Observation[]): boolean =>
    own.length > ((positions.get(own.at(-1)) ?? 0) - (positions.get(own[0]) ?? 0)) / 3;
  const accruing = rates.flatMap((rate) => {
    const { clock } = rate.basis;
    const startOf = (row: Observation): number | undefined =>
      row.interest === 0 ? (paused.has(row) ? undefined : clock.tick(row.date)) : startUnder(rate, row);
    return [...Map.groupBy(rows, startOf)].flatMap(([start, own]) =>
      start === undefined || !isDense(own) ? [] : { start: clock.date(start), rate, rows: own },
    );
  });
  const idle = pauses.map((run) => ({ start: run[0]?.date ?? '', rate: NO_INTEREST, rows: run }));
  return [...accruing, ...idle].sort((a, b) => a.start.localeCompare(b.start));
}

interface Chain {
  period: Period;
  dates: IsoDate[];
  /** The rows explained before this period, less the cost of all the terms so far. */
  score: number;
  previous?: Chain;
}

/** The sequence of periods with the highest score. Each keeps its rows up to the start of the next. */
function bestChain(candidates: Period[]): Period[] {
  const chains: Chain[] = [];
  for (const period of candidates) {
    const { start, rate } = period;
    const chain: Chain = {
      period,
      dates: period.rows.map(({ date }) => date),
      score: -ODDNESS_COST * rate.oddness,
    };
    for (const previous of chains) {
      if (previous.period.start === start) break;
      const reached = countUpTo(previous.dates, start);
      const kept = previous.dates[reached - 1] === start ? reached - 1 : reached;
      const change = previous.period.rate === rate ? 0 : RATE_CHANGE_COST + ODDNESS_COST * rate.oddness;
      const score = previous.score + kept - EVENT_COST - change;
      if (score > chain.score) Object.assign(chain, { score, previous });
    }
    chains.push(chain);
  }

  const periods: Period[] = [];
  for (let link = best(chains, ({ score, dates }) => score + dates.length); link; link = link.previous) {
    const end = periods[0]?.start;
    periods.unshift({ ...link.period, rows: link.period.rows.filter(({ date }) => !end || date < end) });
  }
  return periods;
}

/** A rate that takes over where the period's own stops giving its rows, with no payment in between. */
function changeWithin({ start, rate, rows }: Period, later: Observation[], bases: Basis[]): Period['change'] {
  const [last, [next]] = [rows.at(-1), later];
  if (!last || !next || later.length < FEWEST_ROWS_AFTER_A_CHANGE) return undefined;
  const { clock } = rate.basis;
  const fits = [];
  for (let tick = clock.tick(last.date); tick < clock.tick(next.date); tick++) {
    const accrued = rate.basis.growth(rate.value, clock.tick(start), tick);
    // The factor is cut twice more, which a larger printing error allows for.
    const rest = later.map((row) => ({
      ...row,
      growth: row.growth - accrued,
      error: row.error + row.nominal * 1e-8,
    }));
    for (const basis of bases.filter((one) => one.clock === clock)) {
      const fit = rateFrom(basis, tick, rest);
      if (fit && fit.length >= FEWEST_ROWS_AFTER_A_CHANGE) fits.push({ ...fit, date: clock.date(tick) });
    }
  }
  const fit = best(fits, ({ length, rate: { oddness } }) => length - ODDNESS_COST * oddness);
  if (!fit || (fit.rate.basis === rate.basis && fit.rate.value === rate.value)) return undefined;
  return { date: fit.date, rate: fit.rate, rows: later.slice(0, fit.length) };
}

export function findPeriods(observations: Observation[], bases: Basis[]): Period[] {
  // The rows before the first interest need no event: the accrual had not started.
  const first = observations.findIndex(({ interest }) => interest !== 0);
  const rows = observations.slice(Math.max(first - 1, 0));
  const periods = bestChain(candidatePeriods(rows, candidateRates(rows, bases)));
  // Nor is there a payment between such a row and an accrual that starts a few days later.
  const [opening, second] = periods;
  const isIdle = opening?.rows.every(({ interest }) => interest === 0);
  if (opening && second && isIdle && calendarDays(opening.start, second.start) < SHORTEST_FIRST_PERIOD)
    periods.shift();
  return periods.map((period, position) => {
    const [after, end] = [period.rows.at(-1)?.date ?? period.start, periods[position + 1]?.start];
    const later = rows.filter(({ date }) => date > after && (!end || date < end));
    return { ...period, change: changeWithin(period, later, bases) };
  });
}

export const lastRowOf = ({ rows, change }: Period): Observation | undefined => (change?.rows ?? rows).at(-1);
