// The rows of a PU history, as printed and as the doubles that the search works on.
import { currentCalendar } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';

/** One day of a history. Each figure is a decimal with a point, or absent where the registry printed no number. */
export interface HistoryRow {
  date: IsoDate;
  nominal?: string;
  interest?: string;
  premium?: string;
  pu?: string;
}

export interface History {
  /** One for each day, oldest first. */
  rows: HistoryRow[];
  /** The decimal places that the figures were rounded to. The registry prints six. */
  places?: number;
}

export const REGISTRY_PLACES = 6;

/** Half a unit of the last printed place. The registry prints either neighbour of a value that ends in exactly 5. */
export const printingError = ({ places = REGISTRY_PLACES }: History): number => 0.5 / 10 ** places;

export interface Observation {
  date: IsoDate;
  nominal: number;
  /** The first day of the rows that show this nominal, counting those that do not add up. */
  nominalSince: IsoDate;
  interest: number;
  /** The logarithm of the interest factor that the row shows. */
  growth: number;
  /** Nominal plus interest, as the row's PU has them. */
  price: number;
  /** How far a printed figure may be from the true one, in reais. */
  error: number;
}

/** Whether the PU is the nominal plus the interest. On some event days the registry prints the interest just paid. */
export function addsUp(row: HistoryRow, error: number, premium = 0): boolean {
  const pu = Number(row.pu);
  return Math.abs(Number(row.nominal) + Number(row.interest) + premium - pu) <= 3 * error + pu * 1e-15;
}

/** The rows that terms are sought in, oldest first: those of business days whose columns add up. */
export function observationsOf(history: History): Observation[] {
  const error = printingError(history);
  let level = history.rows[0];
  return history.rows.flatMap((row) => {
    if (!level || Number(level.nominal) !== Number(row.nominal)) level = row;
    const [nominal, interest] = [Number(row.nominal), Number(row.interest)];
    const premium = addsUp(row, error) ? 0 : Number(row.premium ?? 0);
    const isUsable = nominal > 0 && nominal + interest > 0 && addsUp(row, error, premium);
    if (!isUsable || !currentCalendar().isBusinessDay(row.date)) return [];
    const growth = Math.log1p(interest / nominal);
    const nominalSince = currentCalendar().following(level.date);
    return {
      date: row.date,
      nominal,
      nominalSince,
      interest,
      growth,
      price: Number(row.pu) - premium,
      error,
    };
  });
}

/** Whether a value of eight places would be printed as `printed`. */
export const isPrintedAs = (value: number, printed: number, error: number): boolean =>
  Math.abs(value - printed) <= error + 2e-9 + printed * 4e-16;
