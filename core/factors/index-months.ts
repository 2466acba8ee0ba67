// The months over which a price index accrues by day.
import QuickLRU from 'quick-lru';
import { anniversaryIn } from '../calendar/anniversaries.ts';
import type { Calendar } from '../calendar/calendar.ts';
import { addMonths, earlier, type IsoDate, type IsoMonth, later, monthOf } from '../calendar/dates.ts';
import { usualRelease } from '../market/release-days.ts';
import { type DayKind, daysBetween } from './days.ts';

export interface MonthTerms {
  index: string;
  anniversaryDay: number;
  lag: number;
  proRata: DayKind;
}

/** From one anniversary to the next, each moved forward to a business day unless calendar days are counted. */
export interface IndexMonth {
  /** The month whose change it accrues, and the one before. */
  month: IsoMonth;
  previous: IsoMonth;
  start: IsoDate;
  end: IsoDate;
  /** The part of it that accrues. */
  from: IsoDate;
  to: IsoDate;
  /** From this day on, the month's index has come out unless the market says otherwise. */
  usualRelease: IsoDate;
}

interface Link {
  /** The month of the anniversary that starts it. */
  opening: IsoMonth;
  whole: IndexMonth;
  next?: Link;
}

// Every paper with the same anniversary goes through the same months, many times each, so they are laid out once.
const linksByCalendar = new WeakMap<Calendar, QuickLRU<string, Map<IsoMonth, Link>>>();

export class IndexMonths {
  private readonly calendar: Calendar;
  private readonly terms: MonthTerms;
  private readonly links: Map<IsoMonth, Link>;

  constructor(calendar: Calendar, terms: MonthTerms) {
    const key = `${terms.index} ${terms.anniversaryDay} ${terms.lag} ${terms.proRata}`;
    const known = linksByCalendar.get(calendar) ?? new QuickLRU({ maxSize: 100 });
    this.calendar = calendar;
    this.terms = terms;
    this.links = known.get(key) ?? new Map<IsoMonth, Link>();
    linksByCalendar.set(calendar, known.set(key, this.links));
  }

  /** Those that accrue between the two days, oldest first. */
  between(from: IsoDate, to: IsoDate): IndexMonth[] {
    if (from >= to) return [];
    let opening = monthOf(from);
    while (this.anniversary(opening) > from) opening = addMonths(opening, -1);
    const months: IndexMonth[] = [];
    for (let link = this.linkAt(opening); ; link = link.next ??= this.linkAt(addMonths(link.opening, 1))) {
      const { whole } = link;
      if (whole.start >= from && whole.end <= to) months.push(whole);
      else {
        const part = { ...whole, from: later(whole.start, from), to: earlier(whole.end, to) };
        if (daysBetween(this.calendar, this.terms.proRata, part.from, part.to) > 0) months.push(part);
      }
      if (whole.end >= to) return months;
    }
  }

  private anniversary(month: IsoMonth): IsoDate {
    const day = anniversaryIn(month, this.terms.anniversaryDay);
    return this.terms.proRata === 'business' ? this.calendar.following(day) : day;
  }

  private linkAt(opening: IsoMonth): Link {
    const known = this.links.get(opening);
    if (known) return known;
    const [start, end] = [this.anniversary(opening), this.anniversary(addMonths(opening, 1))];
    const month = addMonths(opening, 1 - this.terms.lag);
    const previous = addMonths(month, -1);
    const whole = {
      month,
      previous,
      start,
      end,
      from: start,
      to: end,
      usualRelease: usualRelease(this.terms.index, month),
    };
    const link = { opening, whole };
    this.links.set(opening, link);
    return link;
  }
}
