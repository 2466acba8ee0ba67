// A custodian's position against the portfolio, both ways: its rows against what is held, and what is held against its rows.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { attempt } from '../../../core/base/refusal.ts';
import { formatDecimal } from '../../../core/locale/format.ts';
import type { BookEntry } from './book-entry.ts';
import type { Section, SheetLayout } from './layout.ts';
import type { BookRow } from './outcome.ts';
import type { PagedRow } from './pages.ts';
import type { RowContext } from './row-context.ts';

/** What the portfolio holds of one code, or of one contract that has none. */
export interface Holding {
  code: string;
  name: string;
  portfolio: string;
  quantity?: number;
}

/** The rows that stand for what the file lacks have these columns. */
const ABSENT: Section = {
  isAbsent: true,
  columns: (['name', 'code', 'quantity', 'date'] as const).map((key) => ({ header: key, key })),
};

/** Returns the layout with what it needs for the comparison, and one more row for each holding that the file lacks. */
export function withAbsent(
  layout: SheetLayout,
  entries: BookEntry[],
  all: Holding[],
  { date, codes }: Pick<RowContext, 'codes'> & { date: IsoDate },
): { layout: SheetLayout; rows: PagedRow[] } {
  const byCode = Map.groupBy(
    entries.filter((entry) => entry.has('code')),
    (entry) => codes.canonical(entry.peek('code')),
  );
  const isListed = ({ code }: Holding): boolean => byCode.has(codes.canonical(code));
  // A file is one custodian's, so it is compared with the portfolios in which its papers are.
  const portfolios = [
    ...new Set((all.some(isListed) ? all.filter(isListed) : all).map(({ portfolio }) => portfolio)),
  ];
  const lots = [...byCode]
    .filter(([, rows]) => rows.length > 1)
    .map(([code, rows]): [string, number] => [
      code,
      rows.reduce((sum, entry) => sum + (Number(attempt(() => entry.integer('quantity'))) || 0), 0),
    ]);
  const rows = all
    .filter((holding) => portfolios.includes(holding.portfolio) && !isListed(holding))
    .map(({ name, code, quantity }) => ({
      line: 0,
      section: layout.sections.length,
      cells: [name, code, String(quantity ?? ''), date].map((text) => ({ text })),
    }));
  return { layout: { ...layout, sections: [...layout.sections, ABSENT], lots, portfolios }, rows };
}

/** How a row of the file stands against the portfolio. */
export function custodyOf(
  entry: BookEntry,
  layout: SheetLayout,
  context: RowContext,
  date: IsoDate,
): BookRow['custody'] {
  if (entry.section.isAbsent)
    return {
      side: 'ours',
      remark: `Está na carteira${entry.has('quantity') ? `, com quantidade ${formatDecimal(entry.text('quantity') ?? '')},` : ''} e o arquivo não o traz${entry.has('code') ? '' : ', ou não há como saber: o contrato não tem código'}.`,
    };
  const code = entry.section.isPosition && layout.portfolios?.length ? entry.text('code') : undefined;
  if (!code) return undefined;
  const held = context.held(code, date);
  if (held === undefined) return { side: 'theirs', remark: 'Está no arquivo, e não na carteira dessa data.' };
  const lots = layout.lots?.find(([one]) => one === context.codes.canonical(code))?.[1];
  const stated = lots ?? entry.integer('quantity');
  if (held === null || stated === undefined)
    return {
      remark: `A quantidade não foi conferida: ${held === null ? 'a carteira' : 'a linha'} não a traz.`,
    };
  if (held === stated) return undefined;
  return {
    side: 'both',
    remark: `A quantidade difere: ${formatDecimal(stated)} no arquivo${lots ? ', somando as linhas do código,' : ''} e ${formatDecimal(held)} na carteira.`,
  };
}
