// Works out what the registry used for each month's index until it was released, and when it began to use the index.
import { currentCalendar } from '../calendar/calendar.ts';
import {
  addDays,
  addMonths,
  calendarDays,
  earlier,
  type IsoDate,
  type IsoMonth,
  later,
  monthsBetween,
} from '../calendar/dates.ts';
import { earliestRelease, usualRelease } from '../market/release-days.ts';
import type { Levels } from './balances.ts';
import { count, range } from './doubles.ts';
import type { Observation } from './history.ts';
import { factorOf, type IndexModel, type Reading } from './index-model.ts';

export interface ImpliedProjection {
  month: IsoMonth;
  validFrom: IsoDate;
  /** The month's change, in percent. */
  value: string;
}

export interface ImpliedRelease {
  month: IsoMonth;
  date: IsoDate;
  /** The rows of that day and of the business day before show the switch. Otherwise the day is an estimate. */
  isSeen: boolean;
  /** The last day whose row did not use the index yet. */
  lastEarly?: IsoDate;
}

export interface IndexUse {
  beforeRelease: 'projection' | 'last-known';
  /** Whether any row tells what stands in for an index that is not out. */
  isSettled: boolean;
  projections: ImpliedProjection[];
  releases: ImpliedRelease[];
}

type DatedReading = Reading & { date: IsoDate };

/** One row that fits a projection may be chance, unless another agrees with it or it is the last before the release. */
function projectionsIn(month: IsoMonth, early: DatedReading[], opensOn: IsoDate): ImpliedProjection[] {
  const read = early.filter(({ projection }) => projection !== undefined);
  const trusted = read.filter(({ projection }, position) => {
    const [before, after] = [read[position - 1]?.projection, read[position + 1]?.projection];
    return before === undefined || before !== after || before === projection;
  });
  return trusted.flatMap(({ date, projection = 0 }, position) =>
    projection === trusted[position - 1]?.projection
      ? []
      : {
          month,
          validFrom: position === 0 ? earlier(opensOn, date) : date,
          value: (projection + 0).toFixed(2),
        },
  );
}

export function findIndexUse(model: IndexModel, levels: Levels, rows: Observation[]): IndexUse {
  const { index, lag, anniversaryDay } = model.terms;
  const readings = rows.flatMap((row) => {
    const level = levels.findLast(({ since }) => since < row.date);
    const reading = level && !levels.some(({ since }) => since === row.date) && model.read(level, row);
    return reading ? { ...reading, date: row.date } : [];
  });
  const standIns = readings.filter(({ isActual }) => !isActual);
  const repeats = count(standIns, ({ isLastKnown }) => isLastKnown) > standIns.length / 2;
  const isEarly = (one: DatedReading): boolean =>
    !one.isActual &&
    (repeats ? one.isLastKnown : one.projection !== undefined) &&
    one.date <= addDays(usualRelease(index, one.month), 5);

  const byMonth = Map.groupBy(readings, ({ month }) => month);
  const [first = '', last = ''] = [readings[0]?.month, readings.at(-1)?.month];
  const months = range(0, first ? monthsBetween(first, last) : -1).map((step) => {
    const month = addMonths(first, step);
    const own = byMonth.get(month) ?? [];
    const lastEarly = own.findLast(isEarly)?.date;
    const firstOut = own.find(({ date, isActual }) => isActual && date > (lastEarly ?? ''))?.date;
    const isSeen = !!lastEarly && !!firstOut && currentCalendar().businessDays(lastEarly, firstOut) === 1;
    return { month, own, lastEarly, firstOut, isSeen };
  });
  const delays = months
    .flatMap(({ month, firstOut, isSeen }) =>
      isSeen && firstOut ? calendarDays(earliestRelease(index, month), firstOut) : [],
    )
    .sort((a, b) => a - b);
  const usualDelay = delays[delays.length >> 1];

  const releases = months.flatMap(({ month, lastEarly, firstOut, isSeen }) => {
    if (!lastEarly && !repeats) return [];
    const usual =
      usualDelay === undefined
        ? usualRelease(index, month)
        : addDays(earliestRelease(index, month), usualDelay);
    const notBefore = lastEarly ? later(usual, currentCalendar().shift(lastEarly, 1)) : usual;
    return { month, date: earlier(notBefore, firstOut ?? notBefore), isSeen, lastEarly };
  });
  const projections = months.flatMap(({ month, own, lastEarly }) => {
    if (repeats || !lastEarly) return [];
    const opensOn = addDays(`${addMonths(month, lag - 1)}-01`, Math.min(anniversaryDay, 28) - 1);
    return projectionsIn(
      month,
      own.filter(({ date }) => date <= lastEarly),
      opensOn,
    );
  });
  return {
    beforeRelease: repeats ? 'last-known' : 'projection',
    isSettled: standIns.length > 0,
    projections,
    releases,
  };
}

/** The correction from one day to another, with what the registry knew on the second. */
export function correctionUnder(model: IndexModel, use: IndexUse): (since: IsoDate, date: IsoDate) => number {
  const released = new Map(use.releases.map(({ month, date }) => [month, date]));
  return (since, date) => {
    const correction = model.correction(since, date);
    const { month } = correction;
    if (date >= (released.get(month) ?? date)) return factorOf(correction, model.ratio(month));
    if (use.beforeRelease === 'last-known') return factorOf(correction, model.ratio(addMonths(month, -1)));
    const projection = use.projections.findLast((one) => one.month === month && one.validFrom <= date);
    return factorOf(correction, projection ? 1 + Number(projection.value) / 100 : model.ratio(month));
  };
}

/**
 * The projections to be stored. A release day that the rows do not show is not stored, so that month's projection is
 * stated again on the last day that used it, which tells a later calculation that the index was not out yet.
 */
export function projectionsToKeep({ projections, releases }: IndexUse): ImpliedProjection[] {
  const unseen = new Map(releases.filter(({ isSeen }) => !isSeen).map((one) => [one.month, one.lastEarly]));
  return projections.flatMap((projection, position) => {
    const lastUse =
      projections[position + 1]?.month === projection.month ? undefined : unseen.get(projection.month);
    return lastUse && lastUse > projection.validFrom
      ? [projection, { ...projection, validFrom: lastUse }]
      : projection;
  });
}
