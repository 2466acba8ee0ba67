// The limits of size that docs/requests.md states, from the outside.
import { writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { addDays } from '../core/calendar/dates.ts';
import { aferir, LCA, scratchBackend, scratchPath } from './testing/scratch.ts';

const MEGABYTE = 1024 * 1024;
const request = { ...LCA, date: '2018-12-21' };
const line = JSON.stringify(request);
const withTerms = (terms) => JSON.stringify({ ...request, instrument: { ...LCA.instrument, ...terms } });
const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const days = (count) => Array.from({ length: count }, (_, day) => addDays('2019-01-01', day));

describe.each(['calc', 'check'])('%s', (command) => {
  test.each([
    ['a line of over 20 MB', () => `{"id": "${'x'.repeat(21 * MEGABYTE)}"}`, 'limite de 20 MB'],
    ['17 whole digits', () => withTerms({ faceValue: '1'.repeat(17) }), '16 dígitos'],
    ['a million places', () => withTerms({ faceValue: `1.${'1'.repeat(1e6)}` }), '20 casas'],
    [
      '5,101 events',
      () => withTerms({ prepayments: days(5101).map((date) => ({ date, amount: '1' })) }),
      '5.100 itens',
    ],
    ['100,000 levels', () => withTerms({ floating: 0 }).replace(':0', `:${nested(100_000)}`), '64 níveis'],
  ])('refuses %s, and goes on to the next line', (_name, make, words) => {
    const claimed = (text) => (command === 'check' ? `{"claim": {"factor": "1"}, ${text.slice(1)}` : text);
    const { stdout, status } = aferir([command, '-'], [line, make(), line].map(claimed).join('\n'));
    const errors = stdout
      .trim()
      .split('\n')
      .map((text) => JSON.parse(text).error?.message);
    expect([status, ...errors]).toEqual([1, undefined, expect.stringContaining(words), undefined]);
  });
});

test('a schedule by rule is bound by the calendar alone, as it was released', () => {
  const instrument = {
    product: 'DEBENTURE',
    issueDate: '2000-01-03',
    maturityDate: '2030-01-03',
    faceValue: '1000',
    fixed: { rate: '1' },
    interestSchedule: { from: '2000-01-04', everyBusinessDays: 1 },
  };
  const answer = (terms) =>
    JSON.parse(
      aferir(['calc', '-'], JSON.stringify({ rulebook: 'cetip21', date: '2022-01-03', instrument: terms }))
        .stdout,
    );
  const { events } = answer(instrument);
  expect(events.length).toBeGreaterThan(5100);
  // 1.01 ^ (1 / 252) = 1.0000394862…
  expect(events.at(-1)).toMatchObject({ date: '2022-01-03', interest: '0.03948600' });
  expect(answer({ ...instrument, maturityDate: '2100-01-04' }).error.message).toContain('2099');
});

test('a call that is nested too deep is refused before any handler sees it', async () => {
  const { message } = await scratchBackend().refuse('calculation.evolve', {
    request: JSON.parse(nested(100_000)),
  });
  expect(message).toContain('64 níveis');
});

test.each([
  ['over 20 MB', () => Buffer.alloc(21 * MEGABYTE, '1'), 'limite de 20 MB'],
  [
    'over 100 MB unzipped',
    () => zipSync({ 'di.csv': new Uint8Array(101 * MEGABYTE) }, { level: 1 }),
    'limite de 100 MB',
  ],
  ['100,000 levels of JSON', () => nested(100_000), '64 níveis'],
])('a file of %s is refused', (_name, make, words) => {
  const path = scratchPath('arquivo');
  writeFileSync(path, make());
  for (const args of [
    ['import', path, '--series', 'di'],
    ['book', path],
  ])
    expect(aferir(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});
