// The rate that a row is priced at: its own, its purchase's, the portfolio's or ANBIMA's.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Terms } from '../../../core/engine/request.ts';
import { formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import { type ProductCode, PRODUCTS } from '../../../core/products/catalogue.ts';
import { simplified } from '../tables/sheet.ts';
import type { BookEntry } from './book-entry.ts';
import { hasMarketRate } from './contract-row.ts';
import { gapTo } from './held-lots.ts';
import type { HeldCurve } from './layout.ts';
import { isFederal, purchaseRateOf } from './purchase-cells.ts';
import { federalRateIn, marketRateIn } from './rate-cells.ts';
import type { RowContext } from './row-context.ts';

export interface RowRate {
  rate?: string;
  rateSource?: 'market' | 'purchase' | 'portfolio' | 'anbima';
  /** The portfolio's value of the row, if that is what the row is checked against. */
  heldCurve?: HeldCurve;
  /** It names the rate, unless that is the row's own market rate. */
  remark?: string;
}

/** A position may give what a federal bond pays as its rate: 10% for the NTN-F, or 100% of the Selic for the LFT. */
function isCoupon(entry: BookEntry, product: ProductCode): boolean {
  if (PRODUCTS[product].index === 'selic') return /^100([.,]0*)?\D*$/.test(entry.peek('rate'));
  const written = /^(?:\D*\+ ?)?(\d+)(?:[.,]0*)? ?%?$/.exec(entry.peek('rate'))?.[1];
  return (
    written !== undefined &&
    written === PRODUCTS[product].coupon &&
    (entry.has('issueDate') || entry.hasColumn('index'))
  );
}

function marketRateOf(entry: BookEntry, terms: Terms): string | undefined {
  const { instrument } = terms;
  const header = entry.column('rate')?.header;
  // A federal bond has no rate of its own, so the one beside it is the one that it was traded at, unless it is its coupon.
  const isTraded =
    isFederal(terms) &&
    !entry.has('marketRate') &&
    header &&
    !/cupom|juros/.test(simplified(header)) &&
    !isCoupon(entry, instrument.product);
  if (isTraded)
    entry.doubts.push(`A coluna ${formatQuoted(header)} foi tomada como a taxa de mercado do título.`);
  if (!isTraded && entry.has('marketRate') && !hasMarketRate(entry, instrument.product)) return undefined;
  if (isFederal(terms)) return federalRateIn(entry, isTraded ? 'rate' : 'marketRate', instrument.product);
  return marketRateIn(entry, 'marketRate', 'floating' in instrument && instrument.floating !== undefined);
}

/** A federal bond that is given without a rate is priced at ANBIMA's of the day, if the store has it. */
function storedRateOf(
  entry: BookEntry,
  { instrument }: Terms,
  date: IsoDate,
  context: RowContext,
): string | undefined {
  const isAsked =
    !entry.has('figure') &&
    (entry.has('claim') || entry.has('position') || !PRODUCTS[instrument.product].index);
  return isAsked ? context.bondRate(instrument, date) : undefined;
}

const atPurchase = (rate: string | undefined): RowRate | undefined =>
  rate
    ? { rate, rateSource: 'purchase', remark: `Na curva, à taxa de compra de ${formatDecimal(rate)}%.` }
    : undefined;

const atHeld = (heldCurve: HeldCurve, more = ''): RowRate => ({
  rate: heldCurve.rate,
  rateSource: 'portfolio',
  heldCurve,
  remark: heldCurve.remark + more,
});

/** A custodian that has booked a purchase at another rate has another value than the portfolio, and that must show. */
function againstHeld(bought: RowRate, held: HeldCurve | undefined): RowRate {
  if (!held?.rate) return bought;
  return Number(held.rate) === Number(bought.rate)
    ? { ...bought, heldCurve: held }
    : atHeld(held, ` O arquivo dá à compra a taxa de ${formatDecimal(bought.rate ?? '')}%.`);
}

/** `held` is what the portfolio's purchases give the row. `docs/books.md` lists the order in which the rates are tried. */
export function rowRateOf(
  entry: BookEntry,
  terms: Terms,
  { date, held: ofRow }: { date: IsoDate; held?: HeldCurve },
  context: RowContext,
): RowRate {
  if (!isFederal(terms)) return { rate: marketRateOf(entry, terms), rateSource: 'market' };
  const mayBeOnCurve = !entry.isClaimAt('mercado') && !entry.has('figure');
  const held = mayBeOnCurve ? ofRow : undefined;
  const bought = (): RowRate | undefined => atPurchase(purchaseRateOf(entry, terms, context));
  const onCurve = entry.isClaimAt('curva') ? bought() : undefined;
  const own = onCurve ? undefined : marketRateOf(entry, terms);
  const standsIn = !own && entry.has('purchaseRate') && !entry.isClaimAt('mercado');
  const stated = onCurve ?? (standsIn ? bought() : undefined);
  if (stated) return againstHeld(stated, entry.claimHeader() ? held : undefined);

  const marketRate = own ?? storedRateOf(entry, terms, date, context);
  const atMarket =
    held && marketRate && !entry.isClaimAt('curva') && context.bondPrice(terms.instrument, date, marketRate);
  if (held && (!atMarket || gapTo(entry, held.pu) < gapTo(entry, atMarket))) return atHeld(held);
  if (own) return { rate: own, rateSource: 'market' };
  if (!marketRate) return (mayBeOnCurve ? bought() : undefined) ?? {};
  const remark = `Sem taxa na linha, valeu a indicativa da ANBIMA, ${formatDecimal(marketRate)}%.`;
  return { rate: marketRate, rateSource: 'anbima', remark };
}
