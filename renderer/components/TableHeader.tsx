// The header of a `DataTable`: its sorting, and the buttons that copy it and download it.
import CopyIcon from '@mui/icons-material/ContentCopyOutlined';
import DownloadIcon from '@mui/icons-material/FileDownloadOutlined';
import { IconButton, TableSortLabel } from '@mui/material';
import type { ReactNode } from 'react';
import type { Table } from '../../electron/backend/export/table.ts';
import { call } from '../api.ts';
import { type Column, tableAsText } from './columns.tsx';
import { download } from './files.ts';
import { copy } from './Notices.tsx';
import { useIsUnfinished } from './Unfinished.tsx';

export interface Order {
  header: string;
  direction: 'asc' | 'desc';
}

/** A heading stays where it is, and the rows under it are sorted among themselves. */
export function sorted<Row>(
  rows: readonly Row[],
  columns: Column<Row>[],
  order: Order | undefined,
  isHeading?: (row: Row) => boolean,
): readonly Row[] {
  const column = columns.find(({ header }) => header === order?.header);
  if (!column) return rows;
  const collator = new Intl.Collator('pt-BR', { numeric: true });
  const sign = order?.direction === 'asc' ? 1 : -1;
  const compare = (a: string | number, b: string | number): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
  let headings = 0;
  return rows
    .map((row) =>
      isHeading?.(row)
        ? { row, section: 2 * ++headings - 1, key: '' }
        : { row, section: 2 * headings, key: column.sortKey?.(row) ?? '' },
    )
    .sort((a, b) => a.section - b.section || sign * compare(a.key, b.key))
    .map(({ row }) => row);
}

export function HeaderCell<Row>({
  column,
  order,
  onOrder,
}: {
  column: Column<Row>;
  order: Order | undefined;
  onOrder: (order: Order) => void;
}): ReactNode {
  const { header, isNumeric, width } = column;
  const direction = order?.header === header ? order.direction : undefined;
  return (
    <th scope="col" className={isNumeric ? 'numeric' : undefined} style={{ width }}>
      {column.sortKey ? (
        <TableSortLabel
          active={direction !== undefined}
          direction={direction}
          onClick={() => onOrder({ header, direction: direction === 'asc' ? 'desc' : 'asc' })}
          sx={{ flexDirection: isNumeric ? 'row-reverse' : 'row', '& svg': { fontSize: 13 } }}
        >
          {header}
        </TableSortLabel>
      ) : (
        header
      )}
    </th>
  );
}

export function TableTools({
  label,
  width,
  table,
}: {
  label: string;
  width: number;
  table: () => Table;
}): ReactNode {
  const isUnfinished = useIsUnfinished();
  return (
    <th className="tools" style={{ width }}>
      <IconButton
        aria-label={`Copiar a tabela: ${label}`}
        title="Copiar a tabela"
        disabled={isUnfinished}
        onClick={() => copy(tableAsText(table()), 'Tabela copiada.')}
      >
        <CopyIcon sx={{ fontSize: 14 }} />
      </IconButton>
      <IconButton
        aria-label={`Baixar a tabela: ${label}`}
        title="Baixar a tabela para o Excel"
        disabled={isUnfinished}
        onClick={() => void download(label, 'xlsx', call('export.table', { format: 'xlsx', ...table() }))}
      >
        <DownloadIcon sx={{ fontSize: 14 }} />
      </IconButton>
    </th>
  );
}
