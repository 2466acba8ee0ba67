import { read } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { EMPTY_MARKET } from '../../../core/market/market.ts';
import { workbookOf } from '../../testing/books.ts';
import { scratchBackend } from '../../testing/scratch.ts';
import { checkRow } from './check-row.ts';
import { bookTemplate } from './template.ts';
import { bookOf, outcomesOf } from './testing/sheets.ts';

const HEADER = 'Nome;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Taxa;Critério;Valor informado';
// 360 days at 12.5% over 360.
const ROW = 'Pré;LCA;RTA;15/01/2024;15/01/2026;1.000,00;Pré;12,5;360;1.125,00';

const workbook = (rows) => workbookOf({ Carteira: rows });
const cells = (claim) => [
  'Pré',
  'LCA',
  'RTA',
  { t: 'n', v: 45306, z: 'dd/mm/yyyy' },
  46037,
  1000,
  'Pré',
  { t: 'n', v: 0.125, z: '0.00%' },
  360,
  claim,
];

describe('the same contract', () => {
  test.each([
    ['a Brazilian CSV', `${HEADER}\n${ROW}`],
    [
      'Windows-1252, with a title and a footer',
      Buffer.from(`Carteira\r\n\r\n${HEADER}\r\n${ROW}\r\nFonte: mesa`, 'latin1'),
    ],
    [
      'other headers, in another order',
      'PU,TIPO,Data de Vencimento,data de emissao,VNE,Índice,Taxa (% a.a.),Base,Regra\n"1,125.00",lca,2026-01-15,2024-01-15,1000,PRE,12.5%,360,rta',
    ],
    ['a workbook', workbook([HEADER.split(';'), cells(1125)])],
  ])('in %s', async (_name, content) => {
    expect(await outcomesOf(content)).toMatchObject([
      { status: 'agrees', claimed: '1125.00', result: '1125.00' },
    ]);
  });
});

test("a spreadsheet's number keeps the zeros that it shows", async () => {
  const { rows } = await bookOf(workbook([HEADER.split(';'), cells({ t: 'n', v: 1125.1, z: '0.000000' })]));
  expect(rows[0].claim.written).toBe('1125.100000');
});

test.each([
  ['15/01/2024', '31/02/2024', 'Emissão: “31/02/2024” não é uma data'],
  ['LCA', 'COE', 'Produto: “COE” não é LCA'],
  [';RTA;', ';;', 'Regra: diga se o registro é no RTA ou no CETIP21'],
  ['12,5', 'doze', 'Taxa: “doze” não é um número'],
  ['12,5', '', 'Taxa: falta preencher'],
  [';Pré;12,5', ';CDI;IPCA + 5', 'contradiz o indexador'],
  ['15/01/2026', '15/01/2023', 'vencimento'],
])('a row with %s as %s is refused alone', async (good, bad, reason) => {
  expect(await outcomesOf(`${HEADER}\n${ROW.replace(good, bad)}\n${ROW}`)).toMatchObject([
    { line: 2, status: 'refused', remark: expect.stringContaining(reason) },
    { line: 3, status: 'agrees' },
  ]);
});

test('a number that could be read in two ways is not guessed', async () => {
  const [row] = await outcomesOf(`${HEADER}\nPré;LCA;RTA;15/01/2024;15/01/2026;1.000;Pré;12;360;`);
  expect(row.remark).toContain('decimal ou de milhar');
});

test('names of two words stay whole and as written, a short year is ahead, and a total is no contract', async () => {
  const row = '1ª série,LCA,RTA,15-jan-24,15-jan-31,1000,Pré,12.5,360,';
  const { rows } = await bookOf([HEADER.replaceAll(';', ','), row, row, 'Total,,,,,2000'].join('\n'));
  expect(rows).toMatchObject(
    Array(2).fill({ name: '1ª série', request: { instrument: { maturityDate: '2031-01-15' } } }),
  );
});

test('a column that is not used is named', async () => {
  expect((await bookOf(`${HEADER};Carência\n${ROW};6`)).notes[0]).toContain('“Carência”');
});

test.each([
  [HEADER, 'só tem o cabeçalho'],
  ['date,value\n2024-01-02,11.65', 'Produto e Vencimento'],
  [`${HEADER}\n${ROW.replace('15/01/2024;15/01/2026', '03/04/2024;01/15/2026')}`, 'mês primeiro'],
  [
    'Data do PU\tAtivo\tPreço Unitário\n28/09/2020\tABCD11\t1.000,000000',
    'não tem contrato com o código “ABCD11”',
  ],
])('refuses the file %j', async (content, reason) => {
  const { message } = await scratchBackend().refuse('book.read', {
    content: Buffer.from(content).toString('base64'),
  });
  expect(message).toContain(reason);
});

