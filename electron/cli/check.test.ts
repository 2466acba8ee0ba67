import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { aferir, LCA, scratchPath } from '../testing/scratch.ts';

const request = { ...LCA, id: 'lca', date: '2019-03-19', market: { assume: { di: '6.40' } } };
const claiming = (date) => JSON.stringify({ ...request, date, claim: { updatedValue: '38293155.99' } });

test('check answers each line, and a difference is no failure', () => {
  const run = aferir(['check', '-'], [claiming('2019-03-19'), claiming('2019-03-20')].join('\n'));
  expect(
    run.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: 'lca', agrees: true, difference: '0.00', causes: [] },
    { id: 'lca', agrees: false, causes: [{ code: 'date-shift' }] },
  ]);
  expect(run.status).toBe(0);
});

test('book prints a CSV, and fails for a row that is refused', () => {
  const run = aferir(
    ['book', '-', '--date', '11/02/2025'],
    'Produto;Vencimento;Taxa de mercado;PU\nLTN;01/01/2026;14,8911;883,918248\nCDB;01/01/2026;1;1',
  );
  expect(run.stdout).toMatch(/2;Linha 2;11\/02\/2025;Confere;.*\r\n3;Linha 3;;Recusado;/);
  expect(run.stderr).toContain('2 linhas: 1 confere, 0 diferem, 1 recusada.');
  expect(run.status).toBe(1);
});

test('export writes what calc reads back, and never over a file', () => {
  const [saved, pdf] = [scratchPath('cálculo.json'), scratchPath('memória.pdf')];
  aferir(['export', '-', '--out', saved], JSON.stringify(request));
  expect(JSON.parse(aferir(['calc', saved]).stdout).values.updatedValue).toBe('38293155.99');
  aferir(['export', saved, '--out', pdf]);
  expect(existsSync(pdf)).toBe(true);

  writeFileSync(pdf, 'meu');
  expect(aferir(['export', saved, '--out', pdf]).stderr).toContain('já existe');
  expect(readFileSync(pdf, 'utf8')).toBe('meu');
});
