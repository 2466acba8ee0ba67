// A user's own workbook, as a book: every table of contracts in it, and a note on whatever was left out.
import type { IsoDate } from '../../../../core/calendar/dates.ts';
import { formatDate, formatList, formatQuoted } from '../../../../core/locale/format.ts';
import { folded, readDate } from '../../../../core/locale/read.ts';
import { looksLikeDate } from '../../tables/dates.ts';
import { looksLikeNumber } from '../../tables/numbers.ts';
import { isBlank, markOf, refuseMonthFirst, simplified } from '../../tables/sheet.ts';
import { type Cell, cellAt, refuseFile, type Row, textOf, type Worksheet } from '../../tables/table.ts';
import { looksLikeCode } from '../cell-words.ts';
import { type BookKey, HEADERS, HELP_SHEET } from '../columns.ts';
import { type Book, type BookOptions, ONLY_HEADER, type Section, type SheetColumn } from '../layout.ts';
import type { Mapping } from '../mapping.ts';
import { pagesOf } from '../pages.ts';
import { type Block, blocksOf } from './blocks.ts';
import { scaleIn, wordingOf } from './header-words.ts';
import { columnsOf, isPlain } from './sheet-columns.ts';

const MOST_LINES_NAMED = 6;
const AMOUNTS: (BookKey | '')[] = ['faceValue', 'invested', 'claim', 'position'];

interface Found extends Block {
  sheet: string;
  /** The rows around the table that are no contracts: titles, totals and footnotes. */
  others: Row[];
}

const isDay = (cell: Cell): boolean => looksLikeDate(cell) && !looksLikeNumber(cell);

/** A title or a footnote is one cell. A total is labelled as one, or is numbers alone. */
function isContract({ cells }: Row, width: number): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length < 2) return filled.some(({ text }) => looksLikeCode(text) && !looksLikeDate({ text }));
  const words = filled.filter((cell) => !looksLikeNumber(cell));
  if (words.length === 0) return width <= filled.length;
  const isLabelled = words.some(({ text }) =>
    /^(sub-?)?tota(l|is)\b|^soma\b|\btotal( geral)?:?$/.test(folded(text)),
  );
  return !isLabelled || words.some((cell) => isDay(cell) || looksLikeCode(cell.text));
}

function tablesIn(sheet: Worksheet): Found[] {
  const { blocks, titles } = blocksOf(sheet);
  return blocks.map(({ headers, line, rows: all }, position) => {
    const { rows = [], others = [] } = Object.groupBy(all, (row) =>
      isContract(row, headers.length) ? 'rows' : 'others',
    );
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headers.length);
    const named = Array.from({ length: width }, (_, column) => headers[column] || `Coluna ${column + 1}`);
    return {
      sheet: sheet.name,
      line,
      // Two columns with one header must be told apart, for the user to say what each is.
      headers: named.map((header, column) =>
        named.indexOf(header) < column ? `${header} [${column + 1}]` : header,
      ),
      rows,
      others: position === 0 ? [...titles, ...others] : others,
    };
  });
}

/** A title that says "valores em R$ mil" holds for each amount that is not a unit price. */
function scaledByTitle(columns: SheetColumn[], others: Row[]): SheetColumn[] {
  const scale = others
    .map((row) => scaleIn(/(?:r\$|valores|saldos|\bem\b).{0,20}/i.exec(textOf(row))?.[0] ?? ''))
    .find(Boolean);
  const isTotal = ({ header, key }: SheetColumn): boolean => {
    const { ideas } = wordingOf(header);
    return AMOUNTS.includes(key) && !ideas.has('pu') && !ideas.has('unitario');
  };
  return columns.map((column) =>
    scale && scale > 0 && isTotal(column) ? { ...column, scale: column.scale ?? scale } : column,
  );
}

function sectionOf({ headers, rows, others }: Found, mapping: Mapping): Section {
  const columns = scaledByTitle(columnsOf(headers, rows, mapping), others);
  function cellsUnder(isWanted: (key: BookKey | '') => boolean): Cell[] {
    const cells = new Set<Cell>();
    for (const [column, { key }] of columns.entries())
      if (isWanted(key)) for (const row of rows) cells.add(cellAt(row, column));
    return [...cells];
  }
  const used = cellsUnder((key) => key !== '');
  refuseMonthFirst(used);
  // A quantity is whole, so the point of a "1.000" under it marks thousands, as in a file with decimal commas.
  const hasThousands = cellsUnder((key) => key === 'quantity').some(
    ({ text, isNumber }) => !isNumber && /^[1-9]\d{0,2}\.\d{3}$/.test(text),
  );
  const mark = markOf(hasThousands ? [...used, { text: '0,5' }] : used);
  const has = (key: BookKey): boolean => columns.some((column) => column.key === key);
  return {
    columns,
    mark,
    isMarkDoubted: (mark === '.' && !markOf(cellsUnder((key) => AMOUNTS.includes(key)))) || undefined,
    isPosition: (has('code') && has('quantity') && !has('issueDate') && !has('faceValue')) || undefined,
  };
}

