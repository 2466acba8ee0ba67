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

const LCA_SHEET =
  'Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Percentual;Valor informado\n' +
  'LCA;RTA;21/12/2018;01/06/2021;37.790.630,55;DI;92,52;38.293.155,99';
const BOOK = ['book', '-', '--date', '19/03/2019'];

test('book keeps each contract once, and says what it leaves out', () => {
  const db = scratchPath();
  const save = () => aferir([...BOOK, '--save'], LCA_SHEET, db).stderr;
  expect(save()).toMatch(/1 contrato novo na carteira.\n$/);
  expect(save()).toContain('0 contratos novos na carteira.\nFicam de fora os que já estavam');
});

test('book takes every row’s market from a file', () => {
  const market = scratchPath('mercado.json');
  writeFileSync(market, JSON.stringify(request.market));
  expect(aferir(BOOK, LCA_SHEET).stderr).toContain('1 recusada');
  expect(aferir([...BOOK, '--market', market], LCA_SHEET).stderr).toContain('1 confere');
});

test('book reads the template that it writes', () => {
  const template = scratchPath('modelo.xlsx');
  expect(aferir(['book', template, '--template']).status).toBe(0);
  expect(aferir(['book', template, '--date', '11/02/2025']).stdout).toContain('Linha;Nome;Data;Situação');
});
