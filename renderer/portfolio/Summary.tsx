import { Box, Stack, Typography } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatDate, formatDecimal, formatMoney } from '../../core/locale/format.ts';
import { incomeTotal, remarkOn, type Total, TOTALS } from '../../core/portfolio/totals.ts';
import { Num } from '../components/Num.tsx';
import type { Position } from './use-portfolio.ts';

interface FigureProps {
  label: string;
  total: Total;
  format?: (value: string) => string;
  /** What the remark calls the rows that have a caveat. */
  doubt?: string;
  /** What stands in place of a total that no row has a part in. */
  absent?: string;
  /** It follows the label. */
  aside?: string;
}

/** A total, with what it leaves out written under it. */
export function TotalFigure({
  label,
  total,
  format = formatMoney,
  doubt,
  absent,
  aside,
}: FigureProps): ReactNode {
  const { value } = total;
  return (
    <Box role="group" aria-label={label} sx={{ whiteSpace: 'nowrap' }}>
      <Typography variant="caption" component="div" color="textSecondary">
        {aside ? `${label}, ${aside}` : label}
      </Typography>
      <Box sx={{ fontSize: 16, lineHeight: '21px', fontWeight: 600 }}>
        {value === undefined ? (
          '—'
        ) : (
          <Num value={value} isInTable>
            {format(value)}
          </Num>
        )}
      </Box>
      <Typography
        variant="caption"
        component="div"
        color={value === undefined && absent ? 'textSecondary' : 'warning'}
        sx={{ minHeight: 16 }}
      >
        {(value === undefined && absent) || remarkOn(total, doubt)}
      </Typography>
    </Box>
  );
}

const inYears = (value: string): string => `${formatDecimal(value)} ${Number(value) < 2 ? 'ano' : 'anos'}`;

/** The totals of the bonds. Forwards, if there are any, have a total apart. */
export function Summary({
  positions,
  period,
  opening,
  isPartial,
}: {
  positions: Position[];
  period: string;
  /** The day on whose closing value the income opens. */
  opening?: IsoDate;
  isPartial?: boolean;
}): ReactNode {
  const figures = useMemo((): FigureProps[] => {
    const forwards = TOTALS.forwards(positions);
    const absent = isPartial ? 'calculando…' : undefined;
    return [
      {
        label: 'Na curva',
        total: TOTALS.amount(positions),
        absent: positions.length === 0 ? absent : undefined,
      },
      { label: 'A mercado', total: TOTALS.atMarket(positions), absent: absent ?? 'sem taxas da ANBIMA' },
      {
        label: `Rendimento ${period.toLowerCase()}`,
        aside: opening && `desde o fim de ${formatDate(opening)}`,
        total: incomeTotal(positions, 'earned'),
        absent,
      },
      { label: 'Duration', total: TOTALS.duration(positions), format: inYears, absent },
      { label: 'DV01', total: TOTALS.dv01(positions), absent },
      ...(forwards.counted + forwards.leftOut > 0 ? [{ label: 'Termos', total: forwards }] : []),
    ];
  }, [positions, period, opening, isPartial]);
  return (
    <Stack direction="row" sx={{ flex: 'none', flexWrap: 'wrap', columnGap: 4, px: 2, pt: 0.75 }}>
      {figures.map((figure) => (
        <TotalFigure key={figure.label} {...figure} />
      ))}
    </Stack>
  );
}
