import { type CellObject, read, SSF, utils } from '@e965/xlsx';
import { addDays } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { SPREADSHEET_DIGITS, SPREADSHEET_EPOCH } from './spreadsheet.ts';
import { type Cell, type Merge, refuseFile, tidy, type Worksheet } from './table.ts';

const formats = SSF as { is_date(format: string): boolean; format(format: string, value: number): string };

export function worksheetsOf(bytes: Uint8Array): Worksheet[] {
  const book = open(bytes);
  const epoch = book.Workbook?.WBProps?.date1904 ? '1904-01-01' : SPREADSHEET_EPOCH;
  return book.SheetNames.map((name, position) => {
    const sheet = book.Sheets[name];
    const data = (sheet?.['!data'] ?? []) as ((CellObject | undefined)[] | undefined)[];
    const cellAt = (cell: CellObject | undefined, r: number, c: number): Cell =>
      cell?.f && (cell.t === 'z' || cell.v === undefined)
        ? { text: `=${cell.f}`, uncomputed: utils.encode_cell({ r, c }) }
        : cellOf(cell, epoch);
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[position]?.Hidden),
      merges: sheet?.['!merges']?.map(({ s, e }): Merge => ({
        lines: [s.r + 1, e.r + 1],
        columns: [s.c, e.c],
      })),
      rows: tidy(
        data.flatMap((cells = [], index) => ({
          line: index + 1,
          cells: Array.from(cells, (cell, column) => cellAt(cell, index, column)),
        })),
      ),
    };
  });
}

function open(bytes: Uint8Array): ReturnType<typeof read> {
  try {
    return read(bytes, { dense: true, cellNF: true, sheetStubs: true, cellHTML: false });
  } catch {
    throw refuseFile(
      'A planilha está danificada ou protegida por senha. Salve-a de novo, sem senha, ou como CSV.',
    );
  }
}

function cellOf(cell: CellObject | undefined, epoch: string): Cell {
  if (cell?.t === 'z') return { text: '' };
  if (cell?.t !== 'n' || typeof cell.v !== 'number')
    return { text: cell?.t === 'e' ? (cell.w ?? '#ERRO') : String(cell?.v ?? '') };
  if (!Number.isFinite(cell.v)) return { text: '#ERRO' };
  const format = String(cell.z ?? '');
  if (formats.is_date(format))
    return {
      text:
        cell.v > 0 && cell.v < 1 ? formats.format('hh:mm:ss', cell.v) : addDays(epoch, Math.floor(cell.v)),
    };
  const value = new Decimal(cell.v).toSignificantDigits(SPREADSHEET_DIGITS);
  // A cell that shows 11,65% holds 0.1165. A quoted or escaped sign is only decoration.
  const isPercent = format.replace(/"[^"]*"|\\./g, '').includes('%');
  const shownPlaces = /\.(0+)/.exec(format)?.[1]?.length;
  const digits = (isPercent ? value.times(100) : value).toFixed();
  const worded = wordedAs(format, digits);
  return { text: isPercent ? `${digits}%` : digits, isNumber: true, shownPlaces, ...(worded && { worded }) };
}

/** Puts a number among the words of its format, as `"CDI + "0.00%` has. A currency's symbol does not count as a word. */
function wordedAs(format: string, digits: string): string | undefined {
  if (!/["\\]/.test(format)) return undefined;
  const [pieces = ''] = /^(?:"[^"]*"|\\.|[^;])*/.exec(format) ?? [];
  let isPlaced = false;
  const worded = pieces.replace(
    /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|([#0?][#0?,.]*|General)/g,
    (_piece, quoted?: string, escaped?: string, number?: string) => {
      if (!number || isPlaced) return quoted ?? escaped ?? '';
      isPlaced = true;
      return digits;
    },
  );
  return /[a-z]/i.test(worded.replace(/(R|US)\$/, '')) ? worded.trim() : undefined;
}
