// Where the income of a month or of a year starts.
import { calendarAsOf } from './calendar.ts';
import { addDays, type IsoDate, monthOf } from './dates.ts';

/**
 * The day after the last business day before `first`. Books close on business days, so a period that opened on a
 * Sunday's value would leave what accrued since Friday in neither period.
 */
function afterLastClose(first: IsoDate): IsoDate {
  const calendar = calendarAsOf(first);
  const hasEarlierBusinessDay = calendar.ordinal(first) > 0;
  return hasEarlierBusinessDay ? addDays(calendar.shift(first, -1), 1) : first;
}

/** The first day that counts in the income of the month of `date`. */
export const monthIncomeFrom = (date: IsoDate): IsoDate => afterLastClose(`${monthOf(date)}-01`);

/** The first day that counts in the income of the year of `date`. */
export const yearIncomeFrom = (date: IsoDate): IsoDate => afterLastClose(`${date.slice(0, 4)}-01-01`);
