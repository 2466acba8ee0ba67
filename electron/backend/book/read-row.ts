import { attempt, type Refused } from '../../../core/base/refusal.ts';
import type { Request } from '../../../core/engine/request.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { PRODUCTS } from '../../../core/products/catalogue.ts';
import { requestFor } from '../debentures/coded-request.ts';
import { type Headers, type Layout, SheetRow, simplified } from '../tables/sheet.ts';
import { BookEntry } from './book-entry.ts';
import { unitFigure } from './claim-cells.ts';
import { ANBIMA_DAILY, BOOK_PRODUCTS, SCHEDULE_KEYS, SND_HISTORY } from './columns.ts';
import { custodyOf } from './custody.ts';
import { ANBIMA_CREDIT, debentureRow } from './debenture-row.ts';
import type { BookLayout, SheetColumn, SheetLayout } from './layout.ts';
import type { BookRow, Claim } from './outcome.ts';
import { ownRow } from './own-row.ts';
import type { PagedRow } from './pages.ts';
import { isFederal } from './purchase-cells.ts';
import type { RowContext } from './row-context.ts';
import { dayOf } from './row-day.ts';
import { TREASURY_PRICE, treasuryName, treasuryRow } from './treasury-row.ts';

/** Both publishers print six places, and ANBIMA drops its trailing zeros. */
function publishedPrice(entry: Pick<SheetRow<'pu'>, 'claimed'>): Claim | undefined {
  const written = entry.claimed('pu', 6);
  return written === undefined ? undefined : { written, scale: 0 };
}

function historyRow(entry: SheetRow<keyof typeof SND_HISTORY>, { codes }: RowContext): Partial<BookRow> {
  const date = entry.needed('date', entry.date('date'));
  const coded = codes.on(entry.needed('code', entry.text('code')), date, false);
  return {
    request: requestFor(coded, { date }) as Request,
    figure: unitFigure(coded.terms, false),
    claim: publishedPrice(entry),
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
    claim: publishedPrice(entry),
  };
}

export const entryOf = (row: PagedRow, { sections, defaults }: SheetLayout): BookEntry => {
  const section = sections[row.section ?? 0] ?? { columns: [] };
  return new BookEntry(row, section, section.isAbsent ? {} : defaults);
};

type Reading = [entry: BookEntry, read: Partial<BookRow> | Refused];

/**
 * A guess at a column must not refuse a row that is whole without it: "Juros" may be an amount, and not a rate. Such a
 * row is read again with those columns as not understood, which holds back any verdict but an agreement.
 */
function readingOf(row: PagedRow, layout: SheetLayout, context: RowContext): Reading {
  const entry = entryOf(row, layout);
  const read = attempt(() => ownRow(entry, layout, context));
  const { section } = entry;
  // A row is not whole without its payments, since it would be priced as paying only at maturity.
  const isDispensable = ({ isGuessed, key }: SheetColumn): boolean =>
    isGuessed === true && !SCHEDULE_KEYS.some((one) => one === key);
  if (!read.error || !section.columns.some(isDispensable)) return [entry, read];

  const columns = section.columns.map((column): SheetColumn =>
    isDispensable(column) ? { header: column.header, key: '', danger: 'unknown' } : column,
  );
  const plain = new BookEntry(row, { ...section, columns }, layout.defaults);
  const again = attempt(() => ownRow(plain, layout, context));
  if ('error' in again) return [entry, read];
  return [plain, { ...again, doubts: [read.error.message, ...(again.doubts ?? [])] }];
}

function bondTitleIn(read: Reading[1]): string | undefined {
  const request = 'error' in read ? undefined : read.request;
  if (!request || !isFederal(request)) return undefined;
  return `${PRODUCTS[request.instrument.product].name} ${formatDate(request.instrument.maturityDate)}`;
}

function sheetRow(row: PagedRow, layout: SheetLayout, context: RowContext): BookRow {
  const [entry, read] = readingOf(row, layout, context);
  // A row that is refused still has a day, on which the portfolio holds its paper or does not.
  const stated = 'error' in read ? attempt(() => dayOf(entry, layout, context)) : read.request?.date;
  const date = typeof stated === 'string' ? stated : (context.date ?? layout.titleDate);
  const custody = date ? attempt(() => custodyOf(entry, layout, context, date)) : undefined;
  const code = entry.peek('code');
  const name =
    entry.peek('name') ||
    // A federal bond's code is the same for all its maturities.
    (entry.section.isPosition && bondTitleIn(read)) ||
    code ||
    (entry.has('counterparty') && `${entry.peek('product')} ${entry.peek('counterparty')}`.trim()) ||
    `Linha ${row.line}`;
  return {
    line: row.line,
    sheet: entry.section.sheet,
    name,
    code: entry.section.isPosition && !name.includes(code) ? code : undefined,
    isDescribed: entry.section.isPosition && simplified(entry.column('name')?.header ?? '') !== 'nome',
    ...read,
    ...(custody && ('error' in custody ? custody : { custody })),
    ...(entry.section.isAbsent && { contract: undefined, remarks: [], unread: [] }),
    unexplained: entry.unexplained(),
  };
}

/** What a row asks. Its terms are checked with its calculation. One that cannot be read is refused alone. */
export function readRow(row: PagedRow, layout: BookLayout, context: RowContext): BookRow {
  function as<Key extends string>(
    headers: Headers<Key>,
    name: (entry: SheetRow<Key>) => string,
    read: (entry: SheetRow<Key>, context: RowContext) => Partial<BookRow>,
  ): BookRow {
    const entry = new SheetRow(row, headers, layout as Layout<Key>);
    return {
      line: row.line,
      name: name(entry) || `Linha ${row.line}`,
      ...attempt(() => read(entry, context)),
    };
  }
  switch (layout.kind) {
    case 'contracts':
      return sheetRow(row, layout, context);
    case 'history':
      return as(SND_HISTORY, (entry) => entry.peek('code'), historyRow);
    case 'debentures':
      return as(ANBIMA_CREDIT, (entry) => entry.peek('code'), debentureRow);
    case 'federal':
      return as(ANBIMA_DAILY, (entry) => entry.peek('product'), federalRow);
    case 'treasury':
      return as(TREASURY_PRICE, treasuryName, treasuryRow);
  }
}
