// What goes wrong on a workstation, against the built command line and real processes.
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addDays } from '../core/calendar/dates.ts';
import { openBackend } from './backend/backend.ts';
import { failureOf } from './backend/handlers/failure.ts';
import { ContractStore } from './backend/store/contract-store.ts';
import { openDatabase } from './backend/store/database.ts';
import { characteristics } from './testing/debentures.ts';
import { aferir, contentsOf, fileOf, LCA, scratchBackend, scratchPath } from './testing/scratch.ts';

const DI = 'date,value\n2018-12-21,6.40\n';
const DAYS = 30_000;

function longSeries() {
  const path = scratchPath('preços.csv');
  writeFileSync(
    path,
    Array.from({ length: DAYS }, (_, day) => `${addDays('1995-01-01', day)},71.25`).join('\n'),
  );
  return path;
}

function withDi() {
  const path = scratchPath();
  aferir(['import', '-', '--series', 'di'], DI, path);
  return path;
}

async function expectOnlyDi(path) {
  expect((await scratchBackend(path).ask('series.list', {})).map(({ id, count }) => [id, count])).toEqual([
    ['di', 1],
  ]);
  const database = new Sqlite(path);
  expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  database.close();
}

function fileWith(content) {
  const path = scratchPath('arquivo');
  writeFileSync(path, content);
  return path;
}

const storeOfFormat = (format) =>
  fileWith(readFileSync(`electron/backend/store/testing/format-${format}.sqlite`));

const CODES = Array.from({ length: 200 }, (_, number) => `ABC${number + 100}`);

/** Its first row changes a contract of the store, and the others are new. */
const longSheet = () =>
  fileWith(
    ['Código;Produto;Regra;Emissão;Vencimento;Valor nominal;Taxa']
      .concat(['18L00000001', ...CODES].map((code) => `${code};LCA;RTA;15/01/2024;15/01/2026;1.000,00;12,5`))
      .join('\n'),
  );

/** Commands that write more than a nearly full disk takes. store/all-or-nothing.test.ts has every other write. */
const LONG_WRITES = [
  ['an import', () => ['import', longSeries(), '--series', 'SOJA']],
  [
    'a catalogue',
    () => ['import', fileWith(characteristics(...CODES.map((code) => ({ 'Codigo do Ativo': code }))))],
  ],
  ['a sheet that is saved', () => ['book', longSheet(), '--date', '11/02/2025', '--save', '--replace']],
];

async function killWhileWriting(args, path) {
  // A reader keeps the command from committing, so that the kill always lands inside its write.
  const reader = new Sqlite(path).exec('BEGIN; SELECT * FROM sources');
  const child = spawn(process.execPath, ['bin/aferir.js', ...args, '--db', path], { stdio: 'ignore' });
  const exit = once(child, 'exit');
  while (!existsSync(`${path}-journal`) && child.exitCode === null) await sleep(5);
  child.kill('SIGKILL');
  expect((await exit)[1]).toBe('SIGKILL');
  reader.close();
}

describe('a kill', () => {
  test.each(LONG_WRITES)('during %s leaves none of it', async (_name, args) => {
    const path = storeOfFormat(3);
    const before = contentsOf(path);
    await killWhileWriting(args(), path);
    expect(contentsOf(path)).toBe(before);
  });

  test('during a migration leaves the old format, which the next launch migrates', async () => {
    const path = storeOfFormat(2);
    const before = contentsOf(path);
    await killWhileWriting(['series', 'di'], path);
    expect(contentsOf(path)).toBe(before);
    expect(await scratchBackend(path).ask('contract.list', {})).toHaveLength(4);
  });

  test('with half the pages on disk is rolled back, and not taken for damage', async () => {
    const path = withDi();
    const size = statSync(path).size;
    const writer = `
      const database = require('better-sqlite3')(process.argv[1]);
      database.exec('PRAGMA cache_size = 1; BEGIN; DELETE FROM observations');
      for (let row = 0; row < 5000; row++) database.prepare("INSERT INTO observations VALUES ('x', ?, 1, '1')").run(row);
      process.kill(process.pid, 'SIGKILL');`;
    spawnSync(process.execPath, ['-e', writer, path]);
    expect(statSync(path).size).toBeGreaterThan(size);
    const backend = openBackend(path, { recovers: true });
    backend.close();
    expect(backend.keptAside).toBeUndefined();
    await expectOnlyDi(path);
  });
});

