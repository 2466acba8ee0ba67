// What users stored with a release opens whole in every later one.
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkedBook } from '../../testing/books.ts';
import { aferir, scratchBackend, scratchPath } from '../../testing/scratch.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { CONTRACTS, TRADED } from './testing/stored.ts';

const fixture = (name) => join(import.meta.dirname, 'testing', name);
const INSTANT = expect.stringMatching(/^\d{4}-.*Z$/);
const FORMATS = MIGRATIONS.map((_migration, position) => position + 1);

async function expectWhole({ ask }, format) {
  const saved = (one, id) => ({ id, ...one, createdAt: INSTANT, updatedAt: INSTANT });
  expect(await ask('contract.list', {})).toEqual([
    ...CONTRACTS.map((one, position) => saved(one, position + 1)),
    ...(format >= 3 ? [saved(TRADED, 6)] : []),
  ]);
  const [lca] = await ask('portfolio.rows', { date: '2019-03-19' });
  expect(lca).toMatchObject({ status: 'held', amount: '38293155.99' });
  const [, , forward] = await ask('portfolio.rows', { date: '2024-04-01' });
  expect([Number(forward.forward.notional), forward.forward.unit, forward.amount]).toEqual([
    600_000,
    'USD',
    undefined,
  ]);
  await ask('contract.restore', { id: 5 });
  expect((await ask('contract.get', { id: 5 })).name).toBe('LCA do Banco Alfa (cópia)');
  const valueAt = async (date, position) =>
    (await ask('portfolio.value', { date, days: 0 })).positions[position].result.values;
  expect((await valueAt('2019-03-19', 0)).updatedValue).toBe('38293155.99');
  expect(Number((await valueAt('2024-04-01', 2)).remainingNotional)).toBe(600_000);

  expect(await ask('series.read', { series: 'di' })).toMatchObject([
    { date: '2018-12-21', value: '6.40', origin: expect.stringContaining('série.csv') },
    { date: '2018-12-24', value: '6.40', replaced: ['6.39'] },
  ]);
  expect(await ask('series.read', { series: 'MILHO' })).toMatchObject([{ value: '71.25' }]);
  const { curve } = await ask('curve.read', { date: '2024-01-02' });
  expect(curve.vertices.map(({ date, rate }) => [date, Number(rate)])).toEqual([
    ['2025-01-02', 10.05],
    ['2026-01-02', 9.7],
  ]);
  expect(await ask('release.list', { series: 'ipca' })).toMatchObject({
    projections: [{ month: '2024-01', validFrom: '2024-01-11', value: '0.38' }],
    dates: [{ month: '2024-01', date: '2024-02-08' }],
  });
  expect((await ask('settings.read', {})).wasSyncOffered).toBe(true);
  expect((await ask('rates.stored', {})).bondRates).toEqual(format >= 2 ? ['2026-03-04'] : []);
}

describe.each(FORMATS)('a database of format %i', (format) => {
  const file = fixture(`format-${format}.sqlite`);

  test('opens whole, after a backup if it is migrated', async () => {
    const path = scratchPath();
    copyFileSync(file, path);
    const backend = scratchBackend(path);
    await expectWhole(backend, format);

    const backups = backend.backups.list();
    expect(backups.map(({ kind }) => kind)).toEqual(format < MIGRATIONS.length ? ['migration'] : []);
    // SQLite's header has the version here: the backup is for the release that wrote it.
    for (const { name } of backups) expect(backend.backups.read(name).readInt32BE(60)).toBe(format);
  });

  test('is restored whole, and left as it was', async () => {
    const [backend, before] = [scratchBackend(), readFileSync(file)];
    backend.backups.restore(file);
    await expectWhole(backend, format);
    expect([readFileSync(file).equals(before), existsSync(`${file}.backups`)]).toEqual([true, false]);
  });
});

test('a sheet that 0.1.0 saved is not doubled by its column of portfolios', async () => {
  const path = scratchPath();
  copyFileSync(fixture('format-2.sqlite'), path);
  const backend = scratchBackend(path);
  async function planFor(percent) {
    const sheet = `Nome;Código;Carteira;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Percentual
      LCA do Banco Alfa;18L00000001;Fundo X;LCA;RTA;21/12/2018;01/06/2021;37790630,55;DI;${percent}`;
    const date = '2018-12-24';
    const { layout, pages } = await checkedBook(backend, sheet, { date });
    return backend.ask('book.plan', { layout, pages: pages.map(({ text }) => text), date });
  }
  expect(await planFor('92,52')).toMatchObject({ added: 0, unchanged: 1 });
  expect(await planFor('95')).toMatchObject({ added: 1, unchanged: 0 });
  expect(await backend.ask('settings.read', {})).not.toHaveProperty('lastContractBeforePortfolios');
});

test('a saved calculation of version 1 gives its digits with an empty store', () => {
  const { values, warnings } = JSON.parse(aferir(['calc', fixture('calculation-1.json')]).stdout);
  expect(values).toEqual({ factor: '1.01329762', updatedValue: '38293155.99' });
  expect(warnings.map(({ code }) => code)).not.toContain('saved-value-differs');
});

test('those of the other rulebooks give their saved digits too, and one with a corrected result says so', async () => {
  const { ask } = scratchBackend();
  const lines = readFileSync(fixture('calculations-1.jsonl'), 'utf8').trim().split('\n');
  expect(lines).toHaveLength(4);
  for (const saved of lines.map((line) => JSON.parse(line))) {
    const { values, warnings } = await ask('calculation.reopen', { saved });
    // docs/upgrading.md lists ANBIMA's price of a CRI from 2025 on.
    const isCorrected = saved.request.instrument.product === 'CRI';
    expect(warnings.some(({ code }) => code === 'saved-value-differs')).toBe(isCorrected);
    if (!isCorrected) expect(values).toEqual(saved.values);
  }
});
