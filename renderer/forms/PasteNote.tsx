import { Box, Button, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatCount, formatList, formatQuoted } from '../../core/locale/format.ts';
import { ChoiceInput } from './inputs.tsx';
import type { Mapping, Target } from './paste.ts';
import type { PastedTable } from './pasted-table.ts';

interface Props {
  table: PastedTable;
  targets: Target[];
  mapping: Mapping;
  /** How many of the lines belong to another list, and its name. */
  sent?: { count: number; label: string };
  onRemap: (mapping: Mapping) => void;
  onUndo: () => void;
}

/** What a paste took and what it left, with a way to choose other columns. */
export function PasteNote({ table, targets, mapping, sent, onRemap, onUndo }: Props): ReactNode {
  const { names, lines, leftOut } = table;
  const unused = names.filter(
    (_name, position) => !mapping.includes(position) && lines.some((line) => line[position]),
  );
  const ignored = [...unused, ...leftOut].map((text) => formatQuoted(text));
  const options = [
    ...names.map((label, position) => ({ value: String(position), label })),
    { value: '', label: 'Nenhuma' },
  ];
  return (
    <Box role="status" sx={{ mt: 0.5, px: 0.25 }}>
      <Stack direction="row" sx={{ alignItems: 'flex-start', justifyContent: 'space-between' }}>
        <Typography variant="caption" color="textSecondary" sx={{ pt: 0.5 }}>
          {lines.length === 1 ? '1 linha colada.' : `${lines.length} linhas coladas.`}
          {sent && (
            <strong>
              {' '}
              {formatCount(sent.count, 'está', 'estão')} em {sent.label}.
            </strong>
          )}
          {ignored.length > 0 && ` Ficou de fora: ${formatList(ignored)}.`}
        </Typography>
        <Button onClick={onUndo} sx={{ flex: 'none' }}>
          Desfazer a colagem
        </Button>
      </Stack>
      {names.length > 1 && (table.hasHeader || unused.length > 0) && (
        <Box sx={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: '14px 10px', mt: 1.25 }}>
          {targets.map(({ path, label }, position) => (
            <ChoiceInput
              key={path}
              path={path}
              label={`${label} vem de`}
              text={String(mapping[position] ?? '')}
              options={options}
              onChange={(_path, chosen) =>
                onRemap(mapping.with(position, chosen === '' ? undefined : Number(chosen)))
              }
            />
          ))}
        </Box>
      )}
    </Box>
  );
}
