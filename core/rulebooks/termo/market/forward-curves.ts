// Reads the forward price of a currency, in reais, or of a commodity, at any date.
import { addMonths, calendarDays, type IsoDate, later } from '../../../calendar/dates.ts';
import { countDays } from '../../../factors/days.ts';
import { quoteOn } from '../../../factors/quotes.ts';
import { formatDate } from '../../../locale/format.ts';
import {
  CURRENCY_CURVES,
  DDI,
  DIRTY_COUPON,
  missingB3Curve,
  missingPastedCurve,
  pastedCurve,
  shortPastedCurve,
} from '../../../market/curves.ts';
import type { Curve } from '../../../market/market.ts';
import { B3_CURVES, currencySeries, FORWARD_CURVES } from '../../../market/series.ts';
import { constant, type Figure } from '../../../trace/figure.ts';
import { rules } from '../rules.ts';
import { type CurveDay, CurveReader } from './curve-reader.ts';
import { couponTo, preTo, seriesValue } from './rate-curves.ts';
import { MARKET_READINGS } from './rules.ts';

/** One day's curves of a currency. */
export interface CurrencyCurve {
  date: IsoDate;
  forward(date: IsoDate): Figure;
  /** The coupon that goes with the forward: the cupom sujo for the dollar. */
  coupon(date: IsoDate): Figure;
  /** The coupon that goes with a spot. */
  cleanCoupon(date: IsoDate): Figure;
}

const PTAX_USD = currencySeries('USD').id;

/** The latest day's curves that the user accepts. On the same day, one that the user pasted comes before B3's. */
export function currencyCurve(day: CurveDay, currency: string): CurrencyCurve {
  const [series, published] = [currencySeries(currency).id, CURRENCY_CURVES[currency]];
  const latest = (name?: string): Curve | undefined =>
    name ? day.market.namedCurve(name, day.date) : undefined;
  const [pasted, forwards] = [latest(pastedCurve(series)), latest(published?.forward)];
  const [dirty, futures] = currency === 'USD' ? [latest(DIRTY_COUPON), latest(DDI)] : [];
  const date = [pasted, forwards, dirty, futures].reduce((last, one) => later(last, one?.date ?? ''), '');
  if (date < day.since) {
    throw published
      ? missingB3Curve(currency, day.date, date || undefined)
      : missingPastedCurve(series, day.date, date || undefined);
  }
  const reader = (curve: Curve | undefined, vertex: string, future?: string): CurveReader | undefined =>
    curve?.date === date ? new CurveReader(day, curve, { series: B3_CURVES, vertex, future }) : undefined;
  const lacking = (): never => {
    throw missingB3Curve(currency, date);
  };

  const own = reader(pasted, `${currency} a termo`);
  const prices = own ?? reader(forwards, `${currency} a termo`);
  const [vertices, knots] = [reader(dirty, 'Cupom sujo', DDI), reader(futures, 'Cupom sujo', DDI)];
  const coupons = own ? undefined : (knots ?? vertices);
  const dollar = coupons && dollarCurve(day, coupons, vertices, prices);

  function forward(to: IsoDate): Figure {
    if (dollar) return dollar.forward(to);
    const outside = (): never => {
      throw own ? shortPastedCurve(series, day.date, to) : missingB3Curve(currency, date);
    };
    if (!prices || (own && to > (own.knots.all.at(-1)?.date ?? ''))) return outside();
    return prices.read(to, outside, (F_1, F_2, { days, describe }) =>
      day.trace.apply(rules.forwardBetween, { F_1, F_2, ...days }, describe),
    );
  }

  // Up to the first future, B3's curves go from the day's PTAX to the closing market. That gap is no interest, and
  // would be hundreds of percent as a coupon. So the clean coupon is read from the second future on.
  function cleanCoupon(wanted: IsoDate): Figure {
    const futureIn = (months: number): IsoDate => day.calendar.following(`${addMonths(date, months)}-01`);
    const [near, next] = own
      ? own.knots.all.flatMap((knot) => (knot.rate ? [knot.date] : []))
      : [futureIn(1), futureIn(2)];
    if (!near || !next) throw shortPastedCurve(series, day.date, day.calendar.shift(wanted, 1));
    const to = later(wanted, next);
    const clean = own ? undefined : reader(latest(published?.cleanCoupon), 'Cupom limpo');
    if (clean) return couponTo(day, clean, to, lacking);
    const [first, second] = [daysTo(day, date, near), daysTo(day, date, to)];
    return day.trace.apply(rules.impliedCleanCoupon, {
      F_1: forward(near),
      F_2: forward(to),
      r_1: preTo(day, near, date),
      r_2: preTo(day, to, date),
      du_1: first.du,
      du_2: second.du,
      dc_1: first.dc,
      dc_2: second.dc,
    });
  }
  return { date, forward, cleanCoupon, coupon: dollar?.coupon ?? cleanCoupon };
}

