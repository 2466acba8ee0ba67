import { DOUBLE_TENS, ROUNDING } from './estimate.ts';
import { cutFraction, type Fraction, minus, scaledFraction, times } from './fraction.ts';
import type { Precision } from './precision.ts';

const ONE = scaledFraction(1n, 0);
/** Sums of integers up to here are exact in a double. */
const LARGEST_GAIN = 2 ** 52;

const growths = new WeakMap<Fraction, number>();

/** The term less one, as a double. The same terms enter many products, so each is converted once. */
function growthOf(term: Fraction): number {
  let growth = growths.get(term);
  if (growth === undefined) {
    const { units, places } = minus(term, ONE);
    growth = term.units > 0n ? Number(units) / (DOUBLE_TENS[places] ?? Number(`1e${places}`)) : NaN;
    growths.set(term, growth);
  }
  return growth;
}

/**
 * A product that is truncated or rounded after each multiplication, as the daily DI factor is.
 *
 * With P the product so far and T the next term, P × T is P + P × (T − 1). P already has the rule's places, so only the
 * second part needs cutting. For a day of DI that part has 13 digits, which a double holds.
 *
 * That part is rounded eight times: three to make T − 1 a double, three for P (whose base may be twice P), one in the
 * multiplication, and one in adding the half that rounds it. So its error is at most 8 × 2^-53 of the result, or of
 * that half, and the margin allows 10 × 2^-53. When the result is within the margin of a rounding boundary, as on about
 * one day in a hundred, the step is done on integers.
 */
export class RunningProduct {
  private readonly precision: Precision;
  private readonly half: number;
  /** The product is `base + gain`, in units of the last place. */
  private base = 0n;
  private baseAsDouble = 0.5;
  private gain = 0.5;
  private term = ONE;
  private growth = 0;

  constructor(start: Fraction, precision: Precision) {
    this.precision = precision;
    this.half = precision.mode === 'round' ? 0.5 : 0;
    this.restart(start);
  }

  /** `term` must be a plain decimal. Pass the same object when a term repeats, so that it is converted only once. */
  multiply(term: Fraction): void {
    if (term !== this.term) {
      this.term = term;
      this.growth = growthOf(term);
    }
    const product = this.baseAsDouble + this.gain;
    const added = product * this.growth + this.half;
    const whole = Math.floor(added);
    const margin = 5 * ROUNDING * (Math.abs(added) + 1);
    const isSure = product > 0 && added - margin > whole && added + margin < whole + 1;
    if (isSure && Math.abs(this.gain + whole) < Math.min(LARGEST_GAIN, this.baseAsDouble / 2))
      this.gain += whole;
    else this.restart(times(this.value, term));
  }

  get value(): Fraction {
    return scaledFraction(this.base + BigInt(this.gain), this.precision.places);
  }

  private restart(value: Fraction): void {
    this.base = cutFraction(value, this.precision);
    this.baseAsDouble = Number(this.base);
    this.gain = 0;
  }
}
