import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { addDays, type IsoDate } from '../../core/calendar/dates.ts';
import type { OfferedLeg } from '../../core/engine/desk.ts';
import type { TermoTerms } from '../../core/engine/request.ts';
import { formatDate } from '../../core/locale/format.ts';
import { currencySeries } from '../../core/market/series.ts';
import { useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { FailureAlert } from '../components/Layout.tsx';
import { CurveChart, plotNote } from '../market/CurveChart.tsx';
import { PasteCurveButton } from '../market/PasteCurveButton.tsx';

const PLOTTED_PAST_MATURITY = 180;

function sourceColumn(header: string, name: keyof OfferedLeg['market']): Column<OfferedLeg> {
  const text = ({ market }: OfferedLeg): string => market[name]?.source ?? 'falta a curva';
  return {
    header,
    text,
    cell: (leg) => <Box sx={{ whiteSpace: 'normal', fontSize: 11.5, lineHeight: 1.2 }}>{text(leg)}</Box>,
  };
}

const COLUMNS: Column<OfferedLeg>[] = [
  dateColumn('Vencimento', ({ due }) => due),
  { ...numberColumn('Na curva', ({ market }) => market.parity?.value), width: 100 },
  sourceColumn('Fonte do preço', 'parity'),
  { ...numberColumn('Pré (% a.a.)', ({ market }) => market.discountRate?.value), width: 90 },
  sourceColumn('Fonte da taxa', 'discountRate'),
];

/** The ids of the curves that price a contract. */
function curvesOf({ instrument }: TermoTerms): string[] {
  const currencies =
    'currency' in instrument ? [instrument.currency] : [instrument.baseCurrency, instrument.quoteCurrency];
  return [
    ...('underlying' in instrument ? [instrument.underlying] : []),
    ...currencies.map((currency) => currencySeries(currency).id),
    'pre',
    ...(currencies.includes('USD') ? ['coupon'] : []),
  ];
}

/** The curves' rates for each open leg with their sources, and the curves themselves. */
export default function CurvesTab({
  terms,
  date,
  legs,
  onUnderlying,
}: {
  terms: TermoTerms;
  date: IsoDate;
  legs: OfferedLeg[];
  onUnderlying?: (series: string) => void;
}): ReactNode {
  const { data, error } = useQuery('curve.plot', { date });
  const { instrument } = terms;
  const curves = curvesOf(terms).flatMap((id) => data?.curves.find((curve) => curve.id === id) ?? []);
  return (
    <>
      <Box sx={{ flex: 'none' }}>
        <DataTable label="Taxas da curva" columns={COLUMNS} rows={legs} rowHeight={36} maxHeight={250} />
      </Box>
      <FailureAlert failure={error} />
      {'underlying' in instrument && (
        <Box sx={{ px: 2, pt: 1 }}>
          <PasteCurveButton series={instrument.underlying} date={date} onNamed={onUnderlying} />
        </Box>
      )}
      <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))' }}>
        {curves.map((curve) => (
          <Box key={curve.id} sx={{ pt: 1.5 }}>
            <Typography variant="h2" sx={{ px: 2 }}>
              {curve.name} ({curve.unit})
            </Typography>
            <Typography
              variant="caption"
              component="p"
              color={curve.date === date ? 'textSecondary' : 'warning'}
              sx={{ px: 2 }}
            >
              De {formatDate(curve.date)}. {plotNote(curve)}
            </Typography>
            <CurveChart
              curve={curve}
              until={addDays(instrument.maturityDate, PLOTTED_PAST_MATURITY)}
              marked={instrument.maturityDate}
            />
          </Box>
        ))}
      </Box>
    </>
  );
}
