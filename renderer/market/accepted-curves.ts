// The user's consent to price a day with an earlier day's curves. It holds for that day alone, on every screen.
import { create } from 'zustand';
import type { IsoDate } from '../../core/calendar/dates.ts';

const useAccepted = create<Record<IsoDate, IsoDate | undefined>>(() => ({}));

/** The oldest day whose curves the user accepts for `date`, as a request's `curvesSince`. */
export const useCurvesSince = (date: IsoDate): IsoDate | undefined => useAccepted((all) => all[date]);

export const acceptCurves = (date: IsoDate, since: IsoDate | undefined): void =>
  useAccepted.setState({ [date]: since });
