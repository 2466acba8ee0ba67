// Finds the curve that a calculation may use, and turns its vertices into inputs of the memory.
import { ruleViolation } from '../../../base/refusal.ts';
import type { IsoDate } from '../../../calendar/dates.ts';
import type { Context } from '../../../factors/context.ts';
import { formatDate } from '../../../locale/format.ts';
import type { Curve } from '../../../market/market.ts';
import { assumptionIn, describeOrigin } from '../../../market/quotes.ts';
import { constant, type Figure } from '../../../trace/figure.ts';
import { type Knot, type Knots, knotsOf, place, type Term, termOf } from './knots.ts';
import { MARKET_READINGS } from './rules.ts';

/** The day of a calculation, and the oldest day whose curves the user accepts for it. */
export interface CurveDay extends Context {
  date: IsoDate;
  since: IsoDate;
}

export interface CurveNames {
  /** The series that an assumption about the curve is reported under. */
  series: string;
  /** What a vertex is, as in "Taxa pré". */
  vertex: string;
  /** The future whose settlements may be the knots, as in "DI1". */
  future?: string;
}

export interface Between {
  first: Knot;
  second: Knot;
  /** The operands that every interpolation shares. */
  days: Record<'du' | 'du_1' | 'du_2', Figure>;
  describe: () => { detail: string; interpretation?: string };
}

export class CurveReader {
  readonly curve: Curve;
  readonly knots: Knots;
  private readonly day: CurveDay;
  private readonly names: CurveNames;

  constructor(day: CurveDay, curve: Curve, names: CurveNames) {
    this.day = day;
    this.curve = curve;
    this.names = names;
    this.knots = knotsOf(day.calendar, curve);
  }

  /** The days from the curve's own day to `date`. */
  termTo(date: IsoDate): Term {
    return termOf(this.day.calendar, this.curve.date, date);
  }

  /** The curve's value at `date`, if it has a knot there. */
  vertexAt(date: IsoDate): Figure | undefined {
    const [knot, other] = place(this.knots, this.termTo(date).du) ?? [];
    return knot?.rate === undefined || other ? undefined : this.input(knot.date, knot.rate);
  }

  /** Reads the curve at `date`. `firstDay` gives the value of the first business day, where the curve has none. */
  read(
    date: IsoDate,
    firstDay: (knot: Knot) => Figure,
    interpolate: (before: Figure, after: Figure, between: Between) => Figure,
  ): Figure {
    const { du } = this.termTo(date);
    const [first, second] = place(this.knots, du) ?? [];
    if (!first)
      throw ruleViolation(
        'market',
        `${this.names.vertex}: a curva de ${formatDate(this.curve.date)} não tem vencimentos que sirvam para ${formatDate(date)}.`,
      );
    const valueOf = (knot: Knot): Figure =>
      knot.rate === undefined ? firstDay(knot) : this.input(knot.date, knot.rate);
    if (!second) return valueOf(first);
    return interpolate(valueOf(first), valueOf(second), {
      first,
      second,
      days: { du: constant(du), du_1: constant(first.du), du_2: constant(second.du) },
      describe: () => ({
        detail: `${du > second.du ? 'extrapolação' : 'interpolação'} ${this.whence()}`,
        ...(this.names.future &&
          !this.knots.areFutures && { interpretation: MARKET_READINGS.betweenVertices }),
      }),
    });
  }

  /** Names the curve after a noun, as in "dos ajustes do DI1 de 03/02/2025". */
  whence(): string {
    const { origin, date } = this.curve;
    if (origin.kind === 'request') return 'da curva informada';
    if (origin.kind === 'typed') return `da curva colada de ${formatDate(date)}`;
    const { future } = this.names;
    return `${future && this.knots.areFutures ? `dos ajustes do ${future}` : 'da curva da B3'} de ${formatDate(date)}`;
  }

  input(maturity: IsoDate, value: string): Figure {
    const { trace, date } = this.day;
    const { origin, date: curveDate } = this.curve;
    const jump = this.names.future === 'DI1' ? this.knots.jump : undefined;
    const sample = { value: jump ?? value, origin, isJump: jump !== undefined };
    const assumption = assumptionIn(sample, this.names.series, curveDate);
    if (assumption) trace.assume(assumption);
    const figure = trace.input(
      value,
      () => ({
        label: `${this.names.vertex} para ${formatDate(maturity)}`,
        detail: `vértice ${this.whence()}`,
        source: describeOrigin(origin),
      }),
      assumption !== undefined,
    );
    return curveDate === date ? figure : ofAnotherDay(this.day, curveDate, figure);
  }
}

export const ofAnotherDay = ({ trace, date }: CurveDay, curveDate: IsoDate, figure: Figure): Figure =>
  trace.doubt(
    figure,
    'assumed-market-data',
    `O cálculo usa curvas de ${formatDate(curveDate)}, e não de ${formatDate(date)}. O resultado não é o do mercado do dia.`,
  );
