// A field that is added to a schema must also get a name in Portuguese and a place in a form.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { requestSchema, termsSchema } from '../../core/engine/request.ts';
import { FIELD_NAMES } from '../../core/products/request-text.ts';
import { FEDERAL_SECTIONS } from '../anbima/federal-sections.ts';
import { contractSections } from '../contract/sections/index.ts';
import { EVENT_SECTIONS } from '../contract/timeline/event-sections.ts';
import { EVENT_NAMES } from '../contract/timeline/history.ts';

/** The path of every plain value that a schema takes. An item of a list has the list's own path. */
function pathsOf(schema) {
  function walk(node, path) {
    const forms = node.anyOf ?? node.oneOf;
    if (forms) return forms.flatMap((form) => walk(form, path));
    if (node.items) return walk(node.items, path);
    if (!node.properties) return [path.join('.')];
    return Object.entries(node.properties).flatMap(([name, field]) => walk(field, [...path, name]));
  }
  return [...new Set(walk(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }), []))];
}

function pathsFilledBy(field) {
  if (field.kind === 'list')
    return field.columns.map(({ path }) => [field.path, path].filter(Boolean).join('.'));
  if (field.kind !== 'switch') return [field.path];
  return field.options.flatMap(({ value }) => Object.keys(field.write?.(value) ?? {}));
}

test('every field of a request has a name', () => {
  // The market data is named by the steps that use it, and a remark is shown as a warning.
  const paths = pathsOf(requestSchema).filter((path) => !/^(id|market|remarks)\b/.test(path));
  const names = new Set(paths.flatMap((path) => path.split('.')));
  expect(names.size).toBeGreaterThan(90);
  expect([...names].filter((name) => name !== 'instrument' && !FIELD_NAMES[name])).toEqual([]);
});

test('every field of a contract has a place in a form', () => {
  const pathsIn = (sections) => sections.flatMap(({ fields }) => fields.flatMap(pathsFilledBy));
  // An event's form has the paths inside it. A new rate is always yearly, so it needs no period.
  const inEvents = Object.keys(EVENT_NAMES).flatMap((kind) => [
    `instrument.${kind}`,
    ...[...pathsIn(EVENT_SECTIONS), 'fixed.period'].map((path) => `instrument.${kind}.${path}`),
  ]);
  const inForms = [...pathsIn([...contractSections([]), ...FEDERAL_SECTIONS]), ...inEvents];
  // Antecipações are recorded on their own screen, and a saved edit keeps them.
  const paths = pathsOf(termsSchema).filter((path) => !path.startsWith('instrument.anticipations.'));
  expect(paths.length).toBeGreaterThan(100);
  expect(paths.filter((path) => !inForms.includes(path))).toEqual([]);
});
