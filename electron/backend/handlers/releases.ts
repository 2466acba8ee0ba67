import { z } from 'zod';
import { addMonths, monthOf } from '../../../core/calendar/dates.ts';
import type { Market } from '../../../core/market/market.ts';
import { describeOrigin } from '../../../core/market/quotes.ts';
import { monthlyChange } from '../../../core/market/schema.ts';
import { date, listOf, month, priceIndex } from '../../../core/schema/fields.ts';
import type { Difference } from '../store/difference.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import { handler } from './handler.ts';

const projection = z.strictObject({ series: priceIndex, month, validFrom: date, value: monthlyChange });

const release = z
  .strictObject({ series: priceIndex, month, date })
  .refine((input) => [input.month, addMonths(input.month, 1)].includes(monthOf(input.date)), {
    path: ['date'],
    error: 'O índice de um mês sai no próprio mês ou no seguinte.',
  });

/** What a history or a checked price shows of an index. `source` names it in the list of imports. */
const implied = z.strictObject({
  index: priceIndex,
  source: z.string().min(1).max(300),
  projections: listOf(projection.omit({ series: true })),
  releases: listOf(z.strictObject({ month, date })).default([]),
});

/** A month's first projection is left out where the store already gives that value on that day. */
function batchOf(
  { index, projections, releases }: Omit<z.output<typeof implied>, 'source'>,
  market: Market,
): MarketBatch {
  const stored = market.releases(index);
  const isNew = (one: (typeof projections)[number], position: number): boolean =>
    projections[position - 1]?.month === one.month ||
    Number(stored.projection(one.month, one.validFrom)?.value) !== Number(one.value);
  return { series: [], curves: [], indices: [{ index, projections: projections.filter(isNew), releases }] };
}

const countOf = (differences: Difference[], kind: 'added' | 'changed'): number =>
  differences.reduce((total, difference) => total + difference[kind].length, 0);

export const handlers = {
  /** What `projection.accept` would answer. It stores nothing. */
  'projection.compare': handler(implied.omit({ source: true }), ({ writer, market }, input) => {
    const differences = writer.compare(batchOf(input, market()));
    return { added: countOf(differences, 'added'), kept: countOf(differences, 'changed') };
  }),

  /** It stores them in one write, which can be undone. What the store already has for a day or a month stays. */
  'projection.accept': handler(implied, ({ writer, market }, input) => {
    let kept = 0;
    const { id, differences } = writer.record(
      batchOf(input, market()),
      { kind: 'file', name: input.source },
      (found) => {
        for (const difference of found) kept += difference.changed.splice(0).length;
      },
    );
    return { id, added: countOf(differences, 'added'), kept };
  }),

  'release.list': handler(z.strictObject({ series: priceIndex }), ({ releases }, { series }) => ({
    projections: releases.projections(series).map((one) => ({ ...one, origin: describeOrigin(one.origin) })),
    dates: releases.dates(series),
  })),

  'projection.type': handler(projection, ({ releases }, input) => {
    releases.addProjection(input.series, input);
    return input;
  }),

  'release.type': handler(release, ({ releases }, input) => {
    releases.addDate(input.series, input);
    return input;
  }),
};
