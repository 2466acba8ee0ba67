// What is known about where a request's terms came from. It travels in the request, so that every result, proof and
// saved calculation made from those terms repeats it.
import { z } from 'zod';
import type { Contract } from '../rulebooks/rulebook.ts';
import { listOf } from '../schema/fields.ts';
import { INFERRED_ORIGIN } from '../products/inferred.ts';

export const remarks = listOf(
  z.strictObject({ code: z.enum(['terms-source', 'doubtful-terms']), message: z.string().min(1).max(2000) }),
);

export type Remark = z.output<typeof remarks>[number];

/** The same contract, with each remark as a warning of its results. */
export const withRemarks = (contract: Contract, given: Remark[]): Contract => ({
  ...contract,
  life: given.some(({ message }) => message.startsWith(INFERRED_ORIGIN))
    ? { ...contract.life, isInferred: true }
    : contract.life,
  open(context) {
    for (const { code, message } of given) context.trace.warn(code, message);
    return contract.open(context);
  },
});
