import { TextField } from '@mui/material';
import type { ReactNode } from 'react';

/** A small list of choices for a toolbar. `options` has each choice's label. */
export function Choice<Value extends string>({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: Value;
  options: Record<Value, string>;
  onChange: (value: Value) => void;
}): ReactNode {
  return (
    <TextField
      select
      label={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Value)}
      slotProps={{ select: { native: true } }}
      sx={{ minWidth: 124, maxWidth: 200, flex: 'none' }}
    >
      {Object.entries<string>(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </TextField>
  );
}
