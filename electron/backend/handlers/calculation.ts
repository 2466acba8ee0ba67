import { z } from 'zod';
import { agendaOf, explainEvent } from '../../../core/engine/agenda.ts';
import { batchCalculator } from '../../../core/engine/batch.ts';
import type { Options } from '../../../core/engine/calculate.ts';
import { compare } from '../../../core/engine/comparison.ts';
import { evolve } from '../../../core/engine/evolution.ts';
import type { Result } from '../../../core/engine/result.ts';
import { isSavedCalculation, replayCalculation } from '../../../core/engine/saved-calculation.ts';
import { date } from '../../../core/schema/fields.ts';
import { byCode } from '../debentures/coded-request.ts';
import { Codes } from '../debentures/codes.ts';
import type { Store } from '../store/store.ts';
import { handler } from './handler.ts';
import { answerLines, asJsonLines, requestLines } from './request-lines.ts';

// A request is checked by the core, which refuses each one on its own.
const request = z.unknown();

const options = {
  explain: z.boolean().optional(),
  foldsTables: z.boolean().optional(),
  valuesOnly: z.boolean().optional(),
  withoutEvents: z.boolean().optional(),
};

function answerer(store: Store, asked: Options): (one: unknown) => Result {
  const calculate = byCode(() => new Codes(store), batchCalculator(store.market(), asked));
  return (one) => (isSavedCalculation(one) ? replayCalculation(one, asked) : calculate(one));
}

export const handlers = {
  'calculation.run': handler(
    z.strictObject({ requests: z.array(request), ...options }),
    (store, { requests, ...asked }) => requests.map(answerer(store, asked)),
  ),

  'calculation.lines': handler(
    z.strictObject({ ...requestLines, ...options }),
    (store, { first, texts, ...asked }) => asJsonLines(answerLines({ first, texts }, answerer(store, asked))),
  ),

  'calculation.reopen': handler(z.strictObject({ saved: z.unknown() }), (_store, { saved }) =>
    replayCalculation(saved, { explain: true, valuesOnly: true }),
  ),

  'calculation.evolve': handler(z.strictObject({ request }), ({ market }, input) =>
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
