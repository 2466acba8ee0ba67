import { asSpreadsheetText } from '../../../core/locale/format.ts';
import type { Table } from './table.ts';

const field = (text: string): string => (/[;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export const csvLines = (rows: string[][]): string =>
  rows
    .map((cells) => `${cells.map((text) => text && field(asSpreadsheetText(text))).join(';')}\r\n`)
    .join('');

/** Writes a table with the byte-order mark and the semicolons that a Brazilian Excel expects. */
export const tableAsCsv = ({ columns, rows }: Table): string =>
  `\ufeff${csvLines([columns.map(({ header }) => header), ...rows])}`;
