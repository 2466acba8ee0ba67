// A federal bond's value on the curve depends on the rate that it was bought at. A custodian's file does not give that
// rate, and the portfolio does.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Terms } from '../../../core/engine/request.ts';
import { formatDecimal, formatList } from '../../../core/locale/format.ts';
import { amountOf, total, weightedMean } from '../../../core/portfolio/money.ts';
import type { BookEntry } from './book-entry.ts';
import { isFederal } from './purchase-cells.ts';
import type { HeldLot, RowContext } from './row-context.ts';

const PU_PLACES = 6;

/** What a row's units are worth at the rates of the portfolio's purchases. */
export interface HeldCurve {
  /** It is absent if the row adds up purchases at different rates. The PU is then their mean. */
  rate?: string;
  pu: string;
  amount: string;
  remark: string;
  caveat?: string;
}

/** How far a PU is from the row's number, which may be that of one unit or of all. */
function gapTo(entry: BookEntry, pu: string): number {
  const claimed = Number(entry.peek('claim').startsWith('#') ? NaN : entry.amount('claim'));
  const whole = entry.peek('position').startsWith('#') ? NaN : Number(entry.amount('position'));
  const units = entry.units() ?? 1;
  const gaps = [claimed, claimed / units, whole / units].map((unit) => Math.abs(unit - Number(pu)));
  return Math.min(...gaps.filter((gap) => !Number.isNaN(gap)));
}

function curveOf(lots: HeldLot[], units: number | undefined): HeldCurve {
  const rates = [...new Set(lots.map(({ rate }) => rate))];
  const weighted = lots.map((lot) => ({ value: lot.pu, weight: String(lot.quantity) }));
  const pu = weightedMean(weighted, PU_PLACES) ?? '0';
  const held = lots.reduce((sum, { quantity }) => sum + quantity, 0);
  const named = formatList(rates.map((rate) => `${formatDecimal(rate)}%`));
  return {
    rate: rates.length === 1 ? rates[0] : undefined,
    pu,
    amount:
      units === undefined || units === held ? total(lots.map(({ amount }) => amount)) : amountOf(pu, units),
    caveat: [...new Set(lots.flatMap(({ caveat }) => caveat ?? []))].join(' ') || undefined,
    remark: `Na curva, ${rates.length === 1 ? 'à taxa da compra' : 'às taxas das compras'} na carteira, ${named}.`,
  };
}

/**
 * The value on the curve, if that is what the row is to be checked against. Its header says so or, if it says nothing,
 * its number is nearer to that value than to the one at `marketRate`.
 */
export function heldCurveOf(
  entry: BookEntry,
  terms: Terms,
  { date, marketRate }: { date: IsoDate; marketRate?: string },
  context: RowContext,
): HeldCurve | undefined {
  if (!entry.section.isPosition || !isFederal(terms) || entry.has('figure') || entry.isClaimAt('mercado'))
    return undefined;
  const all = context.heldLots(terms.instrument, date);
  if (all.length === 0) return undefined;
  // A custodian may list each purchase on a row of its own.
  const [own] = all
    .filter(({ quantity }) => quantity === entry.units())
    .sort((a, b) => gapTo(entry, a.pu) - gapTo(entry, b.pu));
  const curve = curveOf(own ? [own] : all, entry.quantity());
  if (!marketRate || entry.isClaimAt('curva')) return curve;
  const atMarket = context.bondPrice(terms.instrument, date, marketRate);
  return atMarket === undefined || gapTo(entry, curve.pu) < gapTo(entry, atMarket) ? curve : undefined;
}
