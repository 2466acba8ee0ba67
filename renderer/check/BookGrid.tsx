import { Button, Checkbox, Chip, FormControlLabel, Stack, Typography } from '@mui/material';
import { type ReactNode, useMemo, useState } from 'react';
import { formatCount } from '../../core/locale/format.ts';
import {
  type CheckedRow,
  isSettled,
  outcomeTable,
  STATUS_NAMES,
  summaryOf,
  titleOf,
} from '../../electron/backend/book/outcome.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { ReportExport, TableExport } from '../components/ExportMenu.tsx';
import type { BookSource } from './book-state.ts';
import { KeepButton } from './KeepButton.tsx';
import { RowDialog } from './RowDialog.tsx';

const TONES = {
  agrees: 'success',
  inconclusive: 'default',
  differs: 'warning',
  'missing-projection': 'info',
  refused: 'error',
  valued: 'default',
  withheld: 'warning',
  unpriced: 'default',
  absent: 'warning',
} as const;

export function BookGrid({
  source,
  name,
  rows,
  notes,
}: {
  source: BookSource;
  name: string;
  rows: CheckedRow[];
  notes: string[];
}): ReactNode {
  const [opened, setOpened] = useState<CheckedRow>();
  const [hidesGood, setHidesGood] = useState(false);
  const shown = useMemo(() => rows.filter((row) => !hidesGood || !isSettled(row)), [rows, hidesGood]);
  const summary = useMemo(() => summaryOf(rows), [rows]);
  const hasSheets = rows.some(({ sheet }) => sheet);
  const hasCodes = rows.some(({ code }) => code);
  const columns = useMemo(
    (): Column<CheckedRow>[] => [
      {
        header: 'Linha',
        width: 76,
        text: ({ line }) => (line > 0 ? String(line) : ''),
        sortKey: ({ line }) => line,
      },
      ...(hasSheets ? [{ header: 'Aba', width: 100, text: ({ sheet }: CheckedRow) => sheet ?? '' }] : []),
      {
        header: 'Nome',
        width: hasCodes ? 220 : 180,
        text: titleOf,
        sortKey: titleOf,
        cell: (row) => (
          <Button onClick={() => setOpened(row)} sx={{ p: 0, minWidth: 0 }}>
            {titleOf(row)}
          </Button>
        ),
      },
      dateColumn('Data', ({ date }) => date ?? '', 92),
      {
        header: 'Situação',
        width: 128,
        text: ({ status }) => STATUS_NAMES[status],
        sortKey: ({ status }) => status,
        cell: ({ status, caveat, isOnlyTheirs }) => (
          <Chip
            label={STATUS_NAMES[status]}
            color={status === 'agrees' && (caveat ?? isOnlyTheirs) ? 'warning' : TONES[status]}
          />
        ),
      },
      numberColumn('Informado', ({ claimed }) => claimed),
      numberColumn('Aferir', ({ result }) => result),
      numberColumn('Diferença', ({ status, difference }) =>
        // A row may differ in its quantity alone.
        ['differs', 'missing-projection'].includes(status) && Number(difference) !== 0
          ? difference
          : undefined,
      ),
      { header: 'Causa ou motivo', wraps: true, text: ({ remark }) => remark },
    ],
    [hasSheets, hasCodes],
  );
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 2, py: 1 }}>
        <Typography variant="h2" sx={{ flex: 1 }}>
          {formatCount(rows.length, 'linha', 'linhas')}: {summary}
        </Typography>
        <FormControlLabel
          label="Só as pendências"
          control={
            <Checkbox size="small" checked={hidesGood} onChange={(_event, isOn) => setHidesGood(isOn)} />
          }
        />
        {rows.some(({ isContract }) => isContract) && <KeepButton source={source} />}
        <ReportExport name={name} rows={rows} notes={notes} />
        <TableExport
          name={`Conferência de ${name.replace(/\.\w+$/, '')}`}
          table={() => outcomeTable(shown)}
        />
      </Stack>
      {notes.length > 0 && (
        <Typography color="textSecondary" sx={{ px: 2, pb: 1 }}>
          {notes.join(' ')}
        </Typography>
      )}
      <DataTable
        label="Conferência"
        columns={columns}
        rows={shown}
        rowHeight={32}
        caveatOf={({ caveat }) => caveat}
        onOpen={setOpened}
      />
      {opened && (
        <RowDialog
          source={source}
          position={rows.indexOf(opened)}
          row={opened}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
