// The three tables that have a row for each contract: its position, its rates and risk, and its income.
import { type ReactNode, useMemo } from 'react';
import { hasIncome, incomeTable, positionsTable, remarksOn } from '../../core/portfolio/tables.ts';
import { FORWARDS, groupsOf, incomeTotal, omissionIn, TOTALS } from '../../core/portfolio/totals.ts';
import { Placeholder } from '../components/Layout.tsx';
import { contractRoute, navigate } from '../navigation.ts';
import { GroupedTable, toggled } from './GroupedTable.tsx';
import {
  actionsOf,
  incomeColumns,
  positionColumns,
  RATE_COLUMNS,
  WARNING_COLUMNS,
} from './position-columns.tsx';
import type { Position } from './use-portfolio.ts';
import { setView, useView } from './view-state.ts';

/** What is worth knowing about the position itself. Its other figures have marks of their own. */
const warningsOn = (row: Position): string[] => remarksOn(row, []);

const onAmounts = (rows: Position[]): string => omissionIn(TOTALS.amount(rows));
const onIncome = (rows: Position[]): string => omissionIn(incomeTotal(rows, 'earned'));

const LABELS = { positions: 'Contratos', rates: 'Taxas e risco', income: 'Rendimento' };

export function PositionsView({
  view,
  positions,
  period,
}: {
  view: keyof typeof LABELS;
  positions: Position[];
  period: string;
}): ReactNode {
  const { grouping, closed, showsWarnings: asksWarnings } = useView();
  const showsWarnings = asksWarnings && view === 'positions';
  const rows = useMemo(() => {
    if (showsWarnings) return positions.filter((row) => remarksOn(row).length > 0);
    if (view === 'income') return positions.filter(hasIncome);
    return view === 'rates'
      ? positions.filter(({ forward, status }) => !forward && ['held', 'refused'].includes(status))
      : positions;
  }, [positions, view, showsWarnings]);
  const columns = useMemo(() => {
    if (view === 'positions') return showsWarnings ? WARNING_COLUMNS : positionColumns(period);
    return view === 'rates' ? RATE_COLUMNS : incomeColumns(rows);
  }, [view, showsWarnings, period, rows]);
  const groups = useMemo(() => {
    // The totals of the plain list are above it already, so it needs no heading.
    const isPlain = view === 'positions' && grouping === '';
    return groupsOf(rows, grouping || undefined).map((group) =>
      isPlain && group.name !== FORWARDS ? { ...group, name: '' } : group,
    );
  }, [rows, view, grouping]);

  if (rows.length === 0)
    return <Placeholder title={showsWarnings ? 'Nenhum aviso' : 'Nenhum título em carteira nessa data'} />;
  const isIncome = view === 'income';
  return (
    <GroupedTable
      key={view}
      label={LABELS[view]}
      columns={columns}
      groups={groups}
      remarkOf={isIncome ? onIncome : onAmounts}
      closed={closed}
      onToggle={(name) => setView({ closed: toggled(closed, name) })}
      onOpen={({ id }) => navigate(contractRoute(id))}
      caveatOf={(row) => (isIncome ? row.income?.caveat : row.caveat && warningsOn(row).join(' '))}
      noteOf={(row) => (isIncome ? (row.income?.problem ?? row.refusal?.message) : warningsOn(row).join(' '))}
      actionsOf={view === 'positions' ? actionsOf : undefined}
      asTable={() => (isIncome ? incomeTable : positionsTable)(groups.flatMap((group) => group.rows))}
    />
  );
}
