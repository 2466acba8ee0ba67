// Saving contracts and sheets, and reading the portfolio and a reconciliation's report back.
import { read, utils } from '@e965/xlsx';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { aferir, fileOf, scratchBackend, scratchPath } from '../testing/scratch.ts';

const LTN = { rulebook: 'anbima', instrument: { product: 'LTN', maturityDate: '2026-01-01' } };
const purchases = [{ date: '2025-02-11', quantity: 100, price: '883.918248' }];

describe('purchases and sales', () => {
  test('give the stored quantity, and outlive an edit that does not mention them', async () => {
    const { ask } = scratchBackend();
    const sales = [{ date: '2025-03-10', quantity: 30, price: '892' }];
    const { id, terms } = await ask('contract.save', {
      name: 'LTN',
      portfolio: 'Tesouraria',
      terms: LTN,
      purchases,
      sales,
    });
    expect(terms.quantity).toBe(70);
    expect(await ask('contract.save', { id, name: 'Outro nome', terms })).toMatchObject({
      portfolio: 'Tesouraria',
      purchases,
      sales,
    });
    const emptied = await ask('contract.save', {
      id,
      name: 'LTN',
      terms,
      portfolio: 'principal',
      purchases: [],
      sales: [],
    });
    expect([emptied.portfolio, emptied.purchases, emptied.sales]).toEqual([undefined, undefined, undefined]);
  });

  test.each([
    ['sales.0.quantity', { sales: [{ date: '2025-02-10', quantity: 1, price: '880' }] }],
    ['sales.0.quantity', { sales: [{ date: '2025-03-10', quantity: 101, price: '880' }] }],
    ['purchases.0.date', { purchases: [{ ...purchases[0], date: '2026-01-01' }] }],
    ['quantity', { terms: { ...LTN, quantity: 250 } }],
    [
      'holding.holder',
      { terms: { ...LTN, holding: { holder: 'company' } }, purchases: [...purchases, ...purchases] },
    ],
  ])('that cannot be right are refused at %s', async (field, wrong) => {
    const backend = scratchBackend();
    expect(
      (await backend.refuse('contract.save', { name: 'LTN', terms: LTN, purchases, ...wrong })).field,
    ).toBe(field);
    expect(await backend.ask('contract.list', {})).toEqual([]);
  });
});

test('ANBIMA’s stored rate marks a bond on its day, stands in for a week, and never before', async () => {
  const { ask } = scratchBackend();
  await ask(
    'import.run',
    fileOf(undefined, 'Data;Título;Vencimento;Taxa\n11/02/2025;LTN;01/01/2026;14,8911\n'),
  );
  await ask('contract.save', {
    name: 'LTN',
    terms: LTN,
    purchases: [{ date: '2025-01-02', quantity: 100, price: '870' }],
  });
  const on = async (date) => (await ask('portfolio.rows', { date }))[0].atMarket;
  // ANBIMA published 883.918248 for that rate.
  expect(await on('2025-02-11')).toEqual({ rate: '14.8911', pu: '883.918248', amount: '88391.82' });
  expect((await on('2025-02-12')).caveat).toContain('taxa da ANBIMA de 11/02/2025');
  expect([await on('2025-02-10'), await on('2025-02-19')]).toEqual([undefined, undefined]);
});

const HEADER =
  'Código;Nome;Produto;Emissão;Vencimento;Valor nominal;Indexador;Taxa;Critério;Quantidade;Taxa de mercado;Data de cálculo;Valor informado';
const debenture = ({
  code = 'ABCD11',
  name = '',
  rate = '10',
  quantity = 5,
  date = '14/01/2025',
  claim = '',
} = {}) =>
  `${code};${name};Debênture;15/01/2024;14/01/2026;1000;Pré;${rate};360;${quantity};;${date};${claim}`;
