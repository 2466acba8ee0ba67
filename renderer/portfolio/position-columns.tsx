import DeleteIcon from '@mui/icons-material/DeleteOutlined';
import DuplicateIcon from '@mui/icons-material/LibraryAddOutlined';
import { Chip, IconButton, Link, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDecimal, formatQuoted } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import { type Identity, type PositionRow, STATUS_NAMES } from '../../core/portfolio/rows.ts';
import { type Field, FIGURES, incomeField, remarksOn } from '../../core/portfolio/tables.ts';
import { type IncomeFigure, TOTALS } from '../../core/portfolio/totals.ts';
import { change } from '../api.ts';
import { type Column, dateColumn } from '../components/columns.tsx';
import { notify } from '../components/Notices.tsx';
import { Num } from '../components/Num.tsx';
import { contractRoute, navigate } from '../navigation.ts';
import { figureColumn, type Summed } from './GroupedTable.tsx';
import type { Position } from './use-portfolio.ts';

async function duplicate({ id }: Position): Promise<void> {
  const reply = await change('contract.duplicate', { id });
  if ('error' in reply) notify(reply.error.message);
  else navigate(contractRoute(reply.data.id));
}

async function remove({ id, name, createdAt, updatedAt }: Position): Promise<void> {
  const reply = await change('contract.delete', { id, createdAt, updatedAt });
  if ('error' in reply) notify(reply.error.message);
  else notify(`${formatQuoted(name)} foi excluído.`, () => change('contract.restore', { id }));
}

/** The code leads, as people know a paper by it. What the name already says is not said again. */
function labelsOf({
  name,
  code,
  counterparty,
  product = '',
}: Identity & { product?: string }): [main: string, aside: string] {
  const isNew = (part: string): boolean => !name.toLowerCase().includes(part.toLowerCase());
  return [isNew(code) ? `${code} ${name}` : name, [product, counterparty].filter(isNew).join(' · ')];
}

export const CONTRACT: Column<Identity> = {
  header: 'Contrato',
  leastWidth: 220,
  text: (row) => labelsOf(row).join(' ').trim(),
  sortKey: (row) => labelsOf(row)[0],
  cell(row) {
    const [main, aside] = labelsOf(row);
    return (
      <>
        <Link
          href={`#${contractRoute(row.id)}`}
          tabIndex={-1}
          color="textPrimary"
          underline="hover"
          sx={{ fontWeight: 550 }}
        >
          {main}
        </Link>{' '}
        <Typography component="span" variant="caption" color="textSecondary">
          {aside}
        </Typography>
      </>
    );
  },
};

const conditionsOf = ({ conditions }: Position): string => conditions;

const CONDITIONS: Column<Position> = {
  header: 'Condições',
  width: 150,
  text: conditionsOf,
  sortKey: conditionsOf,
};

const MATURITY: Column<Position> = {
  ...dateColumn<Position>('Vencimento', ({ maturityDate }) => maturityDate, 90),
  sortKey: ({ maturityDate }) => maturityDate,
};

const quantity = figureColumn(FIGURES.quantity);
const notionalOf = ({ forward }: Position): string | undefined =>
  forward?.notional && `${forward.unit} ${formatDecimal(forward.notional)}`;

/** A forward's notional stands here, with its currency, and never in a column of reais. */
const QUANTITY: Summed<Position> = {
  ...quantity,
  extraWidth: 0,
  text: (row) => notionalOf(row) ?? quantity.text(row),
  cell: (row) =>
    row.forward?.notional ? (
      <Num value={row.forward.notional} isInTable>
        {notionalOf(row)}
      </Num>
    ) : (
      quantity.cell?.(row)
    ),
};

function obstacleOf({ status, refusal }: Position): ReactNode {
  if (!refusal) return <Chip label={STATUS_NAMES[status]} />;
  return refusal.series ? (
    <Chip label={`Falta ${describeSeries(refusal.series).name}`} color="warning" title={refusal.message} />
  ) : (
    <Chip label={STATUS_NAMES.refused} color="error" title={refusal.message} />
  );
}

