import { describe, expect, test } from 'vitest';
import { aferir, LCA, scratchPath } from '../testing/scratch.ts';

const request = { ...LCA, id: 'ação', date: '2019-03-19', market: { assume: { di: '6.40' } } };
const line = JSON.stringify(request);
const resultsOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((text) => JSON.parse(text));

describe('calc', () => {
  test.each([
    ['one line', line],
    ['an indented request', JSON.stringify(request, null, 2)],
    ['what Notepad saves', `\ufeff${line}\r\n\r\n`],
    ['what PowerShell saves', Buffer.from(`\ufeff${line}\r\n`, 'utf16le')],
    ['Windows-1252', Buffer.from(line, 'latin1')],
  ])('reads %s', (_name, input) => {
    const run = aferir(['calc', '-'], input);
    expect(resultsOf(run)).toMatchObject([{ id: 'ação', values: { updatedValue: '38293155.99' } }]);
    expect(run.status).toBe(0);
  });

  test('answers every line in order, whatever is wrong with the others', () => {
    const run = aferir(
      ['calc', '-'],
      ['{"id": ', line, 'null', JSON.stringify({ ...request, market: {} }), line].join('\n'),
    );
    const results = resultsOf(run);
    expect(results.map(({ error }) => error?.code)).toEqual([
      'invalid-input',
      undefined,
      'invalid-input',
      'missing-market-data',
      undefined,
    ]);
    expect(results[0].error.message).toContain('linha 1');
    expect(run.status).toBe(1);
  });

  test('keeps the order of a batch that takes many reads', () => {
    const ids = Array.from({ length: 1500 }, (_, id) => id);
    const run = aferir(
      ['calc', '-', '--values-only'],
      ids.map((id) => JSON.stringify({ ...request, id })).join('\n'),
    );
    expect(resultsOf(run).map(({ id }) => id)).toEqual(ids);
  });

  test('adds steps and leaves out events when asked', () => {
    const keysWith = (...flags) => Object.keys(resultsOf(aferir(['calc', '-', ...flags], line))[0]);
    expect(keysWith()).toEqual(['id', 'values', 'events', 'assumptions', 'warnings']);
    expect(keysWith('--explain', '--values-only')).toEqual([
      'id',
      'values',
      'steps',
      'assumptions',
      'warnings',
    ]);
  });

  test('writes a memory for a person', () => {
    const { stdout } = aferir(['calc', '-', '--format', 'text'], line);
    expect(stdout).toContain('= (37.790.630,55 − 0) × 1,01329762');
    // bc: 37790630.55 * 1.01329762 = 38293155.9946142910
    expect(stdout).toContain('= 38.293.155,99│4614…  truncado em 2 casas');
  });
});

test('series prints what import stored', () => {
  const db = scratchPath();
  const csv = 'date,value\n1994-08,100.000\n1994-09,101.751\n';
  expect(aferir(['import', '-', '--series', 'igpm'], csv, db).status).toBe(0);
  expect(aferir(['series', 'igpm'], '', db).stdout).toBe(csv);
  expect(aferir(['import', '-', '--series', 'igpm'], '1994-09,101.752', db)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--replace'),
  });
});

test('days counts by the calendar known on a date', () => {
  expect(aferir(['days', '2024-11-18', '25/11/2024']).stdout).toBe('4\n');
  expect(aferir(['days', '2024-11-18', '2024-11-25', '--as-of', '2023-06-01']).stdout).toBe('5\n');
});

test.each([
  [['price'], 2, 'comando desconhecido'],
  [['ettj', 'taxas.txt'], 2, 'falta a opção'],
  [['calc'], 2, 'falta o argumento'],
  [['calc', '-', '--format', 'xml'], 2, 'Use um destes'],
  [['calc', 'absent.json'], 2, 'o arquivo não existe'],
  [['import', '-', '--series'], 2, 'falta o valor da opção'],
  [['days', '2024-02-30', '2024-03-01'], 1, 'não é uma data válida'],
  [['series', 'di'], 1, 'não tem valores guardados'],
])('%j ends with status %i and says why', (args, status, words) => {
  expect(aferir(args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(words) });
});

test('a JSON array gets a line for each of its requests, on one line or indented', () => {
  const priced = { ...LCA, date: '2019-03-19', market: { assume: { di: '6.40' } } };
  const requests = [{ ...priced, id: 1 }, { id: 2 }, { ...priced, id: 3 }];
  for (const text of [
    JSON.stringify(requests),
    JSON.stringify(requests, null, 2),
    `[\n${requests.map((one) => JSON.stringify(one)).join(',\n')}\n]`,
  ]) {
    const run = aferir(['calc', '-'], text);
    expect([run.status, ...resultsOf(run).map(({ id, values }) => `${id} ${values?.updatedValue}`)]).toEqual([
      1,
      '1 38293155.99',
      '2 undefined',
      '3 38293155.99',
    ]);
  }
  expect(
    aferir(['calc', '-', '--format', 'text'], JSON.stringify(requests)).stdout.match(/^Requisição/gm),
  ).toHaveLength(3);
  expect(resultsOf(aferir(['calc', '-'], '[]'))[0].error.message).toContain('lista vazia');
});
