import { expect, onTestFinished, test } from 'vitest';
import { fileOf, LCA, scratchBackend, scratchPath } from '../testing/scratch.ts';
import { HeadStart } from './head-start.ts';
import { openStore } from './store/store.ts';
import { Threads } from './threads.ts';

const DATE = '2019-03-19';
const CONTRACT = { name: 'LCA', code: '', counterparty: '', notes: '', terms: LCA, assumptions: {} };
const page = (ids, detail) => ({ date: DATE, from: '2019-03-01', ids, detail });

/** The threads answer each call with its own input. */
function started(contracts, path = scratchPath()) {
  const store = openStore(path);
  onTestFinished(() => store.close());
  store.contracts.addAll(Array(contracts).fill(CONTRACT));
  const threads = { call: ({ input }) => Promise.resolve({ data: input }) };
  const headStart = new HeadStart(store, threads, DATE);
  return { store, take: (input) => headStart.take('portfolio.rows', input) };
}

test('each page of the first screen is handed over once', async () => {
  const { take } = started(300);
  for (const asked of [page([251, 300], 'value'), page([1, 250], 'value')]) {
    expect(await take(asked)).toEqual({ data: asked });
    expect(take(asked)).toBeUndefined();
  }
});

test('a portfolio of one page is valued in full, and only for that day and period', async () => {
  const { take } = started(2);
  const asked = page([1, 2], 'all');
  for (const other of [{ date: '2019-03-20' }, { from: '2019-01-01' }, { detail: 'value' }, { ids: [1, 1] }])
    expect(take({ ...asked, ...other })).toBeUndefined();
  expect(await take(asked)).toEqual({ data: asked });
});

test('nothing is handed over after an edit', () => {
  const { store, take } = started(2);
  store.contracts.change(1, {}, (contract) => ({ ...contract, assumptions: { di: '6.40' } }));
  expect(take(page([1, 2], 'all'))).toBeUndefined();
});

test('nothing is handed over after another program imports a rate', async () => {
  const path = scratchPath();
  const { take } = started(2, path);
  await scratchBackend(path).ask('import.run', fileOf('di', 'date,value\n2019-03-18,6.40\n'));
  expect(take(page([1, 2], 'all'))).toBeUndefined();
});

test('a page that was still to be asked when the app closed starts no thread', async () => {
  const path = scratchPath();
  const [{ store }, threads] = [started(600, path), new Threads(path)];
  const headStart = new HeadStart(store, threads, DATE);
  threads.close();
  const reply = await headStart.take('portfolio.rows', page([501, 600], 'value'));
  expect(reply.error.message).toContain('interrompido');
});
