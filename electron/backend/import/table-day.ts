import { type IsoDate, isIsoDate } from '../../../core/calendar/dates.ts';
import { readDate } from '../../../core/locale/read.ts';
import { localDate } from '../base/clock.ts';
import { type Row, textOf } from '../tables/table.ts';
import type { ReadOptions } from './column.ts';
import { dayInName } from './file-name.ts';

const TITLE_ROWS = 6;

/**
 * The day on which one of the catalogue's tables was taken: the user's, its title's ("Gerado em"), the latest that its
 * rows state, or its name's. A table that has none is dated the day on which it is read.
 */
export function dayOfTable(
  rows: Row[],
  { date, fileName }: ReadOptions,
  inRows: (string | undefined)[] = [],
): IsoDate {
  const titled = /Gerado em (\S+)/i.exec(rows.slice(0, TITLE_ROWS).map(textOf).join(' '))?.[1];
  const latest = inRows
    .filter((day) => day !== undefined && isIsoDate(day) && day <= localDate())
    .sort()
    .at(-1);
  return date ?? readDate(titled ?? '') ?? latest ?? dayInName(fileName) ?? localDate();
}
