import { anniversaryIn, LAST_DAY } from '../calendar/anniversaries.ts';
import { addMonths, type IsoDate, type IsoMonth, monthsBetween } from '../calendar/dates.ts';
import { round } from '../decimal/precision.ts';
import { formatDate } from '../locale/format.ts';
import { missingData, quoteFigure } from '../market/quotes.ts';
import { describeSeries } from '../market/series.ts';
import { constant, type Figure } from '../trace/figure.ts';
import { declareRules } from '../trace/rule.ts';
import type { Context } from './context.ts';

const rules = declareRules('assumption', 'Hipótese do usuário', {
  indexNumber: {
    label: 'Número-índice presumido',
    symbol: 'NI',
    formula: 'NI_base * (1 + v / 100) ^ m',
    precision: round(8),
    section: 'variação mensal constante',
  },
});

/** Only ratios of index numbers matter, so an assumption over an empty series may start anywhere. */
const ARBITRARY_BASE = { month: '1994-12', value: '100' };

/** The day by which a month's index is surely out: the IGP-M within its own month, the others by the next 15th. */
export function usualRelease(index: string, month: IsoMonth): IsoDate {
  return index === 'igpm' ? anniversaryIn(month, LAST_DAY) : `${addMonths(month, 1)}-15`;
}

/**
 * Whether a month's index number was out on `date`, where the texts allow for its not being out.
 * Absence from the store counts as "not out" only while that is possible: later, the store is just stale.
 */
export function isReleased(
  { trace, market }: Context,
  index: string,
  month: IsoMonth,
  date: IsoDate,
): boolean {
  const stated = market.releases(index).isReleased(month, date);
  if (stated !== undefined) return stated;
  if (date >= usualRelease(index, month)) return true;

  const quote = market.series(index).get(month);
  const isKnown = quote !== undefined && quote.origin.kind !== 'assumed';
  const mayBeOut = date >= (index === 'igpm' ? `${month}-25` : `${addMonths(month, 1)}-01`);
  if (isKnown || mayBeOut) {
    const subject = `${describeSeries(index).name} de ${formatDate(month)}`;
    const doubt = isKnown
      ? `O cálculo usa o ${subject}, que talvez ainda não tivesse saído em ${formatDate(date)}.`
      : `O cálculo supõe que o ${subject} ainda não tinha saído em ${formatDate(date)}, porque ele não está na série.`;
    trace.warn('index-release-unknown', `${doubt} Informe a data de divulgação para ter certeza.`);
  }
  return isKnown;
}

/** A month's index number, needed on `date`. Refuses one that is absent, or that the request says was not out. */
export function indexNumber(context: Context, index: string, month: IsoMonth, date: IsoDate): Figure {
  const { trace, market } = context;
  const quote = market.series(index).get(month);
  if (quote?.origin.kind === 'assumed') return assumedIndexNumber(context, index, month, quote.value);
  if (!quote) throw missingData(index, [month]);
  if (!isReleased(context, index, month, date)) {
    throw missingData(
      index,
      [month],
      `Ele consta como não divulgado em ${formatDate(date)}, e este cálculo não aceita projeção.`,
    );
  }
  return quoteFigure(trace, index, month, quote);
}

/** Refuses once for all the months that a calculation lacks, and not for the first alone. */
export function requireMonths({ market }: Context, index: string, months: IsoMonth[]): void {
  const missing = [...new Set(months)].filter((month) => !market.series(index).get(month)).sort();
  if (missing.length > 0) throw missingData(index, missing);
}

/** An assumed monthly change extends the series past its end. It fills no gap inside it. */
function assumedIndexNumber(
  { trace, market }: Context,
  index: string,
  month: IsoMonth,
  change: string,
): Figure {
  const series = market.series(index);
  const { last } = series;
  if (last && month < last)
    throw missingData(index, [month], 'Importe esse mês: a hipótese só vale depois do último mês da série.');
  const lastQuote = last === undefined ? undefined : series.get(last);
  trace.assume({ series: index, value: change, from: last ? addMonths(last, 1) : month, to: month });
  return trace.apply(
    rules.indexNumber,
    {
      NI_base:
        last && lastQuote ? quoteFigure(trace, index, last, lastQuote) : constant(ARBITRARY_BASE.value),
      v: trace.input(
        change,
        () => ({ label: 'Variação mensal (%)', source: 'Valor presumido, não publicado' }),
        true,
      ),
      m: constant(monthsBetween(last ?? ARBITRARY_BASE.month, month)),
    },
    () => ({ label: `${describeSeries(index).name} de ${formatDate(month)}` }),
  );
}
