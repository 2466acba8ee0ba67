import { anniversaryIn } from '../calendar/anniversaries.ts';
import { addMonths, earlier, type IsoDate, type IsoMonth, later, monthOf } from '../calendar/dates.ts';
import { formatDate } from '../locale/format.ts';
import { missingData, quoteFigure } from '../market/quotes.ts';
import { describeSeries } from '../market/series.ts';
import { type Figure, written } from '../trace/figure.ts';
import { type ProductRule, TracedProduct } from '../trace/product.ts';
import type { Rule, RuleWithPrecision } from '../trace/rule.ts';
import type { Context } from './context.ts';
import { countDays, type DayKind, daysBetween } from './days.ts';
import { indexPair, isReleased, requireMonths } from './index-numbers.ts';

export interface DailyIndexTerms {
  index: string;
  anniversaryDay: number;
  lag: number;
  proRata: DayKind;
  beforeRelease: 'projection' | 'last-known';
}

export interface DailyIndexRules {
  indexExponent: Rule<'dp / dt'>;
  monthFactor: RuleWithPrecision<'(NI_k / NI_ant) ^ e'>;
  projectedMonthFactor: Rule<'(1 + proj / 100) ^ e'>;
  indexProduct: ProductRule;
  dailyCorrection: Rule<'P'>;
}

/** From one anniversary to the next, each moved forward to a business day. */
interface IndexMonth {
  /** The month whose change it accrues. */
  month: IsoMonth;
  start: IsoDate;
  end: IsoDate;
  /** The part of it that accrues. */
  from: IsoDate;
  to: IsoDate;
}

/** The correction of a price index pro rata by day, as debentures have it. It remembers the months that are over. */
export function dailyIndex(
  context: Context,
  rules: DailyIndexRules,
  terms: DailyIndexTerms,
): (from: IsoDate, to: IsoDate) => Figure {
  const { trace } = context;
  const settled = new Map<string, Figure>();

  function factorOf(span: IndexMonth, date: IsoDate): Figure {
    const key = span.from + span.to;
    const isOut = isReleased(context, terms.index, span.month, date);
    const known = isOut ? settled.get(key) : undefined;
    if (known) return known;
    const factor = monthFactor(context, rules, terms, span, isOut, date);
    if (isOut && span.to === span.end) settled.set(key, factor);
    return factor;
  }

  return (from, to) => {
    const spans = indexMonths(context, terms, from, to);
    // The last month may do without its index number.
    requireMonths(
      context,
      terms.index,
      spans
        .map(({ month }) => addMonths(month, -1))
        .filter((month) => context.market.releases(terms.index).isReleased(month, to) !== false),
    );
    const product = new TracedProduct(trace, rules.indexProduct, rules.monthFactor.precision.places);
    for (const span of spans.reverse()) {
      const factor = factorOf(span, to);
      product.multiply(factor, () => ({ label: formatDate(span.month), cells: [written(factor)] }));
    }
    const total = product.total(() => ({
      label: 'Produtório dos meses, do mais recente ao mais antigo',
      columns: ['Mês do índice', 'Fator do mês', 'Produtório'],
    }));
    return trace.apply(rules.dailyCorrection, { P: total }, () => ({
      detail: `${formatDate(from)} a ${formatDate(to)}`,
    }));
  };
}

function indexMonths(
  { calendar }: Context,
  terms: DailyIndexTerms,
  from: IsoDate,
  to: IsoDate,
): IndexMonth[] {
  const anniversary = (month: IsoMonth): IsoDate =>
    calendar.following(anniversaryIn(month, terms.anniversaryDay));
  let month = monthOf(from);
  while (anniversary(month) > from) month = addMonths(month, -1);

  const spans: IndexMonth[] = [];
  for (let start = anniversary(month); start < to;) {
    month = addMonths(month, 1);
    const end = anniversary(month);
    const span = {
      month: addMonths(month, -terms.lag),
      start,
      end,
      from: later(start, from),
      to: earlier(end, to),
    };
    if (daysBetween(calendar, terms.proRata, span.from, span.to) > 0) spans.push(span);
    start = end;
  }
  return spans;
}

function monthFactor(
  context: Context,
  rules: DailyIndexRules,
  terms: DailyIndexTerms,
  span: IndexMonth,
  isOut: boolean,
  date: IsoDate,
): Figure {
  const { trace, market } = context;
  const { index, proRata } = terms;
  const e = trace.apply(rules.indexExponent, {
    dp: countDays(context, proRata, span.from, span.to, 'decorridos no mês do índice'),
    dt: countDays(context, proRata, span.start, span.end, 'do mês do índice'),
  });
  function changeOf(month: IsoMonth, detail?: string): Figure {
    const { newer, older } = indexPair(context, index, month, addMonths(month, -1), date);
    return trace.apply(rules.monthFactor, { NI_k: newer, NI_ant: older, e }, () => ({ detail }));
  }

  if (isOut) return changeOf(span.month);
  if (terms.beforeRelease === 'last-known')
    return changeOf(addMonths(span.month, -1), 'pela última variação conhecida');
  const projection = market.releases(index).projection(span.month, date);
  if (projection) {
    const label = `Projeção do ${describeSeries(index).name} de ${formatDate(span.month)} (%)`;
    return trace.apply(rules.projectedMonthFactor, {
      proj: quoteFigure(trace, index, span.month, projection, label),
      e,
    });
  }
  const quote = market.series(index).get(span.month);
  if (quote?.origin.kind === 'assumed') return changeOf(span.month);
  const advice = quote
    ? `Ele consta como não divulgado em ${formatDate(date)}: informe a projeção do mês.`
    : 'Informe a projeção do mês ou uma hipótese, ou importe o índice, se ele já saiu.';
  throw missingData(index, [span.month], advice);
}
