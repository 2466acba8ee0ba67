import { Box, Stack, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { AgendaEntry } from '../../core/engine/agenda.ts';
import type { Request } from '../../core/engine/request.ts';
import type { Values } from '../../core/engine/result.ts';
import { formatDate } from '../../core/locale/format.ts';
import { describeValue } from '../../core/products/labels.ts';
import { useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn, tableOf, valueColumns } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { FailureAlert } from '../components/Layout.tsx';
import { Refreshing } from '../components/Unfinished.tsx';
import { Memory } from '../memory/Memory.tsx';
import { caveatOfEvent } from './describe.ts';
import { Obstacle, type Remedies } from './Obstacle.tsx';
import { color, HAIRLINE } from '../theme.ts';

const DELAY_MS = 120;

const balanceOf = (entry: AgendaEntry): string | undefined => ('error' in entry ? undefined : entry.balance);

/** An event's amounts in reais for the position, or else its other values. */
function valuesOf(entry: AgendaEntry, inMoney: boolean): Values {
  const values = Object.entries('error' in entry ? {} : entry.values);
  return Object.fromEntries(values.filter(([name]) => Boolean(describeValue(name).isMoney) === inMoney));
}

/** The whole agenda. An event that lacks market data shows no amount until the user states an assumption. */
export function EventsTab({
  name,
  request,
  ...remedies
}: { name: string; request: Request } & Remedies): ReactNode {
  const { data: entries, error, isStale } = useQuery('agenda.list', { request }, DELAY_MS);
  const [picked, setPicked] = useState<number>();
  if (!entries) return <FailureAlert failure={error} />;

  const entry = picked === undefined ? undefined : entries[picked];
  const isPast = ({ date }: AgendaEntry): boolean => date <= request.date;
  const columns: Column<AgendaEntry>[] = [
    {
      ...dateColumn('Data', ({ date }) => date, 112),
      cell: (one) => (
        <>
          <span
            role="img"
            aria-label={isPast(one) ? 'Ocorrido' : 'Futuro'}
            style={{
              marginRight: 6,
              fontSize: 9,
              color: color(isPast(one) ? 'primary-main' : 'text-secondary'),
            }}
          >
            {isPast(one) ? '●' : '○'}
          </span>
          {formatDate(one.date)}
        </>
      ),
    },
    ...(request.rulebook === 'termo'
      ? []
      : [dateColumn<AgendaEntry>('Pagamento', ({ paymentDate }) => paymentDate, 90)]),
    { header: 'Evento', width: 138, text: ({ label }) => label },
    ...valueColumns(entries, (one) => valuesOf(one, true)),
    ...(entries.some(balanceOf) ? [numberColumn('Saldo por unidade', balanceOf)] : []),
    ...valueColumns(entries, (one) => valuesOf(one, false)),
  ];
  const next = entries.findIndex(({ paymentDate }) => paymentDate >= request.date);
  const lacksQuantity = request.rulebook !== 'termo' && !request.quantity && !('accounts' in request);
  const lacksAmounts = entries.some((one) => 'error' in one);
  return (
    <Refreshing isStale={isStale}>
      <Stack
        sx={{
          flex: '0 1 auto',
          maxHeight: entry ? '45%' : undefined,
          minHeight: 0,
          '& > div': { flexBasis: 'auto' },
        }}
      >
        <DataTable
          label="Eventos"
          columns={columns}
          rows={entries}
          caveatOf={caveatOfEvent}
          selected={picked ?? next}
          onSelect={(_entry, position) => setPicked(position)}
        />
      </Stack>
      {entry && picked !== undefined ? (
        <Box sx={{ flex: 1, minHeight: 0, overflowY: 'auto', borderTop: HAIRLINE, mt: '-1px' }}>
          <Typography variant="h2" sx={{ px: 2, pt: 1.5 }}>
            {entry.label} em {formatDate(entry.date)}
          </Typography>
          {'error' in entry ? (
            <Obstacle failure={entry.error} request={request} {...remedies} />
          ) : (
            <EventMemory request={request} position={picked} />
          )}
        </Box>
      ) : (
        <Stack direction="row" sx={{ alignItems: 'center', pr: 1 }}>
          <Typography variant="caption" color="textSecondary" sx={{ flex: 1, px: 2, py: 1 }}>
            ● ocorrido, ○ futuro. Escolha um evento para ver a sua memória.
            {lacksQuantity && ' Com a quantidade, aparecem os valores da posição.'}
            {lacksAmounts &&
              ' Os que estão em branco dependem de dados de mercado: informe uma hipótese para projetá-los.'}
          </Typography>
          <TableExport name={`Eventos de ${name}`} table={() => tableOf(columns, entries, caveatOfEvent)} />
        </Stack>
      )}
    </Refreshing>
  );
}

function EventMemory({ request, position }: { request: Request; position: number }): ReactNode {
  const { data: steps, error } = useQuery('agenda.explain', { request, position });
  return steps ? <Memory steps={steps} /> : <FailureAlert failure={error} />;
}
