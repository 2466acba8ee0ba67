// Saves a sheet's contracts in the portfolio. A contract that is there already is updated, and only after a yes.
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { invalidInput } from '../../../core/base/refusal.ts';
import type { Change } from '../../../core/portfolio/changes.ts';
import type { BookRow } from '../book/outcome.ts';
import type { SavedContract } from '../store/contract-store.ts';
import type { Store } from '../store/store.ts';
import { portfolioName } from './contract-checks.ts';
import { type Steps, stepsFor } from './match-sheet.ts';
import type { Named } from './sheet-contract.ts';

/** Without a portfolio, a contract is looked for in all of them, and a new one goes to the main one. */
export const planning = { portfolio: portfolioName.optional() };

/** `replace` is the yes to updating: to every update, or only to those of the plan that has this `fingerprint`. */
export const keeping = { ...planning, replace: z.union([z.boolean(), z.string()]).default(false) };

export interface SheetPlan {
  /** How many contracts are new, and how many are in the portfolio just as the sheet has them. */
  added: number;
  unchanged: number;
  updates: (Named & { code: string; changes: Change[] })[];
  leftOut: (Named & { reason: string })[];
  /** Each is about a new contract whose paper another portfolio holds too. */
  warnings: Steps['warnings'];
  /** Each is about a contract that is saved with a doubt on its terms, which its results will repeat. */
  caveats: Steps['caveats'];
  fingerprint: string;
}

export interface KeptSheet extends SheetPlan {
  addedIds: number[];
  /** Each updated contract as it was, with its new `updatedAt`. Saving it undoes the update. */
  replaced: SavedContract[];
}

function planOf({ added, unchanged, updates, leftOut, warnings, caveats }: Steps): SheetPlan {
  const touched = updates.map(({ stored, changes }) => [
    stored.id,
    stored.createdAt,
    stored.updatedAt,
    changes,
  ]);
  return {
    added: added.length,
    unchanged,
    updates: updates.map(({ row: { line }, stored: { name, code }, changes }) => ({
      line,
      name,
      code,
      changes,
    })),
    leftOut: leftOut.toSorted((a, b) => a.line - b.line),
    warnings,
    caveats,
    fingerprint: createHash('sha256').update(JSON.stringify(touched)).digest('hex'),
  };
}

/** Says what saving the rows would do, and stores nothing. */
export const planSheet = (store: Store, rows: BookRow[], { portfolio }: { portfolio?: string }): SheetPlan =>
  planOf(stepsFor(store, rows, portfolio));

/** Adds the new contracts and, with a yes, updates the others, all in one transaction. */
export function keepSheet(
  store: Store,
  rows: BookRow[],
  { portfolio, replace }: { portfolio?: string; replace: boolean | string },
): KeptSheet {
  const { contracts } = store;
  return contracts.together(() => {
    const steps = stepsFor(store, rows, portfolio);
    const plan = planOf(steps);
    if (typeof replace === 'string' && replace !== plan.fingerprint)
      throw invalidInput('A carteira mudou depois que as alterações foram mostradas. Confira-as de novo.');
    const replaced = (replace ? steps.updates : []).map(({ stored, next }) => ({
      ...stored,
      updatedAt: contracts.change(stored.id, stored, () => next).updatedAt,
    }));
    return { ...plan, addedIds: contracts.addAll(steps.added), replaced };
  });
}
