import { attempt } from '../../../core/base/refusal.ts';
import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Request, Terms } from '../../../core/engine/request.ts';
import { formatDate, formatQuoted } from '../../../core/locale/format.ts';
import type { ContractData, SavedContract } from '../store/contract-store.ts';
import { type Headers, type Layout, SheetRow } from '../tables/sheet.ts';
import { refuseFile, type Row } from '../tables/table.ts';
import {
  ANBIMA_DAILY,
  BOOK_PRODUCTS,
  type BookKey,
  CHOICES,
  HEADERS,
  RISK_FIGURES,
  SND_HISTORY,
} from './columns.ts';
import { termsIn } from './contract-row.ts';
import type { BookLayout } from './layout.ts';
import type { BookRow } from './outcome.ts';
import { TREASURY_PRICE, treasuryName, treasuryRow } from './treasury-row.ts';

/** Both publishers' places. ANBIMA drops its trailing zeros. */
const PUBLISHED_PLACES = 6;
const CENTAVO_PLACES = 2;

function usualFigure({ rulebook }: Terms, isPriced: boolean): string {
  return { rta: 'updatedValue', cetip21: 'pu', termo: 'settlement', anbima: isPriced ? 'pu' : 'puPar' }[
    rulebook
  ];
}

const nameOf = (entry: SheetRow<BookKey>): string | undefined => entry.verbatim('name') ?? entry.text('code');

function contractRow(entry: SheetRow<BookKey>, date: IsoDate | undefined): Partial<BookRow> {
  const terms = termsIn(entry);
  const contract: ContractData = {
    name: (
      nameOf(entry) ?? `${entry.text('product') ?? ''} ${formatDate(terms.instrument.maturityDate)}`
    ).slice(0, 200),
    code: entry.text('code')?.slice(0, 200) ?? '',
    counterparty: entry.verbatim('counterparty')?.slice(0, 200) ?? '',
    notes: '',
    terms,
    assumptions: {},
  };
  const day = entry.date('date') ?? date;
  if (!day) throw entry.problem('date', 'falta nesta linha, e nenhuma foi informada para o arquivo (--date)');
  const rate = entry.decimal('marketRate');
  const name = entry.choice('figure', CHOICES.figure) ?? usualFigure(terms, rate !== undefined);
  const isRisk = Object.values(RISK_FIGURES).includes(name);
  if (isRisk) entry.needed('marketRate', rate);
  if (['netAmount', 'incomeTax', 'iof'].includes(name)) entry.needed('holder', entry.text('holder'));
  return {
    request: { ...terms, date: day, ...(rate && { rate }), ...(isRisk && { risk: true }) },
    figure: name === 'pu' && terms.rulebook === 'rta' ? 'updatedValue' : name,
    claimed: entry.claimed('claim', CENTAVO_PLACES),
    unread: entry.unread(),
    contract,
  };
}

/** `found` are the saved contracts that have the code. */
export function theContract(code: string, [contract, other]: SavedContract[]): SavedContract {
  if (!contract)
    throw refuseFile(
      `A carteira não tem contrato com o código ${formatQuoted(code)}. Cadastre a debênture com esse código.`,
    );
  if (other)
    throw refuseFile(
      `A carteira tem mais de um contrato com o código ${formatQuoted(code)}. Deixe-o em um só.`,
    );
  return contract;
}

function historyRow(
  entry: SheetRow<keyof typeof SND_HISTORY>,
  saved: (code: string) => SavedContract[],
): Partial<BookRow> {
  const code = entry.needed('code', entry.text('code'));
  const { terms, assumptions } = theContract(code, saved(code));
  return {
    request: { ...terms, date: entry.needed('date', entry.date('date')), market: { assume: assumptions } },
    figure: terms.rulebook === 'anbima' ? 'puPar' : 'pu',
    claimed: entry.claimed('pu', PUBLISHED_PLACES),
  };
}

function federalRow(entry: SheetRow<keyof typeof ANBIMA_DAILY>): Partial<BookRow> {
  const [product, maturityDate] = [
    entry.needed('product', entry.choice('product', BOOK_PRODUCTS)),
    entry.needed('maturityDate', entry.date('maturityDate')),
  ];
  return {
    name: `${product} ${formatDate(maturityDate)}`,
    request: {
      rulebook: 'anbima',
      instrument: { product, maturityDate },
      date: entry.needed('date', entry.date('date')),
      rate: entry.needed('rate', entry.decimal('rate')),
    } as Request,
    figure: 'pu',
    claimed: entry.claimed('pu', PUBLISHED_PLACES),
  };
}

/** What a row asks. Its terms are checked with its calculation. One that cannot be read is refused alone. `date` is for a row that has none. */
export function readRow(
  row: Row,
  layout: BookLayout,
  date: IsoDate | undefined,
  saved: (code: string) => SavedContract[],
): BookRow {
  function as<Key extends string>(
    headers: Headers<Key>,
    name: (entry: SheetRow<Key>) => string | undefined,
    read: (entry: SheetRow<Key>) => Partial<BookRow>,
  ): BookRow {
    const entry = new SheetRow(row, headers, layout as Layout<Key>);
    return { line: row.line, name: name(entry) ?? `Linha ${row.line}`, ...attempt(() => read(entry)) };
  }
  switch (layout.kind) {
    case 'contracts':
      return as(HEADERS, nameOf, (entry) => contractRow(entry, date));
    case 'history':
      return as(
        SND_HISTORY,
        (entry) => entry.text('code'),
        (entry) => historyRow(entry, saved),
      );
    case 'federal':
      return as(ANBIMA_DAILY, (entry) => entry.text('product'), federalRow);
    case 'treasury':
      return as(TREASURY_PRICE, treasuryName, treasuryRow);
  }
}
