// The arithmetic that is in binary floating point on purpose, because its noise shows in ANBIMA's figures.
import QuickLRU from 'quick-lru';
import { Decimal } from '../../decimal/decimal.ts';
import { DOUBLE_TENS } from '../../decimal/estimate.ts';
import { Figure } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import { OBSERVED_SOURCE } from './rules.ts';

/** This is enough for a power to round to the right double. */
const Wide = Decimal.clone({ precision: 40 });

/** Each takes a millisecond, and every paper of a day asks for the same few. */
const powers = new QuickLRU<string, number>({ maxSize: 2000 });

/** The double nearest to the exact power. The last bit of `**` depends on the platform, and here it decides a price. */
export function power(base: number, exponent: number): number {
  const key = `${base} ${exponent}`;
  const result =
    powers.get(key) ??
    new Wide(base.toPrecision(Wide.precision)).pow(exponent.toPrecision(Wide.precision)).toNumber();
  powers.set(key, result);
  return result;
}

/** Makes a step of `result`, which is what the formula gives in doubles. */
export function stepInDoubles(
  trace: Trace,
  { label, formula }: { label: string; formula: string },
  operands: Record<string, Figure>,
  result: number,
): Figure {
  const assumed = Object.values(operands).some((operand) => operand.assumed);
  return trace.explained(
    fifteenDigits(result, assumed),
    () => ({
      label,
      detail: 'com 15 dígitos, como faz o sistema da ANBIMA',
      inDoubles: formula,
      source: OBSERVED_SOURCE,
    }),
    Object.entries(operands),
  );
}

/**
 * A double as ANBIMA's system turns it into a decimal: scaled to about fifteen digits by its binary exponent,
 * then rounded half to even.
 */
function fifteenDigits(signed: number, assumed: boolean): Figure {
  const x = Math.abs(signed);
  if (x === 0) return Figure.scaled(0, 0, assumed);
  // x = m × 2^exponent with 0.5 ≤ m < 1. The logarithm may be off by one next to a power of two.
  let exponent = Math.floor(Math.log2(x)) + 1;
  if (2 ** (exponent - 1) > x) exponent--;
  let places = 14 - Math.floor(exponent * Math.log10(2));
  let scaled = x * (DOUBLE_TENS[places] ?? Number(`1e${places}`));
  if (scaled < 1e14) {
    scaled *= 10;
    places++;
  }
  const floor = Math.floor(scaled);
  const isUp = scaled - floor > 0.5 || (scaled - floor === 0.5 && floor % 2 === 1);
  let units = Math.sign(signed) * (floor + Number(isUp));
  if (places < 0) return Figure.scaled(BigInt(units) * 10n ** BigInt(-places), 0, assumed);
  // The step is written without its trailing zeros.
  for (; places > 0 && units % 10 === 0; places--) units /= 10;
  return Figure.scaled(Number.isSafeInteger(units) ? units : BigInt(units), places, assumed);
}
