import { useCallback, useEffect, useMemo, useState } from 'react';
import { useRoute } from '../navigation.ts';
import { readDraft, type Reading, writeDraft } from './draft.ts';
import type { OnChange } from './inputs.tsx';
import type { Draft, Section } from './spec.ts';

export interface FormState extends Reading {
  sections: Section[];
  draft: Draft;
  onChange: OnChange;
}

const kept = new Map<string | undefined, Draft>();
useRoute.subscribe(() => kept.clear());

/** A form whose draft lives as long as its component or, under the name `keptAs`, as long as the screen. */
export function useForm(sections: Section[], initial?: unknown, keptAs?: string): FormState {
  const [draft, setDraft] = useState(() => kept.get(keptAs) ?? writeDraft(sections, initial));
  useEffect(() => {
    if (keptAs) kept.set(keptAs, draft);
  }, [keptAs, draft]);
  const onChange = useCallback<OnChange>(
    (path, value) => setDraft((current) => ({ ...current, [path]: value })),
    [],
  );
  const reading = useMemo(() => readDraft(sections, draft), [sections, draft]);
  return { sections, draft, onChange, ...reading };
}
