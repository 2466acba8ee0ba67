import { z } from 'zod';
import { type Problem, Refusal } from '../base/refusal.ts';
import { formatDecimal, formatList, formatQuoted } from '../locale/format.ts';

const MOST_PROBLEMS = 50;

const TYPE_NAMES: Record<string, string> = {
  string: 'um texto entre aspas',
  number: 'um número sem aspas',
  int: 'um número inteiro',
  boolean: 'true ou false',
  array: 'uma lista',
  object: 'um objeto JSON',
  record: 'um objeto JSON',
};

const IN_PORTUGUESE = { error: messageFor };

/**
 * A schema is compiled only after this many uses. A compiled one takes half the time, but compiling a contract's schema
 * costs as much as ten thousand parses. A small schema repays it much sooner.
 */
const USES_BEFORE_COMPILING = { large: 10_000, small: 100 };
const compiled = new WeakMap<z.ZodType, z.ZodType | number>();

function quickest<Schema extends z.ZodType>(schema: Schema, size: 'large' | 'small'): Schema {
  const known = compiled.get(schema) ?? 0;
  if (typeof known !== 'number') return known as Schema;
  compiled.set(schema, known < USES_BEFORE_COMPILING[size] ? known + 1 : z.compile(schema));
  return schema;
}

/** Tries a small schema for the usual case of a larger one. It returns undefined for input that does not fit. */
export const parseIfFits = <Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> | undefined => quickest(schema, 'small').safeParse(input).data;

/** Checks input against a schema, and refuses in Portuguese what does not fit. `at` is its path in a larger input. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at?: string,
): z.output<Schema> {
  const parsed = quickest(schema, 'large').safeParse(input, IN_PORTUGUESE);
  if (parsed.success) return parsed.data;
  // A misspelt field is reported both as unknown and as missing. The unknown one goes first, since it is the cause.
  const issues = parsed.error.issues.toSorted((a, b) => Number(isUnknownKey(b)) - Number(isUnknownKey(a)));
  const problems = issues.flatMap((issue) => problemsOf(issue, at)).slice(0, MOST_PROBLEMS);
  const { field = '', message = '' } = problems[0] ?? {};
  throw new Refusal({
    code: 'invalid-input',
    message: field ? `Campo ${field}: ${message}` : message,
    field: field || undefined,
    problems,
  });
}

const isUnknownKey = (issue: z.core.$ZodIssue): boolean => issue.code === 'unrecognized_keys';

function problemsOf(issue: z.core.$ZodIssue, at?: string): Problem[] {
  const field = (...keys: string[]): string =>
    [...(at ? [at] : []), ...issue.path.map(String), ...keys].join('.');
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      field: field(key),
      message: `${formatQuoted(key)} não é um campo conhecido. Confira a grafia.`,
    }));
  }
  const cause = issue.code === 'invalid_key' ? issue.issues[0] : undefined;
  return [{ field: field(), message: (cause ?? issue).message }];
}

function oneOf(values: readonly unknown[]): string {
  return `Use ${formatList(
    values.map((value) => JSON.stringify(value)),
    'ou',
  )}.`;
}

function messageFor(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'Preencha este campo.';
  switch (issue.code) {
    case 'invalid_type':
      return `Use ${TYPE_NAMES[issue.expected] ?? 'um valor de outro tipo'}.`;
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? oneOf(issue.options)
        : 'O valor não tem nenhuma das formas aceitas.';
    case 'too_small':
      if (issue.origin === 'string') return 'Preencha este campo.';
      return `Informe no mínimo ${limit(issue.minimum, issue.origin)}.`;
    case 'too_big':
      return `Informe no máximo ${limit(issue.maximum, issue.origin)}.`;
    default:
      return 'O valor não é aceito neste campo.';
  }
}

function limit(size: number | bigint, origin: string): string {
  const unit =
    origin === 'string' ? ' caracteres' : origin === 'array' ? (size === 1 ? ' item' : ' itens') : '';
  return formatDecimal(String(size)) + unit;
}
