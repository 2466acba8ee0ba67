import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatCount } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import type { Write } from '../../electron/backend/store/market-writer.ts';
import { change, useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { FailureAlert, Placeholder } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';

const originOf = ({ kind, name }: Write): string =>
  ({ file: `Arquivo ${name}`, sync: `Sincronização: ${name}`, typed: 'Digitado' })[kind];

/** Every import, sync and typed value, each of which can be taken back whole. */
export function HistoryPanel(): ReactNode {
  const { data: writes, error } = useQuery('import.list', {});
  const [asked, setAsked] = useState<Write>();
  if (!writes) return <FailureAlert failure={error} />;
  if (writes.length === 0) return <Placeholder title="Nada foi gravado ainda" />;

  async function undo({ id }: Write): Promise<void> {
    setAsked(undefined);
    const reply = await change('import.undo', { id });
    notify('error' in reply ? reply.error.message : 'Gravação desfeita.');
  }
  const columns: Column<Write>[] = [
    dateColumn('Quando', ({ recordedOn }) => recordedOn),
    { header: 'Origem', text: originOf },
    { header: 'Séries', text: ({ series }) => series.map((id) => describeSeries(id).name).join(', ') },
    numberColumn('Valores', ({ count }) => String(count)),
    {
      header: 'Ações',
      width: 100,
      text: () => '',
      cell: (write) => (
        <Button aria-label={`Desfazer: ${originOf(write)}`} onClick={() => setAsked(write)}>
          Desfazer…
        </Button>
      ),
    },
  ];
  return (
    <>
      <DataTable label="Gravações" columns={columns} rows={writes} rowHeight={36} />
      {asked && (
        <Dialog open maxWidth="xs" onClose={() => setAsked(undefined)}>
          <DialogTitle>{originOf(asked)}</DialogTitle>
          <DialogContent>
            Retirar {formatCount(asked.count, 'valor', 'valores')}? Os que eles substituíram voltam a valer.
          </DialogContent>
          <DialogActions>
            <Button onClick={() => setAsked(undefined)}>Cancelar</Button>
            <Button variant="contained" onClick={() => void undo(asked)}>
              Retirar
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
