// The market data that a search needs, and the market that its terms then need.
import type { Refusal } from '../base/refusal.ts';
import { currentCalendar } from '../calendar/calendar.ts';
import { addDays, addMonths, FIRST_DATE, type IsoDate, later, monthsBetween } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { missingData } from '../market/quotes.ts';
import type { RequestMarket } from '../market/schema.ts';
import { range } from './doubles.ts';
import type { Findings } from './search.ts';

/** A file may begin in the middle of a period, which is rarely longer than this. */
const DAYS_BEFORE_THE_FILE = 366;
const ADVICE = 'Sem ela não há como descobrir as condições: sincronize ou importe a série.';

export const diGaps = (store: Market, from: IsoDate, to: IsoDate): IsoDate[] =>
  currentCalendar()
    .listBusinessDays(from, to)
    .filter((date) => !store.series('di').get(date));

/** The refusal for a history that nothing explained, if the store lacks the series that most such papers follow. */
export function likelyLack(
  store: Market,
  first: IsoDate,
  last: IsoDate,
  isIndexed: boolean,
): Refusal | undefined {
  if (isIndexed) {
    const months = range(-2, monthsBetween(first, last) - 2).map((step) => addMonths(first, step));
    const missing = months.filter((month) => !store.series('ipca').get(month));
    return missing.length > 0 ? missingData('ipca', missing, ADVICE) : undefined;
  }
  const within = diGaps(store, first, last);
  const missing =
    within.length > 0
      ? within
      : diGaps(store, later(addDays(first, -DAYS_BEFORE_THE_FILE), FIRST_DATE), first);
  return missing.length > 0 ? missingData('di', missing, ADVICE) : undefined;
}

/** When the registry began to use each month's index, and what it projected until then. */
export function marketOf({ index }: Findings): RequestMarket | undefined {
  if (!index || index.use.releases.length === 0) return undefined;
  const { releases, projections } = index.use;
  const dated = [...Map.groupBy(projections, ({ month }) => month)].map(
    ([month, own]) =>
      [month, Object.fromEntries(own.map(({ validFrom, value }) => [validFrom, value]))] as const,
  );
  return {
    releaseDates: {
      [index.terms.index]: Object.fromEntries(releases.map(({ month, date }) => [month, date])),
    },
    ...(dated.length > 0 && { datedProjections: { [index.terms.index]: Object.fromEntries(dated) } }),
  };
}
