import SearchIcon from '@mui/icons-material/Search';
import { InputAdornment, TextField } from '@mui/material';
import type { ReactNode } from 'react';

/** The first field of the first screen. It has the focus on arrival, so the user can type at once. */
export function SearchBox({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  return (
    <TextField
      autoFocus
      type="search"
      placeholder="Nome, código, emissor…"
      value={text}
      onChange={({ target }) => onChange(target.value)}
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
