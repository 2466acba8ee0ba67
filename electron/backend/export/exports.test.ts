import { read } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { fileOf, LCA, scratchBackend } from '../../testing/scratch.ts';

const HOSTILE = '=HYPERLINK("http://127.0.0.1";"x")';
const TABLE = {
  columns: [{ header: 'Data' }, { header: 'Nome' }, { header: 'Valor', isNumeric: true }],
  rows: [
    ['31/01/2024', HOSTILE, '-1234,50'],
    ['01/02/2024', '00123', '1,0002277842400001'],
  ],
};

const exported = async ({ ask }, operation, input) => Buffer.from(await ask(operation, input), 'base64');

test('a CSV opens in a Brazilian Excel, and runs no formula', async () => {
  expect(String(await exported(scratchBackend(), 'export.table', { format: 'csv', ...TABLE }))).toBe(
    '\ufeffData;Nome;Valor\r\n31/01/2024;"\'=HYPERLINK(""http://127.0.0.1"";""x"")";-1234,50\r\n01/02/2024;00123;1,0002277842400001\r\n',
  );
});

test('a workbook has dates and numbers, and text for what is text or would lose a digit', async () => {
  const { Aferir: sheet } = read(
    await exported(scratchBackend(), 'export.table', { format: 'xlsx', ...TABLE }),
  ).Sheets;
  expect(['A2', 'B2', 'C2', 'B3', 'C3'].map((cell) => [sheet[cell].v, sheet[cell].f])).toEqual(
    [45322, HOSTILE, -1234.5, '00123', '1,0002277842400001'].map((value) => [value, undefined]),
  );
});

// Two days at 6.40% and 92.52%: 1.00022778424² rounds to 1.00045562, and 37,790,630.55 times that is 37,807,848.71.
const request = { ...LCA, date: '2018-12-26' };

async function savedCalculation() {
  const here = await withDi();
  return JSON.parse(await exported(here, 'export.calculation', { format: 'json', name: HOSTILE, request }));
}

test('a saved calculation gives the same digits over an empty store, and over another DI', async () => {
  const saved = await savedCalculation();
  expect(Object.keys(saved.market.series.di.values)).toEqual(['2018-12-21', '2018-12-24']);
  const there = scratchBackend();
  const expected = [{ values: { updatedValue: '37807848.71' }, warnings: [] }];
  expect(await there.ask('calculation.run', { requests: [saved] })).toMatchObject(expected);
  await there.ask('import.run', fileOf('di', '2018-12-21,7.40\n2018-12-24,7.40'));
  expect(await there.ask('calculation.run', { requests: [saved] })).toMatchObject(expected);
});

test('a file of the first version opens', async () => {
  const quote = { value: '6.40', origin: { kind: 'file', name: 'di.csv', recordedOn: '2026-12-21' } };
  const saved = {
    format: 'aferir-calculation',
    version: 1,
    savedBy: 'Aferir 0.1.0',
    name: 'LCA',
    request,
    values: { factor: '1.00045562', updatedValue: '37807848.71' },
    market: {
      series: {
        di: { first: '2018-12-21', last: '2018-12-24', values: { '2018-12-21': quote, '2018-12-24': quote } },
      },
      releases: {},
      projections: {},
      curves: {},
    },
  };
  expect(await scratchBackend().ask('calculation.reopen', { saved })).toMatchObject({
    values: saved.values,
    warnings: [],
  });
});

test('an altered file says so, and a newer one is refused', async () => {
  const [saved, { ask }] = [await savedCalculation(), scratchBackend()];
  expect(
    await ask('calculation.reopen', { saved: { ...saved, values: { updatedValue: '1.00' } } }),
  ).toMatchObject({
    warnings: [{ code: 'saved-value-differs' }],
  });
  expect((await ask('calculation.reopen', { saved: { ...saved, version: 3 } })).error.message).toContain(
    'mais nova',
  );
});

// At 6.40% on the first day alone, the factor rounds to 1.00022778, and 37,790,630.55 times that is 37,799,238.49.
const disputed = { ...request, claim: { updatedValue: '37799238.49' } };

async function withDi() {
  const backend = scratchBackend();
  await backend.ask(
    'import.run',
    fileOf('di', '2018-12-20,6.39\n2018-12-21,6.40\n2018-12-24,6.40\n2018-12-26,6.41'),
  );
  return backend;
}

test('a saved calculation keeps the disputed number, and finds its cause again over an empty store', async () => {
  const paper = { code: '18L001', counterparty: 'Banco Alfa' };
  const saved = JSON.parse(
    await exported(await withDi(), 'export.calculation', {
      format: 'json',
      name: 'LCA',
      paper,
      request: disputed,
    }),
  );
  expect(saved).toMatchObject({ version: 2, paper, claim: disputed.claim });
  expect(saved.findings[0]).toContain('informado 37.799.238,49, calculado 37.807.848,71');
  expect((await savedCalculation()).version).toBe(1);

  const there = scratchBackend();
  const [verdict] = await there.ask('check.run', { requests: [saved] });
  expect(verdict).toMatchObject({ result: '37807848.71', difference: '-8610.22' });
  expect(verdict.causes[0].code).toBe('date-shift');
  expect(await there.ask('calculation.run', { requests: [saved] })).toMatchObject([
    { values: { updatedValue: '37807848.71' } },
  ]);
  const again = JSON.parse(
    await exported(there, 'export.calculation', { format: 'json', name: 'LCA', request: saved }),
  );
  expect(again).toMatchObject({ paper, claim: saved.claim, findings: saved.findings });
});

test('a workbook keeps the disputed number, and its difference is a formula over the result', async () => {
  const { Resumo: sheet } = read(
    await exported(await withDi(), 'export.calculation', { format: 'xlsx', name: 'LCA', request: disputed }),
  ).Sheets;
  const rowOf = (label) =>
    Object.keys(sheet)
      .findLast((cell) => cell.startsWith('A') && sheet[cell].v === label)
      .slice(1);
  const [claimed, result, difference] = [
    'Valor informado',
    'Valor calculado',
    'Informado menos calculado',
  ].map(rowOf);
  expect(sheet[`D${claimed}`].v).toBe(37799238.49);
  expect(sheet[`D${result}`].f).toBe(`D${rowOf('Valor atualizado')}`);
  expect(sheet[`D${difference}`]).toMatchObject({ v: -8610.22, f: `D${claimed}-D${result}` });
});

test('a PDF is A4, and a request that is refused gives none', async () => {
  const backend = scratchBackend();
  const asked = { format: 'pdf', name: HOSTILE };
  const pdf = await exported(backend, 'export.calculation', { ...asked, request: await savedCalculation() });
  expect(pdf.toString('latin1')).toMatch(/^%PDF.*MediaBox \[0 0 595\.28 841\.89\]/s);
  expect(await backend.refuse('export.calculation', { ...asked, request })).toMatchObject({
    code: 'missing-market-data',
  });
});
