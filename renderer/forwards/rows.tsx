// What the forward book's tables share: the columns that name a contract, and a bar above a table.
import { Box, Link, Stack, TextField, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { OutputOf } from '../api.ts';
import { type Column, numberColumn } from '../components/columns.tsx';
import { contractRoute } from '../navigation.ts';

export type Book = OutputOf<'forwards.mark'>;
type Contract = Book['contracts'][number];

export type WithContract<Row> = Row & { contract: Contract };

export function withContracts<Row extends { id: number }>(
  { contracts }: Book,
  rows: Row[],
): WithContract<Row>[] {
  const byId = new Map(contracts.map((contract) => [contract.id, contract]));
  return rows.flatMap((row) => {
    const contract = byId.get(row.id);
    return contract ? [{ ...row, contract }] : [];
  });
}

export function textColumn<Row>(header: string, text: (row: Row) => string, width?: number): Column<Row> {
  return { header, width, text, sortKey: text, cell: (row) => <span title={text(row)}>{text(row)}</span> };
}

/** A column of numbers that sorts by them. */
export function amountColumn<Row>(
  header: string,
  valueOf: (row: Row) => string | undefined,
  width = 116,
): Column<Row> {
  return { ...numberColumn(header, valueOf), width, sortKey: (row) => Number(valueOf(row) ?? 0) };
}

/** A name is the user's own, of any length, so it goes on to another line. */
export function nameColumn<Row>(header: string, text: (row: Row) => string): Column<Row> {
  return { ...textColumn(header, text), wraps: true };
}

const titleOf = ({ contract: { code, name } }: { contract: Contract }): string => code || name;

export const CONTRACT_COLUMNS: Column<{ contract: Contract }>[] = [
  {
    ...nameColumn('Contrato', titleOf),
    cell: (row) => (
      <Link href={`#${contractRoute(row.contract.id)}`} title={row.contract.name} tabIndex={-1}>
        {titleOf(row)}
      </Link>
    ),
  },
  nameColumn('Contraparte', ({ contract }) => contract.counterparty),
];

/** The unit of a contract's amounts: its base currency, or its commodity. */
export const unitOf = ({ contract: { terms } }: { contract: Contract }): string =>
  'underlying' in terms.instrument ? terms.instrument.underlying : terms.instrument.baseCurrency;

export function Toolbar({
  note,
  children,
  actions,
}: {
  note: string;
  children?: ReactNode;
  actions?: ReactNode;
}): ReactNode {
  return (
    <Stack
      direction="row"
      sx={{
        flex: 'none',
        alignItems: 'center',
        gap: 1.5,
        px: 2,
        pt: children ? 1.75 : 0.5,
        pb: children ? 1 : 0.5,
      }}
    >
      {children}
      <Typography variant="caption" color="textSecondary">
        {note}
      </Typography>
      <Box sx={{ flex: 1 }} />
      {actions}
    </Stack>
  );
}

interface ChooserProps<Value> {
  label: string;
  value: Value;
  options: [value: Value, label: string][];
  onChange: (value: Value) => void;
}

export function Chooser<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: ChooserProps<Value>): ReactNode {
  return (
    <TextField
      select
      label={label}
      value={value}
      onChange={({ target }) => onChange(options.find(([one]) => String(one) === target.value)?.[0] ?? value)}
      slotProps={{ select: { native: true } }}
      sx={{ flex: 'none', minWidth: 110 }}
    >
      {options.map(([one, name]) => (
        <option key={one} value={one}>
          {name}
        </option>
      ))}
    </TextField>
  );
}
