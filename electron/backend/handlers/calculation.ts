import { z } from 'zod';
import { agendaOf, explainEvent } from '../../../core/agenda.ts';
import { calculate } from '../../../core/calculate.ts';
import { compare } from '../../../core/comparison.ts';
import { evolve } from '../../../core/evolution.ts';
import { isSavedCalculation, replayCalculation } from '../../../core/saved-calculation.ts';
import { date } from '../../../core/terms/fields.ts';
import { handler, slowHandler } from './handler.ts';

// A request is checked by the core, which refuses each one on its own.
const request = z.unknown();

export const calculationHandlers = {
  'calculation.run': handler(
    z.strictObject({
      requests: z.array(request),
      explain: z.boolean().optional(),
      foldsTables: z.boolean().optional(),
      valuesOnly: z.boolean().optional(),
      withoutEvents: z.boolean().optional(),
    }),
    (store, { requests, ...options }) => {
      const market = store.market();
      return requests.map((one) =>
        isSavedCalculation(one) ? replayCalculation(one, options) : calculate(one, market, options),
      );
    },
  ),

  'calculation.reopen': handler(z.strictObject({ saved: z.unknown() }), (_store, { saved }) =>
    replayCalculation(saved, { explain: true, valuesOnly: true }),
  ),

  'calculation.evolve': slowHandler(z.strictObject({ request }), ({ market }, input) =>
    evolve(input.request, market()),
  ),

  'calculation.compare': handler(
    z.strictObject({ left: request, right: request }),
    ({ market }, { left, right }) => compare(left, right, market()),
  ),

  'agenda.list': handler(
    z.strictObject({ request, window: z.strictObject({ from: date, to: date }).optional() }),
    ({ market }, input) => agendaOf(input.request, market(), input.window),
  ),

  'agenda.explain': handler(z.strictObject({ request, position: z.int().min(0) }), ({ market }, input) =>
    explainEvent(input.request, market(), input.position),
  ),
};
