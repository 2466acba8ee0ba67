// Records the market data that a calculation reads, so that a saved calculation can be replayed without the store.
import { z } from 'zod';
import { own } from '../base/own.ts';
import { date, decimal } from '../schema/fields.ts';
import type { Market, Series } from './market.ts';

const origin = z.union([
  z.strictObject({ kind: z.enum(['file', 'sync']), name: z.string(), recordedOn: date }),
  z.strictObject({ kind: z.literal('typed'), recordedOn: date }),
  z.strictObject({ kind: z.literal('request') }),
  z.strictObject({ kind: z.literal('assumed'), assumption: decimal }),
]);
const quote = z.strictObject({ value: decimal, origin, isJump: z.boolean().optional() });
const byKey = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> =>
  z.record(z.string(), value);
const curve = z.strictObject({
  date,
  vertices: z.array(z.strictObject({ date, rate: decimal })).readonly(),
  origin,
});
const dayOrMonth = z.string().regex(/^\d{4}-\d\d(-\d\d)?$/);

/**
 * A tape holds every answer that a market gave. Releases and projections are keyed on the month and the day asked
 * about, as in `2025-02 2025-02-11`.
 */
export const tapeSchema = z.strictObject({
  series: byKey(
    z.strictObject({ first: dayOrMonth.optional(), last: dayOrMonth.optional(), values: byKey(quote) }),
  ),
  releases: byKey(byKey(z.boolean())),
  projections: byKey(byKey(quote)),
  curves: byKey(curve),
  /** By name and day, as in `PTX 2025-02-11`. A calculation that read none has no such field. */
  namedCurves: byKey(curve).optional(),
});

export type Tape = z.output<typeof tapeSchema>;

// The record has no prototype, because a user may call a series "constructor".
const emptyRecord = <Value>(): Record<string, Value> => Object.create(null) as Record<string, Value>;

function noted<Value>(
  record: Record<string, Value>,
  key: string,
  value: Value | undefined,
): Value | undefined {
  if (value !== undefined) record[key] = value;
  return value;
}

/** Wraps a market so that everything read from it is also written on `tape`. */
export function recording(source: Market): { market: Market; tape: Tape } {
  const tape: Tape = { series: emptyRecord(), releases: {}, projections: {}, curves: {} };
  const market: Market = {
    series(id): Series {
      const series = source.series(id);
      const { first, last } = series;
      const { values } = (tape.series[id] ??= { first, last, values: {} });
      return { first, last, get: (day) => noted(values, day, series.get(day)) };
    },
    releases(index) {
      const releases = source.releases(index);
      return {
        isReleased: (month, on) =>
          noted((tape.releases[index] ??= {}), `${month} ${on}`, releases.isReleased(month, on)),
        projection: (month, on) =>
          noted((tape.projections[index] ??= {}), `${month} ${on}`, releases.projection(month, on)),
      };
    },
    curve: (day) => noted(tape.curves, day, source.curve(day)),
    namedCurve: (name, day) =>
      noted((tape.namedCurves ??= {}), `${name} ${day}`, source.namedCurve(name, day)),
  };
  return { market, tape };
}

/** A market that gives the tape's answers, and knows nothing else. */
export function replaying(tape: Tape): Market {
  return {
    series(id) {
      const { first, last, values } = own(tape.series, id) ?? {};
      return { first, last, get: (day) => own(values, day) };
    },
    releases: (index) => ({
      isReleased: (month, on) => own(tape.releases[index], `${month} ${on}`),
      projection: (month, on) => own(tape.projections[index], `${month} ${on}`),
    }),
    curve: (day) => own(tape.curves, day),
    namedCurve: (name, day) => own(tape.namedCurves, `${name} ${day}`),
  };
}
