// Every write of the product, with a fault at each of its statements. mishaps.test.ts has real kills and real limits.
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inputOf, READS, seed, WRITES } from '../../testing/calls.ts';
import { forEachSource } from '../base/publishers.ts';
import { DAY, SAMPLES } from '../../testing/samples.ts';
import { contentsOf, scratchBackend, scratchPath } from '../../testing/scratch.ts';
import { openDatabase } from './database.ts';

const FULL = 'O disco está cheio. Libere espaço e tente de novo.';
const STATEMENT = Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1'));

/** Calls `hook` before each statement that writes or commits, until the returned function is called. */
function beforeEachWrite(hook) {
  const { run } = STATEMENT;
  const spy = vi.spyOn(STATEMENT, 'run').mockImplementation(function (...values) {
    if (/^\s*(INSERT|UPDATE|DELETE|COMMIT)/.test(this.source)) hook(this.database);
    return run.apply(this, values);
  });
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

/** What the next launch would find if the process were killed now, with the written pages already on disk. */
function leftByKill(path) {
  const copy = `${path}.left`;
  rmSync(`${copy}-journal`, { force: true });
  for (const suffix of ['', '-journal'])
    if (existsSync(path + suffix)) copyFileSync(path + suffix, copy + suffix);
  return contentsOf(copy);
}

/**
 * Runs `write` with the disk full at its first statement, then at its second, and so on until it gets through. `write`
 * gives the message of its failure, if it fails. Neither a failure nor a kill at that point may leave a trace.
 */
async function expectAllOrNothing(path, write) {
  const before = contentsOf(path);
  for (let room = 0; ; room++) {
    let [left, killed] = [room, undefined];
    const restore = beforeEachWrite((database) => {
      database.pragma('cache_size = 1');
      if (left-- > 0) return;
      killed ??= leftByKill(path);
      throw new Sqlite.SqliteError('database or disk is full', 'SQLITE_FULL');
    });
    const failure = await write();
    restore();
    if (left >= 0) {
      expect([failure, room > 0, contentsOf(path) === before]).toEqual([undefined, true, false]);
      return;
    }
    expect([failure, contentsOf(path), killed]).toEqual([expect.stringContaining(FULL), before, before]);
  }
}

let seeded;

async function filledStore(network) {
  const path = scratchPath();
  if (!seeded) {
    await seed(scratchBackend(path));
    seeded = readFileSync(path);
  } else writeFileSync(path, seeded);
  return { path, backend: scratchBackend(path, network) };
}

describe('a full disk or a kill leaves nothing of', () => {
  test.each(WRITES)('%s, case %#', async (operation, given) => {
    const { path, backend } = await filledStore();
    const input = await inputOf(given, backend);
    await expectAllOrNothing(path, async () => (await backend.call(operation, input)).error?.message);
  });

  test('a sync of several feeds', async () => {
    const answers = {
      TS25: 'TaxaSwap',
      'merc-sec-debentures': 'debenture rates',
      'vna-down': 'the VNA',
      lumis: 'the projections',
      calendario: "IBGE's calendar",
      caracteristicas: 'an indexed catalogue',
      agenda: 'an agenda',
    };
    function fetch(url) {
      const [, name] = Object.entries(answers).find(([part]) => String(url).includes(part));
      return Promise.resolve(new Response(SAMPLES[name][0]));
    }
    const { path, backend } = await filledStore({ fetch, timeoutMs: 5000, pausesMs: [] });
    await backend.ask(
      'settings.change',
      forEachSource(() => 'http://127.0.0.1', true),
    );
    const series = ['b3-curves', 'debenture-rates', 'vna', 'projections', 'release-dates'];
    let status;
    await expectAllOrNothing(path, async () => {
      await backend.ask('sync.start', { series, dates: [DAY], codes: ['ABCD11'] });
      const read = async () => (status = await backend.ask('sync.status', {}));
      await vi.waitUntil(async () => (await read()).state !== 'running', { interval: 1, timeout: 30_000 });
      return status.message;
    });
    expect(status.series.map(({ added }) => added > 0)).toEqual(Array(series.length + 1).fill(true));
  });

  test('the migration to format 3', async () => {
    const path = scratchPath();
    copyFileSync(new URL('testing/format-2.sqlite', import.meta.url), path);
    await expectAllOrNothing(path, () => {
      try {
        return void openDatabase(path).close();
      } catch (error) {
        return error.message;
      }
    });
  });
});

test('no other call writes to the database', async () => {
  const { path, backend } = await filledStore();
  const before = contentsOf(path);
  for (const [operation, input] of READS) await backend.ask(operation, await inputOf(input, backend));
  expect(contentsOf(path)).toBe(before);
});
