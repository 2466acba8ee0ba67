// A custodian's position against the portfolio, both ways: its rows against what is held, and what is held against its rows.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { attempt } from '../../../core/base/refusal.ts';
import { formatDecimal } from '../../../core/locale/format.ts';
import { findProduct } from '../../../core/products/catalogue.ts';
import type { BookEntry } from './book-entry.ts';
import type { Section, SheetLayout } from './layout.ts';
import type { BookRow } from './outcome.ts';
import type { PagedRow } from './pages.ts';
import { codeOf, federalBondIn } from './paper-cells.ts';
import type { RowContext } from './row-context.ts';

/** What the portfolio holds of one code, or of one contract that has none. */
export interface Holding {
  id: number;
  code: string;
  name: string;
  portfolio: string;
  quantity?: number;
  /** For a federal bond, its product and maturity. */
  bond?: string;
}

/** A federal bond has several codes, and is told by its product and maturity whichever a custodian uses. */
export const bondName = ({
  product,
  maturityDate,
}: {
  product: string;
  maturityDate: IsoDate;
}): string | undefined =>
  findProduct(product)?.family === 'federal' ? `${product} ${maturityDate}` : undefined;

/** The name by which a row's paper is matched with the portfolio. */
function paperOf(entry: BookEntry, context: Pick<RowContext, 'codes'>): string | undefined {
  const paper = attempt(() => {
    const code = codeOf(entry, context);
    const bond = federalBondIn(entry) ?? (code ? context.codes.find(code)?.terms.instrument : undefined);
    return (bond && bondName(bond)) ?? (code && context.codes.canonical(code));
  });
  return typeof paper === 'object' ? context.codes.canonical(entry.peek('code')) : paper;
}

/** The rows that stand for what the file lacks have these columns, and then the id of their contract. */
const ABSENT: Section = {
  isAbsent: true,
  columns: (['name', 'code', 'quantity', 'date', 'product', 'maturityDate'] as const).map((key) => ({
    header: key,
    key,
  })),
};

/** Returns the layout with what it needs for the comparison, and one more row for each holding that the file lacks. */
export function withAbsent(
  layout: SheetLayout,
  entries: BookEntry[],
  all: Holding[],
  { date, codes }: Pick<RowContext, 'codes'> & { date: IsoDate },
): { layout: SheetLayout; rows: PagedRow[] } {
  const byCode = Map.groupBy(entries, (entry) => paperOf(entry, { codes }) ?? '');
  byCode.delete('');
  const isListed = ({ code, bond }: Holding): boolean => byCode.has(bond ?? codes.canonical(code));
  // A file is one custodian's, so it is compared with the portfolios in which its papers are.
  const portfolios = [
    ...new Set((all.some(isListed) ? all.filter(isListed) : all).map(({ portfolio }) => portfolio)),
  ];
  const lots = [...byCode]
    .filter(([, rows]) => rows.length > 1)
    .map(([code, rows]): [string, number, number] => [
      code,
      rows.reduce((sum, entry) => sum + (Number(attempt(() => entry.units())) || 0), 0),
      rows[0]?.line ?? 0,
    ]);
  const rows = all
    .filter((holding) => portfolios.includes(holding.portfolio) && !isListed(holding))
    .map(({ id, name, code, quantity, bond }) => {
      const [product = '', maturityDate = ''] = bond?.split(' ') ?? [];
      const texts = [name, code, String(quantity ?? ''), date, product, maturityDate, String(id)];
      return { line: 0, section: layout.sections.length, cells: texts.map((text) => ({ text })) };
    });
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
      ours: context.heldValue(Number(entry.textAt(ABSENT.columns.length)), date),
      remark: `Está na carteira${entry.has('quantity') ? `, com quantidade ${formatDecimal(entry.text('quantity') ?? '')},` : ''} e o arquivo não o traz${entry.has('code') || entry.has('product') ? '' : ', ou não há como saber: o contrato não tem código'}.`,
    };
  const paper = entry.section.isPosition && layout.portfolios?.length ? paperOf(entry, context) : undefined;
  if (!paper) return undefined;
  const held = context.held(paper, date);
  if (held === undefined && entry.units() === 0) return undefined;
  if (held === undefined) {
    const value = attempt(() => entry.amount('position'));
    const remark = 'Está no arquivo, e não na carteira dessa data.';
    return { side: 'theirs', remark, theirValue: typeof value === 'string' ? value : undefined };
  }
  const [, lots, firstLine = entry.line] = layout.lots?.find(([one]) => one === paper) ?? [];
  const stated = lots ?? entry.units();
  if (held === null || stated === undefined)
    return {
      remark: `A quantidade não foi conferida: ${held === null ? 'a carteira' : 'a linha'} não a traz.`,
    };
  if (held === stated) return undefined;
  return {
    side: 'both',
    quantities: entry.line === firstLine ? { held, stated } : undefined,
    remark: `A quantidade difere: ${formatDecimal(stated)} no arquivo${lots ? ', somando as linhas do código,' : ''} e ${formatDecimal(held)} na carteira.`,
  };
}
