import { ruleViolation } from '../refusal.ts';
import { Decimal, fromScaled, ONE } from './decimal.ts';
import type { Formula } from './formula.ts';

export interface Operand {
  readonly value: Decimal;
  /** Of a number that no rule cut and that has endless digits. It is evaluated in place of `value`, which only shows it. */
  readonly definition?: Definition;
}

export type Operands = Readonly<Record<string, Operand | undefined>>;

export interface Definition {
  readonly formula: Formula;
  readonly operands: Operands;
}

/** A division is kept as a fraction until a rule cuts it: `1 / 3 * 3` must truncate to 1, not to 0.99…. */
export interface Fraction {
  numerator: Decimal;
  /** Positive. */
  denominator: Decimal;
}

// A power is the one inexact operation. Below the limit, 60 digits leave 36 places, twice what any rule reads.
const Power = Decimal.clone({ precision: 60 });
const LARGEST_POWER = new Decimal('1e24');

export function operandNamed(operands: Operands, name: string): Operand {
  const operand = operands[name];
  if (!operand) throw new Error(`Missing operand ${name}`);
  return operand;
}

export function exactValue(formula: Formula, operands: Operands): Fraction {
  if (formula.kind === 'number') return whole(new Decimal(formula.text));
  if (formula.kind === 'operand') {
    const operand = operandNamed(operands, formula.name);
    return operand.definition
      ? exactValue(operand.definition.formula, operand.definition.operands)
      : whole(operand.value);
  }
  const left = exactValue(formula.left, operands);
  const right = exactValue(formula.right, operands);
  if (formula.operator === '^') return whole(power(left, right));
  const denominator = times(left.denominator, right.denominator);
  if (formula.operator === '*') return { numerator: left.numerator.times(right.numerator), denominator };

  // Both sides over the common denominator.
  const a = times(left.numerator, right.denominator);
  const b = times(right.numerator, left.denominator);
  switch (formula.operator) {
    case '+':
      return { numerator: a.plus(b), denominator };
    case '-':
      return { numerator: a.minus(b), denominator };
    case '/':
      if (b.isZero())
        throw ruleViolation('instrument', 'As condições levam a uma divisão por zero. Confira as taxas.');
      return b.isNegative() ? { numerator: a.neg(), denominator: b.neg() } : { numerator: a, denominator: b };
    case 'min':
      return a.lte(b) ? left : right;
    case 'max':
      return a.gte(b) ? left : right;
  }
}

/** The first places of a number, and whether it has more. */
export interface Digits {
  value: Decimal;
  continues: boolean;
}

export function exactDigits({ numerator, denominator }: Fraction, places: number): Digits {
  if (denominator === ONE) {
    const value = numerator.toDecimalPlaces(places, Decimal.ROUND_DOWN);
    return { value, continues: numerator.decimalPlaces() > places };
  }
  const unit = fromScaled(1, places);
  const value = numerator.divToInt(denominator.times(unit)).times(unit);
  return { value, continues: !value.times(denominator).eq(numerator) };
}

const whole = (value: Decimal): Fraction => ({ numerator: value, denominator: ONE });

const times = (a: Decimal, b: Decimal): Decimal => (a === ONE ? b : b === ONE ? a : a.times(b));

function power(base: Fraction, exponent: Fraction): Decimal {
  const quotient = ({ numerator, denominator }: Fraction): Decimal => new Power(numerator).div(denominator);
  const result = quotient(base).pow(quotient(exponent));
  if (!result.lt(LARGEST_POWER)) {
    throw ruleViolation(
      'instrument',
      'As condições levam a um fator fora de qualquer escala real. Confira a taxa e a sua periodicidade.',
    );
  }
  return new Decimal(result);
}
