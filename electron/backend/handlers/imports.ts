import { z } from 'zod';
import { invalidInput } from '../../../core/base/refusal.ts';
import { isIsoMonth } from '../../../core/calendar/dates.ts';
import { formatCount, formatDate, formatStored } from '../../../core/locale/format.ts';
import { seriesId } from '../../../core/market/schema.ts';
import { describeSeries, DI_CURVE } from '../../../core/market/series.ts';
import { date, decimal } from '../../../core/schema/fields.ts';
import { catalogueWith, changedContracts, revisedCount } from '../debentures/changes.ts';
import type { Reading } from '../formats/format.ts';
import { doubtsAbout } from '../import/doubts.ts';
import { asPublished, storedValueProblem } from '../import/plausibility.ts';
import { readAside } from '../reader/read-aside.ts';
import type { Difference } from '../store/difference.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Observation } from '../store/series-store.ts';
import { TYPED } from '../store/sources.ts';
import { fileContent, handler, nothing } from './handler.ts';

const MOST_CHANGES_SHOWN = 100;

const file = z.strictObject({
  fileName: z.string().min(1).max(255),
  content: fileContent,
  series: seriesId.optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  decimalMark: z.enum([',', '.']).optional(),
  column: z.string().max(200).optional(),
  dateColumn: z.string().max(200).optional(),
  sheet: z.string().max(200).optional(),
  date: date.optional(),
});

const replace = z.boolean().default(false);

const typed = z
  .strictObject({ series: seriesId, date: z.string(), value: decimal, replace })
  .superRefine((input, context) => {
    const series = describeSeries(input.series);
    const complain = (path: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [path], message });
    if (series.kind === 'curve')
      complain('series', 'Uma curva tem vários vencimentos por dia: cole ou importe a sua tabela.');
    const isWellDated = series.kind === 'index' ? isIsoMonth(input.date) : date.safeParse(input.date).success;
    if (!isWellDated)
      complain('date', `Informe ${series.kind === 'index' ? 'um mês' : 'um dia'} dentro do calendário.`);
    const problem = storedValueProblem(series, input);
    if (problem) complain('value', `${series.name}: ${problem}.`);
  });

export interface SeriesSummary {
  series: string;
  first: Observation;
  last: Observation;
  added: number;
  equal: number;
  changed: number;
  /** The first of the changed values. */
  changes: Difference['changed'];
}

function summarise(differences: Difference[]): SeriesSummary[] {
  return differences.flatMap(({ series, given, added, changed }) => {
    const [first, last] = [given[0], given.at(-1)];
    const counts = {
      added: added.length,
      changed: changed.length,
      equal: given.length - added.length - changed.length,
    };
    return first && last
      ? [{ series, first, last, ...counts, changes: changed.slice(0, MOST_CHANGES_SHOWN) }]
      : [];
  });
}

async function read({ content, ...options }: z.output<typeof file>): Promise<Reading> {
  const reading = await readAside('market', content, options);
  if (
    !reading.publications &&
    !reading.indices &&
    reading.curves.length === 0 &&
    reading.series.every(({ observations }) => observations.length === 0)
  ) {
    throw invalidInput(
      ['O arquivo não tem nenhum valor a guardar.', ...reading.notes.slice(1)].join(' '),
      'file',
    );
  }
  return reading;
}

function batchOf({ series, date: day, value }: z.output<typeof typed>): MarketBatch {
  const observations = [{ date: day, value: asPublished(describeSeries(series), value) }];
  return { series: [{ series, observations }], curves: [] };
}

const unlessReplacing =
  (isReplacing: boolean) =>
  (differences: Difference[]): void => {
    const changed = differences.flatMap(({ series, changed: values }) =>
      values.map((value) => ({ series, ...value })),
    );
    const [first] = changed;
    if (isReplacing || !first) return;
    const conflict =
      first.series === DI_CURVE
        ? 'já está guardada outra curva'
        : `já está guardado ${formatStored(first.stored)}${first.item ? ` para ${first.item}` : ''}, e não ${formatStored(first.value)}`;
    const others =
      changed.length > 1
        ? `, e há ${formatCount(changed.length - 1, 'outra diferença', 'outras diferenças')}`
        : '';
    throw invalidInput(`Em ${formatDate(first.date)} ${conflict}${others}. Nada foi gravado.`, 'replace');
  };

export const handlers = {
  /** What a file is, and so where a dropped one should go. */
  'import.jobs': handler(
    file.pick({ content: true, fileName: true }).partial({ fileName: true }),
    (_store, { content, fileName }) => readAside('identity', content, { fileName }),
  ),

  'import.outline': handler(
    file.pick({ content: true, fileName: true, series: true, sheet: true }),
    (_store, { content, ...options }) => readAside('outline', content, options),
  ),

  'import.preview': handler(file, async ({ writer, series, contracts, debentures }, input) => {
    const reading = await read(input);
    const differences = writer.compare(reading);
    const revised = revisedCount(debentures, reading);
    return {
      notes: reading.notes,
      // A debenture's new edition replaces nothing, but to the user it is a debenture that differs.
      series: summarise(differences).map((one) => ({
        ...one,
        added: one.added - revised,
        changed: one.changed + revised,
      })),
      doubts: [
        ...doubtsAbout(series, differences),
        ...changedContracts({ contracts, debentures: catalogueWith(debentures, reading) }, differences),
      ],
    };
  }),

  'import.run': handler(file.extend({ replace }), async (store, input) => {
    const { writer, series } = store;
    const reading = await read(input);
    const { id, differences } = writer.record(
      reading,
      { kind: 'file', name: input.fileName },
      unlessReplacing(input.replace),
    );
    return {
      id,
      notes: reading.notes,
      series: summarise(differences),
      doubts: [...doubtsAbout(series, differences), ...changedContracts(store, differences)],
    };
  }),

  'value.preview': handler(typed, ({ writer, series }, input) => ({
    doubts: doubtsAbout(series, writer.compare(batchOf(input))),
  })),

  'value.type': handler(typed, ({ writer }, input) => ({
    id: writer.record(batchOf(input), TYPED, unlessReplacing(input.replace)).id,
  })),

  'import.list': handler(nothing, ({ writer }) => writer.history()),

  'import.undo': handler(z.strictObject({ id: z.int().min(1) }), ({ writer }, input) => {
    writer.undo(input.id);
    return input;
  }),
};
