// The habits of banks' statements and analysts' sheets, beyond the spelling of one header.
import { describe, expect, test } from 'vitest';
import { workbookOf } from '../../testing/books.ts';
import { bookOf, outcomesOf } from './testing/sheets.ts';

// On 09/01/2025, 360 days at 12.5% over 360 make each 1,000 worth 1,125.
const COLUMNS = {
  product: ['Produto', 'CDB'],
  issueDate: ['Emissão', '15/01/2024'],
  maturityDate: ['Vencimento', '15/01/2026'],
  faceValue: ['Valor nominal', '1.000,00'],
  quantity: ['Quantidade', '20'],
  rate: ['Taxa', '12,5% a.a. base 360'],
  claim: ['Saldo', '22.500,00'],
};
function linesOf(changes) {
  const columns = Object.values({ ...COLUMNS, ...changes }).filter(Boolean);
  return [0, 1].map((part) => columns.map((column) => column[part]).join(';'));
}
const outcomesIn = (...lines) => outcomesOf(lines.flat().join('\n'));
const outcomeWith = async (changes) => (await outcomesIn(linesOf(changes)))[0];
const [HEADER, ROW] = linesOf({});

test.each([
  { issueDate: ['DTEMISSAO', '15jan24'] },
  { issueDate: ['Data de integralização', 'segunda-feira, 15 de janeiro de 2024'] },
  { issueDate: ['Data da compra', '15/01/2024'] },
  { maturityDate: ['Data de Resgate', '15/01/2026*'] },
  { maturityDate: ['Data limite', '15/01/2026'] },
  { maturityDate: ['Prazo (dias)', '731'] },
  { faceValue: ['V.N.E.', '1 mil'] },
  { faceValue: ['VN', 'R$ 1k'] },
  { faceValue: ['VN (R$ 000)', '1'] },
  { faceValue: ['Valor nominal', '20.000,00'] },
  { faceValue: ['Valor', '20.000,00'] },
  { quantity: ['Qtde livre', '15 un.'], blocked: ['Qtde bloqueada', '3'], pledged: ['Garantia', '2'] },
  { rate: ['Taxa (base 360)', 'Pré - 12,5%'] },
  { rate: ['Taxa de compra', '12,5% a.a. base 360'] },
  { rate: ['Taxa', '12,5'], unit: ['Unidade', '% a.a.'], base: ['Base', '360'] },
  { rate: ['Taxa pré', '12,5'], index: ['Indexador', ''], base: ['Base', '360'] },
  { claim: ['Saldo Banco Alfa', 'BRL 22.500,00'] },
  { claim: ['Saldo 08/01', '22.490,00'], today: ['Saldo 09/01', '22.500,00'] },
  { claim: ['Saldo na curva', '22.500,00'], market: ['Taxa MtM', '15,2'] },
  { name: ['Nome', 'Carteira CDI'] },
  { rate: ['Taxa', '1,25E+01'], base: ['Base', '360'] },
  { rate: ['Tx. juros', '0012,5%'], base: ['Base', '360'] },
  { rate: ['Taxa', 'R$ 12,50'], base: ['Base', '360'] },
  { rate: ['Taxa', '12,5'], index: ['Indexador', 'Pré.'], base: ['Critério', '360 (ano comercial)'] },
  { rulebook: ['Regra', 'CETIP21 (balcão)'] },
  { issuer: ['Emissor', 'Total Energia'], issueDate: ['Emissão', '45306'], maturityDate: ['Vcto', '46037'] },
  { faceValue: ['Valor de emissão', '20.000,00'], unit: ['PU de emissão', '1.000,00'] },
  { product: ['Aplicação', 'CDB Alfa'], issueDate: ['Data', '15/01/2024'] },
  { payment: ['Pagamento', 'Bullet'], liquidity: ['Carência para liquidez', '90'] },
  { redemption: ['Valor de resgate', '25.000,00'], accrued: ['Juros', '25,00'] },
])('%j is the same contract', async (changes) => {
  expect(await outcomeWith(changes)).toMatchObject({
    status: 'agrees',
    result: '22500.00',
    request: { instrument: { maturityDate: '2026-01-15' } },
  });
});

