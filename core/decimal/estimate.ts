// Evaluates a formula in floating point, with an error bound that tells when the result's digits can be trusted.
import type { Operands } from './exact.ts';
import type { Formula, Operator } from './formula.ts';
import type { Precision } from './precision.ts';

/** The true value lies within `error` of `approximate`. An infinite or NaN error means that nothing is known. */
export interface Estimate {
  approximate: number;
  error: number;
  /** The marks of all the operands, joined with a bitwise OR. `trace/figure.ts` explains the bits. */
  marks: number;
}

// A conversion or a basic operation is off by at most 2^-53 of its result. Charging twice that also covers
// the rounding of the bounds' own arithmetic. A power, an exponential or a logarithm is within one unit in the last
// place; it is charged four.
export const ROUNDING = 2 ** -52;
const POWER_ROUNDING = 4 * ROUNDING;
// This is more than a result can lose by underflowing. The smallest double would do, but is slow to compute with.
const UNDERFLOW = 1e-200;
// While relative errors stay this small, the terms that a first-order bound omits are under 1% of it.
const FIRST_ORDER_LIMIT = 1e-6;
const HIGHER_ORDERS = 1.01;

/** The powers of ten that are exact doubles. */
export const DOUBLE_TENS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

// Each function below bounds the error of `v`, the result of an operation on `a` and `b`, whose errors are `da` and
// `db`.
const sumError = (v: number, _a: number, da: number, _b: number, db: number): number =>
  da + db + Math.abs(v) * ROUNDING;

export const productError = (v: number, a: number, da: number, b: number, db: number): number =>
  Math.abs(a) * db + (Math.abs(b) + db) * da + Math.abs(v) * ROUNDING + UNDERFLOW;

const quotientError = (v: number, _a: number, da: number, b: number, db: number): number =>
  (da + Math.abs(v) * db) / Math.max(0, Math.abs(b) - db) + Math.abs(v) * ROUNDING + UNDERFLOW;

function powerError(v: number, a: number, da: number, b: number, db: number): number {
  // d(a^b) / a^b = b × da / a + ln a × db, and |ln a| is at most the larger of a and 1/a, less 1.
  const relative = (Math.abs(b) * da) / a + (Math.max(a, 1 / a) - 1) * db;
  const isBounded = a > 0 && Math.max(da / a, db, relative) < FIRST_ORDER_LIMIT;
  return isBounded ? v * (relative * HIGHER_ORDERS + POWER_ROUNDING) + UNDERFLOW : Infinity;
}

const extremeError = (_v: number, _a: number, da: number, _b: number, db: number): number => Math.max(da, db);

const ERRORS = { sumError, productError, quotientError, powerError, extremeError };

const OPERATIONS: Record<Operator, [value: (a: string, b: string) => string, error: keyof typeof ERRORS]> = {
  '+': [(a, b) => `${a} + ${b}`, 'sumError'],
  '-': [(a, b) => `${a} - ${b}`, 'sumError'],
  '*': [(a, b) => `${a} * ${b}`, 'productError'],
  '/': [(a, b) => `${a} / ${b}`, 'quotientError'],
  '^': [(a, b) => `${a} ** ${b}`, 'powerError'],
  min: [(a, b) => `Math.min(${a}, ${b})`, 'extremeError'],
  max: [(a, b) => `Math.max(${a}, ${b})`, 'extremeError'],
};

type Estimator = (operands: Operands, into: Estimate) => void;

/**
 * Compiles a formula into a JavaScript function that estimates it.
 *
 * The code is generated for speed, since every rule of every calculation runs through it. Walking the formula's tree
 * would cost a call for each node and a look-up by name for each operand. Straight-line code with fixed property names
 * is optimised by the JavaScript engine as if it were written by hand. `expressionOf` compiles each formula once.
 *
 * Each node becomes one line, with its value `nK` and its error bound `dnK`. The formula `1 + i` gives:
 *
 *     (operands, into) => {
 *       const n0 = 1, dn0 = 0;
 *       const n1 = operands.i.approximate, dn1 = operands.i.error;
 *       const n2 = n0 + n1, dn2 = sumError(n2, n0, dn0, n1, dn1);
 *       into.approximate = n2; into.error = dn2; into.marks = 0 | operands.i.marks;
 *     }
 *
 * `new Function` is safe here for two reasons. First, formulas are written in this source code and never come from a
 * request or a file: a user's numbers arrive only as operands, when the function is called. Second, the code is built
 * from the parsed tree and not from the formula's text. All that is copied into it is operand names and numbers, which
 * `parseFormula` limits to letters, digits, `_` and `.`; the operators come from `OPERATIONS`.
 */
