// Spoilt files and calls, through the handlers. A refusal is a good answer; an internal error or a NaN is not.
import { zipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt } from '../../core/base/refusal.ts';
import {
  expectNoNaN,
  fuzzing,
  NUMBER_PIECES,
  RATE_PIECES,
  spoilt,
  spoiltBytes,
  spoiltText,
  typedFrom,
} from '../../core/testing/fuzz.ts';
import { STUDY_EXAMPLES } from '../../resources/study-examples.ts';
import { base64Of } from '../testing/books.ts';
import { BACKUP_CALLS, SLOW_READS, inputOf, READS, seed, studyInput, WRITES } from '../testing/calls.ts';
import { DAY, sampleFile, SAMPLES } from '../testing/samples.ts';
import { scratchBackend, scratchPath } from '../testing/scratch.ts';
import { BOOK_KEYS, HEADERS } from './book/columns.ts';
import { bookTemplate } from './book/template.ts';
import { FORMATS } from './formats/list.ts';
import { handlersFor, NOUNS } from './operations.ts';
import { textRows } from './tables/unpack.ts';

/** A backend over a filled store. Its `tried` gives a call's data, or nothing if the call is refused. */
async function seeded(path = ':memory:') {
  const backend = scratchBackend(path);
  await seed(backend);
  async function tried(operation, input) {
    const reply = await backend.call(operation, input);
    if (reply.error?.code === 'internal') expect.fail(`${operation}: ${reply.error.message}`);
    // Base 64 may spell anything.
    if (typeof reply.data !== 'string') expectNoNaN(reply);
    return reply.data;
  }
  return { ...backend, tried };
}

const fuzz = (inputs, runs, use) =>
  fc.assert(
    fc.asyncProperty(inputs, async (input) => void (await use(input))),
    fuzzing(runs),
  );

/** What was stored is then used, since a reader may let in what a calculation cannot take. */
async function useStore({ tried }) {
  const asked = { code: 'ABCD11', date: DAY };
  await tried('debenture.get', asked);
  await tried('calculation.run', { requests: [asked, { ...asked, rate: '15' }], valuesOnly: true });
  await tried('curve.plot', { date: DAY });
  await tried('series.tables', {});
  await tried('portfolio.rows', { date: DAY, ids: [2, 2] });
}

async function useAsImport(backend, file) {
  const { id } = (await backend.tried('import.run', { ...file, replace: true })) ?? {};
  if (id === undefined) return;
  await useStore(backend);
  await backend.ask('import.undo', { id });
}

async function useAsBook({ tried }, { content, fileName }, mapping) {
  const { layout, pages = [] } = (await tried('book.read', { content, fileName, mapping, date: DAY })) ?? {};
  for (const { text } of pages) {
    await tried('book.check', { layout, page: text, from: 0, date: DAY });
    await tried('book.plan', { layout, pages: [text], date: DAY });
  }
}

describe('a spoilt file', () => {
  function formatOf([text, options = {}]) {
    const file = { text, rows: () => textRows(text), sheets: () => [{ name: '', rows: textRows(text) }] };
    return FORMATS.find((format) => attempt(() => format.recognises(file, options)) === true);
  }

  test('is tried for every format', () => {
    const sampled = Object.values(SAMPLES).map(formatOf);
    expect(FORMATS.filter((format) => !sampled.includes(format)).map(({ name }) => name)).toEqual([]);
  });

  test.each(Object.entries(SAMPLES))('that was %s', async (name, sample) => {
    const backend = await seeded();
    const { book, market, columns, screen } = formatOf(sample) ?? { columns: true };
    const { content, fileName } = sampleFile(name);
    // The sample itself must be read, or its spoilt copies would never get far.
    if (market || columns) await backend.ask('import.preview', sampleFile(name));
    if (book) await backend.ask('book.read', { content, fileName });
    await fuzz(spoiltText(sample[0]), 30, async (text) => {
      const file = sampleFile(name, text);
      if (book) await useAsBook(backend, file);
      if (!book || market) await useAsImport(backend, file);
      if (columns) await backend.tried('import.outline', { content: file.content, fileName });
      if (screen === 'infer') await backend.tried('inference.read', { content: file.content });
    });
  });

  test('that was a zip', async () => {
    const backend = await seeded();
    const zip = zipSync({ 'di.csv': Buffer.from(SAMPLES['a table'][0]) }, { mtime: '2024-01-02' });
    await fuzz(spoiltBytes(zip), 100, (bytes) => useAsImport(backend, sampleFile('a table', bytes)));
  });

  test('that was the template', async () => {
    const backend = await seeded();
    await fuzz(spoiltBytes(bookTemplate()), 10, (bytes) => useAsBook(backend, { content: base64Of(bytes) }));
  });

  test.each(Object.entries(STUDY_EXAMPLES))('of the study %s', async (name, { tables }) => {
    const { tried } = await seeded();
    const changes = fc.oneof(
      ...Object.entries(tables).map(([table, text]) => spoiltText(text).map((one) => [table, one])),
    );
    await fuzz(changes, 60, ([table, text]) =>
      tried(`rates.${name}`, { ...studyInput(name), [table]: base64Of(text), explain: true }),
    );
  });
});

