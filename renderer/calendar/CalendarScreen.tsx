import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { FIRST_YEAR, LAST_YEAR, serialOf, weekdayOfSerial, yearOf } from '../../core/calendar/dates.ts';
import { type InputOf, type OutputOf, useQuery } from '../api.ts';
import { type Column, dateColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { FailureAlert, Placeholder, ScreenHeader, Split, Stat, Stats } from '../components/Layout.tsx';
import { Num } from '../components/Num.tsx';
import { Form } from '../forms/Form.tsx';
import type { Section } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { today } from '../valuation-date.ts';

const WEEKDAYS = [
  'domingo',
  'segunda-feira',
  'terça-feira',
  'quarta-feira',
  'quinta-feira',
  'sexta-feira',
  'sábado',
];

const SECTIONS: Section[] = [
  {
    title: 'Contar dias',
    fields: [
      { kind: 'date', path: 'from', label: 'De', hint: 'Entra na contagem' },
      { kind: 'date', path: 'to', label: 'Até', hint: 'Fica de fora' },
      {
        kind: 'date',
        path: 'asOf',
        label: 'Com os feriados conhecidos em',
        placeholder: 'Hoje',
        hint: 'Antes de 26/12/2023 o mercado contava 20 de novembro como dia útil em todos os anos.',
        isOptional: true,
        isWide: true,
      },
    ],
  },
];

const COLUMNS: Column<OutputOf<'calendar.count'>['holidays'][number]>[] = [
  dateColumn('Data', ({ date }) => date, 116),
  {
    header: 'Dia da semana',
    width: 140,
    text: ({ date }) => WEEKDAYS[weekdayOfSerial(serialOf(date))] ?? '',
  },
  { header: 'Feriado', text: ({ name }) => name },
  {
    header: 'Na contagem',
    width: 200,
    text: ({ isOnWeekend }) => (isOnWeekend ? 'Cai no fim de semana' : 'Tira um dia útil'),
  },
];

export default function CalendarScreen(): ReactNode {
  const form = useForm(SECTIONS, { from: today(), to: `${yearOf(today()) + 1}-12-31` });
  const { data, error } = useQuery(
    'calendar.count',
    form.problems.length === 0 ? (form.value as InputOf<'calendar.count'>) : undefined,
  );
  const inputs = (
    <Box sx={{ p: 2 }}>
      <Form {...form} problems={[...form.problems, ...(error?.problems ?? [])]} />
    </Box>
  );
  return (
    <>
      <ScreenHeader title="Calendário" />
      <Split side={inputs} width={320}>
        {error && !error.problems && <FailureAlert failure={error} />}
        {data ? (
          <>
            <Stats>
              <Stat label="Dias úteis" isHeadline>
                <Num value={String(data.businessDays)} />
              </Stat>
              <Stat label="Dias corridos">
                <Num value={String(data.calendarDays)} />
              </Stat>
              <Stat label="Feriados em dias de semana">
                {
                  new Set(data.holidays.filter(({ isOnWeekend }) => !isOnWeekend).map(({ date }) => date))
                    .size
                }
              </Stat>
            </Stats>
            {data.holidays.length > 0 ? (
              <DataTable label="Feriados no período" columns={COLUMNS} rows={data.holidays} />
            ) : (
              <Placeholder title="Nenhum feriado nacional no período" />
            )}
          </>
        ) : (
          <Placeholder title="Informe as duas datas">{`O calendário de feriados nacionais vai de ${FIRST_YEAR} a ${LAST_YEAR}.`}</Placeholder>
        )}
      </Split>
    </>
  );
}
