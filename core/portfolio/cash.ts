// What a contract is still to pay. Amounts that depend on a rate not yet published are projected, and say so.
import { own } from '../base/own.ts';
import type { RefusalData } from '../base/refusal.ts';
import { addDays } from '../calendar/dates.ts';
import { agendaOf, type Window } from '../engine/agenda.ts';
import type { Market, Quote, Series } from '../market/market.ts';
import { describeSeries } from '../market/series.ts';
import { measured } from './measured.ts';
import { total } from './money.ts';
import { duesAfter } from './payments.ts';
import { identityOf, lifeOf, paperOf } from './position.ts';
import type { CashRow, Identity } from './rows.ts';
import { lotsBought, lotsOn, type Owned, quantityIn } from './trades.ts';

type Payment = Omit<CashRow, keyof Identity>;

/** No payment is put off for longer than this by weekends and holidays. */
const LONGEST_DELAY_DAYS = 10;

/**
 * Extends each series past its last value. `assume` comes first. Otherwise a rate or a quote stays as it last was, and
 * a price index stops moving, so that an indexed payment is at today's prices.
 */
export function projectedMarket(store: Market, assume: Owned['assumptions']): Market {
  function extended(id: string): Series {
    const known = store.series(id);
    const { last = '' } = known;
    const stated = own(assume, id);
    const assumption = stated ?? (describeSeries(id).kind === 'index' ? last && '0' : known.get(last)?.value);
    if (!assumption) return known;
    const assumed: Quote = { value: assumption, origin: { kind: 'assumed', assumption } };
    // A gap in the past is missing data, and only the user's own assumption may fill it.
    return { ...known, get: (date) => known.get(date) ?? (stated || date > last ? assumed : undefined) };
  }
  // The calculation's caches hang on a series, so each is built once.
  const built = new Map<string, Series>();
  return {
    ...store,
    series(id) {
      const series = built.get(id) ?? extended(id);
      built.set(id, series);
      return series;
    },
  };
}

function bondPayments(contract: Owned, { from, to }: Window, market: Market): Payment[] {
  const paper = paperOf({ ...contract, assumptions: {} }, market, from);
  const bought = lotsBought(contract, paper.life.start);
  return duesAfter(paper, addDays(from, -LONGEST_DELAY_DAYS)).flatMap((due) => {
    const { date, paymentDate, label, isDue } = due;
    if (!isDue || paymentDate < from || paymentDate > to) return [];
    const quantity = quantityIn(lotsOn(bought, contract.sales, addDays(date, -1)));
    if (quantity === 0) return [];
    const amounts = measured(() => {
      const { interest, amortization, caveat } = due.paidTo(quantity);
      return { interest, amortization, amount: total([interest, amortization]), caveat };
    });
    return { paymentDate, label, ...amounts };
  });
}

/** A quote of a day to come cannot be fetched. What the projection lacks is any quote at all to start from. */
function problemIn({ missing, message }: RefusalData, market: Market): string {
  if (!missing || market.series(missing.series).last) return message;
  return `A série ${describeSeries(missing.series).name} está vazia, e a projeção repete o seu último valor. Sincronize ou importe a série.`;
}

function forwardPayments({ terms }: Owned, window: Window, market: Market): Payment[] {
  const date = lifeOf(terms).end;
  return agendaOf({ ...terms, date }, market, window).flatMap((entry): Payment | [] => {
    const { paymentDate, label, isDue } = entry;
    if (!isDue || paymentDate > window.to) return [];
    if ('error' in entry) return { paymentDate, label, problem: problemIn(entry.error, market) };
    const amount = entry.values.settlement ?? entry.values.premium;
    return amount === undefined ? [] : { paymentDate, label, amount, caveat: entry.caveat };
  });
}

/** The payments within the window, both ends included. `marketFor` gives the market under a contract's assumptions. */
export function cashRows(
  contract: Identity & Owned,
  window: Window,
  marketFor: (assumptions: Owned['assumptions']) => Market,
): CashRow[] {
  const list = contract.terms.rulebook === 'termo' ? forwardPayments : bondPayments;
  const payments = measured(() => list(contract, window, marketFor(contract.assumptions)));
  const rows = Array.isArray(payments)
    ? payments
    : [{ paymentDate: window.from, label: 'Contrato recusado', ...payments }];
  return rows.map((payment) => ({ ...identityOf(contract), ...payment }));
}
