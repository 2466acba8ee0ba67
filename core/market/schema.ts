// The schema of a request's `market` field.
import { z } from 'zod';
import { isIsoDate, isIsoMonth } from '../calendar/dates.ts';
import { formatQuoted } from '../locale/format.ts';
import { date, decimal, listOf, month, positiveDecimal, priceIndex } from '../schema/fields.ts';
import { describeSeries, misspeltSeries, valueProblem } from './series.ts';

export const seriesId = z
  .string()
  .regex(
    /^[\p{L}\d][\p{L}\d ._/=:-]{0,59}$/u,
    'Dê à série um nome de até 60 letras, números, espaços ou . _ / = : -',
  )
  .superRefine((id, context) => {
    const meant = misspeltSeries(id);
    if (meant) context.addIssue(`A série ${formatQuoted(id)} se escreve “${meant}”.`);
  });

const seriesValues = z.record(seriesId, z.record(z.string(), decimal)).superRefine((all, context) => {
  for (const [id, values] of Object.entries(all)) {
    const series = describeSeries(id);
    const isMonthly = series.kind === 'index';
    for (const [key, value] of Object.entries(values)) {
      const isWellDated = isMonthly ? isIsoMonth(key) : isIsoDate(key);
      const problem = isWellDated
        ? valueProblem(series, value)
        : `use uma data válida no formato ${isMonthly ? 'AAAA-MM' : 'AAAA-MM-DD'}`;
      if (problem)
        context.addIssue({ code: 'custom', path: [id, key], message: `${series.name}: ${problem}.` });
    }
  }
});

/** For each series, the value that stands in wherever there is none. */
export const assumptions = z.record(seriesId, decimal).superRefine((all, context) => {
  for (const [id, value] of Object.entries(all)) {
    const series = describeSeries(id);
    const problem = series.kind === 'index' ? changeProblem(value) : valueProblem(series, value);
    if (problem) context.addIssue({ code: 'custom', path: [id], message: `${series.name}: ${problem}.` });
  }
});

function changeProblem(percent: string): string | undefined {
  return Math.abs(Number(percent)) < 100 ? undefined : 'informe a variação mensal em %, entre −100 e 100';
}

const byIndex = <Value extends z.ZodType>(
  value: Value,
): z.ZodOptional<z.ZodRecord<typeof priceIndex & z.core.$partial, Value>> =>
  z.partialRecord(priceIndex, value).optional();

export const monthlyChange = decimal.refine(
  (percent) => !changeProblem(percent),
  'Informe a variação do mês em %, entre −100 e 100.',
);

const curveOf = <Vertex extends z.ZodType<{ date: string }>>(vertex: Vertex): z.ZodArray<Vertex> =>
  listOf(vertex)
    .min(1)
    .refine(
      (vertices) => new Set(vertices.map((one) => one.date)).size === vertices.length,
      'Um vencimento aparece mais de uma vez.',
    );

const diVertex = z.strictObject({
  date,
  rate: decimal.refine((rate) => Number(rate) > -100, 'A taxa deve ser maior que −100%.'),
});

export const forwardPrices = curveOf(z.strictObject({ date, price: decimal }));

const forwardCurves = z.record(seriesId, forwardPrices).superRefine((all, context) => {
  for (const [id, vertices] of Object.entries(all)) {
    const series = describeSeries(id);
    const problem = vertices.map(({ price }) => valueProblem(series, price)).find(Boolean);
    if (problem) context.addIssue({ code: 'custom', path: [id], message: `${series.name}: ${problem}.` });
  }
});

export const requestMarket = z.strictObject({
  series: seriesValues.optional(),
  projections: byIndex(z.record(month, monthlyChange)),
  /** For each month, its projections by their first day. Unlike `projections`, they do not make the month unreleased. */
  datedProjections: byIndex(z.record(month, z.record(date, monthlyChange))),
  knownThrough: byIndex(month),
  releaseDates: byIndex(z.record(month, date)),
  diCurve: curveOf(diVertex).optional(),
  // A cupom sujo of a few days can be hundreds of percent, of either sign.
  dollarCoupon: curveOf(z.strictObject({ date, rate: decimal })).optional(),
  forwardCurves: forwardCurves.optional(),
  vna: positiveDecimal.optional(),
  assume: assumptions.optional(),
});

export type RequestMarket = z.infer<typeof requestMarket>;
