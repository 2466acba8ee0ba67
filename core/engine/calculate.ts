import { attempt, refuseViolations, type RequestId } from '../base/refusal.ts';
import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import { warningsOf } from '../market/quotes.ts';
import type { Contract, Ledger } from '../rulebooks/rulebook.ts';
import { refuseOutsideLife } from '../terms/conditions.ts';
import { Trace } from '../trace/trace.ts';
import { memoryOf, type Paid } from './memory.ts';
import { contractOf, parseRequest } from './request.ts';
import { type Answer, type EventResult, type Result, writeFigures, writePayment } from './result.ts';

export interface Options {
  /** Adds `steps`. */
  explain?: boolean;
  /** Lists only the first rows of a long product, for a screen that asks for the rest when it shows them. */
  foldsTables?: boolean;
  /** Leaves out `events` and `flows`. */
  valuesOnly?: boolean;
  /** Leaves out `events` alone: the past needs market data that a price does not. */
  withoutEvents?: boolean;
}

/** The one way in: a request of unknown shape and the stored market data, for a result or a refusal. */
export function calculate(request: unknown, store: Market, options: Options = {}): Result {
  return answered(request, () => prepare(request, store), options);
}

export function answered(request: unknown, prepared: () => Prepared, options: Options): Result {
  const id = idOf(request);
  const result = attempt(() => answer(prepared(), options, id));
  return 'error' in result && id !== undefined ? { id, ...result } : result;
}

/** A request that has been checked, and can be answered for any date. */
export interface Prepared {
  contract: Contract;
  market: Market;
  date: IsoDate;
}

export function prepare(input: unknown, store: Market): Prepared {
  const request = parseRequest(input);
  const contract = contractOf(request);
  refuseViolations(contract.validate());
  return { contract, market: overlay(store, request.market, request.date), date: request.date };
}

/** Opens the contract's ledger under the calendar known on `asOf`. */
export function open(
  { contract, market }: Prepared,
  asOf: IsoDate,
  explain = false,
  foldsTables = false,
): { ledger: Ledger; trace: Trace } {
  const trace = new Trace(explain, undefined, foldsTables);
  return { trace, ledger: contract.open({ trace, calendar: calendarAsOf(asOf), market }) };
}

function answer(
  prepared: Prepared,
  { explain, foldsTables, valuesOnly, withoutEvents = valuesOnly }: Options,
  id: RequestId | undefined,
): Answer {
  const { date } = prepared;
  refuseOutsideLife(date, prepared.contract.life);
  const { ledger, trace } = open(prepared, date, explain, foldsTables);
  const values = ledger.values(date);
  const due = withoutEvents ? [] : ledger.events().filter((event) => event.isDue && event.date <= date);
  // Only the memory needs an event's figures once they are written, and keeping thousands of them is slow.
  const explained: Paid[] = [];
  const events = due.map((event) => {
    const paid = { event, payment: event.payment() };
    if (explain) explained.push(paid);
    return writeEvent(paid);
  });
  return {
    id,
    convention: ledger.convention,
    values: writeFigures(values),
    events: withoutEvents ? undefined : events,
    flows: valuesOnly
      ? undefined
      : ledger.flows?.(date).map(({ figures, ...flow }) => ({ ...flow, ...writeFigures(figures) })),
    steps: explain ? memoryOf(trace, explained, Object.values(values)) : undefined,
    assumptions: trace.assumptions.length > 0 ? trace.assumptions : undefined,
    warnings: warningsOf(trace),
  };
}

function writeEvent({ event: { date, paymentDate }, payment }: Paid): EventResult {
  const { values, accounts } = writePayment(payment);
  return {
    date,
    paymentDate,
    ...values,
    accounts: accounts?.map((account) => ({ name: account.name, ...account.values })),
  };
}

/** Read before the request is checked, so that a refusal carries it too. */
export function idOf(request: unknown): RequestId | undefined {
  const id = typeof request === 'object' && request !== null && 'id' in request ? request.id : undefined;
  return typeof id === 'string' || typeof id === 'number' ? id : undefined;
}
