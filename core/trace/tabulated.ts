import type { OperandsOf } from '../decimal/formula.ts';
import { constant, type Figure } from './figure.ts';
import type { Rule } from './rule.ts';
import type { Trace } from './trace.ts';

/** The size of the cache, which is more than the calendar's number of business days. */
const LARGEST_COUNT = 30_000;

/**
 * Caches the results of a rule whose only operand is usually a whole number, such as a count of days. The cache is
 * skipped when steps are wanted, or when a check revises the rules.
 */
export function tabulated<Text extends string>(
  rule: Rule<Text>,
  name: OperandsOf<Text>,
): (trace: Trace, count: Figure | number) => Figure {
  let table: (Figure | undefined)[] | undefined;
  const apply = (trace: Trace, count: Figure | number): Figure =>
    trace.apply(rule, { [name]: typeof count === 'number' ? constant(count) : count } as Record<
      OperandsOf<Text>,
      Figure
    >);
  return (trace, count) => {
    const whole = typeof count === 'number' ? count : count.mostPlaces === 0 ? count.approximate : -1;
    if (trace.explains || trace.revision || whole < 0 || whole >= LARGEST_COUNT) return apply(trace, count);
    return ((table ??= new Array<Figure | undefined>(LARGEST_COUNT))[whole] ??= apply(trace, count));
  };
}
