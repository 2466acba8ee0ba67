import { z } from 'zod';
import { calculate } from '../../../core/calculate.ts';
import { evolve } from '../../../core/evolution.ts';
import { handler } from './handler.ts';

// A request is checked by the core, which refuses each one on its own.
const request = z.unknown();

export const calculationHandlers = {
  'calculation.run': handler(
    z.strictObject({
      requests: z.array(request),
      explain: z.boolean().optional(),
      valuesOnly: z.boolean().optional(),
    }),
    ({ market }, { requests, ...options }) => requests.map((one) => calculate(one, market, options)),
  ),
  'calculation.evolve': handler(z.strictObject({ request }), ({ market }, input) =>
    evolve(input.request, market),
  ),
};
