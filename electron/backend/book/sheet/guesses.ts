// A second look at a sheet's columns, once each header has said what it can. A column that the sheet cannot do without
// is looked for among those left over, and a reading that rests on more than its header is marked with a doubt.
import type { IsoDate } from '../../../../core/calendar/dates.ts';
import { formatDate, formatQuoted } from '../../../../core/locale/format.ts';
import { folded } from '../../../../core/locale/read.ts';
import { readRemuneration } from '../../../../core/products/remuneration.ts';
import { simplified } from '../../tables/sheet.ts';
import type { Cell } from '../../tables/table.ts';
import { codesWithin } from '../cell-words.ts';
import { type BookKey, HEADERS, RATE_KEYS } from '../columns.ts';
import type { SheetColumn } from '../layout.ts';
import type { Mapping } from '../mapping.ts';
import { hasIndex, isAmount, isRate, isWrittenDay, mostly, namesFederalBond } from './cell-kinds.ts';
import { type Idea, wordingOf } from './header-words.ts';

/** A column while its meaning is being decided. */
export interface Draft extends Pick<SheetColumn, 'header' | 'key' | 'doubt' | 'spare'> {
  /** Some of its filled cells. */
  cells: Cell[];
  /** The user said what it is. */
  isChosen: boolean;
  /** Its header could name a rate, and it is more likely what the paper has yielded. */
  mayBeYield?: boolean;
}

const names = (header: string, ...some: Idea[]): boolean => {
  const { ideas } = wordingOf(header);
  return some.some((idea) => ideas.has(idea));
};

const NOT_OF_TODAY: Idea[] = [
  'other',
  'aside',
  'record',
  'compra',
  'emissao',
  'aplicacao',
  'inicio',
  'nominal',
  'vencimento',
  'resgate',
  'quantidade',
  'percentual',
  'taxa',
  'juros',
  'amortizacao',
  'clause',
  'livre',
  'retida',
];

/** Whether a header names a price or a balance of the day, whoever it is from, as "PU Banco Alfa" does. */
export const isOfToday = (header: string): boolean =>
  (names(header, 'pu', 'posicao') ||
    (names(header, 'valor') && names(header, 'atual', 'bruto', 'curva', 'carteira'))) &&
  !names(header, ...NOT_OF_TODAY);

export function isOfAnotherDay(header: string, day: IsoDate | undefined): boolean {
  const [, dayOfMonth, month] = /\b(\d\d)\/(\d\d)\b/.exec(header) ?? [];
  return day !== undefined && month !== undefined && !day.endsWith(`-${month}-${dayOfMonth}`);
}

/** A custodian splits a quantity into what is free and what is blocked. */
export const isPartOfQuantity = (header: string): boolean =>
  names(header, 'livre', 'retida') && !names(header, 'valor', 'posicao', 'percentual');

const SIZED_KEYS: BookKey[] = ['faceValue', 'invested', 'rate', 'spread'];

/** The columns that a sheet has, and those that the user gave for all rows. */
class Drafts {
  readonly all: Draft[];
  private readonly defaults: Mapping['defaults'];

  constructor(all: Draft[], defaults: Mapping['defaults']) {
    this.all = all.map((draft) => ({ ...draft }));
    this.defaults = defaults;
  }

  of(key: BookKey): Draft | undefined {
    return this.all.find((draft) => draft.key === key);
  }

  has(...keys: BookKey[]): boolean {
    return keys.some((key) => this.of(key) ?? this.defaults[key]);
  }

  /** The filled columns that are unused or have one of `keys`, and of which the user said nothing. */
  free(...keys: BookKey[]): Draft[] {
    return this.all.filter(
      ({ key, cells, isChosen }) => !isChosen && cells.length > 0 && (!key || keys.includes(key)),
    );
  }
}

/** With more than one candidate nothing is taken, and the user is asked. */
function takeSole([draft, other]: Draft[], key: BookKey): void {
  if (!draft || other) return;
  draft.key = key;
  draft.doubt = `A coluna ${formatQuoted(draft.header)} foi tomada como ${HEADERS[key][0]}, na falta de outra.`;
}

