// What a row says of how its paper was bought: the day, the price and the rate.
import { attempt } from '../../../core/base/refusal.ts';
import type { Terms } from '../../../core/engine/request.ts';
import type { Purchase } from '../../../core/portfolio/trades.ts';
import { familyOf } from '../../../core/products/catalogue.ts';
import { LEAST_PERCENT_OF_INDEX } from '../../../core/products/remuneration.ts';
import type { Rates } from '../../../core/products/terms-text.ts';
import type { BookEntry } from './book-entry.ts';
import { federalRateIn, marketRateIn } from './rate-cells.ts';
import type { RowContext } from './row-context.ts';

export const isFederal = ({ instrument }: Terms): boolean => familyOf(instrument.product) === 'federal';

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
  if (!entry.has('purchaseDate') || !entry.has('purchasePrice')) return undefined;
  const [date, price] = [entry.date('purchaseDate'), entry.amount('purchasePrice')];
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
  if (!quantity || !entry.has('purchaseDate') || !(hasRate || entry.has('purchasePrice'))) return undefined;
  const [date, rate] = [entry.date('purchaseDate'), hasRate ? readableRate(entry, terms) : undefined];
  if (!date) return undefined;
  const price =
    entry.amount('purchasePrice') ?? (rate && context.bondQuote(terms.instrument, date, { rate })?.pu);
  return price ? [{ date, quantity, price, ...(rate && { rate }) }] : undefined;
}
