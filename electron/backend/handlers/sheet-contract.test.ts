// On 09/01/2025, 360 days at 12.5% over 360 make each 1,000 worth 1,125.
import { expect, test } from 'vitest';
import { checkedBook } from '../../testing/books.ts';
import { scratchBackend } from '../../testing/scratch.ts';

const date = '2025-01-09';
const PAPER = {
  Código: 'ABCD11',
  Emissão: '15/01/2024',
  Vencimento: '15/01/2026',
  VNE: '1000',
  Taxa: '12,5% a.a. base 360',
  Quantidade: '10',
};

async function saved(cells, backend = scratchBackend()) {
  const row = { ...PAPER, ...cells };
  const sheet = `${Object.keys(row).join(';')}\n${Object.values(row).join(';')}`;
  const { layout, pages, rows } = await checkedBook(backend, sheet, { date });
  const texts = pages.map(({ text }) => text);
  const { caveats } = await backend.ask('book.keep', { layout, pages: texts, date, replace: true });
  const [position] = await backend.ask('portfolio.rows', { date });
  return { backend, checked: rows[0], caveats, position };
}

test.each([
  [{ Produto: 'Debênture' }, 'como se pagasse tudo no vencimento'],
  [{ Produto: 'CRA', PU: '1.010,123456' }, 'como se pagasse tudo no vencimento'],
  [{ Produto: 'CDB', Carência: '6 meses' }, '“Carência” (“6 meses”)'],
  [{ Produto: 'CDB', Situação: 'Vendido' }, '“Situação” (“Vendido”)'],
])('the doubt on %j is shown, and stays with the contract', async (cells, doubt) => {
  const { checked, caveats, position } = await saved(cells);
  for (const text of [checked.caveat, caveats[0].message, position.caveat]) expect(text).toContain(doubt);
  expect(position.amount).toBe('11250.00');
});

test.each([
  { Produto: 'CDB' },
  { Produto: 'Debênture', Juros: 'No vencimento' },
  { Produto: 'Debênture', PU: '1.125,000000' },
])('%j leaves none', async (cells) => {
  const { checked, caveats, position } = await saved(cells);
  expect([checked.caveat, caveats, position.caveat]).toEqual([undefined, [], undefined]);
});

test('a sheet that gives the payments takes the doubt away', async () => {
  const { backend } = await saved({ Produto: 'CRA' });
  const { position } = await saved({ Produto: 'CRA', 'Datas de juros': '15/07/2025' }, backend);
  expect(position.caveat).toBeUndefined();
});

test('a doubt that the user deleted does not come back with a new quantity', async () => {
  const { backend } = await saved({ Produto: 'CRA' });
  await backend.ask('contract.save', { ...(await backend.ask('contract.get', { id: 1 })), notes: '' });
  const { position } = await saved({ Produto: 'CRA', Quantidade: '20' }, backend);
  expect([position.amount, position.caveat]).toEqual(['22500.00', undefined]);
});
