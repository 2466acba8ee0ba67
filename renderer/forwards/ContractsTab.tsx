import { type ReactNode, useMemo, useState } from 'react';
import type { BookDay, MarkedForward } from '../../core/engine/forward-book.ts';
import { type Column, dateColumn, tableOf } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { describeRemuneration } from '../result/describe.ts';
import { MarkDialog } from './MarkDialog.tsx';
import {
  amountColumn,
  type Book,
  CONTRACT_COLUMNS,
  textColumn,
  Toolbar,
  unitOf,
  type WithContract,
  withContracts,
} from './rows.tsx';

type Row = WithContract<MarkedForward>;

const maturityOf = ({ contract }: Row): string => contract.terms.instrument.maturityDate;

const valueColumn = (name: string, header: string, width: number): Column<Row> =>
  amountColumn(`${header} (R$)`, ({ values }) => values?.[name], width);

const COLUMNS: Column<Row>[] = [
  ...CONTRACT_COLUMNS,
  textColumn('Operação', ({ contract }) => describeRemuneration(contract.terms).replace(' de ', ' '), 170),
  { ...dateColumn('Vencimento', maturityOf, 96), sortKey: maturityOf },
  amountColumn('Saldo', ({ balance }) => balance, 96),
  textColumn('Em', unitOf, 64),
  valueColumn('marketValue', 'Valor de mercado', 116),
  valueColumn('currencySensitivity', '+1% da moeda', 104),
  valueColumn('preSensitivity', '+1 bp de pré', 88),
  valueColumn('couponSensitivity', '+1 bp de cupom', 100),
];

/** Why a row has no value, or else all its warnings. */
const remarkOn = ({ error, warnings }: Row): string | undefined =>
  error?.message ?? (warnings.map(({ message }) => message).join(' ') || undefined);

export function ContractsTab({ book, day }: { book: Book; day: BookDay }): ReactNode {
  const rows = useMemo(() => withContracts(book, book.forwards), [book]);
  const [selected, setSelected] = useState(0);
  const [opened, setOpened] = useState<Row>();
  return (
    <>
      <Toolbar
        note="Positivo, você receberia. Clique em uma linha para ver a sua memória, ou antecipá-la."
        actions={<TableExport name="Termos" table={() => tableOf(COLUMNS, rows, remarkOn)} />}
      />
      <div
        style={{ display: 'contents' }}
        onKeyDown={({ key, target }) =>
          key === 'Enter' && !(target as HTMLElement).closest('button, a, th') && setOpened(rows[selected])
        }
      >
        <DataTable
          label="Termos em aberto"
          columns={COLUMNS}
          rows={rows}
          rowHeight={26}
          caveatOf={remarkOn}
          selected={selected}
          onSelect={(_row, position) => setSelected(position)}
          onOpen={setOpened}
        />
      </div>
      {opened && <MarkDialog id={opened.id} day={day} onClose={() => setOpened(undefined)} />}
    </>
  );
}
