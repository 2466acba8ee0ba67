import { z } from 'zod';
import { invalidInput } from '../../../core/base/refusal.ts';
import { parse } from '../../../core/schema/parse.ts';
import { chunksOf } from '../base/in-turn.ts';
import type { Cell, Row } from '../tables/table.ts';

// A book of 100,000 rows crosses threads and processes. As objects it would take 200 MB in each; as text, 15.

const PAGE_ROWS = 250;

const cell = z.strictObject({
  text: z.string(),
  verbatim: z.string().optional(),
  isNumber: z.boolean().optional(),
  shownPlaces: z.int().min(0).max(30).optional(),
  worded: z.string().optional(),
  uncomputed: z.string().optional(),
  isNull: z.boolean().optional(),
});
const packedRows = z.array(
  z.tuple([z.int(), z.array(z.union([z.string(), cell])), z.int().min(0).optional()]),
);

/** `section` is the position of its header among the book's, if it is not the first. */
export type PagedRow = Row & { section?: number };

export interface Page {
  count: number;
  text: string;
}

const packed = (one: Cell): Cell | string =>
  one.isNumber || one.verbatim !== undefined || one.uncomputed ? one : one.text;

export const pagesOf = (rows: PagedRow[]): Page[] =>
  chunksOf(rows, PAGE_ROWS).map((some) => ({
    count: some.length,
    text: JSON.stringify(
      some.map(({ line, cells, section }) => [line, cells.map(packed), ...(section ? [section] : [])]),
    ),
  }));

export function rowsOfPage(text: string): PagedRow[] {
  let rows: unknown;
  try {
    rows = JSON.parse(text);
  } catch {
    throw invalidInput('A página da planilha está danificada.', 'page');
  }
  return parse(packedRows, rows, 'page').map(([line, cells, section]) => ({
    line,
    section,
    cells: cells.map((one) => (typeof one === 'string' ? { text: one } : one)),
  }));
}
