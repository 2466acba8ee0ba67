import type { ReactNode } from 'react';
import type { Exposure, Grouping } from '../../core/engine/exposure.ts';
import { formatCount, formatDate } from '../../core/locale/format.ts';
import { type Column, tableOf } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { TableExport } from '../components/ExportMenu.tsx';
import { useKept } from '../forms/use-kept.ts';
import { amountColumn, type Book, Chooser, nameColumn, textColumn, Toolbar } from './rows.tsx';

const GROUPINGS: [Grouping, string][] = [
  ['counterparty', 'Contraparte'],
  ['currency', 'Moeda'],
  ['month', 'Mês'],
];

const GROUP_COLUMNS: Record<Grouping, Column<Exposure>[]> = {
  counterparty: [nameColumn('Contraparte', ({ group }) => group || 'Sem contraparte')],
  currency: [],
  month: [
    { header: 'Mês da liquidação', text: ({ group }) => formatDate(group), sortKey: ({ group }) => group },
  ],
};

const WIDTH = 150;

const AMOUNT_COLUMNS: Column<Exposure>[] = [
  textColumn('Moeda ou mercadoria', ({ asset }) => asset),
  amountColumn('Comprado', ({ bought }) => bought, WIDTH),
  amountColumn('Vendido', ({ sold }) => sold, WIDTH),
  amountColumn('Líquido', ({ net }) => net, WIDTH),
  amountColumn('Valor de mercado (R$)', ({ value }) => value, WIDTH),
  amountColumn('Com +1% dela (R$)', ({ change }) => change, WIDTH),
];

const remarkOn = ({ unmarked, caveat }: Exposure): string | undefined =>
  [
    unmarked > 0 &&
      `Os valores em reais deixam de fora ${formatCount(unmarked, 'vencimento', 'vencimentos')} sem marcação.`,
    caveat,
  ]
    .filter(Boolean)
    .join(' ') || undefined;

export function ExposureTab({ book }: { book: Book }): ReactNode {
  const [grouping, setGrouping] = useKept<Grouping>('grouping', () => 'counterparty');
  const [columns, rows] = [[...GROUP_COLUMNS[grouping], ...AMOUNT_COLUMNS], book.exposures[grouping]];
  return (
    <>
      <Toolbar
        note="Comprado, vendido e líquido são o saldo em aberto, sem alavancagem, na moeda ou na unidade de cada linha."
        actions={<TableExport name="Exposição" table={() => tableOf(columns, rows, remarkOn)} />}
      >
        <Chooser label="Agrupar por" value={grouping} options={GROUPINGS} onChange={setGrouping} />
      </Toolbar>
      <DataTable
        key={grouping}
        label="Exposição"
        columns={columns}
        rows={rows}
        rowHeight={26}
        caveatOf={remarkOn}
      />
    </>
  );
}
