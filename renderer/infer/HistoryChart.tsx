import { Box } from '@mui/material';
import { LineChart } from '@mui/x-charts/LineChart';
import type { ReactNode } from 'react';
import { formatDate, formatDecimal } from '../../core/locale/format.ts';
import { formatTick } from '../components/TimeChart.tsx';
import { color } from '../theme.ts';
import type { Inference } from './infer-state.ts';

type Day = Inference['days'][number];

/** A longer history has its axis in months. */
const MOST_DAYS_NAMED = 220;
/** More marks than this would hide the lines, and slow the drawing. */
const MOST_MARKS = 300;

/** The published PU under the recomputed one, with a mark on each event and on each row that is far off. */
export function HistoryChart({ found: { days, events, instrument } }: { found: Inference }): ReactNode {
  const dates = [...events, ...(instrument.rateChanges ?? [])].map(({ date }) => date);
  const eventDays = new Set(dates.map((date) => days.find((day) => day.date >= date)));
  const apart = days.filter(({ fit }) => fit === 'apart');
  const markedApart = new Set(
    apart.filter((_day, position) => position % Math.ceil(apart.length / MOST_MARKS) === 0),
  );
  const lines: {
    id: string;
    label: string;
    tone: Parameters<typeof color>[0];
    valueOf: (day: Day) => string | undefined;
  }[] = [
    { id: 'published', label: 'PU publicado', tone: 'text-secondary', valueOf: (day) => day.published },
    { id: 'computed', label: 'PU recalculado', tone: 'primary-main', valueOf: (day) => day.computed },
    {
      id: 'events',
      label: 'Evento',
      tone: 'success-main',
      valueOf: (day) => (eventDays.has(day) ? day.computed : undefined),
    },
    {
      id: 'apart',
      label: 'Linha que difere',
      tone: 'warning-main',
      valueOf: (day) => (markedApart.has(day) ? day.published : undefined),
    },
  ];
  return (
    <Box
      role="img"
      aria-label="Gráfico: PU publicado e recalculado, com os eventos"
      sx={{ flex: 'none', px: 1 }}
    >
      <LineChart
        height={225}
        skipAnimation
        disableKeyboardNavigation
        grid={{ horizontal: true }}
        margin={{ left: 4, right: 28, top: 6, bottom: 4 }}
        xAxis={[
          {
            scaleType: 'utc',
            data: days.map(({ date }) => new Date(date)),
            tickNumber: 7,
            domainLimit: 'strict',
            valueFormatter: (instant: Date, { location }) =>
              formatDate(
                instant.toISOString().slice(0, location === 'tick' && days.length > MOST_DAYS_NAMED ? 7 : 10),
              ),
          },
        ]}
        yAxis={[
          { width: 66, tickNumber: 4, disableLine: true, disableTicks: true, valueFormatter: formatTick },
        ]}
        series={lines.map(({ id, label, tone, valueOf }, position) => {
          const values = days.map(valueOf);
          const isMarks = position > 1;
          return {
            id,
            label,
            color: color(tone),
            data: values.map((value) => (value === undefined ? null : Number(value))),
            curve: 'linear',
            showMark: isMarks,
            shape: 'circle',
            labelMarkType: isMarks ? 'circle' : 'line',
            valueFormatter: (value, { dataIndex }) =>
              value === null ? null : formatDecimal(values[dataIndex] ?? ''),
          };
        })}
        sx={{
          '& .MuiLineChart-line': { strokeWidth: 1.5 },
          '& .MuiLineChart-line[data-series=published]': { strokeWidth: 5, opacity: 0.3 },
          '& .MuiLineChart-line[data-series=events], & .MuiLineChart-line[data-series=apart]': {
            display: 'none',
          },
          '& .MuiLineChart-mark': { r: 3 },
        }}
      />
    </Box>
  );
}
