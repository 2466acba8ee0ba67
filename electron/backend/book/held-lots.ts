// A federal bond's value on the curve depends on the rate that it was bought at. A custodian's file does not give that
// rate, and the portfolio does. So when a position is opened, its rows are paired with the portfolio's purchases.
import { attempt } from '../../../core/base/refusal.ts';
import { formatDecimal, formatList } from '../../../core/locale/format.ts';
import { amountOf, difference, total, weightedMean } from '../../../core/portfolio/money.ts';
import { quantityIn } from '../../../core/portfolio/trades.ts';
import type { BookEntry } from './book-entry.ts';
import type { HeldCurve, SheetLayout } from './layout.ts';
import { federalBondIn } from './paper-cells.ts';
import { dayOf } from './row-day.ts';
import type { HeldLot, RowContext } from './row-context.ts';

const PU_PLACES = 6;
const CENTAVO = 0.01;

export const rowKeyOf = ({ section, line }: BookEntry): string => `${line} ${section.sheet ?? ''}`;

/** How far a PU is from the row's number, which may be that of one unit or of all. With no number, it is infinite. */
export function gapTo(entry: BookEntry, pu: string): number {
  const [claimed = NaN, whole = NaN] = (['claim', 'position'] as const).map((key) =>
    Number(attempt(() => entry.amount(key))),
  );
  const units = entry.units() ?? 1;
  const prices = Number.isNaN(claimed) ? [whole / units] : [claimed, claimed / units];
  return Math.min(...prices.map((price) => Math.abs(price - Number(pu))).filter((gap) => !Number.isNaN(gap)));
}

const meanPriceOf = (lots: HeldLot[]): string =>
  weightedMean(
    lots.map(({ pu, quantity }) => ({ value: pu, weight: String(quantity) })),
    PU_PLACES,
  ) ?? '0';

/**
 * Gives each row the purchase that it stands for, and never more units of one than are held. A row with a purchase's
 * price goes first, then one with its quantity, and then whichever is nearest.
 */
function pairs(rows: BookEntry[], lots: HeldLot[]): Map<BookEntry, HeldLot> {
  const candidates = rows.flatMap((row) =>
    lots.map((lot) => {
      const gap = gapTo(row, lot.pu);
      return { row, lot, gap, hasPrice: gap <= CENTAVO, hasQuantity: row.units() === lot.quantity };
    }),
  );
  const [paired, left] = [new Map<BookEntry, HeldLot>(), new Map(lots.map((lot) => [lot, lot.quantity]))];
  candidates.sort(
    (a, b) =>
      Number(b.hasPrice) - Number(a.hasPrice) ||
      Number(b.hasQuantity) - Number(a.hasQuantity) ||
      a.gap - b.gap ||
      0,
  );
  for (const { row, lot, gap, hasPrice, hasQuantity } of candidates) {
    const [units, free] = [row.units() ?? Infinity, left.get(lot) ?? 0];
    // A bond's only row may be the sum of its purchases, with a wrong quantity.
    const isSum = rows.length === 1 && !hasPrice && !hasQuantity && gapTo(row, meanPriceOf(lots)) <= gap;
    // A row with the price of a purchase is of it even with too many units, unless another row has taken some.
    const fits = units <= free || (hasPrice && free === lot.quantity);
    if (paired.has(row) || isSum || !fits) continue;
    paired.set(row, lot);
    left.set(lot, free - units);
  }
  return paired;
}

function curveOf(lots: HeldLot[], units = quantityIn(lots)): HeldCurve {
  const rates = [...new Set(lots.map(({ rate }) => rate))];
  const pu = meanPriceOf(lots);
  const named = formatList(rates.map((rate) => `${formatDecimal(rate)}%`));
  return {
    rate: rates.length === 1 ? rates[0] : undefined,
    pu,
    amount: units === quantityIn(lots) ? total(lots.map(({ amount }) => amount)) : amountOf(pu, units),
    caveat: [...new Set(lots.flatMap(({ caveat }) => caveat ?? []))].join(' ') || undefined,
    remark: `Na curva, ${rates.length === 1 ? 'à taxa da compra' : 'às taxas das compras'} na carteira, ${named}.`,
  };
}

/** The rows of one bond on one day. One that stands for no single purchase is set against all of them together. */
function curvesOf(rows: BookEntry[], lots: HeldLot[]): [string, HeldCurve][] {
  const paired = pairs(rows, lots);
  const curves = rows.map((row): [string, HeldCurve] => {
    const lot = paired.get(row);
    return [rowKeyOf(row), curveOf(lot ? [lot] : lots, row.quantity())];
  });
  const beyond = difference(curveOf(lots).amount, total(curves.map(([, { amount }]) => amount)));
  return curves.map(([key, curve], position) => [
    key,
    position === 0 && Number(beyond) !== 0 ? { ...curve, beyond } : curve,
  ]);
}

/** The value on the curve of each row of a federal bond whose purchases the portfolio has. */
export function heldCurvesOf(
  entries: BookEntry[],
  layout: SheetLayout,
  context: RowContext,
): SheetLayout['heldCurves'] {
  const bonds = entries.flatMap((entry) => {
    // A row that cannot be read is left to be refused when it is checked.
    const read = attempt(() => ({
      bond: entry.section.isPosition ? federalBondIn(entry) : undefined,
      day: dayOf(entry, layout, context),
      units: entry.units(),
    }));
    return 'error' in read || !read.bond ? [] : { entry, bond: read.bond, day: read.day };
  });
  const groups = Map.groupBy(bonds, ({ bond, day }) => `${bond.product} ${bond.maturityDate} ${day}`);
  return Object.fromEntries(
    [...groups.values()].flatMap((rows) => {
      const lots = rows[0] ? context.heldLots(rows[0].bond, rows[0].day) : [];
      return lots.length > 0
        ? curvesOf(
            rows.map(({ entry }) => entry),
            lots,
          )
        : [];
    }),
  );
}
