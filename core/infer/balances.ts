// Follows the nominal through the history, and finds the days on which an amortization or an incorporation moved it.
import { currentCalendar } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { best, count } from './doubles.ts';
import type { Observation } from './history.ts';
import type { Balance } from './index-model.ts';
import { type IndexFit, likeliestBalance } from './index-search.ts';

export interface Level extends Balance {
  /** No row shows the day of this change: it is placed by the pattern of the others. */
  isUnseen?: boolean;
}

/** The first is the nominal at the accrual start. */
export type Levels = [Level, ...Level[]];

/** A nominal that comes back within so many rows had not changed. */
const RETURN_ROWS = 30;
/** A revised projection moves a corrected nominal by less than this share. */
const SMALLEST_DROP = 0.006;
const SMALLEST_INDEXED_CHANGE = 2e-4;
const WINDOW_ROWS = 45;

const datesIn = (dates: IsoDate[], after: IsoDate, upTo: IsoDate): IsoDate[] =>
  dates.filter((date) => date > after && date <= upTo);

interface Change extends Level {
  /** The interest dates since the row before, on any of which it may have happened. */
  choices: IsoDate[];
  paid: number;
}

/** Places an amortization that a run of missing days hides, as the nearest ones that were seen suggest. */
function placed(change: Change, changes: Change[], dates: IsoDate[]): Level[] {
  const { choices, paid, value } = change;
  if (choices.length < 2 || paid <= 0) return [change];
  const seen = changes.filter((other) => other.choices.length === 1 && other.paid > 0);
  const position = (date: IsoDate): number => dates.indexOf(date);
  const steps = seen
    .slice(1)
    .map(({ since }, index) => position(since) - position(seen[index]?.since ?? since));
  const step = best(steps, (one) => count(steps, (other) => other === one)) ?? 1;
  const near = best(seen, ({ since }) => -Math.abs(position(since) - position(change.since)));
  const inStep = choices.filter((date) => !near || (position(date) - position(near.since)) % step === 0);
  const parts = Math.min(Math.max(Math.round(paid / (near?.paid ?? paid)), 1), inStep.length);
  const chosen = near && near.since < change.since ? inStep.slice(0, parts) : inStep.slice(-parts);
  return (parts > 0 ? chosen : [change.since]).map((since, index, { length }) => ({
    since,
    value: value + (paid * (length - 1 - index)) / length,
    isUnseen: true,
  }));
}

/** `dates` are the interest dates. */
export function plainLevels(rows: Observation[], start: IsoDate, dates: IsoDate[]): Levels {
  let face = rows[0]?.nominal ?? 0;
  let changes: Change[] = [];
  for (const [position, row] of rows.entries()) {
    const current = changes.at(-1)?.value ?? face;
    if (row.nominal === current) continue;
    const ahead = rows.slice(position + 1, position + 1 + RETURN_ROWS);
    const choices = datesIn(dates, rows[position - 1]?.date ?? start, row.date);
    const lasts = (ahead[0] ?? row).nominal === row.nominal;
    if (ahead.some(({ nominal }) => nominal === current) || (choices.length === 0 && !lasts)) continue;

    // Only an incorporation raises the nominal. The registry sometimes shows it days after the interest date.
    const after = changes.at(-1)?.since ?? start;
    const since =
      row.nominal > current ? datesIn(dates, after, row.date).at(-1) : (choices.at(-1) ?? row.nominalSince);
    if (since && since > after)
      changes.push({ since, value: row.nominal, choices, paid: current - row.nominal });
    else if (position < rows.length / 2) [face, changes] = [row.nominal, []];
  }
  return [{ value: face, since: start }, ...changes.flatMap((change) => placed(change, changes, dates))];
}

/** A corrected nominal moves every day, so a new balance is sought only on interest dates and after a sharp drop. */
export function indexedLevels(rows: Observation[], { model, opening }: IndexFit, dates: IsoDate[]): Levels {
  const suspects = rows.flatMap((row, position) => {
    const before = rows[position - 1];
    if (!before || row.date <= opening.since) return [];
    const hasDropped = row.nominal < before.nominal * (1 - SMALLEST_DROP);
    const choices = datesIn(dates, before.date, row.date);
    const since = choices.at(-1) ?? (hasDropped ? row.date : undefined);
    return since ? { position, since, hasDropped, isUnseen: choices.length > 1 } : [];
  });
  const levels: Levels = [opening];
  for (const [order, { position, since, hasDropped, isUnseen }] of suspects.entries()) {
    const current = levels.at(-1) ?? opening;
    const window = rows.slice(
      position,
      Math.min(position + WINDOW_ROWS, suspects[order + 1]?.position ?? Infinity),
    );
    const kept = model.support(current, window);
    if (kept > window.length / 2) continue;
    const found = likeliestBalance(model, since, window);
    if (!found) continue;
    const moved = Math.abs(found.value / (current.value * model.factors(current.since, since)[0]) - 1);
    const isPayday = dates.some(
      (date) => currentCalendar().following(date) === currentCalendar().following(since),
    );
    const needed = hasDropped && isPayday ? 0 : 2;
    if (moved > SMALLEST_INDEXED_CHANGE && model.support(found, window) > kept + needed)
      levels.push({ ...found, isUnseen });
  }
  return levels;
}
