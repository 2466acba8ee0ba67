import { estimatedDigits } from './estimate.ts';
import { type Definition, type Digits, exactDigits, exactValue, type Operand } from './exact.ts';
import type { Formula } from './formula.ts';

/**
 * The formula's true value, truncated at `places`. Truncating or rounding that at fewer places gives what
 * the true value would, so one call serves both a rule's result and the digits that it drops.
 */
export function leadingDigits({ formula, operands }: Definition, places: number): Digits {
  return estimatedDigits(formula, operands, places) ?? exactDigits(exactValue(formula, operands), places);
}

/** Whether the value may have endless digits. */
export function mayNotEnd({ formula, operands }: Definition): boolean {
  if (formula.kind !== 'operation')
    return formula.kind === 'operand' && operands[formula.name]?.definition !== undefined;
  return (
    formula.operator === '/' ||
    formula.operator === '^' ||
    [formula.left, formula.right].some((side) => mayNotEnd({ formula: side, operands }))
  );
}

/** The sum or the product of any number of operands, as a balanced tree. */
export function combination(operator: '+' | '*', parts: readonly Operand[]): Definition {
  function tree(from: number, to: number): Formula {
    if (to === from) return { kind: 'number', text: operator === '+' ? '0' : '1' };
    if (to === from + 1) return { kind: 'operand', name: String(from) };
    const middle = (from + to) >> 1;
    return { kind: 'operation', operator, left: tree(from, middle), right: tree(middle, to) };
  }
  return { formula: tree(0, parts.length), operands: Object.fromEntries(parts.entries()) };
}
