import { formatCount, formatDate, formatList, formatMoney, formatQuoted } from '../../core/locale/format.ts';
import { folded } from '../../core/locale/read.ts';
import { type CashRow, type Identity, portfolioOf, type PositionRow } from '../../core/portfolio/rows.ts';
import {
  cashTable,
  daysTable,
  incomeTable,
  positionsTable,
  totalsTable,
} from '../../core/portfolio/tables.ts';
import { cashTotal, incomeTotal, remarkOn, type Total, TOTALS } from '../../core/portfolio/totals.ts';
import { localDate } from '../backend/base/clock.ts';
import { inTurn } from '../backend/base/in-turn.ts';
import { pagesOfIds } from '../backend/base/portfolio-pages.ts';
import { tableAsCsv } from '../backend/export/csv.ts';
import type { Table } from '../backend/export/table.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { formatOf, writeNew } from './output.ts';
import { print, type Session } from './session.ts';

const OF_POSITIONS = {
  positions: ['Posições', positionsTable],
  totals: ['Totais', totalsTable],
  income: ['Rendimento', incomeTable],
} as const;
const OF_CASH = { cash: ['Pagamentos', cashTable], days: ['Caixa por dia', daysTable] } as const;

export interface PortfolioOptions {
  date?: string;
  table?: keyof typeof OF_POSITIONS | keyof typeof OF_CASH;
  portfolio?: string;
  from?: string;
  days?: number;
  assume?: Record<string, string>;
  out?: string;
}

async function refuseUnknown({ call }: Session, name: string): Promise<void> {
  const names = await call('portfolio.names', {});
  if (names.some((known) => folded(known) === folded(name))) return;
  const others = names.length > 0 ? ` Há ${formatList(names.map(formatQuoted))}.` : '';
  throw new CommandFailure(`Não há carteira com o nome ${formatQuoted(name)}.${others}`);
}

function said(label: string, sum: Total, doubt?: string): string {
  const remark = remarkOn(sum, doubt);
  return `${label}: ${formatMoney(sum.value ?? '0')}${remark && ` (${remark})`}.`;
}

function summaryOf(rows: PositionRow[], date: string): string {
  const atMarket = TOTALS.atMarket(rows);
  return [
    `${formatCount(rows.length, 'contrato', 'contratos')} em ${formatDate(date)}.`,
    said('Na curva', TOTALS.amount(rows)),
    ...(atMarket.counted > 0 ? [said('A mercado', atMarket)] : []),
    said('Rendimento', incomeTotal(rows, 'earned')),
  ].join(' ');
}

export async function portfolio(session: Session, options: PortfolioOptions): Promise<void> {
  const { call } = session;
  const { date = localDate(), from, days, assume, out, portfolio: name } = options;
  const format = out ? formatOf(out, ['xlsx', 'csv']) : 'csv';
  const chosen = options.table ?? (format === 'csv' ? 'positions' : undefined);
  if (name !== undefined) await refuseUnknown(session, name);

  const pages = pagesOfIds(await call('portfolio.ids', {}));
  // An empty portfolio is asked too, so that a wrong date is refused.
  const ranges = pages.length > 0 ? pages : [undefined];
  const sheets: Record<string, Table> = {};
  /** Asks for the rows only if one of `tables` is wanted, and makes those that are. */
  async function make<Row extends Identity>(
    tables: Record<string, readonly [title: string, write: (rows: Row[]) => Table]>,
    ask: (ids: [number, number] | undefined) => Promise<Row[]>,
  ): Promise<Row[] | undefined> {
    const wanted = Object.entries(tables).filter(([key]) => key === (chosen ?? key));
    if (wanted.length === 0) return undefined;
    const answers: Row[][] = [];
    for await (const some of inTurn(ranges, ask)) answers.push(some);
    const rows = answers
      .flat()
      .filter((row) => name === undefined || folded(portfolioOf(row)) === folded(name));
    for (const [, [title, write]] of wanted) sheets[title] = write(rows);
    return rows;
  }
  const positions = await make<PositionRow>(OF_POSITIONS, (ids) =>
    call('portfolio.rows', { date, from, ids, detail: chosen === 'income' ? 'income' : 'all' }),
  );
  const cash = await make<CashRow>(OF_CASH, (ids) => call('portfolio.cash', { date, days, assume, ids }));

  const csv = (): string => Object.values(sheets).map(tableAsCsv).join('');
  if (!out) await print(csv().slice(0, -1));
  else if (format === 'csv') await writeNew(out, Buffer.from(csv()));
  else
    await writeNew(out, Buffer.from((await import('../backend/export/table.ts')).tablesAsWorkbook(sheets)));

  if (positions) console.error(summaryOf(positions, date));
  if (cash) console.error(said('Pagamentos a vir', cashTotal(cash), 'com valor projetado'));
  if (positions?.some(({ status }) => status === 'refused') || cash?.some(({ problem }) => problem))
    process.exitCode = EXIT.refused;
}
