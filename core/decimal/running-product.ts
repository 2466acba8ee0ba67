import { type Decimal, fromScaled, toScaled } from './decimal.ts';
import type { Precision } from './precision.ts';

/** A product of positive terms with a rule after each multiplication, on scaled integers for speed. */
export class RunningProduct {
  private readonly places: number;
  private readonly unit: bigint;
  private readonly bias: bigint;
  private readonly termPlaces: number;
  private readonly scaledTerms = new Map<Decimal, bigint>();
  private scaled: bigint;
  private uncut = 0n;

  constructor(start: Decimal, { mode, places }: Precision, termPlaces: number) {
    this.places = places;
    this.termPlaces = termPlaces;
    this.unit = 10n ** BigInt(termPlaces);
    this.bias = mode === 'round' ? this.unit / 2n : 0n;
    this.scaled = toScaled(start, places);
  }

  /** Pass the same object for a repeated term: it is scaled once. */
  multiply(term: Decimal): void {
    let scaledTerm = this.scaledTerms.get(term);
    if (scaledTerm === undefined) this.scaledTerms.set(term, (scaledTerm = toScaled(term, this.termPlaces)));
    this.uncut = this.scaled * scaledTerm;
    this.scaled = (this.uncut + this.bias) / this.unit;
  }

  get value(): Decimal {
    return fromScaled(this.scaled, this.places);
  }

  /** The last multiplication, before the rule. */
  get raw(): Decimal {
    return fromScaled(this.uncut, this.places + this.termPlaces);
  }
}
