// Decides what each column of a user's sheet is, from its header, its cells and what the user said.
import { formatForSpreadsheet } from '../../../../core/locale/format.ts';
import { readRemuneration } from '../../../../core/products/remuneration.ts';
import { looksLikeDate } from '../../tables/dates.ts';
import { looksLikeNumber } from '../../tables/numbers.ts';
import { isBlank, keyIn, simplified } from '../../tables/sheet.ts';
import { type Cell, cellAt, type Row } from '../../tables/table.ts';
import {
  dayCountIn,
  monthsIn,
  productLeading,
  productNamed,
  rulebookIn,
  speaksOfTerms,
} from '../cell-words.ts';
import { type BookKey, CHOICES, HEADERS } from '../columns.ts';
import type { SheetColumn } from '../layout.ts';
import type { Mapping } from '../mapping.ts';
import { bearingOf, type Meaning, meaningsOf } from './header-meanings.ts';
import { type Idea, wordingOf } from './header-words.ts';

const SAMPLED_ROWS = 200;

type Test = (cell: Cell) => boolean;

const isDay: Test = (cell) => looksLikeDate(cell) && !/^\d{6}$/.test(cell.text);
/** A date that is a bare serial number counts as a date only under a header that has to be one. */
const isWrittenDay: Test = (cell) => isDay(cell) && !looksLikeNumber(cell);
const isRate: Test = ({ text, worded }) => readRemuneration(worded ?? text) !== undefined;
const hasIndex: Test = ({ text, worded }) => readRemuneration(worded ?? text)?.index !== undefined;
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
  ...each(
    [
      'issueDate',
      'maturityDate',
      'accrualStart',
      'purchaseDate',
      'firstInterest',
      'firstAmortization',
      'fixingDate',
    ],
    isDay,
  ),
  ...each(
    [
      'faceValue',
      'invested',
      'quantity',
      'purchasePrice',
      'claim',
      'position',
      'forwardRate',
      'lag',
      'anniversaryDay',
    ],
    looksLikeNumber,
  ),
  ...each(['rate', 'spread', 'remuneration', 'percent', 'marketRate'], isRate),
  ...each(
    ['interestMonths', 'amortizationMonths'],
    (cell) => isInterval(cell) || /^\d\d?( meses)?$/.test(cell.text),
  ),
  date: isWrittenDay,
  index: hasIndex,
  product: ({ text }) => productLeading(text) !== undefined,
  code: ({ text }) => !text.includes(' ') && productNamed(text) === undefined,
  rulebook: isRulebook,
  dayCount: ({ text }) => dayCountIn(text) !== undefined,
  frequency: isAmong(CHOICES.frequency),
  side: isAmong(CHOICES.side),
  baseCurrency: ({ text }) => /^[a-z]{3}$/i.test(text),
};

/** These cells say what they are under any header. */
const TELLING: [BookKey, Test][] = [
  ['product', isProduct],
  ['rulebook', isRulebook],
  ['index', hasIndex],
  ['remuneration', hasIndex],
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

const QUALIFIERS: Idea[] = ['mercado', 'emissao', 'atual', 'compra', 'aplicacao'];

const RANKS = { user: -3, template: -2, loose: -1, cells: 1000, second: 2000 };

function mostly(cells: Cell[], test: Test | undefined): boolean {
  return test === undefined || cells.filter(test).length * 2 >= cells.length;
}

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
      ? [{ key: stated === 'percent' ? 'percent' : 'spread', rank: 0 } as const]
      : []),
    ...byWords.filter(({ key }) => !isOfPaper || key !== 'product' || mostly(cells, isProduct)),
    ...(bearingOf(wording) === 'none' && !wording.ideas.has('tipo')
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
  const bearing = bearingOf(wordingOf(header));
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

export function columnsOf(headers: string[], rows: Row[], mapping: Mapping): SheetColumn[] {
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
  const keys = assigned(preferringUnitPrice(claims, headers), headers.length);
  return headers.map((header, column) => {
    const [key = '', cells = []] = [keys[column], cellsOf[column]];
    const { period, scale, isPercent } = wordingOf(header).units;
    const [first] = cells;
    const sample = first?.isNumber ? (first.worded ?? formatForSpreadsheet(first.text)) : first?.text;
    if (key) return { header, key, period, scale, isPercent, sample };
    // A second column of codes, names or prices adds nothing to the terms. A second maturity may be the right one.
    const isRivalOf = (taken: RegExp): boolean =>
      claims.some((claim) => claim.column === column && taken.test(claim.key));
    if (chosen[column] === '' || cells.length === 0) return { header, key, sample };
    if (isRivalOf(/Date$|^faceValue$/)) return { header, key, sample, danger: 'term' };
    const danger = isRivalOf(/^quantity$/) ? 'unknown' : dangerOf(header, cells);
    const hasWords = !danger && rows.some((row) => speaksOfTerms(cellAt(row, column).text));
    return { header, key, sample, danger: hasWords ? 'words' : danger };
  });
}

/** Whether each column is headed as in the template, or is empty. */
export const isPlain = ({ header, key, sample }: SheetColumn): boolean =>
  key === '' ? sample === undefined : HEADERS[key].some((known) => known === header);
