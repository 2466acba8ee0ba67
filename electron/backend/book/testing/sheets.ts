import { EMPTY_MARKET } from '../../../../core/market/market.ts';
import { readBook } from '../../formats/read.ts';
import { checkRow } from '../check-row.ts';
import { rowsOfPage } from '../pages.ts';
import { readRow } from '../read-row.ts';

const NO_STORE = {
  date: '2025-01-09',
  codes: { find: () => undefined },
  held: () => undefined,
  bondRate: () => undefined,
  bondQuote: () => undefined,
};

/** Reads a sheet on this thread and with no store, which is many times faster than through a backend. */
export async function bookOf(content, mapping) {
  const { layout, pages, notes, own } = await readBook(Buffer.from(content), {
    date: NO_STORE.date,
    mapping: mapping && { columns: [], defaults: {}, ...mapping },
  });
  return {
    layout,
    notes: [...(own?.notes ?? []), ...notes],
    rows: pages.flatMap(({ text }) => rowsOfPage(text)).map((row) => readRow(row, layout, NO_STORE)),
  };
}

export const outcomesOf = async (content, mapping) =>
  (await bookOf(content, mapping)).rows.map((row) => ({ ...row, ...checkRow(row, EMPTY_MARKET) }));