describe('a full disk', () => {
  test('refuses a save by its name, and the next one works once there is room', () => {
    const database = openDatabase(scratchPath());
    onTestFinished(() => database.close());
    const contracts = new ContractStore(database);
    const contract = { name: 'LCA', code: '', counterparty: '', notes: '', terms: LCA, assumptions: {} };
    const saved = contracts.add(contract);
    const edit = () => contracts.change(saved.id, saved, () => ({ ...contract, notes: 'x'.repeat(20_000) }));

    database.pragma('max_page_count = 1');
    expect(edit).toThrow(
      expect.toSatisfy((error) => failureOf(error).message.startsWith('O disco está cheio')),
    );
    expect(contracts.list()).toEqual([saved]);
    database.pragma('max_page_count = 1000');
    expect(edit().notes).toHaveLength(20_000);
  });

  /** No file may grow past the limit, as on a disk with that much left. */
  const withRoom = (kilobytes, args, input) =>
    spawnSync(
      'bash',
      ['-c', `ulimit -f ${kilobytes}; exec "$@"`, 'bash', process.execPath, 'bin/aferir.js', ...args],
      {
        input,
        encoding: 'utf8',
      },
    );
  const onPosix = test.skipIf(process.platform === 'win32');

  onPosix.each(LONG_WRITES)('keeps out the whole of %s', (_name, args) => {
    const path = storeOfFormat(3);
    const before = contentsOf(path);
    const run = withRoom(statSync(path).size / 1024 + 8, [...args(), '--db', path]);
    expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^aferir: O disco.*espaço/m) });
    expect(contentsOf(path)).toBe(before);
  });

  // The backup is no larger than the database, and the migration needs a page more.
  onPosix('undoes a migration that only its backup had room for', () => {
    const path = storeOfFormat(2);
    const before = contentsOf(path);
    const run = withRoom(statSync(path).size / 1024, ['series', 'di', '--db', path]);
    expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^aferir: O disco.*espaço/) });
    expect([contentsOf(path), readdirSync(`${path}.backups`).length]).toEqual([before, 1]);
  });

  onPosix('leaves no half of a backup or of an export', () => {
    const [path, out] = [withDi(), scratchPath('memória.pdf')];
    const request = JSON.stringify({ ...LCA, date: '2018-12-24' });
    expect(withRoom(8, ['export', '-', '--out', out, '--db', path], request).stderr).toContain('disco');
    expect(withRoom(8, ['backup', `${out}.db`, '--db', path]).stderr).toContain('disco');
    expect(readdirSync(dirname(out))).toEqual([]);
  });

  onPosix('stops a migration before it starts, since its backup cannot be made', () => {
    const [path, before] = [scratchPath(), readFileSync('electron/backend/store/testing/format-1.sqlite')];
    writeFileSync(path, before);
    expect(withRoom(8, ['series', 'di', '--db', path]).stderr).toContain('disco');
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

test('the app and several command lines write to one new database at once, and nothing is lost', async () => {
  const [path, file, series] = [scratchPath(), longSeries(), ['BOI', 'CAFE', 'MILHO']];
  let isImporting = true;
  const imports = Promise.all(
    series.map((id) =>
      promisify(execFile)(process.execPath, ['bin/aferir.js', 'import', file, '--series', id, '--db', path]),
    ),
  ).finally(() => (isImporting = false));
  while (!existsSync(path)) await sleep(1);

  const app = scratchBackend(path);
  let saves = 0;
  do {
    await app.ask('contract.save', { name: `LCA ${++saves}`, terms: LCA });
    await sleep(20);
  } while (isImporting);
  await imports;
  expect(await app.ask('contract.list', {})).toHaveLength(saves);
  expect((await app.ask('series.list', {})).map(({ id, count }) => [id, count])).toEqual(
    series.map((id) => [id, DAYS]),
  );
});

describe('a worker that dies', () => {
  const killNextWorker = () => process.once('worker', (worker) => void worker.terminate());

  test.each([
    ['in a calculation', 'calculation.evolve', { request: { ...LCA, date: '2018-12-21' } }],
    ['in an import', 'import.run', fileOf('di', DI)],
  ])('%s fails that call alone', async (_name, operation, input) => {
    const backend = openBackend(scratchPath());
    onTestFinished(() => backend.close());
    killNextWorker();
    expect((await backend.call(operation, input)).error.message).toMatch(/interrompid.*tente de novo/i);
    expect(await backend.call(operation, input)).toHaveProperty('data');
  });
});
