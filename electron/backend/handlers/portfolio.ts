import { z } from 'zod';
import { attempt, type MissingData } from '../../../core/base/refusal.ts';
import { addDays, earlier, type IsoDate, LAST_DATE } from '../../../core/calendar/dates.ts';
import { type AgendaEntry, agendaOf, type Window } from '../../../core/engine/agenda.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import type { Request } from '../../../core/engine/request.ts';
import type { Result } from '../../../core/engine/result.ts';
import type { Market } from '../../../core/market/market.ts';
import { assumptions } from '../../../core/market/schema.ts';
import { cashRows, projectedMarket } from '../../../core/portfolio/cash.ts';
import { forwardOn } from '../../../core/portfolio/forward-row.ts';
import { holdingsOn } from '../../../core/portfolio/holdings.ts';
import { monthIncomeFrom } from '../../../core/calendar/income-period.ts';
import { lifeOf, positionRow } from '../../../core/portfolio/position.ts';
import { portfolioOf } from '../../../core/portfolio/rows.ts';
import { notedRemarks } from '../../../core/products/noted-remarks.ts';
import { date as isoDate } from '../../../core/schema/fields.ts';
import { Codes } from '../debentures/codes.ts';
import type { SavedContract } from '../store/contract-store.ts';
import { handler, nothing } from './handler.ts';
import { publishedRates } from './published-rates.ts';

type Position = { contract: SavedContract } & (
  { status: 'future' | 'matured' } | { status: 'active'; result: Result }
);

interface Upcoming {
  contractId: number;
  name: string;
  entry: AgendaEntry;
}

const requestOf = ({ terms, assumptions: assume }: SavedContract, date: IsoDate): Request => ({
  ...terms,
  date,
  market: Object.keys(assume).length > 0 ? { assume } : undefined,
});

function positionOf(contract: SavedContract, date: IsoDate, market: Market): Position {
  const { start, end } = lifeOf(contract.terms);
  if (date < start || date > end) return { contract, status: date < start ? 'future' : 'matured' };
  const request = { ...requestOf(contract, date), remarks: notedRemarks(contract) };
  return { contract, status: 'active', result: calculate(request, market, { valuesOnly: true }) };
}

/** Each series that stops the valuation of some contracts on `date`, with its first missing date. */
function lacksOf(
  contracts: SavedContract[],
  date: IsoDate,
  market: Market,
): (MissingData & { contracts: number })[] {
  const missing = contracts.flatMap((contract) => {
    const position = positionOf(contract, date, market);
    if (position.status !== 'active' || !('error' in position.result)) return [];
    // A forward that its curve values does not need the day's price.
    const request = requestOf(contract, date);
    const isMarked = request.rulebook === 'termo' && 'forward' in attempt(() => forwardOn(request, market));
    return isMarked ? [] : (position.result.error.missing ?? []);
  });
  return [...Map.groupBy(missing, ({ series }) => series)].map(([series, all]) => ({
    series,
    dates: all
      .flatMap(({ dates }) => dates.slice(0, 1))
      .sort()
      .slice(0, 1),
    contracts: all.length,
  }));
}

/** What the contracts pay within a window. */
function upcomingOf(contracts: SavedContract[], window: Window, market: Market): Upcoming[] {
  const upcoming = contracts.flatMap((contract) => {
    // A contract that is refused says why in its own row of the portfolio.
    const agenda = attempt(() => agendaOf(requestOf(contract, lifeOf(contract.terms).end), market, window));
    return 'error' in agenda
      ? []
      : agenda.map((entry) => ({ contractId: contract.id, name: contract.name, entry }));
  });
  return upcoming.filter(({ entry }) => entry.isDue);
}

/** A large portfolio is asked for a range of ids at a time. */
const some = { date: isoDate, ids: z.tuple([z.int().min(1), z.int().min(1)]).optional() };

const LONGEST_HORIZON_DAYS = 40_000;

export const handlers = {
  'portfolio.ids': handler(nothing, ({ contracts }) => contracts.ids()),

  /** It is the same before and after a run of pages only if nothing was written meanwhile. */
  'portfolio.revision': handler(nothing, (store) => store.revision()),

  'portfolio.names': handler(nothing, ({ contracts }) =>
    contracts.portfolios().map((portfolio) => portfolioOf({ portfolio })),
  ),

  'portfolio.lacks': handler(z.strictObject({ date: isoDate }), ({ contracts, market }, { date }) =>
    lacksOf(
      holdingsOn(contracts.list(), date).map(({ contract }) => contract),
      date,
      market(),
    ),
  ),

  /** The income runs from `from` to `date`, both included. By default it is that of the month so far. */
  'portfolio.rows': handler(
    z
      .strictObject({
        ...some,
        from: isoDate.optional(),
        detail: z.enum(['value', 'income', 'all']).default('all'),
      })
      .refine(({ date, from = date }) => from <= date, {
        path: ['from'],
        error: 'O período deve começar até a data de cálculo.',
      }),
    (store, { date, from = monthIncomeFrom(date), ids = [], detail }) => {
      const { contracts, market, publications } = store;
      const codes = new Codes(store);
      const valuation = { date, since: addDays(from, -1), market: market(), detail };
      const rateOf = publishedRates(publications, date);
      return contracts.list(...ids).map((contract) => {
        const { notes, createdAt, updatedAt } = contract;
        const row = positionRow(contract, {
          ...valuation,
          published: rateOf(contract),
          remarks: codes.remarksOn(contract),
        });
        return { ...row, notes, createdAt, updatedAt };
      });
    },
  ),

  /** What is paid from `date` to `days` later. `assume` projects the series, in place of a contract's own assumption. */
  'portfolio.cash': handler(
    z.strictObject({
      ...some,
      days: z.int().min(0).max(LONGEST_HORIZON_DAYS).default(LONGEST_HORIZON_DAYS),
      assume: assumptions.default({}),
    }),
    ({ contracts, market }, { date, days, assume, ids = [] }) => {
      const [window, store] = [{ from: date, to: earlier(addDays(date, days), LAST_DATE) }, market()];
      const usual = projectedMarket(store, assume);
      const marketFor = (own: Record<string, string>): Market =>
        Object.keys(own).length > 0 ? projectedMarket(store, { ...own, ...assume }) : usual;
      return contracts.list(...ids).flatMap((contract) => {
        const rows = cashRows(contract, window, marketFor);
        const doubts = notedRemarks(contract).map(({ message }) => message);
        if (doubts.length === 0) return rows;
        return rows.map((row) =>
          row.problem ? row : { ...row, caveat: [doubts, row.caveat ?? []].flat().join(' ') },
        );
      });
    },
  ),

  /** Each contract's whole result, with its events of the next `days`. It takes no account of purchases and sales. */
  'portfolio.value': handler(
    z.strictObject({ ...some, days: z.int().min(0).max(366) }),
    ({ contracts, market }, { date: from, days, ids = [] }) => {
      const [saved, snapshot] = [contracts.list(...ids), market()];
      return {
        positions: saved.map((one) => positionOf(one, from, snapshot)),
        upcoming: upcomingOf(saved, { from, to: addDays(from, days) }, snapshot),
      };
    },
  ),
};
