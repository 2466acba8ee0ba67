import { z } from 'zod';
import { date } from '../../../core/schema/fields.ts';
import { checkRow } from '../book/check-row.ts';
import type { BookRow, CheckedRow } from '../book/outcome.ts';
import { rowsOfPage } from '../book/pages.ts';
import { readRow, theContract } from '../book/read-row.ts';
import { sndTerms } from '../formats/snd-characteristics.ts';
import { readAside } from '../reader/read-aside.ts';
import type { SavedContract } from '../store/contract-store.ts';
import type { Store } from '../store/store.ts';
import type { Row } from '../tables/table.ts';
import { fileContent, handler } from './handler.ts';
import { keeping, keepSheet, planning, planSheet } from './keep-sheet.ts';

const MOMENT_MS = 500;

/** How to read any row of a book. `date` and `market` are for all of them; the core checks the market with each. */
const reading = z.strictObject({
  layout: z.strictObject({
    kind: z.enum(['contracts', 'history', 'federal', 'treasury']),
    keys: z.array(z.string().regex(/^[a-z]*$/i)),
    mark: z.enum([',', '.']).optional(),
  }),
  date: date.optional(),
  market: z.looseObject({}).optional(),
});

const position = reading.extend({ page: z.string(), from: z.int().min(0) });

function rowReader(
  { contracts }: Store,
  { layout, date: day, market }: z.output<typeof reading>,
): (cells: Row) => BookRow {
  const byCode = new Map<string, SavedContract[]>();
  const saved = (code: string): SavedContract[] =>
    byCode.get(code) ?? byCode.set(code, contracts.withCode(code)).get(code) ?? [];
  return (cells) => {
    const row = readRow(cells, layout, day, saved);
    if (row.request && market) row.request.market = { ...row.request.market, ...market };
    return row;
  };
}

const whole = reading.extend({ pages: z.array(z.string()) });

const allRows = (store: Store, input: z.output<typeof whole>): BookRow[] =>
  input.pages.flatMap(rowsOfPage).map(rowReader(store, input));

export const handlers = {
  'book.read': handler(z.strictObject({ content: fileContent }), async ({ contracts }, { content }) => {
    const { codes, ...book } = await readAside('book', content);
    for (const code of codes) theContract(code, contracts.withCode(code));
    return book;
  }),

  /** Stops after a moment and answers the rows done so far, so that a client can show progress and cancel. */
  'book.check': handler(position, (store, input) => {
    const [read, market, deadline] = [rowReader(store, input), store.market(), Date.now() + MOMENT_MS];
    const checked: CheckedRow[] = [];
    for (const cells of rowsOfPage(input.page).slice(input.from)) {
      checked.push(checkRow(read(cells), market));
      if (Date.now() > deadline) break;
    }
    return checked;
  }),

  /** The terms of one row, which a checked one does not carry. */
  'book.row': handler(position, (store, input) => {
    const cells = rowsOfPage(input.page)[input.from];
    const { request, contract } = cells ? rowReader(store, input)(cells) : {};
    return { request, paper: contract && { code: contract.code, counterparty: contract.counterparty } };
  }),

  'book.plan': handler(whole.extend(planning), (store, input) =>
    planSheet(store.contracts, allRows(store, input), input),
  ),

  'book.keep': handler(whole.extend(keeping), (store, input) =>
    keepSheet(store.contracts, allRows(store, input), input),
  ),

  'snd.terms': handler(
    z.strictObject({ content: fileContent, code: z.string().trim().min(1).max(20) }),
    async (_store, { content, code }) => sndTerms(await readAside('rows', content), code),
  ),
};
