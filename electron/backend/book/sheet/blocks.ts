// Finds the tables in one sheet of a user's workbook: each header, and the rows under it.
import { looksLikeDate } from '../../tables/dates.ts';
import { looksLikeNumber } from '../../tables/numbers.ts';
import { type Cell, cellAt, type Merge, type Row, type Worksheet } from '../../tables/table.ts';
import { codesWithin, looksLikeCode } from '../cell-words.ts';
import type { BookKey } from '../columns.ts';
import { isUnitAlone } from './header-words.ts';
import { keysOfHeader } from './sheet-columns.ts';

const MOST_TITLE_ROWS = 30;
const FEWEST_KNOWN_HEADERS = 3;
const OF_A_CONTRACT: BookKey[] = ['maturityDate', 'issueDate', 'index', 'code'];
/** A series may have a start, an end and a rate too, but none of these. */
const OF_A_PAPER: BookKey[] = [
  'product',
  'code',
  'name',
  'counterparty',
  'faceValue',
  'invested',
  'quantity',
];
const BESIDE_A_CODE: BookKey[] = ['quantity', 'claim', 'position', 'marketRate'];

export interface Block {
  headers: string[];
  line: number;
  rows: Row[];
}

/** Numbers are looked for first, because they are far quicker to tell than dates. */
const hasValue = ({ cells }: Row): boolean =>
  cells.some(looksLikeNumber) || cells.some((cell) => /\d/.test(cell.text) && looksLikeDate(cell));

/** A row may end before the column, so it is first filled out with blanks. */
export function withCell(row: Row, column: number, cell: Cell): Row {
  const cells = Array.from({ length: Math.max(row.cells.length, column + 1) }, (_, at) => cellAt(row, at));
  return { ...row, cells: cells.with(column, cell) };
}

/** A cell that is merged down holds for each of its rows. One that is merged across is a title, and stays where it is. */
function filledDown(rows: Row[], merges: Merge[]): Row[] {
  const byLine = new Map(rows.map((row) => [row.line, row]));
  for (const { lines, columns } of merges) {
    const cell = cellAt(byLine.get(lines[0]), columns[0]);
    for (let line = lines[0] + 1; line <= Math.min(lines[1], rows.at(-1)?.line ?? 0); line += 1) {
      const row = byLine.get(line);
      if (!row || cell.text === '') continue;
      byLine.set(line, withCell(row, columns[0], cell));
    }
  }
  return [...byLine.values()];
}

function isHeader(texts: string[], next: Row | undefined): boolean {
  const known = texts.map((text) => (text ? keysOfHeader({ text }) : [])).filter((keys) => keys.length > 0);
  const has = (some: BookKey[]): boolean => known.some((keys) => keys.some((key) => some.includes(key)));
  if (known.length >= FEWEST_KNOWN_HEADERS) return has(OF_A_CONTRACT) && has(OF_A_PAPER);
  if (has(['product']) && has(['maturityDate'])) return true;
  const hasCode =
    has(['code']) &&
    (next?.cells.some(({ text }) => looksLikeCode(text) || codesWithin(text).length > 0) ?? false);
  return hasCode && (has(BESIDE_A_CODE) || known.length === texts.filter(Boolean).length);
}

/**
 * A header may take two rows, with "Data" over "Emissão" and "Vencimento". Each column is then called by both, unless
 * only the lower one means something.
 */
function stacked(upper: Row, lower: Row, merges: Merge[]): string[] {
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const span = merges.find(
      ({ lines, columns }) => lines[0] === upper.line && columns[0] <= column && column <= columns[1],
    );
    const [above, below] = [cellAt(upper, span?.columns[0] ?? column).text, cellAt(lower, column).text];
    if (above === below || !above || !below) return below || above;
    const both = `${above} ${below}`;
    return keysOfHeader({ text: both }).length === 0 && keysOfHeader({ text: below }).length > 0
      ? below
      : both;
  });
}

const textsOf = ({ cells }: Row): string[] => cells.map(({ text }) => text.replace(/\s+/g, ' '));

/** A CSV has lost its merged cells, so each upper header is taken to reach as far as the next one. */
function spansOf({ line, cells }: Row, lower: Row): Merge[] {
  const starts = cells.flatMap(({ text }, column) => (text ? column : []));
  return starts.map((start, position) => ({
    lines: [line, line],
    columns: [start, (starts[position + 1] ?? lower.cells.length) - 1],
  }));
}

const meaningCount = (texts: string[]): number =>
  new Set(texts.flatMap((text) => (text && keysOfHeader({ text })[0]) || [])).size;

/** The header that starts at a row, and how many rows it takes. */
function headerAt(rows: Row[], position: number, merges: Merge[]): [string[], number] | undefined {
  const [row, next, after] = rows.slice(position, position + 3);
  if (!row || hasValue(row)) return undefined;
  const isMergedWithNext = merges.some(({ lines }) => lines[0] === row.line && lines[1] > row.line);
  const isGrouping =
    merges.filter(({ lines }) => lines[0] === row.line).length > 0 && textsOf(row).filter(Boolean).length > 1;
  if (next?.line === row.line + 1 && (isMergedWithNext || isGrouping) && !hasValue(next)) {
    const both = stacked(row, next, merges);
    if (isHeader(both, after)) return [both, 2];
  }
  if (
    next?.line === row.line + 1 &&
    merges.length === 0 &&
    next.cells.every(({ text }) => !/\d/.test(text))
  ) {
    const both = stacked(row, next, spansOf(row, next));
    const isBetter = [row, next].every((one) => meaningCount(both) > meaningCount(textsOf(one)));
    if (textsOf(row).filter(Boolean).length > 1 && isBetter && isHeader(both, after)) return [both, 2];
  }
  const units = next && !hasValue(next) ? textsOf(next) : [];
  if (
    units.some((unit) => /[\p{L}%]/u.test(unit)) &&
    units.every(isUnitAlone) &&
    isHeader(textsOf(row), after)
  )
    return [textsOf(row).map((text, column) => (units[column] ? `${text} (${units[column]})` : text)), 2];
  return isHeader(textsOf(row), next) ? [textsOf(row), 1] : undefined;
}

/** Returns the sheet's tables, and the rows above the first. */
export function blocksOf({ rows: given, merges = [] }: Worksheet): { blocks: Block[]; titles: Row[] } {
  const rows = merges.length > 0 ? filledDown(given, merges) : given;
  const [blocks, titles]: [Block[], Row[]] = [[], []];
  for (let position = 0; position < rows.length; position += 1) {
    const [row, current] = [rows[position] as Row, blocks.at(-1)];
    if (!current && position >= MOST_TITLE_ROWS) break;
    const [headers, height = 1] = headerAt(rows, position, merges) ?? [];
    position += height - 1;
    // A printed report repeats its header on each page.
    if (headers && headers.join() !== current?.headers.join())
      blocks.push({ headers, line: row.line, rows: [] });
    else if (!headers) (current?.rows ?? titles).push(row);
  }
  return { blocks, titles };
}
