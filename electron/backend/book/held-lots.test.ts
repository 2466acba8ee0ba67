// The LTN of 01/01/2026. ANBIMA published 883.918248 at 14.8911% for 11/02/2025, 224 business days before it.
// On 17/02/2025 there are 220, and 1,000 ÷ (1 + rate) ^ (220 ÷ 252) gives 885.868025 at that rate and 886.481711 at 14.8%.
import { expect, test } from 'vitest';
import { checkedBook } from '../../testing/books.ts';
import { scratchBackend } from '../../testing/scratch.ts';

const date = '2025-02-17';
const PURCHASES = 'Título;Vencimento;Data da compra;Quantidade;Taxa de compra';
const FIRST = 'LTN;01/01/2026;11/02/2025;100;14,8911';
const SECOND = 'LTN;01/01/2026;12/02/2025;300;14,8';

async function saving(backend, lines, day = date) {
  const { layout, pages } = await checkedBook(backend, lines.join('\n'), { date: day });
  return backend.ask('book.keep', { layout, pages: pages.map(({ text }) => text), date: day });
}

async function positionAgainst(purchases, header, ...rows) {
  const backend = scratchBackend();
  await saving(backend, [PURCHASES, ...purchases]);
  const lines = [
    `Código;Papel;Vencimento;Quantidade;${header}`,
    ...rows.map((row) => `100000;LTN;01/01/2026;${row}`),
  ];
  return (await checkedBook(backend, lines.join('\n'), { date })).rows;
}

test.each(['PU Curva', 'PU Atual'])(
  "a custodian's “%s” is checked at the rate of the saved purchase",
  async (header) => {
    expect(await positionAgainst([FIRST], header, '100;885,868025')).toMatchObject([
      { name: 'LTN 01/01/2026', status: 'agrees', remark: expect.stringContaining('na carteira, 14,8911%') },
    ]);
  },
);

test('a value that is said to be at market is not', async () => {
  expect(await positionAgainst([FIRST], 'PU Mercado', '100;885,868025')).toMatchObject([
    { status: 'unpriced' },
  ]);
});

test.each([
  ['885,868025;88.586,80', /na carteira/],
  ['886,481711;88.648,17', /^$/],
])('beside a market rate, %s is checked against the value that it is nearer to', async (claim, remark) => {
  const [row] = await positionAgainst([FIRST], 'Taxa de mercado;PU;Saldo', `100;14,8;${claim}`);
  expect(row).toMatchObject({ status: 'agrees', remark: expect.stringMatching(remark) });
});

test('two purchases may have a row each', async () => {
  const rows = await positionAgainst([FIRST, SECOND], 'PU Curva', '300;886,481711', '100;885,868025');
  expect(rows.map(({ status }) => status)).toEqual(['agrees', 'agrees']);
});

// They are worth 88,586.80 and 265,944.51.
test.each([
  ['354.531,31', { status: 'agrees' }],
  ['354.531,41', { status: 'differs', difference: '0.10' }],
])('or one row for both, of %s', async (amount, outcome) => {
  expect(await positionAgainst([FIRST, SECOND], 'Valor na curva', `400;${amount}`)).toMatchObject([
    { ...outcome, result: '354531.31' },
  ]);
});

test('a purchase may be split over two rows', async () => {
  const rows = await positionAgainst(
    [FIRST, SECOND],
    'PU',
    '60;885,868025',
    '300;886,481711',
    '40;885,868025',
  );
  expect(rows.map(({ status }) => status)).toEqual(['agrees', 'agrees', 'agrees']);
});

test('two rows cannot both be the same purchase', async () => {
  const rows = await positionAgainst(
    [FIRST, SECOND.replace('300', '100')],
    'PU',
    '100;885,868025',
    '100;885,868025',
  );
  expect(rows).toMatchObject([{ status: 'agrees' }, { status: 'differs', result: '886.481711' }]);
});

test('a purchase that the file leaves out counts at its own value', async () => {
  expect(await positionAgainst([FIRST, SECOND], 'PU', '100;885,868025')).toMatchObject([
    { status: 'differs', heldBeyond: '265944.51' },
  ]);
});

test("a custodian's other rate of purchase is a difference", async () => {
  expect(await positionAgainst([FIRST], 'Taxa de compra;PU na curva', '100;14,8;886,481711')).toMatchObject([
    {
      status: 'differs',
      result: '885.868025',
      remark: expect.stringContaining('dá à compra a taxa de 14,8%'),
    },
  ]);
});

test('a value at market beside the one on the curve is said to be unchecked', async () => {
  expect(
    await positionAgainst([FIRST], 'Valor na curva;Valor de mercado', '100;88.586,80;88.648,17'),
  ).toMatchObject([
    { status: 'agrees', remark: expect.stringContaining('Não se conferiu “Valor de mercado”') },
  ]);
});

