import { invalidInput, type Refusal } from '../../../core/refusal.ts';

export interface Cell {
  text: string;
  /** Before look-alike characters were folded, which would turn a name's 1ª into 1a. */
  verbatim?: string;
  /** It was a number in a spreadsheet or in JSON, so its point is surely a decimal point. */
  isNumber?: boolean;
  /** The places that a spreadsheet shows it with. The number itself has lost its trailing zeros. */
  shownPlaces?: number;
  /** The file says that there is no value: JSON's null. */
  isNull?: boolean;
}

/** Every kind of file becomes rows, so that the same data is read the same way in all of them. */
export interface Row {
  /** Counted from 1, as an editor shows it. In JSON, the item's position. */
  line: number;
  cells: Cell[];
}

/** Trimmed, without empty last cells, and without blank rows. */
export function tidy(rows: Row[]): Row[] {
  return rows.flatMap(({ line, cells }) => {
    const trimmed = cells.map((cell) => ({
      ...cell,
      text: cell.text.normalize('NFKC').trim(),
      verbatim: cell.text,
    }));
    const width = trimmed.findLastIndex(({ text, isNull }) => text !== '' || isNull) + 1;
    return width > 0 ? [{ line, cells: trimmed.slice(0, width) }] : [];
  });
}

export const cellAt = (row: Row | undefined, column: number): Cell => row?.cells[column] ?? { text: '' };

/** `option` names the choice that would settle the doubt, for a client to offer. */
export const refuseLine = (line: number, reason: string, option = 'file'): Refusal =>
  invalidInput(`Linha ${line}: ${reason}.`, option);

export const refuseFile = (reason: string, option = 'file'): Refusal => invalidInput(reason, option);
