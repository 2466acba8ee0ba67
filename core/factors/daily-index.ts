import { addMonths, type IsoDate, type IsoMonth } from '../calendar/dates.ts';
import { formatCount, formatDate } from '../locale/format.ts';
import type { Releases, Series } from '../market/market.ts';
import { earliestRelease } from '../market/release-days.ts';
import { backwardProduct, type Factors, NO_FACTORS, withFactor } from '../trace/backward-product.ts';
import { type Figure, written } from '../trace/figure.ts';
import { type ProductRule, TracedProduct } from '../trace/product.ts';
import type { Rule, RuleWithPrecision } from '../trace/rule.ts';
import type { Context } from './context.ts';
import { countDays } from './days.ts';
import { type IndexMonth, IndexMonths, type MonthTerms } from './index-months.ts';
import { indexPair, isReleased, isUsedEarly, projectionOf, requireMonths } from './index-numbers.ts';

export interface DailyIndexTerms extends MonthTerms {
  beforeRelease: 'projection' | 'last-known';
  truncatesRatio?: boolean;
}

export interface DailyIndexRules {
  indexExponent: Rule<'dp / dt'>;
  monthFactor: RuleWithPrecision<'(NI_k / NI_ant) ^ e'>;
  cutRatio: Rule<'NI_k / NI_ant'>;
  cutMonthFactor: Rule<'R ^ e'>;
  projectedMonthFactor: Rule<'(1 + proj / 100) ^ e'>;
  projection?: Rule<'informada'>;
  indexProduct: ProductRule;
  dailyCorrection: RuleWithPrecision<'P'>;
}

/** Months in a row that are over and whose index is long out, so that every later day takes them as they are. */
interface SettledMonths {
  readonly months: IndexMonth[];
  /** The day on which they were last found to be so. */
  asOf: IsoDate;
  /** The factors of as many of them as a product has needed so far. */
  factors: Factors;
}

/** The months that accrue between two days, oldest first. Use it at once: the next one may add to `settled`. */
export interface Accrual {
  /** It has no months when steps are wanted, because the memory lists each one. */
  settled: SettledMonths;
  recent: IndexMonth[];
}

// A whole month's factor depends only on its two index numbers and its rule, so calculations share it.
const factorsBySeries = new WeakMap<Series, WeakMap<Rule, Map<IsoMonth, Figure>>>();

function sharedFactors(series: Series, rule: Rule): Map<IsoMonth, Figure> {
  const byRule = factorsBySeries.get(series) ?? new WeakMap<Rule, Map<IsoMonth, Figure>>();
  const factors = byRule.get(rule) ?? new Map<IsoMonth, Figure>();
  factorsBySeries.set(series, byRule.set(rule, factors));
  return factors;
}

/** The correction of a price index pro rata by day, as debentures have it. `asOf` is the day whose knowledge it uses. */
export class DailyIndex {
  private readonly context: Context;
  private readonly rules: DailyIndexRules;
  private readonly terms: DailyIndexTerms;
  private readonly indexMonths: IndexMonths;
  private readonly series: Series;
  private readonly releases: Releases;
  /** The factors of the months that are over and out, by the day on which each starts to accrue. */
  private readonly closedFactors = new Map<IsoDate, Figure>();
  /** A schedule asks for one later day after another from the same start, so each start's months are carried on. */
  private readonly settledSince = new Map<IsoDate, SettledMonths>();
  /** It is absent where a factor carries more than its value: its steps, or a second rule. */
  private readonly shared: Map<IsoMonth, Figure> | undefined;

  constructor(context: Context, rules: DailyIndexRules, terms: DailyIndexTerms) {
    const { trace, calendar, market } = context;
    this.context = context;
    this.rules = rules;
    this.terms = terms;
    this.indexMonths = new IndexMonths(calendar, terms);
    this.series = market.series(terms.index);
    this.releases = market.releases(terms.index);
    const rule = trace.inForce(rules.monthFactor);
    const isPlain = !trace.explains && !terms.truncatesRatio && rule === rules.monthFactor;
    this.shared = isPlain ? sharedFactors(this.series, rule) : undefined;
  }

  accrual(from: IsoDate, to: IsoDate, asOf: IsoDate): Accrual {
    const known = this.settledSince.get(from);
    const settled: SettledMonths =
      known && known.asOf <= asOf && (known.months.at(-1)?.end ?? from) <= to
        ? known
        : { months: [], asOf, factors: NO_FACTORS };
    const months = this.requiredMonths(settled.months.at(-1)?.end ?? from, to, asOf);
    if (this.context.trace.explains) return { settled, recent: months };

    const firstOpen = months.findIndex((month) => month.to !== month.end || !this.isLongOut(month, asOf));
    const recent = firstOpen < 0 ? [] : months.splice(firstOpen);
    settled.months.push(...months);
    settled.asOf = asOf;
    this.settledSince.set(from, settled);
    return { settled, recent };
  }

  /** The months between the two days. It refuses if the series lacks an index number that they need. */
  private requiredMonths(from: IsoDate, to: IsoDate, asOf: IsoDate): IndexMonth[] {
    const months = this.indexMonths.between(from, to);
    // The last month may do without its own index number.
    const isLacking = ({ previous, from: day }: IndexMonth): boolean =>
      !this.closedFactors.has(day) &&
      !this.series.get(previous) &&
      this.releases.isReleased(previous, asOf) !== false;
    requireMonths(
      this.context,
      this.terms.index,
      months.filter(isLacking).map(({ previous }) => previous),
    );
    return months;
  }

