// The cash to come, day by day.
import { Box, Stack } from '@mui/material';
import { type ReactNode, useMemo, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatDate } from '../../core/locale/format.ts';
import type { CashRow } from '../../core/portfolio/rows.ts';
import { CASH_FIGURES, cashTable, daysTable, remarkOnCash } from '../../core/portfolio/tables.ts';
import { cashGroups, cashTotal } from '../../core/portfolio/totals.ts';
import { TableExport } from '../components/ExportMenu.tsx';
import { Placeholder } from '../components/Layout.tsx';
import { Unfinished } from '../components/Unfinished.tsx';
import { useLingering } from '../components/use-lingering.ts';
import { Form } from '../forms/Form.tsx';
import { optionsOf, type Section } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { contractRoute, navigate } from '../navigation.ts';
import { CashChart } from './CashChart.tsx';
import { figureColumn, GroupedTable, type Summed, toggled } from './GroupedTable.tsx';
import { LoadingState } from './LoadingState.tsx';
import { CONTRACT } from './position-columns.tsx';
import { TotalFigure } from './Summary.tsx';
import { type Position, useCash } from './use-portfolio.ts';

const SECTIONS: Section[] = [
  {
    title: '',
    fields: [
      {
        kind: 'choice',
        path: 'days',
        label: 'Prazo',
        options: [
          { value: 365, label: '12 meses' },
          { value: 30, label: '30 dias' },
          { value: 90, label: '90 dias' },
          { value: '', label: 'Até o fim' },
        ],
      },
      {
        kind: 'choice',
        path: 'shows',
        label: 'Mostrar',
        options: optionsOf({ payments: 'Cada pagamento', days: 'Só os dias' }),
      },
      {
        kind: 'decimal',
        path: 'assume.di',
        label: 'DI futuro',
        unit: '% a.a.',
        placeholder: 'O último',
        isOptional: true,
      },
      {
        kind: 'decimal',
        path: 'assume.ipca',
        label: 'IPCA futuro',
        unit: '% a.m.',
        placeholder: 'Zero',
        isOptional: true,
      },
    ],
  },
];

function stateOf({ caveat, problem }: CashRow): string {
  return problem ?? (caveat ? 'Projetado' : '');
}

const COLUMNS: Summed<CashRow>[] = [
  CONTRACT,
  { header: 'Evento', width: 170, text: ({ label }) => label },
  ...CASH_FIGURES.slice(0, 3).map((field) => ({
    ...figureColumn({ ...field, header: `${field.header} (R$)` }),
    width: 132,
    sortKey: undefined,
  })),
  { header: 'Situação', width: 250, wraps: true, text: stateOf },
];

export default function CashView({ date, positions }: { date: IsoDate; positions: Position[] }): ReactNode {
  const form = useForm(SECTIONS, undefined, 'cash');
  const { days, assume, shows } = form.value as {
    days?: number;
    assume?: Record<string, string>;
    shows: string;
  };
  const cash = useCash({ date, days, assume });
  const isDimmed = useLingering(cash.isStale);
  const rows = useMemo(() => {
    const ids = new Set(positions.map(({ id }) => id));
    return cash.rows?.filter(({ id }) => ids.has(id));
  }, [cash.rows, positions]);
  const groups = useMemo(() => cashGroups(rows ?? []), [rows]);
  const [flipped, setFlipped] = useState<string[]>([]);
  const onlyDays = shows === 'days';
  const closed = useMemo(
    () => groups.map(({ name }) => name).filter((name) => flipped.includes(name) !== onlyDays),
    [groups, flipped, onlyDays],
  );
  const table = (): ReturnType<typeof cashTable> => (onlyDays ? daysTable : cashTable)(rows ?? []);
  return (
    <Unfinished when={cash.isStale || !rows}>
      <Stack direction="row" sx={{ flex: 'none', gap: 2, px: 2, pt: 2, minHeight: 190 }}>
        <Stack sx={{ width: 320, flex: 'none', gap: 1.5 }}>
          <Form {...form} />
          <Stack direction="row" sx={{ justifyContent: 'space-between' }}>
            {rows && <TotalFigure label="A receber" total={cashTotal(rows)} doubt="com projeção" />}
            <TableExport name={`Fluxo de caixa ${formatDate(date)}`} table={table} />
          </Stack>
        </Stack>
        {rows && rows.length > 0 && <CashChart from={date} rows={rows} />}
      </Stack>
      <LoadingState {...cash} />
      {rows?.length === 0 && <Placeholder title="Nenhum pagamento nesse prazo" />}
      {groups.length > 0 && (
        <Box sx={{ display: 'flex', flex: 1, minHeight: 0, opacity: isDimmed ? 0.4 : 1 }}>
          <GroupedTable
            label="Fluxo de caixa"
            columns={COLUMNS}
            groups={groups}
            remarkOf={remarkOnCash}
            closed={closed}
            onToggle={(name) => setFlipped(toggled(flipped, name))}
            onOpen={({ id }) => navigate(contractRoute(id))}
            caveatOf={({ caveat }) => caveat}
            asTable={table}
          />
        </Box>
      )}
    </Unfinished>
  );
}
