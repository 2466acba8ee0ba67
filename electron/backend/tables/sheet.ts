// Finds a table's header among a file's rows, and reads each row's cells by column name.
import { attempt, invalidInput, type Refusal } from '../../../core/base/refusal.ts';
import { isInCalendar, isIsoDate, type IsoDate } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { formatDate, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { type DecimalMark, folded, readDate } from '../../../core/locale/read.ts';
import { readDates } from './dates.ts';
import { numberWith } from './numbers.ts';
import { type Cell, cellAt, refuseFile, refuseLine, type Row } from './table.ts';

const DAILY = { name: '', isMonthly: false };
const MOST_TITLE_ROWS = 30;

/** Drops accents, case, punctuation, brackets and linking words, so that `Data de Emissão` becomes `data emissao`. */
export const simplified = (text: string): string =>
  folded(text)
    .replace(/\(.*?\)/g, '')
    .split(/[^a-z\d%]+/)
    .filter((word) => !['', 'de', 'do', 'da', 'dos'].includes(word))
    .join(' ');

/** People write a dash or "n/a" where a column does not apply. */
export const isBlank = (cell: Cell | undefined): boolean =>
  !cell?.text || /^([-–—]+|n[/.][ad]\.?|R\$ *-)$/i.test(cell.text);

/** For each column, the headers that it may have. The first is its name in messages. */
export type Headers<Key extends string> = Record<Key, readonly string[]>;

/** One row under its header. Each getter gives undefined for a blank cell, and refuses one that it cannot read. */
export class SheetRow<Key extends string> {
  readonly line: number;
  /** Only the filled cells. */
  private readonly cells = new Map<Key, Cell>();
  private readonly headers: Headers<Key>;
  private readonly mark: DecimalMark | undefined;
  private readonly defaults: Layout<Key>['defaults'];
  private readonly wasRead = new Set<Key>();

  constructor({ line, cells }: Row, headers: Headers<Key>, { keys, mark, defaults }: Layout<Key>) {
    this.line = line;
    for (const [column, key] of keys.entries()) {
      const cell = cells[column];
      if (key && cell && !isBlank(cell)) this.cells.set(key, cell);
    }
    this.headers = headers;
    this.mark = mark;
    // Most of the cells asked for are blank, and looking each one up in an empty object is slow.
    this.defaults = defaults && Object.keys(defaults).length > 0 ? defaults : undefined;
  }

  /** The row's own cell or, if that is blank, what was given for all rows. */
  cell(key: Key): Cell | undefined {
    const own = this.cells.get(key);
    if (own) this.wasRead.add(key);
    if (own?.uncomputed)
      throw this.problem(
        key,
        `a célula ${own.uncomputed} tem uma fórmula que foi salva sem o seu valor. Abra a planilha no Excel e salve-a de novo`,
      );
    const given = own ? undefined : this.defaults?.[key];
    return own ?? (given ? { text: given } : undefined);
  }

  text(key: Key): string | undefined {
    return this.cell(key)?.text;
  }

  /** The text of the row's own cell, whatever it holds. This never refuses, and does not count as reading it. */
  peek(key: Key): string {
    const cell = this.cells.get(key);
    return cell?.verbatim?.normalize('NFC') ?? cell?.text ?? '';
  }

  /** Whether the row's own cell is filled. Asking does not count as reading it. */
  has(key: Key): boolean {
    return this.cells.has(key);
  }

  /**
   * Lists the filled cells that no getter has read, each with its header. They are terms of the row that went unused.
   */
  unread(): string[] {
    if (this.wasRead.size === this.cells.size) return [];
    return [...this.cells]
      .filter(([key]) => !this.wasRead.has(key))
      .map(
        ([key, { text }]) =>
          `${this.headers[key][0] ?? key} ${formatQuoted(isIsoDate(text) ? formatDate(text) : text)}`,
      );
  }

  verbatim(key: Key): string | undefined {
    const cell = this.cell(key);
    return cell?.verbatim?.normalize('NFC') ?? cell?.text;
  }

  decimal(key: Key): string | undefined {
    const cell = this.cell(key);
    if (!cell) return undefined;
    // What is given for all rows was typed in Aferir, and so has a decimal comma whatever the file has.
    const mark = this.has(key) ? this.mark : ',';
    const usual = mark && numberWith(mark, cell);
    if (usual !== undefined) return usual;
    const [withPoint, withComma] = [numberWith('.', cell), numberWith(',', cell)];
    if (withPoint === undefined || withComma === undefined || withPoint === withComma)
      return withPoint ?? withComma ?? this.refuse(key, 'não é um número');
    return this.refuse(key, 'deixa dúvida se o separador é decimal ou de milhar');
  }

  /** Reads a rate. No rate reaches the thousands, so the point in `14.125` can only be the decimal mark. */
  rate(key: Key): string | undefined {
    const cell = this.cell(key);
    if (!cell) return undefined;
    const readings = [numberWith('.', cell), numberWith(',', cell)].filter((value) => value !== undefined);
    return (
      readings.find((value) => Number(value) > -100 && Number(value) < 1000) ??
      this.refuse(key, readings.length > 0 ? 'não é uma taxa entre −100% e 1.000%' : 'não é um número')
    );
  }

  /**
   * Reads a number to be checked, and restores the trailing zeros that a spreadsheet dropped. They matter because a
   * claim is compared at the places that it is written with.
   */
  claimed(key: Key, fewestPlaces = 0): string | undefined {
    const value = this.decimal(key);
    const { isNumber, shownPlaces = 0 } = this.cells.get(key) ?? {};
    if (value === undefined) return undefined;
    const number = new Decimal(value);
    const [, places = ''] = value.split('.');
    return number.toFixed(Math.max(places.length, isNumber ? shownPlaces : 0, fewestPlaces));
  }

  integer(key: Key): number | undefined {
    const value = this.decimal(key);
    if (value !== undefined && !new Decimal(value).isInteger()) this.refuse(key, 'não é um número inteiro');
    return value === undefined ? undefined : Number(value);
  }

  date(key: Key): IsoDate | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    // A date outside the calendar gets a second reading, because `readDate` takes 20121001 for 20 December 1001.
    const typed = readDate(text);
    if (typed && isInCalendar(typed)) return typed;
    const days = attempt(() => readDates([{ line: this.line, date: { text } }], DAILY, 'day-first'));
    return 'error' in days
      ? (typed ?? this.refuse(key, 'não é uma data que exista, como 31/01/2024'))
      : days[0];
  }

  /** `choices` maps each accepted wording to its value. */
  choice<Value>(key: Key, choices: Record<string, Value>): Value | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    if (Object.hasOwn(choices, text)) return choices[text];
    const joined = (words: string): string => simplified(words).replaceAll(' ', '');
    const sought = joined(text);
    const found = Object.entries(choices).find(([words]) => joined(words) === sought);
    return found ? found[1] : this.refuse(key, `não é ${formatList(Object.keys(choices), 'ou')}`);
  }

  needed<Value>(key: Key, value: Value | undefined): Value {
    if (value === undefined) throw this.problem(key, 'falta preencher');
    return value;
  }

  refuse(key: Key, reason: string): never {
    throw this.problem(key, `${formatQuoted(this.text(key) ?? '')} ${reason}`);
  }

  problem(key: Key, reason: string): Refusal {
    return invalidInput(`${this.headers[key][0] ?? key}: ${reason}.`, key);
  }
}

