import { invalidInput, type Refusal } from '../base/refusal.ts';
import {
  dateOfSerial,
  FIRST_DATE,
  FIRST_YEAR,
  type IsoDate,
  LAST_DATE,
  LAST_YEAR,
  serialOf,
  weekdayOfSerial,
} from './dates.ts';
import { type Holiday, nationalHolidays } from './holidays.ts';

/** Before this day the market did not know of 20 November, and priced it as a business day in every year. */
export const NOVEMBER_20_KNOWN_FROM: IsoDate = '2023-12-26';

const FIRST_SERIAL = serialOf(FIRST_DATE);
const DAYS = serialOf(LAST_DATE) - FIRST_SERIAL + 1;

function outsideCalendar(): Refusal {
  return invalidInput(
    `O cálculo precisa de uma data fora do calendário, que vai de ${FIRST_YEAR} a ${LAST_YEAR}.`,
  );
}

export const isWeekend = (serial: number): boolean => weekdayOfSerial(serial) % 6 === 0;

/** The national business days, numbered from zero, so that a count is a subtraction. */
export class Calendar {
  readonly hasNovember20: boolean;
  private readonly holidays: Holiday[] = [];
  /** For each day of the calendar, this holds how many business days come before it. */
  private readonly ordinals = new Int32Array(DAYS + 1);
  private readonly serials: number[] = [];
  private readonly dates: (IsoDate | undefined)[];
  private last = { date: FIRST_DATE, ordinal: 0 };

  /**
   * `isClosed` replaces the weekends and holidays, so that a check can try a wrong calendar that someone may have used.
   */
  constructor(hasNovember20: boolean, isClosed?: (serial: number) => boolean) {
    this.hasNovember20 = hasNovember20;
    for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
      this.holidays.push(...nationalHolidays(year, hasNovember20));
    }
    const isHoliday = new Uint8Array(DAYS);
    for (const { date } of this.holidays) isHoliday[serialOf(date) - FIRST_SERIAL] = 1;
    const { serials, ordinals } = this;
    // This loop runs at start-up, before the JavaScript engine has optimised anything, so it avoids function calls.
    for (
      let day = 0, weekday = weekdayOfSerial(FIRST_SERIAL);
      day < DAYS;
      day++, weekday = (weekday + 1) % 7
    ) {
      if (isClosed ? !isClosed(FIRST_SERIAL + day) : isHoliday[day] === 0 && weekday % 6 !== 0)
        serials.push(FIRST_SERIAL + day);
      ordinals[day + 1] = serials.length;
    }
    this.dates = new Array<IsoDate | undefined>(this.serials.length);
  }

  /** The position of `date` among the business days. A day that is not one gets the position of the next. */
  ordinal(date: IsoDate): number {
    return this.ordinalOfSerial(serialOf(date));
  }

  ordinalOfSerial(serial: number): number {
    const ordinal = this.ordinals[serial - FIRST_SERIAL];
    if (ordinal === undefined) throw outsideCalendar();
    return ordinal;
  }

  businessDay(ordinal: number): IsoDate {
    const serial = this.serials[ordinal];
    if (serial === undefined) throw outsideCalendar();
    return (this.dates[ordinal] ??= dateOfSerial(serial));
  }

  /** Counts the business days (`du`) from `from`, included, to `to`, excluded. */
  businessDays(from: IsoDate, to: IsoDate): number {
    // All the flows of a bond count their days from the same date, so the last `from` is cached.
    if (from !== this.last.date) this.last = { date: from, ordinal: this.ordinal(from) };
    return this.ordinal(to) - this.last.ordinal;
  }

  /** The days that `businessDays` counts. */
  listBusinessDays(from: IsoDate, to: IsoDate): IsoDate[] {
    const first = this.ordinal(from);
    return Array.from({ length: this.ordinal(to) - first }, (_, index) => this.businessDay(first + index));
  }

  isBusinessDay(date: IsoDate): boolean {
    return this.serials[this.ordinal(date)] === serialOf(date);
  }

  /** Returns `date` if it is a business day, and otherwise the next business day. */
  following(date: IsoDate): IsoDate {
    return this.businessDay(this.ordinal(date));
  }

  /** Moves a date forward or back by business days. From a Sunday, −1 gives Friday and +1 gives Monday. */
  shift(date: IsoDate, businessDays: number): IsoDate {
    if (businessDays === 0) return date;
    const skipped = businessDays > 0 && !this.isBusinessDay(date) ? 1 : 0;
    return this.businessDay(this.ordinal(date) + businessDays - skipped);
  }

  /** Lists the holidays from `from`, included, to `to`, excluded. */
  holidaysBetween(from: IsoDate, to: IsoDate): Holiday[] {
    return this.holidays.filter(({ date }) => date >= from && date < to);
  }
}

let current: Calendar | undefined;
let former: Calendar | undefined;

export const currentCalendar = (): Calendar => (current ??= new Calendar(true));

/** The calendar as the market knew it on `date`. */
export function calendarAsOf(date: IsoDate): Calendar {
  return date >= NOVEMBER_20_KNOWN_FROM ? currentCalendar() : (former ??= new Calendar(false));
}
