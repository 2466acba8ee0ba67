// Turns market quotes into figures, and words the warnings and refusals about them.
import { Refusal } from '../base/refusal.ts';
import { currentCalendar } from '../calendar/calendar.ts';
import { addMonths, isIsoMonth } from '../calendar/dates.ts';
import { formatDate, formatDecimal, formatList, formatSpan } from '../locale/format.ts';
import type { Figure } from '../trace/figure.ts';
import type { Assumption, Doubt, Trace } from '../trace/trace.ts';
import type { Warning } from '../trace/warning.ts';
import type { Origin, Quote } from './market.ts';
import { isPremature } from './release-days.ts';
import { describeSeries } from './series.ts';

const MOST_SPANS_NAMED = 4;

export function describeOrigin(origin: Origin): string {
  switch (origin.kind) {
    case 'file':
      return `Arquivo ${origin.name}, importado em ${formatDate(origin.recordedOn)}`;
    case 'sync':
      return `${origin.name}, sincronizado em ${formatDate(origin.recordedOn)}`;
    case 'typed':
      return `Digitado em ${formatDate(origin.recordedOn)}`;
    case 'request':
      return 'Informado na requisição';
    case 'assumed':
      return 'Valor presumido, não publicado';
  }
}

export const DOUBT_NOTES: Record<Doubt, string> = {
  'future-date': 'guardado antes de poder ter sido publicado',
  jump: 'muito distante do resto da série',
  'unreleased-index': 'ainda não divulgado nessa data',
};

export function doubtAbout({ origin, isJump }: Quote, series: string, date: string): Doubt | undefined {
  if (isJump) return 'jump';
  return isPremature(series, date, origin) ? 'future-date' : undefined;
}

/** What a calculation assumes by using the quote, if anything. */
export function assumptionIn(
  quote: Quote,
  series: string,
  date: string,
  reason = doubtAbout(quote, series, date),
): Assumption | undefined {
  const { origin, value } = quote;
  if (origin.kind === 'assumed') return { series, value: origin.assumption, from: date, to: date };
  return reason && { series, value, from: date, to: date, reason };
}

/**
 * Records a market value as an input in the memory. `doubt` is a reason for doubt that the quote itself does not show.
 */
export function quoteFigure(trace: Trace, series: string, date: string, quote: Quote, doubt?: Doubt): Figure {
  const assumption = assumptionIn(quote, series, date, doubtAbout(quote, series, date) ?? doubt);
  if (assumption) trace.assume(assumption);
  return trace.input(
    quote.value,
    () => ({
      label: `${describeSeries(series).name} de ${formatDate(date)}`,
      detail: assumption?.reason && DOUBT_NOTES[assumption.reason],
      source: describeOrigin(quote.origin),
    }),
    assumption !== undefined,
  );
}

/** The unit that an assumption is stated in: a price index is assumed by its monthly change. */
export function assumptionUnit(series: string): string {
  const { kind, unit } = describeSeries(series);
  return kind === 'index' ? '% a.m.' : unit;
}

function describeAssumption({ series, value, from, to, reason }: Assumption): string {
  const [{ name }, span] = [describeSeries(series), formatSpan(from, to)];
  switch (reason) {
    case 'future-date':
      return `O que a série ${name} tem ${span} foi guardado antes de poder ter sido publicado, e vale só como hipótese.`;
    case 'jump':
      return `A série ${name} dá um salto muito maior que qualquer um que já deu, para ${formatDecimal(value)}, ${span}. Confira-a: pode ser um erro de digitação, ou outra série.`;
    case 'unreleased-index':
      return `O cálculo usa o ${name} ${from === to ? `de ${formatDate(from)}` : span} em uma data em que ele ainda não tinha saído.`;
    case undefined: {
      const unit = assumptionUnit(series);
      const stated = `${formatDecimal(value)}${unit.startsWith('%') ? '' : ' '}${unit}`.trim();
      return `Hipótese: ${name} de ${stated} onde não há dado, ${span}.`;
    }
  }
}

/** Returns all the warnings of a calculation so far, starting with one for each assumption. */
export function warningsOf({ assumptions, warnings }: Pick<Trace, 'assumptions' | 'warnings'>): Warning[] {
  if (assumptions.length === 0) return warnings;
  const assumed = assumptions.map((assumption) => ({
    code: 'assumed-market-data',
    message: `${describeAssumption(assumption)} O resultado não é oficial.`,
  }));
  return [...assumed, ...warnings];
}

export function missingData(
  series: string,
  dates: string[],
  advice = 'Sincronize ou importe a série, ou informe uma hipótese.',
): Refusal {
  const spans = consecutiveSpans(dates).map(([from, to]) => formatSpan(from, to));
  const named = spans.slice(0, MOST_SPANS_NAMED);
  if (spans.length > named.length) named.push(`em outras datas até ${formatDate(dates.at(-1) ?? '')}`);
  return new Refusal({
    code: 'missing-market-data',
    message: `A série ${describeSeries(series).name} não tem valor ${formatList(named)}. ${advice}`,
    field: `market.series.${series}`,
    missing: { series, dates },
  });
}

/** Groups consecutive business days or months, and returns the first and last date of each group. */
export function consecutiveSpans(dates: string[]): [string, string][] {
  const follows = (previous: string, date: string): boolean =>
    isIsoMonth(date) ? addMonths(previous, 1) === date : currentCalendar().businessDays(previous, date) <= 1;
  const spans: [string, string][] = [];
  for (const date of dates) {
    const open = spans.at(-1);
    if (open && follows(open[1], date)) open[1] = date;
    else spans.push([date, date]);
  }
  return spans;
}
