import { combination, leadingDigits } from '../decimal/evaluate.ts';
import { type OperandsOf, parseFormula } from '../decimal/formula.ts';
import { applyPrecision } from '../decimal/precision.ts';
import { constant, type Figure, type Input, uncut, written } from './figure.ts';
import type { Revision, Rule } from './rule.ts';
import { CONTRACT_TERMS, type Step } from './step.ts';

/** How many of the digits that a rule drops are shown. */
export const DROPPED_PLACES = 4;

export interface Warning {
  code: string;
  message: string;
}

/** A value that stood in for missing market data, and the first and last dates on which it did. */
export interface Assumption {
  series: string;
  value: string;
  from: string;
  to: string;
}

/** What only a step needs. It is a function so that no text is built when nobody asks for steps. */
export type Describe = () => Partial<Step>;

/** Makes every number of one calculation and, when asked to explain, its step in the same call. */
export class Trace {
  readonly explains: boolean;
  readonly warnings: Warning[] = [];
  readonly assumptions = new Map<string, Assumption>();

  /** The balances that later ones are made from. The memory lists them in order, where it would nest them ever deeper. */
  readonly milestones: Figure[] = [];

  readonly revision: Revision | undefined;

  constructor(explains: boolean, revision?: Revision) {
    this.explains = explains;
    this.revision = revision;
  }

  /** The rule as this calculation applies it. A revision keeps a rule's operands, and a precision where it has one. */
  inForce<Official extends Rule>(rule: Official): Official {
    return (this.revision?.(rule) ?? rule) as Official;
  }

  /** A number that is given: a term of the contract, a count of days, a market value. */
  input(value: string | number, describe: Describe, assumed = false): Figure {
    return this.explained({ ...constant(value), assumed }, describe, []);
  }

  /** A term of the contract, written with `places` places if they are given. */
  term(label: string, value: string | number, places = 0): Figure {
    const given = constant(value);
    const figure = {
      ...given,
      places: places > 0 ? Math.max(places, given.value.decimalPlaces()) : given.places,
    };
    return this.explained(figure, () => ({ label, source: CONTRACT_TERMS }), []);
  }

  apply<Text extends string>(
    official: Rule<Text>,
    named: Record<OperandsOf<Text>, Figure>,
    describe?: Describe,
  ): Figure {
    const rule = this.inForce(official);
    const operands: Record<string, Figure> = named;
    const figures = Object.values(operands);
    const assumed = figures.some((figure) => figure.assumed);
    const { precision } = rule;
    const definition = { formula: parseFormula(rule.formula), operands };
    const explain = (figure: Figure, cut?: () => Partial<Step>): Figure =>
      this.explained(
        figure,
        () => ({ ...stepOf(rule, operands), ...cut?.(), ...describe?.() }),
        Object.entries(operands),
      );

    if (!precision) return explain(uncut(definition, figures));
    // Rounding reads one digit past the cut.
    const places = precision.places + (this.explains ? DROPPED_PLACES : Number(precision.mode === 'round'));
    const raw = leadingDigits(definition, places);
    const figure = { value: applyPrecision(raw.value, precision), places: precision.places, assumed };
    return explain(figure, () => ({ raw: raw.value.toFixed(places), rawContinues: raw.continues }));
  }

  sum(parts: readonly Figure[], describe: Describe): Figure {
    return this.combine('+', parts, describe);
  }

  /** With no rule between the multiplications. A single part is its own product. */
  product(parts: readonly Figure[], describe: Describe): Figure {
    return parts.length === 1 && parts[0] ? parts[0] : this.combine('*', parts, describe);
  }

  private combine(operator: '+' | '*', parts: readonly Figure[], describe: Describe): Figure {
    const inputs = parts.map((part): Input => [undefined, part]);
    return this.explained(
      uncut(combination(operator, parts), parts),
      () => ({ combines: operator, ...describe() }),
      inputs,
    );
  }

  /** Gives a figure a step of its own, over the figures that it rests on. */
  explained(figure: Figure, describe: Describe, inputs: readonly Input[]): Figure {
    if (!this.explains) return figure;
    const step: Step = {
      label: '',
      ...describe(),
      value: written(figure),
      assumed: figure.assumed || undefined,
      isUncut: figure.definition && true,
    };
    return { ...figure, derivation: { step, inputs } };
  }

  markMilestone(balance: Figure): void {
    if (this.explains) this.milestones.push(balance);
  }

  warn(code: string, message: string): void {
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ code, message });
  }

  assume(use: Assumption): void {
    this.assumptions.set(use.series, widen(this.assumptions.get(use.series), use));
  }
}

export function widen(known: Assumption | undefined, use: Assumption): Assumption {
  if (!known) return use;
  return {
    ...use,
    from: known.from < use.from ? known.from : use.from,
    to: known.to > use.to ? known.to : use.to,
  };
}

export function stepOf(rule: Rule, operands: Record<string, Figure>): Step {
  const { id, label, symbol, formula, precision, source, interpretation } = rule;
  const values = Object.fromEntries(
    Object.entries(operands).map(([name, figure]) => [name, written(figure)]),
  );
  return { label, symbol, rule: id, formula, operands: values, precision, source, interpretation };
}
