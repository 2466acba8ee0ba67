import { z } from 'zod';
import { attempt } from '../../../core/base/refusal.ts';
import { check, partingSteps } from '../../../core/check/check.ts';
import { compareStep } from '../../../core/check/claim.ts';
import { claimedIn } from '../../../core/engine/saved-calculation.ts';
import type { Market } from '../../../core/market/market.ts';
import { decimal } from '../../../core/schema/fields.ts';
import { handler } from './handler.ts';
import { answerLines, asJsonLines, requestLines } from './request-lines.ts';

/** Takes a request with a claim, or a calculation that was saved with one. */
const checkAny = (input: unknown, store: Market): ReturnType<typeof check> =>
  attempt(() => check(...claimedIn(input, store)));

export const handlers = {
  'check.run': handler(z.strictObject({ requests: z.array(z.unknown()) }), ({ market }, { requests }) =>
    requests.map((request) => checkAny(request, market())),
  ),

  'check.lines': handler(z.strictObject(requestLines), ({ market }, lines) =>
    asJsonLines(answerLines(lines, (request) => checkAny(request, market()))),
  ),

  'check.compare': handler(
    z.strictObject({ request: z.unknown(), departures: z.array(z.int().min(0)).max(2) }),
    ({ market }, { request, departures }) => partingSteps(...claimedIn(request, market()), departures),
  ),

  'check.steps': handler(
    z.strictObject({
      pairs: z.array(z.strictObject({ value: z.string().regex(/^-?\d+(\.\d+)?$/), claimed: decimal })),
    }),
    (_store, { pairs }) => pairs.map(({ value, claimed }) => compareStep(value, claimed)),
  ),
};
