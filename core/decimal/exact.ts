// Evaluates a formula exactly, on BigInt fractions.
import type { Formula, Operator } from './formula.ts';
import { type Fraction, fractionOf, minus, over, plus, times } from './fraction.ts';
import { power } from './power.ts';

/** A formula's input. It has a double within `error` of the number, and gives the exact number on demand. */
export interface Operand {
  readonly approximate: number;
  readonly error: number;
  /** Bit flags that pass on to every result made from this operand. `trace/figure.ts` explains them. */
  readonly marks: number;
  /** The number has no more decimal places than this, which may be infinite. */
  readonly mostPlaces: number;
  exact(): Fraction;
}

export type Operands = Readonly<Record<string, Operand | undefined>>;

const OPERATIONS: Record<Operator, (a: Fraction, b: Fraction) => Fraction> = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': over,
  '^': power,
  min: (a, b) => (minus(a, b).units <= 0n ? a : b),
  max: (a, b) => (minus(a, b).units >= 0n ? a : b),
};

export function exactEvaluator(formula: Formula): (operands: Operands) => Fraction {
  if (formula.kind === 'number') {
    const value = fractionOf(formula.text);
    return () => value;
  }
  if (formula.kind === 'operand') {
    const { name } = formula;
    return (operands) => {
      const operand = operands[name];
      if (!operand) throw new Error(`Missing operand ${name}`);
      return operand.exact();
    };
  }
  const [left, right, operate] = [
    exactEvaluator(formula.left),
    exactEvaluator(formula.right),
    OPERATIONS[formula.operator],
  ];
  return (operands) => operate(left(operands), right(operands));
}
