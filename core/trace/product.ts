import { digitsOf } from '../decimal/evaluate.ts';
import { times } from '../decimal/fraction.ts';
import { RunningProduct } from '../decimal/running-product.ts';
import type { Input } from './derivation.ts';
import { constant, Figure } from './figure.ts';
import type { RuleWithPrecision } from './rule.ts';
import type { Step } from './step.ts';
import { type Describe, DROPPED_PLACES, stepOf, type Trace } from './trace.ts';

export type ProductRule = RuleWithPrecision<'P_ant * T'>;

/** One multiplication in the memory's table. `inputs` are the figures that it depends on, besides its term. */
type Row = Pick<Step, 'label' | 'cells'> & { inputs?: Input[] };

/** A folded table keeps this many rows, which is what the screen shows before it is scrolled. */
const FOLDED_ROWS = 12;

/** A product that is cut after each multiplication, and that the memory shows as a table. */
export class TracedProduct {
  private readonly trace: Trace;
  private readonly rule: ProductRule;
  private readonly product: RunningProduct;
  private readonly rows: Input[] = [];
  private count = 0;
  private assumed = false;

  constructor(trace: Trace, rule: ProductRule, start = constant(1)) {
    this.trace = trace;
    this.rule = trace.inForce(rule);
    this.product = new RunningProduct(start.exact(), this.rule.precision);
  }

  /** Whether the memory lists the next multiplication, so that the caller builds its row only then. */
  get isListing(): boolean {
    return this.trace.explains && !(this.trace.foldsTables && this.count >= FOLDED_ROWS);
  }

  multiply(term: Figure, row?: Row): void {
    const previous = row && this.current();
    this.count++;
    this.product.multiply(term.exact());
    this.assumed ||= term.assumed;
    if (previous) this.addRow(previous, term, row);
  }

  private addRow(previous: Figure, term: Figure, { inputs = [], ...texts }: Row): void {
    const raw = digitsOf(times(previous.exact(), term.exact()), this.rule.precision.places + DROPPED_PLACES);
    const row = this.trace.explained(
      this.current(),
      () => ({
        ...stepOf(this.rule, { P_ant: previous, T: term }),
        raw: raw.text,
        rawContinues: raw.continues,
        ...texts,
      }),
      [...inputs, ['T', term]],
    );
    this.rows.push([undefined, row]);
  }

  /** `describe` gives the table's label and columns. */
  total(describe: Describe): Figure {
    return this.trace.explained(
      this.current(),
      () => ({
        source: this.rule.source,
        ...(this.count > this.rows.length && { rowCount: this.count }),
        ...describe(),
      }),
      this.rows,
    );
  }

  private current(): Figure {
    return Figure.scaled(this.product.value.units, this.rule.precision.places, this.assumed);
  }
}