describe("a user's sheet", () => {
  const HEADER = 'Produto;Regra;Emissão;Vencimento;Valor nominal';
  const ROW = 'CDB;CETIP21;15/01/2025;15/01/2026;1.000,00';
  const words = Object.values(HEADERS).flatMap((names) => names.flatMap((name) => name.split(' ')));
  const header = fc.oneof(
    fc.constantFrom('Taxa', 'Indexador', 'Remuneração', 'Spread', 'Percentual', 'Taxa de mercado'),
    fc.constantFrom(...Object.values(HEADERS).flat()),
    typedFrom(
      [...words, '(R$ mil)', '% a.m.', 'Dt.', 'constructor'].map((word) => `${word} `),
      3,
    ),
  );
  const cell = fc.oneof(typedFrom(RATE_PIECES, 5), typedFrom(NUMBER_PIECES, 6));
  const columns = fc.array(fc.tuple(header, cell), { minLength: 1, maxLength: 3 });
  const key = fc.constantFrom(...BOOK_KEYS);

  test('with any headers, rates and mapping', async () => {
    const backend = await seeded();
    await fuzz(
      fc.tuple(columns, key, key, cell, fc.boolean()),
      200,
      ([more, mapped, set, value, isMapped]) => {
        const text = [HEADER, ROW].map((line, part) => [line, ...more.map((one) => one[part])].join(';'));
        const mapping = { columns: [{ header: more[0][0].trim(), key: mapped }], defaults: { [set]: value } };
        return useAsBook(backend, { content: base64Of(text.join('\n')) }, isMapped ? mapping : undefined);
      },
    );
  });
});

describe('a spoilt call', () => {
  test('is tried for every operation', async () => {
    const tables = await Promise.all(NOUNS.map(handlersFor));
    const sampled = [...READS, ...WRITES, ...SLOW_READS, ...BACKUP_CALLS].map(([operation]) => operation);
    expect(new Set(sampled)).toEqual(new Set(tables.flatMap(Object.keys)));
  });

  async function fuzzCall(backend, operation, given, runs, after) {
    const input = await inputOf(given, backend);
    await backend.ask(operation, input);
    await fuzz(spoilt(fc.constant(input)), Object.keys(input).length > 0 ? runs : 1, async (one) => {
      if (await backend.tried(operation, one)) await after?.();
    });
  }

  test.each(READS)('of %s', async (operation, input) => fuzzCall(await seeded(), operation, input, 20));
  test.each(SLOW_READS)('of %s', async (operation, input) => fuzzCall(await seeded(), operation, input, 2));
  test.each(BACKUP_CALLS)('of %s', async (operation, input) =>
    fuzzCall(await seeded(scratchPath()), operation, input, 2),
  );

  test.each(WRITES)('of %s leaves a store that can be used', async (operation, input) => {
    const backend = await seeded();
    await fuzzCall(backend, operation, input, 10, async () => {
      const last = (await backend.ask('portfolio.ids', {})).at(-1);
      for (const ids of [
        [1, 3],
        [last, last],
      ]) {
        await backend.tried('portfolio.rows', { date: DAY, ids });
        await backend.tried('portfolio.cash', { date: DAY, ids });
      }
    });
  });
});
