// Opens a file as a book, and adds what only the store knows: remembered layouts, and the other side of a position.
import { z } from 'zod';
import { attempt, invalidInput } from '../../../core/base/refusal.ts';
import { formatList, formatQuoted } from '../../../core/locale/format.ts';
import { date } from '../../../core/schema/fields.ts';
import type { BookKey } from '../book/columns.ts';
import { withAbsent } from '../book/custody.ts';
import { heldCurvesOf } from '../book/held-lots.ts';
import type { Book, SheetLayout } from '../book/layout.ts';
import { bookKey, mapping } from '../book/mapping.ts';
import { pagesOf, rowsOfPage } from '../book/pages.ts';
import { entryOf, readRow } from '../book/read-row.ts';
import type { RowContext } from '../book/row-context.ts';
import { unknownCode } from '../debentures/codes.ts';
import { readAside } from '../reader/read-aside.ts';
import type { Store } from '../store/store.ts';
import { contextOf, holdingsIn } from './book-context.ts';
import { fileContent } from './handler.ts';

export const opening = z.strictObject({
  content: fileContent,
  fileName: z.string().max(255).optional(),
  date: date.optional(),
  mapping: mapping.optional(),
  /** False leaves out the mapping that is remembered for the sheet, for a client that gives all of it. */
  remembers: z.boolean().default(true),
});

/** A column that some rows need and do not have. */
export interface Lack {
  key: BookKey;
  rows: number;
}

export interface OpenedBook extends Omit<Book, 'codes'> {
  lacks: Lack[];
}

/** Only these pages are read ahead for what they lack, so that a long book opens at once. */
const PAGES_PREVIEWED = 4;

function lacksOf(layout: SheetLayout, { pages }: Book, context: RowContext): Lack[] {
  const keys = pages
    .slice(0, PAGES_PREVIEWED)
    .flatMap(({ text }) => rowsOfPage(text))
    .flatMap((row) => {
      const key = bookKey.safeParse(readRow(row, layout, context).error?.field).data;
      return key && key !== 'code' && key !== 'date' && !entryOf(row, layout).has(key) ? key : [];
    });
  return [...Map.groupBy(keys, (key) => key)].map(([key, all]) => ({ key, rows: all.length }));
}

function withPortfolio(
  store: Store,
  layout: SheetLayout,
  book: Book,
  { date: asked, codes }: RowContext,
): Book {
  const rows = book.pages.flatMap(({ text }) => rowsOfPage(text));
  const entries = rows.map((row) => entryOf(row, layout));
  const own = attempt(() => entries[0]?.date('date'));
  const day = (typeof own === 'string' ? own : undefined) ?? asked ?? layout.titleDate;
  const holdings = day ? holdingsIn(store, day) : [];
  if (!day || holdings.length === 0) return book;
  const both = withAbsent(layout, entries, holdings, { date: day, codes });
  const heldCurves = heldCurvesOf(entries, layout, contextOf(store, both.layout, asked));
  const note = `Posição de custodiante, contra ${both.layout.portfolios?.length === 1 ? 'a carteira' : 'as carteiras'} ${formatList((both.layout.portfolios ?? []).map(formatQuoted))}.`;
  return {
    ...book,
    layout: { ...both.layout, heldCurves },
    pages: pagesOf([...rows, ...both.rows]),
    notes: [note, ...book.notes],
  };
}

export async function openBook(
  store: Store,
  { content, remembers, ...options }: z.output<typeof opening>,
): Promise<OpenedBook> {
  const kept = remembers ? store.layouts.all() : [];
  const remembered = Object.fromEntries(
    kept.flatMap(([signature, stored]) => {
      const { data } = mapping.safeParse(stored);
      return data ? [[signature, data] as const] : [];
    }),
  );
  const read = await readAside('book', content, { ...options, remembered });
  const context = contextOf(store, read.layout, options.date);
  const unknown = read.codes.find((code) => !context.codes.find(code));
  if (unknown !== undefined)
    throw invalidInput(
      `${unknownCode(unknown).message} O próprio histórico também pode dar as condições: use “Descobrir as condições”, ou “aferir infer”.`,
      'code',
    );
  const { layout } = read;
  const isPosition = layout.kind === 'contracts' && layout.sections.some((section) => section.isPosition);
  const { layout: last, pages, notes, own } = isPosition ? withPortfolio(store, layout, read, context) : read;
  return {
    layout: last,
    pages,
    notes,
    own,
    lacks: layout.kind === 'contracts' ? lacksOf(layout, read, context) : [],
  };
}
