import { create } from 'zustand';
import { type IsoDate, isoDate } from '../core/calendar/dates.ts';

export function today(): IsoDate {
  const now = new Date();
  return isoDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** The one date that the portfolio and its contracts are valued at. */
export const useValuationDate = create(today);

export const setValuationDate = (date: IsoDate): void => useValuationDate.setState(date, true);
