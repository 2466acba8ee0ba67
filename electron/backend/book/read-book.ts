import type { IsoDate } from '../../../core/calendar/dates.ts';
import { formatDate, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { attempt, refuseViolations } from '../../../core/refusal.ts';
import { contractOf, type Request, termsSchema } from '../../../core/request.ts';
import { parse } from '../../../core/terms/parse.ts';
import { refuseFile, type Row } from '../import/table.ts';
import type { ContractData, SavedContract } from '../store/contract-store.ts';
import { type BookKey, CHOICES, HEADERS, PRODUCTS } from './columns.ts';
import { termsIn } from './contract-row.ts';
import type { BookRow } from './outcome.ts';
import { type Entry, type Sheet, sheetOf } from '../import/sheet.ts';

export interface Book {
  rows: BookRow[];
  /** How the file was read. In Portuguese. */
  notes: string[];
}

const SND_HISTORY = { date: ['Data do PU'], code: ['Ativo'], pu: ['Preço Unitário'] };
const ANBIMA_DAILY = {
  product: ['Titulo'],
  date: ['Data Referencia'],
  maturityDate: ['Data Vencimento'],
  rate: ['Tx. Indicativas'],
  pu: ['PU'],
};
/** Both publishers' places. ANBIMA drops its trailing zeros. */
const PUBLISHED_PLACES = 6;
const CENTAVO_PLACES = 2;

/** A row that cannot be read is refused alone. */
function rowsOf<Key extends string>(
  { entries }: Sheet<Key>,
  nameOf: (entry: Entry<Key>) => string | undefined,
  read: (entry: Entry<Key>) => Partial<BookRow>,
): BookRow[] {
  if (entries.length === 0) throw refuseFile('O arquivo só tem o cabeçalho.');
  return entries.map((entry) => ({
    line: entry.line,
    name: nameOf(entry) ?? `Linha ${entry.line}`,
    ...attempt(() => read(entry)),
  }));
}

function usualFigure({ rulebook }: Request, isPriced: boolean): string {
  return { rta: 'updatedValue', cetip21: 'pu', termo: 'settlement', anbima: isPriced ? 'pu' : 'puPar' }[
    rulebook
  ];
}

function contractRows(sheet: Sheet<BookKey>, date: IsoDate | undefined): BookRow[] {
  const nameOf = (entry: Entry<BookKey>): string | undefined => entry.verbatim('name') ?? entry.text('code');
  const isTotal = (entry: Entry<BookKey>): boolean =>
    !entry.text('maturityDate') && /^(sub)?total/i.test(nameOf(entry) ?? entry.text('product') ?? '');
  return rowsOf({ ...sheet, entries: sheet.entries.filter((entry) => !isTotal(entry)) }, nameOf, (entry) => {
    const terms = termsIn(entry);
    refuseViolations(contractOf(parse(termsSchema, terms)).validate());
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
    if (!day)
      throw entry.problem('date', 'falta nesta linha, e nenhuma foi informada para o arquivo (--date)');
    const rate = entry.decimal('marketRate');
    const request = { ...terms, date: day, ...(rate && { rate }) };
    const name = entry.choice('figure', CHOICES.figure) ?? usualFigure(request, rate !== undefined);
    return {
      request,
      figure: name === 'pu' && terms.rulebook === 'rta' ? 'updatedValue' : name,
      claimed: entry.claimed('claim', CENTAVO_PLACES),
      // A federal bond needs no registration.
      contract: terms.rulebook === 'termo' || 'issueDate' in terms.instrument ? contract : undefined,
    };
  });
}

function historyRows(sheet: Sheet<keyof typeof SND_HISTORY>, saved: SavedContract[]): BookRow[] {
  const codes = new Set(sheet.entries.flatMap((entry) => entry.text('code') ?? []));
  const contracts = new Map(
    [...codes].map((code) => {
      const [found, other] = saved.filter((one) => one.code.toUpperCase() === code.toUpperCase());
      if (!found)
        throw refuseFile(
          `A carteira não tem contrato com o código ${formatQuoted(code)}. Cadastre a debênture com esse código.`,
        );
      if (other)
        throw refuseFile(
          `A carteira tem mais de um contrato com o código ${formatQuoted(code)}. Deixe-o em um só.`,
        );
      return [code, found];
    }),
  );
  return rowsOf(
    sheet,
    (entry) => entry.text('code'),
    (entry) => {
      const [contract, date] = [contracts.get(entry.text('code') ?? ''), entry.date('date')];
      if (!contract || !date) throw entry.problem(contract ? 'date' : 'code', 'falta preencher');
      return {
        request: { ...contract.terms, date, market: { assume: contract.assumptions } },
        figure: contract.terms.rulebook === 'anbima' ? 'puPar' : 'pu',
        claimed: entry.claimed('pu', PUBLISHED_PLACES),
      };
    },
  );
}

function federalRows(sheet: Sheet<keyof typeof ANBIMA_DAILY>): BookRow[] {
  return rowsOf(
    sheet,
    (entry) => entry.text('product'),
    (entry) => {
      const [product, maturityDate] = [
        entry.needed('product', entry.choice('product', PRODUCTS)),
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
    },
  );
}

/** A book of contracts or an official file, told apart by its header. `date` is for the rows that have none. */
export function readBook(rows: Row[], date: IsoDate | undefined, saved: () => SavedContract[]): Book {
  const history = sheetOf(rows, SND_HISTORY, ['date', 'code', 'pu']);
  if (history)
    return {
      rows: historyRows(history, saved()),
      notes: ['PU Histórico do SND, contra a debênture cadastrada.'],
    };
  const federal = sheetOf(rows, ANBIMA_DAILY, ['product', 'rate', 'pu']);
  if (federal)
    return {
      rows: federalRows(federal),
      notes: ['Títulos públicos da ANBIMA: cada PU contra a sua taxa indicativa.'],
    };
  const book = sheetOf(rows, HEADERS, ['product', 'maturityDate']);
  if (!book) {
    throw refuseFile(
      'O arquivo não tem um cabeçalho com as colunas Produto e Vencimento, nem é um PU Histórico do SND ou um ms*.txt da ANBIMA. Parta do modelo.',
    );
  }
  const ignored = formatList(book.ignored.map(formatQuoted));
  return {
    rows: contractRows(book, date),
    notes: ignored ? [`Colunas que o Aferir não conhece, e não usou: ${ignored}.`] : [],
  };
}
