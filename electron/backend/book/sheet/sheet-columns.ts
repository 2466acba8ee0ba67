// Decides what each column of a user's sheet is, from its header, its cells and what the user said.
import type { IsoDate } from '../../../../core/calendar/dates.ts';
import { formatForSpreadsheet } from '../../../../core/locale/format.ts';
import { readRemuneration } from '../../../../core/products/remuneration.ts';
import { looksLikeNumber } from '../../tables/numbers.ts';
import { isBlank, keyIn, simplified } from '../../tables/sheet.ts';
import { type Cell, cellAt, type Row } from '../../tables/table.ts';
import { AMOUNT_KEYS, DATE_KEYS } from '../bare-cells.ts';
import {
  codesWithin,
  currenciesIn,
  dayCountIn,
  meansSale,
  monthsIn,
  productLeading,
  productNamed,
  rulebookIn,
  speaksOfTerms,
} from '../cell-words.ts';
import { type BookKey, CHOICES, HEADERS } from '../columns.ts';
import type { SheetColumn } from '../layout.ts';
import type { Mapping } from '../mapping.ts';
import {
  hasIndex,
  isAmount,
  isDay,
  isPeriod,
  isRate,
  isWrittenDay,
  mostly,
  type Test,
} from './cell-kinds.ts';
import { type Draft, isOfAnotherDay, isOfToday, isPartOfQuantity, withGuesses } from './guesses.ts';
import { bearingOf, type Meaning, meaningsOf } from './header-meanings.ts';
import { type Idea, wordingOf } from './header-words.ts';

const SAMPLED_ROWS = 200;

const isAmong =
  (choices: object): Test =>
  ({ text }) =>
    Object.keys(choices).some((words) => simplified(words) === simplified(text));
const isInterval: Test = ({ text }) => monthsIn(text) !== undefined;
const isProduct: Test = ({ text }) => productNamed(text) !== undefined;
const isRulebook: Test = ({ text }) => rulebookIn(text) !== undefined;

const each = (keys: BookKey[], test: Test): Partial<Record<BookKey, Test>> =>
  Object.fromEntries(keys.map((key) => [key, test]));

/** What most cells must be like, for a header that is understood by its words to mean the column. */
const FITS: Partial<Record<BookKey, Test>> = {
  ...each(DATE_KEYS, isDay),
  ...each([...AMOUNT_KEYS, 'forwardRate', 'lag', 'anniversaryDay'], isAmount),
  ...each(['rate', 'spread', 'remuneration', 'percent', 'marketRate', 'purchaseRate'], isRate),
  ...each(
    ['interestMonths', 'amortizationMonths'],
    (cell) => isInterval(cell) || /^\d\d?( meses)?$/.test(cell.text),
  ),
  date: isWrittenDay,
  index: hasIndex,
  product: ({ text }) => productLeading(text) !== undefined,
  code: ({ text }) =>
    (!text.includes(' ') || codesWithin(text).length > 0) && productNamed(text) === undefined,
  rulebook: isRulebook,
  dayCount: ({ text }) => dayCountIn(text) !== undefined,
  frequency: isAmong(CHOICES.frequency),
  side: isAmong(CHOICES.side),
  baseCurrency: ({ text }) => currenciesIn(text) !== undefined,
};

/** These cells say what they are under any header. */
const TELLING: [BookKey, Test][] = [
  ['product', isProduct],
  ['rulebook', isRulebook],
  ['name', ({ text }) => productLeading(text) !== undefined],
  ['index', hasIndex],
  ['remuneration', (cell) => hasIndex(cell) || isPeriod(cell)],
];

/** Where a second column with the same meaning goes. */
const SECOND: Partial<Record<BookKey, BookKey[]>> = {
  rate: ['spread', 'remuneration'],
  index: ['remuneration'],
  claim: ['position'],
};

/** The template has these headers too, but people use them for other things, so the cells must bear them out. */
const LOOSE = new Set(
  [
    'Tipo',
    'Título',
    'Ativo',
    'Papel',
    'Base',
    'Correção',
    'Operação',
    'Contrato',
    'Média',
    'Valor da contraparte',
  ].map(simplified),
);

/** A sheet may have a column for each index, as "CDI +" beside "IPCA +". */
const [PERCENT_KEYS, SPREAD_KEYS]: [BookKey[], BookKey[]] = [['percent'], ['spread', 'remuneration']];

const QUALIFIERS: Idea[] = ['mercado', 'emissao', 'atual', 'compra', 'aplicacao'];

const RANKS = { user: -3, template: -2, loose: -1, cells: 1000, second: 2000 };

/** Whether a header could be some column, whatever is under it. */
export const keysOfHeader = (cell: Cell): BookKey[] =>
  [keyIn(HEADERS, cell) ?? [], meaningsOf(wordingOf(cell.text)).map(({ key }) => key)].flat();

