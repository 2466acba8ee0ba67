import type { ReactNode } from 'react';
import type { Upcoming } from '../../core/engine/forward-book.ts';
import { type Column, dateColumn, tableOf } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { Placeholder } from '../components/Layout.tsx';
import {
  amountColumn,
  type Book,
  Chooser,
  CONTRACT_COLUMNS,
  textColumn,
  Toolbar,
  unitOf,
  type WithContract,
  withContracts,
} from './rows.tsx';

const HORIZONS = [7, 15, 30, 90].map((days): [number, string] => [days, `${days} dias`]);

const COLUMNS: Column<WithContract<Upcoming>>[] = [
  { ...dateColumn<Upcoming>('Data', ({ date }) => date), sortKey: ({ date }) => date },
  textColumn('Evento', ({ label }) => label, 170),
  ...CONTRACT_COLUMNS,
  textColumn(
    'Sua ponta',
    ({ contract }) => (contract.terms.instrument.side === 'buyer' ? 'Compra' : 'Venda'),
    90,
  ),
  amountColumn('Valor base ou quantidade', ({ amount }) => amount, 140),
  textColumn('Em', unitOf, 80),
  amountColumn('Valor de mercado (R$)', ({ value }) => value, 150),
];

const caveatOf = ({ caveat }: Upcoming): string | undefined => caveat;

export function UpcomingTab({
  book,
  days,
  onDays,
}: {
  book: Book;
  days: number;
  onDays: (days: number) => void;
}): ReactNode {
  const rows = withContracts(book, book.upcoming);
  return (
    <>
      <Toolbar
        note="O valor é o de hoje, descontado. Até o fixing, ele é uma estimativa pela curva."
        actions={<TableExport name="Fixings e liquidações" table={() => tableOf(COLUMNS, rows, caveatOf)} />}
      >
        <Chooser label="Nos próximos" value={days} options={HORIZONS} onChange={onDays} />
      </Toolbar>
      {rows.length === 0 ? (
        <Placeholder title="Nada fixa nem liquida nesses dias" />
      ) : (
        <DataTable
          label="Fixings e liquidações"
          columns={COLUMNS}
          rows={rows}
          rowHeight={26}
          caveatOf={caveatOf}
        />
      )}
    </>
  );
}
