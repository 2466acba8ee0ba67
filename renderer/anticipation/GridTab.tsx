import { Box, Button, Stack, styled } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { TermoRequest } from '../../core/engine/request.ts';
import type { Sensitivity } from '../../core/engine/simulation.ts';
import { formatDecimal, formatForSpreadsheet } from '../../core/locale/format.ts';
import type { Table } from '../../electron/backend/export/table.ts';
import { useQuery } from '../api.ts';
import { CaveatMark } from '../components/Caveat.tsx';
import { type Column, tableAsText, tableOf } from '../components/columns.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { FailureAlert } from '../components/Layout.tsx';
import { copy } from '../components/Notices.tsx';
import { Num } from '../components/Num.tsx';
import { Unfinished } from '../components/Unfinished.tsx';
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
  // A cell that is scrolled into view must clear the sticky headers.
  '& td': { scrollMargin: '26px 0 0 100px' },
  '& thead th': { top: 0 },
  '& tr > th:first-of-type': { left: 0 },
  '& thead th:first-of-type': { zIndex: 1 },
  '& .pays': { color: color('error-main') },
  '& .typed': { background: 'rgba(var(--mui-palette-primary-mainChannel) / 0.08)' },
  '& [aria-current=true]': { fontWeight: 700, boxShadow: `inset 0 0 0 1.5px ${color('primary-main')}` },
});

function asTable({ parities, discounts, settlements, caveats }: Sensitivity): Table {
  const column = (header: string, valueAt: (row: number) => string | null | undefined): Column<number> => ({
    header,
    isNumeric: true,
    text: (row) => formatForSpreadsheet(valueAt(row) ?? ''),
  });
  return tableOf(
    [
      column('Paridade', (row) => parities[row]),
      ...discounts.map((discount, at) =>
        column(formatForSpreadsheet(discount), (row) => settlements[row]?.[at]),
      ),
    ],
    [...parities.keys()],
    (row) => [...new Set(caveats[row])].filter(Boolean).join(' '),
  );
}

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The arrows go from number to number, starting at the typed one. Enter then copies it. */
function moveFocus(event: KeyboardEvent, centre: HTMLTableCellElement | null): void {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  const from = (event.target as Element).closest('td');
  const row = from?.closest('table')?.rows[(from.closest('tr')?.rowIndex ?? NaN) + move[0]];
  const to = from ? row?.cells[from.cellIndex + move[1]] : centre;
  to?.querySelector('button')?.focus({ preventScroll: true });
  to?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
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
          <Unfinished when={isStale}>
            <Button disabled={isStale} onClick={() => copy(tableAsText(asTable(data)), 'Grade copiada.')}>
              Copiar a grade
            </Button>
            <TableExport name="Grade da antecipação" table={() => asTable(data)} />
          </Unfinished>
        )}
      </Stack>
      <FailureAlert failure={error} />
      {data && (
        <Box
          role="region"
          aria-label="Liquidação por paridade e desconto"
          tabIndex={0}
          onKeyDown={(event) => moveFocus(event, centre.current)}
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
