// A user's own sheet, with the habits that real ones have.
import { describe, expect, test } from 'vitest';
import { base64Of, checkedBook, workbookOf } from '../../testing/books.ts';
import { aferir, scratchBackend, scratchPath } from '../../testing/scratch.ts';
import { bookOf, outcomesOf } from './testing/sheets.ts';

// On 09/01/2025, 360 days at 12.5% over 360 make each 1,000 worth 1,125.
const COLUMNS = {
  product: ['Produto', 'CDB'],
  issueDate: ['Emissão', '15/01/2024'],
  maturityDate: ['Vencimento', '15/01/2026'],
  faceValue: ['Valor nominal', '1.000,00'],
  quantity: ['Quantidade', '20'],
  rate: ['Taxa', '12,5% a.a.'],
  dayCount: ['Critério', '360'],
  claim: ['PU', '1.125,000000'],
};
const tableOf = (changes) => {
  const columns = Object.values({ ...COLUMNS, ...changes }).filter(Boolean);
  return [columns.map(([header]) => header), columns.map(([, cell]) => cell)];
};
const csvOf = (rows) => rows.map((cells) => cells.join(';')).join('\n');
const sheetWith = (changes) => csvOf(tableOf(changes));
const outcomeWith = async (changes, mapping) => (await outcomesOf(sheetWith(changes), mapping))[0];
const instrumentWith = async (changes) => (await outcomeWith(changes)).request.instrument;
const [HEADER, ROW] = tableOf({});

describe('a header is understood by its words', () => {
  const spellings = {
    product: ['Tipo de Ativo', 'TP_PAPEL', 'Instrumento', 'Família XYZ'],
    issueDate: ['Dt. Emis.', 'DataEmissao', 'Data da aplicação', 'DT_INICIO', 'Início'],
    maturityDate: ['Dt. Vcto', 'Vencto', 'VENC.', 'Data Vencimento (dd/mm/aaaa)', 'Vencimeto', 'Maturity'],
    faceValue: ['PU Emissão', 'Vlr. Nominal (R$)', 'VN unit.', 'PU (emissão)', 'Valor de face', 'PUEmissao'],
    quantity: ['Qtde.', 'Quant', 'Qtd. de títulos', 'QT', 'Nº de títulos', 'Qtde Disponível'],
    rate: ['Tx. contratada', 'Cupom', 'Juros (% a.a.)', 'Rentabilidade'],
    dayCount: ['Base de cálculo', 'Convenção'],
    claim: ['P.U. Curva', 'Preço unitário', 'PU 09/01', 'Vl. Unit. Atualizado', 'PUCurva', 'PU D0'],
  };
  test.each(Object.entries(spellings).flatMap(([key, all]) => all.map((header) => [header, key])))(
    '%s',
    async (header, key) => {
      const content = sheetWith({ [key]: [header, COLUMNS[key][1]] });
      const { layout } = await bookOf(content);
      expect(layout.sections[0].columns.map((column) => column.key)).toEqual(
        Object.keys(COLUMNS).map((one) => (one === key && header === 'Rentabilidade' ? 'remuneration' : one)),
      );
      expect(await outcomesOf(content)).toMatchObject([{ status: 'agrees', result: '1125.00000000' }]);
    },
  );
});

describe('the rate', () => {
  test.each([
    [{ rate: ['Taxa', '98,5% CDI'] }, { floating: { index: 'di', percent: '98.5' } }],
    [{ rate: ['Indexador', 'CDI + 1,5%'] }, { floating: { index: 'di' }, fixed: { rate: '1.5' } }],
    [{ rate: ['% CDI', '104'] }, { floating: { index: 'di', percent: '104' } }],
    [{ rate: ['Taxa', '104'], index: ['Indexador', 'CDI'] }, { floating: { percent: '104' } }],
    [{ rate: ['Spread (bps)', '125'], index: ['Indexador', 'CDI'] }, { fixed: { rate: '1.25' } }],
    [
      { rate: ['Taxa', '100'], index: ['Índice', 'CDI+'], spread: ['Spread', '2'] },
      { floating: { percent: '100' }, fixed: { rate: '2' } },
    ],
    [
      { rate: ['Taxa (% a.m.)', '1'], index: ['Indexador', 'Pré'] },
      { fixed: { rate: '1', period: 'month' } },
    ],
  ])('in %j', async (changes, expected) => expect(await instrumentWith(changes)).toMatchObject(expected));

  test("takes the words of its cell's format", async () => {
    const monthly = ROW.with(5, { t: 'n', v: 0.01, z: '0.00%" a.m."' });
    const [row] = (await bookOf(workbookOf({ A: [HEADER, monthly] }))).rows;
    expect(row.request.instrument.fixed).toMatchObject({ rate: '1', period: 'month' });
  });

  test.each([
    ['CDI', '0,985', '98,5% do indexador'],
    ['Pré', '0,125', 'provavelmente é 12,5%'],
  ])('is doubted where it may be a fraction: %s %s', async (index, rate, doubt) => {
    const { doubts } = await outcomeWith({ index: ['Indexador', index], rate: ['Taxa', rate] });
    expect(doubts.join()).toContain(doubt);
  });

  test('is refused where two cells contradict each other', async () => {
    expect((await outcomeWith({ spread: ['Spread', '1'] })).remark).toMatch(/Spread: “1” contradiz a taxa/);
  });
});

