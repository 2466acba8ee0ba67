// A position "na curva". A credit paper accrues by its own terms. A federal bond accrues at the rate it was bought at.
import { attempt, ruleViolation } from '../base/refusal.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { formatDate, formatDecimal } from '../locale/format.ts';
import { isFederal } from '../rulebooks/anbima/terms.ts';
import type { Warning } from '../trace/warning.ts';
import { amountOf, total, weightedMean } from './money.ts';
import type { Paper } from './paper.ts';
import type { PricedLot } from './rows.ts';
import { type Lot, quantityIn } from './trades.ts';

const PU_PLACES = 6;
const RATE_PLACES = 4;
/** A rate cut at two places, or an index in place of its projection, moves a price by less than this share of it. */
const DOUBTFUL_GAP = 0.005;

export interface Valued {
  /** Of several lots, the PU and the rate are their means by quantity. */
  pu?: string;
  rate?: string;
  amount: string;
  lots?: PricedLot[];
  warnings: Warning[];
}

/** A rate with what it rests on. */
export interface Rated {
  rate: string;
  warnings: Warning[];
}

export class Curve {
  readonly paper: Paper;
  private readonly standIn: Rated | undefined;
  private readonly rates = new Map<string, Rated>();

  /** `standIn` is the rate for a lot of a federal bond whose price is unknown. */
  constructor(paper: Paper, standIn?: Rated) {
    this.paper = paper;
    this.standIn = standIn;
  }

  /** What the lots are worth after the payments of `date`. */
  valueOn(lots: readonly Lot[], date: IsoDate): Valued {
    if (lots.length === 0 || date >= this.paper.life.end) return { amount: '0.00', warnings: [] };
    if (isFederal(this.paper.terms.instrument)) return this.atPurchaseRate(lots, date);
    const { pu = '0', warnings } = this.paper.valueOn(date);
    return { pu, amount: amountOf(pu, quantityIn(lots)), warnings };
  }

  /** Each lot at the rate that it was bought at. On the day of its purchase, a lot is worth its price. */
  atPurchaseRate(lots: readonly Lot[], date: IsoDate): Valued {
    const all: Warning[] = [];
    const valued = lots.map((lot): PricedLot => {
      const { rate, warnings } = this.rateOf(lot);
      const priced =
        lot.date === date && lot.price ? { pu: lot.price, warnings: [] } : this.paper.priceOn(date, { rate });
      all.push(...warnings, ...priced.warnings);
      const { quantity } = lot;
      return { date: lot.date, quantity, rate, pu: priced.pu, amount: amountOf(priced.pu, quantity) };
    });
    const mean = (name: 'pu' | 'rate', places: number): string | undefined =>
      valued.length === 1
        ? valued[0]?.[name]
        : weightedMean(
            valued.map((lot) => ({ value: lot[name], weight: String(lot.quantity) })),
            places,
          );
    return {
      pu: mean('pu', PU_PLACES),
      rate: mean('rate', RATE_PLACES),
      amount: total(valued.map(({ amount }) => amount)),
      lots: valued,
      warnings: all,
    };
  }

  /** A purchase's rate outranks its price, so one that was left behind when the price changed must not pass unseen. */
  private doubtsOn(date: IsoDate, rate: string, price: string): Warning[] {
    const priced = attempt(() => this.paper.priceOn(date, { rate }));
    if ('error' in priced || Math.abs(Number(priced.pu) / Number(price) - 1) <= DOUBTFUL_GAP) return [];
    const message = `Na compra de ${formatDate(date)}, a taxa de ${formatDecimal(rate)}% dá o PU de ${formatDecimal(priced.pu)}, e não o de ${formatDecimal(price)}. Valeu a taxa: confira os dois.`;
    return [{ code: 'doubtful-price', message }];
  }

  private rateOf({ date, price, rate }: Lot): Rated {
    if (price === undefined) {
      if (rate !== undefined) return { rate, warnings: [] };
      if (this.standIn) return this.standIn;
      throw ruleViolation(
        'purchases',
        'Um título público só tem valor a uma taxa. Lance a compra, ou sincronize as taxas da ANBIMA dessa data.',
      );
    }
    const key = `${date} ${price} ${rate ?? ''}`;
    const found =
      this.rates.get(key) ??
      (rate === undefined
        ? this.paper.priceOn(date, { price })
        : { rate, warnings: this.doubtsOn(date, rate, price) });
    this.rates.set(key, found);
    return found;
  }
}