  isOut({ month }: IndexMonth, asOf: IsoDate): boolean {
    return !this.repeatsLastChange(month, asOf) && isReleased(this.context, this.terms.index, month, asOf);
  }

  /**
   * On a day too early for the month's index, a paper that repeats the last known change has all that it needs, even if
   * nobody has stated the day of the release. Only a series too short to give that change makes it use the early index.
   */
  private repeatsLastChange(month: IsoMonth, asOf: IsoDate): boolean {
    return (
      this.terms.beforeRelease === 'last-known' &&
      asOf < earliestRelease(this.terms.index, month) &&
      this.releases.isReleased(month, asOf) === undefined &&
      this.series.get(addMonths(month, -2)) !== undefined
    );
  }

  private isLongOut({ month, usualRelease }: IndexMonth, asOf: IsoDate): boolean {
    return asOf >= usualRelease && this.releases.isReleased(month, asOf) !== false;
  }

  factor(month: IndexMonth, asOf: IsoDate): Figure {
    const isLongOut = this.isLongOut(month, asOf);
    const isOut = isLongOut || this.isOut(month, asOf);
    const isOver = month.to === month.end;
    const known = isOut && isOver ? this.closedFactors.get(month.from) : undefined;
    if (known) return known;
    const isShared =
      isLongOut &&
      isOver &&
      month.from === month.start &&
      this.releases.isReleased(month.previous, asOf) !== false;
    const shared = isShared ? this.shared : undefined;
    const factor =
      shared?.get(month.month) ?? monthFactor(this.context, this.rules, this.terms, month, isOut, asOf);
    // A factor that rests on an assumption must be worked out by each calculation, which then records the assumption.
    if (!factor.assumed) shared?.set(month.month, factor);
    if (isOver && (isLongOut || (isOut && !isUsedEarly(this.context, this.terms.index, month.month, asOf))))
      this.closedFactors.set(month.from, factor);
    return factor;
  }

  /** The index's change over the months, whose factors are multiplied from the newest to the oldest. */
  product({ settled, recent }: Accrual, asOf: IsoDate): Figure {
    const { trace } = this.context;
    if (trace.explains) return this.explainedProduct(recent, asOf);

    const { precision } = trace.inForce(this.rules.indexProduct);
    // The factors are worked out newest first too, so that warnings come in the same order with and without steps.
    const factorsOf = (months: IndexMonth[]): Figure[] =>
      months
        .toReversed()
        .map((month) => this.factor(month, asOf))
        .reverse();
    const newest = factorsOf(recent);
    settled.factors = factorsOf(settled.months.slice(settled.factors.count)).reduce(
      withFactor,
      settled.factors,
    );
    const P = backwardProduct(newest.reduce(withFactor, settled.factors), precision);
    return trace.apply(this.rules.dailyCorrection, { P });
  }

  private explainedProduct(months: IndexMonth[], asOf: IsoDate): Figure {
    const { trace } = this.context;
    const product = new TracedProduct(trace, this.rules.indexProduct);
    for (const month of months.toReversed()) {
      const factor = this.factor(month, asOf);
      product.multiply(
        factor,
        product.isListing ? { label: formatDate(month.month), cells: [written(factor)] } : undefined,
      );
    }
    const P = product.total(() => ({
      label: 'Produtório dos meses, do mais recente ao mais antigo',
      columns: ['Mês do índice', 'Fator do mês', 'Produtório'],
    }));
    return trace.apply(this.rules.dailyCorrection, { P }, () => ({
      detail: formatCount(months.length, 'mês', 'meses'),
    }));
  }
}

function monthFactor(
  context: Context,
  rules: DailyIndexRules,
  terms: DailyIndexTerms,
  span: IndexMonth,
  isOut: boolean,
  date: IsoDate,
): Figure {
  const { trace } = context;
  const { index, proRata } = terms;
  const e = trace.apply(rules.indexExponent, {
    dp: countDays(context, proRata, span.from, span.to, 'decorridos no mês do índice'),
    dt: countDays(context, proRata, span.start, span.end, 'do mês do índice'),
  });
  function changeOf(month: IsoMonth, detail?: string): Figure {
    const { newer, older } = indexPair(context, index, month, addMonths(month, -1), date);
    const numbers = { NI_k: newer, NI_ant: older };
    return terms.truncatesRatio
      ? trace.apply(rules.cutMonthFactor, { R: trace.apply(rules.cutRatio, numbers), e }, () => ({ detail }))
      : trace.apply(rules.monthFactor, { ...numbers, e }, () => ({ detail }));
  }

  if (isOut) return changeOf(span.month);
  if (terms.beforeRelease === 'last-known')
    return changeOf(addMonths(span.month, -1), 'pela última variação conhecida');
  const informada = projectionOf(context, index, span.month, date);
  if (!informada) return changeOf(span.month);
  return trace.apply(rules.projectedMonthFactor, {
    proj: rules.projection ? trace.apply(rules.projection, { informada }) : informada,
    e,
  });
}
