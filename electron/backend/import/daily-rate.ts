import { Decimal, writtenPlaces } from '../../../core/decimal/decimal.ts';
import { leadingDigits } from '../../../core/decimal/evaluate.ts';
import { parseFormula } from '../../../core/decimal/formula.ts';
import { applyPrecision, round } from '../../../core/decimal/precision.ts';

/** The central bank's SGS 11 and 12 print a percentage a day with six places. */
const DAILY_PLACES = 6;

const ANNUAL = parseFormula('((1 + x / 100) ^ 252 - 1) * 100');
const DAILY = parseFormula('((1 + x / 100) ^ (1 / 252) - 1) * 100');

/** With four places or fewer, 0,1165 is more likely 11,65% as a fraction. */
export const areDailyRates = (values: string[]): boolean =>
  values.every((value) => Number(value) > 0 && Number(value) < 0.5) &&
  values.some((value) => writtenPlaces(value) > 4);

/** The annual rate of two places that gives this daily one, if there is one. */
export function annualRateOf(daily: string): string | undefined {
  const rounded = (formula: typeof ANNUAL, x: Decimal, places: number): Decimal =>
    applyPrecision(
      leadingDigits({ formula, operands: { x: { value: x } } }, places + 1).value,
      round(places),
    );
  const annual = rounded(ANNUAL, new Decimal(daily), 2);
  return rounded(DAILY, annual, Math.max(DAILY_PLACES, new Decimal(daily).decimalPlaces())).eq(daily)
    ? annual.toFixed(2)
    : undefined;
}
