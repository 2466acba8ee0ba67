import { Box, Button, Stack, styled } from '@mui/material';
import { type ReactNode, useEffect, useRef } from 'react';
import type { TermoRequest } from '../../core/engine/request.ts';
import type { Sensitivity } from '../../core/engine/simulation.ts';
import { formatDecimal, formatForSpreadsheet } from '../../core/locale/format.ts';
import type { Table } from '../../electron/backend/export/table.ts';
import { useQuery } from '../api.ts';
import { CaveatMark } from '../components/Caveat.tsx';
import { tableAsText } from '../components/columns.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { FailureAlert } from '../components/Layout.tsx';
import { copy } from '../components/Notices.tsx';
import { Num } from '../components/Num.tsx';
import { Form } from '../forms/Form.tsx';
import type { Section } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { color, HAIRLINE } from '../theme.ts';

/** How many rows and columns the grid has on each side of the typed parity and discount. */
const REACH = 10;

const STEPS: Section[] = [
  {
    title: '',
    fields: [
      {
        kind: 'decimal',
        path: 'parityStep',
        label: 'Passo da paridade',
        placeholder: 'Automático',
        isOptional: true,
      },
      {
        kind: 'decimal',
        path: 'discountStep',
        label: 'Passo do desconto',
        placeholder: 'Automático',
        isOptional: true,
      },
    ],
  },
];

const Grid = styled('table')({
  borderSpacing: 0,
  fontSize: 12,
  fontVariantNumeric: 'tabular-nums',
  '& th, & td': { padding: '3px 10px', textAlign: 'right', whiteSpace: 'nowrap', borderBottom: HAIRLINE },
  '& th': {
    position: 'sticky',
    fontWeight: 550,
    color: color('text-secondary'),
    background: color('background-default'),
  },
  '& thead th': { top: 0 },
  '& tr > th:first-of-type': { left: 0 },
  '& thead th:first-of-type': { zIndex: 1 },
  '& .pays': { color: color('error-main') },
  '& .typed': { background: 'rgba(var(--mui-palette-primary-mainChannel) / 0.08)' },
  '& [aria-current=true]': { fontWeight: 700, boxShadow: `inset 0 0 0 1.5px ${color('primary-main')}` },
});

function asTable({ parities, discounts, settlements, caveats }: Sensitivity): Table {
  const numbers = (cells: (string | null)[]): string[] =>
    cells.map((cell) => formatForSpreadsheet(cell ?? ''));
  const remarks = caveats.map((row) => [...new Set(row)].filter(Boolean).join(' '));
  const hasRemarks = remarks.some(Boolean);
  return {
    columns: [
      ...['Paridade', ...numbers(discounts)].map((header) => ({ header, isNumeric: true })),
      ...(hasRemarks ? [{ header: 'Ressalva' }] : []),
    ],
    rows: parities.map((parity, row) => [
      ...numbers([parity, ...(settlements[row] ?? [])]),
      ...(hasRemarks ? [remarks[row] ?? ''] : []),
    ]),
  };
}

/** The exact settlement for each parity and discount around the typed ones. */
export function GridTab({ request }: { request: TermoRequest }): ReactNode {
  const form = useForm(STEPS);
  const { data, error, isStale } = useQuery('anticipation.sensitivity', {
    request,
    rows: REACH,
    columns: REACH,
    ...form.value,
  });
  const centre = useRef<HTMLTableCellElement>(null);
  const isDrawn = data !== undefined;
  useEffect(() => {
    centre.current?.scrollIntoView({ block: 'center', inline: 'center' });
  }, [isDrawn]);

  return (
    <>
      <Stack direction="row" sx={{ flex: 'none', alignItems: 'center', gap: 1, px: 2, pt: 2, pb: 1 }}>
        <Box sx={{ width: 300 }}>
          <Form {...form} problems={[...form.problems, ...(error?.problems ?? [])]} />
        </Box>
        <Box sx={{ flex: 1, pl: 1, fontSize: 11.5, color: 'text.secondary' }}>
          Em reais. Positivo, você recebe; negativo, paga.
        </Box>
        {data && (
          <>
            <Button onClick={() => copy(tableAsText(asTable(data)), 'Grade copiada.')}>Copiar a grade</Button>
            <TableExport name="Grade da antecipação" table={() => asTable(data)} />
          </>
        )}
      </Stack>
      <FailureAlert failure={error} />
      {data && (
        <Box
          role="region"
          aria-label="Liquidação por paridade e desconto"
          tabIndex={0}
          sx={{ flex: 1, minHeight: 0, overflow: 'auto', opacity: isStale ? 0.5 : 1 }}
        >
          <Grid>
            <thead>
              <tr>
                <th scope="col">Paridade</th>
                {data.discounts.map((discount) => (
                  <th key={discount} scope="col">
                    {formatDecimal(discount)}
                    {data.discountField === 'discountRate' && '%'}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {data.parities.map((parity, row) => (
                <tr key={row}>
                  <th scope="row">{formatDecimal(parity)}</th>
                  {data.settlements[row]?.map((cell, column) => {
                    const isTyped = row === REACH && column === REACH;
                    const caveat = data.caveats[row]?.[column];
                    const classes = [
                      cell?.startsWith('-') && 'pays',
                      (row === REACH || column === REACH) && 'typed',
                    ];
                    return (
                      <td
                        key={column}
                        ref={isTyped ? centre : undefined}
                        aria-current={isTyped}
                        className={classes.filter(Boolean).join(' ')}
                      >
                        {caveat && <CaveatMark text={caveat} />}
                        {cell === null ? '—' : <Num value={cell} isInTable />}
                      </td>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          </Grid>
        </Box>
      )}
    </>
  );
}
