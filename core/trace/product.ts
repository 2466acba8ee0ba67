import { type Decimal, ONE } from '../decimal/decimal.ts';
import { exactDigits } from '../decimal/exact.ts';
import { RunningProduct } from '../decimal/running-product.ts';
import { type Figure, type Input } from './figure.ts';
import type { RuleWithPrecision } from './rule.ts';
import { type Describe, DROPPED_PLACES, stepOf, type Trace } from './trace.ts';

export type ProductRule = RuleWithPrecision<'P_ant * T'>;

/** A product with a rule after each multiplication, which the memory shows as a table. */
export class TracedProduct {
  private readonly trace: Trace;
  private readonly rule: ProductRule;
  private readonly product: RunningProduct;
  private readonly rows: Input[] = [];
  private assumed = false;

  constructor(trace: Trace, rule: ProductRule, termRule: RuleWithPrecision, start: Decimal = ONE) {
    this.trace = trace;
    this.rule = trace.inForce(rule);
    this.product = new RunningProduct(start, this.rule.precision, trace.inForce(termRule).precision.places);
  }

  /** `describe` gives the row's label and cells, and `inputs` what it rests on besides the term. */
  multiply(term: Figure, describe: Describe, inputs?: () => Input[]): void {
    const previous = this.trace.explains ? this.current() : undefined;
    this.product.multiply(term.value);
    this.assumed ||= term.assumed;
    if (!previous) return;
    const places = this.rule.precision.places + DROPPED_PLACES;
    const raw = exactDigits({ numerator: this.product.raw, denominator: ONE }, places);
    const row = this.trace.explained(
      this.current(),
      () => ({
        ...stepOf(this.rule, { P_ant: previous, T: term }),
        raw: raw.value.toFixed(places),
        rawContinues: raw.continues,
        ...describe(),
      }),
      [...(inputs?.() ?? []), ['T', term]],
    );
    this.rows.push([undefined, row]);
  }

  /** `describe` gives the table's label and columns. */
  total(describe: Describe): Figure {
    return this.trace.explained(
      this.current(),
      () => ({ source: this.rule.source, ...describe() }),
      this.rows,
    );
  }

  private current(): Figure {
    return { value: this.product.value, places: this.rule.precision.places, assumed: this.assumed };
  }
}
