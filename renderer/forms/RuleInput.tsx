import { TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { OnChange } from './inputs.tsx';
import type { Draft, ListRule } from './spec.ts';

interface Props {
  rule: ListRule;
  /** The path of the list that the rule writes. */
  path: string;
  draft: Draft;
  onChange: OnChange;
}

/**
 * Writes a list's rows from a rule. It does so on Enter or on leaving the field, and never while the rule is half typed,
 * since the rows replace those that are there.
 */
export function RuleInput({ rule, path, draft, onChange }: Props): ReactNode {
  const [text, setText] = useState('');
  const [state, setState] = useState<'typing' | 'applied' | 'refused'>('applied');
  function apply(): void {
    const changes = text.trim() === '' ? {} : rule.apply(text, draft);
    setState(changes ? 'applied' : 'refused');
    for (const [field, value] of Object.entries(changes ?? {})) onChange(field, value ?? '');
  }
  return (
    <TextField
      fullWidth
      name={`${path} rule`}
      label={rule.label}
      placeholder={rule.placeholder}
      value={text}
      error={state === 'refused'}
      helperText={{ typing: 'Enter escreve as linhas.', refused: rule.complaint, applied: undefined }[state]}
      onChange={({ target }) => {
        setText(target.value);
        setState('typing');
      }}
      onBlur={() => state === 'typing' && apply()}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        apply();
      }}
      sx={{ mt: 1, mb: 1 }}
    />
  );
}
