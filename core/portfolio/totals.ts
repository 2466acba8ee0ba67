// Adds rows up. Every total knows how many rows it leaves out.
import { once } from '../base/once.ts';
import { formatCount, formatDate, formatDecimal } from '../locale/format.ts';
import { folded } from '../locale/read.ts';
import { quotient, total, weightedMean } from './money.ts';
import { type CashRow, type Income, portfolioOf, type PositionRow } from './rows.ts';

export interface Total {
  /** It is absent when no row has the figure. */
  value?: string;
  /** How many rows have the figure, and how many that should have it do not. */
  counted: number;
  leftOut: number;
  /** How many of the counted rows have a caveat. */
  doubted: number;
}

type Part = { value?: string; caveat?: string };

function totalOf(parts: readonly Part[]): Total {
  const counted = parts.filter(({ value }) => value !== undefined);
  return {
    value: counted.length > 0 ? total(counted.map(({ value }) => value)) : undefined,
    counted: counted.length,
    leftOut: parts.length - counted.length,
    doubted: counted.filter(({ caveat }) => caveat).length,
  };
}

export type IncomeFigure = Exclude<keyof Income, 'caveat'>;

const isLive = ({ status }: PositionRow): boolean => status === 'held' || status === 'refused';

/** A paper that matured or was sold may still have income in the period, but it is no position. */
export const positionsIn = (rows: readonly PositionRow[]): number => rows.filter(isLive).length;

/** The total of a figure over the bonds that are held. */
const ofBonds =
  (partOf: (row: PositionRow) => Part) =>
  (rows: readonly PositionRow[]): Total =>
    totalOf(rows.filter((row) => !row.forward && isLive(row)).map(partOf));

const BUSINESS_DAYS_A_YEAR = '252';

export const inYears = (businessDays: string): string => quotient(businessDays, BUSINESS_DAYS_A_YEAR, 2);

export const TOTALS = {
  amount: ofBonds(({ amount, caveat }) => ({ value: amount, caveat })),
  atPurchase: ofBonds(({ atPurchase }) => ({ value: atPurchase?.amount, caveat: atPurchase?.caveat })),
  atMarket: ofBonds(({ atMarket }) => ({ value: atMarket?.amount, caveat: atMarket?.caveat })),
  dv01: ofBonds(({ risk }) => ({ value: risk?.dv01, caveat: risk?.caveat })),
  /** In years, weighted by the value on the curve. */
  duration: (rows: readonly PositionRow[]): Total => {
    const weighted = rows.flatMap(({ risk, amount }) =>
      risk?.duration && amount ? { value: risk.duration, weight: amount } : [],
    );
    const mean = weightedMean(weighted, 8);
    const counts = ofBonds(({ risk }) => ({ value: risk?.duration, caveat: risk?.caveat }))(rows);
    return { ...counts, value: mean && inYears(mean) };
  },
  forwards: (rows: readonly PositionRow[]): Total =>
    totalOf(
      rows
        .filter((row) => row.forward && isLive(row))
        .map(({ forward }) => ({ value: forward?.value?.amount, caveat: forward?.value?.caveat })),
    ),
};

/** A paper that matured or was sold during the period counts too. */
export const incomeTotal = (rows: readonly PositionRow[], figure: IncomeFigure): Total =>
  totalOf(
    rows
      .filter((row) => !row.forward && (isLive(row) || row.income))
      .map(({ income }) => ({ value: income?.[figure], caveat: income?.caveat })),
  );

export const cashTotal = (rows: readonly CashRow[]): Total =>
  totalOf(rows.map(({ amount, caveat }) => ({ value: amount, caveat })));

/** Says how many rows the total leaves out, or nothing if it has them all. */
export const omissionIn = ({ counted, leftOut }: Total): string =>
  leftOut > 0 ? `sem ${formatCount(leftOut, 'linha', 'linhas')} de ${formatDecimal(counted + leftOut)}` : '';

/** What a reader of the total must know, or the empty text if it is whole and firm. */
export const remarkOn = (sum: Total, doubt = 'com ressalva'): string =>
  [omissionIn(sum), sum.doubted > 0 && `${formatDecimal(sum.doubted)} ${doubt}`].filter(Boolean).join(', ');

export const GROUPINGS = {
  issuer: { name: 'Emissor', of: ({ issuer }: PositionRow) => issuer || 'Sem emissor' },
  indexer: { name: 'Indexador', of: ({ indexer }: PositionRow) => indexer },
  maturity: { name: 'Vencimento', of: ({ maturityDate }: PositionRow) => maturityDate.slice(0, 4) },
  portfolio: { name: 'Carteira', of: portfolioOf },
};

export type Grouping = keyof typeof GROUPINGS;

export interface Group<Row> {
  name: string;
  rows: Row[];
}

export const FORWARDS = 'Termos';

/** It takes a noticeable time to make, and a list of one group never needs it. */
const collator = once(() => new Intl.Collator('pt-BR', { numeric: true, sensitivity: 'base' }));

/** The groups in the order of their names. Forwards come last, in a group of their own. */
export function groupsOf<Row extends PositionRow>(
  rows: readonly Row[],
  by: Grouping | undefined,
): Group<Row>[] {
  const nameOf = by ? GROUPINGS[by].of : (): string => 'Títulos';
  // An issuer that was typed with other capitals or accents is the same issuer.
  const keyOf = (row: PositionRow): string => folded(nameOf(row)).replace(/\s+/g, ' ');
  const bonds = [
    ...Map.groupBy(
      rows.filter((row) => !row.forward),
      keyOf,
    ).values(),
  ]
    .map((some) => ({ name: nameOf(some[0] as PositionRow), rows: some }))
    .sort((a, b) => collator().compare(a.name, b.name));
  const forwards = rows.filter((row) => row.forward);
  return forwards.length > 0 ? [...bonds, { name: FORWARDS, rows: forwards }] : bonds;
}

export const byPaymentDate = (rows: readonly CashRow[]): CashRow[] =>
  rows.toSorted((a, b) => (a.paymentDate < b.paymentDate ? -1 : Number(a.paymentDate > b.paymentDate)));

/** The payments of each day, oldest first. */
export const cashGroups = (rows: readonly CashRow[]): Group<CashRow>[] =>
  [...Map.groupBy(byPaymentDate(rows), ({ paymentDate }) => paymentDate)].map(([date, some]) => ({
    name: formatDate(date),
    rows: some,
  }));