const FEDERAL_ROW = ';;LTN;;01/01/2026;;;;;100;14,8911;11/02/2025;';
const sheetOf = (...rows) => [HEADER, ...rows].join('\n');

async function sourceOf({ ask }, ...rows) {
  const { layout, pages } = await ask('book.read', {
    content: Buffer.from(sheetOf(...rows)).toString('base64'),
  });
  return { layout, pages: pages.map(({ text }) => text) };
}

describe('a sheet that is saved again', () => {
  async function saved(...rows) {
    const backend = scratchBackend();
    const keep = async (again, options) =>
      backend.ask('book.keep', { ...(await sourceOf(backend, ...again)), ...options });
    await keep(rows);
    return { ...backend, keep, list: () => backend.ask('contract.list', {}) };
  }

  test('updates by code only after a yes, and keeps what the user added', async () => {
    const { ask, keep, list } = await saved(debenture());
    const [first] = await list();
    const earlyRedemption = { date: '2025-06-02' };
    const terms = { ...first.terms, instrument: { ...first.terms.instrument, earlyRedemption } };
    await ask('contract.save', { ...first, name: 'Minha', notes: 'nota', portfolio: 'Fundo', terms });
    const corrected = [debenture({ code: 'abcd11', rate: '10,5' })];

    const { updates, added } = await keep(corrected);
    expect([added, updates[0].changes]).toEqual([
      0,
      [
        {
          label: 'Remuneração',
          before: '10% a.a., base 360 dias corridos',
          after: '10,5% a.a., base 360 dias corridos',
        },
      ],
    ]);
    expect((await list())[0].terms).toEqual(terms);

    const { replaced } = await keep(corrected, { replace: true });
    expect(await list()).toMatchObject([
      {
        name: 'Minha',
        notes: expect.stringMatching(/^nota\nRessalva da importação: .*tudo no vencimento\.$/),
        portfolio: 'Fundo',
        terms: { instrument: { earlyRedemption, fixed: { rate: '10.5' } } },
      },
    ]);
    expect((await ask('contract.save', replaced[0])).terms).toEqual(terms);
  });

  test('changes nothing for other zeros or another day, and keeps two lots of a code apart', async () => {
    const lots = [debenture(), debenture({ quantity: 7 })];
    const { keep, list } = await saved(...lots);
    expect(
      await keep([
        debenture({ quantity: 7, rate: '10,00' }),
        debenture({ date: '15/01/2025' }),
        debenture({ quantity: 7, rate: '10,00', date: '13/01/2025' }),
      ]),
    ).toMatchObject({ added: 0, unchanged: 2, updates: [], leftOut: [{ line: 4 }] });
    const unclear = await keep(
      lots.map((row) => row.replace(';10;', ';11;')),
      { replace: true },
    );
    expect([unclear.leftOut.length, (await list()).map(({ terms }) => terms.instrument.fixed.rate)]).toEqual([
      2,
      ['10', '10'],
    ]);
  });

  test('adds the same paper to another portfolio', async () => {
    const { ask, keep } = await saved(debenture());
    expect((await keep([debenture({ quantity: 9 })], { portfolio: 'Fundo Ação' })).added).toBe(1);
    expect((await keep([debenture({ quantity: 9 })], { portfolio: 'fundo acao' })).unchanged).toBe(1);
    expect(await ask('portfolio.names', {})).toEqual(['Principal', 'Fundo Ação']);
  });

  test('tells two positions in one federal bond apart by their codes', async () => {
    const { keep } = await saved(`T1${FEDERAL_ROW}`);
    expect(await keep([`T2${FEDERAL_ROW}`])).toMatchObject({ added: 1, updates: [] });
    const { updates } = await keep([`T2${FEDERAL_ROW.replace(';100;', ';150;')}`]);
    expect(updates).toMatchObject([
      { code: 'T2', changes: [{ label: 'Quantidade', before: '100', after: '150' }] },
    ]);
  });

  test('never overrides the quantity that the purchases give', async () => {
    const { ask, keep, list } = await saved(debenture());
    await ask('contract.save', {
      ...(await list())[0],
      purchases: [{ date: '2024-02-01', quantity: 5, price: '1004' }],
    });
    expect((await keep([debenture()])).unchanged).toBe(1);
    expect((await keep([debenture({ quantity: 8 })], { replace: true })).leftOut[0].reason).toContain(
      'traz 8 títulos',
    );
  });

  test('is refused whole if the portfolio changed after the plan was shown', async () => {
    const backend = await saved(debenture());
    const source = await sourceOf(backend, debenture({ rate: '11' }), FEDERAL_ROW);
    const { fingerprint } = await backend.ask('book.plan', source);
    await backend.ask('contract.save', { ...(await backend.list())[0], notes: 'de outra janela' });
    expect((await backend.refuse('book.keep', { ...source, replace: fingerprint })).message).toContain(
      'A carteira mudou',
    );
    expect(await backend.list()).toHaveLength(1);
  });
});

