import type { ReactNode } from 'react';
import type { Values } from '../../core/engine/result.ts';
import { asSpreadsheetText, formatDate, formatForSpreadsheet } from '../../core/locale/format.ts';
import { describeValue } from '../../core/products/labels.ts';
import type { Table } from '../../electron/backend/export/table.ts';
import { Num } from './Num.tsx';

export interface Column<Row> {
  header: string;
  /** The cell as a spreadsheet should get it. */
  text(row: Row): string;
  cell?(row: Row): ReactNode;
  /** The text goes on to further lines, and is never cut off. */
  wraps?: boolean;
  /** Makes the column sortable. */
  sortKey?(row: Row): string | number;
  isNumeric?: boolean;
  /** The width is in pixels. Columns without one share the space that is left. */
  width?: number;
  /** The narrowest that a column without a width may get. */
  leastWidth?: number;
  /** The extra pixels needed for whatever the cell draws besides its text. */
  extraWidth?: number;
}

export function dateColumn<Row>(header: string, dateOf: (row: Row) => string, width = 104): Column<Row> {
  return { header, width, text: (row) => formatDate(dateOf(row)) };
}

export function numberColumn<Row>(
  header: string,
  valueOf: (row: Row) => string | undefined,
  format?: (value: string) => string,
): Column<Row> {
  return {
    header,
    isNumeric: true,
    extraWidth: 8,
    text: (row) => formatForSpreadsheet(valueOf(row) ?? ''),
    cell(row) {
      const value = valueOf(row);
      return value === undefined ? (
        ''
      ) : (
        <Num value={value} isInTable>
          {format?.(value)}
        </Num>
      );
    },
  };
}

/** A column for each name that the rows' values have. */
export function valueColumns<Row>(
  rows: readonly Row[],
  valuesOf: (row: Row) => Values | undefined,
): Column<Row>[] {
  const names = new Set(rows.flatMap((row) => Object.keys(valuesOf(row) ?? {})));
  return [...names].map((name) => {
    const { label, isMoney } = describeValue(name);
    return numberColumn(isMoney ? `${label} (R$)` : label, (row) => valuesOf(row)?.[name]);
  });
}

const DIGIT_WIDTH = 7.6;
const CELL_PADDING = 18;
const NARROWEST = 84;

const HEADER_LETTER_WIDTH = 6.4;
const SORT_ARROW_WIDTH = 21;

/** A header wraps between its words, and a short word such as “de” stays with the next one. */
function headerWidth<Row>(column: Column<Row>): number {
  const longest = Math.max(...column.header.split(/(?<=\S{3}) /).map((words) => words.length));
  return Math.ceil(longest * HEADER_LETTER_WIDTH) + CELL_PADDING + (column.sortKey ? SORT_ARROW_WIDTH : 0);
}

/** The narrowest that a column may be. A number is never cut short, so a numeric column fits its longest one. */
export function leastWidth<Row>(column: Column<Row>, rows: readonly Row[]): number {
  const longest = column.isNumeric
    ? rows.reduce((most, row) => Math.max(most, column.text(row).length), 0)
    : 0;
  return Math.max(
    column.width ?? column.leastWidth ?? NARROWEST,
    headerWidth(column),
    Math.ceil(longest * DIGIT_WIDTH) + CELL_PADDING + (column.extraWidth ?? 0),
  );
}

/** Writes a table as tab-separated text, ready to paste into a spreadsheet. */
export const tableAsText = ({ columns, rows }: Table): string =>
  [columns.map(({ header }) => header), ...rows]
    .map((cells) => cells.map(asSpreadsheetText).join('\t'))
    .join('\n');

/** Why the numbers of a row may be wrong, if they may. */
export type CaveatOf<Row> = (row: Row) => string | undefined;

/** A copied or exported table has no icons, so its caveats go in a last column. */
function withCaveats<Row>(
  columns: Column<Row>[],
  rows: readonly Row[],
  caveatOf?: CaveatOf<Row>,
): Column<Row>[] {
  if (!caveatOf || !rows.some(caveatOf)) return columns;
  return [...columns, { header: 'Ressalva', text: (row) => caveatOf(row) ?? '' }];
}

/** Converts columns and rows into the table that is exported to a file. */
export function tableOf<Row>(columns: Column<Row>[], rows: readonly Row[], caveatOf?: CaveatOf<Row>): Table {
  const all = withCaveats(columns, rows, caveatOf);
  return {
    columns: all.map(({ header, isNumeric }) => ({ header, isNumeric })),
    rows: rows.map((row) => all.map((column) => column.text(row))),
  };
}
