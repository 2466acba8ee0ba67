import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { readMarketFile } from './read.ts';

const read = (content, options = {}) => readMarketFile(Buffer.from(content), options);
async function valuesIn(content, options) {
  const [{ series, observations }] = (await read(content, options)).series;
  return [series, ...observations.map(({ date, value }) => `${date} ${value}`)];
}

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { bookType: 'xlsx', type: 'buffer' });
}

describe("B3's DI history", () => {
  const history = (...rows) =>
    [
      'CETIP',
      'Observações a respeito da taxa:',
      '(a) Até 31/05/1990, taxas ao ano, lineares.',
      '(b) Desde 1998, DI e SELIC, ao ano.',
      '(I) Até 1990, o acumulado mensal, apenas.',
      'Data\tNr. Operações\tVolume\tMédia\tFator Diário\tModa\tTaxa SELIC',
      ...rows,
    ].join('\r\n');
  const DAY = '12/06/2013\t24\t2018533,84\t7,72\t1,00029514\t7,7\t7,9';

  test('gives the average, even for one day under many footnotes', async () => {
    expect(await valuesIn(history(DAY))).toEqual(['di', '2013-06-12 7.72']);
  });

  test('gives the Selic, or any column, to whoever asks', async () => {
    expect(await valuesIn(history(DAY), { series: 'selic' })).toEqual(['selic', '2013-06-12 7.90']);
    expect(await valuesIn(history(DAY), { column: 'média' })).toEqual(['di', '2013-06-12 7.72']);
    expect(await valuesIn(history(DAY), { series: 'MODA', column: 'Moda', dateOrder: 'day-first' })).toEqual([
      'MODA',
      '2013-06-12 7.7',
    ]);
  });

  test("is not the central bank's table of the Selic", async () => {
    const selic =
      'Taxa Selic\nData;Taxa (% a.a.);Fator diário;Operações;Média\n13/06/2013;7,90;1,00030177;500;7,89';
    expect(await valuesIn(selic)).toEqual(['selic', '2013-06-13 7.90']);
  });

  test('leaves out the years in other units, and days with no rate', async () => {
    const file = history(
      '23/12/1987 (ii)\t-\t1\t457,66',
      '02/06/1997\t423\t1\t2,24',
      '11/06/2013\t0\t0\t-',
      DAY,
    );
    expect(await valuesIn(file)).toEqual(['di', '2013-06-12 7.72']);
    expect((await read(file)).notes.join(' ')).toMatch(/2 linhas.*antes de 1998.*1 linha.*sem valor/);
  });
});

test('no table stores a rate from before 1998 as annual', async () => {
  expect(await valuesIn('Data;DI\n31/12/1997;3,93\n02/01/1998;38,11')).toEqual(['di', '1998-01-02 38.11']);
});

describe("CETIP's daily file", () => {
  test.each([
    ['000000782      \n', { fileName: '20120824.txt' }],
    ['782\r\n', { fileName: 'Cópia de 20120824 (2).csv' }],
    [workbook({ Plan1: [[782]] }), { fileName: '20120824.xlsx' }],
    ['000000782', { fileName: 'di.txt', date: '2012-08-24' }],
  ])('is read, case %#', async (content, options) => {
    expect(await valuesIn(content, options)).toEqual(['di', '2012-08-24 7.82']);
  });

  test.each(['di.txt', '20121324.txt', '20120824-20120827.txt'])(
    'named %s asks its day',
    async (fileName) => {
      await expect(read('000000782', { fileName })).rejects.toMatchObject({ data: { field: 'date' } });
    },
  );
});

