import QuickLRU from 'quick-lru';
import type { IsoDate } from '../calendar/dates.ts';
import { type Decimal, ONE } from '../decimal/decimal.ts';
import { exactDigits } from '../decimal/exact.ts';
import { RunningProduct } from '../decimal/running-product.ts';
import { formatBusinessDays, formatDate } from '../locale/format.ts';
import type { Quote, Series } from '../market/market.ts';
import { assumptionIn, missingData, quoteFigure } from '../market/quotes.ts';
import { describeSeries } from '../market/series.ts';
import type { FloatingRate } from '../terms/bond.ts';
import { constant, type Figure, type Input, written } from '../trace/figure.ts';
import type { Rule, RuleWithPrecision } from '../trace/rule.ts';
import { type Assumption, DROPPED_PLACES, stepOf, type Trace, widen } from '../trace/trace.ts';
import type { Context } from './context.ts';

/** How one rulebook compounds the DI or the Selic. */
export interface OvernightRules {
  /** From the published annual rate to the day's. */
  dailyRate(trace: Trace, annualRate: Figure): Figure;
  dailyTerm: RuleWithPrecision<'1 + TDI * p / 100'>;
  runningProduct: RuleWithPrecision<'P_ant * T'>;
  overnightFactor: Rule<'P'>;
}

interface Day {
  dailyRate: Figure;
  term: Figure;
}

/** A product over the business days before the one numbered `end`. */
interface Progress {
  end: number;
  product: Decimal;
  assumption?: Assumption;
}

// A contract is valued day after day, so each product resumes from the last one with the same terms.
const progressBySeries = new WeakMap<Series, QuickLRU<string, Progress>>();

function progressOf(series: Series): QuickLRU<string, Progress> {
  const progress = progressBySeries.get(series) ?? new QuickLRU({ maxSize: 2000 });
  progressBySeries.set(series, progress);
  return progress;
}

/** The accumulated DI or Selic factor from `from`, included, to `to`, excluded. */
export function overnightFactor(
  context: Context,
  rules: OvernightRules,
  floating: FloatingRate,
  from: IsoDate,
  to: IsoDate,
): Figure {
  const { trace, calendar, market } = context;
  const { index, percent, lag } = floating;
  const { name } = describeSeries(index);
  const first = calendar.ordinal(from) - lag;
  const end = calendar.ordinal(to) - lag;

  const cache = progressOf(market.series(index));
  const key = `${rules.runningProduct.id} ${percent} ${first} ${calendar.hasNovember20}`;
  const known = trace.explains ? undefined : cache.get(key);
  const start = known && known.end <= end ? known : { end: first, product: ONE };
  const { progress, rows } = accumulate(context, rules, floating, start, end);
  cache.set(key, progress);
  if (progress.assumption) trace.assume(progress.assumption);

  const { precision, source } = rules.runningProduct;
  const product = trace.explained(
    { value: progress.product, places: precision.places, assumed: progress.assumption !== undefined },
    () => ({
      label: 'Produtório dos fatores diários',
      detail: lag > 0 ? `cada dia usa a taxa de ${formatBusinessDays(lag)} antes` : undefined,
      source,
      columns: ['Data', `${name} (% a.a.)`, 'Taxa diária', 'Fator do dia', 'Produtório'],
    }),
    rows,
  );
  return trace.apply(rules.overnightFactor, { P: product }, () => ({
    label: `Fator ${name}`,
    detail: formatBusinessDays(end - first),
  }));
}

function accumulate(
  context: Context,
  rules: OvernightRules,
  { index, percent }: FloatingRate,
  start: Progress,
  end: number,
): { progress: Progress; rows: Input[] } {
  const { trace, calendar, market } = context;
  const series = market.series(index);
  const { precision } = rules.runningProduct;
  const product = new RunningProduct(start.product, precision, rules.dailyTerm.precision.places);
  const dayAt = distinctDays(
    trace,
    rules,
    trace.term(`Percentual da taxa ${describeSeries(index).name}`, percent),
  );
  const rows: Input[] = [];
  const missing: IsoDate[] = [];
  let { assumption } = start;
  let previous: Figure = { value: start.product, places: precision.places, assumed: false };

  for (let ordinal = start.end; ordinal < end; ordinal++) {
    const date = calendar.businessDay(ordinal);
    const quote = series.get(date);
    if (!quote) missing.push(date);
    if (!quote || missing.length > 0) continue;
    const assumed = assumptionIn(quote, index, date);
    if (assumed) assumption = widen(assumption, assumed);
    const day = dayAt(quote);
    product.multiply(day.term.value);
    if (trace.explains) {
      previous = dayRow(trace, rules, {
        date,
        rate: quoteFigure(trace, index, date, quote),
        day,
        previous,
        product,
      });
      rows.push([undefined, previous]);
    }
  }
  if (missing.length > 0) throw missingData(index, missing);
  return { progress: { end, product: product.value, assumption }, rows };
}

/** Works out each distinct rate once: a history of years has few. */
function distinctDays(trace: Trace, rules: OvernightRules, percent: Figure): (quote: Quote) => Day {
  const days = new Map<string, Day>();
  return ({ value, origin }) => {
    const assumed = origin.kind === 'assumed';
    const key = assumed ? `assumed ${value}` : value;
    let day = days.get(key);
    if (!day) {
      const dailyRate = rules.dailyRate(trace, { ...constant(value), assumed });
      day = { dailyRate, term: trace.apply(rules.dailyTerm, { TDI: dailyRate, p: percent }) };
      days.set(key, day);
    }
    return day;
  };
}

interface Row {
  date: IsoDate;
  rate: Figure;
  day: Day;
  previous: Figure;
  product: RunningProduct;
}

function dayRow(
  trace: Trace,
  { runningProduct }: OvernightRules,
  { date, rate, day, previous, product }: Row,
): Figure {
  const { places } = runningProduct.precision;
  const raw = exactDigits({ numerator: product.raw, denominator: ONE }, places + DROPPED_PLACES);
  return trace.explained(
    { value: product.value, places, assumed: previous.assumed || rate.assumed },
    () => ({
      ...stepOf(runningProduct, { P_ant: previous, T: day.term }),
      label: formatDate(date),
      cells: [rate, day.dailyRate, day.term].map(written),
      raw: raw.value.toFixed(places + DROPPED_PLACES),
      rawContinues: raw.continues,
    }),
    [
      ['taxa', rate],
      ['T', day.term],
    ],
  );
}
