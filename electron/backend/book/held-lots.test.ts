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

test('a sale is not saved as a position', async () => {
  const backend = scratchBackend();
  const kept = await saving(backend, [`${PURCHASES};C/V`, `${FIRST};C`, `${SECOND};V`]);
  expect(kept).toMatchObject({
    added: 1,
    leftOut: [{ line: 3, reason: expect.stringContaining('é uma venda') }],
  });
  expect(await backend.ask('portfolio.rows', { date })).toMatchObject([{ quantity: 100 }]);
});
