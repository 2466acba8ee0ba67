import { type Decimal, ONE } from './decimal.ts';
import { estimatedDigits } from './estimate.ts';
import { type Digits, exactDigits, exactValue, type Operands } from './exact.ts';
import { parseFormula } from './formula.ts';

/**
 * The formula's true value, truncated at `places`. Truncating or rounding that at fewer places gives what
 * the true value would, so one call serves both a rule's result and the digits that it drops.
 */
export function leadingDigits(text: string, operands: Operands, places: number): Digits {
  const formula = parseFormula(text);
  return estimatedDigits(formula, operands, places) ?? exactDigits(exactValue(formula, operands), places);
}

/** The value of a formula that no rule cuts. */
export function uncutValue(text: string, operands: Operands): Decimal {
  const { numerator, denominator } = exactValue(parseFormula(text), operands);
  return denominator === ONE ? numerator : numerator.div(denominator);
}
