import { expect, test } from './app.ts';

test("an NTN-B from a rate, as in the Deliberação's example, and back", async ({ app, page }) => {
  await app.call('value.type', { series: 'ipca', date: '2000-06', value: '1614.62' });
  await app.call('value.type', { series: 'ipca', date: '2011-03', value: '3273.86' });
  await app.open('Títulos públicos');
  await app.fill({
    Título: 'NTN-B',
    Vencimento: '15/05/2015',
    Taxa: '6,529',
    'Data de liquidação': '15/04/2011',
  });
  await expect(app.figure('Preço unitário (PU) ANBIMA')).toContainText('2.041,962253');
  await expect(page.getByRole('img', { name: 'Gráfico dos fluxos' })).toBeVisible();
  await page.getByRole('cell', { name: '16/05/2011' }).click();
  await expect(page.getByText('arredondado em 10 casas, dá 2,9422370606')).toBeVisible();

  await app.fill({ 'Data de liquidação': '18/04/2011', Liquidação: 'D+1' });
  await app.press('Digitar projeção…');
  await app.fill({ 'Variação projetada': '0,71', 'Válida a partir de': '15/04/2011' });
  await app.press('Guardar');
  await expect(app.figure('Preço unitário (PU) ANBIMA')).toContainText('2.043,235930');

  await app.fill({ 'Partir de': 'PU' });
  await app.fill({ PU: '2.043,235930' });
  await expect(app.figure('Taxa (%) ANBIMA')).toContainText('6,5290');
  await app.fill({ PU: '999999' });
  await expect(page.getByLabel('PU', { exact: true })).toHaveAccessibleDescription(
    /Nenhuma taxa.*pode ficar/,
  );
});

test('a DI + spread debenture from a price, with an imported curve', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill({
    Produto: 'Debênture',
    Emissão: '02/01/2023',
    Vencimento: '05/01/2024',
    'Valor nominal unitário': '1000',
    Spread: '2',
    'Data de cálculo': '02/01/2023',
  });
  await expect(app.figure('Preço unitário (PU)')).toContainText('1.000,00000000');
  await app.tab('Preço ANBIMA');
  await app.fill({ 'Partir de': 'PU' });
  // 252 business days at a made-up 10%: the flow is 1000 × 1.10 × 1.02 = 1122, and 1122 / (1.10 × 1.03) = 990.2912621…
  await app.fill({ PU: '990,291262' });
  await expect(page.getByRole('alert')).toContainText('Curva do DI futuro não tem valor em 02/01/2023');
  await app.choose('data;contrato;taxa\n2023-01-02;DI1F24;10\n2023-01-02;DI1F25;10\n');
  await app.press('Importar');
  await expect(app.figure('Taxa (%) ANBIMA')).toContainText('3,0000');
  await expect(page.getByRole('row', { name: /05\/01\/2024/ })).toContainText(/252.*122,000000/);
  await expect(page.getByText('Vale a convenção escrita')).toBeVisible();

  await app.call('value.type', { series: 'di', date: '2023-01-02', value: '10' });
  await app.fill({ Convenção: 'Observada' });
  await expect(page.getByText('Vale a convenção observada')).toBeVisible();
});
