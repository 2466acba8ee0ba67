import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { openBackend } from '../backend/backend.ts';

const NO_NETWORK = {
  fetch: () => Promise.reject(new Error('Tests reach no publisher')),
  timeoutMs: 1000,
  pausesMs: [],
};

/** A path in a folder that lasts as long as the test. Its name has what Brazilian folders have. */
export function scratchPath(name = 'aferir.db') {
  const folder = mkdtempSync(join(tmpdir(), 'aferir área de trabalho '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

/** A backend with `ask`, which gives the data of a call that must succeed, and `refuse`, the error of one that must fail. */
export function scratchBackend(path = scratchPath(), network = NO_NETWORK) {
  const backend = openBackend(path, { network, hasThreads: false });
  onTestFinished(() => backend.close());
  const expecting = (part) => async (operation, input) => {
    const reply = await backend.call(operation, input);
    if (!(part in reply)) throw new Error(`${operation} gave ${JSON.stringify(reply)}`);
    return reply[part];
  };
  return { ...backend, ask: expecting('data'), refuse: expecting('error') };
}

/** All that a database holds, as text, with its format and what SQLite says of its integrity. */
export function contentsOf(path) {
  const database = new Sqlite(path);
  const all = (query) => database.prepare(query).raw().all();
  const schema = all('SELECT type, name, sql FROM sqlite_schema');
  const rows = schema.flatMap(([type, name]) => (type === 'table' ? all(`SELECT * FROM ${name}`) : []));
  const lines = [all('PRAGMA user_version'), all('PRAGMA integrity_check'), ...schema, ...rows];
  database.close();
  return lines.map((line) => JSON.stringify(line)).join('\n');
}

/** Runs the built command line. */
export function aferir(args, input = '', db = scratchPath()) {
  return spawnSync(process.execPath, ['bin/aferir.js', ...args, '--db', db], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

export const fileOf = (series, text) => ({
  series,
  fileName: 'teste.csv',
  content: Buffer.from(text).toString('base64'),
});

export const LCA = {
  rulebook: 'rta',
  instrument: {
    product: 'LCA',
    issueDate: '2018-12-21',
    maturityDate: '2021-06-01',
    faceValue: '37790630.55',
    floating: { index: 'di', percent: '92.52' },
  },
};
