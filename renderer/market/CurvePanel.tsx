import { Box, Stack, Tab, Tabs, TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { addDays, LAST_DATE } from '../../core/calendar/dates.ts';
import { formatDate } from '../../core/locale/format.ts';
import { DI_CURVE } from '../../core/market/series.ts';
import { useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { FailureAlert, Placeholder, Stat, Stats } from '../components/Layout.tsx';
import { HAIRLINE } from '../theme.ts';
import { useValuationDate } from '../valuation-date.ts';
import { CurveChart, plotNote } from './CurveChart.tsx';
import { ImportButton } from './ImportButton.tsx';
import { PasteCurveButton } from './PasteCurveButton.tsx';

/** B3's curves go on for over thirty years, but no forward trades beyond about ten. */
const PLOTTED_DAYS = 3653;

/** The DI curve, and the others that price a forward. */
export function CurvePanel(): ReactNode {
  const [date, setDate] = useState(LAST_DATE);
  const [id, setId] = useState('pre');
  const valuationDate = useValuationDate();
  const { data, error } = useQuery('curve.plot', { date });
  const curve = data?.curves.find((one) => one.id === id) ?? data?.curves[0];
  const isDi = (curve?.id ?? 'pre') === 'pre';
  const columns: Column<{ date: string; value: string }>[] = [
    dateColumn('Vencimento', (point) => point.date),
    { ...numberColumn(`Valor (${curve?.unit ?? ''})`, ({ value }) => value), width: 150 },
    { header: 'Origem', text: () => curve?.origin ?? '' },
  ];
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, pr: 2 }}>
        <Stats>
          <Stat label={curve ? `${curve.unit}, em ${formatDate(curve.date)}` : '% a.a.'} isHeadline>
            {curve?.name ?? 'Curva do DI futuro'}
          </Stat>
        </Stats>
        <Box sx={{ flex: 1 }} />
        {data && curve && (
          <TextField
            select
            label="Dia"
            value={data.dates.findLast((day) => day <= date)}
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
        <PasteCurveButton date={valuationDate} />
        <ImportButton series={isDi ? DI_CURVE : undefined} />
      </Stack>
      <FailureAlert failure={error} />
      {data && !curve && (
        <Placeholder title="Nenhuma curva ainda">
          Importe o boletim SPRD ou o TaxaSwap da B3, ou cole uma tabela de vencimentos e taxas.
        </Placeholder>
      )}
      {data && curve && (
        <>
          <Tabs
            variant="scrollable"
            value={curve.id}
            onChange={(_event, chosen: string) => setId(chosen)}
            sx={{ flex: 'none', px: 0.25, borderBottom: HAIRLINE }}
          >
            {data.curves.map((one) => (
              <Tab key={one.id} value={one.id} label={one.name} />
            ))}
          </Tabs>
          <CurveChart curve={curve} until={isDi ? LAST_DATE : addDays(curve.date, PLOTTED_DAYS)} />
          <Typography variant="caption" color="textSecondary" sx={{ px: 2 }}>
            {plotNote(curve)}
          </Typography>
          <DataTable label="Vencimentos" columns={columns} rows={curve.points} />
        </>
      )}
    </>
  );
}
