// The columns of a book that hold dated events. A cell is a list such as `15/05/2025 = 33,33% / 15/05/2026 = 1.000,00`.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { folded, readDate, readDecimalWith } from '../../../core/locale/read.ts';
import { readRemuneration } from '../../../core/products/remuneration.ts';
import type { BookEntry } from './book-entry.ts';
import { LIST_EXAMPLES } from './columns.ts';

type ListKey = keyof typeof LIST_EXAMPLES;

/** The contract's own rates, from which a new one takes whatever it does not state. */
export interface Rates {
  fixed?: object;
  floating?: object;
}

/** `read` gives undefined for an item that it cannot read. It gets the text after the `=`, if there is one. */
export function itemsOf<Item>(
  entry: BookEntry,
  key: ListKey,
  read: (date: IsoDate, text: string) => Item | undefined | '',
): Item[] | undefined {
  return entry
    .text(key)
    ?.split(/\s+\/\s+|\s*[;\n|]\s*/)
    .filter(Boolean)
    .map((item) => {
      const [day = '', ...rest] = item.split('=');
      const date = readDate(day);
      const value = date ? read(date, folded(rest.join('=')).trim()) : undefined;
      return value === undefined || value === ''
        ? entry.refuse(key, `não está na forma ${LIST_EXAMPLES[key]}`)
        : value;
    });
}

/** A percentage or an amount, always with a decimal comma. */
export function portionIn(text: string): object | undefined {
  const value = readDecimalWith(',', text.replace('r$', ''));
  return value === undefined ? undefined : { [text.includes('%') ? 'percent' : 'amount']: value };
}

export const installmentsOf = (entry: BookEntry): object[] | undefined =>
  itemsOf(entry, 'events', (date, text) => {
    const portion = portionIn(text);
    return portion && { date, ...portion };
  });

export const datesOf = (entry: BookEntry, key: ListKey): IsoDate[] | undefined =>
  itemsOf(entry, key, (date, text) => (text === '' ? date : undefined));

/** `DI + 2,5`, `110% do DI`, or a bare rate that replaces the contract's rate or spread. */
function ratesIn(text: string, { fixed, floating }: Rates): Rates | undefined {
  const { index, percent = '100', rate, period = 'year', awaits } = readRemuneration(text) ?? {};
  if (period !== 'year' || awaits) return undefined;
  if (index === 'di' || index === 'selic')
    return {
      fixed: Number(rate ?? 0) === 0 ? undefined : { ...fixed, rate },
      floating: { ...floating, index, percent },
    };
  // On a paper with no spread, a bare number could as well be a percentage of the DI.
  return rate && fixed && !index ? { fixed: { ...fixed, rate }, floating } : undefined;
}

/** The premium of `20% + prêmio 0,5%`, beside the text before it. */
function withPremium(text: string): { before: string; premium?: object } | undefined {
  const [before = '', after] = text.split(/\+?\s*premio(?: de)?/);
  const premium = after === undefined ? undefined : portionIn(after);
  return after !== undefined && !premium ? undefined : { before, premium };
}

/** A row's amendments, as the fields of its instrument. */
export function historyOf(entry: BookEntry, rates: Rates): object {
  const [earlyRedemption, second] =
    itemsOf(entry, 'earlyRedemption', (date, text) => {
      const { before, premium } = withPremium(text) ?? {};
      return before === '' ? { date, premium } : undefined;
    }) ?? [];
  if (second) entry.refuse('earlyRedemption', 'tem mais de uma data');
  return {
    earlyRedemption,
    incorporationDates: datesOf(entry, 'incorporations'),
    rateChanges: itemsOf(entry, 'rateChanges', (date, text) => {
      const changed = ratesIn(text, rates);
      return changed && { date, ...changed };
    }),
    extraordinaryAmortizations: itemsOf(entry, 'extraordinaryAmortizations', (date, text) => {
      const { before = '', premium } = withPremium(text) ?? {};
      const portion = portionIn(before);
      return portion && { date, ...portion, premium };
    }),
  };
}
