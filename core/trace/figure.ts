import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { DOUBLE_TENS, ROUNDING } from '../decimal/estimate.ts';
import { cutUnits, estimateOf, type Expression, leadingDigits } from '../decimal/evaluate.ts';
import type { Operand, Operands } from '../decimal/exact.ts';
import {
  cutFraction,
  type Fraction,
  fractionOf,
  neededPlaces,
  scaledFraction,
  scaledText,
} from '../decimal/fraction.ts';
import { type Precision, truncate } from '../decimal/precision.ts';
import type { Derivation, Explained } from './derivation.ts';

/** The operands of a figure. A formula takes them by name, and a sum or a product takes them as a list. */
type Parts = Readonly<Record<string, Figure>> | readonly Figure[];

/** How many places are shown of a figure whose digits may never end. */
const SHOWN_PLACES = 12;

// A figure's `marks` is one integer that packs three facts:
//
//   bit 0, ASSUMED   It rests on an assumption, or on an input that a warning doubts.
//   bit 1, ENDLESS   No rule has cut (truncated or rounded) it since a division or a power, so its digits may not end.
//   bits 2 to 27     The length of the longest chain of uncut figures that ends in it, as one set bit for each link.
//
// Marks travel with the estimate: every formula, sum and product joins its operands' marks with a bitwise OR. So one
// operation for each operand carries all three facts, with no second pass over the operands. `Figure.uncut` keeps them
// all. `Figure.cut` keeps only ASSUMED, because a cut figure is a plain decimal that no longer needs its operands.
//
// The chain is measured because an uncut figure works out its exact value on demand, by asking its operands for theirs,
// and a chain of thousands would overflow the stack. The length is written in unary (1 is 001, 2 is 011, 3 is 111) so
// that the OR of several lengths is the longest of them: 001 | 111 is 111. To add its own link, `Figure.uncut` clears
// the two flags (`& -FIRST_LINK`), shifts left by one and sets FIRST_LINK, which turns 011 into 111.
const ASSUMED = 1;
const ENDLESS = 2;
const FIRST_LINK = 4;
/**
 * The 27th link of a chain would set this bit. That figure is worked out at once instead, and its chain restarts from
 * zero, since later figures find its exact value cached.
 */
const LAST_LINK = 1 << 28;

/** The expression and the operands from which an uncut figure's exact value is worked out on demand. */
interface Definition {
  readonly expression: Expression<unknown>;
  readonly parts: Parts;
}

/**
 * A number in a calculation, with how it was made. Most figures are only read as doubles by the next formula, so the
 * exact fraction and the decimal.js value are made on demand.
 */
export class Figure implements Operand, Explained {
  readonly approximate: number;
  readonly error: number;
  readonly marks: number;
  readonly derivation: Derivation | undefined;
  /** A plain decimal holds its units of the last place (123 for 1.23). An uncut figure holds its definition. */
  private readonly source: number | bigint | Definition;
  private knownPlaces: number | undefined;
  private fraction: Fraction | undefined = undefined;
  private decimal: Decimal | undefined = undefined;

  private constructor(
    source: Figure['source'],
    places: number | undefined,
    approximate: number,
    error: number,
    marks: number,
    derivation?: Derivation,
  ) {
    this.approximate = approximate;
    this.error = error;
    this.marks = marks;
    this.derivation = derivation;
    this.source = source;
    this.knownPlaces = places;
  }

  /**
   * Makes the figure `units ÷ 10^places`. Its error bound allows one rounding for the division, one for converting
   * BigInt units, and one for a power of ten above 10^22.
   */
  static scaled(units: number | bigint, places: number, assumed = false): Figure {
    if (places === 0 && typeof units === 'number')
      return new Figure(units, 0, units, 0, assumed ? ASSUMED : 0);
    const scale = DOUBLE_TENS[places];
    const approximate = Number(units) / (scale ?? Number(`1e${places}`));
    const error = Math.abs(approximate) * (typeof units === 'number' && scale ? ROUNDING : 2 * ROUNDING);
    const isBounded = scale !== undefined || Math.abs(approximate) > 0;
    return new Figure(units, places, approximate, isBounded ? error : Infinity, assumed ? ASSUMED : 0);
  }

