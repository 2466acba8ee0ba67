// A bond has one shape under every rulebook, so a field added to it reaches all of them at once.
// Each rulebook must therefore say what it does with each field, and the compiler checks that none is left out.
import type { Problem } from '../base/refusal.ts';
import type { Bond } from './bond.ts';

/** A field that a rulebook does not accept. `unless` is the default value, which says nothing and so passes. */
class Refused {
  readonly message: string;
  readonly unless: unknown;

  constructor(message: string, unless: unknown) {
    this.message = message;
    this.unless = unless;
  }
}

export const refused = (message: string, unless?: string | number | boolean): Refused =>
  new Refused(message, unless);

/** `used` means that the rulebook reads the field, and its validation says which values it takes. */
type Treatment = 'used' | 'ignored' | Refused;

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** The fields whose own fields are terms too. A rulebook that uses one must go through those. */
type Group = 'fixed' | 'floating' | 'indexation' | 'referenceRate' | 'amortization';

export type FieldPolicy = {
  [Field in keyof Bond]-?: Field extends Group
    ? Exclude<Treatment, 'used'> | Record<KeysOf<NonNullable<Bond[Field]>>, Treatment>
    : Treatment;
};

const isGiven = (value: unknown): boolean =>
  value !== undefined && !(Array.isArray(value) && value.length === 0);

/** A refused field, with the path that leads to it from the bond. */
interface Restriction {
  path: string[];
  treatment: Refused;
}

const restrictionsIn = (policy: object, path: string[]): Restriction[] =>
  (Object.entries(policy) as [string, Treatment | object][]).flatMap(([name, treatment]) => {
    if (typeof treatment === 'string') return [];
    return treatment instanceof Refused
      ? { path: [...path, name], treatment }
      : restrictionsIn(treatment, [...path, name]);
  });

// A policy refuses few fields, and every bond is set against it, so those are listed once.
const restrictions = new WeakMap<FieldPolicy, Restriction[]>();

/** A problem for each field that the bond has and the policy refuses. */
export function refusedFields(policy: FieldPolicy, bond: Bond): Problem[] {
  if (!restrictions.has(policy)) restrictions.set(policy, restrictionsIn(policy, []));
  const problems: Problem[] = [];
  for (const { path, treatment } of restrictions.get(policy) ?? []) {
    let value: unknown = bond;
    for (const name of path) value = (value as Record<string, unknown> | undefined)?.[name];
    if (isGiven(value) && value !== treatment.unless)
      problems.push({ field: `instrument.${path.join('.')}`, message: treatment.message });
  }
  return problems;
}
