import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { aferir, fileOf, LCA, scratchBackend, scratchPath } from '../../testing/scratch.ts';
import { openBackend } from '../backend.ts';
import { openDatabase } from './database.ts';
import { MIGRATIONS } from './migrations/index.ts';

const namesIn = async ({ ask }) => (await ask('contract.list', {})).map(({ name }) => name);
const save = ({ ask }, name) => ask('contract.save', { name, terms: LCA });
const kindsIn = ({ backups }) => backups.list().map(({ kind }) => kind);

/** A closed database with one contract and one DI, and a backup of it. */
async function backedUp() {
  const path = scratchPath();
  const backend = scratchBackend(path);
  await save(backend, 'Antes');
  await backend.ask('import.run', fileOf('di', '2018-12-21,6.40\n'));
  const { name } = await backend.ask('backup.create', {});
  const bytes = backend.backups.read(name);
  backend.close();
  return { path, name, bytes };
}

const overwritten = (bytes, from, to) => Buffer.from(bytes).fill('x', from, to);

const DAMAGES = [
  ['its header overwritten', (bytes) => overwritten(bytes, 0, 100)],
  ['its last page overwritten', (bytes) => overwritten(bytes, bytes.length - 4096)],
  ['its second half gone', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['nothing left', () => Buffer.alloc(0)],
];

describe('a restore', () => {
  test('brings back what was there, and can itself be undone', async () => {
    const { path, name } = await backedUp();
    const backend = scratchBackend(path);
    await save(backend, 'Depois');
    const restored = await backend.ask('backup.restore', { name });
    expect(restored).toMatchObject({ contracts: 1, marketValues: 1 });
    expect(await namesIn(backend)).toEqual(['Antes']);
    await backend.ask('backup.restore', { name: restored.previous });
    expect(await namesIn(backend)).toEqual(['Antes', 'Depois']);
  });

  test('from another computer changes the rates that an open app calculates with', async () => {
    const { bytes } = await backedUp();
    const path = scratchPath();
    const [app, other] = [scratchBackend(path), scratchBackend(path)];
    await app.ask('import.run', fileOf('di', '2018-12-21,13.65\n'));
    const factor = async () =>
      (await app.ask('calculation.run', { requests: [{ ...LCA, date: '2018-12-24' }] }))[0].values.factor;
    // 1 + 0.00050788 × 0.9252, and then 1 + 0.00024620 × 0.9252.
    expect(await factor()).toBe('1.00046989');
    await other.ask('backup.restoreFile', { content: bytes.toString('base64') });
    expect(await factor()).toBe('1.00022778');
  });

  function madeBy(create) {
    const path = scratchPath();
    create(path).close();
    return readFileSync(path);
  }

  test.each([
    ...DAMAGES.map(([name, damage]) => [`a backup with ${name}`, damage, /Nada foi alterado/]),
    ['a newer backup', () => madeBy((path) => openDatabase(path, [...MIGRATIONS, 'SELECT 1'])), /mais nova/],
    [
      "another program's database",
      () => madeBy((path) => new Sqlite(path).exec('CREATE TABLE t (x)')),
      /não é/,
    ],
  ])('of %s is refused, and changes nothing', async (_name, spoil, words) => {
    const { path, bytes } = await backedUp();
    const backend = scratchBackend(path);
    await save(backend, 'Depois');
    const content = spoil(bytes).toString('base64');
    expect((await backend.refuse('backup.restoreFile', { content })).message).toMatch(words);
    expect([await namesIn(backend), kindsIn(backend)]).toEqual([['Antes', 'Depois'], ['manual']]);
  });

  test.each(['backup.restore', 'backup.read'])('%s takes no path from a page', async (operation) => {
    const { path } = await backedUp();
    for (const name of [path, '../aferir.db', ''])
      expect((await scratchBackend(path).refuse(operation, { name })).code).toBe('invalid-input');
  });
});

describe('the daily backup', () => {
  function openOn(day, path) {
    vi.setSystemTime(new Date(2090, 0, day, 12));
    const backend = openBackend(path, { recovers: true, backsUp: true });
    const kinds = kindsIn(backend);
    backend.close();
    return kinds.filter((kind) => kind === 'daily').length;
  }

  test('does not check again a database that the launch has just checked', async () => {
    onTestFinished(vi.useRealTimers);
    const { path } = await backedUp();
    const pragma = vi.spyOn(Sqlite.prototype, 'pragma');
    onTestFinished(() => pragma.mockRestore());
    expect(openOn(1, path)).toBe(1);
    expect(pragma.mock.calls.filter(([text]) => text.startsWith('quick_check'))).toHaveLength(1);
  });

  test('of the first day is made at the close', async () => {
    const backend = openBackend(scratchPath(), { backsUp: true, hasThreads: false });
    await backend.call('contract.save', { name: 'Primeiro', terms: LCA });
    backend.close();
    expect(kindsIn(backend)).toEqual(['daily']);
  });

  test('is one a day and ten in all, and those from before a damage stay', async () => {
    onTestFinished(vi.useRealTimers);
    const { path, name } = await backedUp();
    expect([1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((day) => openOn(day, path))).toEqual([
      1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10,
    ]);
    writeFileSync(path, 'x'.repeat(4096));
    // An empty database is not worth one.
    expect(openOn(12, path)).toBe(10);
    scratchBackend(path).backups.restore(join(`${path}.backups`, name));
    expect([13, 14].map((day) => openOn(day, path))).toEqual([11, 12]);
  });
});

describe.each(DAMAGES)('a database with %s', (_name, damage) => {
  test('is kept aside as it is, reported, and restored by the command line', async () => {
    const { path, name } = await backedUp();
    const damaged = damage(readFileSync(path));
    writeFileSync(path, damaged);

    expect(aferir(['restore'], '', path).stdout).toContain(name);
    const { status, stdout, stderr } = aferir(['restore', name], '', path);
    expect([status, stdout]).toEqual([0, 'Cópia restaurada: 1 contrato e 1 valor de mercado.\n']);
    expect(readFileSync(/à parte em (.*)/.exec(stderr)[1]).equals(damaged)).toBe(true);
    expect(await namesIn(scratchBackend(path))).toEqual(['Antes']);
  });
});

test.each(DAMAGES.slice(0, 3))(
  'a database with %s gets no backup, and says how to restore',
  async (_name, damage) => {
    const { path } = await backedUp();
    const [damaged, copy] = [damage(readFileSync(path)), scratchPath('cópia.db')];
    writeFileSync(path, damaged);
    expect(aferir(['backup', copy], '', path)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/danificado.*aferir restore/),
    });
    expect([existsSync(copy), readFileSync(path).equals(damaged)]).toEqual([false, true]);
  },
);

