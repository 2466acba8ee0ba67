// What the market expects on one day: the fixings that were made, and the curves for those to come.
import { attempt } from '../../../base/refusal.ts';
import type { IsoDate } from '../../../calendar/dates.ts';
import { ONE_REAL, ptaxOn, quoteOn } from '../../../factors/quotes.ts';
import { DECIMAL_MARK_HINT, isWithin } from '../../../factors/typed-prices.ts';
import { formatDate, formatDecimal } from '../../../locale/format.ts';
import { currencySeries } from '../../../market/series.ts';
import { constant, type Figure, written } from '../../../trace/figure.ts';
import { rules } from '../rules.ts';
import type { CurveDay } from './curve-reader.ts';
import { commodityPrice, type CurrencyCurve, currencyCurve, daysTo } from './forward-curves.ts';
import { preTo } from './rate-curves.ts';
import { MARK_SOURCE } from './rules.ts';

/** A move of the market. The curves of interest move by one basis point. A fixing that was made never moves. */
export type Shift =
  | { of: 'currency'; currency: string; percent: string }
  | { of: 'commodity'; percent: string }
  | { of: 'pre' }
  | { of: 'coupon'; currency: string };

export interface LiveSpot {
  currency: string;
  value: string;
}

/** A spot that moves the forward by more than this many times is doubted. */
const FARTHEST_SPOT = 1.2;

/** What was read from the curves, which every shift of them shares. */
interface Readings {
  figures: Map<string, Figure>;
  curves: Map<string, CurrencyCurve>;
}

export class Prices {
  readonly day: CurveDay;
  private readonly spot: LiveSpot | undefined;
  private readonly shift: Shift | undefined;
  private readonly readings: Readings;
  private readonly shifts = new Map<string, Prices>();
  private valued: { position: object; worth: Figure[] } | undefined;
  private readonly parities = new Map<object, Figure>();

  constructor(day: CurveDay, spot?: LiveSpot, shift?: Shift, readings?: Readings) {
    this.day = day;
    this.spot = spot;
    this.shift = shift;
    this.readings = readings ?? { figures: new Map(), curves: new Map() };
  }

  shifted(shift: Shift): Prices {
    const key = `${shift.of} ${'currency' in shift ? shift.currency : ''} ${'percent' in shift ? shift.percent : ''}`;
    const prices = this.shifts.get(key) ?? new Prices(this.day, this.spot, shift, this.readings);
    this.shifts.set(key, prices);
    return prices;
  }

  /** What each leg of a position is worth at these prices. The book reads it several times, so it is kept. */
  worthOf(position: { worth(prices: Prices): Figure[] }): Figure[] {
    if (this.valued?.position !== position) this.valued = { position, worth: position.worth(this) };
    return this.valued.worth;
  }

  /** Whether a series' fixing is known. That of the day itself is known only once it is stored. */
  isFixed(series: string, fixing: IsoDate): boolean {
    const { date, market } = this.day;
    if (fixing !== date) return fixing < date;
    const quote = market.series(series).get(fixing);
    return quote !== undefined && quote.origin.kind !== 'assumed';
  }

  /** A leg's parity, worked out once so that the memory shows it once. */
  parityOf(leg: { parity(prices: Prices): Figure }): Figure {
    const parity = this.parities.get(leg) ?? leg.parity(this);
    this.parities.set(leg, parity);
    return parity;
  }

  discountRate(due: IsoDate): Figure {
    const { trace, calendar, date } = this.day;
    if (calendar.businessDays(date, due) === 0)
      return trace.input('0', () => ({
        label: 'Taxa pré',
        detail: 'sem prazo a descontar',
        source: MARK_SOURCE,
      }));
    const pre = this.pre(due);
    return this.shift?.of === 'pre' ? trace.apply(rules.shiftedPre, { pre }) : pre;
  }

  /** The PTAX of `fixing`, as it was published or as the curve expects it. */
  ptax(currency: string, fixing: IsoDate, mayStandIn = false): Figure {
    return currency === 'BRL' || this.isFixed(currencySeries(currency).id, fixing)
      ? ptaxOn(this.day, currency, fixing, mayStandIn)
      : this.expected(currency, fixing);
  }

  /** A currency in reais for a fixing to come. A PTAX settles on the next business day, so the curve is read there. */
  expected(currency: string, fixing: IsoDate): Figure {
    if (currency === 'BRL') return ONE_REAL;
    const { day, shift } = this;
    const to = day.calendar.shift(fixing, 1);
    const F = this.once(`${currency} ${to}`, () => this.forward(currency, to));
    if (shift?.of === 'pre') {
      const du = constant(day.calendar.businessDays(day.date, to));
      return day.trace.apply(rules.shiftedByPre, { F, pre: this.pre(to), du });
    }
    if (!shift || shift.of === 'commodity' || shift.currency !== currency) return F;
    if (shift.of === 'currency')
      return day.trace.apply(rules.shiftedPrice, { F, p: constant(shift.percent) });
    // A basis point's effect hardly depends on the coupon's level, so a curve too short to imply one still has a value.
    const known = attempt(() => ({ cupom: this.curveOf(currency).coupon(to) }));
    const cupom = 'cupom' in known ? known.cupom : constant(0);
    return day.trace.apply(rules.shiftedByCoupon, { F, cupom, dc: daysTo(day, day.date, to).dc });
  }

  /** A commodity's price on `fixing`, as it was published or as the curve expects it. */
  commodity(series: string, fixing: IsoDate, mayStandIn = false): Figure {
    const { day, shift } = this;
    if (this.isFixed(series, fixing)) return quoteOn(day, series, fixing, mayStandIn);
    const F = this.once(`price ${fixing}`, () => commodityPrice(day, series, fixing));
    return shift?.of === 'commodity'
      ? day.trace.apply(rules.shiftedPrice, { F, p: constant(shift.percent) })
      : F;
  }

  private pre(to: IsoDate): Figure {
    return this.once(`pre ${to}`, () => preTo(this.day, to));
  }

  private forward(currency: string, to: IsoDate): Figure {
    const { day, spot } = this;
    const curve = this.curveOf(currency);
    const atCurve = curve.forward(to);
    if (spot?.currency !== currency) return atCurve;
    const typed = formatDecimal(spot.value);
    const moved = day.trace.apply(
      rules.spotForward,
      {
        spot: day.trace.input(spot.value, () => ({
          label: `Spot de ${currency}`,
          source: 'Informado na cotação',
        })),
        pre: this.pre(to),
        cupom: curve.cleanCoupon(to),
        ...daysTo(day, day.date, to),
      },
      () => ({ detail: `spot de ${typed}, com as curvas de ${formatDate(curve.date)}` }),
    );
    if (isWithin(FARTHEST_SPOT, moved.approximate, atCurve.approximate)) return moved;
    const message = `O spot de ${typed} leva a moeda para muito longe da curva, que dá ${formatDecimal(written(atCurve))}.`;
    return day.trace.doubt(moved, 'doubtful-price', `${message} ${DECIMAL_MARK_HINT}`);
  }

  private curveOf(currency: string): CurrencyCurve {
    const curve = this.readings.curves.get(currency) ?? currencyCurve(this.day, currency);
    this.readings.curves.set(currency, curve);
    return curve;
  }

  private once(key: string, read: () => Figure): Figure {
    const figure = this.readings.figures.get(key) ?? read();
    this.readings.figures.set(key, figure);
    return figure;
  }
}
