import type { Precision } from '../decimal/precision.ts';

/** A formula of an official text. The calculation, the memory and the docs all read this one declaration. */
export interface RuleDeclaration<Text extends string = string> {
  /** In Portuguese, in the words of the text. */
  readonly label: string;
  /** How the formula's result is written on its left side. */
  readonly symbol: string;
  readonly formula: Text;
  /** Absent where the text cuts nothing. */
  readonly precision?: Precision;
  readonly section: string;
  /** Present where neither the text nor a published figure settles the reading. In Portuguese. */
  readonly interpretation?: string;
  /** It is there only because a factor is made of two powers. Without its cut, they are one. */
  readonly isHalfStep?: boolean;
}

export interface Rule<Text extends string = string> extends RuleDeclaration<Text> {
  /** `rulebook.name`. Two rulebooks give the same name to the same quantity, which lets their memories be compared. */
  readonly id: string;
  /** Document and section. */
  readonly source: string;
}

export type RuleWithPrecision<Text extends string = string> = Rule<Text> & { readonly precision: Precision };

/** Puts another rule in the place of the official one, to find out how someone else calculated. */
export type Revision = (rule: Rule) => Rule;

type Rules<Declarations> = {
  readonly [Name in keyof Declarations]: Declarations[Name] & Pick<Rule, 'id' | 'source'>;
};

export function declareRules<const Declarations extends Record<string, RuleDeclaration>>(
  rulebook: string,
  document: string,
  declarations: Declarations,
): Rules<Declarations> {
  const rules = Object.entries(declarations).map(([name, declaration]) => [
    name,
    { ...declaration, id: `${rulebook}.${name}`, source: `${document}, ${declaration.section}` },
  ]);
  return Object.fromEntries(rules) as Rules<Declarations>;
}
