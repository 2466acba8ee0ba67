// What the antecipação screen asks: a forward's open legs with their market rates, and a quote with every rate stated.
import { invalidInput, type RefusalData, refuseViolations } from '../base/refusal.ts';
import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import * as termo from '../rulebooks/termo/index.ts';
import { sourceOf } from '../rulebooks/termo/market/position.ts';
import { offerFor } from '../rulebooks/termo/market/quote.ts';
import type { RateName, Rates } from '../rulebooks/termo/terms.ts';
import { refuseOutsideLife } from '../terms/conditions.ts';
import { written } from '../trace/figure.ts';
import { Trace } from '../trace/trace.ts';
import { calculate } from './calculate.ts';
import { type ParsedRequest, parseRequest, type TermoRequest } from './request.ts';
import type { Result } from './result.ts';

export interface OpenedForward {
  request: Extract<ParsedRequest, { rulebook: 'termo' }>;
  ledger: termo.DeskLedger;
  trace: Trace;
}

export function openForward(input: unknown, store: Market, explains = false): OpenedForward {
  const request = parseRequest(input);
  if (request.rulebook !== 'termo') throw invalidInput('O contrato não é um termo.', 'rulebook');
  const contract = termo.contract(request);
  refuseViolations(contract.validate());
  refuseOutsideLife(request.date, contract.life);
  const [trace, market] = [new Trace(explains), overlay(store, request.market, request.date)];
  return { request, trace, ledger: contract.open({ trace, calendar: calendarAsOf(request.date), market }) };
}

export type SourcedRates = Partial<Record<RateName, { value: string; source: string }>>;

export interface OfferedLeg {
  due: IsoDate;
  amount: string;
  /** The curve's own rates. */
  market: SourcedRates;
  /** The same with the desk's spread, which is what fills a blank of the antecipação. */
  quoted: SourcedRates;
}

export interface Offers {
  legs: OfferedLeg[];
  /** What is left of each parcel of a weighted average. */
  parcels: { date: IsoDate; amount: string }[];
  /** Why some rate is absent. */
  lack?: RefusalData;
}

const withSources = (rates: Rates): SourcedRates =>
  Object.fromEntries(
    Object.entries(rates).map(([name, figure]) => [
      name,
      { value: written(figure), source: sourceOf(figure) },
    ]),
  );

/** The rates that the curves give each open leg, whatever the request's antecipação says besides its parcel. */
export function offersFor({ anticipation, ...rest }: TermoRequest, store: Market): Offers {
  const { request, ledger } = openForward({ ...rest, fromCurves: true, anticipation: {} }, store, true);
  const { legs, parcels = new Map<IsoDate, never>() } = ledger.position(request.date);
  const prices = ledger.prices(request.date);
  const named = anticipation?.parcelDate;
  const parcel = named && parcels.has(named) ? named : undefined;
  const offers = legs.map((leg) => offerFor(request.instrument, leg, prices, request.spread, parcel));
  return {
    legs: offers.map(({ leg, market, quoted }) => ({
      due: leg.due,
      amount: written(leg.amount),
      market: withSources(market),
      quoted: withSources(quoted),
    })),
    parcels: [...parcels].flatMap(([date, left]) => (left.sign > 0 ? [{ date, amount: written(left) }] : [])),
    lack: offers.flatMap(({ lacks }) => lacks.parity ?? lacks.discountRate ?? lacks.quoteToBrl ?? []).at(0),
  };
}

export interface Quote {
  result: Result;
  /** The same antecipação with every rate stated. It settles the same amount, and needs no curve. */
  agreed?: TermoRequest;
  /** For each maturity, where each rate that was not typed came from. */
  sources?: Record<IsoDate, Partial<Record<RateName, string>>>;
  /** What is anticipated of each flow, at its own forward rate. */
  flows?: { date: IsoDate; forwardRate: string; notional: string; settlement?: string }[];
}

export function quoteAnticipation(asked: TermoRequest, store: Market): Quote {
  const result = calculate(asked, store, { explain: true, valuesOnly: true });
  if ('error' in result) return { result };
  const { ledger } = openForward(asked, store, true);
  const { derived = [], ...stated } = ledger.agreed() ?? {};
  const { rulebook, instrument, date, market } = asked;
  const agreed = { rulebook, instrument, date, market, anticipation: { ...stated, date: undefined } };
  const sourcesOf = (rates: Rates): Partial<Record<RateName, string>> =>
    Object.fromEntries(Object.entries(rates).map(([name, figure]) => [name, sourceOf(figure)]));
  return {
    result,
    // Going through JSON drops the fields that are unset, which a request may not have.
    agreed: JSON.parse(JSON.stringify(agreed)) as TermoRequest,
    sources: Object.fromEntries([...derived].map(([due, rates]) => [due, sourcesOf(rates)])),
    flows: ledger.agreedFlows().map(({ notional, settlement, ...flow }) => ({
      ...flow,
      notional: written(notional),
      settlement: settlement && written(settlement),
    })),
  };
}
