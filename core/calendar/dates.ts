/** A calendar day, `YYYY-MM-DD`. Such strings order as their days do, and have no time zone. */
export type IsoDate = string;
/** A month, written `YYYY-MM`. */
export type IsoMonth = string;
/** A day or a month, for functions that accept both. */
export type DayOrMonth = string;

export const FIRST_YEAR = 1995;
export const LAST_YEAR = 2099;
export const FIRST_DATE: IsoDate = `${FIRST_YEAR}-01-01`;
export const LAST_DATE: IsoDate = `${LAST_YEAR}-12-31`;

const MS_PER_DAY = 86_400_000;

const ZERO = '0'.charCodeAt(0);
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const CALENDAR_MONTHS = (LAST_YEAR - FIRST_YEAR + 1) * 12;

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);
const pairAt = (text: string, position: number): number =>
  (text.charCodeAt(position) - ZERO) * 10 + text.charCodeAt(position + 1) - ZERO;

export const yearOf = (date: DayOrMonth): number => pairAt(date, 0) * 100 + pairAt(date, 2);
export const monthNumberOf = (date: DayOrMonth): number => pairAt(date, 5);
export const dayOf = (date: IsoDate): number => pairAt(date, 8);
export const monthOf = (date: IsoDate): IsoMonth => addMonths(date, 0);

/** Caches the text of each month and of its days, because schedules ask for the same dates again and again. */
const texts = new Array<(string | undefined)[] | undefined>(CALENDAR_MONTHS);

/** Writes a date as `YYYY-MM-DD` or, when `day` is 0, as `YYYY-MM`. */
function textOf(year: number, month: number, day: number): string {
  const index = (year - FIRST_YEAR) * 12 + month - 1;
  const isKept = index >= 0 && index < CALENDAR_MONTHS && month >= 1 && month <= 12 && day >= 0 && day <= 31;
  const known = isKept ? (texts[index] ??= new Array<string | undefined>(32)) : [];
  return (known[day] ??= [year, twoDigits(month), ...(day > 0 ? [twoDigits(day)] : [])].join('-'));
}

export const isoDate = (year: number, month: number, day: number): IsoDate => textOf(year, month, day);

/** Returns the cached copy of a date's text. A map finds a shared string without comparing its characters. */
export const sharedText = (date: DayOrMonth): DayOrMonth =>
  textOf(yearOf(date), monthNumberOf(date), date.length > 7 ? dayOf(date) : 0);

export function isIsoMonth(text: string): boolean {
  return /^[1-9]\d{3}-(0[1-9]|1[0-2])$/.test(text);
}

export function isIsoDate(text: string): boolean {
  if (!/^[1-9]\d{3}-(?:0[1-9]|1[0-2])-\d\d$/.test(text)) return false;
  const day = dayOf(text);
  return day >= 1 && (day <= 28 || day <= daysInMonth(text));
}

export const isInCalendar = (date: IsoDate): boolean => date >= FIRST_DATE && date <= LAST_DATE;

/** Counts the leap days in all the years before `year`. */
const leapDays = (year: number): number =>
  ((year - 1) >> 2) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400);

/** The serial (days since 1970-01-01) of a month's first day. Month 13 stands for the next January. */
const firstSerial = (year: number, month: number): number =>
  (year - 1970) * 365 +
  leapDays(month > 2 ? year + 1 : year) -
  leapDays(1970) +
  (DAYS_BEFORE_MONTH[month - 1] ?? NaN);

const FIRST_SERIALS = Int32Array.from({ length: CALENDAR_MONTHS }, (_, index) =>
  firstSerial(FIRST_YEAR + Math.floor(index / 12), (index % 12) + 1),
);

export function daysInMonth(month: DayOrMonth): number {
  const [year, number] = [yearOf(month), monthNumberOf(month)];
  return firstSerial(year, number + 1) - firstSerial(year, number);
}

/** A date's serial is the number of days since 1970-01-01. */
export function serialOf(date: IsoDate): number {
  const year = yearOf(date);
  const month = monthNumberOf(date);
  return (FIRST_SERIALS[(year - FIRST_YEAR) * 12 + month - 1] ?? firstSerial(year, month)) + dayOf(date) - 1;
}

const textsBySerial = new Map<number, IsoDate>();

export function dateOfSerial(serial: number): IsoDate {
  const known = textsBySerial.get(serial);
  if (known) return known;
  const date = new Date(serial * MS_PER_DAY);
  const text = isoDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  if (isInCalendar(text)) textsBySerial.set(serial, text);
  return text;
}

/** The day of the week, from 0 for Sunday to 6 for Saturday. */
export const weekdayOfSerial = (serial: number): number => (((serial + 4) % 7) + 7) % 7;

export const addDays = (date: IsoDate, days: number): IsoDate => dateOfSerial(serialOf(date) + days);

export const calendarDays = (from: IsoDate, to: IsoDate): number => serialOf(to) - serialOf(from);

const monthIndex = (month: DayOrMonth): number => yearOf(month) * 12 + monthNumberOf(month) - 1;

export function addMonths(month: DayOrMonth, months: number): IsoMonth {
  const index = monthIndex(month) + months;
  return textOf(Math.floor(index / 12), (index % 12) + 1, 0);
}

/** How many times the month changes between the two, whatever their days. */
export function monthsBetween(from: DayOrMonth, to: DayOrMonth): number {
  return monthIndex(to) - monthIndex(from);
}

export const earlier = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);
export const later = (a: IsoDate, b: IsoDate): IsoDate => (a > b ? a : b);

/** Sorts dates. Most lists are in order already, and checking that is much faster than sorting. */
export const sortedDates = (dates: IsoDate[]): IsoDate[] =>
  dates.every((date, index) => index === 0 || date >= (dates[index - 1] ?? date)) ? dates : dates.toSorted();

/** Counts the dates that are on or before `limit`. The list must be sorted. */
export function countUpTo(dates: readonly IsoDate[], limit: IsoDate): number {
  let low = 0;
  let high = dates.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((dates[middle] ?? limit) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