test.each([
  [{ issueDate: ['Data da compra', '15/01/2024'] }, 'foi tomada como Emissão'],
  [{ faceValue: ['Valor nominal (R$ M)', '1'] }, 'não se entendeu “R$ M”'],
  [{ rate: ['Taxa', ',125'] }, 'provavelmente é 12,5%'],
  [{ rate: ['Taxa', 'R$ 12,00'] }, 'foi lido como uma taxa de 12,00%'],
  [{ index: ['Indexador', 'Pré (linear)'] }, 'o que está entre parênteses não entrou na conta'],
  [{ period: ['Periodicidade da taxa', 'Ano (civil)'] }, 'o que está entre parênteses não entrou na conta'],
  [{ rate: ['Taxa (%)', '0,125'] }, 'provavelmente é 12,5%'],
  [{ name: ['Nome', 'CDB com juros semestrais'] }, 'O que o nome diz'],
  [{ currency: ['Moeda', 'USD'] }, 'tomados em reais'],
  [
    {
      issueDate: ['Emissão', '1/2/2024'],
      maturityDate: ['Vencimento', '1/2/2026'],
      faceValue: ['VN', '1000.00'],
    },
    'podem ter o mês primeiro',
  ],
])('%j gets a caveat', async (changes, caveat) => {
  expect((await outcomeWith({ ...changes, claim: undefined })).caveat).toContain(caveat);
});

test.each([
  [
    { faceValue: ['Valor aplicado', '21.000,00'], bought: ['Data da compra', '01/07/2024'] },
    /comprado depois da emissão/,
  ],
  [{ rate: ['Spread', '120'], index: ['Indexador', 'CDI'] }, /^Spread: “120” é alto demais/],
  [{ rate: ['Taxa', '110%'] }, /^Indexador: falta/],
  [{ quantity: ['Qtde', '(20)'] }, /^Quantidade: .* é negativa/],
])('%j is refused', async (changes, reason) => {
  expect(await outcomeWith(changes)).toMatchObject({
    status: 'refused',
    remark: expect.stringMatching(reason),
  });
});

test.each([
  [{ rate: ['Taxa', '110'], product: ['Produto', 'CDB DI'] }, { floating: { index: 'di', percent: '110' } }],
  [
    { rate: undefined, name: ['Nome', 'Alfa CDI + 1,2%'] },
    { floating: { index: 'di' }, fixed: { rate: '1.2' } },
  ],
  [{ rate: ['Spread', '110%'], index: ['Indexador', 'CDI'] }, { floating: { percent: '110' } }],
  [
    { rate: ['Taxa', '1'], index: ['Indexador', 'Pré'], unit: ['Unid.', 'a.m.'] },
    { fixed: { rate: '1', period: 'month' } },
  ],
  [{ rate: ['Taxa', 'CDI'] }, { floating: { percent: '100' } }],
  [{ rate: ['Taxa (mês)', 'Pré 1%'] }, { fixed: { rate: '1', period: 'month' } }],
])('the rate in %j', async (changes, expected) => {
  expect((await outcomeWith(changes)).request.instrument).toMatchObject(expected);
});

test.each([
  [{ benchmark: ['Benchmark', 'CDI'] }, 'pode ser a taxa total'],
  [{ rate: ['Taxa', 'CDI + 1,2%'], share: ['%', '65%'] }, 'A coluna “%”'],
])('the rate in %j is doubted', async (changes, doubt) => {
  expect((await outcomeWith(changes)).doubts.join()).toContain(doubt);
});

test('the yield to date is not added to a percentage of the DI', async () => {
  const row = await outcomeWith({ rate: ['% CDI', '110'], yielded: ['Rentabilidade', '5,2%'] });
  expect(row.request.instrument.fixed).toBeUndefined();
  expect(row.unexplained).toMatchObject([{ text: '“Rentabilidade” (“5,2%”)' }]);
});

test('a price that was not checked is named', async () => {
  expect(await outcomeWith({ claim: ['PU', '1.125,00'], other: ['PU Banco', '1.130,00'] })).toMatchObject({
    status: 'agrees',
    remark: expect.stringContaining('Não se conferiu “PU Banco” (“1.130,00”)'),
  });
});

test.each([
  ['0', '0,00', 'unpriced', 'A quantidade é zero'],
  ['2,5', '2.812,50', 'valued', 'A quantidade, 2,5, não é inteira'],
])(
  'a quantity of %s is said to leave the position unchecked, and is not saved',
  async (units, total, status, remark) => {
    expect(await outcomeWith({ quantity: ['Qtde', units], claim: ['Saldo', total] })).toMatchObject({
      status,
      isContract: false,
      remark: expect.stringContaining(remark),
    });
  },
);

