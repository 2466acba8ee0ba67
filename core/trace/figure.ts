import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { DOUBLE_TENS, ROUNDING } from '../decimal/estimate.ts';
import { cutValue, estimateOf, type Expression, leadingDigits } from '../decimal/evaluate.ts';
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
/** A longer chain of uncut figures is worked out as it grows, so that working it out never exhausts the stack. */
const LONGEST_CHAIN = 64;

/** What an uncut figure stands for. */
interface Definition {
  readonly expression: Expression<unknown>;
  readonly parts: Parts;
  isEndless: boolean;
  chain: number;
}

/**
 * A number in a calculation, with how it was made. Most are only ever read as doubles by the next formula,
 * so the exact and the decimal.js forms are made when someone asks.
 */
export class Figure implements Operand, Explained {
  readonly approximate: number;
  readonly error: number;
  readonly assumed: boolean;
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
    assumed: boolean,
    derivation?: Derivation,
  ) {
    this.approximate = approximate;
    this.error = error;
    this.assumed = assumed;
    this.derivation = derivation;
    this.source = source;
    this.knownPlaces = places;
  }

  /** Converting the units, the power of ten past 10^22 and the division round once each. */
  static scaled(units: number | bigint, places: number, assumed = false): Figure {
    const scale = DOUBLE_TENS[places];
    const approximate = Number(units) / (scale ?? Number(`1e${places}`));
    const error = Math.abs(approximate) * (typeof units === 'number' && scale ? ROUNDING : 2 * ROUNDING);
    return new Figure(
      units,
      places,
      approximate,
      scale || approximate > 0 || approximate < 0 ? error : Infinity,
      assumed,
    );
  }

  static cut(
    expression: Expression<Operands>,
    parts: Readonly<Record<string, Figure>>,
    precision: Precision,
  ): Figure {
    let assumed = false;
    for (const name in parts) assumed ||= parts[name]?.assumed === true;
    return Figure.scaled(cutValue(expression, parts, precision), precision.places, assumed);
  }

  /** It loses no digit on its way into the next formula. */
  static uncut<Input>(given: Expression<Input>, parts: NoInfer<Input> & Parts): Figure {
    const definition = {
      expression: given as Expression<unknown>,
      parts,
      isEndless: given.mayNotEnd,
      chain: 0,
    };
    let assumed = false;
    if (isList(parts)) for (const part of parts) assumed = part.lendTo(definition) || assumed;
    else
      for (const name in parts)
        assumed = (parts as Record<string, Figure>)[name]?.lendTo(definition) === true || assumed;
    const { approximate, error } = estimateOf(given, parts);
    const figure = new Figure(
      definition,
      definition.isEndless ? SHOWN_PLACES : undefined,
      approximate,
      error,
      assumed,
    );
    if (definition.chain < LONGEST_CHAIN) return figure;
    definition.chain = 0;
    figure.exact();
    return figure;
  }

  /** Passes on what an uncut figure inherits from an operand, and says whether that one is assumed. */
  private lendTo(heir: Definition): boolean {
    const { source } = this;
    if (typeof source === 'object') {
      heir.isEndless ||= source.isEndless;
      heir.chain = Math.max(heir.chain, source.chain + 1);
    }
    return this.assumed;
  }

  /** No rule cuts it and its digits may not end: `value` and its text are only the first of them. */
  get isEndless(): boolean {
    return typeof this.source === 'object' && this.source.isEndless;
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
    if (source.isEndless) return leadingDigits(source.expression, source.parts, places).text;
    return scaledText(cutFraction(this.exact(), truncate(places)), places);
  }

  /** The same number, with a step or resting on an assumption. */
  with({ derivation = this.derivation, assumed = this.assumed }: Explained & { assumed?: boolean }): Figure {
    const copy = new Figure(this.source, this.knownPlaces, this.approximate, this.error, assumed, derivation);
    copy.fraction = this.fraction;
    return copy;
  }
}

const isList = (parts: Parts): parts is readonly Figure[] => Array.isArray(parts);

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
