import type { Calendar } from '../calendar/calendar.ts';
import type { Market } from '../market/market.ts';
import type { Trace } from '../trace/trace.ts';

/** What every formula works with, apart from the contract's terms. */
export interface Context {
  readonly trace: Trace;
  readonly calendar: Calendar;
  readonly market: Market;
}