describe('the claim', () => {
  test.each([
    [['Saldo bruto', '22.500,00'], 'amount'],
    [['Valor atualizado', '22.500,00'], 'amount'],
    [['Valor atualizado', '1.125,00'], 'pu'],
    [['Saldo (R$ mil)', '22,5000'], 'amount'],
  ])('%j is of %s', async (claim, figure) => {
    expect(await outcomeWith({ claim })).toMatchObject({ status: 'agrees', figure });
  });

  test('of the position is checked too, when the PU agrees', async () => {
    expect(await outcomeWith({ position: ['Financeiro', '22.400,00'] })).toMatchObject({
      status: 'differs',
      difference: '-100.00',
      remark: expect.stringMatching(/^O PU confere, e o valor da posição não/),
    });
  });

  test.each([
    ['22.500,00', 'agrees'],
    ['22.400,00', 'withheld'],
  ])('of a position of %s without a quantity is said to be unchecked', async (total, status) => {
    expect(await outcomeWith({ quantity: undefined, position: ['Saldo', total] })).toMatchObject({
      status,
      remark: expect.stringContaining(`${total}, não foi conferido`),
    });
  });

  test('in thousands and with few digits proves nothing', async () => {
    expect((await outcomeWith({ claim: ['Saldo (R$ mil)', '22,5'] })).status).toBe('inconclusive');
  });
});

test.each([
  [{ faceValue: ['Valor nominal (R$ mil)', '1'] }],
  [{ faceValue: ['Valor aplicado', '20.000,00'] }],
  [{ quantity: ['Qtde (mil)', '0,02'], position: ['Saldo', '22.500,00'] }],
  [{ rate: ['Taxa', '12,5% ao ano, base 360 d.c.'] }],
  [{ product: ['Papel', 'CDB Banco Alfa'] }],
  [{ percent: ['Percentual', 'n/a'], lag: ['Defasagem', '–'] }],
  [{ every: ['Pagamento de juros', 'No vencimento'] }],
])('%j is the same contract', async (changes) => {
  expect(await outcomeWith(changes)).toMatchObject({ status: 'agrees', result: '1125.00000000' });
});

test('a frequency alone gives the coupons only where the dates leave no choice, and says so', async () => {
  const every = ['Periodicidade juros', 'Semestral'];
  expect(await outcomeWith({ every, claim: undefined })).toMatchObject({
    request: { instrument: { interestSchedule: { from: '2024-07-15', everyMonths: 6 } } },
    caveat: expect.stringContaining('sem carência'),
  });
  expect((await outcomeWith({ every, maturityDate: ['Vencimento', '20/02/2026'] })).remark).toMatch(
    /^Primeiros juros: falta/,
  );
});

