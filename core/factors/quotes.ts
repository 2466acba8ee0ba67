import { addDays, type IsoDate } from '../calendar/dates.ts';
import type { Context } from './context.ts';
import { formatDate } from '../locale/format.ts';
import type { Quote, Series } from '../market/market.ts';
import { missingData, quoteFigure } from '../market/quotes.ts';
import { currencySeries, describeSeries } from '../market/series.ts';
import { constant, type Figure } from '../trace/figure.ts';

export const ONE_REAL = constant(1);

/** `mayStandIn` is for where the caderno lets the last available quote stand in for a missing one. */
export function quoteOn({ trace, market }: Context, id: string, date: IsoDate, mayStandIn = false): Figure {
  const series = market.series(id);
  const quote = series.get(date);
  const earlier = mayStandIn && !isPublished(quote) ? lastBeforeGap(series, date) : undefined;
  if (earlier) {
    const message = `A série ${describeSeries(id).name} não tem valor em ${formatDate(date)}. Como manda o caderno, vale a última cotação disponível, de ${formatDate(earlier.date)}.`;
    trace.warn('last-available-quote', message);
    return quoteFigure(trace, id, earlier.date, earlier.quote);
  }
  if (!quote) throw missingData(id, [date]);
  return quoteFigure(trace, id, date, quote);
}

export function ptaxOn(context: Context, currency: string, date: IsoDate, mayStandIn = false): Figure {
  return currency === 'BRL' ? ONE_REAL : quoteOn(context, currencySeries(currency).id, date, mayStandIn);
}

const isPublished = (quote: Quote | undefined): quote is Quote =>
  quote !== undefined && quote.origin.kind !== 'assumed';

/** Past the series' end there is no gap: the store may just be stale. */
function lastBeforeGap(series: Series, missing: IsoDate): { date: IsoDate; quote: Quote } | undefined {
  const { first = missing, last = missing } = series;
  if (missing >= last) return undefined;
  for (let date = addDays(missing, -1); date >= first; date = addDays(date, -1)) {
    const quote = series.get(date);
    if (isPublished(quote)) return { date, quote };
  }
  return undefined;
}
