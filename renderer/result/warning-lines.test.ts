import { expect, test } from 'vitest';
import { warningLines } from './warning-lines.ts';

const linesOf = (...messages) => warningLines(messages.map((message) => ({ message })));
const far = (count) => Array.from({ length: count }, (_, flow) => `A paridade de ${flow + 8},5 está longe.`);

test('a warning that every flow repeats is given once, and a few alike all stay', () => {
  expect(linesOf(...far(120), 'Falta o DI.')).toEqual([
    'A paridade de 8,5 está longe. Há mais 119 avisos como este.',
    'Falta o DI.',
  ]);
  expect(linesOf(...far(3))).toEqual(far(3));
});