test("the template reads back, and its LTN is ANBIMA's published one", async () => {
  const template = bookTemplate();
  expect(read(template).SheetNames).toEqual(['Contratos', 'Como preencher']);
  const { rows, notes } = await bookOf(template);
  expect([notes, rows.map(({ error }) => error)]).toEqual([[], Array(4).fill(undefined)]);
  expect(checkRow(rows[2], EMPTY_MARKET)).toMatchObject({ status: 'agrees', result: '883.918248' });
});

test('a book kept twice is in the portfolio once, without its invalid row', async () => {
  const { ask } = scratchBackend();
  const content = Buffer.from(`${HEADER}\n${ROW}\n${ROW.replace('15/01/2026', '15/01/2020')}`).toString(
    'base64',
  );
  const { layout, pages } = await ask('book.read', { content });
  const keep = () => ask('book.keep', { layout, date: '2025-01-09', pages: pages.map(({ text }) => text) });
  expect([(await keep()).addedIds, (await keep()).addedIds]).toEqual([[1], []]);
});

test('a filled cell that played no part is named in its row', async () => {
  const rows = await outcomesOf(`${HEADER};Defasagem;Dia do aniversário\n${ROW};;15\n${ROW};;`);
  expect(rows.map(({ status, remark }) => [status, remark])).toEqual([
    ['agrees', 'Não entrou na conta: Dia do aniversário “15”.'],
    ['agrees', ''],
  ]);
});

describe("a row's history and tax", () => {
  const COLUMNS =
    'Produto;Emissão;Vencimento;Valor nominal unitário;Quantidade;Indexador;Taxa;Percentual;Critério';
  const FIXED = 'CDB;15/01/2024;15/01/2026;1.000,00;10;Pré;12,5;;360';
  const FLOATING = 'Debênture;15/01/2024;15/01/2026;1.000,00;10;DI;;105;';
  const rowWith = async (headers, cells, terms = FIXED) =>
    (await outcomesOf(`${COLUMNS};${headers}\n${terms};${cells}`))[0];

  test('a net value is checked as net', async () => {
    // 360 days yield 1,250.00, taxed at 20%.
    const row = await rowWith('Tipo de titular;O que conferir;Valor informado', 'PF;Valor líquido;11.000,00');
    expect(row).toMatchObject({ status: 'agrees', result: '11000.00' });
  });

  test('an extraordinary amortization lowers the PU', async () => {
    // 80% of 1,125.00: the interest on the part repaid is paid with it.
    const row = await rowWith('Amortizações extraordinárias', '10/06/2024 = 20% + prêmio de R$ 1,50');
    expect(row.request.instrument.extraordinaryAmortizations).toEqual([
      { date: '2024-06-10', percent: '20', premium: { amount: '1.50' } },
    ]);
    expect(row.result).toBe('900.00000000');
  });

  test.each([
    [FIXED, '14', { fixed: { rate: '14', dayCount: '360' } }],
    [FLOATING, '110% do CDI', { floating: { index: 'di', percent: '110' } }],
    [FLOATING, 'DI + 2,5% a.a.', { fixed: { rate: '2.5' }, floating: { index: 'di', percent: '100' } }],
  ])('%s renegotiated to %s', async (terms, text, rates) => {
    const { request } = await rowWith('Novas taxas', `15/07/2024 = ${text}`, terms);
    expect(request.instrument.rateChanges).toEqual([{ date: '2024-07-15', ...rates }]);
  });

  test('a bare number is refused where it could be a spread or a percentage', async () => {
    expect((await rowWith('Novas taxas', '15/07/2024 = 110', FLOATING)).remark).toMatch(
      /^Novas taxas: .*não está na forma/,
    );
  });

  test('listed coupons, an incorporation and a redemption', async () => {
    const { request } = await rowWith(
      'Datas de juros;Juros incorporados em;Resgate antecipado em',
      '15/07/2024 / 15/01/2025;15/07/2024;10/03/2025 = prêmio 1%',
    );
    expect(request.instrument).toMatchObject({
      interestSchedule: { dates: ['2024-07-15', '2025-01-15'] },
      incorporationDates: ['2024-07-15'],
      earlyRedemption: { date: '2025-03-10', premium: { percent: '1' } },
    });
  });

  test('a purchase without a holder is said to be unused', async () => {
    expect((await rowWith('Data da compra', '01/03/2024')).remark).toContain(
      'Não entrou na conta: Data da compra',
    );
  });
});
