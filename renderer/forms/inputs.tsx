import { InputAdornment, TextField } from '@mui/material';
import { memo, type ReactNode, useState } from 'react';
import { NOTATIONS, readingNote, tidied } from './notation.ts';
import type { Row, TextKind } from './spec.ts';

export type OnChange = (path: string, value: string | readonly Row[]) => void;

/** A problem as an input shows it. */
export interface Complaint {
  message: string;
  /** The text cannot be read, which is no news while it is still being typed. */
  waitsForBlur: boolean;
}

interface InputProps extends Partial<Complaint> {
  path: string;
  label: string;
  text: string;
  hint?: string;
  isWide?: boolean;
  onChange: OnChange;
}

const span = (isWide: boolean | undefined): { gridColumn?: string } =>
  isWide ? { gridColumn: '1 / -1' } : {};

interface TextProps extends InputProps {
  kind: TextKind;
  unit?: string;
  placeholder?: string;
}

// The inputs take plain values, so that a key press draws only the one that changed.
export const TextInput = memo(function TextInput(props: TextProps): ReactNode {
  const { path, label, text, kind, unit, placeholder, hint, isWide, message, waitsForBlur, onChange } = props;
  const [isFocused, setFocused] = useState(false);
  const error = isFocused && waitsForBlur ? undefined : message;
  return (
    <TextField
      name={path}
      label={label}
      value={text}
      placeholder={placeholder ?? NOTATIONS[kind].placeholder}
      multiline={kind === 'notes'}
      error={error !== undefined}
      helperText={error ?? readingNote(kind, text) ?? hint}
      onChange={({ target }) => onChange(path, target.value)}
      onFocus={() => setFocused(true)}
      onBlur={() => {
        setFocused(false);
        if (tidied(kind, text) !== text) onChange(path, tidied(kind, text));
      }}
      slotProps={{
        input: {
          endAdornment: unit && (
            <InputAdornment position="end" sx={{ ml: 0, mr: -0.5, '& p': { fontSize: 11.5 } }}>
              {unit}
            </InputAdornment>
          ),
        },
      }}
      style={span(isWide)}
    />
  );
});

interface ChoiceProps extends InputProps {
  options: { value: string; label: string }[];
}

export const ChoiceInput = memo(
  function ChoiceInput({
    path,
    label,
    text,
    options,
    hint,
    isWide,
    message,
    onChange,
  }: ChoiceProps): ReactNode {
    return (
      <TextField
        select
        name={path}
        label={label}
        value={text}
        error={message !== undefined}
        helperText={message ?? hint}
        onChange={({ target }) => onChange(path, target.value)}
        slotProps={{ select: { native: true } }}
        style={span(isWide)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </TextField>
    );
  },
  (before, after) => before.onChange === after.onChange && JSON.stringify(before) === JSON.stringify(after),
);
