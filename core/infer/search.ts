// The search for a paper's terms, in floating point: the interest first, then the index, the dates and the principal.
import type { IsoDate } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { indexedLevels, type Levels, plainLevels } from './balances.ts';
import { basesFor, FIXED_BASES, NO_INTEREST } from './bases.ts';
import { factorOn } from './factor.ts';
import type { Observation } from './history.ts';
import type { IndexTerms } from './index-model.ts';
import { correctionUnder, findIndexUse, type IndexUse } from './index-news.ts';
import { findIndex, isIndexed } from './index-search.ts';
import { findPeriods, type Period } from './periods.ts';
import { findPrincipal, type Principal, type Setting } from './principal.ts';
import { type Agenda, findAgenda } from './agenda.ts';

type Periods = [Period, ...Period[]];

export interface Findings {
  periods: Periods;
  agenda: Agenda;
  levels: Levels;
  principal: Principal;
  index?: { terms: IndexTerms; use: IndexUse };
}

function interestUnder(periods: Periods, { dates }: Agenda): Pick<Setting, 'factorOn' | 'factorUpTo'> {
  const [first] = periods;
  function factor(date: IsoDate, position: number): number {
    const [start, end] = [dates[position - 1] ?? first.start, dates[position] ?? date];
    const period = periods.findLast((one) => one.start < end) ?? first;
    return date <= start ? 1 : factorOn({ ...period, start }, end, date);
  }
  return {
    factorOn: (date) =>
      factor(
        date,
        dates.findIndex((end) => end > date),
      ),
    factorUpTo: (end) => factor(end, dates.indexOf(end)),
  };
}

/** A paper that pays only its correction starts on the last day of its first nominal. */
function withoutInterest(rows: Observation[]): Period[] {
  const start = rows[rows.findIndex(({ nominal }) => nominal !== rows[0]?.nominal) - 1]?.date;
  return start ? [{ start, rate: NO_INTEREST, rows: rows.filter(({ date }) => date >= start) }] : [];
}

/** `last` is the day of the file's last row. It returns undefined if no rate, or no index, gives the rows. */
export function search(
  rows: Observation[],
  market: Market,
  last: IsoDate,
  isFixedOnly = false,
): Findings | undefined {
  const hasIndex = isIndexed(rows);
  const [first, ...rest] =
    hasIndex && rows.every(({ interest }) => interest === 0)
      ? withoutInterest(rows)
      : findPeriods(rows, hasIndex || isFixedOnly ? FIXED_BASES : basesFor(market, last));
  if (!first || (!hasIndex && first.rate === NO_INTEREST)) return undefined;
  const fit = hasIndex ? findIndex(market, rows, first.start) : undefined;
  if (hasIndex && !fit) return undefined;

  const periods: Periods = [first, ...rest];
  if (fit && fit.opening.since < first.start)
    periods.unshift({ start: fit.opening.since, rate: first.rate, rows: [] });
  const agenda = findAgenda(periods, last);
  const accruing = rows.filter(({ date }) => date >= first.start);
  const setting = { rows: accruing, interestDates: agenda.dates, ...interestUnder(periods, agenda) };
  if (!fit) {
    const levels = plainLevels(accruing, first.start, agenda.dates);
    return { periods, agenda, levels, principal: findPrincipal(levels, setting) };
  }
  const levels = indexedLevels(accruing, fit, agenda.dates);
  const use = findIndexUse(fit.model, levels, accruing);
  const principal = findPrincipal(levels, { ...setting, correction: correctionUnder(fit.model, use) });
  return { periods, agenda, levels, principal, index: { terms: fit.model.terms, use } };
}
