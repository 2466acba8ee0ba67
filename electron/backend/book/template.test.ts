import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { calculate } from '../../../core/engine/calculate.ts';
import { EMPTY_MARKET } from '../../../core/market/market.ts';
import { HELP_SHEET } from './columns.ts';
import { bookTemplate } from './template.ts';
import { bookOf } from './testing/sheets.ts';

const hints = Object.fromEntries(utils.sheet_to_json(read(bookTemplate()).Sheets[HELP_SHEET], { header: 1 }));

test('the example of flows makes a contract that is accepted', async () => {
  const { rows } = await bookOf(
    'Produto;Ponta;Emissão;Vencimento;Moeda base;Valor base;Taxa a termo;Fluxos\n' +
      `Termo com fluxo;Compra;02/01/2025;01/07/2025;USD;1.000.000,00;6,00;${hints.Fluxos}`,
  );
  expect(calculate({ ...rows[0].request, date: '2025-02-03' }, EMPTY_MARKET)).toMatchObject({
    values: { remainingNotional: '1000000.00' },
  });
});

test('the help says where a commodity’s currency goes', () => {
  expect(hints['Moeda base']).toContain('mercadoria');
  expect(hints.Mercadoria).toContain('Moeda base');
});
