// Reads cells copied from a spreadsheet into a list, whatever their order, header and extra columns.
import { folded } from '../../core/locale/read.ts';
import { isBlankRow } from './draft.ts';
import { NOTATIONS, readingNote, tidied } from './notation.ts';
import type { PastedTable } from './pasted-table.ts';
import type { Row, TextField } from './spec.ts';

/** What a paste needs to know of a list's column. */
export type Target = Pick<TextField, 'kind' | 'path' | 'pastedAs'> & { label: string };

/** For each target, the position of the pasted column that fills it. */
export type Mapping = (number | undefined)[];

/** A spreadsheet puts quotes around a cell that has a line break. */
const QUOTED_CELL = /(?<=^|[\t\n;])"((?:[^"]|"")*)"(?=$|[\t\r\n;])/g;

function cellsOf(text: string): string[][] {
  const unquoted = text.replace(QUOTED_CELL, (_all, cell: string) =>
    cell.replaceAll('""', '"').replace(/\s+/g, ' '),
  );
  return unquoted
    .split(/\r\n|[\r\n]/)
    .map((line) => line.split(text.includes('\t') ? '\t' : ';').map((cell) => cell.trim()))
    .filter((cells) => cells.some(Boolean));
}

/** The accounting format shows a zero as a dash. */
const withZero = ({ kind }: Target, cell: string): string =>
  kind === 'decimal' && /^(R\$)?\s*[-–—]\s*%?$/.test(cell) ? '0' : cell;

const fits = (target: Target, cell = ''): boolean =>
  cell !== '' && NOTATIONS[target.kind].read(withZero(target, cell)) !== undefined;

export function readTable(text: string, targets: Target[]): PastedTable {
  const all = cellsOf(text);
  const strict = targets.filter(({ kind }) => kind !== 'text');
  const hasData = (cells: string[]): boolean => cells.some((cell) => strict.some((one) => fits(one, cell)));
  const isTotal = (cells: string[]): boolean => /^(total|soma)/.test(folded(cells.find(Boolean) ?? ''));
  const isHeader = (cells: string[]): boolean =>
    !hasData(cells) && !cells.some((cell) => /^\d+[/.-]\d/.test(cell));
  // A title may have a date in it, so the header is the widest of the first lines that have no data.
  const widths = all
    .slice(0, Math.min(6, all.findLastIndex(hasData)))
    .map((cells) => (isHeader(cells) ? cells.filter(Boolean).length : 0));
  const widest = Math.max(0, ...widths);
  const dataAbove = all.slice(0, widths.lastIndexOf(widest)).filter(hasData);
  const isAboveAll = dataAbove.every((cells) => cells.filter(Boolean).length < widest);
  const start = widest === 0 ? 0 : isAboveAll ? widths.lastIndexOf(widest) + 1 : all.findIndex(hasData);
  const end = all.findLastIndex((cells) => !isTotal(cells)) + 1;
  const [header, lines] = [all[start - 1], all.slice(start, end)];
  const width = lines.reduce((most, { length }) => Math.max(most, length), 0);
  return {
    names: Array.from({ length: width }, (_none, position) => header?.[position] || `Coluna ${position + 1}`),
    hasHeader: header !== undefined,
    lines,
    leftOut: [...all.slice(0, Math.max(0, start - 1)), ...all.slice(end)].map((cells) =>
      cells.filter(Boolean).join(' '),
    ),
  };
}

/** How likely a pasted column is to be the target's. Zero is a column that cannot be. */
function scoreOf(target: Target, name: string, cells: string[]): number {
  const filled = cells.filter(Boolean);
  if (filled.filter((cell) => fits(target, cell)).length * 2 <= filled.length) return 0;
  const isNumbering =
    cells.length > 2 && cells.every((cell, line) => Number(cell) === Number(cells[0]) + line);
  const isPercent = /%|percent/.test(folded(name)) || filled.some((cell) => cell.endsWith('%'));
  const wantsPercent = /%|percent/.test(folded(target.label));
  return (
    (isNumbering ? 1 : 10) +
    (target.pastedAs?.test(folded(name)) ? 4 : 0) +
    (target.kind === 'decimal' && isPercent === wantsPercent ? 6 : 0) +
    (folded(name).includes(folded(target.label)) ? 2 : 0) -
    (/saldo|acumul/.test(folded(name)) && !isPercent ? 3 : 0)
  );
}

/** Bare cells that fit go in their order, from the column `first` on. Anything else goes by header and content. */
export function likeliestMapping(table: PastedTable, targets: Target[], first: number): Mapping {
  const { names, hasHeader, lines } = table;
  const inOrder = (position: number): number | undefined =>
    position >= first && position - first < names.length ? position - first : undefined;
  if (!hasHeader && first + names.length <= targets.length) return targets.map((_one, at) => inOrder(at));
  const mapping: Mapping = [];
  for (const target of targets) {
    const scores = names.map((name, position) => {
      const cells = lines.map((line) => line[position] ?? '');
      return mapping.includes(position) ? 0 : scoreOf(target, name, cells);
    });
    const best = Math.max(0, ...scores);
    mapping.push(best > 0 ? scores.indexOf(best) : undefined);
  }
  return mapping.some((position) => position !== undefined)
    ? mapping
    : targets.map((_one, at) => inOrder(at));
}

/** Lays the table over a list, from its line `start`. */
export function layOver(
  rows: readonly Row[],
  start: number,
  { lines }: Pick<PastedTable, 'lines'>,
  targets: Target[],
  mapping: Mapping,
): Row[] {
  const pasted = [...rows];
  for (const [offset, line] of lines.entries()) {
    const cells = targets.flatMap((target, position) => {
      const cell = line[mapping[position] ?? -1];
      if (cell === undefined) return [];
      // A number that could be read in two ways stays as it came, so that the list says how it was read.
      const text = readingNote(target.kind, cell) ? cell : tidied(target.kind, withZero(target, cell));
      return [[target.path, text] as const];
    });
    pasted[start + offset] = { ...rows[start + offset], ...Object.fromEntries(cells) };
  }
  return pasted;
}

/** Adds rows at the end of a list, in its columns. Those that it has already stay single, so a table can be pasted again. */
export function appended(rows: readonly Row[], added: readonly Row[], columns: { path: string }[]): Row[] {
  const inColumns = (row: Row): Row => Object.fromEntries(columns.map(({ path }) => [path, row[path] ?? '']));
  const kept = rows.filter((row) => !isBlankRow(row));
  const unmatched = kept.map((row) => JSON.stringify(inColumns(row)));
  const fresh = added.map(inColumns).filter((row) => {
    const position = unmatched.indexOf(JSON.stringify(row));
    if (position >= 0) unmatched.splice(position, 1);
    return position < 0;
  });
  return [...kept, ...fresh];
}