describe('a sheet with purchases and portfolios', () => {
  const sheet = (...rows) =>
    [
      'Nome;Carteira;Produto;Vencimento;Quantidade;Data da compra;PU de compra;Data de cálculo',
      ...rows.map((row) => `${row};11/02/2025`),
    ].join('\n');
  const FIRST = 'NTN-F 29;Fundo;NTN-F;01/01/2029;100;02/12/2024;920,00';
  const second = { date: '2025-01-20', quantity: 50, price: '875' };

  async function saved() {
    const { ask } = scratchBackend();
    async function keep(...rows) {
      const { layout, pages } = await ask('book.read', {
        content: Buffer.from(sheet(...rows)).toString('base64'),
      });
      return ask('book.keep', { layout, pages: pages.map(({ text }) => text), replace: true });
    }
    await keep(FIRST);
    return { ask, keep, list: () => ask('contract.list', {}) };
  }

  test.each([
    [150, []],
    [30, [{ date: '2025-02-03', quantity: 120, price: '880' }]],
  ])('never loses a trade of a position of %i', async (held, sales) => {
    const { ask, keep, list } = await saved();
    const [first] = await list();
    const terms = { ...first.terms, quantity: undefined };
    const before = await ask('contract.save', {
      ...first,
      terms,
      purchases: [...first.purchases, second],
      sales,
    });
    expect(before.terms.quantity).toBe(held);

    const nothing = { added: 0, updates: [], leftOut: [] };
    expect(await keep(FIRST)).toMatchObject({ ...nothing, unchanged: 1 });
    expect(await keep(FIRST.replace(';100;', `;${held};`))).toMatchObject({ ...nothing, unchanged: 1 });
    expect(await keep(FIRST, 'Lote 2;Fundo;NTN-F;01/01/2029;50;20/01/2025;875,00')).toMatchObject({
      ...nothing,
      unchanged: 2,
    });
    for (const other of [
      FIRST.replace(';100;', ';110;'),
      FIRST.replace('920', '921'),
      FIRST.replace('02/12', '03/12'),
    ])
      expect((await keep(other)).leftOut[0].reason).toContain('nenhuma das já lançadas');
    expect(await list()).toEqual([before]);
  });

  test('takes a second row just like a saved purchase as another lot', async () => {
    expect(await (await saved()).keep(FIRST, FIRST)).toMatchObject({ added: 1, unchanged: 1, warnings: [] });
  });

  test('warns that a paper counts twice when its row names another portfolio', async () => {
    const moved = FIRST.replace('Fundo', 'Tesouraria');
    expect(await (await saved()).keep(moved, FIRST)).toMatchObject({ added: 1, warnings: [] });
    const db = scratchPath();
    aferir(['book', '-', '--save'], sheet(FIRST), db);
    expect(aferir(['book', '-', '--save'], sheet(moved), db).stderr).toMatch(
      /linha 2.*já está em “Fundo”.*“Tesouraria”, e as duas passam a contar/,
    );
  }, 60_000);
});