describe("IBGE's historical sheet", () => {
  const page = (index, ...rows) => [
    [`SÉRIE HISTÓRICA DO ${index}`],
    ['', '', '', 'VARIAÇÃO'],
    ['ANO', 'MÊS', 'NÚMERO ÍNDICE', '(%)'],
    ['', '', '(DEZ 93 = 100)', 'NO', 3],
    ...rows,
  ];
  const sheet = (...pages) => workbook({ Série: [...pages.flat(), ['Fonte: IBGE']] });

  test('is read across its pages, at the published places', async () => {
    const file = sheet(
      page('IPCA', [1994, 'JAN', 141.31, 41.31], ['', 'FEV', 198.22, 40.27]),
      page('IPCA', [2014, 'JUN', 3958.3202, 0.4]),
    );
    expect(await valuesIn(file)).toEqual(['ipca', '1994-01 141.31', '1994-02 198.22', '2014-06 3958.32']);
  });

  test('is of the index in its title', async () => {
    const row = [1994, 'JAN', 141.32];
    expect(await valuesIn(sheet(page('INPC', row)))).toEqual(['inpc', '1994-01 141.32']);
    await expect(read(sheet(page('INPC', row)), { series: 'ipca' })).rejects.toThrow('é da série INPC');
    await expect(read(sheet(page('IPCA-15', row)))).rejects.toThrow('o IPCA-15');
  });

  test('does not carry a year over a gap', async () => {
    const file = sheet(page('IPCA', [1994, 'JAN', 141.31], ['', 'MAR', 1060.47]));
    await expect(read(file)).rejects.toThrow('Linha 6: não se sabe de que ano é “MAR”');
  });
});

describe('a table with two columns of dates', () => {
  const table = (header) => `${header};DI\n2026-06-01;2026-05-29;14,40\n`;

  test.each([
    'data_captura;data_referencia',
    'Data;Data de referência',
    'Divulgação;Data',
    'Liquidação;Data',
  ])('under %s is dated by the second', async (header) =>
    expect(await valuesIn(table(header))).toEqual(['di', '2026-05-29 14.40']),
  );

  test('is asked about when the titles do not tell', async () => {
    await expect(read(table('Data;Dia'))).rejects.toMatchObject({ data: { field: 'dateColumn' } });
    expect(await valuesIn(table('Data;Dia'), { dateColumn: '2' })).toEqual(['di', '2026-05-29 14.40']);
    await expect(read(table('Data;Dia'), { dateColumn: 'DI' })).rejects.toThrow('coluna de datas “DI”');
  });

  test('needs no question when they agree', async () => {
    expect(await valuesIn('Data;Mês;DI\n29/05/2026;mai/26;14,40')).toEqual(['di', '2026-05-29 14.40']);
  });
});

test('a footnote is not a title', async () => {
  const notes = '(1) A Selic é divulgada à parte.\nO acumulado mensal também.\n';
  expect(await valuesIn(`${notes}Data;Taxa\n29/05/2026;14,40`, { series: 'di' })).toContain(
    '2026-05-29 14.40',
  );
  await expect(read(`${notes}Data;Taxa\n29/05/2026;14,40`)).rejects.toThrow('não diz de que série');
});

test('an empty first value is left out with a note, and the header is still read', async () => {
  const { notes, series } = await read('Data,DI\n2024-01-02,\n2024-01-03,11.65');
  expect(series[0].observations).toEqual([{ date: '2024-01-03', value: '11.65' }]);
  expect(notes.join()).toMatch(/“DI”.*1 linha ficou de fora: sem valor/);
});

test("a workbook's sheet is chosen by its name or position", async () => {
  const file = workbook({ DI: [['2024-01-02', 11.65]], Média: [['2024-01-02', 11.66]] });
  await expect(read(file, { series: 'di' })).rejects.toMatchObject({ data: { field: 'sheet' } });
  expect(await valuesIn(file, { series: 'di', sheet: 'media' })).toEqual(['di', '2024-01-02 11.66']);
  expect(await valuesIn(file, { series: 'di', sheet: '1' })).toEqual(['di', '2024-01-02 11.65']);
  await expect(read(file, { series: 'di', sheet: 'x' })).rejects.toThrow('não tem a aba “x”');
});
