// How the user is looking at the portfolio. It outlives the screen, so that a visit to a contract changes nothing.
import { create } from 'zustand';
import { addDays, earlier, FIRST_DATE, type IsoDate, later } from '../../core/calendar/dates.ts';
import { monthIncomeFrom, yearIncomeFrom } from '../../core/calendar/income-period.ts';
import type { Grouping } from '../../core/portfolio/totals.ts';

export const VIEWS = {
  positions: 'Posições',
  rates: 'Taxas e risco',
  income: 'Rendimento',
  cash: 'Fluxo de caixa',
  totals: 'Totais',
};

export const PERIODS = { month: 'No mês', year: 'No ano', twelve: 'Em 365 dias', since: 'Desde…' };

interface ViewState {
  view: keyof typeof VIEWS;
  /** The empty text stands for all the portfolios. */
  portfolio: string;
  grouping: Grouping | '';
  /** The names of the groups that are folded. */
  closed: string[];
  /** Only the rows that have a warning are listed, with its text. */
  showsWarnings: boolean;
  period: keyof typeof PERIODS;
  since?: IsoDate;
}

export const useView = create<ViewState>(() => ({
  view: 'positions',
  portfolio: '',
  grouping: '',
  closed: [],
  showsWarnings: false,
  period: 'month',
}));

export const setView = (change: Partial<ViewState>): void => useView.setState(change);

/** The first day of the income's period. */
export function firstDayOf({ period, since }: Pick<ViewState, 'period' | 'since'>, date: IsoDate): IsoDate {
  if (period === 'year') return yearIncomeFrom(date);
  if (period === 'twelve') return later(addDays(date, -364), FIRST_DATE);
  return period === 'since' && since ? earlier(since, date) : monthIncomeFrom(date);
}
