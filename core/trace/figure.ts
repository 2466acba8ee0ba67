import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { cutEstimate, DOUBLE_TENS, ROUNDING } from '../decimal/estimate.ts';
import { estimateOf, type Expression, leadingDigits } from '../decimal/evaluate.ts';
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

/** By name for a formula, or in a list for a sum or a product. */
type Parts = Readonly<Record<string, Figure>> | readonly Figure[];

/** How many places are shown of a number that no rule cuts and that has endless ones. */
const SHOWN_PLACES = 12;

// A figure's marks. Above the first two, each bit is one link of the longest chain of uncut figures that leads to it.
const ASSUMED = 1;
const ENDLESS = 2;
const FIRST_LINK = 4;
/** A chain that gets this long is worked out at once, so that working one out never exhausts the stack. */
const LAST_LINK = 1 << 28;

/** What an uncut figure stands for. */
interface Definition {
  readonly expression: Expression<unknown>;
  readonly parts: Parts;
}

/**
 * A number in a calculation, with how it was made. Most are only ever read as doubles by the next formula,
 * so the exact and the decimal.js forms are made when someone asks.
 */
export class Figure implements Operand, Explained {
  readonly approximate: number;
  readonly error: number;
  readonly marks: number;
  readonly derivation: Derivation | undefined;
  /** Its units of the last place, or what gives it. */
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

  /** Converting the units, the power of ten past 10^22 and the division round once each. */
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
    return Figure.scaled(
      cutEstimate(estimate, precision) ?? cutFraction(expression.exact(parts), precision),
      precision.places,
      assumed,
    );
  }

  /** It loses no digit on its way into the next formula. */
  static uncut<Input>(expression: Expression<Input>, parts: NoInfer<Input> & Parts): Figure {
    const { approximate, error, marks } = estimateOf(expression, parts);
    const own = (marks & (ASSUMED | ENDLESS)) | (expression.mayNotEnd ? ENDLESS : 0);
    const chain = ((marks & -FIRST_LINK) << 1) | FIRST_LINK;
    const isTooLong = chain >= LAST_LINK;
    const figure = new Figure(
      { expression, parts },
      own & ENDLESS ? SHOWN_PLACES : undefined,
      approximate,
      error,
      isTooLong ? own : own | chain,
    );
    if (isTooLong) [figure.fraction, figure.knownPlaces] = [figure.exact(), figure.places];
    return figure;
  }

  get assumed(): boolean {
    return (this.marks & ASSUMED) !== 0;
  }

  /** No rule cuts it and its digits may not end: `value` and its text are only the first of them. */
  get isEndless(): boolean {
    return (this.marks & ENDLESS) !== 0;
  }

  /** The places that it is written with. */
  get places(): number {
    const parts = typeof this.source === 'object' ? this.source.parts : [];
    return (this.knownPlaces ??= Object.values(parts).reduce(
      (most, part) => Math.max(most, part.places),
      neededPlaces(this.exact()),
    ));
  }

  get value(): Decimal {
    return (this.decimal ??= new Decimal(this.text()));
  }

  /** −1, 0 or 1. */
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

  /** The same number, with a step or resting on an assumption. */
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
