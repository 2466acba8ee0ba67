// Whatever is typed or pasted into a form is read or pointed out. It never throws, and tidying it changes no value.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  expectNoNaN,
  fuzzing,
  NUMBER_PIECES,
  RATE_PIECES,
  spoiltText,
  typedFrom,
} from '../../core/testing/fuzz.ts';
import { EXAMPLES } from '../../resources/examples.ts';
import { contractIn, draftOf, sectionsOf } from '../contract/contract-draft.ts';
import { AMORTIZATION_SECTION } from '../contract/sections/schedules.ts';
import { fieldsThatApply } from './draft.ts';
import { NOTATIONS, readingNote, tidied } from './notation.ts';
import { layOver, likeliestMapping, readTable } from './paste.ts';

const typed = typedFrom(NUMBER_PIECES);

test.each(Object.keys(NOTATIONS))('the notation %s reads back what it writes', (kind) => {
  const valueOf = (text) => {
    const value = NOTATIONS[kind].read(text);
    // A whole number may gain ",00".
    return kind === 'decimal' ? value?.replace(/\.00$/, '') : value;
  };
  const property = fc.property(typed, (text) => {
    expectNoNaN([valueOf(text) ?? '', tidied(kind, text), readingNote(kind, text) ?? '']);
    expect(valueOf(tidied(kind, text))).toEqual(valueOf(text));
  });
  fc.assert(property, fuzzing(200));
});

test("any text in a contract's field gives a contract or a problem", () => {
  const drafts = EXAMPLES.map(({ contract }) => draftOf(contract));
  const text = fc.oneof(typed, typedFrom(RATE_PIECES));
  const property = fc.property(fc.constantFrom(...drafts), fc.nat(), text, (draft, where, one) => {
    const fields = fieldsThatApply(sectionsOf(draft), draft).filter(({ kind }) => kind in NOTATIONS);
    const read = contractIn({ ...draft, [fields[where % fields.length].path]: one });
    expectNoNaN(read);
    expect(read.contract === undefined).toBe(read.problems.length > 0);
  });
  fc.assert(property, fuzzing(200));
});

test('a spoilt table is pasted as text', () => {
  const { columns } = AMORTIZATION_SECTION.fields.at(-1);
  const table =
    'Anexo\t\t\nNº\t"Data de\npagamento"\t%\n1\t15/01/2025\t-\n2\t15-fev-25\t1,6667%\nTotal\t\t100%';
  const property = fc.property(spoiltText(table), (text) => {
    const read = readTable(text, columns);
    const rows = layOver([], 0, read, columns, likeliestMapping(read, columns, 0));
    expectNoNaN(rows);
    expect(rows).toHaveLength(read.lines.length);
  });
  fc.assert(property, fuzzing(200));
});
