import { utils, write } from '@e965/xlsx';

export const base64Of = (content) => Buffer.from(content).toString('base64');

/** A workbook of `{ name: rows }`. A sheet may also be `{ rows, merges, isHidden }`, with merges as in `A1:B2`. */
export function workbookOf(sheets) {
  const book = utils.book_new();
  for (const [name, given] of Object.entries(sheets)) {
    const { rows, merges = [], isHidden } = Array.isArray(given) ? { rows: given } : given;
    utils.book_append_sheet(
      book,
      { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) },
      name,
    );
    if (isHidden) utils.book_set_sheet_visibility(book, name, 1);
  }
  return write(book, { bookType: 'xlsx', type: 'buffer' });
}

/** Opens a file as a book and checks every row, as a client does. */
export async function checkedBook({ ask }, content, { market, ...options } = {}) {
  const opened = await ask('book.read', { content: base64Of(content), ...options });
  const rows = [];
  for (const { text: page, count } of opened.pages)
    for (let from = 0; from < count;) {
      const some = await ask('book.check', { layout: opened.layout, page, from, date: options.date, market });
      rows.push(...some);
      from += some.length;
    }
  return { ...opened, rows };
}