function findTerms(drafts: Drafts): void {
  const dates = (...keys: BookKey[]): Draft[] =>
    drafts
      .free(...keys)
      .filter(
        ({ header, cells }) =>
          mostly(cells, isWrittenDay) &&
          !names(header, 'clause', 'record', 'juros', 'amortizacao', 'calculo', 'base', 'posicao'),
      );
  const hasSize = drafts.has('faceValue', 'invested');
  // A federal bond has its own terms, and a row with a code takes from it whatever the sheet lacks.
  if (drafts.all.some(({ cells }) => cells.length > 0 && cells.every(namesFederalBond))) return;
  if (!drafts.has('issueDate', 'code') && drafts.has('maturityDate') && hasSize) {
    takeSole(dates('purchaseDate'), 'issueDate');
    if (!drafts.has('issueDate'))
      takeSole(
        dates('date').filter(({ header }) => simplified(header) === 'data'),
        'issueDate',
      );
  }
  if (!drafts.has('issueDate') || (drafts.has('code') && !hasSize)) return;
  if (!drafts.has('maturityDate')) takeSole(dates(), 'maturityDate');
  if (!drafts.has('maturityDate'))
    takeSole(
      drafts
        .free()
        .filter(
          ({ header }) =>
            /^prazo( (em )?(dias( corridos)?|dc))?$/.test(simplified(header.replace(/[()]/g, ' '))) &&
            /dias|dc/i.test(header),
        ),
      'maturityDate',
    );
  if (!hasSize)
    takeSole(
      drafts
        .free('claim', 'position')
        .filter(
          ({ header }) =>
            /^(valor|volume|montante|saldo inicial)$/.test(simplified(header)) &&
            drafts.all.some((other) => other.header !== header && isOfToday(other.header)),
        ),
      'invested',
    );
  if (!drafts.has('rate', 'spread', 'remuneration', 'percent'))
    takeSole(
      drafts
        .free('purchaseRate')
        .filter(
          ({ header, cells }) =>
            mostly(cells, isRate) &&
            (mostly(cells, hasIndex) || (names(header, 'taxa') && names(header, 'compra'))),
        ),
      'rate',
    );
}

/** A price with an unknown word in its header is still the number to check, if the sheet has no other. */
function findClaims(drafts: Drafts): void {
  const values = drafts.free().filter(({ header, cells }) => isOfToday(header) && mostly(cells, isAmount));
  const [price, total] = [true, false].map((isUnit) =>
    values.find(({ header }) => names(header, 'pu') === isUnit),
  );
  if (price && !drafts.has('claim')) price.key = 'claim';
  if (total && !drafts.has('claim', 'position')) total.key = 'position';
}

function findCodes(drafts: Drafts): void {
  const name = drafts.free('name').find(({ key }) => key === 'name');
  const hasCodes =
    name && names(name.header, 'papel') && mostly(name.cells, ({ text }) => codesWithin(text).length > 0);
  if (hasCodes && !drafts.has('code') && !drafts.has('issueDate')) name.key = 'code';
}

function addUpQuantity(drafts: Drafts): void {
  if (!names(drafts.of('quantity')?.header ?? '', 'livre')) return;
  for (const draft of drafts.free())
    if (isPartOfQuantity(draft.header) && mostly(draft.cells, isAmount)) draft.spare = 'quantity';
}

/** Beside "Taxa", a column of bare numbers headed just "Juros" or "Rentabilidade" must not be added to the rate. */
function leaveOutYields(drafts: Drafts): void {
  const isWhole = ({ text, worded }: Cell): boolean =>
    readRemuneration(worded ?? text)?.index !== undefined && /\d/.test(text);
  for (const draft of drafts.free(...RATE_KEYS)) {
    if (
      !draft.key ||
      !/^(juros|rent[a-z]*)( %)?$/.test(simplified(draft.header)) ||
      draft.cells.some(hasIndex)
    )
      continue;
    const hasRate = drafts.all.some(
      (other) =>
        other !== draft &&
        RATE_KEYS.some((key) => key === other.key) &&
        (other.key === 'rate' ||
          (other.key === 'percent' && !names(draft.header, 'juros')) ||
          other.cells.some(isWhole)),
    );
    if (hasRate && !wordingOf(draft.header).units.period) Object.assign(draft, { key: '', mayBeYield: true });
  }
}

function doubtOn({ header, key }: Draft, day: IsoDate | undefined): string | undefined {
  if (!key) return undefined;
  if (RATE_KEYS.includes(key) && names(header, 'compra'))
    return `A coluna ${formatQuoted(header)} foi tomada como a taxa do papel, que pode ser outra.`;
  if ((key === 'claim' || key === 'position') && day && isOfAnotherDay(header, day))
    return `A coluna ${formatQuoted(header)} parece ser de outro dia, e o cálculo é de ${formatDate(day)}.`;
  // The template's headers are matched without their brackets, which may hold a unit that is not known.
  const bracketed = /\((.*)\)/.exec(header)?.[1] ?? '';
  const isOdd =
    (wordingOf(bracketed).hasUnknownWord || names(bracketed, 'clause')) &&
    !readRemuneration(bracketed) &&
    !/^(base )?\d{3}$|^(mes|semestral|trimestral)$/.test(folded(bracketed));
  return isOdd && SIZED_KEYS.includes(key)
    ? `Na coluna ${formatQuoted(header)}, não se entendeu ${formatQuoted(bracketed)}.`
    : undefined;
}

export function withGuesses(
  given: Draft[],
  defaults: Mapping['defaults'],
  day: IsoDate | undefined,
): Draft[] {
  const drafts = new Drafts(given, defaults);
  for (const step of [leaveOutYields, findCodes, findTerms, findClaims, addUpQuantity]) step(drafts);
  return drafts.all.map((draft) =>
    draft.isChosen ? draft : { ...draft, doubt: draft.doubt ?? doubtOn(draft, day) },
  );
}