function dayIn(rows: Row[]): IsoDate | undefined {
  const written = rows.flatMap((row) => textOf(row).match(/\d\d\/\d\d\/\d{4}|\d{4}-\d\d-\d\d/g) ?? []);
  const [day, other] = new Set(written.map(readDate));
  return other ? undefined : day;
}

function linesLeftOut(tables: Found[], hasSheets: boolean): string[] {
  const named = tables.flatMap(({ sheet, others }) =>
    others.map(
      (row) => `${row.line}${hasSheets ? ` de ${formatQuoted(sheet)}` : ''} (${formatQuoted(textOf(row))})`,
    ),
  );
  const more = named.length > MOST_LINES_NAMED ? [`mais ${named.length - MOST_LINES_NAMED}`] : [];
  return named.length > 0
    ? [
        `Linhas tomadas por títulos, totais ou notas: ${formatList([...named.slice(0, MOST_LINES_NAMED), ...more])}.`,
      ]
    : [];
}

function notesOnColumns(sections: Section[]): string[] {
  const columns = sections.flatMap((section) => section.columns).filter(({ sample }) => sample !== undefined);
  const unused = new Set(columns.filter(({ key }) => key === '').map(({ header }) => formatQuoted(header)));
  const understood = new Set(
    columns.flatMap((column) =>
      column.key && !isPlain(column) ? `${formatQuoted(column.header)} como ${HEADERS[column.key][0]}` : [],
    ),
  );
  const scaled = new Set(
    columns
      .filter(({ scale = 0 }) => scale > 0)
      .map(({ header, scale }) => `${formatQuoted(header)}, em ${scale === 3 ? 'milhares' : 'milhões'}`),
  );
  return [
    ...(unused.size > 0 ? [`Colunas que o Aferir não usou: ${formatList([...unused])}.`] : []),
    ...(understood.size > 0 ? [`Leu-se ${formatList([...understood])}.`] : []),
    ...(scaled.size > 0 ? [`Unidades: ${[...scaled].join('; ')}.`] : []),
  ];
}

export const hasContracts = (sheets: Worksheet[]): boolean =>
  sheets.some((sheet) => blocksOf({ ...sheet, rows: sheet.rows.slice(0, 40) }).blocks.length > 0);

export function ownBook(sheets: Worksheet[], { mapping: given, remembered = {}, date }: BookOptions): Book {
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  const tables = (hasContracts(shown) ? shown : sheets)
    .flatMap(tablesIn)
    .filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw refuseFile(ONLY_HEADER);

  // A date in a header, as in "PU 11/02", changes from day to day while the layout does not.
  const signature = [
    ...new Set(
      tables.map(({ headers }) => headers.map((header) => simplified(header).replace(/ ?\d/g, '')).join('|')),
    ),
  ].join('/');
  const kept = Object.hasOwn(remembered, signature) ? remembered[signature] : undefined;
  const mapping = {
    columns: [
      ...new Map(
        [...(kept?.columns ?? []), ...(given?.columns ?? [])].map((one) => [one.header, one]),
      ).values(),
    ],
    defaults: { ...kept?.defaults, ...given?.defaults },
  };
  const hasSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;
  const sections = tables.map((table) => ({
    ...sectionOf(table, mapping),
    ...(hasSheets && { sheet: table.sheet }),
  }));
  const unread = sheets.filter(
    ({ name, rows }) => rows.length > 0 && name !== HELP_SHEET && !tables.some(({ sheet }) => sheet === name),
  );
  const titleDate = dayIn(tables.flatMap(({ others, line }) => others.filter((row) => row.line < line)));
  const notes = [
    ...(kept ? ['Valeu a leitura que foi guardada para este formato de planilha.'] : []),
    ...linesLeftOut(tables, hasSheets),
    ...(unread.length > 0
      ? [
          `Abas ocultas ou sem contratos, que não foram lidas: ${formatList(unread.map(({ name }) => formatQuoted(name)))}.`,
        ]
      : []),
    ...(titleDate && titleDate !== date
      ? [
          `O título da planilha traz a data ${formatDate(titleDate)}, ${date ? `e a pedida, que vale, é ${formatDate(date)}` : 'que vale para as linhas sem data'}.`,
        ]
      : []),
  ];
  return {
    layout: { kind: 'contracts', sections, defaults: mapping.defaults, titleDate },
    pages: pagesOf(
      tables.flatMap(({ rows }, section) =>
        section === 0 ? rows : rows.map((row) => ({ ...row, section })),
      ),
    ),
    codes: [],
    notes,
    own: {
      signature,
      mapping,
      notes: notesOnColumns(sections),
      isRemembered: kept !== undefined,
      isPlain: sections.every(({ columns }) => columns.every(isPlain)),
    },
  };
}