export const daysTo = (day: CurveDay, from: IsoDate, to: IsoDate): Record<'du' | 'dc', Figure> => ({
  du: countDays(day, 'business', from, to, 'do prazo'),
  dc: countDays(day, 'calendar', from, to, 'do prazo'),
});

/** B3's rule for the dollar. A vertex that B3 published, in `vertices` or `prices`, is used as it is. */
function dollarCurve(
  day: CurveDay,
  coupons: CurveReader,
  vertices: CurveReader | undefined,
  prices: CurveReader | undefined,
): Record<'forward' | 'coupon', (date: IsoDate) => Figure> {
  const { trace, calendar, market } = day;
  const { date } = coupons.curve;
  const ratesTo = (to: IsoDate): Record<'pre' | 'du' | 'dc', Figure> => ({
    pre: preTo(day, to, date),
    ...daysTo(day, date, to),
  });

  function previousPtax(): Figure {
    const eve = calendar.shift(date, -1);
    const known = market.series(PTAX_USD).get(eve);
    // A TaxaSwap is enough on its own: each of its vertices but the first was made from that PTAX, and gives it back.
    const vertex = known && known.origin.kind !== 'assumed' ? undefined : prices?.knots.all[1]?.date;
    const [F, cupom] = vertex ? [prices?.vertexAt(vertex), vertices?.vertexAt(vertex)] : [];
    return vertex && F && cupom
      ? trace.apply(rules.impliedPtax, { F, cupom, ...ratesTo(vertex) })
      : quoteOn(day, PTAX_USD, eve);
  }

  const coupon = (to: IsoDate): Figure =>
    vertices?.vertexAt(to) ??
    couponTo(day, coupons, to, (first) =>
      trace.apply(coupons.knots.hasThreePlaces ? rules.firstCoupon : rules.firstCouponAtTwo, {
        S: previousPtax(),
        F: forward(first.date),
        ...ratesTo(first.date),
      }),
    );

  function forward(to: IsoDate): Figure {
    const vertex = prices?.vertexAt(to);
    if (vertex) return vertex;
    if (coupons.termTo(to).du === 1) return seriesValue(day, PTAX_USD, date, 'Dólar do primeiro dia útil');
    return trace.apply(rules.curveForward, { ...ratesTo(to), cupom: coupon(to), S: previousPtax() }, () => ({
      label: `Dólar a termo para ${formatDate(to)}`,
      detail: `pré e cupom ${coupons.whence()}`,
    }));
  }
  return { forward, coupon };
}

/** A commodity's forward price for `date`, from the curve that the user pasted. */
export function commodityPrice(day: CurveDay, series: string, date: IsoDate): Figure {
  const { trace } = day;
  const curve = day.market.namedCurve(pastedCurve(series), day.date);
  if (!curve || curve.date < day.since) throw missingPastedCurve(series, day.date, curve?.date);
  const reader = new CurveReader(day, curve, { series: FORWARD_CURVES, vertex: `Preço de ${series}` });
  const vertices = curve.vertices.toSorted((a, b) => a.date.localeCompare(b.date));
  const next = vertices.findIndex((vertex) => vertex.date >= date);
  const [before, after] = [vertices[next - 1], vertices[next]];
  if (!after) throw shortPastedCurve(series, day.date, date);
  const F_2 = reader.input(after.date, after.rate);
  if (after.date === date) return F_2;
  if (!before) {
    trace.warn('before-first-vertex', `${series}: ${MARKET_READINGS.beforeFirstPrice.toLowerCase()}`);
    return F_2;
  }
  const days = (to: IsoDate): Figure => constant(calendarDays(curve.date, to));
  return trace.apply(
    rules.priceBetween,
    {
      F_1: reader.input(before.date, before.rate),
      F_2,
      dc: days(date),
      dc_1: days(before.date),
      dc_2: days(after.date),
    },
    () => ({
      label: `Preço de ${series} para ${formatDate(date)}`,
      detail: `interpolação ${reader.whence()}`,
    }),
  );
}
