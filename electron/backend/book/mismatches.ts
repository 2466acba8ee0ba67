// A row that is priced by its code may also state some terms. Where they are not the code's, that is the likeliest cause.
import { calendarDays, type IsoDate } from '../../../core/calendar/dates.ts';
import type { Terms } from '../../../core/engine/request.ts';
import { formatDate, formatDecimal } from '../../../core/locale/format.ts';
import { describeSeries } from '../../../core/market/series.ts';
import type { Remuneration } from '../../../core/products/remuneration.ts';

/** A file may give the day on which the maturity is paid, after a weekend or a holiday. */
const MOST_DAYS_TO_PAY = 5;

export const isSameMaturity = (one: IsoDate, other: IsoDate): boolean =>
  Math.abs(calendarDays(one, other)) <= MOST_DAYS_TO_PAY;

function inWords({ index = 'fixed', percent = '100', rate }: Remuneration): string {
  const name = index === 'fixed' ? '' : describeSeries(index).name;
  const indexed = Number(percent) === 100 ? name : `${formatDecimal(percent)}% do ${name}`;
  return [indexed, Number(rate) ? `${formatDecimal(rate ?? '')}%` : ''].filter(Boolean).join(' + ');
}

export function mismatchesOf(
  { instrument }: Terms,
  date: IsoDate,
  stated: Remuneration & { maturityDate?: IsoDate },
): string[] {
  const found: string[] = [];
  if (stated.maturityDate && !isSameMaturity(stated.maturityDate, instrument.maturityDate))
    found.push(
      `A linha dá o vencimento ${formatDate(stated.maturityDate)}, e as condições usadas, ${formatDate(instrument.maturityDate)}.`,
    );
  if (!('issueDate' in instrument) || !stated.index) return found;
  const changes = instrument.rateChanges?.filter((change) => change.date <= date) ?? [];
  const { fixed, floating } = changes.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1) ?? instrument;
  const used: Remuneration = {
    index: (floating ?? instrument.indexation)?.index ?? 'fixed',
    percent: floating?.percent,
    rate: fixed?.rate,
  };
  const isIndexAlone = stated.percent === undefined && stated.rate === undefined;
  const differs =
    stated.index !== used.index ||
    (!isIndexAlone &&
      (Number(stated.rate ?? 0) !== Number(used.rate ?? 0) ||
        Number(stated.percent ?? 100) !== Number(used.percent ?? 100)));
  return differs
    ? [...found, `A linha dá a taxa ${inWords(stated)}, e as condições usadas, ${inWords(used)}.`]
    : found;
}
