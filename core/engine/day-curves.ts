// The curves that price a forward, as lists of points to plot.
import { attempt } from '../base/refusal.ts';
import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { DDI, DIRTY_COUPON, pastedCurve } from '../market/curves.ts';
import type { Curve, Market } from '../market/market.ts';
import { describeOrigin } from '../market/quotes.ts';
import { describeSeries } from '../market/series.ts';
import { currencyCurve } from '../rulebooks/termo/market/forward-curves.ts';
import { written } from '../trace/figure.ts';
import { Trace } from '../trace/trace.ts';

export interface PlottedCurve {
  /** It is `pre`, `coupon`, or the series whose forward prices these are. */
  id: string;
  name: string;
  unit: string;
  date: IsoDate;
  origin: string;
  points: { date: IsoDate; value: string }[];
}

/** The most recent of the curves. Of two of the same day, it is the first. */
const newest = (...curves: (Curve | undefined)[]): Curve | undefined =>
  curves.reduce((best, one) => ((one?.date ?? '') > (best?.date ?? '') ? one : best), undefined);

/** The forward dollar at each DDI maturity, for a day that has the futures and no TaxaSwap. */
function dollarFromFutures(market: Market, futures: Curve): Curve | undefined {
  const { date } = futures;
  const day = { trace: new Trace(false), calendar: calendarAsOf(date), market, date, since: date };
  const worked = attempt(() => {
    const curve = currencyCurve(day, 'USD');
    return {
      ...futures,
      vertices: futures.vertices.map((one) => ({ ...one, rate: written(curve.forward(one.date)) })),
    };
  });
  return 'error' in worked ? undefined : worked;
}

/** The latest of each curve that is not after `date`. `pasted` are the series that have a curve of the user's. */
export function curvesUpTo(market: Market, date: IsoDate, pasted: string[]): PlottedCurve[] {
  const named = (name: string): Curve | undefined => market.namedCurve(name, date);
  const own = (series: string): Curve | undefined => named(pastedCurve(series));
  const futures = named(DDI);
  const dollar = newest(own('ptax-usd'), named('PTX'), futures && dollarFromFutures(market, futures));
  const curves: [id: string, name: string, unit: string, curve: Curve | undefined][] = [
    ['pre', 'Curva do DI futuro', '% a.a.', market.curve(date)],
    ['coupon', 'Cupom cambial sujo', '% a.a., linear', newest(named(DIRTY_COUPON), futures)],
    ['ptax-usd', 'Dólar a termo', 'R$ por USD', dollar],
    ['ptax-eur', 'Euro a termo', 'R$ por EUR', newest(own('ptax-eur'), named('EUR'))],
  ];
  for (const series of pasted.filter((id) => !curves.some(([known]) => known === id))) {
    const { name, unit } = describeSeries(series);
    curves.push([series, `${name} a termo`, unit || 'preço', own(series)]);
  }
  return curves.flatMap(([id, name, unit, curve]) => {
    if (!curve) return [];
    const points = curve.vertices.map((vertex) => ({ date: vertex.date, value: vertex.rate }));
    return [{ id, name, unit, date: curve.date, origin: describeOrigin(curve.origin), points }];
  });
}