test('a damage is reported at every launch, until the user accepts it, and so is the next one', async () => {
  const { path } = await backedUp();
  const reported = async () => (await scratchBackend(path).ask('backup.damage', {})).keptAside;
  for (const filling of ['x', 'y']) {
    writeFileSync(path, filling.repeat(4096));
    // A restore that fails has set the damaged file aside all the same.
    expect(aferir(['restore', 'README.md'], '', path).status).toBe(1);
    expect(readFileSync(await reported(), 'utf8')).toBe(filling.repeat(4096));
    await scratchBackend(path).ask('backup.acceptDamage', {});
    expect(await reported()).toBeUndefined();
  }
});

test('a file named by mistake is never moved', () => {
  const path = scratchPath('carteira.csv');
  writeFileSync(path, 'date,value\n'.repeat(50));
  expect(() => openBackend(path, { recovers: true })).toThrow('não é um banco de dados do Aferir');
  expect(readdirSync(dirname(path))).toEqual(['carteira.csv']);
});

test('the command line backs up to a new file only, and restores from it', async () => {
  const { path } = await backedUp();
  const [copy, other] = [scratchPath('cópia de março.db'), scratchPath()];
  expect(aferir(['backup', copy], '', path).status).toBe(0);
  expect(aferir(['backup', copy], '', other)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('já existe'),
  });
  expect(aferir(['restore', `${copy}x`], '', other)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('não existe'),
  });
  expect(aferir(['restore', copy], '', other).stdout).toContain('Para desfazer: aferir restore 2');
  expect(aferir(['series', 'di'], '', other).stdout).toBe('date,value\n2018-12-21,6.40\n');
});