function candidatesOf(header: string, cells: Cell[]): Meaning[] {
  const wording = wordingOf(header);
  const byWords = meaningsOf(wording).filter(({ key }) => mostly(cells, FITS[key]));
  const listed = keyIn(HEADERS, { text: header });
  // The template's headers are matched without their brackets, and "PU (emissão)" is not its "PU".
  const bracketed = wordingOf(/\(.*\)/.exec(header)?.[0] ?? '').ideas;
  const isQualified =
    QUALIFIERS.some((idea) => bracketed.has(idea)) && !byWords.some(({ key }) => key === listed);
  const isLoose = LOOSE.has(simplified(header));
  const fitsListed = listed && !isQualified && (!isLoose || mostly(cells, FITS[listed]));
  const isOfPaper = wording.ideas.size === 1 && wording.ideas.has('papel');
  const telling = TELLING.filter(([, test]) => cells.length > 0 && mostly(cells, test));
  const stated = readRemuneration(header)?.awaits;
  const all: Meaning[] = [
    ...(fitsListed ? [{ key: listed, rank: isLoose ? RANKS.loose : RANKS.template }] : []),
    // "% CDI" and "IPCA +" say which part of the rate is under them.
    ...(stated && mostly(cells, isRate)
      ? (stated === 'percent' ? PERCENT_KEYS : SPREAD_KEYS).map((key, rank) => ({ key, rank }))
      : []),
    ...byWords.filter(({ key }) => !isOfPaper || key !== 'product' || mostly(cells, isProduct)),
    ...(bearingOf(header) === 'none' && !wording.ideas.has('tipo')
      ? []
      : telling.map(([key]) => ({ key, rank: RANKS.cells }))),
  ];
  // "Papel" is the template's name, and yet a column of products under it is the product if no other is.
  if (isOfPaper && cells.length > 0 && mostly(cells, isProduct))
    all.unshift({ key: 'product', rank: RANKS.loose });
  const seconds = all.flatMap(({ key, rank }) =>
    (SECOND[key] ?? []).map((one) => ({ key: one, rank: RANKS.second + rank })),
  );
  return [...all, ...seconds];
}

function dangerOf(header: string, cells: Cell[]): SheetColumn['danger'] {
  const bearing = bearingOf(header);
  if (bearing) return bearing === 'term' ? 'term' : undefined;
  const isTermLike: Test = (cell) => looksLikeNumber(cell) || isDay(cell) || isRate(cell) || isInterval(cell);
  return cells.some(isTermLike) ? 'unknown' : undefined;
}

interface Claim extends Meaning {
  column: number;
}

/** Each column gets its best meaning that no better claim has taken. */
function assigned(claims: Claim[], width: number): (BookKey | undefined)[] {
  const keys = Array<BookKey | undefined>(width).fill(undefined);
  for (const { column, key } of claims.toSorted((a, b) => a.rank - b.rank))
    if (keys[column] === undefined && !keys.includes(key)) keys[column] = key;
  return keys;
}

/** "PU" beside "Valor atualizado" is the unit price beside the position, in whichever order they come. */
function preferringUnitPrice(claims: Claim[], headers: string[]): Claim[] {
  const isUnitPrice = ({ column }: Claim): boolean => wordingOf(headers[column] ?? '').ideas.has('pu');
  const hasUnitPrice = claims.some((claim) => claim.key === 'claim' && isUnitPrice(claim));
  const isStated = ({ column, rank }: Claim): boolean =>
    rank === RANKS.user || (rank === RANKS.template && !wordingOf(headers[column] ?? '').ideas.has('atual'));
  return claims.filter((claim) =>
    isUnitPrice(claim)
      ? claim.key !== 'position' || claim.rank === RANKS.user
      : claim.key !== 'claim' || !hasUnitPrice || isStated(claim),
  );
}

/** Beside "PU de emissão", "Valor de emissão" is that of all the units. */
function preferringUnitFace(claims: Claim[], headers: string[]): Claim[] {
  const isOfUnit = ({ column }: Claim): boolean =>
    /\b(pu|vn[eu]?|unit[a-z]*)\b/.test(simplified(headers[column] ?? ''));
  const faces = claims.filter(({ key, rank }) => key === 'faceValue' && rank !== RANKS.user);
  const hasUnit = faces.some(
    (claim) => isOfUnit(claim) && !wordingOf(headers[claim.column] ?? '').ideas.has('aplicacao'),
  );
  return claims.map((claim) =>
    hasUnit && faces.includes(claim) && !isOfUnit(claim) ? { ...claim, key: 'invested' } : claim,
  );
}

