import { Box, Stack } from '@mui/material';
import { ChartsReferenceLine } from '@mui/x-charts/ChartsReferenceLine';
import { LineChart } from '@mui/x-charts/LineChart';
import type { ReactNode } from 'react';
import type { BookDay, ShiftedBook } from '../../core/engine/forward-book.ts';
import { formatCount, formatMoney } from '../../core/locale/format.ts';
import { useQuery } from '../api.ts';
import { type Column, tableOf } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { FailureAlert, Placeholder } from '../components/Layout.tsx';
import { formatTick } from '../components/TimeChart.tsx';
import { Unfinished } from '../components/Unfinished.tsx';
import { useKept } from '../forms/use-kept.ts';
import { color, HAIRLINE } from '../theme.ts';
import { amountColumn, type Book, Chooser, Toolbar } from './rows.tsx';

type Shift = ShiftedBook['shifts'][number];

/** How many shifts there are on each side of today's curve. */
const REACH = 5;
const STEPS = [1, 2, 5, 10].map((step): [number, string] => [step, `${step}%`]);

const COLUMNS: Column<Shift>[] = [
  amountColumn('Choque (%)', ({ percent }) => percent, 96),
  amountColumn('Valor de mercado (R$)', ({ value }) => value, 150),
  amountColumn('Variação (R$)', ({ change }) => change, 140),
];

/** The whole book priced again with one currency's forward curve moved up and down. */
export default function ShiftTab({
  book: { currencies, forwards },
  day,
}: {
  book: Book;
  day: BookDay;
}): ReactNode {
  const [chosen, setCurrency] = useKept('currency', () => 'USD');
  const [step, setStep] = useKept('step', () => 2);
  const currency = currencies.includes(chosen) ? chosen : currencies[0];
  const percents = Array.from({ length: 2 * REACH + 1 }, (_, index) => String((index - REACH) * step));
  const { data, error, isStale } = useQuery(
    'forwards.shift',
    currency ? { ...day, currency, percents } : undefined,
  );
  if (!currency) return <Placeholder title="Nenhum termo depende de uma moeda estrangeira" />;

  const leftOut = data?.leftOut
    ? `Os valores deixam de fora ${formatCount(data.leftOut, 'contrato', 'contratos')} sem marcação.`
    : '';
  const hasOptions = forwards.some(({ warnings }) => warnings.some(({ code }) => code === 'option-value'));
  const options = hasOptions ? 'Limites e TARFs correm pela curva, sem o valor das opções.' : '';
  const remark = [leftOut, options, data?.caveat].filter(Boolean).join(' ') || undefined;
  const shifts = data?.shifts ?? [];
  return (
    <Unfinished when={isStale}>
      <Toolbar
        note={`Move toda a curva da moeda, em reais. Os fixings já feitos não mudam. ${leftOut} ${options}`}
        actions={
          <TableExport name={`Choque de ${currency}`} table={() => tableOf(COLUMNS, shifts, () => remark)} />
        }
      >
        <Chooser
          label="Moeda"
          value={currency}
          options={currencies.map((one) => [one, one])}
          onChange={setCurrency}
        />
        <Chooser label="Passo" value={step} options={STEPS} onChange={setStep} />
      </Toolbar>
      <FailureAlert failure={error} />
      {data && (
        <Stack
          direction="row"
          sx={{ flex: 1, minHeight: 0, borderTop: HAIRLINE, opacity: isStale ? 0.5 : 1 }}
        >
          <Stack sx={{ width: 470, flex: 'none', borderRight: HAIRLINE }}>
            <DataTable label="Carteira sob choque" columns={COLUMNS} rows={shifts} caveatOf={() => remark} />
          </Stack>
          <ShiftChart currency={currency} shifts={shifts} />
        </Stack>
      )}
    </Unfinished>
  );
}

function ShiftChart({ currency, shifts }: { currency: string; shifts: Shift[] }): ReactNode {
  return (
    <Box
      role="img"
      aria-label={`Gráfico do valor de mercado por choque de ${currency}`}
      sx={{ flex: 1, minWidth: 0, p: 1, display: 'flex' }}
    >
      <LineChart
        hideLegend
        skipAnimation
        disableKeyboardNavigation
        grid={{ horizontal: true }}
        margin={{ left: 4, right: 28, top: 14, bottom: 4 }}
        xAxis={[
          {
            data: shifts.map(({ percent }) => Number(percent)),
            label: `Choque de ${currency} (%)`,
            domainLimit: 'strict',
            valueFormatter: formatTick,
          },
        ]}
        yAxis={[
          {
            width: 84,
            label: 'Valor de mercado (R$)',
            disableLine: true,
            disableTicks: true,
            valueFormatter: formatTick,
          },
        ]}
        series={[
          {
            label: 'Valor de mercado',
            color: color('primary-main'),
            curve: 'linear',
            data: shifts.map(({ value }) => Number(value)),
            valueFormatter: (_value, { dataIndex }) => formatMoney(shifts[dataIndex]?.value ?? '0'),
          },
        ]}
      >
        <ChartsReferenceLine x={0} lineStyle={{ stroke: color('text-secondary'), strokeDasharray: '2 3' }} />
      </LineChart>
    </Box>
  );
}
