import SearchIcon from '@mui/icons-material/Search';
import { InputAdornment, TextField } from '@mui/material';
import type { ReactNode } from 'react';

interface Props {
  text: string;
  onChange: (text: string) => void;
  onEnter: () => void;
}

/** The first field of the first screen. It has the focus on arrival, so the user can type at once. */
export function SearchBox({ text, onChange, onEnter }: Props): ReactNode {
  return (
    <TextField
      autoFocus
      type="search"
      placeholder="Código, emissor, nome ou taxa…"
      value={text}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={({ key }) => key === 'Enter' && onEnter()}
      slotProps={{
        htmlInput: { 'aria-label': 'Buscar' },
        input: {
          startAdornment: (
            <InputAdornment position="start" sx={{ mr: 0 }}>
              <SearchIcon />
            </InputAdornment>
          ),
        },
      }}
      sx={{ width: 340, ml: 1 }}
    />
  );
}
