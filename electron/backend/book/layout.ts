// How a book's rows are to be read. It goes to the client with the pages, and comes back with each of them.
import { z } from 'zod';
import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Sheet } from '../tables/sheet.ts';
import { refuseFile } from '../tables/table.ts';
import { bookKey, defaults, type Mapping } from './mapping.ts';
import { type Page, pagesOf } from './pages.ts';

const decimal = z.string().regex(/^-?\d{1,30}(\.\d{1,30})?$/);
const mark = z.enum([',', '.']).optional();

const sheetColumn = z.strictObject({
  header: z.string(),
  /** It is empty for a column that is not used. */
  key: bookKey.or(z.literal('')),
  /** For an unused column: its header names a term of the contract, nothing tells that it does not, or some of its cells speak of one. */
  danger: z.enum(['term', 'unknown', 'words']).optional(),
  period: z.enum(['year', 'semester', 'quarter', 'month', 'day']).optional(),
  dayCount: z.enum(['252', '360', '365']).optional(),
  scale: z.int().min(-2).max(9).optional(),
  isPercent: z.boolean().optional(),
  /** Neither the template nor the user says what the column is: its header's words or its cells do. */
  isGuessed: z.boolean().optional(),
  /** Why the column may not be what it was taken for. Each row that uses it says so, unless its claim agrees. */
  doubt: z.string().optional(),
  /** For an unused column: it has another of the paper's codes, more of its quantity, another value that could be checked, or words that mark a sale. */
  spare: z.enum(['code', 'quantity', 'claim', 'side']).optional(),
  /** Its first filled cell, for the user to recognise it by. */
  sample: z.string().optional(),
});

/** A header and the rows under it. A workbook may have several, on one sheet or on many. */
const section = z.strictObject({
  sheet: z.string().optional(),
  columns: z.array(sheetColumn),
  mark,
  /** Only the rates show that the point is a decimal mark, and an amount may use it for thousands all the same. */
  isMarkDoubted: z.boolean().optional(),
  /** A title says that amounts are in thousands, which may or may not hold for the face value. */
  isFaceDoubted: z.boolean().optional(),
  /** The day in its own title, in a file whose titles name several. */
  date: z.string().optional(),
  /** The sheet's name, and the lines of words alone among its rows. They may name the product or the index of the rows after them. */
  headings: z.array(z.tuple([z.int(), z.string()])).optional(),
  /** Sentences on what may be wrong in how all its rows were read. */
  doubts: z.array(z.string()).optional(),
  /** A custodian's position: codes and quantities, without the terms. */
  isPosition: z.boolean().optional(),
  /** Its rows are not in the file. They are what the portfolio holds and a custodian's position does not. */
  isAbsent: z.boolean().optional(),
});

/** What a row's units of a federal bond are worth at the rates of the portfolio's purchases. */
const heldCurve = z.strictObject({
  /** It is absent if the row stands for purchases at different rates. The PU is then their mean. */
  rate: decimal.optional(),
  pu: decimal,
  amount: decimal,
  /** On a bond's first row, what the portfolio holds of it beyond all its rows, in reais. */
  beyond: decimal.optional(),
  remark: z.string(),
  caveat: z.string().optional(),
});

const sheetLayout = z.strictObject({
  kind: z.literal('contracts'),
  sections: z.array(section),
  defaults,
  /** The day in the sheet's title, for when no other is given. */
  titleDate: z.string().optional(),
  /** In a position, the total quantity of each code that has several rows, and the line of its first row. */
  lots: z.array(z.tuple([z.string(), z.number(), z.int()])).optional(),
  /** In a position, the portfolios that it is compared with. */
  portfolios: z.array(z.string()).optional(),
  /** In a position, the curve of each row of a federal bond, by its line and sheet. */
  heldCurves: z.record(z.string(), heldCurve).optional(),
});

const publisherLayout = z.strictObject({
  kind: z.enum(['history', 'federal', 'treasury', 'debentures']),
  keys: z.array(z.string().regex(/^[a-z]*$/i)),
  mark,
});

export const bookLayout = z.discriminatedUnion('kind', [sheetLayout, publisherLayout]);

export type SheetColumn = z.output<typeof sheetColumn>;
export type HeldCurve = z.output<typeof heldCurve>;
export type Section = z.output<typeof section>;
export type SheetLayout = z.output<typeof sheetLayout>;
export type BookLayout = z.output<typeof bookLayout>;

export interface BookOptions {
  fileName?: string;
  /** The day that the user asked for. */
  date?: IsoDate;
  /** It goes over the mapping that is remembered for the sheet. */
  mapping?: Mapping;
  /** The mappings that the user asked to keep, by the signature of their sheets. */
  remembered?: Record<string, Mapping>;
}

/** How a user's own sheet was read. */
export interface OwnReading {
  /** It is the same for sheets with the same headers. */
  signature: string;
  /** The one that was applied. */
  mapping: Mapping;
  isRemembered: boolean;
  /** Every header is one of the template's. */
  isPlain: boolean;
  /** What the layout says of the columns, in sentences, for a client that does not show them. */
  notes: string[];
}

export interface Book {
  layout: BookLayout;
  pages: Page[];
  /** The codes of the debentures in a history. */
  codes: string[];
  /** How the file was read. In Portuguese. */
  notes: string[];
  own?: OwnReading;
}

export const ONLY_HEADER = 'O arquivo só tem o cabeçalho.';

export function bookOf(
  kind: z.output<typeof publisherLayout>['kind'],
  { layout, rows }: Pick<Sheet<string>, 'layout' | 'rows'>,
  notes: string[],
  codes: string[] = [],
): Book {
  if (rows.length === 0) throw refuseFile(ONLY_HEADER);
  return { layout: { kind, keys: layout.keys, mark: layout.mark }, pages: pagesOf(rows), codes, notes };
}
