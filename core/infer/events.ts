// Lists what happened to the paper within the history, with the amounts of the ordinary calculation.
import type { IsoDate } from '../calendar/dates.ts';
import { agendaOf } from '../engine/agenda.ts';
import type { Market } from '../market/market.ts';
import type { Proposal } from './recompute.ts';

export interface FoundEvent {
  date: IsoDate;
  label: string;
  /** The interest paid or incorporated, and the principal paid, for each unit. */
  interest?: string;
  amortization?: string;
}

export function eventsUpTo(last: IsoDate, proposal: Proposal, store: Market): FoundEvent[] {
  const nonZero = (value: string | undefined): string | undefined =>
    Number(value ?? 0) === 0 ? undefined : value;
  return agendaOf({ rulebook: 'cetip21', date: last, ...proposal }, store)
    .filter(({ date }) => date <= last)
    .map((entry) => {
      const values = 'error' in entry ? {} : entry.values;
      return {
        date: entry.date,
        label: entry.label,
        interest: nonZero(values.incorporatedInterest ?? values.interest),
        amortization: nonZero(values.amortization),
      };
    });
}
