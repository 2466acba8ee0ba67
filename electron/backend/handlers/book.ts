import { z } from 'zod';
import { date } from '../../../core/schema/fields.ts';
import { checkRow } from '../book/check-row.ts';
import { bookLayout } from '../book/layout.ts';
import { mapping } from '../book/mapping.ts';
import type { BookRow, CheckedRow } from '../book/outcome.ts';
import { type PagedRow, rowsOfPage } from '../book/pages.ts';
import { readRow } from '../book/read-row.ts';
import type { Store } from '../store/store.ts';
import { contextOf } from './book-context.ts';
import { openBook, opening } from './book-opening.ts';
import { handler } from './handler.ts';
import { keeping, keepSheet, planning, planSheet } from './keep-sheet.ts';

const MOMENT_MS = 500;

/** How to read any row of a book. `date` and `market` are for all of them; the core checks the market with each. */
const reading = z.strictObject({
  layout: bookLayout,
  date: date.optional(),
  market: z.looseObject({}).optional(),
});

const position = reading.extend({ page: z.string(), from: z.int().min(0) });

function rowReader(
  store: Store,
  { layout, date: day, market }: z.output<typeof reading>,
  context = contextOf(store, layout, day),
): (cells: PagedRow) => BookRow {
  return (cells) => {
    const row = readRow(cells, layout, context);
    if (row.request && market) row.request.market = { ...row.request.market, ...market };
    return row;
  };
}

const whole = reading.extend({ pages: z.array(z.string()) });

/** The file's own rows, without those that stand for what it lacks of the portfolio. */
const allRows = (store: Store, input: z.output<typeof whole>): BookRow[] =>
  input.pages
    .flatMap(rowsOfPage)
    .map(rowReader(store, input))
    .filter(({ custody }) => custody?.side !== 'ours');

export const handlers = {
  'book.read': handler(opening, openBook),

  /** Keeps a mapping for every sheet with this signature or, without one, forgets the one that was kept. */
  'book.remember': handler(
    z.strictObject({ signature: z.string().max(100_000), mapping: mapping.optional() }),
    ({ layouts }, input) => {
      layouts.keep(input.signature, input.mapping);
      return {};
    },
  ),

  /** Stops after a moment and answers the rows done so far, so that a client can show progress and cancel. */
  'book.check': handler(position, (store, input) => {
    const context = contextOf(store, input.layout, input.date);
    const [read, market, deadline] = [
      rowReader(store, input, context),
      store.market(),
      Date.now() + MOMENT_MS,
    ];
    const checked: CheckedRow[] = [];
    for (const cells of rowsOfPage(input.page).slice(input.from)) {
      checked.push(checkRow(read(cells), market, context));
      if (Date.now() > deadline) break;
    }
    return checked;
  }),

  /** The terms of one row, which a checked one does not carry. */
  'book.row': handler(position, (store, input) => {
    const cells = rowsOfPage(input.page)[input.from];
    const { request, contract, heldCurve } = cells ? rowReader(store, input)(cells) : {};
    return {
      request: heldCurve && !heldCurve.rate ? undefined : request,
      paper: contract && { code: contract.code, counterparty: contract.counterparty },
    };
  }),

  'book.plan': handler(whole.extend(planning), (store, input) =>
    planSheet(store, allRows(store, input), input),
  ),

  'book.keep': handler(whole.extend(keeping), (store, input) =>
    keepSheet(store, allRows(store, input), input),
  ),
};
