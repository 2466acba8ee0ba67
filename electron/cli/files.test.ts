import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { aferir, scratchPath } from '../testing/scratch.ts';

function fileWith(name, text) {
  const path = scratchPath(name);
  writeFileSync(path, text);
  return path;
}
const HISTORY = 'Data do PU\tAtivo\tPreço Unitário\n05/10/2018\tPALF38\t1.044,938369\n';

test('several files are imported at once, each whole or not at all', () => {
  const db = scratchPath();
  const files = [
    fileWith('20120824.txt', '000000782\n'),
    fileWith('pu.txt', HISTORY),
    fileWith('20130612.txt', '000000772\n'),
  ];
  const { stdout, stderr, status } = aferir(['import', ...files], '', db);
  expect(stdout).toContain('3 arquivos: 2 importados, 1 recusado.');
  expect(stderr).toMatch(/pu\.txt: O arquivo é o PU Histórico de PALF38.*aferir book/);
  expect(status).toBe(1);
  expect(aferir(['series', 'di'], '', db).stdout).toBe('date,value\n2012-08-24,7.82\n2013-06-12,7.72\n');
  expect(aferir(['import', ...files, '--date', '24/08/2012']).status).toBe(2);
});

test('a file given to the wrong command is named', () => {
  const daily = fileWith('20120824.txt', '000000782\n');
  for (const command of ['calc', 'check', 'book', 'restore'])
    expect(aferir([command, daily]).stderr).toMatch(/é o arquivo diário do DI.*aferir import/);
  const history = fileWith('pu.txt', HISTORY);
  for (const [command, ...options] of [
    ['export', '--out', scratchPath('prova.pdf')],
    ['ettj', '--curve', 'pre'],
  ])
    expect(aferir([command, history, ...options]).stderr).toMatch(/é o PU Histórico de PALF38.*aferir book/);
});

test('a question names the option that answers it', () => {
  const table = 'Data;Dia;DI\n2026-06-01;2026-05-29;14,40\n';
  expect(aferir(['import', '-'], table).stderr).toContain('--date-column');
  expect(aferir(['import', '-', '--date-column', 'Dia'], table).stdout).toContain('DI, em 29/05/2026');
  expect(aferir(['import', '-'], '000000782').stderr).toContain('--date.');
});
