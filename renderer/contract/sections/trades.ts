import { isBlankRow } from '../../forms/draft.ts';
import { type Condition, not, rowsAt, type Section, type TextField } from '../../forms/spec.ts';
import { isForward } from './common.ts';
import { QUANTITY_HEADER, sortTrades } from './trade-sides.ts';

export const hasPurchases: Condition = (draft) => !rowsAt(draft, 'purchases').every(isBlankRow);

const TRADE: TextField[] = [
  { kind: 'date', path: 'date', label: 'Data', pastedAs: /data|liquid/ },
  { kind: 'integer', path: 'quantity', label: 'Títulos', pastedAs: QUANTITY_HEADER },
  { kind: 'decimal', path: 'price', label: 'PU', pastedAs: /\bpu\b|preco/ },
];

export const TRADES_SECTION: Section = {
  title: 'Compras e vendas',
  when: not(isForward),
  fields: [
    {
      kind: 'list',
      path: 'purchases',
      label: 'Compras',
      hint: 'Opcional. Com elas, a quantidade de cada data vem daqui. Sem a taxa, vale a que o PU dá.',
      isOptional: true,
      columns: [
        ...TRADE,
        { kind: 'decimal', path: 'rate', label: 'Taxa (%)', isOptional: true, pastedAs: /taxa/ },
      ],
      sibling: {
        path: 'sales',
        label: 'Vendas',
        columns: TRADE,
        sort: (table) => sortTrades(table, 'purchase'),
      },
    },
    {
      kind: 'list',
      path: 'sales',
      label: 'Vendas',
      isOptional: true,
      when: (draft) => hasPurchases(draft) || !rowsAt(draft, 'sales').every(isBlankRow),
      columns: TRADE,
      sibling: {
        path: 'purchases',
        label: 'Compras',
        columns: TRADE,
        sort: (table) => sortTrades(table, 'sale'),
      },
    },
  ],
};
