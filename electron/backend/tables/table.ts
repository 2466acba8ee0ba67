import { invalidInput, Refusal } from '../../../core/base/refusal.ts';

export interface Cell {
  text: string;
  /** The text before Unicode normalisation, if that changed it. Names need it, since normalising turns 1ª into 1a. */
  verbatim?: string;
  /** It was a number in a spreadsheet or in JSON, so its point is surely a decimal point. */
  isNumber?: boolean;
  /** The places that a spreadsheet shows it with. The number itself has lost its trailing zeros. */
  shownPlaces?: number;
  /** The number amid the words of its format, as in `1% a.m.`, if the format has any. */
  worded?: string;
  /** The address of a formula that was saved without its value. The text is then the formula. */
  uncomputed?: string;
  /** The file says that there is no value: JSON's null. */
  isNull?: boolean;
}

/** Every kind of file becomes rows, so that the same data is read the same way in all of them. */
export interface Row {
  /** The line number from 1, as an editor shows it. In JSON, it is the item's position. */
  line: number;
  cells: Cell[];
}

/** The lines and columns that one merged cell covers, both ends included. Columns count from 0. */
export interface Merge {
  lines: [number, number];
  columns: [number, number];
}

/** One sheet of a workbook. A text file is a single one, with no name. */
export interface Worksheet {
  name: string;
  rows: Row[];
  isHidden?: boolean;
  merges?: Merge[];
}

function tidied(cell: Cell): Cell {
  const verbatim = cell.text.trim();
  const text = verbatim.normalize('NFKC').trim();
  return text === verbatim ? { ...cell, text } : { ...cell, text, verbatim };
}

/**
 * Trims the cells, and drops trailing empty cells and blank rows. Equal texts share one cell object, which saves RAM in
 * a large table.
 */
export function tidy(rows: Iterable<{ line: number; cells: (Cell | string)[] }>): Row[] {
  const shared = new Map<string, Cell>();
  function cellOf(given: Cell | string): Cell {
    if (typeof given !== 'string') return tidied(given);
    let cell = shared.get(given);
    if (!cell) shared.set(given, (cell = tidied({ text: given })));
    return cell;
  }
  const kept: Row[] = [];
  for (const { line, cells } of rows) {
    const trimmed = cells.map(cellOf);
    const width = trimmed.findLastIndex(({ text, isNull }) => text !== '' || isNull) + 1;
    if (width > 0) kept.push({ line, cells: trimmed.slice(0, width) });
  }
  return kept;
}

export const cellAt = (row: Row | undefined, column: number): Cell => row?.cells[column] ?? { text: '' };

/** A row as one line of text. */
export const textOf = ({ cells }: Row): string =>
  cells
    .map(({ text }) => text)
    .filter(Boolean)
    .join(' ');

/** `option` names the reading option that would resolve the problem, so that a client can offer it. */
export const refuseLine = (line: number, reason: string, option = 'file'): Refusal =>
  invalidInput(`Linha ${line}: ${reason}.`, option);

export const refuseFile = (reason: string, option = 'file'): Refusal => invalidInput(reason, option);

/** Reads one line of a file that is taken whole or not at all. A refusal says which line it was. */
export function onLine<Value>(line: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? refuseFile(`Linha ${line}: ${error.message}`) : error;
  }
}
