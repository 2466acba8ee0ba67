import { Stack, TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatCount } from '../../core/locale/format.ts';
import { BOOK_PRODUCTS, type BookKey, CHOICES, HEADERS } from '../../electron/backend/book/columns.ts';
import type { Mapping } from '../../electron/backend/book/mapping.ts';
import type { OpenedBook } from './book-state.ts';
import { KEYS_BY_NAME } from './ColumnChoices.tsx';

const NATIVE = { select: { native: true }, inputLabel: { shrink: true } };

/** The first wording of each choice that a column takes, if it takes only some. */
function wordsFor(key: BookKey): string[] | undefined {
  const choices = (
    { ...CHOICES, product: BOOK_PRODUCTS } as Partial<Record<BookKey, Record<string, unknown>>>
  )[key];
  const entries = Object.entries(choices ?? {});
  return (
    choices &&
    entries
      .filter(([, value], position) => entries.findIndex(([, one]) => one === value) === position)
      .map(([words]) => words)
  );
}

interface Props {
  values: Mapping['defaults'];
  lacks: OpenedBook['lacks'];
  onChange: (values: Mapping['defaults']) => void;
}

/** What the sheet lacks, given once for all of its rows. */
export function SharedValues({ values, lacks, onChange }: Props): ReactNode {
  const [added, setAdded] = useState<BookKey[]>([]);
  const keys = [
    ...new Set([...added, ...(Object.keys(values) as BookKey[]), ...lacks.map(({ key }) => key)]),
  ];
  function set(key: BookKey, text: string): void {
    // A field keeps its place once it is answered.
    setAdded(keys);
    if (text === (values[key] ?? '')) return;
    onChange(
      Object.fromEntries(Object.entries({ ...values, [key]: text }).filter(([, value]) => value !== '')),
    );
  }
  return (
    <Stack role="group" aria-label="Para todas as linhas" sx={{ gap: 2 }}>
      <Typography variant="h2">Para todas as linhas</Typography>
      <Typography color="textSecondary" variant="body2">
        Vale onde a planilha não tem a coluna, ou a deixa em branco.
      </Typography>
      {keys.map((key, position) => {
        const [words, rows] = [wordsFor(key), lacks.find((lack) => lack.key === key)?.rows];
        const common = {
          label: HEADERS[key][0],
          autoFocus: position === 0 && rows !== undefined,
          error: rows !== undefined,
          helperText: rows && `Falta em ${formatCount(rows, 'linha', 'linhas')}.`,
        };
        return words ? (
          <TextField
            key={key}
            {...common}
            select
            slotProps={NATIVE}
            value={values[key] ?? ''}
            onChange={({ target }) => set(key, target.value)}
          >
            <option value="" />
            {[...new Set([...words, values[key] ?? []].flat())].map((one) => (
              <option key={one}>{one}</option>
            ))}
          </TextField>
        ) : (
          <TextField
            key={key}
            {...common}
            defaultValue={values[key]}
            onBlur={({ target }) => set(key, target.value.trim())}
          />
        );
      })}
      <TextField
        select
        label="Informar também"
        slotProps={NATIVE}
        value=""
        onChange={({ target }) => setAdded([...keys, target.value as BookKey])}
      >
        <option value="" />
        {KEYS_BY_NAME.filter((key) => !keys.includes(key)).map((key) => (
          <option key={key} value={key}>
            {HEADERS[key][0]}
          </option>
        ))}
      </TextField>
    </Stack>
  );
}
