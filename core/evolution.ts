import { answer, prepare } from './calculate.ts';
import { currentCalendar } from './calendar/calendar.ts';
import type { IsoDate } from './calendar/dates.ts';
import type { Market } from './market/market.ts';
import { attempt, type RefusalData } from './refusal.ts';

export interface EvolutionDay {
  date: IsoDate;
  values: Record<string, string>;
  assumed: boolean;
}

export interface Evolution {
  days: EvolutionDay[];
  /** Why the days end before maturity. */
  stoppedBy?: RefusalData;
}

/** A contract's values on each business day of its life, for as long as the market data lasts. */
export function evolve(request: unknown, store: Market): Evolution {
  const prepared = prepare(request, store);
  const { start, end } = prepared.contract.life;
  const dates = new Set([start, ...currentCalendar().listBusinessDays(start, end), end]);
  if (prepared.date > start && prepared.date < end) dates.add(prepared.date);

  const days: EvolutionDay[] = [];
  for (const date of [...dates].sort()) {
    const result = attempt(() => answer(prepared, date, { valuesOnly: true }));
    if ('error' in result) return { days, stoppedBy: result.error };
    days.push({ date, values: result.values, assumed: result.assumptions !== undefined });
  }
  return { days };
}
