// Looks up a price index's monthly numbers, and decides what to use for a month that is not released yet.
import { addMonths, earlier, type IsoDate, type IsoMonth, later, monthsBetween } from '../calendar/dates.ts';
import { round } from '../decimal/precision.ts';
import { formatDate } from '../locale/format.ts';
import { isJumpingProjection } from '../market/jumps.ts';
import { describeOrigin, missingData, quoteFigure } from '../market/quotes.ts';
import { earliestRelease, usualRelease } from '../market/release-days.ts';
import { describeSeries } from '../market/series.ts';
import { constant, type Figure } from '../trace/figure.ts';
import { declareRules } from '../trace/rule.ts';
import type { Context } from './context.ts';

const rules = declareRules('assumption', 'Hipótese do usuário', {
  indexNumber: {
    label: 'Número-índice presumido',
    symbol: 'NI',
    formula: 'NI_base * (1 + v / 100) ^ m',
    precision: round(20),
    section: 'variação mensal constante',
  },
});

/**
 * Whether a month's index number had been released on `date`, for the rules that treat an unreleased month apart. A
 * month that the store lacks counts as unreleased only until its usual release day. After that day it counts as
 * released, and the store is just out of date.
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
  const mayBeOut = date >= earliestRelease(index, month);
  // The index cannot have been released yet, so the day's projection applies even if the index was stored since.
  if (!mayBeOut && market.releases(index).projection(month, date)) return false;
  if (mayBeOut) {
    trace.warnAbout(`release ${index} ${month} ${date}`, 'index-release-unknown', () => {
      const subject = `${describeSeries(index).name} de ${formatDate(month)}`;
      const doubt = isKnown
        ? `O cálculo usa o ${subject}, que talvez ainda não tivesse saído em ${formatDate(date)}.`
        : `O cálculo supõe que o ${subject} ainda não tinha saído em ${formatDate(date)}, porque ele não está na série.`;
      return `${doubt} Informe a data de divulgação para ter certeza.`;
    });
  }
  return isKnown;
}

/** Returns the index numbers of two months, whose ratio corrects a value on `date`. */
export function indexPair(
  context: Context,
  index: string,
  newer: IsoMonth,
  older: IsoMonth,
  date: IsoDate,
): { newer: Figure; older: Figure } {
  const { trace, market } = context;
  const series = market.series(index);
  const published = (month: IsoMonth): Figure => publishedNumber(context, index, month, date);
  const assumed = series.get(newer);
  // An assumed monthly change extends the series past its end. It fills no gap inside it.
  const { last = '' } = series;
  if (assumed?.origin.kind !== 'assumed' || newer < last)
    return { newer: published(newer), older: published(older) };

  // Between two assumed months only the change matters, so the older one is 100 and the ratio stays exact.
  const base = later(older, last);
  const named = (month: IsoMonth): string => `${describeSeries(index).name} de ${formatDate(month)}`;
  const source = describeOrigin(assumed.origin);
  const baseNumber =
    older > last
      ? trace.input('100', () => ({ label: `${named(older)}, tomado como 100`, source }), true)
      : published(base);
  trace.assume({ series: index, value: assumed.value, from: earlier(addMonths(base, 1), newer), to: newer });
  const operands = {
    NI_base: baseNumber,
    v: trace.input(assumed.value, () => ({ label: 'Variação mensal (%)', source }), true),
    m: constant(monthsBetween(base, newer)),
  };
  return {
    newer: trace.apply(rules.indexNumber, operands, () => ({ label: named(newer) })),
    older: base === older ? baseNumber : published(older),
  };
}

/** Returns one month's index number, to be compared with a number from outside the series, such as a contract's. */
export function indexNumber(context: Context, index: string, month: IsoMonth, date: IsoDate): Figure {
  const { last } = context.market.series(index);
  if (!last)
    throw missingData(
      index,
      [month],
      'Importe a série: aqui uma hipótese precisa de um número-índice de onde partir.',
    );
  return indexPair(context, index, month, earlier(month, last), date).newer;
}

function publishedNumber(context: Context, index: string, month: IsoMonth, date: IsoDate): Figure {
  const quote = context.market.series(index).get(month);
  if (!quote) throw missingData(index, [month]);
  if (quote.origin.kind === 'assumed')
    throw missingData(index, [month], 'Importe esse mês: a hipótese só vale depois do último mês da série.');
  if (!isReleased(context, index, month, date)) {
    throw missingData(
      index,
      [month],
      `Ele consta como não divulgado em ${formatDate(date)}, e aqui não cabe projeção.`,
    );
  }
  if (!isUsedEarly(context, index, month, date)) return quoteFigure(context.trace, index, month, quote);
  context.trace.warnAbout(
    `projection ${index} ${month} ${date}`,
    'index-release-unknown',
    () =>
      `Falta a projeção do ${describeSeries(index).name} de ${formatDate(month)} que valia em ${formatDate(date)}. Informe-a para ter o número daquele dia.`,
  );
  return quoteFigure(context.trace, index, month, quote, 'unreleased-index');
}

/**
 * Whether `date` is too early for the month's index to have been released. Only for the IGP-M is a stated earlier
 * release believed, because December's does come out early.
 */
export function isUsedEarly({ market }: Context, index: string, month: IsoMonth, date: IsoDate): boolean {
  if (date >= earliestRelease(index, month)) return false;
  return index !== 'igpm' || market.releases(index).isReleased(month, date) !== true;
}

/** Throws one refusal that names all the months that a calculation lacks, instead of only the first. */
export function requireMonths({ market }: Context, index: string, months: IsoMonth[]): void {
  const missing = [...new Set(months)].filter((month) => !market.series(index).get(month)).sort();
  if (missing.length > 0) throw missingData(index, missing);
}

/**
 * Returns the projected change of a month that is not released. Without a projection, it returns undefined if an
 * assumed index number can be used instead, and refuses otherwise.
 */
export function projectionOf(
  { trace, market }: Context,
  index: string,
  month: IsoMonth,
  date: IsoDate,
): Figure | undefined {
  const projection = market.releases(index).projection(month, date);
  if (projection) {
    const isJump = isJumpingProjection(projection.value);
    if (isJump)
      trace.assume({ series: index, value: projection.value, from: month, to: month, reason: 'jump' });
    const label = (): string => `Projeção do ${describeSeries(index).name} de ${formatDate(month)} (%)`;
    return trace.input(
      projection.value,
      () => ({ label: label(), source: describeOrigin(projection.origin) }),
      isJump,
    );
  }
  const quote = market.series(index).get(month);
  if (quote?.origin.kind === 'assumed') return undefined;
  const advice = quote
    ? `Ele consta como não divulgado em ${formatDate(date)}: informe a projeção do mês.`
    : 'Informe a projeção do mês ou uma hipótese, ou importe o índice, se ele já saiu.';
  throw missingData(index, [month], advice);
}