describe('the layout', () => {
  const statusesIn = async (...lines) => (await outcomesIn(...lines)).map(({ status }) => status);

  test('has the product in a heading, or in the name of the sheet', async () => {
    const [header, row] = linesOf({ product: ['Emissor', 'Alfa'] });
    const products = async (content) =>
      (await bookOf(content)).rows.map(({ request }) => request.instrument.product);
    expect(await products([header, 'CDB', row, 'LCI', row].join('\n'))).toEqual(['CDB', 'LCI']);
    expect(await products(workbookOf({ LF: [header.split(';'), row.split(';')] }))).toEqual(['LF']);
  });

  test('repeats a cell with "idem", and ends with a footer', async () => {
    const footer = ['Média ponderada;;;;;12,5%', 'Emitido em;10/01/2025;Página 1 de 1'];
    expect(await statusesIn(HEADER, ROW, ROW.replace('CDB', 'idem'), footer)).toEqual(['agrees', 'agrees']);
  });

  test('has a header of two rows without merged cells', async () => {
    const header = [';Datas;;Emissão;;;Posição', 'Tipo;Emissão;Vencimento;PU;Qtde;Taxa;Valor'];
    expect(await statusesIn(header, ROW)).toEqual(['agrees']);
  });

  test('has a footnote that states a term', async () => {
    const [row] = await outcomesIn(linesOf({ claim: undefined }), 'Todos pagam juros semestrais');
    expect(row.caveat).toContain('A nota da linha 3');
  });

  test.each(['Posição em 8 de janeiro de 2025', 'Cliente:;Alfa;Data:;08/01/25'])(
    'has its day in %s',
    async (title) => {
      expect((await bookOf([title, HEADER, ROW].join('\n'))).layout.titleDate).toBe('2025-01-08');
    },
  );
});

describe('a federal bond', () => {
  test.each([
    ['LTN 01/07/2026', 'LTN', '2026-07-01'],
    ['LTN 010726', 'LTN', '2026-07-01'],
    ['LTN JUL/26', 'LTN', '2026-07-01'],
    ['Tesouro IPCA+ 2035', 'NTN-B-PRINCIPAL', '2035-05-15'],
    ['NTN-B 2030', 'NTN-B', '2030-08-15'],
  ])('has its maturity in the name %s', async (name, product, maturityDate) => {
    const { rows } = await bookOf(`Ativo;Qtde;Taxa indicativa;PU\n${name};10;14,5;800,00`);
    expect(rows[0].request.instrument).toEqual({ product, maturityDate });
  });

  test('keeps its purchase date as one', async () => {
    const { layout } = await bookOf(
      'Título;Data da compra;Vencimento;Valor aplicado\nLTN;15/01/2024;01/01/2026;800,00',
    );
    expect(layout.sections[0].columns[1].key).toBe('purchaseDate');
  });

  test('without a rate is not refused, and can be saved', async () => {
    expect(await outcomesIn('Produto;Vencimento;Quantidade', 'LTN;01/01/2026;10')).toMatchObject([
      { status: 'unpriced', isContract: true, remark: expect.stringContaining('Falta a taxa de mercado') },
    ]);
  });
});

test('a forward is read as a desk writes it', async () => {
  const { rows } = await bookOf(
    'Tipo;C/V;Data da operação;Vencimento;Moeda;Notional (USD);Taxa Fwd;Ajuste\nNDF;V;02/01/2025;13/02/2025;USD/BRL;1,5 mm;6,2000;(42.000,00)',
  );
  expect(rows[0]).toMatchObject({
    claim: { written: '-42000.00' },
    request: {
      instrument: { side: 'seller', baseCurrency: 'USD', quoteCurrency: 'BRL', notional: '1500000' },
    },
  });
});

describe("a row that is whole under the template's headers", () => {
  const whole = { claim: ['Valor informado', '1.125,00000000'], quantity: undefined };
  const others = [
    ['Juros', '125,00'],
    ['Taxa ANBIMA', '1,2'],
    ['Taxa de custódia', '0,2%'],
  ];

  test.each(others)('agrees beside “%s”, and quotes that cell', async (...other) => {
    const { status, remark } = await outcomeWith({ ...whole, other });
    expect(status).toBe('agrees');
    expect(remark).toContain(other[1]);
  });

  test('is held back, with the reason, when its claim does not settle what the column is', async () => {
    const claim = ['Valor informado', '1.130,00000000'];
    const { status, remark } = await outcomeWith({ ...whole, claim, other: ['Juros', '125,00'] });
    expect(status).toBe('withheld');
    expect(remark).toContain('“Juros” (“125,00”)');
  });
});

