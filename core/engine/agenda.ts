import { attempt, invalidInput, type RefusalData } from '../base/refusal.ts';
import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { warningsOf } from '../market/quotes.ts';
import type { ContractEvent, Ledger } from '../rulebooks/rulebook.ts';
import type { Step } from '../trace/step.ts';
import type { Trace } from '../trace/trace.ts';
import { caveatIn, isCaveat, type Warning } from '../trace/warning.ts';
import { open, prepare, type Prepared } from './calculate.ts';
import { figuresOf, memoryOf } from './memory.ts';
import { writePayment, type WrittenPayment } from './result.ts';

export type AgendaEntry = Required<Omit<ContractEvent, 'payment' | 'repays'>> &
  ((WrittenPayment & { assumed: boolean; caveat?: string; balance?: string }) | { error: RefusalData });

export interface Window {
  from: IsoDate;
  to: IsoDate;
}

/**
 * A contract's events, past and future: all, or those that fall or are paid within `window`.
 * One that lacks market data, and has no assumption for it, comes with the reason in place of its amounts.
 */
export function agendaOf(request: unknown, store: Market, window?: Window): AgendaEntry[] {
  const prepared = prepare(request, store);
  const { events: all, trace, ledger } = lifeEvents(prepared);
  const events = all.filter(
    ({ date, paymentDate = date }) => !window || (paymentDate >= window.from && date <= window.to),
  );
  const caveatSoFar = caveatReader(trace);
  return events.map((event) => {
    const { date, paymentDate = date, label, isDue } = event;
    const amounts = attempt(() => {
      const payment = event.payment();
      const assumed = Object.values(payment.figures).some((figure) => figure.assumed);
      const caveat = assumed ? caveatSoFar() : undefined;
      return { ...writePayment(payment), assumed, caveat, balance: ledger.balance?.(date).text() };
    });
    return { date, paymentDate, label, isDue, ...amounts };
  });
}

/** A long schedule can have a warning for each event, so each call looks only at those that are new. */
function caveatReader(trace: Trace): () => string | undefined {
  const caveats: Warning[] = [];
  let seen = 0;
  return () => {
    caveats.push(...trace.warnings.slice(seen).filter(isCaveat));
    seen = trace.warnings.length;
    return caveatIn(warningsOf({ assumptions: trace.assumptions, warnings: caveats }));
  };
}

/** The memory of the agenda's event at `position`. */
export function explainEvent(request: unknown, store: Market, position: number): Step[] {
  const { events, trace } = lifeEvents(prepare(request, store), true);
  const event = events[position];
  if (!event) throw invalidInput('O contrato não tem esse evento.', 'position');
  return memoryOf(trace, [], figuresOf(event.payment()));
}

/** Under the calendar known at maturity, which is the one that each event is paid by. */
function lifeEvents(
  prepared: Prepared,
  explain = false,
): { events: ContractEvent[]; trace: Trace; ledger: Ledger } {
  const { end } = prepared.contract.life;
  const { ledger, trace } = open(prepared, end, explain);
  const events = ledger.events();
  if (events.length > 0) return { events, trace, ledger };
  // Where a rulebook defines no payment, maturity still belongs in the agenda, with that day's values.
  const paymentDate = calendarAsOf(end).following(end);
  return {
    trace,
    ledger,
    events: [
      {
        date: end,
        paymentDate,
        label: 'Vencimento',
        isDue: true,
        payment: () => ({ figures: ledger.values(end) }),
      },
    ],
  };
}
