import { z } from 'zod';
import { date } from '../../../core/terms/fields.ts';
import { checkRow } from '../book/check-row.ts';
import type { CheckedRow } from '../book/outcome.ts';
import { rowsOfPage } from '../book/pages.ts';
import { readRow, theContract } from '../book/read-row.ts';
import { sndTerms } from '../book/snd-terms.ts';
import { readAside } from '../import/read-aside.ts';
import type { SavedContract } from '../store/contract-store.ts';
import { fileContent, handler } from './handler.ts';

const MOMENT_MS = 500;

const page = z.strictObject({
  layout: z.strictObject({
    kind: z.enum(['contracts', 'history', 'federal']),
    keys: z.array(z.string().regex(/^[a-z]*$/i)),
    mark: z.enum([',', '.']).optional(),
  }),
  page: z.string(),
  from: z.int().min(0),
  date: date.optional(),
  /** For every row. The core checks it with each request. */
  market: z.looseObject({}).optional(),
});

export const handlers = {
  'book.read': handler(z.strictObject({ content: fileContent }), async ({ contracts }, { content }) => {
    const { codes, ...book } = await readAside('book', content);
    for (const code of codes) theContract(code, contracts.withCode(code));
    return book;
  }),

  /** Stops after a moment and answers the rows done so far, so that a client can show progress and cancel. */
  'book.check': handler(page, ({ contracts, market }, input) => {
    const [snapshot, deadline] = [market(), Date.now() + MOMENT_MS];
    const byCode = new Map<string, SavedContract[]>();
    const saved = (code: string): SavedContract[] =>
      byCode.get(code) ?? byCode.set(code, contracts.withCode(code)).get(code) ?? [];
    const checked: CheckedRow[] = [];
    for (const cells of rowsOfPage(input.page).slice(input.from)) {
      const row = readRow(cells, input.layout, input.date, saved);
      if (row.request && input.market) row.request.market = { ...row.request.market, ...input.market };
      checked.push(Object.assign(row, checkRow(row, snapshot)));
      if (Date.now() > deadline) break;
    }
    return checked;
  }),

  'snd.terms': handler(
    z.strictObject({ content: fileContent, code: z.string().trim().min(1).max(20) }),
    async (_store, { content, code }) => sndTerms(await readAside('rows', content), code),
  ),
};
