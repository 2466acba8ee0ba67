import { useCallback, useMemo, useState } from 'react';
import { readDraft, type Reading, writeDraft } from './draft.ts';
import type { OnChange } from './inputs.tsx';
import type { Draft, Section } from './spec.ts';

export interface FormState extends Reading {
  sections: Section[];
  draft: Draft;
  onChange: OnChange;
}

/** A form whose draft lives as long as its component. */
export function useForm(sections: Section[], initial?: unknown): FormState {
  const [draft, setDraft] = useState(() => writeDraft(sections, initial));
  const onChange = useCallback<OnChange>(
    (path, value) => setDraft((current) => ({ ...current, [path]: value })),
    [],
  );
  const reading = useMemo(() => readDraft(sections, draft), [sections, draft]);
  return { sections, draft, onChange, ...reading };
}