export function estimator(formula: Formula): Estimator {
  const lines: string[] = [];
  const marks = new Set(['0']);
  function declare(value: string, error: (name: string) => string): string {
    const name = `n${lines.length}`;
    lines.push(`const ${name} = ${value}, d${name} = ${error(name)};`);
    return name;
  }
  function write(node: Formula): string {
    if (node.kind === 'operand') marks.add(`operands.${node.name}.marks`);
    if (node.kind === 'operand')
      return declare(`operands.${node.name}.approximate`, () => `operands.${node.name}.error`);
    if (node.kind === 'number')
      return declare(node.text, () =>
        String(/^\d{1,15}$/.test(node.text) ? 0 : Number(node.text) * ROUNDING),
      );
    const [a, b, [value, error]] = [write(node.left), write(node.right), OPERATIONS[node.operator]];
    return declare(value(a, b), (name) => `${error}(${name}, ${a}, d${a}, ${b}, d${b})`);
  }
  const result = write(formula);
  const source = `return (operands, into) => { ${lines.join('\n')} into.approximate = ${result}; into.error = d${result}; into.marks = ${[...marks].join(' | ')}; }`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see above
  const factory = new Function(...Object.keys(ERRORS), source) as (...errors: unknown[]) => Estimator;
  return factory(...Object.values(ERRORS));
}

/**
 * Estimates the natural logarithm of `1 + percent / 100`. With it, each amount that is discounted at that rate costs one
 * exponential, which is several times as quick as the general formula.
 */
export function growthLog({ approximate: percent, error, marks }: Readonly<Estimate>): Estimate {
  const rate = percent / 100;
  const rateError = error / 100 + Math.abs(rate) * ROUNDING;
  const approximate = Math.log1p(rate);
  return {
    approximate,
    error: rateError / Math.max(0, 1 + rate - rateError) + Math.abs(approximate) * POWER_ROUNDING,
    marks,
  };
}

/**
 * Estimates `amount / exp(log × years)` into `into`. The amount is not negative, and is off by three roundings at most.
 */
export function estimateDiscounted(
  amount: number,
  log: Readonly<Estimate>,
  years: number,
  yearsError: number,
  into: Estimate,
): void {
  const exponent = years * log.approximate;
  // An error in an exponent is the same relative error in its exponential.
  const relative = productError(exponent, years, yearsError, log.approximate, log.error);
  into.approximate = amount * Math.exp(-exponent);
  into.error =
    relative < FIRST_ORDER_LIMIT
      ? into.approximate * (relative * HIGHER_ORDERS + POWER_ROUNDING + 4 * ROUNDING) + UNDERFLOW
      : Infinity;
}

/**
 * Truncates or rounds an estimate, and returns it in units of the last place: 1.23 at two places is 123. It returns
 * undefined if the error bound reaches a rounding boundary, and the caller must then work the number out exactly. The
 * margin also covers this function's own three roundings.
 */
export function cutEstimate(
  { approximate, error }: Readonly<Estimate>,
  { mode, places }: Precision,
): number | undefined {
  const scale = DOUBLE_TENS[places] ?? NaN;
  const scaled = Math.abs(approximate) * scale + (mode === 'round' ? 0.5 : 0);
  const margin = error * scale + 2 * ROUNDING * scaled;
  const units = Math.floor(scaled);
  if (!(scaled - margin > units && scaled + margin < units + 1)) return undefined;
  return approximate < 0 ? 0 - units : units;
}

/**
 * Returns the whole number of units of the last place that an estimate stands for, given that it stands for one. It
 * returns undefined if the error bound leaves room for two.
 */
export function nearestUnits({ approximate, error }: Readonly<Estimate>, places: number): number | undefined {
  const scale = DOUBLE_TENS[places] ?? NaN;
  const scaled = approximate * scale;
  // Adding zero turns −0 into 0.
  return error * scale + ROUNDING * Math.abs(scaled) < 0.25 ? Math.round(scaled) + 0 : undefined;
}
