import { fromScaled } from './decimal.ts';
import { type Digits, type Operands, operandNamed } from './exact.ts';
import type { Formula } from './formula.ts';

/** The true value lies within `error` of `value`. An infinite or NaN error means that nothing is known. */
interface Estimate {
  value: number;
  error: number;
}

// A conversion or a basic operation is off by at most 2^-53 of its result. Charging twice that also covers
// the rounding of the bounds' own arithmetic. Math.pow is within one unit in the last place; it is charged four.
const ROUNDING = 2 ** -52;
const POWER_ROUNDING = 4 * ROUNDING;
// While relative errors stay this small, the terms that a first-order bound omits are under 1% of it.
const FIRST_ORDER_LIMIT = 1e-6;
const HIGHER_ORDERS = 1.01;
// Powers of ten up to this one are exact doubles.
const MOST_PLACES = 22;

/**
 * The formula's first `places` places from floating point, a thousand times faster than decimal.js for a
 * power. Undefined unless every number within the error bound has those same digits, and more after them.
 */
export function estimatedDigits(formula: Formula, operands: Operands, places: number): Digits | undefined {
  if (places > MOST_PLACES) return undefined;
  const { value, error } = estimate(formula, operands);
  const scale = Number(`1e${places}`);
  const scaled = Math.abs(value) * scale;
  const margin = error * scale + 2 * ROUNDING * scaled;
  const digits = Math.floor(scaled);
  if (!(scaled - margin > digits && scaled + margin < digits + 1)) return undefined;
  return { value: fromScaled(Math.sign(value) * digits, places), continues: true };
}

function rounded(value: number, inherited = 0): Estimate {
  return { value, error: inherited + Math.abs(value) * ROUNDING };
}

function estimate(formula: Formula, operands: Operands): Estimate {
  if (formula.kind === 'number') return rounded(Number(formula.text));
  if (formula.kind === 'operand') {
    const operand = operandNamed(operands, formula.name);
    return operand.definition
      ? estimate(operand.definition.formula, operand.definition.operands)
      : rounded(operand.value.toNumber());
  }
  const a = estimate(formula.left, operands);
  const b = estimate(formula.right, operands);
  switch (formula.operator) {
    case '+':
      return rounded(a.value + b.value, a.error + b.error);
    case '-':
      return rounded(a.value - b.value, a.error + b.error);
    case '*':
      return rounded(
        a.value * b.value,
        Math.abs(a.value) * b.error + (Math.abs(b.value) + b.error) * a.error,
      );
    case '/': {
      const value = a.value / b.value;
      const smallestDivisor = Math.max(0, Math.abs(b.value) - b.error);
      return rounded(value, (a.error + Math.abs(value) * b.error) / smallestDivisor);
    }
    case '^': {
      // d(a^b) / a^b = b × da / a + ln a × db
      const baseError = a.error / a.value;
      const relative = Math.abs(b.value) * baseError + Math.abs(Math.log(a.value)) * b.error;
      const value = a.value ** b.value;
      const isBounded = Math.max(baseError, b.error, relative) < FIRST_ORDER_LIMIT;
      return { value, error: isBounded ? value * (relative * HIGHER_ORDERS + POWER_ROUNDING) : Infinity };
    }
    case 'min':
    case 'max':
      return { value: Math[formula.operator](a.value, b.value), error: Math.max(a.error, b.error) };
  }
}
