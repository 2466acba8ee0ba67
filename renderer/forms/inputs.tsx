import { TextField } from '@mui/material';
import {
  type ChangeEvent,
  type KeyboardEvent,
  memo,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useStable } from '../components/use-stable.ts';
import { color } from '../theme.ts';
import { FieldFrame, span } from './FieldFrame.tsx';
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

/** A value that the user did not type is told apart by its colour. */
export const STAND_IN = { color: color('primary-main') };

interface TextProps extends InputProps {
  kind: TextKind;
  unit?: string;
  placeholder?: string;
  /** What the field shows until the user types over it, and where that came from. */
  standIn?: string;
  source?: string;
  /** The texts that this one stands for, by path. They take its place on Enter, or when the user leaves the field. */
  expansion?: Row;
}

// The inputs take plain values, so that a key press draws only the one that changed.
export const TextInput = memo(function TextInput(props: TextProps): ReactNode {
  const { path, label, text, kind, unit, placeholder, hint, isWide, message, waitsForBlur, onChange } = props;
  const [isFocused, setFocused] = useState(false);
  // A field that the user has just cleared stays empty until they leave it, or they could never type in it.
  const [isEdited, setEdited] = useState(false);
  const { standIn, source, expansion } = props;
  const isStandingIn = text === '' && standIn !== undefined;
  const origin = source && (isStandingIn ? source : `Digitado, no lugar de ${standIn ?? ''}`);
  const shown = isStandingIn && !isEdited ? standIn : text;
  // What stands in is selected, even if it arrives after the focus, so that typing replaces it.
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (isFocused && shown !== text) input.current?.select();
  }, [isFocused, shown, text]);
  const error = isFocused && waitsForBlur ? undefined : message;
  function expand(): void {
    for (const [other, value] of Object.entries(expansion ?? {})) onChange(other, value);
  }
  const onType = useStable(({ target }: ChangeEvent<HTMLInputElement>) => {
    setEdited(true);
    onChange(path, target.value);
  });
  const onFocus = useStable(() => setFocused(true));
  const onBlur = useStable(() => {
    setFocused(false);
    setEdited(false);
    if (tidied(kind, text) !== text) onChange(path, tidied(kind, text));
    expand();
  });
  const onKeyDown = useStable(({ key }: KeyboardEvent) => key === 'Enter' && expand());
  return (
    <FieldFrame
      name={path}
      label={label}
      text={shown}
      unit={unit}
      isWide={isWide}
      inputRef={input}
      inputStyle={isStandingIn ? STAND_IN : undefined}
      placeholder={standIn ?? placeholder ?? NOTATIONS[kind].placeholder}
      multiline={kind === 'notes'}
      error={error !== undefined}
      helperText={error ?? readingNote(kind, text) ?? origin ?? hint}
      onChange={onType}
      onFocus={onFocus}
      onBlur={onBlur}
      onKeyDown={onKeyDown}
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
