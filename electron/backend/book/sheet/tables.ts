// Tells the contracts under a header from the titles, totals and notes among them.
import { folded } from '../../../../core/locale/read.ts';
import { looksLikeDate } from '../../tables/dates.ts';
import { looksLikeNumber } from '../../tables/numbers.ts';
import { isBlank } from '../../tables/sheet.ts';
import { type Cell, cellAt, type Row, type Worksheet } from '../../tables/table.ts';
import { looksLikeCode } from '../cell-words.ts';
import { type Block, blocksOf, withCell } from './blocks.ts';
import { isCaption } from './captions.ts';
import { isUnitAlone } from './header-words.ts';
import { keysOfHeader } from './sheet-columns.ts';

/** Contracts that share a header and captions. */
export interface Table extends Block {
  sheet: string;
  /** The rows before, among and after them that are no contracts. */
  others: Row[];
  /** The sheet's first and last such rows, which hold for all its tables. */
  shared: Row[];
}

const isDay = (cell: Cell): boolean => looksLikeDate(cell) && !looksLikeNumber(cell);

/** A printed report ends with these, and they have a date as a contract does. */
const FOOTER = /^(emitido|gerado|impresso|extraido|atualizado) em\b|^pagina \d|^fonte:/;
const TOTAL =
  /^(sub-? ?)?tota(l|is)\b|^soma\b|\btotal( geral)?:?$|^(saldo|valor|posicao) total\b|^(taxa )?media( ponderada)?:?$|\(\d+ (ativos?|papeis|titulos?)\)$/;

/** Under the header of a maturity, a bare number such as 46037 or 20260115 is a date too. */
const hasMaturity = (row: Row, headers: string[]): boolean =>
  headers.some(
    (text, column) => keysOfHeader({ text })[0] === 'maturityDate' && looksLikeDate(cellAt(row, column)),
  );

/** A title or a footnote is one cell. A total is labelled as one, or is numbers alone. */
function isContract(row: Row, headers: string[]): boolean {
  const [{ cells }, width] = [row, headers.length];
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length < 2) return filled.some(({ text }) => looksLikeCode(text) && !looksLikeDate({ text }));
  const words = filled.filter((cell) => !looksLikeNumber(cell));
  if (words.length === 0) return width <= filled.length;
  if (FOOTER.test(folded(words[0]?.text ?? '')) && filled.length < width) return false;
  const isLabelled = words.some(({ text }) => TOTAL.test(folded(text)));
  return (
    !isLabelled || words.some((cell) => isDay(cell) || looksLikeCode(cell.text)) || hasMaturity(row, headers)
  );
}

/** Returns a contract's row with the rest of a cell that went on in the next row, as `+ 1,5%` may under `CDI`. */
function continued(above: Row, { line, cells }: Row): Row | undefined {
  const [rest, other] = cells.flatMap((cell, column) => (isBlank(cell) ? [] : { ...cell, column }));
  if (!rest || other || rest.column === 0 || line !== above.line + 1) return undefined;
  const start = cellAt(above, rest.column).text;
  const isRest =
    rest.text.startsWith('+') || start.endsWith('+') || (!/\d/.test(rest.text) && isUnitAlone(rest.text));
  return isRest ? withCell(above, rest.column, { text: `${start} ${rest.text}`.trim() }) : undefined;
}

const DITTO = /^(idem|["”〃]|'')$/i;

/** A cell that says "idem" repeats the one above it. */
const withDittos = (row: Row, above: Row | undefined): Row =>
  above && row.cells.some(({ text }) => DITTO.test(text))
    ? {
        ...row,
        cells: row.cells.map((cell, column) => (DITTO.test(cell.text) ? cellAt(above, column) : cell)),
      }
    : row;

function headersOf({ headers, rows }: Block): string[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headers.length);
  const named = Array.from({ length: width }, (_, column) => headers[column] || `Coluna ${column + 1}`);
  // Two columns with one header must be told apart, for the user to say what each is.
  return named.map((header, column) =>
    named.indexOf(header) < column ? `${header} [${column + 1}]` : header,
  );
}

/** A contract's row, with the rows that are no contracts between it and the contract before. */
interface Found {
  block: Block;
  row: Row;
  before: Row[];
}

/** The first pass tells the contracts from the other rows. `after` is what follows the last contract. */
function contractsIn(blocks: Block[], titles: Row[]): { found: Found[]; after: Row[] } {
  const found: Found[] = [];
  const pending = [...titles];
  for (const block of blocks)
    for (const row of block.rows) {
      const above = found.at(-1)?.block === block ? found.at(-1) : undefined;
      if (isContract(row, block.headers)) {
        found.push({ block, row: withDittos(row, above?.row), before: pending.splice(0) });
        continue;
      }
      const whole = above && continued(above.row, row);
      if (whole) above.row = whole;
      else pending.push(row);
    }
  return { found, after: pending };
}

/** They are added one at a time, because a hundred thousand arguments would overflow the stack. */
function addNotes(table: Pick<Table, 'others'> | undefined, notes: Row[]): void {
  for (const note of notes) table?.others.push(note);
}

/** The second pass starts a table at each header and at each caption. */
function grouped(found: Found[]): (Block & Pick<Table, 'others'>)[] {
  const tables: (Block & Pick<Table, 'others'>)[] = [];
  for (const { block, row, before } of found) {
    const last = tables.at(-1);
    if (last?.line === block.line && !before.some(isCaption)) {
      addNotes(last, before);
      last.rows.push(row);
      continue;
    }
    const end = last?.rows.at(-1)?.line ?? -Infinity;
    // A note between two headers belongs to the table that it is nearer to.
    const isFootnote = ({ line }: Row): boolean => line - end < block.line - line;
    addNotes(last, before.filter(isFootnote));
    tables.push({ ...block, rows: [row], others: before.filter((one) => !isFootnote(one)) });
  }
  return tables;
}

export function tablesIn(sheet: Worksheet): Table[] {
  const { blocks, titles } = blocksOf(sheet);
  const { found, after } = contractsIn(blocks, titles);
  const tables = grouped(found);
  addNotes(tables.at(-1), after);
  const shared = [...titles, ...after];
  return tables.map((table) => ({ ...table, headers: headersOf(table), sheet: sheet.name, shared }));
}