/** What all the rows of a sheet share: the meaning of each column, and the decimal mark. */
export interface Layout<Key extends string = string> {
  /** The key of each column, in order. It is empty for a column that is not used. */
  keys: (Key | '')[];
  mark?: DecimalMark;
  /** The text that stands for a blank or missing cell. */
  defaults?: Partial<Record<Key, string>>;
}

export interface Sheet<Key extends string> {
  layout: Layout<Key>;
  rows: Row[];
  entries(): SheetRow<Key>[];
  /** The file's headers that match no known column. */
  ignored: string[];
}

const keysByHeader = new WeakMap<object, Map<string, string>>();

export function keyIn<Key extends string>(headers: Headers<Key>, { text }: Cell): Key | undefined {
  let keys = keysByHeader.get(headers);
  if (!keys) {
    const pairs = Object.entries<readonly string[]>(headers).flatMap(([key, all]) =>
      all.map((header): [string, string] => [simplified(header), key]),
    );
    // Of two columns with the same header, the first has it.
    keysByHeader.set(headers, (keys = new Map(pairs.reverse())));
  }
  return keys.get(simplified(text)) as Key | undefined;
}

/** The first row that has every `required` header. */
export function headerOf<Key extends string>(
  rows: Row[],
  headers: Headers<Key>,
  required: readonly NoInfer<Key>[],
): Row | undefined {
  return rows.slice(0, MOST_TITLE_ROWS).find(({ cells }) => {
    const keys = cells.map((cell) => keyIn(headers, cell));
    return required.every((key) => keys.includes(key));
  });
}

