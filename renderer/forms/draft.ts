import type { Problem } from '../../core/base/refusal.ts';
import { NOTATIONS, tidied } from './notation.ts';
import {
  applies,
  type Draft,
  type Field,
  type ListField,
  resolve,
  type Row,
  rowsAt,
  type Section,
  textAt,
  type TextField,
} from './spec.ts';

type Tree = Record<string, unknown>;

/** A problem that the form finds by itself, before asking the backend. */
export interface DraftProblem extends Problem {
  label: string;
  isBlank: boolean;
}

export interface Reading {
  /** Whole only when there are no problems. */
  value: object;
  problems: DraftProblem[];
}

export const isBlankRow = (row: Row): boolean => Object.values(row).every((text) => text.trim() === '');

export const cellPath = (list: ListField, position: number, column: TextField): string =>
  [list.path, position, column.path].filter((part) => part !== '').join('.');

export function fieldsThatApply(sections: Section[], draft: Draft): Field[] {
  return sections
    .filter((section) => applies(section, draft))
    .flatMap(({ fields }) => fields.filter((field) => applies(field, draft)));
}

/** A path as its keys. Only a series' name, after `assume`, may have points of its own. */
const keysOf = (path: string): string[] =>
  /^(market)\.(assume)\.(.+)$/.exec(path)?.slice(1) ?? path.split('.');

function valueAt(tree: unknown, path: string): unknown {
  return keysOf(path).reduce((node, key) => (key === '' ? node : (node as Tree | undefined)?.[key]), tree);
}

function setAt(tree: Tree, path: string, value: unknown): void {
  if (value === undefined || value === '') return;
  const keys = keysOf(path);
  const last = keys.pop() ?? '';
  keys.reduce((node, key) => (node[key] ??= {}) as Tree, tree)[last] = value;
}

/** The draft as it will be once a text that speaks for several fields is put in them. */
function expanded(sections: Section[], draft: Draft): Draft {
  const parts = fieldsThatApply(sections, draft).map((field) =>
    'expands' in field ? field.expands?.(textAt(draft, field.path), draft) : undefined,
  );
  return parts.reduce<Draft>((whole, part) => (part ? { ...whole, ...part } : whole), draft);
}

/** Turns what was typed into a request's values. */
export function readDraft(sections: Section[], typedDraft: Draft): Reading {
  const draft = expanded(sections, typedDraft);
  const value: Tree = {};
  const problems: DraftProblem[] = [];

  function readText(field: TextField, path: string, typed: string, row: Row = {}): unknown {
    const text = typed.trim() === '' ? (field.fallback?.(draft, row)?.text ?? '') : typed;
    const isBlank = text.trim() === '';
    // Leaving a field tidies its text. That must not change the reading, or a click would meet a stale answer.
    const read = isBlank ? undefined : NOTATIONS[field.kind].read(tidied(field.kind, text));
    if (read === undefined && !(isBlank && resolve(field.isOptional, draft))) {
      const message = isBlank ? 'Preencha este campo.' : (field.complaint ?? NOTATIONS[field.kind].complaint);
      problems.push({ field: path, message, label: resolve(field.label, draft), isBlank });
    }
    return read;
  }

  function readList(list: ListField): unknown[] | undefined {
    const rows = rowsAt(draft, list.path).filter((row) => !isBlankRow(row));
    if (rows.length === 0 && !list.isOptional) {
      problems.push({
        field: list.path,
        message: 'Informe ao menos uma linha.',
        label: resolve(list.label, draft),
        isBlank: true,
      });
    }
    const items = rows.map((row, position) => {
      const columns = list.columns.filter((column) => applies(column, draft));
      const cells = columns.map(
        (column) =>
          [
            column.path,
            readText(column, cellPath(list, position, column), row[column.path] ?? '', row),
          ] as const,
      );
      return cells[0]?.[0] === ''
        ? cells[0][1]
        : Object.fromEntries(cells.filter(([, cell]) => cell !== undefined));
    });
    return items.length > 0 ? items : undefined;
  }

  for (const field of fieldsThatApply(sections, draft)) {
    const text = textAt(draft, field.path);
    if (field.kind === 'switch') {
      for (const [path, implied] of Object.entries(field.write?.(text) ?? {})) setAt(value, path, implied);
    } else if (field.kind === 'choice') {
      setAt(value, field.path, field.options.find((option) => String(option.value) === text)?.value);
    } else {
      setAt(value, field.path, field.kind === 'list' ? readList(field) : readText(field, field.path, text));
    }
  }
  return { value, problems };
}

/** Fills a form from a request's values, and with its defaults where they are silent. */
export function writeDraft(sections: Section[], value: unknown): Draft {
  const draft: Record<string, Draft[string]> = {};
  const writeText = (field: TextField, given: unknown): string =>
    given === undefined ? (field.initial ?? '') : NOTATIONS[field.kind].write(given);

  for (const section of sections) {
    for (const field of section.fields) {
      // Two fields may share a path, for different contracts. The one that applies fills it.
      if (field.path in draft && !(applies(section, draft) && applies(field, draft))) continue;
      const given =
        field.kind === 'switch' ? field.read((path) => valueAt(value, path)) : valueAt(value, field.path);
      if (field.kind === 'list') {
        const items: unknown[] = Array.isArray(given) ? given : [];
        draft[field.path] = items.map((item) =>
          Object.fromEntries(
            field.columns.map((column) => [column.path, writeText(column, valueAt(item, column.path))]),
          ),
        );
      } else if (field.kind === 'choice' || field.kind === 'switch') {
        const fallback = field.options.find((option) => applies(option, draft)) ?? field.options[0];
        draft[field.path] = String(
          (field.options.find((option) => option.value === given) ?? fallback)?.value ?? '',
        );
      } else {
        draft[field.path] = writeText(field, given);
      }
    }
  }
  return draft;
}