const amount = figureColumn(FIGURES.amount);
const AMOUNT: Summed<Position> = {
  ...amount,
  width: 116,
  cell: (row) => (row.status === 'held' ? amount.cell?.(row) : obstacleOf(row)),
};

const marketOf = (row: PositionRow): NonNullable<PositionRow['forward']>['value'] =>
  row.forward?.value ?? row.atMarket;

/** A group has either bonds or forwards, so the two totals never meet. */
const AT_MARKET = figureColumn<Position>({
  header: FIGURES.atMarket.header,
  of: (row) => marketOf(row)?.amount,
  caveatOf: (row) => (marketOf(row)?.caveat === row.caveat ? undefined : marketOf(row)?.caveat),
  problemOf: (row) => marketOf(row)?.problem,
  totalOf: (rows) => (rows[0]?.forward ? TOTALS.forwards : TOTALS.atMarket)(rows),
});

const ACTIONS = [
  ['Duplicar', DuplicateIcon, duplicate],
  ['Excluir', DeleteIcon, remove],
] as const;

/** The Tab key reaches the buttons of one row only, so that a long table is not a long way. */
export const actionsOf = (row: Position, isCurrent: boolean): ReactNode =>
  ACTIONS.map(([verb, Icon, act]) => (
    <IconButton
      key={verb}
      aria-label={`${verb} ${row.name}`}
      title={verb}
      tabIndex={isCurrent ? 0 : -1}
      onClick={() => void act(row)}
      sx={{ p: '4px' }}
    >
      <Icon sx={{ fontSize: 16 }} />
    </IconButton>
  ));

const earned = incomeField('earned');

export const positionColumns = (period: string): Summed<Position>[] => [
  CONTRACT,
  CONDITIONS,
  MATURITY,
  QUANTITY,
  figureColumn(FIGURES.pu),
  { ...AMOUNT, header: 'Posição (R$)' },
  { ...AT_MARKET, header: 'A mercado (R$)', width: 104 },
  { ...figureColumn(earned), header: `${period} (R$)` },
];

export const WARNING_COLUMNS: Summed<Position>[] = [
  { ...CONTRACT, width: 280 },
  { ...AMOUNT, header: 'Posição (R$)' },
  { header: 'Avisos', wraps: true, text: (row) => remarksOn(row).join(' ') },
];

/** The amount beside a rate has the marks for both. */
const rateColumn = ({ header, of }: Field<PositionRow>): Summed<Position> => ({
  ...figureColumn({ header, of }),
  width: 96,
});

export const RATE_COLUMNS: Summed<Position>[] = [
  CONTRACT,
  CONDITIONS,
  { ...AMOUNT, header: 'Na curva (R$)' },
  rateColumn(FIGURES.purchaseRate),
  { ...figureColumn(FIGURES.atPurchase), header: 'À taxa de compra (R$)' },
  rateColumn(FIGURES.marketRate),
  { ...AT_MARKET, header: 'A mercado (R$)', width: 104 },
  figureColumn(FIGURES.duration),
  { ...figureColumn(FIGURES.dv01), header: 'DV01 (R$)' },
];

const ALWAYS: IncomeFigure[] = ['opening', 'interest', 'correction', 'earned', 'closing'];
const IN_ORDER: IncomeFigure[] = [
  'opening',
  'bought',
  'sold',
  'interest',
  'correction',
  'trading',
  'earned',
  'interestPaid',
  'amortizationPaid',
  'closing',
];

/** A column of zeros only takes room. The row's own mark stands for the caveat of all its figures. */
export function incomeColumns(rows: Position[]): Summed<Position>[] {
  const shown = IN_ORDER.filter(
    (figure) => ALWAYS.includes(figure) || rows.some(({ income }) => Number(income?.[figure] ?? 0) !== 0),
  );
  return [
    CONTRACT,
    ...shown.map((figure) => {
      const field = incomeField(figure);
      const column = figureColumn<Position>({
        ...field,
        header: `${field.header} (R$)`,
        caveatOf: undefined,
        problemOf: undefined,
      });
      return { ...column, width: figure === 'trading' ? 104 : undefined };
    }),
  ];
}
