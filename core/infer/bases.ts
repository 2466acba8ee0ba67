// The ways in which a paper may accrue interest, each with one unknown rate, in a form that is quick to search.
import { currentCalendar } from '../calendar/calendar.ts';
import { dateOfSerial, FIRST_DATE, type IsoDate, serialOf } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { range, rounded } from './doubles.ts';

/** Numbers the days that accrue, so that a count is a subtraction. */
export interface Clock {
  tick(date: IsoDate): number;
  date(tick: number): IsoDate;
}

export const BUSINESS_DAYS: Clock = {
  tick: (date) => currentCalendar().ordinal(date),
  date: (tick) => currentCalendar().businessDay(tick),
};

export const CALENDAR_DAYS: Clock = {
  tick: (date) => serialOf(date) - serialOf(FIRST_DATE),
  date: (tick) => dateOfSerial(tick + serialOf(FIRST_DATE)),
};

export interface Basis {
  clock: Clock;
  /** Without `yearDays`, the rate is a percentage of this series. With it, the rate is a spread over it. */
  floating?: { index: 'di' | 'selic'; lag: number };
  yearDays?: 252 | 360 | 365;
  /** How unusual the basis is, on the scale of one decimal place in a rate. */
  oddness: number;
  /** The logarithm of the factor between two ticks, with no cuts. It is NaN if the series has a gap between them. */
  growth(rate: number, from: number, to: number): number;
  /** The inverse of `growth`. */
  rateFor(growth: number, from: number, to: number): number;
}

export interface Rate {
  basis: Basis;
  value: number;
  /** The basis's oddness plus the places of the value. Of two rates that fit alike, the less odd is taken. */
  oddness: number;
}

type Compounding = (share: number, from: number, to: number) => number;

/** Keeps running sums of the daily rate's first powers, from which log(1 + share × rate) is summed as a series. */
function compoundingOf(market: Market, index: string, last: IsoDate): Compounding {
  const series = market.series(index);
  const days = BUSINESS_DAYS.tick(last) + 1;
  const gaps = new Int32Array(days + 1);
  const sums = range(1, 4).map(() => new Float64Array(days + 1));
  for (let tick = 0; tick < days; tick++) {
    const quote = series.get(BUSINESS_DAYS.date(tick));
    const daily = quote ? rounded((1 + Number(quote.value) / 100) ** (1 / 252) - 1, 8) : 0;
    gaps[tick + 1] = (gaps[tick] ?? 0) + Number(!quote);
    for (const [order, sum] of sums.entries()) sum[tick + 1] = (sum[tick] ?? 0) + daily ** (order + 1);
  }
  return (share, from, to) => {
    if (gaps[from] !== gaps[to]) return NaN;
    let [total, power, order] = [0, -1, 0];
    for (const sum of sums) {
      power *= -share;
      total += (power * ((sum[to] ?? NaN) - (sum[from] ?? NaN))) / ++order;
    }
    return total;
  };
}

function fixedBasis(yearDays: 252 | 360 | 365, oddness: number, under?: Compounding): Basis {
  const floating = (from: number, to: number): number => under?.(1, from, to) ?? 0;
  return {
    clock: yearDays === 252 ? BUSINESS_DAYS : CALENDAR_DAYS,
    yearDays,
    oddness,
    growth: (rate, from, to) => floating(from, to) + (Math.log1p(rate / 100) * (to - from)) / yearDays,
    rateFor: (growth, from, to) => 100 * Math.expm1(((growth - floating(from, to)) * yearDays) / (to - from)),
  };
}

function percentBasis(oddness: number, compounding: Compounding): Basis {
  return {
    clock: BUSINESS_DAYS,
    oddness,
    growth: (percent, from, to) => compounding(percent / 100, from, to),
    rateFor(growth, from, to) {
      // The growth is nearly proportional to the share, so each round gains three digits or more.
      let share = 1;
      for (let round = 0; round < 4 && share !== 0; round++) share *= growth / compounding(share, from, to);
      return 100 * share;
    },
  };
}

const LAGS = { di: range(0, 5), selic: [0] };

/** Every basis that is tried for a history that ends on `last`. */
export function basesFor(market: Market, last: IsoDate): Basis[] {
  const overnight = (['di', 'selic'] as const).flatMap((index) => {
    const compounding = compoundingOf(market, index, last);
    return LAGS[index].flatMap((lag) => {
      const lagged: Compounding = (share, from, to) => compounding(share, from - lag, to - lag);
      const oddness = (index === 'selic' ? 2 : 0) + (lag > 0 ? 1 + lag / 10 : 0);
      return [percentBasis(oddness + 0.5, lagged), fixedBasis(252, oddness + 0.6, lagged)].map((basis) => ({
        ...basis,
        floating: { index, lag },
      }));
    });
  });
  return [...overnight, ...FIXED_BASES];
}

export const FIXED_BASES = [fixedBasis(252, 0.7), fixedBasis(360, 2), fixedBasis(365, 2)];

/** The rate of a stretch in which the paper bears no interest. */
export const NO_INTEREST: Rate = { basis: fixedBasis(252, 0), value: 0, oddness: 0 };
