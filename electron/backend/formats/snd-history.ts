import { attempt } from '../../../core/base/refusal.ts';
import { FIRST_YEAR, isInCalendar, LAST_YEAR } from '../../../core/calendar/dates.ts';
import { writtenPlaces } from '../../../core/decimal/decimal.ts';
import { type History, type HistoryRow, REGISTRY_PLACES } from '../../../core/infer/history.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { SND_HISTORY as HEADERS } from '../book/columns.ts';
import { bookOf } from '../book/layout.ts';
import { headerOf, requiredSheet, type Sheet, type SheetRow, simplified } from '../tables/sheet.ts';
import { refuseFile, refuseLine, type Row, textOf } from '../tables/table.ts';
import type { Format } from './format.ts';

const REQUIRED = ['date', 'code', 'pu'] as const;
const MOST_TITLE_ROWS = 5;

const codesIn = (history: Sheet<keyof typeof HEADERS>): string[] => [
  ...new Set(history.entries().flatMap((entry) => entry.text('code') ?? [])),
];

/** The answer for an unknown code is a header with no day under it. Without rows, it may not have been split in cells. */
function isEmpty(rows: Row[]): boolean {
  const header = rows
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((row) => /^data pu ativo .*preco unitario/.test(simplified(textOf(row))));
  return header >= 0 && !rows.slice(header + 1).some((row) => /\d/.test(textOf(row)));
}

function refuseIfEmpty(rows: Row[]): void {
  if (isEmpty(rows))
    throw refuseFile(
      'O PU Histórico veio sem nenhuma linha. O SND responde assim quando não conhece o código, ou não tem PU no período pedido.',
    );
}

export const isHistory = (rows: Row[]): boolean =>
  headerOf(rows, HEADERS, REQUIRED) !== undefined || isEmpty(rows);

export const SND_HISTORY: Format = {
  name: 'o PU Histórico do SND',
  screen: 'infer',
  recognises: (file) => isHistory(file.rows()),
  elsewhere: 'em Conferência, ou com “aferir book”; para descobrir as condições, com “aferir infer”',
  nameOf(file) {
    const [code, other] = codesIn(requiredSheet(file.rows(), HEADERS, REQUIRED));
    return code && !other ? `o PU Histórico de ${code}` : undefined;
  },
  book(file) {
    refuseIfEmpty(file.rows());
    const history = requiredSheet(file.rows(), HEADERS, REQUIRED);
    return bookOf(
      'history',
      history,
      ['PU Histórico do SND, contra a debênture cadastrada.'],
      codesIn(history),
    );
  },
};

const COLUMNS = { ...HEADERS, nominal: ['Valor Nominal'], interest: ['Juros'], premium: ['Prêmio'] };
type Entry = SheetRow<keyof typeof COLUMNS>;

/** A dash is zero. Words, such as "Não Calculável", are no number. */
function figureIn(entry: Entry, key: 'nominal' | 'interest' | 'premium' | 'pu'): string | undefined {
  const text = entry.text(key);
  if (text === undefined) return key === 'pu' ? undefined : '0';
  return /\d/.test(text) ? entry.decimal(key) : undefined;
}

function rowOf(entry: Entry): HistoryRow {
  const row = attempt(() => ({
    date: entry.needed('date', entry.date('date')),
    nominal: figureIn(entry, 'nominal'),
    interest: figureIn(entry, 'interest'),
    premium: figureIn(entry, 'premium'),
    pu: figureIn(entry, 'pu'),
  }));
  if ('error' in row) throw refuseLine(entry.line, row.error.message.replace(/\.$/, ''));
  if (!isInCalendar(row.date))
    throw refuseLine(entry.line, `a data está fora do calendário, que vai de ${FIRST_YEAR} a ${LAST_YEAR}`);
  return row;
}

/**
 * A spreadsheet that saves a history as text writes what it shows, which for a number with a thousands separator is
 * often two places. Small numbers keep theirs, so only the large ones tell.
 */
function placesOf(rows: HistoryRow[]): number {
  const prices = rows.flatMap(({ pu, interest }) => (Number(interest) > 0 ? (pu ?? []) : []));
  const large = prices.filter((pu) => Number(pu) >= 1000);
  const most = (large.length > 0 ? large : prices).reduce(
    (places, pu) => Math.max(places, writtenPlaces(pu)),
    0,
  );
  // A large nominal leaves the last places at zero, so a few missing ones are no sign of rounding.
  const zeros = Math.max(Math.floor(Math.log10(Number(prices[0] ?? 1))) - 2, 0);
  return most > 2 && most + zeros >= REGISTRY_PLACES
    ? REGISTRY_PLACES
    : Math.min(Math.max(most, 2), REGISTRY_PLACES);
}

/** A day may come twice, as in two downloads that were pasted together, if it has one PU. */
function historyOf(entries: Entry[]): History {
  const byDate = new Map<string, HistoryRow>();
  for (const entry of entries) {
    const row = rowOf(entry);
    const other = byDate.get(row.date);
    if (other && Number(other.pu ?? 0) !== Number(row.pu ?? 0))
      throw refuseLine(entry.line, `${formatDate(row.date)} já apareceu com outro PU`);
    byDate.set(row.date, row);
  }
  const rows = [...byDate.values()].sort((a, b) => a.date.localeCompare(b.date));
  return { rows, places: placesOf(rows) };
}

/** Reads all the columns that inferring terms needs, with one history for each code in the file. */
export function historiesIn(rows: Row[]): { code: string; history: History }[] {
  refuseIfEmpty(rows);
  const entries = requiredSheet(rows, COLUMNS, [...REQUIRED, 'nominal', 'interest']).entries();
  if (entries.length === 0) throw refuseFile('O PU Histórico não tem nenhuma linha com a data e o PU.');
  const byCode = Map.groupBy(entries, (entry) => entry.text('code')?.toUpperCase() ?? '');
  return [...byCode].map(([code, own]) => ({ code, history: historyOf(own) }));
}