  static cut(
    expression: Expression<Operands>,
    parts: Readonly<Record<string, Figure>>,
    precision: Precision,
  ): Figure {
    const estimate = estimateOf(expression, parts);
    const assumed = (estimate.marks & ASSUMED) !== 0;
    return Figure.scaled(cutUnits(expression, parts, precision, estimate), precision.places, assumed);
  }

  /** Makes a figure that is neither truncated nor rounded, so that the next formula gets all its digits. */
  static uncut<Input>(expression: Expression<Input>, parts: NoInfer<Input> & Parts): Figure {
    const { approximate, error, marks } = estimateOf(expression, parts);
    const flags = (marks & (ASSUMED | ENDLESS)) | (expression.mayNotEnd ? ENDLESS : 0);
    const chain = ((marks & -FIRST_LINK) << 1) | FIRST_LINK;
    const isTooLong = chain >= LAST_LINK;
    const figure = new Figure(
      { expression, parts },
      flags & ENDLESS ? SHOWN_PLACES : undefined,
      approximate,
      error,
      isTooLong ? flags : flags | chain,
    );
    if (isTooLong) [figure.fraction, figure.knownPlaces] = [figure.exact(), figure.places];
    return figure;
  }

  get assumed(): boolean {
    return (this.marks & ASSUMED) !== 0;
  }

  /**
   * True if no rule cuts the figure and its digits may not end. `value` and `text()` then give only the first digits.
   */
  get isEndless(): boolean {
    return (this.marks & ENDLESS) !== 0;
  }

  /** How many decimal places the figure is written with. */
  get places(): number {
    const parts = typeof this.source === 'object' ? this.source.parts : [];
    return (this.knownPlaces ??= Object.values(parts).reduce(
      (most, part) => Math.max(most, part.places),
      neededPlaces(this.exact()),
    ));
  }

  get mostPlaces(): number {
    return typeof this.source === 'object' ? Infinity : this.places;
  }

  get value(): Decimal {
    return (this.decimal ??= new Decimal(this.text()));
  }

  /** The double nearest to the figure. Dividing two exact doubles gives it, so most figures need no text for it. */
  toNumber(): number {
    const isExact = typeof this.source === 'number' && this.places < DOUBLE_TENS.length;
    return isExact ? this.approximate : Number(this.text());
  }

  /** The sign is −1, 0 or 1. The exact value is worked out only if the estimate is too close to zero to tell. */
  get sign(): number {
    return Math.abs(this.approximate) > this.error
      ? Math.sign(this.approximate)
      : Math.sign(Number(this.exact().units));
  }

  exact(): Fraction {
    const { source } = this;
    return (this.fraction ??=
      typeof source === 'object'
        ? source.expression.exact(source.parts)
        : scaledFraction(BigInt(source), this.places));
  }

  text(): string {
    const { source, places } = this;
    if (typeof source !== 'object') return scaledText(source, places);
    if (this.isEndless) return leadingDigits(source.expression, source.parts, places).text;
    return scaledText(cutFraction(this.exact(), truncate(places)), places);
  }

  /** Copies the figure with another derivation, or with another ASSUMED mark. */
  with({ derivation = this.derivation, assumed = this.assumed }: Explained & { assumed?: boolean }): Figure {
    const copy = new Figure(
      this.source,
      this.knownPlaces,
      this.approximate,
      this.error,
      (this.marks & ~ASSUMED) | Number(assumed),
      derivation,
    );
    copy.fraction = this.fraction;
    return copy;
  }
}

/** Fifteen digits are exact in a double. */
const LONGEST_EXACT_TEXT = 15;

/** A number that shows in formulas and has no step of its own. */
export function constant(value: string | number): Figure {
  if (typeof value === 'number')
    return Number.isSafeInteger(value) ? Figure.scaled(value, 0) : constant(new Decimal(value).toFixed());
  const places = writtenPlaces(value);
  if (value.length > LONGEST_EXACT_TEXT) return Figure.scaled(fractionOf(value).units, places);
  return Figure.scaled(Math.round(Number(value) * (DOUBLE_TENS[places] ?? NaN)) + 0, places);
}

export const written = (figure: Figure): string => figure.text();
