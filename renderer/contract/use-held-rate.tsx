import { Box } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { PricedLot } from '../../core/portfolio/rows.ts';
import { useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';

const COLUMNS: Column<PricedLot>[] = [
  dateColumn('Compra de', ({ date }) => date),
  numberColumn('Títulos', ({ quantity }) => String(quantity)),
  numberColumn('Taxa (%)', ({ rate }) => rate),
  numberColumn('PU a essa taxa', ({ pu }) => pu),
  numberColumn('Valor (R$)', ({ amount }) => amount),
];

/**
 * The rate that the portfolio values a saved paper at, for its price to open on. A paper that was bought more than once
 * has a rate for each purchase, and `lots` is the table in which the user picks one. `quantity` is then that purchase's.
 */
export function useHeldRate(
  id: number | undefined,
  date: IsoDate,
): { rate?: string; quantity?: number; lots?: ReactNode } {
  const [position] =
    useQuery('portfolio.rows', id === undefined ? undefined : { date, ids: [id, id] }).data ?? [];
  const [picked, setPicked] = useState(0);
  const { curveRate, atMarket, atPurchase } = position ?? {};
  const rows = atPurchase?.lots ?? [];
  if (rows.length < 2) return { rate: curveRate ?? atMarket?.rate ?? atPurchase?.rate };
  const selected = Math.min(picked, rows.length - 1);
  return {
    rate: rows[selected]?.rate,
    quantity: rows[selected]?.quantity,
    lots: (
      <Box sx={{ flex: 'none' }}>
        <DataTable
          label="Compras em carteira"
          columns={COLUMNS}
          rows={rows}
          maxHeight={144}
          selected={selected}
          onSelect={(_lot, row) => setPicked(row)}
        />
      </Box>
    ),
  };
}
