/** A calendar day, `YYYY-MM-DD`. Such strings order as their days do, and have no time zone. */
export type IsoDate = string;
/** `YYYY-MM`. */
export type IsoMonth = string;
/** Either of the two, where only the year and month are read. */
export type DayOrMonth = string;

export const FIRST_YEAR = 1995;
export const LAST_YEAR = 2099;
export const FIRST_DATE: IsoDate = `${FIRST_YEAR}-01-01`;
export const LAST_DATE: IsoDate = `${LAST_YEAR}-12-31`;

const MS_PER_DAY = 86_400_000;

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

export const yearOf = (date: DayOrMonth): number => Number(date.slice(0, 4));
export const monthNumberOf = (date: DayOrMonth): number => Number(date.slice(5, 7));
export const dayOf = (date: IsoDate): number => Number(date.slice(8, 10));
export const monthOf = (date: IsoDate): IsoMonth => date.slice(0, 7);

export function isoDate(year: number, month: number, day: number): IsoDate {
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

export function isIsoMonth(text: string): boolean {
  return /^[1-9]\d{3}-(0[1-9]|1[0-2])$/.test(text);
}

export function isIsoDate(text: string): boolean {
  if (!/^[1-9]\d{3}-(0[1-9]|1[0-2])-\d\d$/.test(text)) return false;
  const day = dayOf(text);
  return day >= 1 && (day <= 28 || day <= daysInMonth(text));
}

export const isInCalendar = (date: IsoDate): boolean => date >= FIRST_DATE && date <= LAST_DATE;

export function daysInMonth(month: DayOrMonth): number {
  return new Date(Date.UTC(yearOf(month), monthNumberOf(month), 0)).getUTCDate();
}

/** Days since 1970-01-01. */
export function serialOf(date: IsoDate): number {
  return Date.UTC(yearOf(date), monthNumberOf(date) - 1, dayOf(date)) / MS_PER_DAY;
}

export function dateOfSerial(serial: number): IsoDate {
  const date = new Date(serial * MS_PER_DAY);
  return isoDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** 0 is Sunday. */
export const weekdayOfSerial = (serial: number): number => (((serial + 4) % 7) + 7) % 7;

export const addDays = (date: IsoDate, days: number): IsoDate => dateOfSerial(serialOf(date) + days);

export const calendarDays = (from: IsoDate, to: IsoDate): number => serialOf(to) - serialOf(from);

const monthIndex = (month: DayOrMonth): number => yearOf(month) * 12 + monthNumberOf(month) - 1;

export function addMonths(month: DayOrMonth, months: number): IsoMonth {
  const index = monthIndex(month) + months;
  return `${Math.floor(index / 12)}-${twoDigits((index % 12) + 1)}`;
}

/** How many times the month changes between the two, whatever their days. */
export function monthsBetween(from: DayOrMonth, to: DayOrMonth): number {
  return monthIndex(to) - monthIndex(from);
}

export const earlier = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);
export const later = (a: IsoDate, b: IsoDate): IsoDate => (a > b ? a : b);

/** How many of the dates, which are in order, are not after `limit`. */
export function countUpTo(dates: readonly IsoDate[], limit: IsoDate): number {
  let [low, high] = [0, dates.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((dates[middle] ?? limit) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
