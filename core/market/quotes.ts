import { currentCalendar } from '../calendar/calendar.ts';
import { addMonths, isIsoMonth } from '../calendar/dates.ts';
import { formatDate, formatDecimal, formatList, formatSpan } from '../locale/format.ts';
import { Refusal } from '../refusal.ts';
import type { Figure } from '../trace/figure.ts';
import type { Assumption, Trace, Warning } from '../trace/trace.ts';
import type { Origin, Quote } from './market.ts';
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

export function assumptionIn({ origin }: Quote, series: string, date: string): Assumption | undefined {
  return origin.kind === 'assumed' ? { series, value: origin.assumption, from: date, to: date } : undefined;
}

/** A market value as an input of the memory. */
export function quoteFigure(
  trace: Trace,
  series: string,
  date: string,
  quote: Quote,
  label?: string,
): Figure {
  const assumption = assumptionIn(quote, series, date);
  if (assumption) trace.assume(assumption);
  return trace.input(
    quote.value,
    () => ({
      label: label ?? `${describeSeries(series).name} de ${formatDate(date)}`,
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

export function assumptionWarning({ series, value, from, to }: Assumption): Warning {
  const unit = assumptionUnit(series);
  const stated = `${formatDecimal(value)}${unit.startsWith('%') ? '' : ' '}${unit}`.trim();
  return {
    code: 'assumed-market-data',
    message: `Hipótese: ${describeSeries(series).name} de ${stated} onde não há dado, ${formatSpan(from, to)}. O resultado não é oficial.`,
  };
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

/** Runs of days or months that follow one another, each as its first and last. */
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
