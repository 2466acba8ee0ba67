// A user's own workbook, as a book: every table of contracts in it, and a note on whatever was left out.
import type { IsoDate } from '../../../../core/calendar/dates.ts';
import { formatDate, formatList, formatQuoted } from '../../../../core/locale/format.ts';
import { markOf, refuseMonthFirst, simplified } from '../../tables/sheet.ts';
import { type Cell, refuseFile, textOf, type Worksheet } from '../../tables/table.ts';
import { bareCell } from '../bare-cells.ts';
import { type BookKey, HEADERS, HELP_SHEET } from '../columns.ts';
import { type Book, type BookOptions, ONLY_HEADER, type Section } from '../layout.ts';
import type { Mapping } from '../mapping.ts';
import { pagesOf } from '../pages.ts';
import { blocksOf } from './blocks.ts';
import { AMOUNTS, dayIn, doubtsOnNotes, headingsOf, isDated, withUnits } from './captions.ts';
import { withDaysFirst } from './month-first.ts';
import { isPosition } from './position-columns.ts';
import { columnsOf, isPlain } from './sheet-columns.ts';
import { type Table, tablesIn } from './tables.ts';

const MOST_LINES_NAMED = 6;
const SCALE_NAMES: Record<number, string> = { 3: 'milhares', 6: 'milhões', 9: 'bilhões' };

/** A file with decimal points may come from a spreadsheet in English, which also puts the month first. */
function doubtsOnDates(cells: Cell[]): string[] {
  const dates = cells
    .map(({ text }) => /^(\d\d?)\/(\d\d?)\/\d{2,4}/.exec(text))
    .filter((parts) => parts !== null);
  const unclear = dates.find(([, day, month]) => Number(day) !== Number(month));
  return unclear && dates.every(([, day]) => Number(day) <= 12)
    ? [
        `As datas, como ${formatQuoted(unclear[0])}, foram lidas com o dia primeiro, e podem ter o mês primeiro.`,
      ]
    : [];
}

function sectionOf(
  { sheet, headers, rows, others, shared }: Table,
  mapping: Mapping,
  day: IsoDate | undefined,
): Section {
  const { columns, isFaceDoubted } = withUnits(columnsOf(headers, rows, mapping, day), [
    ...others,
    ...shared,
  ]);
  function cellsUnder(isWanted: (key: BookKey | '') => boolean): Cell[] {
    return columns.flatMap(({ key }, column) => {
      if (!isWanted(key)) return [];
      const distinct = new Set(rows.map(({ cells }) => cells[column]));
      return [...distinct].filter((cell) => cell !== undefined).map((cell) => bareCell(key, cell));
    });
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
    isFaceDoubted,
    isMarkDoubted: (mark === '.' && !markOf(cellsUnder((key) => AMOUNTS.includes(key)))) || undefined,
    headings: headingsOf(sheet, others),
    doubts: [...doubtsOnNotes([...others, ...shared]), ...(mark === '.' ? doubtsOnDates(used) : [])],
    isPosition: isPosition(has, (key) => cellsUnder((one) => one === key)) || undefined,
  };
}

function linesLeftOut(tables: Table[], hasSheets: boolean): string[] {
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
  const unused = new Set(
    columns
      .filter(({ key, spare }) => key === '' && spare !== 'quantity' && spare !== 'side')
      .map(({ header }) => formatQuoted(header)),
  );
  const understood = new Set(
    columns.flatMap((column) =>
      column.key && !isPlain(column) ? `${formatQuoted(column.header)} como ${HEADERS[column.key][0]}` : [],
    ),
  );
  const scaled = new Set(
    columns
      .filter(({ scale = 0 }) => scale > 0)
      .map(({ header, scale }) => `${formatQuoted(header)}, em ${SCALE_NAMES[scale ?? 0] ?? ''}`),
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
  const written = (hasContracts(shown) ? shown : sheets).flatMap(tablesIn);
  if (written.length === 0) throw refuseFile(ONLY_HEADER);

  // A date in a header, as in "PU 11/02", changes from day to day while the layout does not.
  const signature = [
    ...new Set(
      written.map(({ headers }) =>
        headers.map((header) => simplified(header).replace(/ ?\d/g, '')).join('|'),
      ),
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
  const { tables = written, note: noteOnDates } = withDaysFirst(written, mapping) ?? {};
  const hasSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;
  const days = tables.map(({ others }) => dayIn(others.filter(isDated)));
  const hasDays = new Set(days.filter(Boolean)).size > 1;
  const sections = tables.map((table, position) => ({
    ...sectionOf(table, mapping, hasDays ? days[position] : (date ?? days.find(Boolean))),
    ...(hasDays && { date: days.slice(0, position + 1).findLast(Boolean) }),
    ...(hasSheets && { sheet: table.sheet }),
  }));
  const unread = sheets.filter(
    ({ name, rows }) => rows.length > 0 && name !== HELP_SHEET && !tables.some(({ sheet }) => sheet === name),
  );
  const titles = tables.flatMap(({ others, line }) => others.filter((row) => row.line < line));
  const titleDate = hasDays ? undefined : (days.find(Boolean) ?? dayIn(titles));
  const notes = [
    ...(kept ? ['Valeu a leitura que foi guardada para este formato de planilha.'] : []),
    ...(noteOnDates ? [noteOnDates] : []),
    ...linesLeftOut(tables, hasSheets),
    ...(hasDays
      ? ['A planilha traz posições de mais de um dia, e cada uma vale na data do seu título.']
      : []),
    ...(unread.length > 0
      ? [
          `Abas ocultas ou sem contratos, que não foram lidas: ${formatList(unread.map(({ name }) => formatQuoted(name)))}.`,
        ]
      : []),
    ...(titleDate && titleDate !== date
      ? [
          `O título da planilha traz a data ${formatDate(titleDate)}, ${date ? `mas o cálculo usa a que foi pedida, ${formatDate(date)}` : 'que vale para as linhas sem data'}.`,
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