describe('a column that is not understood', () => {
  test.each(['Carência', 'Taxa adicional 2', 'Prêmio de resgate'])(
    'holds the verdict back if it is %s',
    async (header) => {
      expect(await outcomeWith({ other: [header, '6'] })).toMatchObject({
        status: 'withheld',
        result: '1125.00000000',
        remark: expect.stringContaining(`“${header}” (“6”)`),
      });
    },
  );

  test.each([
    ['Xpto', '6'],
    ['Taxa de administração', '0,5'],
    ['Juros acumulados', '125,00'],
    ['Taxa Compra', '13'],
    ['Obs.', 'juros semestrais'],
    ['Regime', 'Linear'],
  ])('holds back all but an agreement if it is %s “%s”', async (...other) => {
    expect(await outcomeWith({ other })).toMatchObject({
      status: 'agrees',
      remark: expect.stringContaining(`“${other[0]}”`),
    });
    expect((await outcomeWith({ other, claim: ['PU', '1.100,00'] })).status).toBe('withheld');
  });

  test.each([
    ['Rating', 'AA'],
    ['Nº da boleta', '123'],
    ['Carência', '0'],
    ['Juros (R$)', '2.500,00'],
  ])('%s “%s” holds nothing back', async (...other) => {
    expect(await outcomeWith({ other })).toMatchObject({ status: 'agrees', remark: '' });
  });

  test('is settled by the user', async () => {
    const other = ['Carência', '6'];
    expect((await outcomeWith({ other }, { columns: [{ header: 'Carência', key: '' }] })).status).toBe(
      'agrees',
    );
    const maturityDate = ['Até quando', '15/01/2026'];
    const columns = [{ header: 'Até quando', key: 'maturityDate' }];
    expect((await outcomeWith({ maturityDate }, { columns })).status).toBe('agrees');
  });
});

describe('a workbook', () => {
  const statuses = async (sheets) =>
    (await outcomesOf(workbookOf(sheets))).map(({ sheet, line, status }) =>
      [sheet, line, status].join(' ').trim(),
    );

  test('has a merged cell on each of its rows', async () => {
    expect(await statuses({ A: { rows: [HEADER, ROW, ROW.with(5, null)], merges: ['F2:F3'] } })).toEqual([
      '2 agrees',
      '3 agrees',
    ]);
  });

  test('may have a header of two rows', async () => {
    const upper = HEADER.with(1, 'Data').with(2, null);
    const lower = [null, 'Emissão', 'Vencimento'];
    expect(await statuses({ A: { rows: [upper, lower, ROW], merges: ['A1:A2', 'B1:C1'] } })).toEqual([
      '3 agrees',
    ]);
  });

  test('is read on every sheet with contracts, each under its own header, and says what it left out', async () => {
    const sheets = {
      Resumo: [['Total', 1, 2]],
      A: [
        ['Posição em 09/01/2025'],
        HEADER,
        ROW,
        ['Total', null, null, 1000],
        HEADER.toReversed(),
        ROW.toReversed(),
      ],
      B: [HEADER, ROW, [null, null, null, 1000, 20]],
      Velha: { rows: [HEADER, ROW], isHidden: true },
    };
    expect(await statuses(sheets)).toEqual(['A 3 agrees', 'A 6 agrees', 'B 2 agrees']);
    const notes = (await bookOf(workbookOf(sheets))).notes.join(' ');
    expect(notes).toMatch(
      /1 de “A” .*4 de “A” \(“Total 1000”\) e 3 de “B”.*não foram lidas: “Resumo” e “Velha”/,
    );
  });

  test('has a formula without a value refused, by its address', async () => {
    const [row] = await outcomesOf(workbookOf({ A: [HEADER, ROW.with(5, { t: 'n', f: '12+0.5' })] }));
    expect(row.remark).toMatch(/^Taxa: a célula F2 tem uma fórmula/);
  });
});

describe('what is written around the rows', () => {
  const instrumentsOf = async (rows) => (await bookOf(csvOf(rows))).rows.map((row) => row.request.instrument);
  const under = (cells) => HEADER.map((_, column) => cells[column] ?? '');
  const monthly = ROW.with(5, 'Pré 1%');

  test('a row of units belongs to the header', async () => {
    expect(await instrumentsOf([HEADER, under({ 3: 'R$ mil', 5: '% a.m.' }), monthly])).toMatchObject([
      { faceValue: '1000000', fixed: { rate: '1', period: 'month' } },
    ]);
  });

  test('a caption gives its period to the rates after it', async () => {
    const all = await instrumentsOf([HEADER, monthly, ['Taxas ao mês'], monthly]);
    expect(all.map(({ fixed }) => fixed.period)).toEqual([undefined, 'month']);
  });

  test('a rate may go on in the next row', async () => {
    expect(await instrumentsOf([HEADER, ROW.with(5, 'CDI'), under({ 5: '+ 1,5%' })])).toMatchObject([
      { floating: { index: 'di' }, fixed: { rate: '1.5' } },
    ]);
  });

  test('a title in thousands leaves the face value of one unit alone, and says so', async () => {
    const [row] = await outcomesOf(csvOf([['Carteira - R$ mil'], ...tableOf({ claim: undefined })]));
    expect(row).toMatchObject({ result: '1125.00000000', caveat: expect.stringContaining('como 1.000,00') });
  });

  test('positions of several days are each valued on their own', async () => {
    const rows = [['Posição em 08/01/2025'], HEADER, ROW, ['Posição em 10/01/2025'], HEADER, ROW];
    expect((await outcomesOf(csvOf(rows))).map(({ date }) => date)).toEqual(['2025-01-08', '2025-01-10']);
  });
});

