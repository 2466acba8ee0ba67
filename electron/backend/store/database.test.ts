import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { scratchPath } from '../../testing/scratch.ts';
import { openDatabase } from './database.ts';

const FIRST = "CREATE TABLE kept (text); INSERT INTO kept VALUES ('x');";

test('migrations run once each, in order', () => {
  const path = scratchPath();
  openDatabase(path, [FIRST]).close();
  const database = openDatabase(path, [FIRST, "INSERT INTO kept VALUES ('y')"]);
  expect(database.prepare('SELECT text FROM kept').pluck().all()).toEqual(['x', 'y']);
  database.close();
});

test('a migration that fails halfway leaves nothing of itself', () => {
  const path = scratchPath();
  expect(() => openDatabase(path, [FIRST, 'DELETE FROM kept; SELECT * FROM absent'])).toThrow('absent');
  const database = openDatabase(path, [FIRST]);
  expect(database.prepare('SELECT text FROM kept').pluck().all()).toEqual(['x']);
  database.close();
});

test.each([
  ['a newer version', (path) => openDatabase(path, [FIRST, 'SELECT 1']).close(), 'versão mais nova'],
  ['another program', (path) => new Sqlite(path).exec(FIRST).close(), 'não é um banco de dados do Aferir'],
  [
    'no database at all',
    (path) => writeFileSync(path, 'date,value\n'.repeat(50)),
    'não é um banco de dados do Aferir',
  ],
])('a file of %s is refused, untouched', (_name, create, words) => {
  const path = scratchPath();
  create(path);
  const before = readFileSync(path);
  expect(() => openDatabase(path, [FIRST])).toThrow(words);
  expect(readFileSync(path).equals(before)).toBe(true);
});
