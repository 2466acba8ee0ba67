import { Box, Stack, TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { LAST_DATE } from '../../core/calendar/dates.ts';
import { formatDate } from '../../core/locale/format.ts';
import { describeSeries, DI_CURVE } from '../../core/market/series.ts';
import { useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { FailureAlert, Placeholder, Stat, Stats } from '../components/Layout.tsx';
import { TimeChart } from '../components/TimeChart.tsx';
import { ImportButton } from './ImportButton.tsx';

export function CurvePanel(): ReactNode {
  const [date, setDate] = useState(LAST_DATE);
  const { data, error } = useQuery('curve.read', { date });
  const { name, unit } = describeSeries(DI_CURVE);
  const curve = data?.curve;
  const columns: Column<{ date: string; rate: string }>[] = [
    dateColumn('Vencimento', (vertex) => vertex.date),
    { ...numberColumn('Taxa de ajuste', ({ rate }) => rate), width: 150 },
    { header: 'Origem', text: () => curve?.origin ?? '' },
  ];
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, pr: 2 }}>
        <Stats>
          <Stat label={unit} isHeadline>
            {name}
          </Stat>
        </Stats>
        <Box sx={{ flex: 1 }} />
        {curve && (
          <TextField
            select
            label="Dia"
            value={curve.date}
            onChange={({ target }) => setDate(target.value)}
            slotProps={{ select: { native: true } }}
          >
            {data.dates.toReversed().map((day) => (
              <option key={day} value={day}>
                {formatDate(day)}
              </option>
            ))}
          </TextField>
        )}
        <ImportButton series={DI_CURVE} />
      </Stack>
      <FailureAlert failure={error} />
      {data && !curve && (
        <Placeholder title="Nenhuma curva ainda">
          Importe o boletim SPRD ou o TaxaSwap da B3, ou cole uma tabela de vencimentos e taxas.
        </Placeholder>
      )}
      {curve && (
        <>
          <TimeChart
            label={name}
            points={curve.vertices.map((vertex) => ({ date: vertex.date, value: vertex.rate }))}
          />
          <DataTable label="Vencimentos" columns={columns} rows={curve.vertices} />
        </>
      )}
    </>
  );
}
