import { open, prepare } from './calculate.ts';
import type { IsoDate } from './calendar/dates.ts';
import type { Market } from './market/market.ts';
import { figuresOf, memoryOf } from './memory.ts';
import { attempt, invalidInput, type RefusalData } from './refusal.ts';
import { writePayment, type WrittenPayment } from './result.ts';
import type { ContractEvent } from './rulebooks/rulebook.ts';
import type { Step } from './trace/step.ts';

export type AgendaEntry = Omit<ContractEvent, 'payment'> &
  ((WrittenPayment & { assumed: boolean }) | { error: RefusalData });

export interface Window {
  from: IsoDate;
  to: IsoDate;
}

/**
 * A contract's events, past and future: all, or those paid within `window`.
 * One that lacks market data, and has no assumption for it, comes with the reason in place of its amounts.
 */
export function agendaOf(request: unknown, store: Market, window?: Window): AgendaEntry[] {
  const prepared = prepare(request, store);
  const { ledger } = open(prepared, prepared.contract.life.end);
  const events = ledger
    .events()
    .filter(({ paymentDate }) => !window || (paymentDate >= window.from && paymentDate <= window.to));
  return events.map((event) => {
    const { date, paymentDate, label, isDue } = event;
    const amounts = attempt(() => {
      const payment = event.payment();
      return {
        ...writePayment(payment),
        assumed: Object.values(payment.figures).some(({ assumed }) => assumed),
      };
    });
    return { date, paymentDate, label, isDue, ...amounts };
  });
}

/** The memory of the agenda's event at `position`. */
export function explainEvent(request: unknown, store: Market, position: number): Step[] {
  const prepared = prepare(request, store);
  const { ledger, trace } = open(prepared, prepared.contract.life.end, true);
  const event = ledger.events()[position];
  if (!event) throw invalidInput('O contrato não tem esse evento.', 'position');
  return memoryOf(trace, [], figuresOf(event.payment()));
}
