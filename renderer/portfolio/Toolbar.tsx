import { Stack, Tab, Tabs, ToggleButton } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatCount, formatDate } from '../../core/locale/format.ts';
import { incomeTable, positionsTable, remarksOn, totalsTable } from '../../core/portfolio/tables.ts';
import { type Grouping, GROUPINGS } from '../../core/portfolio/totals.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { HAIRLINE } from '../theme.ts';
import { Choice } from './Choice.tsx';
import type { Position } from './use-portfolio.ts';
import { PERIODS, setView, useView, VIEWS } from './view-state.ts';

const GROUPING_NAMES = {
  '': 'Sem agrupar',
  ...Object.fromEntries(
    Object.entries(GROUPINGS).map(([grouping, { name }]) => [grouping, `Por ${name.toLowerCase()}`]),
  ),
} as Record<Grouping | '', string>;

const TABLES = { positions: positionsTable, rates: positionsTable, income: incomeTable, totals: totalsTable };

const setSince = (since: IsoDate): void => setView({ since });

/** The choice of table, and what applies to the one chosen. `from` is the first day of the income's period. */
export function Toolbar({
  positions,
  date,
  from,
}: {
  positions: Position[];
  date: IsoDate;
  from: IsoDate;
}): ReactNode {
  const { view, grouping, period, showsWarnings } = useView();
  const warned = useMemo(() => positions.filter((row) => remarksOn(row).length > 0).length, [positions]);
  return (
    <Stack
      direction="row"
      sx={{ flex: 'none', alignItems: 'center', gap: 1, height: 42, pr: 1, borderBottom: HAIRLINE }}
    >
      <Tabs
        value={view}
        variant="scrollable"
        scrollButtons={false}
        onChange={(_event, chosen: typeof view) => setView({ view: chosen })}
        sx={{ flex: 1, px: 0.25, alignSelf: 'end' }}
      >
        {Object.entries(VIEWS).map(([value, label]) => (
          <Tab key={value} value={value} label={label} />
        ))}
      </Tabs>
      {view === 'positions' && (warned > 0 || showsWarnings) && (
        <ToggleButton
          value="warnings"
          size="small"
          color="warning"
          selected={showsWarnings}
          onChange={() => setView({ showsWarnings: !showsWarnings })}
          sx={{ py: 0.5, color: 'warning.main', whiteSpace: 'nowrap' }}
        >
          {formatCount(warned, 'linha com aviso', 'linhas com aviso')}
        </ToggleButton>
      )}
      {view === 'income' && period === 'since' && (
        <DateStepper label="Primeiro dia" date={from} onChange={setSince} />
      )}
      {view === 'income' && (
        <Choice
          label="Período"
          value={period}
          options={PERIODS}
          onChange={(chosen) => setView({ period: chosen })}
        />
      )}
      {view !== 'cash' && view !== 'totals' && (
        <Choice
          label="Agrupar"
          value={grouping}
          options={GROUPING_NAMES}
          onChange={(chosen) => setView({ grouping: chosen, closed: [] })}
        />
      )}
      {view !== 'cash' && (
        <TableExport name={`${VIEWS[view]} ${formatDate(date)}`} table={() => TABLES[view](positions)} />
      )}
    </Stack>
  );
}
