import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { leadingDigits, mayNotEnd } from '../decimal/evaluate.ts';
import { type Definition, exactValue, type Operand } from '../decimal/exact.ts';
import type { Step } from './step.ts';

/** A number in a calculation, with how it was made. */
export interface Figure extends Operand {
  /** The places that it is written with. */
  readonly places: number;
  readonly assumed: boolean;
  /** Absent when no memory was asked for, and on a number that needs no step of its own. */
  readonly derivation?: Derivation;
}

/** A step that has no place in the tree yet. One derivation may feed several others. */
export interface Derivation {
  readonly step: Step;
  readonly inputs: readonly Input[];
}

export type Explained = Pick<Figure, 'derivation'>;

export type Input = readonly [symbol: string | undefined, figure: Explained];

/** A number that shows in formulas and has no step of its own. */
export function constant(value: string | number): Figure {
  const text = String(value);
  return { value: new Decimal(value), places: writtenPlaces(text), assumed: false };
}

/** How many places are shown of a number that no rule cuts and that has endless ones. */
const SHOWN_PLACES = 12;

/** The result of a formula that no rule cuts. It loses no digit on its way into the next formula. */
export function uncut(definition: Definition, operands: readonly Figure[]): Figure {
  const assumed = operands.some((operand) => operand.assumed);
  if (mayNotEnd(definition)) {
    let shown: Decimal | undefined;
    return {
      definition,
      assumed,
      places: SHOWN_PLACES,
      get value() {
        return (shown ??= leadingDigits(definition, SHOWN_PLACES).value);
      },
    };
  }
  const { numerator: value } = exactValue(definition.formula, definition.operands);
  return {
    value,
    assumed,
    places: operands.reduce((most, operand) => Math.max(most, operand.places), value.decimalPlaces()),
  };
}

export const written = ({ value, places }: Figure): string => value.toFixed(places);

/** A step with no number of its own, over others. */
export function heading(step: Step, parts: readonly Explained[]): Explained {
  return { derivation: { step, inputs: parts.map((part) => [undefined, part]) } };
}

/** Lays derivations out as a tree: each stands in full where it is first needed, and is pointed to after that. */
export function layOut(roots: readonly Explained[]): Step[] {
  const placed = new Map<Derivation, Step>();
  let lastId = 0;

  function place([symbol, { derivation }]: Input): Step[] {
    if (!derivation) return [];
    const first = placed.get(derivation);
    if (first) {
      const { label, value, source, assumed } = first;
      return [
        { label, symbol: symbol ?? first.symbol, value, source, assumed, sameAs: (first.id ??= ++lastId) },
      ];
    }
    const step: Step = { ...derivation.step, symbol: symbol ?? derivation.step.symbol };
    placed.set(derivation, step);
    const steps = derivation.inputs.flatMap(place);
    if (steps.length > 0) step.steps = steps;
    return [step];
  }

  return [...new Set(roots)].flatMap((root) => place([undefined, root]));
}
