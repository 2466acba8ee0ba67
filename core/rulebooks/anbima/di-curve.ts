import type { IsoDate } from '../../calendar/dates.ts';
import { quoteOn } from '../../factors/quotes.ts';
import { formatDate } from '../../locale/format.ts';
import { jumpInCurve } from '../../market/jumps.ts';
import { assumptionIn, describeOrigin, missingData } from '../../market/quotes.ts';
import { DI_CURVE } from '../../market/series.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import { type Credit, curveDateOf } from './credit-plan.ts';
import { power, stepInDoubles } from './doubles.ts';
import { INTERPRETATIONS } from './rules.ts';

interface Vertex {
  du: number;
  rate: Figure;
}

/** The DI expected up to a day that is `du` business days ahead. */
export type Expectation = (du: number) => Figure;

/** Flat-forward between the futures, and level beyond them. */
export function expectationOn(credit: Credit, date: IsoDate): Expectation {
  const { context, rules, bond } = credit;
  const { trace } = context;
  const vertices = verticesOn(credit, date);
  const [between, level] = bond.referenceRate
    ? [rules.referenceExpectation, rules.referenceVertex]
    : [rules.expectation, rules.vertex];
  const known = new Map<number, Figure>();

  function at(du: number): Figure {
    const next = vertices.findIndex((vertex) => vertex.du >= du);
    const [before, after] = next < 0 ? [undefined, vertices.at(-1)] : [vertices[next - 1], vertices[next]];
    if (!after) throw missingData(DI_CURVE, [date], 'A curva não tem vencimento posterior a essa data.');
    const isLevel =
      !before || (before.rate.toNumber() === after.rate.toNumber() && before.rate.value.eq(after.rate.value));
    // The noise was seen on the day's DI and on the way from it to an equal first future. Elsewhere it is not imitated.
    if (credit.convention === 'observed' && (du === 1 || (next === 1 && isLevel && du < after.du)))
      return trace.apply(rules.cutExpectation, { S15: levelInDoubles(trace, after, du) });
    // Between two equal rates the result is exactly that rate, which no approximated power could be trusted to truncate.
    if (isLevel || after.du === du) {
      return trace.apply(level, { r: after.rate }, () => ({
        interpretation: next === 0 && du < after.du ? INTERPRETATIONS.beforeFirstVertex : undefined,
      }));
    }
    return trace.apply(between, {
      r_1: before.rate,
      r_2: after.rate,
      du_1: constant(before.du),
      du_2: constant(after.du),
      du: constant(du),
    });
  }
  return (du) => {
    const expected = known.get(du) ?? at(du);
    known.set(du, expected);
    return expected;
  };
}

/** The flat-forward rate from the day's DI, one business day out, to a vertex of the same rate, as doubles give it. */
function levelInDoubles(trace: Trace, { rate: r, du: du_2 }: Vertex, du: number): Figure {
  const label = 'DI esperado, em ponto flutuante';
  const factorOver = (days: number): number => power(1 + r.toNumber() / 100, days / 252);
  const rateOf = (factor: number): number => (power(factor, 252 / du) - 1) * 100;
  const first = factorOver(1);
  if (du === 1) {
    const formula = '(((1 + r / 100) ^ (1 / 252)) ^ 252 - 1) * 100';
    return stepInDoubles(trace, { label, formula }, { r }, rateOf(first));
  }
  const formula =
    '(((1 + r / 100) ^ (1 / 252) * ((1 + r / 100) ^ (du_2 / 252) / (1 + r / 100) ^ (1 / 252)) ^ ((du - 1) / (du_2 - 1))) ^ (252 / du) - 1) * 100';
  return stepInDoubles(
    trace,
    { label, formula },
    { r, du_2: constant(du_2), du: constant(du) },
    rateOf(first * power(factorOver(du_2) / first, (du - 1) / (du_2 - 1))),
  );
}

function verticesOn(credit: Credit, date: IsoDate): Vertex[] {
  const { context, bond, question } = credit;
  const { trace, calendar, market } = context;
  const wanted = curveDateOf(calendar, question, date);
  const curve = market.curve(wanted);
  // §2.1 lets the last curve stand in for papers on reference rates, and for no others.
  if (!curve || (curve.date !== wanted && !bond.referenceRate))
    throw missingData(DI_CURVE, [wanted], 'Importe os ajustes do DI futuro desse dia.');
  if (curve.date !== wanted) {
    trace.warn(
      'last-available-curve',
      `Não há curva do DI futuro em ${formatDate(wanted)}. Como manda o §2.1, vale a última disponível, de ${formatDate(curve.date)}.`,
    );
  }
  const source = describeOrigin(curve.origin);
  const jump = jumpInCurve(curve);
  const sample = {
    value: jump ?? curve.vertices.at(-1)?.rate ?? '',
    origin: curve.origin,
    isJump: jump !== undefined,
  };
  const assumption = assumptionIn(sample, DI_CURVE, curve.date);
  if (assumption) trace.assume(assumption);
  const futures = curve.vertices.map(({ date: maturity, rate }) => ({
    du: calendar.businessDays(date, maturity),
    rate: trace.input(
      rate,
      () => ({
        label: `DI futuro de ${formatDate(maturity)}`,
        detail: `ajuste de ${formatDate(curve.date)}`,
        source,
      }),
      assumption !== undefined,
    ),
  }));
  const today = credit.convention === 'observed' ? [{ du: 1, rate: todaysDi(credit, date) }] : [];
  return [...today, ...futures.filter(({ du }) => du > today.length).sort((a, b) => a.du - b.du)];
}

function todaysDi({ context, question }: Credit, date: IsoDate): Figure {
  const { trace, calendar, market } = context;
  const quote = market.series('di').get(date);
  if (quote && quote.origin.kind !== 'assumed' && !question.tradeDate) return quoteOn(context, 'di', date);
  const previous = calendar.shift(date, -1);
  const rate = quoteOn(context, 'di', previous);
  trace.warn(
    'previous-di',
    `O DI de ${formatDate(date)} ainda não é conhecido: no primeiro vértice da curva vale o de ${formatDate(previous)}.`,
  );
  return rate;
}
