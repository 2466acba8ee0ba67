// The portfolio's tables, declared once for the screen, its exports and the command line.
import { formatCount, formatDate, formatForSpreadsheet } from '../locale/format.ts';
import { product, quotient, total } from './money.ts';
import { type CashRow, type Identity, portfolioOf, type PositionRow, STATUS_NAMES } from './rows.ts';
import {
  byPaymentDate,
  cashGroups,
  cashTotal,
  type Group,
  type Grouping,
  GROUPINGS,
  groupsOf,
  type IncomeFigure,
  incomeTotal,
  positionsIn,
  inYears,
  remarkOn,
  type Total,
  TOTALS,
} from './totals.ts';

export interface Field<Row> {
  header: string;
  isNumeric?: boolean;
  /** A number is a decimal with a point. */
  of: (row: Row) => string | undefined;
  caveatOf?: (row: Row) => string | undefined;
  /** Why the row has no such figure. */
  problemOf?: (row: Row) => string | undefined;
  totalOf?: (rows: readonly Row[]) => Total;
}

/** Cells are as a Brazilian spreadsheet shows them. */
export interface WrittenTable {
  columns: { header: string; isNumeric?: boolean }[];
  rows: string[][];
}

const text = <Row>(header: string, of: Field<Row>['of']): Field<Row> => ({ header, of });
const number = <Row>(header: string, of: Field<Row>['of']): Field<Row> => ({ header, isNumeric: true, of });

function written<Row>(fields: Field<Row>[], rows: readonly Row[]): WrittenTable {
  return {
    columns: fields.map(({ header, isNumeric }) => ({ header, isNumeric })),
    rows: rows.map((row) =>
      fields.map((field) => (field.isNumeric ? formatForSpreadsheet : String)(field.of(row) ?? '')),
    ),
  };
}

const IDENTITY: Field<Identity>[] = [
  text('Nome', ({ name }) => name),
  text('Código', ({ code }) => code),
  text('Carteira', portfolioOf),
];

type Measure = 'atPurchase' | 'atMarket' | 'risk' | 'income';

const measure = (
  name: Measure,
  header: string,
  of: Field<PositionRow>['of'],
  totalOf?: Field<PositionRow>['totalOf'],
): Field<PositionRow> => ({
  ...number(header, of),
  totalOf,
  caveatOf: (row) => row[name]?.caveat,
  problemOf: (row) => row[name]?.problem,
});

export const FIGURES = {
  quantity: number<PositionRow>('Quantidade', ({ quantity }) => quantity?.toString()),
  pu: number<PositionRow>('PU', ({ pu }) => pu),
  amount: { ...number<PositionRow>('Posição', ({ amount }) => amount), totalOf: TOTALS.amount },
  purchaseRate: measure('atPurchase', 'Taxa de compra (%)', ({ atPurchase }) => atPurchase?.rate),
  atPurchase: measure(
    'atPurchase',
    'À taxa de compra',
    ({ atPurchase }) => atPurchase?.amount,
    TOTALS.atPurchase,
  ),
  marketRate: measure('atMarket', 'Taxa ANBIMA (%)', ({ atMarket }) => atMarket?.rate),
  atMarket: measure('atMarket', 'A mercado', ({ atMarket }) => atMarket?.amount, TOTALS.atMarket),
  duration: measure(
    'risk',
    'Duration (anos)',
    ({ risk }) => risk?.duration && inYears(risk.duration),
    TOTALS.duration,
  ),
  dv01: measure('risk', 'DV01', ({ risk }) => risk?.dv01, TOTALS.dv01),
} satisfies Record<string, Field<PositionRow>>;

const INCOME_NAMES: Record<IncomeFigure, string> = {
  opening: 'Posição inicial',
  bought: 'Compras',
  sold: 'Vendas',
  interest: 'Juros',
  correction: 'Correção',
  trading: 'Ágio e deságio',
  earned: 'Rendimento',
  interestPaid: 'Juros pagos',
  amortizationPaid: 'Principal pago',
  closing: 'Posição final',
};

export const incomeField = (figure: IncomeFigure): Field<PositionRow> =>
  measure(
    'income',
    INCOME_NAMES[figure],
    ({ income }) => income?.[figure],
    (rows) => incomeTotal(rows, figure),
  );

const INCOME = (Object.keys(INCOME_NAMES) as IncomeFigure[]).map(incomeField);

const MEASURE_NAMES: Record<Measure, string> = {
  atPurchase: 'À taxa de compra',
  atMarket: 'A mercado',
  risk: 'Duration e DV01',
  income: 'Rendimento',
};

/** Everything that there is to say about a row: first about its position, then about each of `measures`. */
export function remarksOn(row: PositionRow, measures = Object.keys(MEASURE_NAMES) as Measure[]): string[] {
  const own = [...(row.refusal ? [row.refusal.message] : []), ...row.warnings];
  const others = measures.flatMap((name) => {
    const said = row[name]?.problem ?? row[name]?.caveat;
    return said && said !== row.caveat ? `${MEASURE_NAMES[name]}: ${said}` : [];
  });
  const { problem, caveat } = row.forward?.value ?? {};
  const ofForward = problem ?? (caveat === row.caveat ? undefined : caveat);
  return [...own, ...others, ...(ofForward ? [ofForward] : [])];
}

const FORWARD: Field<PositionRow>[] = [
  number('Valor base do termo', ({ forward }) => forward?.notional),
  text('Moeda ou mercadoria', ({ forward }) => forward?.unit),
  number('Valor do termo (R$)', ({ forward }) => forward?.value?.amount),
];

