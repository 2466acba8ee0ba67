// Every table here is made up.
import { writeFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { STUDY_EXAMPLES } from '../../resources/study-examples.ts';
import { aferir, fileOf, scratchBackend, scratchPath } from '../testing/scratch.ts';

const base64 = (text) => Buffer.from(text).toString('base64');
const BONDS = STUDY_EXAMPLES.curve.tables.bondRates;
// With only a level, every vertex is that level.
const curvaZero = (level) =>
  `04/03/2026;Beta 1;Beta 2;Beta 3;Beta 4;Lambda 1;Lambda 2\nPREFIXADOS;${level};0;0;0;1,5;0,5\n\nVertices;ETTJ IPCA;ETTJ PREF\n126;;13,4567\n1.008;;13,4567`;

test('imported bond rates make the curve that the file does, and can be replaced and taken back', async () => {
  const { ask, refuse } = scratchBackend();
  await ask('import.run', fileOf(undefined, BONDS));
  const asked = { curve: 'pre', lambdas: ['1.5', '0.5'] };
  const stored = await ask('rates.curve', asked);
  expect(stored).toEqual(await ask('rates.curve', { ...asked, bondRates: base64(BONDS) }));

  const changed = fileOf(undefined, BONDS.replace('13,82', '13,92'));
  expect((await refuse('import.run', changed)).message).toBe(
    'Em 04/03/2026 já está guardado 13,82 para LTN 2027-01-01, e não 13,92. Nada foi gravado.',
  );
  const { id, series } = await ask('import.run', { ...changed, replace: true });
  expect(series).toMatchObject([{ added: 0, changed: 1, equal: 8 }]);
  expect((await ask('rates.curve', asked)).bonds[1].rate).toBe('13.92');
  await ask('import.undo', { id });
  expect(await ask('rates.curve', asked)).toEqual(stored);
});

test('a CurvaZero whose parameters a spreadsheet has shortened is refused', async () => {
  const { ask, refuse } = scratchBackend();
  expect((await refuse('import.run', fileOf(undefined, curvaZero('1,35E-01')))).message).toMatch(
    /^Linha 5: os parâmetros não dão o vértice de 13,4567%/,
  );
  await ask('import.run', fileOf(undefined, curvaZero('1,34567E-01')));
  expect((await ask('rates.curve', { curve: 'pre', betas: 'anbima', vertices: [63] })).vertices).toEqual([
    { businessDays: 63, rate: '13.4567', published: '13.4567' },
  ]);
});

test('an IPCA paper takes its NTN-B from the store, and a trade its time from a spreadsheet cell', async () => {
  const { ask } = scratchBackend();
  const days = ['02/03/2026', '03/03/2026', '04/03/2026'];
  await ask(
    'import.run',
    fileOf(
      undefined,
      ['Data;Título;Vencimento;Taxa', ...days.map((day) => `${day};NTN-B;15/08/2030;7`)].join('\n'),
    ),
  );
  const trades = utils.aoa_to_sheet([
    ['Data', 'Hora', 'Código', 'Taxa', 'Volume', 'Mesa'],
    [days[2], { t: 'n', v: 0.625, z: 'h:mm' }, 'X', 8.07, 2_000_000, 'A'],
  ]);
  const study = await ask('rates.private', {
    assets: base64('Código;Tipo;Indexador;Duration\nX;CRA;IPCA;900'),
    contributions: base64(
      ['Data;Código;Taxa', ...days.flatMap((day) => Array(3).fill(`${day};X;1.000`))].join('\n'),
    ),
    trades: write(utils.book_new(trades), { type: 'base64', bookType: 'xlsx' }),
  });
  // 1.07 × 1.01 = 1.0807
  expect(study.rates).toMatchObject([{ rate: '8.0700', reference: '2030-08-15' }]);
  expect(study.trades).toMatchObject([{ time: '15:00:00', outcome: 'used' }]);
  expect(study.warnings).toEqual([
    { code: 'ignored-columns', message: 'Negócios do REUNE: colunas não usadas: “Mesa”.' },
  ]);
});

test.each([
  ['Papel;Taxa\nLTN;14', 'Falta o cabeçalho, com as colunas “Título” e “Vencimento”.'],
  ['Título;Vencimento;Taxa', 'A tabela só tem o cabeçalho.'],
  ['Título;Vencimento;Taxa\nLTN;;14', 'Linha 2: Vencimento: falta preencher.'],
  [
    'Título;Vencimento;Taxa\nLTN;31/02/2027;14',
    'Linha 2: Vencimento: “31/02/2027” não é uma data que exista, como 31/01/2024.',
  ],
  [
    'Título;Vencimento;Taxa\nLTN;01/01/2027;1410',
    'Linha 2: Indicativa: “1410” não é uma taxa entre −100% e 1.000%.',
  ],
])('a bad table is refused with its name and line: %s', async (text, message) => {
  const error = await scratchBackend().refuse('rates.federal', {
    date: '2026-03-04',
    contributions: base64(text),
  });
  expect(error).toMatchObject({ field: 'contributions', message: `Contribuições: ${message}` });
});

test.each([
  ['curve', ['ettj', '--curve', 'pre', '--lambdas', '1,5;0,5'], /Lambda 2\n.* 1,5 +0,5\n/],
  // The six that remain add up to 85.868.
  ['federal', ['rates', 'federal', '--overnight', '14,90'], /LTN +01\/07\/2026 +14,3240 +14,3000 +14,3113 /],
  ['private', ['rates', 'private'], /Banco F +1,90 +Eliminada: box plot/],
  ['contributors', ['contributors'], /Banco G +LTN +Notificada: frequência/],
  ['eligibility', ['eligibility', '--date', '4/3/26'], /CRA-GAMA +Entra na proposta/],
])('the command line runs the %s study', (study, command, expected) => {
  const files = Object.entries(STUDY_EXAMPLES[study].tables).flatMap(([field, text]) => {
    const path = scratchPath('tabela.csv');
    writeFileSync(path, text);
    return ['bondRates', 'contributions', 'candidates'].includes(field) ? path : [`--${field}`, path];
  });
  const { stdout, status } = aferir([...command, ...files, '--format', 'text', '--explain']);
  expect(status).toBe(0);
  expect(stdout).toMatch(expected);
  expect(stdout).toContain('Memória de cálculo');
});