/** What an unused column is good for, or why it may matter. `rivals` are the meanings that it lost to other columns. */
function unusedAs(
  { header, cells }: Draft,
  rivals: BookKey[],
  isEverWordy: () => boolean,
): Pick<SheetColumn, 'danger' | 'spare'> {
  const { ideas } = wordingOf(header);
  // A second maturity may be the right one. A second column of codes, names or prices adds nothing to the terms.
  if (rivals.some((key) => key.endsWith('Date') || key === 'faceValue')) return { danger: 'term' };
  if (rivals.includes('code') && ideas.has('codigo')) return { spare: 'code' };
  if (isPartOfQuantity(header)) return {};
  const danger = rivals.includes('quantity') ? 'unknown' : dangerOf(header, cells);
  if (danger) return { danger };
  if (isOfToday(header) && !ideas.has('mercado') && mostly(cells, isAmount)) return { spare: 'claim' };
  return isEverWordy() ? { danger: 'words' } : {};
}

/** A credit is a purchase in a statement of papers, and a sale in one of money. */
const LEDGER_HEADER = /^(d c|c d|e s|b s|entrada saida|debito credito|credito debito)$/;

/** An unused column may tell the sales from the purchases, or tell them in a way that cannot be read. */
function asSides(header: string, sampled: Cell[], all: Cell[]): Pick<SheetColumn, 'danger' | 'spare'> {
  // A lone V is a sale only among Cs and Vs.
  const areLetters = sampled.every(({ text }) => /^[cv]$/i.test(text));
  if (all.some(({ text }) => meansSale(text) && (text.length > 1 || areLetters))) return { spare: 'side' };
  const isLedger = LEDGER_HEADER.test(simplified(header)) && new Set(all.map(({ text }) => text)).size > 1;
  return isLedger ? { danger: 'term' } : {};
}

/** Of "PU 10/02" and "PU 11/02", the one to check is that of the day. */
const preferringDay = (claims: Claim[], headers: string[], day: IsoDate | undefined): Claim[] =>
  claims.map((claim) =>
    claim.rank !== RANKS.user && isOfAnotherDay(headers[claim.column] ?? '', day)
      ? { ...claim, rank: claim.rank + RANKS.second }
      : claim,
  );

/** `day` is the one that the sheet is checked on, if that is known. */
export function columnsOf(headers: string[], rows: Row[], mapping: Mapping, day?: IsoDate): SheetColumn[] {
  const sampled = rows.slice(0, SAMPLED_ROWS);
  const filledIn = (some: Row[], column: number): Cell[] =>
    some.map((row) => cellAt(row, column)).filter((cell) => !isBlank(cell));
  const cellsOf = headers.map((_header, column) => {
    const first = filledIn(sampled, column);
    return first.length > 0 ? first : filledIn(rows, column).slice(0, SAMPLED_ROWS);
  });
  const chosen = headers.map((header) => mapping.columns.findLast((one) => one.header === header)?.key);
  const claims = headers.flatMap((header, column): Claim[] => {
    const key = chosen[column];
    if (key !== undefined) return key ? [{ column, key, rank: RANKS.user }] : [];
    return candidatesOf(header, cellsOf[column] ?? []).map((meaning) => ({ ...meaning, column }));
  });
  const keys = assigned(
    preferringDay(preferringUnitPrice(preferringUnitFace(claims, headers), headers), headers, day),
    headers.length,
  );
  const drafts = headers.map((header, column): Draft => ({
    header,
    key: keys[column] ?? '',
    cells: cellsOf[column] ?? [],
    isChosen: chosen[column] !== undefined,
  }));
  return withGuesses(drafts, mapping.defaults, day).map((draft, column) => {
    const { header, key, cells, isChosen, doubt, spare } = draft;
    const { period, dayCount, scale, isPercent } = wordingOf(header).units;
    const [first] = cells;
    const sample = first?.isNumber ? (first.worded ?? formatForSpreadsheet(first.text)) : first?.text;
    const isGuessed = (!isChosen && keyIn(HEADERS, { text: header }) !== key) || undefined;
    if (key) return { header, key, period, dayCount, scale, isPercent, isGuessed, doubt, sample };
    if (isChosen || cells.length === 0 || spare) return { header, key, sample, spare };
    const rivals = claims.filter((claim) => claim.column === column).map((claim) => claim.key);
    const isEverWordy = (): boolean => rows.some((row) => speaksOfTerms(cellAt(row, column).text));
    return {
      header,
      key,
      sample,
      ...(draft.mayBeYield ? { danger: 'unknown' } : unusedAs(draft, rivals, isEverWordy)),
      ...asSides(header, cells, filledIn(rows, column)),
    };
  });
}

/** Whether each column is headed as in the template, or is empty. */
export const isPlain = ({ header, key, sample }: SheetColumn): boolean =>
  key === '' ? sample === undefined : HEADERS[key].some((known) => known === header);
