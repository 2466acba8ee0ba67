import { currentCalendar } from '../../../calendar/calendar.ts';
import type { Context } from '../../../factors/context.ts';
import { EMPTY_MARKET } from '../../../market/market.ts';
import { Trace } from '../../../trace/trace.ts';

/** For going through a contract's history before there is a market: amounts need no quote. */
export function withoutMarket(): Context {
  return {
    trace: new Trace(false),
    calendar: currentCalendar(),
    market: EMPTY_MARKET,
  };
}
