import { Box } from '@mui/material';
import { BarChart } from '@mui/x-charts/BarChart';
import { type ReactNode, useMemo } from 'react';
import { addDays, addMonths, calendarDays, monthsBetween } from '../../core/calendar/dates.ts';
import { formatDate, formatMoney } from '../../core/locale/format.ts';
import type { CashRow } from '../../core/portfolio/rows.ts';
import { cashTotal } from '../../core/portfolio/totals.ts';
import { formatTick } from '../components/TimeChart.tsx';
import { color } from '../theme.ts';

/** The bars are of days, months or years: the shortest of these that makes no more bars than this. */
const MOST_BARS = 100;

/** Every day, month or year from `first` to `last`, so that a stretch with no payment keeps its room. */
function periodsOver(first: string, last: string): string[] {
  const listed = (count: number, nth: (position: number) => string): string[] =>
    Array.from({ length: count + 1 }, (_, position) => nth(position));
  const [days, months] = [calendarDays(first, last), monthsBetween(first, last)];
  if (days < MOST_BARS) return listed(days, (position) => addDays(first, position));
  if (months < MOST_BARS) return listed(months, (position) => addMonths(first, position));
  const year = Number(first.slice(0, 4));
  return listed(Number(last.slice(0, 4)) - year, (position) => String(year + position));
}

/** Floating point only sizes the bars: the tooltip shows the exact sum. */
export function CashChart({ from, rows }: { from: string; rows: CashRow[] }): ReactNode {
  const { periods, series } = useMemo(() => {
    const all = periodsOver(
      from,
      rows.reduce((last, { paymentDate }) => (paymentDate > last ? paymentDate : last), from),
    );
    const byPeriod = Map.groupBy(rows, ({ paymentDate }) => paymentDate.slice(0, all[0]?.length));
    const bars = (
      label: string,
      tone: string,
      isProjected: boolean,
    ): Parameters<typeof BarChart>[0]['series'][number] => {
      const sums = all.map(
        (period) =>
          cashTotal((byPeriod.get(period) ?? []).filter(({ caveat }) => Boolean(caveat) === isProjected))
            .value,
      );
      return {
        label,
        stack: 'cash',
        color: color(tone),
        data: sums.map((sum) => (sum === undefined ? null : Number(sum))),
        valueFormatter: (value, { dataIndex }) =>
          value === null ? null : formatMoney(sums[dataIndex] ?? '0'),
      };
    };
    return {
      periods: all,
      series: [bars('Conhecido', 'primary-main', false), bars('Projetado', 'warning-main', true)],
    };
  }, [from, rows]);
  return (
    <Box role="img" aria-label="Gráfico do fluxo de caixa" sx={{ flex: 1, minWidth: 0 }}>
      <BarChart
        height={140}
        skipAnimation
        disableKeyboardNavigation
        grid={{ horizontal: true }}
        margin={{ left: 4, right: 28, top: 6, bottom: 0 }}
        xAxis={[
          {
            data: periods,
            valueFormatter: (period: string) => (period.length > 4 ? formatDate(period) : period),
          },
        ]}
        yAxis={[
          { width: 62, tickNumber: 3, disableLine: true, disableTicks: true, valueFormatter: formatTick },
        ]}
        series={series}
      />
    </Box>
  );
}
