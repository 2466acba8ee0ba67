import type { IsoDate } from '../calendar/dates.ts';
import { missingData, quoteFigure } from '../market/quotes.ts';
import { currencySeries } from '../market/series.ts';
import type { Figure } from '../trace/figure.ts';
import type { Context } from './context.ts';

/** A currency's PTAX closing sell rate, in reais. */
export function ptax({ trace, market }: Context, currency: string, date: IsoDate): Figure {
  const { id } = currencySeries(currency);
  const quote = market.series(id).get(date);
  if (!quote) throw missingData(id, [date]);
  return quoteFigure(trace, id, date, quote);
}