describe('dates with the month first', () => {
  const AMERICAN = ROW.replace('15/01/2024;15/01/2026', '1/15/2024;01/15/2026 12:00:00 AM');
  const UNCLEAR = ROW.replace('15/01/2024;15/01/2026', '3/4/2024;3/4/2026');

  test('are read so in every table, with a note, when the dates prove it', async () => {
    const lines = [HEADER, AMERICAN, '', `${HEADER};Nome`, `${UNCLEAR};Outro`];
    const [first, second] = await outcomesIn(lines);
    expect(first.status).toBe('agrees');
    expect(second.request.instrument).toMatchObject({ issueDate: '2024-03-04', maturityDate: '2026-03-04' });
    expect((await bookOf(lines.join('\n'))).notes.join()).toContain('mês primeiro, como mostra “1/15/2024”');
  });

  test.each([
    ['one date alone shows it', [HEADER, ROW.replace('15/01/2024;15/01/2026', '03/04/2024;01/15/2026')]],
    ["the title's date could be either", ['Posição em 09/01/2025', HEADER, AMERICAN]],
    ['a name has such a date', [`${HEADER};Nome`, `${AMERICAN};CDB de 01/07/2024`]],
  ])('are refused when %s', async (_case, lines) => {
    await expect(outcomesIn(lines)).rejects.toThrow('mês primeiro');
  });

  test('in a column that is not used leave the other dates alone', async () => {
    const [row] = await outcomesIn(`${HEADER};Obs`, `${UNCLEAR};1/15/2024`, `${UNCLEAR};1/16/2024`);
    expect(row.request.instrument.issueDate).toBe('2024-04-03');
  });

  test('beside dates with the day first refuse their own row', async () => {
    expect((await outcomesIn(HEADER, ROW, AMERICAN)).map(({ status }) => status)).toEqual([
      'agrees',
      'refused',
    ]);
  });
});

test.each(['CDB\tAlfa', 'Alfa | Beta', 'Alfa\0\0'])('the only row is read with the name %j', async (name) => {
  expect(await outcomeWith({ name: ['Nome', name], note: ['Obs', 'ok'] })).toMatchObject({
    status: 'agrees',
  });
});

test('a semicolon in a cell does not beat the commas of a short table', async () => {
  const [row] = await outcomesIn(
    'Nome,Produto,Emissão,Vencimento,Valor nominal,Taxa,PU',
    'P&amp;G,CDB,15/01/2024,15/01/2026,1000.00,12.5% a.a. base 360,1125.00000000',
  );
  expect(row).toMatchObject({ name: 'P&amp;G', status: 'agrees' });
});

test('NULs in the place of digits refuse the file', async () => {
  await expect(outcomesIn(HEADER, ROW.replace('22.500,00', '22.5\0\0'), ROW)).rejects.toThrow(
    'não é de texto',
  );
});

describe('a federal bond with a twin', () => {
  const bondNamed = async (product, name = '') =>
    (await bookOf(`Nome;Produto;Vencimento;Taxa de mercado\n${name};${product};15/05/2035;7,5`)).rows[0];

  test.each([
    ['NTN-B (Principal)', 'NTN-B-PRINCIPAL'],
    ['NTN-B (P)', 'NTN-B-PRINCIPAL'],
    ['NTN-B 2035 (sem cupom)', 'NTN-B-PRINCIPAL'],
    ['Tesouro IPCA+ 2035 (NTNB Princ)', 'NTN-B-PRINCIPAL'],
    ['Tesouro IPCA+ (com juros semestrais)', 'NTN-B'],
    ['NTN-B (Tesouro IPCA+)', 'NTN-B'],
    ['Tesouro Prefixado (NTN-F)', 'NTN-F'],
    ['Tesouro Prefixado (juros semestrais)', 'NTN-F'],
    ['Tesouro Prefixado (LTN)', 'LTN'],
    ['LTN (com juros no vencimento)', 'LTN'],
    ['NTN-B Principal (sem juros semestrais)', 'NTN-B-PRINCIPAL'],
  ])('%s is %s', async (written, product) => {
    expect((await bondNamed(written)).request.instrument.product).toBe(product);
  });

  test('has a caveat where its maturity is the day of a payment', async () => {
    const { rows } = await bookOf(
      'Produto;Vencimento;Taxa de mercado\nNTN-F;02/01/2029;13\nNTN-F;01/01/2029;13',
    );
    expect(rows.map(({ doubts }) => doubts)).toEqual([[expect.stringContaining('vence em 01/01/2029')], []]);
  });

  test('is refused where the words fit both', async () => {
    expect((await bondNamed('Tesouro IPCA+ (NTN-B)')).error.message).toContain('NTN-B ou NTN-B Principal');
  });

  test("has a caveat where its name is the twin's", async () => {
    expect((await bondNamed('NTN-B', 'NTNB Principal 2035')).doubts).toEqual([
      expect.stringContaining('parece ser de NTN-B Principal'),
    ]);
    expect((await bondNamed('NTN-B', 'NTNB 2035')).doubts).toEqual([]);
  });
});
