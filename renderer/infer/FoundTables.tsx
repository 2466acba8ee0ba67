import { Box, Stack, Tab, Tabs } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatDecimal } from '../../core/locale/format.ts';
import { type Column, dateColumn, numberColumn, tableOf } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { Placeholder } from '../components/Layout.tsx';
import { HAIRLINE } from '../theme.ts';
import type { Inference } from './infer-state.ts';
import { describeChange } from './words.ts';

type Day = Inference['days'][number];

const EVENT_COLUMNS: Column<Inference['events'][number]>[] = [
  dateColumn('Data', ({ date }) => date),
  { header: 'Evento', text: ({ label }) => label },
  numberColumn('Juros', ({ interest }) => interest),
  numberColumn('Amortização', ({ amortization }) => amortization),
];

const DAY_COLUMNS: Column<Day>[] = [
  dateColumn('Data', ({ date }) => date),
  { ...numberColumn('PU publicado', ({ published }) => published), width: 110 },
  { ...numberColumn('PU recalculado', ({ computed }) => computed), width: 120 },
  {
    header: 'Motivo provável',
    text: ({ reason }) => reason ?? '',
    cell: ({ reason }) => (
      <Box title={reason} sx={{ whiteSpace: 'normal', lineHeight: 1.2, maxHeight: 31, overflow: 'hidden' }}>
        {reason}
      </Box>
    ),
  },
];

const PROJECTION_COLUMNS: Column<NonNullable<Inference['implied']>['projections'][number]>[] = [
  dateColumn('Mês', ({ month }) => month),
  dateColumn('Válida a partir de', ({ validFrom }) => validFrom, 140),
  numberColumn('Projeção (%)', ({ value }) => value),
];

interface Sheet {
  label: string;
  table: ReactNode;
  exported: () => ReturnType<typeof tableOf>;
  size: number;
}

function sheetOf<Row>(
  label: string,
  columns: Column<Row>[],
  rows: Row[],
  whenEmpty: string,
  rowHeight?: number,
): Sheet {
  const table =
    rows.length > 0 ? (
      <DataTable key={label} label={label} columns={columns} rows={rows} rowHeight={rowHeight} />
    ) : (
      <Placeholder title={whenEmpty} />
    );
  return { label, table, exported: () => tableOf(columns, rows), size: rows.length };
}

function sheetsOf({ events, days, implied, instrument }: Inference): Sheet[] {
  const changes = (instrument.rateChanges ?? []).map((change) => ({
    date: change.date,
    label: `Nova taxa: ${describeChange(instrument, change)}`,
  }));
  const all = [...events, ...changes].sort((a, b) => a.date.localeCompare(b.date));
  // The rows that are far off come before those that miss only the last digits.
  const unexplained = (['apart', 'close'] as const).flatMap((fit) => days.filter((day) => day.fit === fit));
  return [
    sheetOf('Eventos', EVENT_COLUMNS, all, 'Nenhum evento no período do arquivo'),
    sheetOf('Não explicadas', DAY_COLUMNS, unexplained, 'Todas as linhas foram reproduzidas', 36),
    sheetOf('Todas as linhas', DAY_COLUMNS, days, '', 36),
    ...(implied?.projections.length
      ? [sheetOf('Projeções', PROJECTION_COLUMNS, implied.projections, '')]
      : []),
  ];
}

export function FoundTables({ code, found }: { code: string; found: Inference }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const sheets = sheetsOf(found);
  const shown = Math.min(chosen, sheets.length - 1);
  const sheet = sheets[shown];
  return (
    <>
      <Stack
        direction="row"
        sx={{ alignItems: 'center', justifyContent: 'space-between', pr: 2, borderBottom: HAIRLINE }}
      >
        <Tabs value={shown} onChange={(_event, position: number) => setChosen(position)}>
          {sheets.map(({ label, size }) => (
            <Tab key={label} label={`${label} (${formatDecimal(size)})`} />
          ))}
        </Tabs>
        {sheet && <TableExport name={`${code} - ${sheet.label}`} table={sheet.exported} />}
      </Stack>
      {sheet?.table}
    </>
  );
}
