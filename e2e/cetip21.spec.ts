import { expect, test } from './app.ts';

test('an amortizing IPCA CRA, with a refusal beside its field on the way', async ({ app, page }) => {
  // Made up: 5% in the first year.
  await app.call('value.type', { series: 'ipca', date: '2023-02', value: '5000' });
  await app.call('value.type', { series: 'ipca', date: '2024-02', value: '5250' });
  await app.open('Novo contrato');
  await app.fill({
    'Regra de cálculo': 'CETIP21',
    Produto: 'CRA',
    Emissão: '15/03/2023',
    Vencimento: '15/03/2025',
    'Valor nominal unitário': '1000',
    Quantidade: '10',
  });
  await app.fill({
    Indexador: 'IPCA',
    'Taxa de juros': '6',
    'Critério de cálculo': '360, meses × 30',
    'Data de cálculo': '15/03/2024',
  });
  await app.fill(
    { 'Periodicidade dos juros': 'Em meses', 'A partir de': '15/09/2023', 'A cada': '12' },
    'Pagamento de juros',
  );
  // The caderno binds a CDCA, and a CRA's deed may go beyond it.
  await app.fill({ Produto: 'CDCA' });
  await expect(page.getByLabel('A partir de')).toHaveAccessibleDescription(/carência de 12 meses.*§2\.2/);

  await app.fill({ Produto: 'CRA', 'A partir de': '15/03/2024' });
  await app.fill({ Periodicidade: 'Datas e percentuais' }, 'Amortização');
  await app.paste(page.getByLabel('Parcelas: Data, linha 1'), 'Data\t%\n15/03/2024\t40\n15/03/2025\t60\n');
  // 1000 × 1.05 = 1050; 6% of it is 63, 40% is 420, and 630 remain.
  await expect(app.figure('Preço unitário (PU)')).toContainText('630,00000000');

  await app.tab('Eventos');
  const event = (date) => page.getByRole('row', { name: new RegExp(date) });
  await expect(event('15/03/2024')).toContainText(
    /630,00.*4\.200,00.*630,00000000.*63,00000000.*420,00000000/,
  );
  await expect(event('15/03/2025')).toHaveText(/17\/03\/2025Juros e resgate$/);
  await event('15/03/2024').getByText('Juros e amortização').click();
  await expect(page.getByRole('list', { name: 'Memória de cálculo' })).toContainText('63,00000000');

  await app.fill({ 'IPCA onde não há dado': '0' });
  await expect(event('15/03/2025')).toContainText(/37,80000000.*630,00000000.*Hipótese/);
  await app.press('Salvar');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('CRA 15/03/2025');
});

test('a DI + spread debenture', async ({ app, page }) => {
  await app.call('value.type', { series: 'di', date: '2018-09-19', value: '6.39' });
  await app.open('Novo contrato');
  await app.fill({
    'Regra de cálculo': 'CETIP21',
    Produto: 'Debênture',
    Emissão: '19/09/2018',
    Vencimento: '20/09/2021',
    'Valor nominal unitário': '1000',
  });
  await app.fill({
    Spread: '1,5',
    'Periodicidade dos juros': 'Em datas variáveis',
    'Data de cálculo': '20/09/2018',
  });
  await app.paste(page.getByLabel('Datas de juros: Data, linha 1'), '26/09/2018\n19/09/2019\n');
  // bc -l: 1.015^0.019841269 → 1.000295453; that^0.2 → 1.000059084; × 1.00024583 → 1.000304929.
  await expect(app.figure('Preço unitário (PU)')).toContainText('1.000,30492900');
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.open('Carteira');
  await app.tab('Fluxo de caixa');
  await expect(page.getByRole('region', { name: 'Fluxo de caixa' })).toContainText(/26\/09\/2018.*Projetado/);
});
