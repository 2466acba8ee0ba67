import QuickLRU from 'quick-lru';
import type { IsoDate } from '../calendar/dates.ts';
import { formatBusinessDays, formatDate } from '../locale/format.ts';
import type { Series } from '../market/market.ts';
import { assumptionIn, missingData, quoteFigure } from '../market/quotes.ts';
import { describeSeries } from '../market/series.ts';
import type { FloatingRate } from '../terms/bond.ts';
import { constant, type Figure, written } from '../trace/figure.ts';
import { type ProductRule, TracedProduct } from '../trace/product.ts';
import type { Rule, RuleWithPrecision } from '../trace/rule.ts';
import { type Assumption, Trace, withAssumption } from '../trace/trace.ts';
import type { Context } from './context.ts';

/** How one rulebook compounds the DI or the Selic. */
export interface OvernightRules {
  /** From the published annual rate to the day's. */
  dailyRate(trace: Trace, annualRate: Figure): Figure;
  dailyTerm: RuleWithPrecision<'1 + TDI * p / 100'>;
  runningProduct: ProductRule;
  overnightFactor: Rule<'P'>;
}

/** A product over the business days before the one numbered `end`. */
interface Progress {
  end: number;
  product: Figure;
  assumptions: readonly Assumption[];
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
  const first = calendar.ordinal(from) - lag;
  const end = calendar.ordinal(to) - lag;

  const cache = trace.revision || trace.explains ? undefined : progressOf(market.series(index));
  const key = `${rules.runningProduct.id} ${percent} ${first} ${calendar.hasNovember20}`;
  const known = cache?.get(key);
  const start = known && known.end <= end ? known : { end: first, product: constant(1), assumptions: [] };
  const { product, assumptions } = accumulate(context, rules, floating, start, end);
  cache?.set(key, { end, product, assumptions });
  for (const assumption of assumptions) trace.assume(assumption);

  return trace.apply(
    rules.overnightFactor,
    { P: assumptions.length > 0 ? product.with({ assumed: true }) : product },
    () => ({
      label: `Fator ${describeSeries(index).name}`,
      detail: formatBusinessDays(end - first),
    }),
  );
}

function accumulate(
  context: Context,
  rules: OvernightRules,
  { index, percent, lag }: FloatingRate,
  start: Progress,
  end: number,
): Omit<Progress, 'end'> {
  const { trace, calendar, market } = context;
  const series = market.series(index);
  const { name } = describeSeries(index);
  const product = new TracedProduct(trace, rules.runningProduct, start.product);
  const p = trace.term(`Percentual da taxa ${name}`, percent);
  const listedDayAt = distinctDays(trace, rules, p);
  // A folded table lists only its first days, and the steps of the others would be most of the work.
  const dayAt = trace.explains ? distinctDays(new Trace(false, trace.revision), rules, p) : listedDayAt;
  const missing: IsoDate[] = [];
  let { assumptions } = start;

  for (let ordinal = start.end; ordinal < end; ordinal++) {
    const date = calendar.businessDay(ordinal);
    const quote = series.get(date);
    if (!quote) {
      missing.push(date);
      continue;
    }
    const assumed = assumptionIn(quote, index, date);
    if (assumed) assumptions = withAssumption(assumptions, assumed);
    if (!product.isListing) {
      product.multiply(dayAt(quote.value, assumed !== undefined).term);
      continue;
    }
    const { dailyRate, term } = listedDayAt(quote.value, assumed !== undefined);
    product.multiply(term, {
      label: formatDate(date),
      cells: [quote.value, written(dailyRate), written(term)],
      inputs: [['taxa', quoteFigure(trace, index, date, quote)]],
    });
  }
  if (missing.length > 0) throw missingData(index, missing);
  const total = product.total(() => ({
    label: 'Produtório dos fatores diários',
    detail: lag > 0 ? `deslocado em ${formatBusinessDays(lag)}` : undefined,
    columns: ['Data', `${name} (% a.a.)`, 'Taxa diária', 'Fator do dia', 'Produtório'],
  }));
  return { product: total, assumptions };
}

interface Day {
  dailyRate: Figure;
  term: Figure;
}

/** Works out each distinct rate once: a history of years has few. */
function distinctDays(
  trace: Trace,
  rules: OvernightRules,
  percent: Figure,
): (rate: string, assumed: boolean) => Day {
  const days = new Map<string, Day>();
  let last: { rate: string; assumed: boolean; day: Day } | undefined;
  return (rate, assumed) => {
    if (last?.rate === rate && last.assumed === assumed) return last.day;
    const key = assumed ? `assumed ${rate}` : rate;
    let day = days.get(key);
    if (!day) {
      const dailyRate = rules.dailyRate(trace, constant(rate).with({ assumed }));
      day = { dailyRate, term: trace.apply(rules.dailyTerm, { TDI: dailyRate, p: percent }) };
      days.set(key, day);
    }
    last = { rate, assumed, day };
    return day;
  };
}
