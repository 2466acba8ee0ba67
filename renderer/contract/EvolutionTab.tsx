import { LinearProgress, Stack, Typography } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { EvolutionDay } from '../../core/engine/evolution.ts';
import type { Request } from '../../core/engine/request.ts';
import { formatDate } from '../../core/locale/format.ts';
import { describeValue, headlineOf } from '../../core/products/labels.ts';
import { useQuery } from '../api.ts';
import { dateColumn, tableOf, valueColumns } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { FailureAlert } from '../components/Layout.tsx';
import { TimeChart } from '../components/TimeChart.tsx';
import { Refreshing } from '../components/Unfinished.tsx';

const DELAY_MS = 150;

export default function EvolutionTab({
  name,
  request,
  onDate,
}: {
  name: string;
  request: Request;
  onDate: (date: IsoDate) => void;
}): ReactNode {
  // The days do not depend on the date chosen, so moving it asks for nothing new. ANBIMA's convention does.
  const { data, error, isStale } = useQuery(
    'calculation.evolve',
    {
      request: {
        ...request,
        date: request.rulebook === 'anbima' ? request.date : request.instrument.maturityDate,
      },
    },
    DELAY_MS,
  );
  const days = useMemo(() => data?.days ?? [], [data]);
  const columns = useMemo(
    () => [
      dateColumn<EvolutionDay>('Data', ({ date }) => date),
      ...valueColumns(days, ({ values }) => values),
    ],
    [days],
  );
  if (error) return <FailureAlert failure={error} />;
  if (!data) return <LinearProgress aria-label="Calculando a evolução" sx={{ m: 2 }} />;

  const headline = headlineOf(days[0]?.values ?? {}) ?? '';
  // The zero of a paper just redeemed would flatten the rest of the line.
  const drawn = Number(days.at(-1)?.values[headline]) === 0 ? days.slice(0, -1) : days;
  const points = drawn.flatMap(({ date, values, assumed }) =>
    values[headline] ? [{ date, value: values[headline], assumed }] : [],
  );
  const selected = days.findIndex(({ date }) => date === request.date);
  const caveatOf = ({ assumed }: EvolutionDay): string | undefined => (assumed ? data.caveat : undefined);
  const last = days.at(-1)?.date;
  return (
    <Refreshing isStale={isStale}>
      {points.length > 1 && (
        <TimeChart
          label={describeValue(headline).label}
          points={points}
          marked={selected >= 0 ? request.date : undefined}
        />
      )}
      <Stack direction="row" sx={{ alignItems: 'center', pr: 1 }}>
        <Typography variant="caption" color="textSecondary" sx={{ flex: 1, px: 2, py: 1 }}>
          {data.stoppedBy && last && `A evolução para em ${formatDate(last)}. `}
          {data.stoppedBy?.message}
        </Typography>
        <TableExport name={`Evolução de ${name}`} table={() => tableOf(columns, days, caveatOf)} />
      </Stack>
      <DataTable
        label="Evolução diária"
        columns={columns}
        rows={days}
        caveatOf={caveatOf}
        selected={selected}
        onSelect={({ date }) => onDate(date)}
      />
    </Refreshing>
  );
}