test('a face value in dollars is not taken for reais', async () => {
  expect((await outcomeWith({ faceValue: ['Valor nominal', 'US$ 1.000,00'] })).remark).toMatch(
    /em moeda estrangeira/,
  );
});

test('a column headed only "Data" does not override the day in silence', async () => {
  expect((await outcomeWith({ date: ['Data', '16/01/2024'] })).remark).toMatch(
    /^Calculado em 16\/01\/2024, a data da coluna “Data”, e não em 09\/01\/2025\. Seu valor é o de 09\/01\/2025/,
  );
});

describe('what a sheet lacks', () => {
  const LCA = sheetWith({ product: ['Ativo', 'LCA'], claim: ['PU', '1.125,00'] });
  const date = '2025-01-09';

  test('is asked for once, and remembered for its layout', async () => {
    const backend = scratchBackend();
    const { lacks, own } = await backend.ask('book.read', { content: base64Of(LCA), date });
    expect(lacks).toEqual([{ key: 'rulebook', rows: 1 }]);
    await backend.ask('book.remember', {
      signature: own.signature,
      mapping: { defaults: { rulebook: 'RTA' } },
    });
    const next = await checkedBook(backend, `${LCA}\n${ROW.join(';')}`, { date });
    // The RTA does not take a CDB, which keeps its own rulebook.
    expect(next.rows.map(({ status, result }) => `${status} ${result}`)).toEqual([
      'agrees 1125.00',
      'agrees 1125.00000000',
    ]);
    expect(await backend.ask('settings.read', {})).not.toHaveProperty([`layout ${own.signature}`]);
  });

  test('is given on the command line in the same way', () => {
    const db = scratchPath();
    const book = (...options) => aferir(['book', '-', '--date', date, ...options], LCA, db);
    expect(book().stderr).toContain('--set "Regra=CETIP21"');
    expect(book('--set', 'Regra=RTA', '--remember').stdout).toContain('Confere');
    expect(book().stdout).toContain('Confere');
    expect(book('--column', 'Prazo=ignorar')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('não tem a coluna “Prazo”'),
    });
  });
});

describe('a forward', () => {
  const rowOf = async (headers, cells) =>
    (await bookOf(`Produto;Ponta;Operação;Vencimento;Moeda;${headers}\n${cells}`)).rows[0];

  test('of a commodity', async () => {
    const { request } = await rowOf(
      'Mercadoria;Quantidade;Preço a termo;Defasagem do preço;Defasagem do câmbio;Datas de ajuste',
      'Termo de mercadoria;Venda;02/01/2025;01/07/2025;USD;soja;500;10,25;1;2;03/03/2025 / 02/05/2025',
    );
    expect(request.instrument).toEqual({
      product: 'COMMODITY-FORWARD',
      side: 'seller',
      tradeDate: '2025-01-02',
      maturityDate: '2025-07-01',
      underlying: 'soja',
      currency: 'USD',
      quantity: 500,
      forwardPrice: '10.25',
      priceLag: 1,
      fxLag: 2,
      adjustmentDates: ['2025-03-03', '2025-05-02'],
    });
  });

  test('with flows, a leverage and a cap', async () => {
    const { request, doubts } = await rowOf(
      'Nocional;Taxa a termo;Fluxos;Alavancagem;Ponta alavancada;Cap do comprador;Tipo de cap',
      'TARF;Compra;02/01/2025;01/07/2025;USD;1.000.000,00;5,80;02/06/2025 = 50% / 01/07/2025 = 500.000,00 a 5,85 fixing 27/06/2025;2;Comprador;100.000,00;Exato',
    );
    expect(request.instrument).toMatchObject({
      flows: [
        { date: '2025-06-02', fixingDate: '2025-05-30', percent: '50' },
        { date: '2025-07-01', fixingDate: '2025-06-27', amount: '500000.00', forwardRate: '5.85' },
      ],
      leverage: { side: 'buyer', factor: '2' },
      buyerCap: { amount: '100000.00', type: 'exact' },
    });
    expect(doubts.join()).toContain('dia útil anterior');
  });
});
