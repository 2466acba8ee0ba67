// Cells copied from a spreadsheet, before they are laid over a list.

export interface PastedTable {
  /** One for each column. Without a header they are numbered. */
  names: string[];
  hasHeader: boolean;
  lines: string[][];
  /** The titles above the header and the totals below the table, which are no part of the list. */
  leftOut: string[];
}

/** A table with the lines that belong to a list's sibling marked, or why its lines cannot be told apart. */
export type Sorted = { table: PastedTable; isForSibling: boolean[] } | { refusal: string };
