import { HEADERS } from '../book/columns.ts';
import { hasContracts, ownBook } from '../book/sheet/own-sheet.ts';
import { headerOf } from '../tables/sheet.ts';
import type { Format } from './format.ts';

/** A user's own book, one contract to a row, with headers in any words. */
export const OWN_SHEET: Format = {
  name: 'uma planilha de contratos ou de posições',
  isLastResort: true,
  recognises: (file) => hasContracts(file.sheets()),
  book: (file, options) => ownBook(file.sheets(), options),
};

/** The same book with the template's two main headers, by which it can be told from a table of rates. */
export const CONTRACTS_SHEET: Format = {
  ...OWN_SHEET,
  isLastResort: false,
  name: 'uma planilha de contratos',
  recognises: (file) =>
    file.sheets().some(({ rows }) => headerOf(rows, HEADERS, ['product', 'maturityDate'])),
};
