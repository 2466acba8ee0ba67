// Puts terms to the test: the ordinary calculation, on each day of the history.
import { attempt, type RefusalData } from '../base/refusal.ts';
import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { Decimal } from '../decimal/decimal.ts';
import { open, prepare } from '../engine/calculate.ts';
import { type Values, writeFigures } from '../engine/result.ts';
import type { Market } from '../market/market.ts';
import type { RequestMarket } from '../market/schema.ts';
import type { Ledger } from '../rulebooks/rulebook.ts';
import { type History, type HistoryRow, printingError } from './history.ts';
import type { Instrument } from './terms.ts';

/** A `cetip21` request without its date. */
export interface Proposal {
  instrument: Instrument;
  market?: RequestMarket;
}

/** A row is `exact` if its PU comes out to the printed digit, and `close` if only its last digits differ. */
export type Fit = 'exact' | 'close' | 'apart';

export interface Recomputed {
  row: HistoryRow;
  fit: Fit;
  values?: Values;
  error?: RefusalData;
}

/** One part in ten million: a hundredth of a centavo in a PU of 1,000. */
const CLOSE_SHARE = '1e-7';

export function fitOf(printed: string | undefined, computed: string | undefined, error: number): Fit {
  if (printed === undefined || computed === undefined) return 'apart';
  const miss = new Decimal(computed).minus(printed).abs();
  if (miss.lte(error.toPrecision(1))) return 'exact';
  return miss.lte(Decimal.max(new Decimal(printed).times(CLOSE_SHARE), 2 * error)) ? 'close' : 'apart';
}

/** Returns the calculation of one day. It refuses terms that the rulebook does not accept. */
export function recomputer(
  proposal: Proposal,
  store: Market,
  history: History,
): (row: HistoryRow) => Recomputed {
  const prepared = prepare({ rulebook: 'cetip21', date: proposal.instrument.issueDate, ...proposal }, store);
  // As in any request, a day is valued by the calendar known on it.
  const ledgers = new Map<object, Ledger>();
  function valuesOn(date: IsoDate): Values {
    const ledger = ledgers.get(calendarAsOf(date)) ?? open(prepared, date).ledger;
    ledgers.set(calendarAsOf(date), ledger);
    return writeFigures(ledger.values(date));
  }
  return (row) => {
    const day = attempt(() => ({ values: valuesOn(row.date) }));
    return {
      row,
      ...day,
      fit: 'error' in day ? 'apart' : fitOf(row.pu, day.values.pu, printingError(history)),
    };
  };
}
