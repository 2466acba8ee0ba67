import { readdirSync, readFileSync } from 'node:fs';
import { checkedBook } from '../../electron/testing/books.ts';
import { expect, test } from '../app.ts';
import { DATA, fileAt } from './data.ts';

const DEBENTURES = 'published/debentures';
const contentOf = (path) => readFileSync(`${DATA}/${path}`);

async function importAll(backend, ...files) {
  for (const [path, series] of files) await backend.call('import.run', fileAt(path, series));
}
const SERIES = [
  ['series/di.csv', 'di'],
  ['series/ipca.csv', 'ipca'],
];
const CATALOGUE = [
  [`${DEBENTURES}/snd-characteristics-2026-08-06.csv`],
  [`${DEBENTURES}/amortization-schedules-2026.csv`],
];

test("a day of ANBIMA's debentures agrees by code alone, and every other row says why not", async ({
  backend,
}) => {
  test.slow();
  await importAll(backend, ...SERIES, ...CATALOGUE, ['published/di-curve/di1-rates-2026.csv']);
  // May's IPCA came out on this day, so it needs no projection.
  const [header, ...lines] = String(contentOf(`${DEBENTURES}/anbima/debentures-2026-06.csv`)).split('\n');
  const day = [header, ...lines.filter((line) => line.startsWith('2026-06-12'))].join('\n');
  const { rows } = await checkedBook({ ask: backend.call }, day);

  const suite = new Set(
    readFileSync('../shared/conformance/cases/anbima-debenture-codes.txt', 'utf8').split(/\s+/),
  );
  const priced = rows.filter(({ name, status }) => suite.has(name) && status !== 'unpriced');
  expect(priced.length).toBeGreaterThan(890);
  expect(priced.filter(({ status, isDoubted }) => status !== 'agrees' || isDoubted)).toEqual([]);
  expect(rows.filter(({ status, remark }) => status !== 'agrees' && remark === '')).toEqual([]);
});

test("each of ANBIMA's layouts is a book, with its own day", async ({ backend }) => {
  const countOf = async (fileName) => {
    const content = contentOf(`${DEBENTURES}/anbima/${fileName}`).toString('base64');
    const { pages, notes } = await backend.call('book.read', { content, fileName, date: '2026-01-05' });
    return [pages.reduce((sum, { count }) => sum + count, 0), /em (\S+),/.exec(notes[0])?.[1]];
  };
  const linesOf = (name, separator) =>
    contentOf(`${DEBENTURES}/anbima/${name}`)
      .toString('latin1')
      .split('\n')
      .filter((line) => line.includes(separator)).length - 1;
  expect(await countOf('db250211.txt')).toEqual([linesOf('db250211.txt', '@'), '11/02/2025']);
  expect(await countOf('db230921-semicolon.txt')).toEqual([
    linesOf('db230921-semicolon.txt', ';'),
    '21/09/2023',
  ]);
  expect(await countOf('cri-cra-2026-05-07.csv')).toEqual([
    linesOf('cri-cra-2026-05-07.csv', ';'),
    undefined,
  ]);
  const [count, day] = await countOf('d26mar20.xls');
  expect([count > 1200, day]).toEqual([true, '20/03/2026']);
});

test('a sheet with any one awkward habit gives the same four agreements', async ({ backend }) => {
  await importAll(backend, ...SERIES);
  const habits = readdirSync(`${DATA}/field/books`).filter((name) =>
    /^(clean|header-|second-sheet|hidden-sheet|merged-(rulebook|index)|rate-|index-|percent-in|type-and|product-alias|dashes|unlabelled|two-claims|position-)/.test(
      name,
    ),
  );
  expect(habits.length).toBeGreaterThan(20);
  for (const name of habits) {
    const { rows } = await checkedBook({ ask: backend.call }, contentOf(`field/books/${name}`), {
      date: '2025-02-11',
    });
    expect([name, ...rows.map(({ status }) => status)]).toEqual([name, ...Array(4).fill('agrees')]);
  }
});
