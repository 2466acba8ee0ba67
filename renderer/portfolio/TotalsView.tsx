import { type ReactNode, useMemo } from 'react';
import {
  remarksOnTotals,
  SUMMED,
  type TotalRow,
  totalRows,
  totalsTable,
} from '../../core/portfolio/tables.ts';
import {
  GROUPINGS,
  groupsOf,
  omissionIn,
  positionsIn,
  type Total,
  TOTALS,
} from '../../core/portfolio/totals.ts';
import { type Column, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { figureColumn, ROW_HEIGHT, totalField } from './GroupedTable.tsx';
import type { Position } from './use-portfolio.ts';
import { setView } from './view-state.ts';

type Line = TotalRow & { totals: (Total | undefined)[] };

const HEADERS: Record<string, string> = { Posição: 'Na curva (R$)', 'Duration (anos)': 'Duration (anos)' };

const COLUMNS: Column<Line>[] = [
  { header: 'Por', width: 104, text: ({ by }) => (by ? GROUPINGS[by].name : 'Total') },
  {
    header: 'Grupo',
    wraps: true,
    text({ name, rows }) {
      const remark = omissionIn(TOTALS.amount(rows));
      return remark ? `${name} (${remark})` : name;
    },
  },
  numberColumn('Posições', ({ rows }) => String(positionsIn(rows))),
  numberColumn('% da curva', ({ share }) => share),
  ...SUMMED.map(({ header }, position) => ({
    ...figureColumn(totalField<Line>(HEADERS[header] ?? `${header} (R$)`, ({ totals }) => totals[position])),
    sortKey: undefined,
  })),
];

/** The totals by issuer, indexer and year of maturity. Each opens into its rows. */
export function TotalsView({ positions }: { positions: Position[] }): ReactNode {
  const lines = useMemo(
    () =>
      totalRows(positions).map((group) => ({
        ...group,
        totals: SUMMED.map((field) => field.totalOf?.(group.rows)),
      })),
    [positions],
  );
  function open({ by, name }: Line): void {
    const others = by ? groupsOf(positions, by).filter((group) => group.name !== name) : [];
    setView({
      view: 'positions',
      grouping: by ?? '',
      closed: others.map((group) => group.name),
      showsWarnings: false,
    });
  }
  return (
    <DataTable
      label="Totais"
      columns={COLUMNS}
      rows={lines}
      rowHeight={ROW_HEIGHT}
      noteOf={({ rows }) => remarksOnTotals(SUMMED, rows)}
      onOpen={open}
      asTable={() => totalsTable(positions)}
    />
  );
}
