// The day that a row of a user's sheet is valued on.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { formatDate, formatQuoted } from '../../../core/locale/format.ts';
import { simplified } from '../tables/sheet.ts';
import type { BookEntry } from './book-entry.ts';
import type { SheetLayout } from './layout.ts';
import type { RowContext } from './row-context.ts';

export function dayOf(entry: BookEntry, layout: SheetLayout, context: RowContext): IsoDate {
  const day = entry.date('date') ?? entry.section.date ?? context.date ?? layout.titleDate;
  if (!day) throw entry.problem('date', 'falta nesta linha, e nenhuma foi informada para o arquivo (--date)');
  return day;
}

/** A column headed just "Data" may be any date, such as the purchase's. So the row says that it went before the one asked for. */
export function otherDayOf(
  entry: BookEntry,
  day: IsoDate,
  { date: asked }: RowContext,
): { askedDate?: IsoDate; remarks?: string[] } {
  const header = entry.column('date')?.header;
  if (!header || !asked || asked === day) return {};
  const remark = `Calculado em ${formatDate(day)}, a data da coluna ${formatQuoted(header)}, e não em ${formatDate(asked)}.`;
  return { askedDate: asked, remarks: simplified(header).includes(' ') ? [] : [remark] };
}
