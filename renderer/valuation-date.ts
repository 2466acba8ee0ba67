import { create } from 'zustand';
import { type IsoDate, isoDate } from '../core/calendar/dates.ts';

export function today(): IsoDate {
  const now = new Date();
  return isoDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** The one date that the portfolio and its contracts are valued at. */
export const useValuationDate = create(today);

export const setValuationDate = (date: IsoDate): void => useValuationDate.setState(date, true);

let suggested: IsoDate | undefined;

/** Moves the date for the user to the day of a file. */
export function suggestValuationDate(date: IsoDate): void {
  suggested = date;
  setValuationDate(date);
}

/** Whether the user asked for this date. It may also be today's, or one that a file brought. */
export const isChosenDate = (date: IsoDate): boolean => date !== today() && date !== suggested;