test('the command line saves, asks for --replace, and prints the positions with a federal bond among them', () => {
  const db = scratchPath();
  const save = (rate, ...flags) =>
    aferir(['book', '-', '--save', ...flags], sheetOf(debenture({ rate }), FEDERAL_ROW), db);
  save('9');
  expect(save('36')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/de “9% a.a.*para “36% a.a.*--replace/s),
  });
  expect(save('36', '--replace').status).toBe(0);

  const positions = (date) => {
    const [header, ...rows] = aferir(['portfolio', '--date', date], '', db)
      .stdout.trim()
      .split('\r\n')
      .map((line) => line.split(';'));
    return rows.map((cells) =>
      ['Código', 'Quantidade', 'Posição'].map((name) => cells[header.indexOf(name)]),
    );
  };
  expect(positions('11/02/2025')[1]).toEqual(['', '100', '88391,82']);
  expect(positions('15/01/2024')[0]).toEqual(['ABCD11', '5', '5000,00']);
  expect(aferir(['portfolio', '--portfolio', 'Outra'], '', db)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Há “Principal”'),
  });
}, 60_000);

describe('the report of a reconciliation', () => {
  // On 09/01/2025 the papers have run 360 days, so a PU is 1,000 plus the rate.
  const on = { date: '09/01/2025' };
  const ROWS = [
    debenture({ ...on, code: 'A', claim: '1.100,000000' }),
    debenture({ ...on, code: 'B', claim: '1.234,567891', quantity: 10 }),
    debenture({ ...on, code: 'C', claim: '1.301,234567', quantity: 1, rate: '20' }),
    debenture({ ...on, code: 'D', rate: 'dez' }),
  ];

  async function reportOf(format, rows = ROWS) {
    const backend = scratchBackend();
    const {
      layout,
      pages: [page],
    } = await sourceOf(backend, ...rows);
    const checked = [];
    while (checked.length < rows.length)
      checked.push(...(await backend.ask('book.check', { layout, page, from: checked.length })));
    return Buffer.from(
      await backend.ask('export.report', { format, name: 'posição.csv', rows: checked }),
      'base64',
    );
  }
  const textOf = async (pdf) =>
    (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, ' ');

  test('has totals in reais that say what they leave out, and the rows by cause', async () => {
    const text = await textOf(await reportOf('pdf'));
    // 5 × 1,100 + 10 × 1,234.567891 + 1,301.234567 against 5 × 1,100 + 10 × 1,100 + 1,200.
    expect(text).toContain('Total 4 19.146,90 17.700,00 1.446,90');
    expect(text).toContain('deixam de fora 1 linha de 4');
    expect(text).toMatch(/Sem causa conhecida: 2 linhas.* 3 B .*1.345,67.* 4 C .*101,23.*Recusado: 1 linha/);
  });

  test('groups two rows of one cause, as numbers in a workbook', async () => {
    // 365 days have run on 14/01/2025, so a whole year's rate is what another day count gives.
    const rows = [
      debenture({ claim: '1.100,00000000' }),
      debenture({ code: 'B', rate: '11', claim: '1.110,00000000' }),
    ];
    const { Causas } = read(await reportOf('xlsx', rows)).Sheets;
    expect(utils.sheet_to_json(Causas)).toMatchObject([
      { 'Causa mais provável': 'Outro critério de contagem de dias', Linhas: 2, 'Informado (R$)': 11050 },
    ]);
  });

  test('adds nothing up over the days of one paper', async () => {
    const text = await textOf(
      await reportOf('pdf', [ROWS[0], debenture({ code: 'A', claim: '1.100,00000000' })]),
    );
    expect(text).toContain('os valores não são somados');
    expect(text).not.toContain('Informado (R$)');
  });
});
