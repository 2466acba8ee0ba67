// What a position earned on the curve in a period, and what it was paid.
import { addDays, type IsoDate } from '../calendar/dates.ts';
import { PRODUCTS } from '../products/catalogue.ts';
import { isFederal } from '../rulebooks/anbima/terms.ts';
import { caveatIn, type Warning } from '../trace/warning.ts';
import type { Curve } from './curve.ts';
import { amountOf, difference, total } from './money.ts';
import type { Paper } from './paper.ts';
import { duesAfter } from './payments.ts';
import type { Income } from './rows.ts';
import { type Lot, lotsOn, quantityIn, type Sale } from './trades.ts';

/** The DI and the Selic are interest. Only a price index or a currency corrects the principal. */
function isCorrected({ terms: { instrument } }: Paper): boolean {
  if (!isFederal(instrument)) return instrument.indexation !== undefined;
  const { index } = PRODUCTS[instrument.product];
  return index !== undefined && index !== 'selic';
}

/** The period runs from the end of `since` to the end of `date`. An event counts on its own date, not its payment's. */
export function incomeOf(
  curve: Curve,
  { bought, sales = [] }: { bought: Lot[]; sales?: Sale[] },
  since: IsoDate,
  date: IsoDate,
): Income {
  const { paper } = curve;
  const warnings: Warning[] = [];
  const held = (day: IsoDate): Lot[] => lotsOn(bought, sales, day);
  function worth(lots: Lot[], day: IsoDate): string {
    const valued = curve.valueOn(lots, day);
    warnings.push(...valued.warnings);
    return valued.amount;
  }
  const isInPeriod = (event: { date: IsoDate }): boolean => event.date > since && event.date <= date;

  const [opening, closing] = [worth(held(since), since), worth(held(date), date)];
  const payments = duesAfter(paper, since)
    .filter(isInPeriod)
    .flatMap((due) => {
      const quantity = quantityIn(held(addDays(due.date, -1)));
      return quantity > 0 ? { date: due.date, ...due.paidTo(quantity) } : [];
    });
  const [purchases, sold] = [bought.filter(isInPeriod), sales.filter(isInPeriod)];
  const cost = total(
    purchases.map((lot) => (lot.price ? amountOf(lot.price, lot.quantity) : worth([lot], lot.date))),
  );
  const proceeds = total(sold.map(({ price, quantity }) => amountOf(price, quantity)));
  const tradeDates = [...new Set([...purchases, ...sold].map((trade) => trade.date))].sort();
  const tradedAtCurve = total(
    tradeDates.map((day) => difference(worth(held(day), day), worth(held(addDays(day, -1)), day))),
  );
  const trading = difference(total([tradedAtCurve, proceeds]), cost);

  const principalOn = (day: IsoDate): string =>
    day < paper.life.end ? (paper.valueOn(day).vna ?? '0') : '0';
  function correctionBetween(from: IsoDate, to: IsoDate): string | undefined {
    const quantity = quantityIn(held(from));
    if (quantity === 0 || from === to) return undefined;
    const changes = payments.filter((one) => one.date > from && one.date <= to);
    const uncorrected = total([principalOn(from), ...changes.map((one) => one.principalChange())]);
    return amountOf(difference(principalOn(to), uncorrected), quantity);
  }
  const correction = total(
    isCorrected(paper)
      ? [since, ...tradeDates].map((from, position) => correctionBetween(from, tradeDates[position] ?? date))
      : [],
  );

  const interestPaid = total(payments.map(({ interest }) => interest));
  const amortizationPaid = total(payments.map(({ amortization }) => amortization));
  const earned = difference(
    total([closing, interestPaid, amortizationPaid, proceeds]),
    total([opening, cost]),
  );
  return {
    opening,
    bought: cost,
    sold: proceeds,
    // The interest takes the centavos that truncation leaves over, so that the parts always add up.
    interest: difference(earned, total([correction, trading])),
    correction,
    trading,
    earned,
    interestPaid,
    amortizationPaid,
    closing,
    caveat: caveatIn(warnings) ?? payments.find(({ caveat }) => caveat)?.caveat,
  };
}