export const positionsTable = (rows: readonly PositionRow[]): WrittenTable =>
  written<PositionRow>(
    [
      ...IDENTITY,
      text('Emissor', ({ issuer }) => issuer),
      text('Produto', (row) => row.product),
      text('Condições', ({ conditions }) => conditions),
      text('Vencimento', ({ maturityDate }) => formatDate(maturityDate)),
      text('Situação', ({ status }) => STATUS_NAMES[status]),
      ...Object.values(FIGURES),
      incomeField('earned'),
      ...(rows.some(({ forward }) => forward) ? FORWARD : []),
      text('Avisos', (row) => remarksOn(row).join(' ')),
    ],
    rows,
  );

export const hasIncome = ({ income, forward, status }: PositionRow): boolean =>
  !forward && (income !== undefined || status === 'refused');

export const incomeTable = (rows: readonly PositionRow[]): WrittenTable =>
  written<PositionRow>(
    [...IDENTITY, ...INCOME, text('Avisos', (row) => remarksOn(row, ['income']).join(' '))],
    rows.filter(hasIncome),
  );

export interface TotalRow extends Group<PositionRow> {
  /** It is absent from the row of the whole. */
  by?: Grouping;
  /** The group's share of the value on the curve, in percent. */
  share?: string;
}

/** The bonds as a whole, then by each grouping. Forwards are in none. */
export function totalRows(all: readonly PositionRow[]): TotalRow[] {
  const rows = all.filter((row) => !row.forward && (row.status === 'held' || hasIncome(row)));
  const whole = TOTALS.amount(rows).value;
  const hasPortfolios = new Set(rows.map(portfolioOf)).size > 1;
  const groupings = (Object.keys(GROUPINGS) as Grouping[]).filter(
    (by) => by !== 'portfolio' || hasPortfolios,
  );
  const groups = groupings.flatMap((by) => groupsOf(rows, by).map((group) => ({ ...group, by })));
  return [{ name: 'Todos os títulos', rows }, ...groups].map((group) => {
    const part = TOTALS.amount(group.rows).value;
    return {
      ...group,
      share: part && whole && Number(whole) ? quotient(product(part, '100'), whole, 2) : undefined,
    };
  });
}

const { amount, atPurchase, atMarket, duration, dv01 } = FIGURES;

export const SUMMED: Field<PositionRow>[] = [
  amount,
  atPurchase,
  atMarket,
  incomeField('earned'),
  duration,
  dv01,
];

/** Names each total that leaves rows out or has a caveat. A column that is wholly blank needs no remark. */
export const remarksOnTotals = <Row>(fields: Field<Row>[], rows: readonly Row[]): string =>
  fields
    .flatMap((field) => {
      const sum = field.totalOf?.(rows);
      const remark = sum && (sum.counted > 0 || field === fields[0]) && remarkOn(sum);
      return remark ? `${field.header}: ${remark}.` : [];
    })
    .join(' ');

export const totalsTable = (rows: readonly PositionRow[]): WrittenTable =>
  written<TotalRow>(
    [
      text('Por', ({ by }) => (by ? GROUPINGS[by].name : 'Total')),
      text('Grupo', ({ name }) => name),
      number('Posições', (group) => String(positionsIn(group.rows))),
      number('% da curva', ({ share }) => share),
      ...SUMMED.map((field) => number<TotalRow>(field.header, (group) => field.totalOf?.(group.rows).value)),
      text('Avisos', (group) => remarksOnTotals(SUMMED, group.rows)),
    ],
    totalRows(rows),
  );

const inCash = (header: string, of: Field<CashRow>['of']): Field<CashRow> => ({
  ...number(header, of),
  totalOf: (rows) => ({ ...cashTotal(rows), value: rows.some(of) ? total(rows.map(of)) : undefined }),
});

export const CASH_FIGURES: Field<CashRow>[] = [
  inCash('Juros', ({ interest }) => interest),
  inCash('Principal', ({ amortization }) => amortization),
  inCash('Valor', (row) => row.amount),
  inCash('Parte projetada', (row) => (row.caveat ? row.amount : undefined)),
];

export const cashTable = (rows: readonly CashRow[]): WrittenTable =>
  written<CashRow>(
    [
      text('Pagamento', ({ paymentDate }) => formatDate(paymentDate)),
      ...IDENTITY,
      text('Evento', ({ label }) => label),
      ...CASH_FIGURES,
      text('Avisos', ({ problem, caveat }) => problem ?? caveat),
    ],
    byPaymentDate(rows),
  );

export function remarkOnCash(rows: readonly CashRow[]): string {
  const { leftOut } = cashTotal(rows);
  return leftOut > 0
    ? `Sem ${formatCount(leftOut, 'pagamento que não tem', 'pagamentos que não têm')} valor.`
    : '';
}

export function daysTable(rows: readonly CashRow[]): WrittenTable {
  let soFar = '0';
  const days = cashGroups(rows).map((day) => ({
    ...day,
    accumulated: (soFar = total([soFar, cashTotal(day.rows).value])),
  }));
  return written<(typeof days)[number]>(
    [
      text('Pagamento', ({ name }) => name),
      ...CASH_FIGURES.map((field) =>
        number<Group<CashRow>>(field.header, (day) => field.totalOf?.(day.rows).value),
      ),
      number('Acumulado', ({ accumulated }) => accumulated),
      text('Avisos', (day) => remarkOnCash(day.rows)),
    ],
    days,
  );
}
