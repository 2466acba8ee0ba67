import { z } from 'zod';
import { isIsoMonth } from '../../../core/calendar/dates.ts';
import { formatCount, formatDate, formatDecimal } from '../../../core/locale/format.ts';
import { describeOrigin } from '../../../core/market/quotes.ts';
import { seriesId } from '../../../core/market/schema.ts';
import { describeSeries } from '../../../core/market/series.ts';
import { invalidInput } from '../../../core/refusal.ts';
import { date, decimal } from '../../../core/terms/fields.ts';
import { storedValueProblem } from '../import/plausibility.ts';
import { MOST_FILE_BYTES, TOO_LARGE } from '../limits.ts';
import type { Comparison, Observation } from '../store/series-store.ts';
import { readSeriesFile } from '../import/series-file.ts';
import { TYPED } from '../store/sources.ts';
import { handler } from './handler.ts';

const MOST_CHANGES_SHOWN = 100;

const file = z.strictObject({
  series: seriesId,
  fileName: z.string().min(1).max(255),
  /** The file's bytes in base 64. A path is never taken from a client. */
  content: z.string().max(Math.ceil(MOST_FILE_BYTES / 3) * 4, TOO_LARGE),
});

const replace = z.boolean().default(false);

const typed = z
  .strictObject({ series: seriesId, date: z.string(), value: decimal, replace })
  .superRefine((input, context) => {
    const series = describeSeries(input.series);
    const isWellDated = series.kind === 'index' ? isIsoMonth(input.date) : date.safeParse(input.date).success;
    if (!isWellDated) {
      context.addIssue({
        code: 'custom',
        path: ['date'],
        message: `Informe ${series.kind === 'index' ? 'um mês' : 'um dia'} dentro do calendário.`,
      });
    }
    const problem = storedValueProblem(series, input.value);
    if (problem)
      context.addIssue({ code: 'custom', path: ['value'], message: `${series.name}: ${problem}.` });
  });

export interface ImportSummary {
  first: Observation | undefined;
  last: Observation | undefined;
  added: number;
  equal: number;
  changed: number;
  /** The first of the changed values. */
  changes: Comparison['changed'];
}

function summarise(observations: Observation[], { added, equal, changed }: Comparison): ImportSummary {
  const changes = changed.slice(0, MOST_CHANGES_SHOWN);
  return {
    first: observations[0],
    last: observations.at(-1),
    added: added.length,
    equal,
    changed: changed.length,
    changes,
  };
}

function observationsIn({ series, content }: z.output<typeof file>): Observation[] {
  return readSeriesFile(Buffer.from(content, 'base64'), describeSeries(series));
}

const unlessReplacing =
  (isReplacing: boolean) =>
  ({ changed }: Comparison): void => {
    const [first] = changed;
    if (isReplacing || !first) return;
    const others =
      changed.length > 1
        ? `, e há ${formatCount(changed.length - 1, 'outra diferença', 'outras diferenças')}`
        : '';
    throw invalidInput(
      `Em ${formatDate(first.date)} já está guardado ${formatDecimal(first.stored)}, e não ${formatDecimal(first.value)}${others}. Nada foi gravado.`,
      'replace',
    );
  };

export const seriesHandlers = {
  'series.list': handler(z.strictObject({}), (store) => store.series.coverage()),

  'series.read': handler(z.strictObject({ series: seriesId }), (store, { series }) =>
    [...store.series.read(series)].map(([day, { value, origin }]) => ({
      date: day,
      value,
      origin: describeOrigin(origin),
    })),
  ),

  'series.preview': handler(file, (store, input) => {
    const observations = observationsIn(input);
    return summarise(observations, store.series.compare(input.series, observations));
  }),

  'series.import': handler(file.extend({ replace }), (store, input) => {
    const observations = observationsIn(input);
    const source = { kind: 'file', name: input.fileName } as const;
    return summarise(
      observations,
      store.series.record(input.series, observations, source, unlessReplacing(input.replace)),
    );
  }),

  'series.type': handler(typed, (store, input) => {
    const observations = [{ date: input.date, value: input.value }];
    return summarise(
      observations,
      store.series.record(input.series, observations, TYPED, unlessReplacing(input.replace)),
    );
  }),
};
