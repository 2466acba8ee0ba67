// Tells a saved contract that the catalogue's terms have changed since it was registered.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { formatDate, formatDecimal, formatList } from '../../../core/locale/format.ts';
import { DEBENTURE_TABLES, describeSeries } from '../../../core/market/series.ts';
import type { SavedContract } from '../store/contract-store.ts';
import type { DebentureStore } from '../store/debenture-store.ts';
import type { Difference } from '../store/difference.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Store } from '../store/store.ts';
import { debentureOf } from './debenture.ts';
import { entryOf } from './entry.ts';
import type { Instrument } from './instrument.ts';

type Editions = Pick<DebentureStore, 'editions'>;

const NONE = 'não há';

const number = (value: string): string => formatDecimal(new Decimal(value).toFixed());

/** The last rate that a contract's amendments agreed on. */
const ratesOf = (bond: Instrument): Pick<Instrument, 'fixed' | 'floating'> =>
  bond.rateChanges?.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1) ?? bond;

function interestOf(
  { interestSchedule: { from, everyMonths, dates } = {} }: Instrument,
  since: IsoDate,
): string {
  if (from) return `a cada ${everyMonths ?? '?'} meses desde ${formatDate(from)}`;
  return (
    dates
      ?.filter((date) => date > since)
      .map(formatDate)
      .join(', ') || 'no vencimento'
  );
}

function installmentsOf({ amortization, maturityDate }: Instrument, since: IsoDate): string {
  const coming = amortization?.installments?.filter(({ date }) => date > since && date < maturityDate) ?? [];
  const worded = coming.map(
    ({ date, percent }) => `${percent ? `${number(percent)}% ` : ''}em ${formatDate(date)}`,
  );
  return worded.join(', ') || NONE;
}

/** Each term in words, which are both compared and shown. Past events are left out, since an agenda drops them. */
function wordsOf(bond: Instrument, since: IsoDate): Record<string, string> {
  const { fixed, floating } = ratesOf(bond);
  const index = (floating ?? bond.indexation)?.index;
  return {
    indexador: index ? describeSeries(index).name : NONE,
    percentual: floating ? `${number(floating.percent ?? '100')}%` : NONE,
    taxa: fixed ? `${number(fixed.rate)}%` : NONE,
    vencimento: bond.maturityDate ? formatDate(bond.maturityDate) : NONE,
    'início de rentabilidade': formatDate(bond.accrualStart ?? bond.issueDate) || NONE,
    'valor nominal': bond.faceValue ? number(bond.faceValue) : NONE,
    juros: interestOf(bond, since),
    amortizações: installmentsOf(bond, since),
  };
}

const shortened = (text = ''): string => (text.length > 90 ? `${text.slice(0, 90)}…` : text);

/** Whether a contract has the catalogue's terms and no amendment, so that a doubt about them is one about it. */
export function hasTermsOf({ terms: { instrument } }: SavedContract, stated: Instrument): boolean {
  if (!('issueDate' in instrument)) return false;
  const amendments = [
    instrument.extraordinaryAmortizations,
    instrument.incorporationDate,
    instrument.incorporationDates,
    instrument.indexation && 'lag' in instrument.indexation ? instrument.indexation.lag : undefined,
  ];
  const [own, catalogued] = [instrument, stated].map((bond) => JSON.stringify(wordsOf(bond, '')));
  return amendments.every((one) => one === undefined) && own === catalogued;
}

/** A sentence on the terms that changed in the catalogue, and that the contract does not have yet. */
export function changesFor(
  store: Editions,
  { terms, createdAt }: SavedContract,
  code: string,
): string | undefined {
  if (terms.rulebook === 'termo' || !('issueDate' in terms.instrument)) return undefined;
  const [now, then] = [entryOf(store, code), entryOf(store, code, createdAt)];
  if (!now || !then || JSON.stringify(now) === JSON.stringify(then)) return undefined;
  const [before, after, own] = [debentureOf(then).stated, debentureOf(now).stated, terms.instrument].map(
    (bond) => wordsOf(bond, now.date),
  );
  const changes = Object.entries(after ?? {})
    .filter(([name, words]) => words !== before?.[name] && words !== own?.[name])
    .map(([name, words]) => `${name} (era ${shortened(before?.[name])}; agora, ${shortened(words)})`);
  return changes.length > 0
    ? `As condições de ${now.code} mudaram no catálogo depois do cadastro, e o contrato não tem a mudança: ${formatList(changes)}.`
    : undefined;
}

/** After a write, a sentence for each saved contract whose terms it changed in the catalogue. */
export function changedContracts(
  { contracts, debentures }: Pick<Store, 'contracts'> & { debentures: Editions },
  written: Difference[],
): string[] {
  const tables = written.filter(({ series }) => DEBENTURE_TABLES.includes(series));
  const codes = new Set(tables.flatMap(({ added }) => added.map(({ item }) => item)));
  const concerned =
    codes.size > 0 ? contracts.list().filter(({ code }) => codes.has(code.toUpperCase())) : [];
  return concerned.flatMap((saved) => changesFor(debentures, saved, saved.code.toUpperCase()) ?? []);
}

const AFTER_ANY_INSTANT = '9999';

/** The catalogue as it would be with a file's table, which is not stored yet. */
export function catalogueWith(store: Editions, { publications }: MarketBatch): Editions {
  const coming = Map.groupBy(publications?.items ?? [], ({ item }) => item);
  return {
    editions: (table, code) =>
      [
        ...store.editions(table, code),
        ...((table === publications?.series && coming.get(code)) || []).map(({ date, fields }) => ({
          date,
          fields,
          recordedAt: AFTER_ANY_INSTANT,
        })),
      ].sort((a, b) => a.date.localeCompare(b.date)),
  };
}

/** How many debentures of a file's table are in the catalogue already, with other cells. */
export function revisedCount(store: Editions, { publications }: MarketBatch): number {
  if (!publications || !DEBENTURE_TABLES.includes(publications.series)) return 0;
  return publications.items.filter(({ item, date, fields }) => {
    const known = store.editions(publications.series, item).findLast((edition) => edition.date <= date);
    return known && JSON.stringify(known.fields) !== JSON.stringify(fields);
  }).length;
}
