import { expressionOf, leadingDigits, PRODUCT, SUM } from '../decimal/evaluate.ts';
import type { OperandsOf } from '../decimal/formula.ts';
import { cutFraction, neededPlaces } from '../decimal/fraction.ts';
import { truncate } from '../decimal/precision.ts';
import type { Input } from './derivation.ts';
import { constant, Figure, written } from './figure.ts';
import type { Revision, Rule } from './rule.ts';
import { CONTRACT_TERMS, type Step } from './step.ts';
import type { CaveatCode, Warning } from './warning.ts';

/** How many of the digits that a rule drops are shown. */
export const DROPPED_PLACES = 4;

/** Why a value of a series cannot be taken for the one that was published. */
export type Doubt = 'future-date' | 'jump' | 'unreleased-index';

/** A market value that is not known to be the published one, and the first and last dates on which one was used. */
export interface Assumption {
  series: string;
  value: string;
  from: string;
  to: string;
  /** This is absent when the user stated the assumption, to fill the dates that the series lacks. */
  reason?: Doubt;
}

/** Gives a step's label and other texts. It is a function so that no text is built when nobody asks for steps. */
export type Describe = () => Partial<Step>;

/** Makes every figure of one calculation. When `explains` is set, the same call also makes the figure's step. */
export class Trace {
  readonly explains: boolean;
  readonly warnings: Warning[] = [];
  /** What `warnings` are about. A long schedule can have one for each event. */
  private warned: Set<string> | undefined;
  assumptions: readonly Assumption[] = [];

  /**
   * The balances from which later balances are made. The memory lists them in order, instead of nesting each in the
   * next.
   */
  readonly milestones: Figure[] = [];

  readonly revision: Revision | undefined;

  /** When this is set, the table of a long product lists only its first rows. */
  readonly foldsTables: boolean;

  constructor(explains: boolean, revision?: Revision, foldsTables = false) {
    this.foldsTables = foldsTables;
    this.explains = explains;
    this.revision = revision;
  }

  /**
   * Returns the rule after any revision. A revision must keep the rule's operands, and must not remove its precision.
   */
  inForce<Official extends Rule>(rule: Official): Official {
    return (this.revision?.(rule) ?? rule) as Official;
  }

  /** A number that is given: a term of the contract, a count of days, a market value. */
  input(value: string | number, describe: Describe, assumed = false): Figure {
    const figure = assumed ? constant(value).with({ assumed }) : constant(value);
    return this.explains ? this.explained(figure, describe, []) : figure;
  }

  /** Makes the figure of a contract's term, padded with zeros to `places` decimal places. */
  term(label: string, value: string | number, places = 0): Figure {
    const figure = places > 0 ? withPlaces(constant(value), places) : constant(value);
    return this.explains ? this.explained(figure, () => ({ label, source: CONTRACT_TERMS }), []) : figure;
  }

  apply<Text extends string>(
    official: Rule<Text>,
    operands: Record<OperandsOf<Text>, Figure>,
    describe?: Describe,
  ): Figure {
    const rule = this.inForce(official);
    const { formula, precision } = rule;
    const figure = precision
      ? Figure.cut(expressionOf(formula), operands, precision)
      : Figure.uncut(expressionOf(formula), operands);
    return this.explains ? this.withRule(figure, rule, operands, describe) : figure;
  }

  private withRule(
    figure: Figure,
    rule: Rule,
    operands: Record<string, Figure>,
    describe?: Describe,
  ): Figure {
    const raw =
      rule.precision &&
      leadingDigits(expressionOf(rule.formula), operands, rule.precision.places + DROPPED_PLACES);
    return this.explained(
      figure,
      () => ({
        ...stepOf(rule, operands),
        ...(raw && { raw: raw.text, rawContinues: raw.continues }),
        ...describe?.(),
      }),
      Object.entries(operands),
    );
  }

  sum(parts: readonly Figure[], describe: Describe): Figure {
    return this.combine('+', parts, describe);
  }

  /** Multiplies the parts with no cut between the multiplications. A single part is returned as it is. */
  product(parts: readonly Figure[], describe: Describe): Figure {
    return parts.length === 1 && parts[0] ? parts[0] : this.combine('*', parts, describe);
  }

  private combine(operator: '+' | '*', parts: readonly Figure[], describe: Describe): Figure {
    const figure = Figure.uncut(operator === '+' ? SUM : PRODUCT, parts);
    if (!this.explains) return figure;
    return this.explained(
      figure,
      () => ({ combines: operator, ...describe() }),
      parts.map((part) => [undefined, part]),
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
      isUncut: figure.isEndless || undefined,
    };
    return figure.with({ derivation: { step, inputs } });
  }

  markMilestone(balance: Figure): void {
    if (this.explains) this.milestones.push(balance);
  }

  warn(code: string, message: string): void {
    this.warnAbout(message, code, () => message);
  }

  /** Warns once for each `subject`. It spares the writing of a message that every event would raise many times. */
  warnAbout(subject: string, code: string, message: () => string): void {
    this.warned ??= new Set();
    if (this.warned.has(subject)) return;
    this.warned.add(subject);
    this.warnings.push({ code, message: message() });
  }

  /** Warns that the result may be wrong, and marks `figure` as assumed. Every figure made from it inherits the mark. */
  doubt(figure: Figure, code: CaveatCode, message: string): Figure {
    this.warn(code, message);
    const { step, inputs } = figure.derivation ?? {};
    return figure.with({
      assumed: true,
      derivation: step && inputs && { step: { ...step, assumed: true }, inputs },
    });
  }

  assume(use: Assumption): void {
    this.assumptions = withAssumption(this.assumptions, use);
  }
}

/** Rewrites a figure with `fewest` decimal places, or with more if that would lose a digit. */
function withPlaces(figure: Figure, fewest: number): Figure {
  const places = figure.places > fewest ? Math.max(fewest, neededPlaces(figure.exact())) : fewest;
  return Figure.scaled(cutFraction(figure.exact(), truncate(places)), places);
}

/** Keeps one entry for each series and reason, whose dates grow to cover every use. */
export function withAssumption(known: readonly Assumption[], use: Assumption): readonly Assumption[] {
  const position = known.findIndex(({ series, reason }) => series === use.series && reason === use.reason);
  const same = known[position];
  if (!same) return [...known, use];
  return known.with(position, {
    ...same,
    from: same.from < use.from ? same.from : use.from,
    to: same.to > use.to ? same.to : use.to,
  });
}

export function stepOf(rule: Rule, operands: Record<string, Figure>): Step {
  const { id, label, symbol, formula, precision, source, interpretation } = rule;
  const values = Object.fromEntries(
    Object.entries(operands).map(([name, figure]) => [name, written(figure)]),
  );
  return { label, symbol, rule: id, formula, operands: values, precision, source, interpretation };
}
