import { calendarAsOf } from './calendar/calendar.ts';
import type { IsoDate } from './calendar/dates.ts';
import type { Market } from './market/market.ts';
import { overlay } from './market/overlay.ts';
import { assumptionWarning } from './market/quotes.ts';
import { attempt, refuseViolations } from './refusal.ts';
import { contractOf, requestSchema } from './request.ts';
import type { Answer, RequestId, Result } from './result.ts';
import type { Contract } from './rulebooks/rulebook.ts';
import { refuseOutsideLife } from './terms/conditions.ts';
import { parse } from './terms/parse.ts';
import { layOut, written } from './trace/figure.ts';
import { Trace } from './trace/trace.ts';

export interface Options {
  /** Adds `steps`. */
  explain?: boolean;
  /** Leaves out `events`. */
  valuesOnly?: boolean;
}

/** The one way in: a request of unknown shape and the stored market data, for a result or a refusal. */
export function calculate(request: unknown, store: Market, options: Options = {}): Result {
  const result = attempt(() => {
    const prepared = prepare(request, store);
    return answer(prepared, prepared.date, options);
  });
  const id = idOf(request);
  return id === undefined ? result : { id, ...result };
}

/** A request that has been checked, and can be answered for any date. */
export interface Prepared {
  contract: Contract;
  market: Market;
  date: IsoDate;
}

export function prepare(input: unknown, store: Market): Prepared {
  const request = parse(requestSchema, input);
  const contract = contractOf(request);
  refuseViolations(contract.validate());
  return { contract, market: overlay(store, request.market), date: request.date };
}

export function answer(
  { contract, market }: Prepared,
  date: IsoDate,
  { explain = false, valuesOnly }: Options,
): Answer {
  refuseOutsideLife(date, contract.life);
  const trace = new Trace(explain);
  const { values } = contract.value({ trace, calendar: calendarAsOf(date), market }, date);
  const assumptions = [...trace.assumptions.values()];
  return {
    values: Object.fromEntries(Object.entries(values).map(([name, figure]) => [name, written(figure)])),
    events: valuesOnly ? undefined : [],
    steps: explain ? layOut(Object.values(values)) : undefined,
    assumptions: assumptions.length > 0 ? assumptions : undefined,
    warnings: [...assumptions.map(assumptionWarning), ...trace.warnings],
  };
}

/** Read before the request is checked, so that a refusal carries it too. */
function idOf(request: unknown): RequestId | undefined {
  const id = typeof request === 'object' && request !== null && 'id' in request ? request.id : undefined;
  return typeof id === 'string' || typeof id === 'number' ? id : undefined;
}