/** Like `sheetOf`, but it refuses a file that lacks the header. */
export function requiredSheet<Key extends string>(
  rows: Row[],
  headers: Headers<Key>,
  required: readonly NoInfer<Key>[],
): Sheet<Key> {
  const sheet = sheetOf(rows, headers, required);
  if (sheet) return sheet;
  const names = required.map((key) => formatQuoted(headers[key][0] ?? key));
  throw refuseFile(`Falta o cabeçalho, com as colunas ${formatList(names)}.`);
}

/** Returns the rows under the first one that has every `required` header, or undefined if no row has them. */
export function sheetOf<Key extends string>(
  rows: Row[],
  headers: Headers<Key>,
  required: readonly NoInfer<Key>[],
): Sheet<Key> | undefined {
  const keyOf = (cell: Cell): Key | undefined => keyIn(headers, cell);
  const header = headerOf(rows, headers, required);
  if (!header) return undefined;
  const keys = header.cells.map(keyOf);
  const repeated = keys.find((key, column) => key && keys.indexOf(key) < column);
  if (repeated)
    throw refuseLine(header.line, `há mais de uma coluna de ${formatQuoted(headers[repeated][0] ?? '')}`);

  const body = rows
    .slice(rows.indexOf(header) + 1)
    // This skips footers, which have one cell, and the header when it is repeated on each page.
    .filter(
      ({ cells }) =>
        cells.length > 1 && cells.some(({ text }, column) => text !== cellAt(header, column).text),
    );
  const cells = new Set<Cell>();
  for (const row of body) for (const [column, cell] of row.cells.entries()) if (keys[column]) cells.add(cell);
  refuseMonthFirst([...cells]);
  const layout = { keys: keys.map((key) => key ?? ('' as const)), mark: markOf([...cells]) };
  return {
    layout,
    rows: body,
    entries: () => body.map((row) => new SheetRow(row, headers, layout)),
    ignored: header.cells.filter((cell) => cell.text && !keyOf(cell)).map(({ text }) => text),
  };
}

/** The one mark that the file's unambiguous numbers have, if they agree on one. */
export function markOf(cells: Cell[]): DecimalMark | undefined {
  const marks = (['.', ','] as const).filter((mark) =>
    cells.some(
      (cell) =>
        /[.,]/.test(cell.text) &&
        numberWith(mark, cell) !== undefined &&
        numberWith(mark === '.' ? ',' : '.', cell) === undefined,
    ),
  );
  return marks.length === 1 ? marks[0] : undefined;
}

/** Refuses a file whose dates put the month first. Its 03/04 would otherwise be read as the wrong day, unnoticed. */
export function refuseMonthFirst(cells: Cell[]): void {
  const dates = cells
    .map(({ text }) => /^(\d\d?)[-/.](\d\d?)[-/.]\d{2,4}\b/.exec(text))
    .filter((parts) => parts !== null);
  const american = dates.find(([, , second]) => Number(second) > 12);
  if (american && dates.every(([, first]) => Number(first) <= 12))
    throw refuseFile(
      `As datas parecem ter o mês primeiro, como ${formatQuoted(american[0])}. Salve-as como dia/mês/ano.`,
    );
}