test.each([
  'Título;Vencimento;Quantidade;PU\nLTN;01/01/2026;90;885,868025',
  'Ativo;Quantidade;PU\nLTN 20260101;90;885,868025',
  'Código Selic;Título;Vencimento;Quantidade;PU\n100000;Letras do Tesouro Nacional;01/01/2026;90;885,868025',
])('%j is a position too', async (position) => {
  const backend = scratchBackend();
  await saving(backend, [PURCHASES, FIRST]);
  expect((await checkedBook(backend, position, { date })).rows).toMatchObject([
    { status: 'differs', cause: 'quantity', result: '885.868025' },
  ]);
});

test('a sum of purchases repeats what their values assume', async () => {
  const backend = scratchBackend();
  const terms = { rulebook: 'anbima', instrument: { product: 'LFT', maturityDate: '2029-03-01' } };
  const purchases = ['0.1', '0.2'].map((rate) => ({ date: '2025-02-11', quantity: 1, price: '16000', rate }));
  await backend.ask('contract.save', { name: 'LFT', terms, purchases, assumptions: { selic: '12' } });
  const position = 'Código;Papel;Vencimento;Quantidade;Valor na curva\n210100;LFT;01/03/2029;2;32.000,00';
  const { rows } = await checkedBook(backend, position, { date });
  expect(rows).toMatchObject([{ status: 'differs', caveat: expect.stringContaining('Hipótese: Selic') }]);
});

test('a bond that the file lacks is worth its position, whatever its kind', async () => {
  const backend = scratchBackend();
  const terms = { rulebook: 'anbima', instrument: { product: 'LTN', maturityDate: '2026-01-01' } };
  const purchases = [{ date: '2025-02-11', quantity: 100, price: '883.918248', rate: '14.8911' }];
  await backend.ask('contract.save', { name: 'LTN', terms, purchases });
  const { rows } = await checkedBook(backend, 'Código;Qtde;Saldo\nXPTO99;1;1,00', { date });
  expect(rows.at(-1)).toMatchObject({ status: 'absent', figure: 'amount', result: '88586.80' });
});

test('purchases that are saved again on another day are the same', async () => {
  const backend = scratchBackend();
  await saving(backend, [PURCHASES, FIRST, SECOND]);
  expect(await saving(backend, [PURCHASES, FIRST, SECOND], '2025-02-18')).toMatchObject({
    unchanged: 2,
    updates: [],
    leftOut: [],
  });
});

test.each([
  ['C/V', 'C', 'V'],
  ['Tipo', 'Compra', 'Venda'],
  ['Natureza', 'COMPRA DEFINITIVA', 'VENDA DEFINITIVA'],
  ['Lado', 'Buy', 'Sell'],
  ['Mov', 'C', 'V'],
])('a sale under “%s” is not saved as a position', async (header, purchase, sale) => {
  const backend = scratchBackend();
  const kept = await saving(backend, [`${PURCHASES};${header}`, `${FIRST};${purchase}`, `${SECOND};${sale}`]);
  expect(kept).toMatchObject({
    added: 1,
    leftOut: [{ line: 3, reason: expect.stringContaining('é uma venda') }],
  });
  expect(await backend.ask('portfolio.rows', { date })).toMatchObject([{ quantity: 100 }]);
});

test.each([
  ['Categoria', 'Disponível para venda', 0],
  ['D/C', 'C', 2],
])('“%s” of “%s” marks no sale, and leaves %i caveats', async (header, cell, count) => {
  const kept = await saving(scratchBackend(), [`${PURCHASES};${header}`, `${FIRST};D`, `${SECOND};${cell}`]);
  expect([kept.added, kept.caveats.length]).toEqual([2, count]);
});

test("each day's purchase in a list of trades is kept", async () => {
  const trades = [
    'Data;C/V;Título;Vencimento;Quantidade;Taxa',
    '11/02/2025;C;LTN;01/01/2026;100;14,8911',
    '12/02/2025;C;LTN;01/01/2026;300;14,8',
  ];
  expect(await saving(scratchBackend(), trades)).toMatchObject({ added: 2, leftOut: [] });
});

test("a purchase's rate that does not give its price is a caveat", async () => {
  const backend = scratchBackend();
  await saving(backend, [`${PURCHASES};PU de compra`, `${FIRST};883,918248`, `${FIRST};900`]);
  const caveats = (await backend.ask('portfolio.rows', { date })).map(({ caveat }) => caveat);
  expect(caveats).toEqual([undefined, expect.stringContaining('dá o PU de 883,918248, e não o de 900')]);
});
