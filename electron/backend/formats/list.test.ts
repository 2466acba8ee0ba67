import { expect, test } from 'vitest';
import { aferir } from '../../testing/scratch.ts';
import { FORMATS, serves } from './list.ts';
import { identify, readBook, readMarketFile } from './read.ts';

const HISTORY =
  'Data do PU\tAtivo\tValor Nominal\tPreço Unitário\n02/01/2024\tABCD11\t1.000,000000\t1.000,437390\n';
const BONDS =
  'Titulo;Data Referencia;Data Vencimento;Tx. Indicativas;PU\nLTN;20250211;20260101;14,8911;883,918248\n';
const CONTRACTS = 'Produto;Vencimento\nLTN;01/01/2026\n';
const SGS = '[{"data": "02/01/2024", "valor": "11.65"}]';
const CHARACTERISTICS =
  'Codigo do Ativo;Data de Vencimento;Valor Nominal na Emissao\nABCD11;01/01/2030;1000\n';

test.each([
  [HISTORY, ['book']],
  [BONDS, ['import', 'book']],
  [CONTRACTS, ['book']],
  [SGS, ['import']],
  ['date,value\n2024-01-02,11.65\n', []],
  ['Data;DI\n15/01/2024;11,65\n', ['import']],
  ['<html>Erro</html>', []],
])('%j serves %j', async (text, jobs) => expect((await identify(Buffer.from(text))).jobs).toEqual(jobs));

test('a file given to the wrong job is named, with the place for it', async () => {
  await expect(readMarketFile(Buffer.from(HISTORY), {})).rejects.toThrow(
    /é o PU Histórico de ABCD11\. Use-o em Conferência/,
  );
  await expect(readBook(Buffer.from(SGS))).rejects.toThrow(/é uma série do SGS.*em Dados de mercado/);
  await expect(readBook(Buffer.from(CHARACTERISTICS))).rejects.toThrow(
    /características do SND.*Dados de mercado/,
  );
});

test.each([
  ['{"format": "aferir-calculation", "request": {"rulebook": "rta"}}', /cálculo salvo.*Conferência/],
  ['{"rulebook": "rta"}', /requisições.*aferir calc/],
  ['SQLite format 3\0', /cópias de segurança.*aferir restore/],
])("Aferir's own %j is named", async (text, words) => {
  await expect(readMarketFile(Buffer.from(text), {})).rejects.toThrow(words);
  await expect(readBook(Buffer.from(text))).rejects.toThrow(words);
});

test('a column of any table can still be imported as a series, by name', async () => {
  const { series } = await readMarketFile(Buffer.from(HISTORY), {
    series: 'ABCD11',
    column: 'Preço Unitário',
    dateOrder: 'day-first',
  });
  expect(series[0].observations).toEqual([{ date: '2024-01-02', value: '1000.437390' }]);
});

test.each(['import', 'book'])('the help of %s lists its formats', (job) => {
  const { stdout } = aferir([job, '--help']);
  expect(FORMATS.filter(({ name }) => stdout.includes(name))).toEqual(
    FORMATS.filter((format) => serves(format, job)),
  );
});

test('two digits are a year ahead in a curve, and a past one in a history', async () => {
  const curve = await readMarketFile(Buffer.from('Vencimento;Taxa\n15/01/27;13,5\n15/01/29;13,1\n'), {
    series: 'di-curve',
    date: '2026-10-01',
  });
  expect(curve.curves[0].vertices.map(({ date }) => date)).toEqual(['2027-01-15', '2029-01-15']);
  const history = await readMarketFile(Buffer.from('Mês;IPCA\njan/94;141,31\n'), {});
  expect(history.series[0].observations[0].date).toBe('1994-01');
});

test('daily rates from before 1998, which have another unit, are left out with a note', async () => {
  const { series, notes } = await readMarketFile(
    Buffer.from('data;valor\n30/12/1997;0,111111\n14/01/2000;0,069186\n'),
    { series: 'selic' },
  );
  // 1.1904^(1/252) is 1.00069186.
  expect(series[0].observations).toEqual([{ date: '2000-01-14', value: '19.04' }]);
  expect(notes.join()).toContain('antes de 1998');
});
