// The limits of size that docs/requests.md states, from the outside.
import { writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { addDays } from '../core/calendar/dates.ts';
import { readBook } from './backend/formats/read.ts';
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
    ['infer', path],
  ])
    expect(aferir(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});

describe('a list', () => {
  const date = '2033-06-01';
  const instrument = {
    product: 'DEBENTURE',
    issueDate: '2018-12-03',
    maturityDate: '2034-01-03',
    faceValue: '1000',
    fixed: { rate: '1' },
  };
  const terms = { rulebook: 'cetip21', instrument };
  const valuesWith = async (more) => {
    const requests = [{ ...terms, date, instrument: { ...instrument, ...more } }];
    const [{ values, error }] = await scratchBackend().ask('calculation.run', { requests, valuesOnly: true });
    return values ?? error.message;
  };

  test('of 5,100 amendments is applied whole, and a longer one is refused', async () => {
    const amortized = (count) => ({
      extraordinaryAmortizations: days(count).map((day) => ({ date: day, amount: '0.1' })),
    });
    expect((await valuesWith(amortized(5100))).vna).toBe('490.00000000');
    expect(await valuesWith(amortized(5101))).toContain('5.100 itens');
    expect(await valuesWith({ incorporationDates: days(5101) })).toContain('5.100 itens');
    expect(
      await valuesWith({ rateChanges: days(5101).map((day) => ({ date: day, fixed: { rate: '2' } })) }),
    ).toContain('5.100 itens');
  });

  test('of 5,100 trades is held whole, and a longer one is refused', async () => {
    const { ask, refuse } = scratchBackend();
    const trades = (count, quantity) => days(count).map((day) => ({ date: day, quantity, price: '1000' }));
    const contract = { name: 'Giro', terms, purchases: trades(5100, 3), sales: trades(5100, 1) };
    for (const list of ['purchases', 'sales'])
      expect((await refuse('contract.save', { ...contract, [list]: trades(5101, 1) })).message).toContain(
        '5.100 itens',
      );
    await ask('contract.save', contract);
    expect(await ask('portfolio.rows', { date, detail: 'value' })).toMatchObject([{ quantity: 10_200 }]);
  });

  test('of 5,100 projections is stored whole, and a longer one is refused', async () => {
    const { ask, refuse } = scratchBackend();
    const news = (count) => ({
      index: 'ipca',
      source: 'PU Histórico',
      projections: days(count).map((day) => ({ month: day.slice(0, 7), validFrom: day, value: '0.3' })),
    });
    expect((await refuse('projection.accept', news(5101))).message).toContain('5.100 itens');
    expect((await ask('projection.accept', news(5100))).added).toBe(5100);
  });
});

test('a history of fifty years is searched, and a longer one is refused', async () => {
  const { refuse } = scratchBackend();
  const history = (count) => ({
    rows: days(count).map((date) => ({ date, nominal: '1000', interest: '0', pu: '1000' })),
  });
  expect((await refuse('inference.run', { history: history(18_301) })).message).toContain('cinquenta anos');
  expect((await refuse('inference.run', { history: history(18_300) })).code).toBe('missing-market-data');
});

test('a sheet of 1,000 columns, the most that a mapping names, is read up to its last', async () => {
  const gap = ';'.repeat(998);
  const { layout } = await readBook(Buffer.from(`Produto;Vencimento${gap}Quantidade\nLTN;01/01/2028${gap}7`));
  expect(layout.sections[0].columns.at(-1).key).toBe('quantity');
});

test.each([
  ['sync.start', { dates: days(32) }, '31'],
  ['sync.start', { codes: Array(51).fill('ABCD11') }, '50'],
  [
    'book.remember',
    { signature: '', mapping: { columns: Array(1001).fill({ header: '', key: '' }) } },
    '1.000',
  ],
  [
    'curve.paste',
    { series: 'soja', date: '2019-01-01', vertices: days(5101).map((date) => ({ date, price: '1' })) },
    '5.100',
  ],
])('%s says how many items it takes, case %#', async (operation, input, most) =>
  expect((await scratchBackend().refuse(operation, input)).message).toContain(`no máximo ${most} itens`),
);
