import { Decimal, writtenPlaces } from '../../../core/decimal/decimal.ts';
import { formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import { numberWith } from '../tables/numbers.ts';
import { isBlank, SheetRow, simplified } from '../tables/sheet.ts';
import { type Cell, cellAt, type Row } from '../tables/table.ts';
import { bareAmount, bareCell } from './bare-cells.ts';
import { asideOf } from './bracketed-words.ts';
import { speaksOfTerms } from './cell-words.ts';
import { type BookKey, HEADERS } from './columns.ts';
import type { Section, SheetColumn, SheetLayout } from './layout.ts';
import { wordingOf } from './sheet/header-words.ts';

/** A filled cell under a header that was not understood. */
export interface Unexplained {
  /** The header and the cell, quoted. */
  text: string;
  danger: NonNullable<SheetColumn['danger']>;
}

const keysBySection = new WeakMap<Section, (BookKey | '')[]>();

function keysOf(section: Section): (BookKey | '')[] {
  let keys = keysBySection.get(section);
  if (!keys) keysBySection.set(section, (keys = section.columns.map(({ key }) => key)));
  return keys;
}

/** Multiplies by a power of ten, and keeps only the places that the number still states. */
export const shifted = (value: string, scale: number): string =>
  new Decimal(`${value}e${scale}`).toFixed(Math.max(0, writtenPlaces(value) - scale));

/** One row of a user's own sheet, with the units of its columns. */
export class BookEntry extends SheetRow<BookKey> {
  /** Sentences on readings that may be wrong. A claim that agrees settles them. */
  readonly doubts: string[] = [];
  /** Sentences on what the row states and the calculation did not bear out. They stay when the claim agrees. */
  readonly conflicts: string[] = [];
  readonly section: Section;
  private readonly row: Row;
  private heldBack: BookKey | undefined;
  private readonly keys: (BookKey | '')[];

  constructor(row: Row, section: Section, defaults: SheetLayout['defaults']) {
    const keys = keysOf(section);
    super(row, HEADERS, { keys, mark: section.mark, defaults });
    this.keys = keys;
    this.row = row;
    this.section = section;
  }

  /** Returns the cell without the words around its number or date. Reading it brings up the doubt on its column. */
  override cell(key: BookKey): (Cell & { scale?: number }) | undefined {
    const cell = super.cell(key);
    if (!cell) return undefined;
    const doubt = this.column(key)?.doubt;
    if (doubt) this.doubt(doubt);
    return bareCell(key, cell);
  }

  /** Adds a doubt, unless the row has it already. */
  doubt(sentence: string): void {
    if (!this.doubts.includes(sentence)) this.doubts.push(sentence);
  }

  /** The power of ten that a number is in, by its own words or by its header's. */
  scale(key: BookKey): number {
    return this.cell(key)?.scale ?? this.column(key)?.scale ?? 0;
  }

  /** The filled cells of the unused columns that are good for something. */
  spares(use: SheetColumn['spare']): { header: string; cell: Cell }[] {
    if (!this.section.columns.some(({ spare }) => spare === use)) return [];
    return this.section.columns.flatMap(({ header, spare }, column) =>
      spare === use && !isBlank(this.row.cells[column]) ? { header, cell: cellAt(this.row, column) } : [],
    );
  }

  /** The texts that may name the row's product or index: its own names, the heading above it, and its sheet's name. */
  labels(): string[] {
    const { headings = [] } = this.section;
    const above = headings.findLast(([line]) => line < this.line)?.[1];
    return [
      this.peek('product'),
      this.peek('name'),
      this.peek('code'),
      above ?? '',
      headings[0]?.[1] ?? '',
    ].filter(Boolean);
  }

  /** The units in the row, free and blocked together. It may be zero or, in the Tesouro Direto, a fraction. */
  units(): number | undefined {
    const own = this.scale('quantity') ? this.amount('quantity') : this.decimal('quantity');
    if (Number(own) < 0) this.refuse('quantity', 'é negativa, e o Aferir não confere posições vendidas');
    const parts = this.spares('quantity').map(({ header, cell }) => {
      const part = numberWith(this.section.mark ?? ',', bareAmount(cell));
      if (part === undefined)
        throw this.problem(
          'quantity',
          `${formatQuoted(cell.text)}, em ${formatQuoted(header)}, não é um número`,
        );
      return Number(part);
    });
    return own === undefined && parts.length === 0
      ? undefined
      : parts.reduce((sum, part) => sum + part, Number(own ?? 0));
  }

  /** The quantity that the calculation can take, which is whole and at least one. */
  quantity(): number | undefined {
    const units = this.units();
    return units && Number.isInteger(units) ? units : undefined;
  }

  /** It is undefined where the sheet has no such column, or this row leaves it blank. */
  column(key: BookKey): SheetColumn | undefined {
    return this.has(key) ? this.section.columns[this.keys.indexOf(key)] : undefined;
  }

  /** The header of the number to check. It is empty if the row has no such number. */
  claimHeader(): string {
    return (this.column('claim') ?? this.column('position'))?.header ?? '';
  }

  /** Whether the header of the number to check says that it is a value on the curve, or one at market. */
  isClaimAt(basis: 'curva' | 'mercado'): boolean {
    return wordingOf(this.claimHeader()).ideas.has(basis);
  }

  /** Whether the cell has a dash or "n/a", as against nothing. */
  isDashed(key: BookKey): boolean {
    return !this.has(key) && this.textAt(this.keys.indexOf(key)) !== '';
  }

  textAt(column: number): string {
    return cellAt(this.row, column).text;
  }

  hasColumn(key: BookKey): boolean {
    return this.keys.includes(key);
  }

  /** Reads a sum of money, in units whatever its header's are. */
  amount(key: BookKey): string | undefined {
    const value = this.decimal(key);
    if (value === undefined) return undefined;
    const [cell, scale] = [this.cell(key), this.scale(key)];
    if (
      this.section.isMarkDoubted &&
      this.has(key) &&
      !cell?.isNumber &&
      /^[1-9]\d{0,2}\.\d{3}$/.test(cell?.text ?? '')
    )
      this.doubt(
        `O ponto de ${formatQuoted(cell?.text ?? '')} foi lido como decimal, como nas taxas, e pode ser de milhar.`,
      );
    const inUnits = scale ? shifted(value, scale) : value;
    if (key === 'faceValue' && this.section.isFaceDoubted)
      this.doubts.push(
        `Um título da planilha dá a unidade dos valores, e o valor nominal foi lido como ${formatDecimal(inUnits)}.`,
      );
    return inUnits;
  }

  /** Reads a cell of words. `expected` completes "não é…". */
  worded<Value>(
    key: BookKey,
    read: (text: string) => Value | undefined,
    expected: string,
  ): Value | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : (read(text) ?? this.refuse(key, `não é ${expected}`));
  }

  /** Gives words that `read` does not understand a second try, without their punctuation and what they have in brackets. */
  leniently<Value>(read: (text: string) => Value | undefined): (text: string) => Value | undefined {
    return (text) => {
      const whole = read(text);
      if (whole !== undefined) return whole;
      const value = read(simplified(text)) ?? read(simplified(text).replaceAll(' ', ''));
      if (value !== undefined) this.doubtAside(text);
      return value;
    };
  }

  override choice<Value>(key: BookKey, choices: Record<string, Value>): Value | undefined {
    const value = super.choice(key, choices);
    if (value !== undefined) this.doubtAside(this.peek(key));
    return value;
  }

  private doubtAside(text: string): void {
    if (asideOf(text))
      this.doubt(`Em ${formatQuoted(text)}, o que está entre parênteses não entrou na conta.`);
  }

  /** A term that would be left out must not pass for one that was used. */
  refuseAny(keys: BookKey[], reason: string): void {
    for (const key of keys)
      if (this.has(key) && Number(this.text(key)?.replace(',', '.')) !== 0) this.refuse(key, reason);
  }

  /** Treats this row's cell as one under an unknown header: it went unused, and it could explain a difference. */
  holdBack(key: BookKey): void {
    this.heldBack = key;
  }

  unexplained(): Unexplained[] {
    if (!this.heldBack && !this.section.columns.some(({ danger }) => danger)) return [];
    return this.section.columns.flatMap(({ header, key, danger: ofColumn }, column) => {
      const danger = key === this.heldBack ? 'unknown' : ofColumn;
      const cell = danger && cellAt(this.row, column);
      const isEmpty =
        isBlank(cell) || /^(0([.,]0*)?%?|n[aã]o( há| tem)?|n|sem|nenhuma?)$/i.test(cell?.text ?? '');
      return danger && cell && !isEmpty && (danger !== 'words' || speaksOfTerms(cell.text))
        ? { text: `${formatQuoted(header)} (${formatQuoted(cell.text)})`, danger }
        : [];
    });
  }
}
