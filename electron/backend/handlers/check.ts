import { z } from 'zod';
import { attempt, type Refused } from '../../../core/base/refusal.ts';
import { check, partingSteps, type Verdict } from '../../../core/check/check.ts';
import { compareStep } from '../../../core/check/claim.ts';
import { claimedIn } from '../../../core/engine/saved-calculation.ts';
import { decimal } from '../../../core/schema/fields.ts';
import { type Meter, report, taskName } from '../base/tasks.ts';
import { byCode } from '../debentures/coded-request.ts';
import { Codes } from '../debentures/codes.ts';
import type { Store } from '../store/store.ts';
import { handler } from './handler.ts';
import { answerLines, asJsonLines, requestLines } from './request-lines.ts';

/** Takes a request with a claim, by its terms or its code, or a calculation that was saved with one. */
const checker = (store: Store, meter?: Meter): ((request: unknown) => Verdict | Refused) =>
  byCode(
    () => new Codes(store),
    (request) =>
      attempt(() =>
        check(...claimedIn(request, store.market()), meter && ((done, total) => report(meter, done, total))),
      ),
  );

export const handlers = {
  'check.run': handler(
    z.strictObject({ requests: z.array(z.unknown()), task: taskName.optional() }),
    (store, { requests }, meter) => requests.map(checker(store, meter)),
  ),

  'check.lines': handler(
    z.strictObject({ ...requestLines, task: taskName.optional() }),
    (store, lines, meter) => asJsonLines(answerLines(lines, checker(store, meter))),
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
