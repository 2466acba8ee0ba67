// A daily correction by a price index, in floating point, for the search of its terms.
import { anniversaryIn } from '../calendar/anniversaries.ts';
import { addMonths, type IsoDate, type IsoMonth, monthOf } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { BUSINESS_DAYS, CALENDAR_DAYS } from './bases.ts';
import { rounded, truncated } from './doubles.ts';
import type { Observation } from './history.ts';

export interface IndexTerms {
  index: 'ipca' | 'igpm' | 'igpdi' | 'inpc';
  anniversaryDay: number;
  lag: number;
  proRata: 'business' | 'calendar';
}

/** A nominal value, and the day from which it is corrected. */
export interface Balance {
  value: number;
  since: IsoDate;
}

/** The correction up to a day, with its last month apart, because that month's index may not have been out. */
export interface Correction {
  closed: number;
  month: IsoMonth;
  /** The part of that month that has accrued. */
  exponent: number;
}

/** What a row shows of the last month of its correction. A row may fit in more than one way. */
export interface Reading {
  month: IsoMonth;
  isActual: boolean;
  isLastKnown: boolean;
  /** The change, in percent with two places, that gives the row. */
  projection?: number;
}

/** The cuts of eight places leave a corrected value uncertain by this share of it. */
const CUTS = 4e-8;
const LARGEST_PROJECTION = 5;

export const nominalSlack = ({ error, nominal }: Observation): number => error + nominal * CUTS;

export const factorOf = ({ closed, exponent }: Correction, ratio: number): number =>
  truncated(closed * (exponent > 0 ? truncated(ratio ** exponent, 8) : 1), 8);

/** Returns, for a month, the ratio of its index number to the one before. It is NaN if either is missing. */
export function ratiosOf(market: Market, index: string): (month: IsoMonth) => number {
  const known = new Map<IsoMonth, number>();
  const numberOf = (month: IsoMonth): number => Number(market.series(index).get(month)?.value);
  return (month) => {
    const ratio = known.get(month) ?? numberOf(month) / numberOf(addMonths(month, -1));
    known.set(month, ratio);
    return ratio;
  };
}

/** The index months of one anniversary. Each is named by the month in which it ends. */
export class IndexMonths {
  private readonly day: number;
  readonly tick: (date: IsoDate) => number;

  constructor({ anniversaryDay, proRata }: Pick<IndexTerms, 'anniversaryDay' | 'proRata'>) {
    const clock = proRata === 'business' ? BUSINESS_DAYS : CALENDAR_DAYS;
    this.day = anniversaryDay;
    this.tick = (date) => clock.tick(date);
  }

  endOf(month: IsoMonth): number {
    return this.tick(anniversaryIn(month, this.day));
  }

  lengthOf(month: IsoMonth): number {
    return this.endOf(month) - this.endOf(addMonths(month, -1));
  }

  /** The one that accrues on the eve of `date`. */
  upTo(date: IsoDate): IsoMonth {
    let month = addMonths(monthOf(date), -1);
    while (this.endOf(month) < this.tick(date)) month = addMonths(month, 1);
    return month;
  }
}

export class IndexModel {
  readonly terms: IndexTerms;
  readonly ratio: (month: IsoMonth) => number;
  private readonly months: IndexMonths;
  private readonly corrections = new Map<string, Correction>();

  constructor(market: Market, terms: IndexTerms) {
    this.terms = terms;
    this.ratio = ratiosOf(market, terms.index);
    this.months = new IndexMonths(terms);
  }

  correction(since: IsoDate, date: IsoDate): Correction {
    const correction = this.corrections.get(since + date) ?? this.workOut(since, date);
    this.corrections.set(since + date, correction);
    return correction;
  }

  private workOut(since: IsoDate, date: IsoDate): Correction {
    const { months, terms } = this;
    const [from, to] = [months.tick(since), months.tick(date)];
    function exponentOf(month: IsoMonth): number {
      const [start, end] = [months.endOf(addMonths(month, -1)), months.endOf(month)];
      return truncated(Math.max(Math.min(end, to) - Math.max(start, from), 0) / (end - start), 9);
    }
    const last = months.upTo(date);
    let closed = 1;
    for (let month = addMonths(last, -1); months.endOf(month) > from; month = addMonths(month, -1))
      closed *= truncated(this.ratio(addMonths(month, -terms.lag)) ** exponentOf(month), 8);
    return { closed, month: addMonths(last, -terms.lag), exponent: exponentOf(last) };
  }

  /** The correction to `date` by the month's own index, and by the last one known. */
  factors(since: IsoDate, date: IsoDate): [actual: number, lastKnown: number] {
    const correction = this.correction(since, date);
    const { month } = correction;
    return [factorOf(correction, this.ratio(month)), factorOf(correction, this.ratio(addMonths(month, -1)))];
  }

  /** How a row's nominal follows from a balance, or undefined if it does not. */
  read({ value, since }: Balance, row: Observation): Reading | undefined {
    const correction = this.correction(since, row.date);
    const { closed, month, exponent } = correction;
    const gives = (ratio: number): boolean =>
      Math.abs(value * factorOf(correction, ratio) - row.nominal) <= nominalSlack(row);
    const [isActual, isLastKnown] = [gives(this.ratio(month)), gives(this.ratio(addMonths(month, -1)))];
    const change = rounded(100 * ((row.nominal / value / closed) ** (1 / exponent) - 1), 2);
    const isProjected = exponent > 0 && Math.abs(change) < LARGEST_PROJECTION && gives(1 + change / 100);
    return isActual || isLastKnown || isProjected
      ? { month, isActual, isLastKnown, projection: isProjected ? change : undefined }
      : undefined;
  }

  /** How many of the rows follow from a balance. A projection is a free parameter, so it counts for less. */
  support(balance: Balance, rows: Observation[]): number {
    return rows.reduce((total, row) => {
      const reading = this.read(balance, row);
      return total + (!reading ? 0 : reading.isActual ? 1 : reading.isLastKnown ? 0.95 : 0.9);
    }, 0);
  }

  /** The values on `since` that the rows suggest, if each used an index number that is known. */
  balancesBehind(since: IsoDate, rows: Observation[]): Balance[] {
    return rows
      .flatMap((row) => this.factors(since, row.date).map((factor) => row.nominal / factor))
      .flatMap((value) => (value > 0 ? { value, since } : []));
  }
}
