// The LTN of 01/01/2026. ANBIMA published 883.918248 at 14.8911% for 11/02/2025, 224 business days before it.
// On 17/02/2025 there are 220, and 1,000 ÷ (1 + rate) ^ (220 ÷ 252) gives 885.868025 at that rate and 886.481711 at 14.8%.
import { expect, test } from 'vitest';
import { checkedBook } from '../../testing/books.ts';
import { scratchBackend } from '../../testing/scratch.ts';

const [ON_CURVE, AT_MARKET] = ['885,868025', '886,481711'];
const LTN = { Título: 'LTN', Vencimento: '01/01/2026', Quantidade: '100' };
const date = '2025-02-17';

const sheetOf = (row) => `${Object.keys(row).join(';')}\n${Object.values(row).join(';')}`;
const checked = async (row) => (await checkedBook(scratchBackend(), sheetOf(row), { date })).rows[0];

test.each([
  { 'Taxa de compra': '14,8911', PU: ON_CURVE },
  { 'Tx. Aquisição': '14,8911%', 'Tx. Mercado': '14,8', 'PU Curva': ON_CURVE },
  { 'Dt. Compra': '11/02/2025', 'PU de compra': '883,918248', 'PU na curva': ON_CURVE },
  { 'Dt. Aplicação': '11/02/2025', 'PU Aplicação': '883,918248', 'PU na curva': ON_CURVE },
  { 'Data da operação': '11/02/2025', 'PU de compra': '883,918248', 'PU na curva': ON_CURVE },
])('a federal bond on the curve is at the rate of its purchase: %o', async (cells) => {
  expect(await checked({ ...LTN, ...cells })).toMatchObject({
    status: 'agrees',
    remark: expect.stringContaining('à taxa de compra de 14,8911%'),
  });
});

test("a federal bond's issue is not taken for its purchase", async () => {
  const issued = { Emissão: '11/02/2025', 'PU de compra': '883,918248', 'PU na curva': ON_CURVE };
  expect((await checked({ ...LTN, ...issued })).status).toBe('unpriced');
});

test('a value at market is never checked at the rate of the purchase', async () => {
  const bought = { ...LTN, 'Taxa de compra': '14,8911' };
  expect((await checked({ ...bought, 'Taxa de mercado': '14,8', PU: AT_MARKET })).status).toBe('agrees');
  expect((await checked({ ...bought, 'PU Mercado': AT_MARKET })).status).toBe('unpriced');
});

test('a purchase with a rate and no price is saved, and the portfolio follows it', async () => {
  const backend = scratchBackend();
  const row = { ...LTN, 'Data da compra': '11/02/2025', 'Taxa de compra': '14,8911' };
  const { layout, pages } = await checkedBook(backend, sheetOf(row), { date });
  await backend.ask('book.keep', { layout, pages: pages.map(({ text }) => text), date });
  expect((await backend.ask('contract.get', { id: 1 })).purchases).toEqual([
    { date: '2025-02-11', quantity: 100, price: '883.918248', rate: '14.8911' },
  ]);
  expect((await backend.ask('portfolio.rows', { date }))[0]).toMatchObject({ amount: '88586.80' });
});

test.each([
  ['12,5%', 'differs'],
  ['13%', 'withheld'],
  ['ver nota', 'withheld'],
])('a private paper of 12.5%% that was bought at %s and has another PU: %s', async (bought, status) => {
  const cdb = { Produto: 'CDB', Emissão: '15/01/2024', Vencimento: '15/01/2026', 'Valor nominal': '1000' };
  const row = { ...cdb, Taxa: '12,5% a.a.', 'Taxa de compra': bought, PU: '1.100,123456' };
  expect((await checked(row)).status).toBe(status);
});

test.each([
  ['Taxa de compra', '105% do CDI'],
  ['Taxa de compra', '100'],
  ['Taxa de compra', 'IPCA + 6%'],
  ['Taxa de mercado', '100% Selic'],
])('%s “%s” is no rate of an LTN', async (header, cell) => {
  expect(await checked({ ...LTN, [header]: cell })).toMatchObject({
    status: 'refused',
    remark: expect.stringContaining(`${header}: “${cell}”`),
  });
});

test.each(['100% Selic', '100'])(
  "an LFT's rate of “%s” is what it pays, and no rate to discount it at",
  async (Taxa) => {
    const lft = { Título: 'LFT', Vencimento: '01/03/2029', Taxa, PU: '16.000,00' };
    expect(await checked(lft)).toMatchObject({
      status: 'unpriced',
      remark: expect.stringContaining('Falta a taxa de mercado'),
    });
  },
);
