import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { AgendaEntry } from '../../core/engine/agenda.ts';
import type { TermoRequest, TermoTerms } from '../../core/engine/request.ts';
import { formatDate } from '../../core/locale/format.ts';
import type { SavedContract } from '../../electron/backend/store/contract-store.ts';
import { change, useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn, valueColumns } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { FailureAlert, Placeholder } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';
import { caveatOfEvent } from '../result/describe.ts';
import { type Pricing, pricingOf } from './words.ts';

export type SavedForward = SavedContract & { terms: TermoTerms };

type Recorded = NonNullable<TermoTerms['instrument']['anticipations']>[number];

export const historyOf = ({ terms }: SavedForward): Recorded[] => terms.instrument.anticipations ?? [];

/** `undo` and `record` each return the updated contract, or undefined if the change was refused. */
async function undo(contract: SavedForward): Promise<SavedForward | undefined> {
  const { id, createdAt, updatedAt } = contract;
  const reply = await change('anticipation.undo', {
    id,
    createdAt,
    updatedAt,
    count: historyOf(contract).length,
  });
  notify('error' in reply ? reply.error.message : 'Antecipação desfeita.');
  return 'data' in reply ? (reply.data as SavedForward) : undefined;
}

export async function record(
  { id, createdAt, updatedAt }: SavedForward,
  { date, anticipation = {} }: Pick<TermoRequest, 'date' | 'anticipation'>,
): Promise<SavedForward | undefined> {
  const reply = await change('anticipation.record', { id, createdAt, updatedAt, date, anticipation });
  if ('error' in reply) {
    notify(`Não foi registrada. ${reply.error.message}`);
    return undefined;
  }
  const recorded = reply.data as SavedForward;
  notify('Antecipação registrada.', () => undo(recorded));
  return recorded;
}

export function HistoryTab({ contract, date }: { contract: SavedForward; date: IsoDate }): ReactNode {
  const history = historyOf(contract);
  const request = { ...contract.terms, date, market: { assume: contract.assumptions } };
  const { data: agenda, error } = useQuery('agenda.list', { request });
  const last = history.at(-1);
  if (!last) return <Placeholder title="Nenhuma antecipação registrada" />;
  if (!agenda) return <FailureAlert failure={error} />;

  const rows = agenda
    .filter(({ label }) => label === 'Antecipação')
    .map((entry, position) => {
      const anticipation: Pricing | undefined = history[position];
      return { entry, parcel: anticipation?.parcelDate, ...pricingOf({ anticipation }) };
    });
  const valuesOf = ({ entry }: { entry: AgendaEntry }): Record<string, string> | undefined =>
    'values' in entry ? entry.values : undefined;
  const columns: Column<(typeof rows)[number]>[] = [
    dateColumn('Data', ({ entry }) => entry.date),
    numberColumn('Paridade', ({ parity }) => parity),
    { header: 'Desconto', width: 130, text: ({ discount }) => discount ?? '' },
    ...(rows.some(({ parcel }) => parcel)
      ? [
          {
            header: 'Parcela',
            width: 100,
            text: ({ parcel }: { parcel?: string }) => (parcel ? formatDate(parcel) : 'Todas'),
          },
        ]
      : []),
    ...valueColumns(rows, valuesOf),
  ];
  async function undoLast({ date: day, ...anticipation }: Recorded): Promise<void> {
    const undone = await undo(contract);
    if (undone)
      notify('A última antecipação foi retirada.', () => record(undone, { date: day, anticipation }));
  }
  return (
    <>
      <DataTable
        label="Antecipações registradas"
        columns={columns}
        rows={rows}
        maxHeight={400}
        caveatOf={({ entry }) => caveatOfEvent(entry)}
      />
      <Box sx={{ p: 1 }}>
        <Button onClick={() => void undoLast(last)}>Retirar a última</Button>
      </Box>
    </>
  );
}
