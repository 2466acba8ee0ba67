// What a row says of how its paper was bought: the day, the price and the rate.
import { attempt } from '../../../core/base/refusal.ts';
import type { Terms } from '../../../core/engine/request.ts';
import type { Purchase } from '../../../core/portfolio/trades.ts';
import { familyOf } from '../../../core/products/catalogue.ts';
import { LEAST_PERCENT_OF_INDEX } from '../../../core/products/remuneration.ts';
import type { Rates } from '../../../core/products/terms-text.ts';
import type { BookEntry } from './book-entry.ts';
import { meansPurchase, meansSale } from './cell-words.ts';
import { type BookKey, CHOICES } from './columns.ts';
import { federalRateIn, marketRateIn } from './rate-cells.ts';
import type { RowContext } from './row-context.ts';
import { wordingOf } from './sheet/header-words.ts';

export const isFederal = ({ instrument }: Terms): boolean => familyOf(instrument.product) === 'federal';

/**
 * The columns with the day and the unit price of the purchase, if the row fills them. A bank's paper is issued to whoever
 * invests in it, so "Dt. Aplicação" and "PU Aplicação" are taken for its issue. On a federal bond they are the purchase.
 */
function purchaseColumns(entry: BookEntry, terms: Terms): { day?: BookKey; price?: BookKey } {
  function filled(own: BookKey, ofIssue: BookKey): BookKey | undefined {
    if (entry.has(own)) return own;
    if (!isFederal(terms) || !entry.has(ofIssue)) return undefined;
    const { ideas } = wordingOf(entry.column(ofIssue)?.header ?? '');
    return ideas.has('aplicacao') || ideas.has('operacao') ? ofIssue : undefined;
  }
  return { day: filled('purchaseDate', 'issueDate'), price: filled('purchasePrice', 'faceValue') };
}

/** A list of trades has its sales among its purchases. */
export function tradeIn(entry: BookEntry): 'purchase' | 'sale' | undefined {
  const side = entry.has('side') ? attempt(() => entry.choice('side', CHOICES.side)) : undefined;
  const words = entry.spares('side').map(({ cell }) => cell.text);
  if (side === 'seller' || words.some(meansSale)) return 'sale';
  return side === 'buyer' || words.some(meansPurchase) ? 'purchase' : undefined;
}

function statedRate(entry: BookEntry, terms: Terms): string | undefined {
  if (!isFederal(terms)) return marketRateIn(entry, 'purchaseRate', true);
  const rate = federalRateIn(entry, 'purchaseRate', terms.instrument.product);
  if (Number(rate) >= LEAST_PERCENT_OF_INDEX)
    entry.refuse('purchaseRate', 'parece um percentual do indexador, e não uma taxa ao ano');
  return rate;
}

/** A cell that cannot be read does not refuse a row whose price does not need it. */
function readableRate(entry: BookEntry, terms: Terms): string | undefined {
  const rate = attempt(() => ({ value: statedRate(entry, terms) }));
  if (!('error' in rate)) return rate.value;
  entry.holdBack('purchaseRate');
  return undefined;
}

/** A federal bond's rate of purchase: the one that the row gives, or else the one that its price gave on its day. */
export function purchaseRateOf(entry: BookEntry, terms: Terms, context: RowContext): string | undefined {
  if (entry.has('purchaseRate')) return statedRate(entry, terms);
  const columns = purchaseColumns(entry, terms);
  if (!columns.day || !columns.price) return undefined;
  const [date, price] = [entry.date(columns.day), entry.amount(columns.price)];
  return date && price && context.bondQuote(terms.instrument, date, { price })?.rate;
}

/** A private paper accrues at its own rate. If it was bought at another, the user's number may follow that one. */
export function holdBackOtherRate(entry: BookEntry, terms: Terms): void {
  if (!entry.has('purchaseRate') || isFederal(terms)) return;
  const { fixed, floating } = terms.instrument as Rates;
  if (Number(readableRate(entry, terms)) !== Number(fixed?.rate ?? floating?.percent))
    entry.holdBack('purchaseRate');
}

/**
 * A purchase needs its day, its quantity and its price, which a federal bond's rate also gives. Without one of them,
 * the others are said to be unused.
 */
export function purchasesIn(entry: BookEntry, terms: Terms, context: RowContext): Purchase[] | undefined {
  const quantity = 'quantity' in terms ? terms.quantity : undefined;
  const hasRate = isFederal(terms) && entry.has('purchaseRate');
  const columns = purchaseColumns(entry, terms);
  if (!quantity || !columns.day || !(hasRate || columns.price)) return undefined;
  const [date, rate] = [entry.date(columns.day), hasRate ? readableRate(entry, terms) : undefined];
  if (!date) return undefined;
  const price =
    (columns.price && entry.amount(columns.price)) ??
    (rate && context.bondQuote(terms.instrument, date, { rate })?.pu);
  return price ? [{ date, quantity, price, ...(rate && { rate }) }] : undefined;
}
