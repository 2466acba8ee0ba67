/** A form is data: each field is declared once, and that drives its input, its reading and its filling. */
import type { PastedTable, Sorted } from './pasted-table.ts';

export type Row = Readonly<Record<string, string>>;

/** What the user has typed, by the field's path in the request. */
export type Draft = Readonly<Record<string, string | readonly Row[] | undefined>>;

export type Condition = (draft: Draft) => boolean;

export interface Option {
  /** As it goes in the request. The empty string leaves the field out. */
  value: string | number | boolean;
  label: string;
  when?: Condition;
}

interface Common {
  /** The field's place in the request, which is also where the backend reports its problems. */
  path: string;
  label: string | ((draft: Draft) => string);
  /** A field that does not apply is neither shown nor sent. */
  when?: Condition;
  /** It takes the form's whole width, not half. */
  isWide?: boolean | Condition;
  /** Other paths whose problems are shown here. */
  alsoReports?: string[];
  hint?: string;
}

export type TextKind =
  'text' | 'notes' | 'code' | 'decimal' | 'claim' | 'integer' | 'integers' | 'date' | 'month';

/** A value that stands in a field until the user types over it, and where it came from. */
export interface Filled {
  text: string;
  source?: string;
}

export interface TextField extends Common {
  kind: TextKind;
  isOptional?: boolean | Condition;
  unit?: string | ((draft: Draft) => string);
  placeholder?: string;
  initial?: string;
  /** What the field is read as, and shows, while it is blank. In a list, it also gets the cell's row. */
  fallback?: (draft: Draft, row: Row) => Filled | undefined;
  /** Reads a text that speaks for several fields, such as "CDI + 1,5%". Enter, or leaving the field, puts each part in its own. */
  expands?: (text: string, draft: Draft) => Row | undefined;
  /** What to say of a text that cannot be read, in place of its kind's own complaint. */
  complaint?: string;
  /** In a list, what the header of a pasted column says when it is this one, without case or accents. */
  pastedAs?: RegExp;
}

/** Its first option that applies is the default. */
export interface ChoiceField extends Common {
  kind: 'choice';
  options: Option[];
}

/** A choice that is no field of the request: it decides which fields apply. */
export interface SwitchField extends Common {
  kind: 'switch';
  options: Option[];
  /** Recovers the choice from a request. */
  read: (at: (path: string) => unknown) => unknown;
  /** The fields that the choice implies. */
  write?: (choice: string) => Record<string, unknown>;
}

export interface ListField extends Common {
  kind: 'list';
  /** Their paths are relative to a row. A single column with an empty path makes a list of plain values. */
  columns: TextField[];
  isOptional?: boolean;
  rule?: ListRule;
  sibling?: Sibling;
}

/** Another list, whose rows may come in the same pasted table, as sales do among purchases. */
export interface Sibling {
  path: string;
  label: string;
  /** The columns that both lists have. */
  columns: TextField[];
  sort: (table: PastedTable) => Sorted;
}

/** A short text from which a list's rows are written, such as "12 mensais". */
export interface ListRule {
  label: string;
  placeholder: string;
  complaint: string;
  /** Returns the fields that the text sets, the list among them, or undefined if the text is not a rule. */
  apply: (text: string, draft: Draft) => Draft | undefined;
}

export type Field = TextField | ChoiceField | SwitchField | ListField;

export interface Section {
  title: string;
  when?: Condition;
  fields: Field[];
}

export const resolve = <Value extends string | boolean | undefined>(
  given: Value | ((draft: Draft) => Value),
  draft: Draft,
): Value => (typeof given === 'function' ? given(draft) : given);

export const applies = ({ when }: { when?: Condition }, draft: Draft): boolean => when?.(draft) ?? true;

export function textAt(draft: Draft, path: string): string {
  const value = draft[path];
  return typeof value === 'string' ? value : '';
}

export function rowsAt(draft: Draft, path: string): readonly Row[] {
  const value = draft[path];
  return typeof value === 'object' ? value : [];
}

export const is =
  (path: string, ...choices: string[]): Condition =>
  (draft) =>
    choices.includes(textAt(draft, path));
export const not =
  (condition: Condition): Condition =>
  (draft) =>
    !condition(draft);
export const all =
  (...conditions: Condition[]): Condition =>
  (draft) =>
    conditions.every((condition) => condition(draft));
export const either =
  (...conditions: Condition[]): Condition =>
  (draft) =>
    conditions.some((condition) => condition(draft));

export const optionsOf = (labels: Record<string, string>, when?: Condition): Option[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label, when }));
