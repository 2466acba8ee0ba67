import { expect, test } from 'vitest';
import { appended, readTable } from '../../forms/paste.ts';
import { TRADES_SECTION } from './trades.ts';

const [purchases, sales] = TRADES_SECTION.fields;
const sorted = (list, text) => list.sibling.sort(readTable(text, list.columns));
const trades = (header, first, second, quantity = '40') =>
  `${header && `Data;${header};Quantidade;PU\n`}10/02/2025;${first};100;880,00\n11/02/2025;${second};${quantity};884,50`;

test.each([
  ['C/V', 'C', 'V'],
  ['', 'c', 'v'],
  ['Operação', 'Compra definitiva', 'VENDA'],
  ['Histórico', 'Aplicação', 'Resgate parcial'],
  ['', 'B', 'S'],
  ['C/V', 'C', 'V', '-40'],
  ['C/V', 'C', 'V', '(40)'],
])('the column %j with %s and %s sends each row to its list', (...cells) => {
  const { table, isForSibling } = sorted(purchases, trades(...cells));
  expect(isForSibling).toEqual([false, true]);
  expect(table.lines[1]).toEqual(['11/02/2025', '40', '884,50']);
  expect(sorted(sales, trades(...cells)).isForSibling).toEqual([true, false]);
});

test.each([
  [purchases, trades('C/V', 'C', ''), 'linha 2'],
  [purchases, trades('Tipo', 'Compra', 'Baixa'), 'linha 2'],
  [purchases, trades('D/C', 'C', 'C'), 'linha 1'],
  [purchases, trades('Papel', 'LTN', 'LTN', '-40'), 'negativas'],
  [purchases, 'Data da venda;Qtd;PU\n11/02/2025;40;884,50', 'lista Vendas'],
  [sales, 'Data;Qtd;PU de compra\n11/02/2025;40;884,50', 'lista Compras'],
])('a table whose sides are in doubt is refused (%#)', (list, text, words) => {
  expect(sorted(list, text).refusal).toContain(words);
});

test('a column that only looks like one of sides changes nothing', () => {
  expect(sorted(purchases, trades('Liquidada', 'S', 'N')).isForSibling).toEqual([]);
});

test('a table that is pasted again adds only the trades that are new', () => {
  const sale = { date: '11/02/2025', quantity: '40', price: '884,50' };
  expect(appended([sale, {}], [sale, { ...sale, rate: '14' }], sales.columns)).toEqual([sale, sale]);
});
