import { useCallback, useMemo, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { ContractData, SavedContract } from '../../electron/backend/store/contract-store.ts';
import { call, change, type Failure } from '../api.ts';
import { notify } from '../components/Notices.tsx';
import type { DraftProblem } from '../forms/draft.ts';
import type { OnChange } from '../forms/inputs.tsx';
import type { Draft } from '../forms/spec.ts';
import { moveKept } from '../forms/use-kept.ts';
import { contractRoute, replaceRoute } from '../navigation.ts';
import { defaultName } from '../result/describe.ts';
import { setValuationDate } from '../valuation-date.ts';
import { contractIn, draftOf } from './contract-draft.ts';
import { type Edit, setUnsaved, useUnsaved } from './unsaved.ts';

/** What happened to the saved contract since the edit began. */
export type Conflict = 'changed' | 'replaced';

export interface Editing {
  draft: Draft;
  isEdited: boolean;
  /** Absent while the draft has problems. */
  contract?: ContractData;
  problems: DraftProblem[];
  conflict?: Conflict;
  /** The last attempt to save, and its refusal if it is still about this draft. */
  attempt?: { failure?: Failure };
  onChange: OnChange;
  /** Puts another draft in place, or none, with a notice that can undo it. */
  reset: (draft: Draft | undefined, notice: string) => void;
  /** Over the saved contract as it is now, or as a new one. */
  save: (as: 'same' | 'new') => Promise<Failure | undefined>;
}

function conflictOf(base: SavedContract | undefined, saved: SavedContract | undefined): Conflict | undefined {
  if (!base || !saved) return undefined;
  if (base.createdAt !== saved.createdAt) return 'replaced';
  // An antecipação recorded meanwhile is not in the form, and saving keeps it.
  return JSON.stringify(draftOf(base)) === JSON.stringify(draftOf(saved)) ? undefined : 'changed';
}

/** The store keeps what an edit leaves out, so what the user has emptied is sent as empty. */
const whole = ({ portfolio = '', purchases = [], sales = [], ...contract }: ContractData): ContractData => ({
  ...contract,
  portfolio,
  purchases,
  sales,
});

/** The form of one contract: `saved` as the store has it now, an example's `template`, or a blank one. */
export function useEdit(
  route: string,
  date: IsoDate,
  saved: SavedContract | undefined,
  template?: Partial<ContractData>,
): Editing {
  const original = saved ?? template;
  const pristine = useMemo(() => draftOf(original), [original]);
  const edit = useUnsaved((unsaved) => unsaved[route]);
  const [draft, base] = [edit?.draft ?? pristine, edit?.base];
  const onChange = useCallback<OnChange>(
    (path, value) => {
      const current: Edit = useUnsaved.getState()[route] ?? { draft: pristine, base: saved };
      setUnsaved(route, { ...current, draft: { ...current.draft, [path]: value } });
    },
    [route, pristine, saved],
  );
  const conflict = useMemo(() => conflictOf(base, saved), [base, saved]);
  const history = (conflict === 'replaced' ? base : (original ?? base))?.terms;
  const { contract, problems } = useMemo(() => contractIn(draft, history), [draft, history]);

  const [attempt, setAttempt] = useState<{ draft: Draft; failure?: Failure }>();
  const [isSaving, setSaving] = useState(false);
  async function save(as: 'same' | 'new'): Promise<Failure | undefined> {
    setAttempt({ draft });
    if (isSaving) return undefined;
    if (!contract) {
      notify('Complete os campos marcados para salvar.');
      return undefined;
    }
    setSaving(true);
    const name = contract.name.trim() || defaultName(contract.terms);
    const over = (
      { id, createdAt, updatedAt }: Partial<SavedContract>,
      data = contract,
    ): ReturnType<typeof change<'contract.save'>> =>
      change('contract.save', { ...whole(data), id, createdAt, updatedAt, name });
    let reply = await over((as === 'same' && saved) || {});
    if (saved && 'error' in reply && reply.error.field === 'updatedAt') {
      // An antecipação that another window has just recorded is no conflict: it joins the edit.
      const current = await call('contract.get', { id: saved.id });
      if ('data' in current && !conflictOf(saved, current.data))
        reply = await over(current.data, contractIn(draft, current.data.terms).contract);
    }
    setSaving(false);
    if ('error' in reply) {
      setAttempt({ draft, failure: reply.error });
      notify(`Não foi salvo. ${reply.error.problems?.[0]?.message ?? reply.error.message}`);
      return reply.error;
    }
    // What was typed while the save was on its way is still unsaved.
    const [latest, savedRoute] = [useUnsaved.getState()[route], contractRoute(reply.data.id)];
    setUnsaved(route, undefined);
    if (latest && latest !== edit) setUnsaved(savedRoute, { draft: latest.draft, base: reply.data });
    moveKept(route, savedRoute);
    notify(saved && as === 'new' ? 'A sua versão foi salva como outro contrato.' : 'Contrato salvo.');
    setValuationDate(date);
    replaceRoute(savedRoute);
    return undefined;
  }

  function reset(next: Draft | undefined, notice: string): void {
    setUnsaved(route, next && { draft: next, base: base ?? saved });
    setAttempt(undefined);
    notify(notice, () => setUnsaved(route, edit));
  }

  return {
    draft,
    isEdited: edit !== undefined,
    contract,
    problems,
    conflict,
    attempt: attempt && { failure: attempt.draft === draft ? attempt.failure : undefined },
    onChange,
    reset,
    save,
  };
}
