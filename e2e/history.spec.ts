import { expect, test } from './app.ts';

const monthOf = (year, month) =>
  `${String((month % 12) + 1).padStart(2, '0')}/${year + Math.floor(month / 12)}`;

/** A deed's annex: twelve months of grace from February 2023, then 2% of the issue a month, and 6% at the end. */
const ANNEX = [
  'Anexo II: cronograma\t\t\t\t',
  'Nº\tData de pagamento\tPaga juros?\tSaldo devedor\t% amortização',
  ...Array.from({ length: 60 }, (_none, row) => {
    const percent = row < 12 ? 0 : row < 59 ? 2 : 6;
    const balance = row < 59 ? 1000 - 20 * Math.max(0, row - 11) : 0;
    return `${row + 1}\t15/${monthOf(2023, row + 1)}\tSim\t${balance},00\t${percent},0000%`;
  }),
  'Total\t\t\t\t100,0000%',
].join('\r\n');

test('an IPCA CRA with a grace period, a pasted table, an extraordinary amortization and a new spread', async ({
  app,
  page,
}) => {
  // Made up: no inflation, so that the figures can be worked out by hand.
  for (let month = 9; month < 36; month++)
    await app.call('value.type', {
      series: 'ipca',
      date: monthOf(2022, month).split('/').reverse().join('-'),
      value: '5000',
    });
  await app.open('Novo contrato');
  await app.fill({
    Produto: 'CRA',
    Emissão: '15/01/2023',
    Vencimento: '15/01/2028',
    'Valor nominal unitário': '1000',
  });
  await app.fill({
    Quantidade: '100',
    Indexador: 'IPCA',
    'Taxa de juros': '6',
    'Critério de cálculo': '360, meses × 30',
  });
  await app.fill({ 'Data de cálculo': '15/08/2024', Correção: 'Diária, pro rata' });
  await app.fill(
    { 'Periodicidade dos juros': 'Em meses', 'A partir de': '15/02/2023', 'A cada': '1' },
    'Pagamento de juros',
  );
  await app.fill({ Periodicidade: 'Datas e percentuais' }, 'Amortização');

  const firstCell = page.getByLabel('Parcelas: Data, linha 1', { exact: true });
  await app.paste(firstCell, ANNEX);
  await expect(page.getByLabel('Parcelas: Percentual, linha 60')).toHaveValue('6,0000');
  await expect(page.getByText(/60 linhas coladas.*Saldo devedor.*Total/)).toBeVisible();
  await page.getByLabel('Percentual vem de').scrollIntoViewIfNeeded();
  await firstCell.press('ControlOrMeta+z');
  await expect(firstCell).toHaveValue('');
  await app.paste(firstCell, ANNEX);
  // Seven installments of 20.00, from February to August 2024.
  await expect(app.figure('Preço unitário (PU)')).toContainText('860,00000000');
  await app.press('Salvar');
  await expect(page).toHaveURL(/contrato/);

  const dialog = page.getByRole('dialog');
  await app.press('Registrar evento');
  await app.fill({
    Evento: 'Amortização extraordinária',
    'Data do evento': '15/06/2030',
    'Percentual do saldo': '25',
  });
  await app.fill({ Prêmio: 'Um % do valor pago', 'Percentual do prêmio': '1' });
  await app.press('Registrar');
  await expect(dialog.getByLabel('Data do evento')).toHaveAccessibleDescription(/antes de 15\/01\/2028/);
  await app.fill({ 'Data do evento': '15/08/2024' });
  await app.press('Registrar');
  await expect(app.figure('Preço unitário (PU)')).toContainText('645,00000000');

  await app.fill({ 'Taxa de juros': '9' });
  await expect(page.getByText(/refaz o cálculo desde a emissão/)).toBeVisible();
  await app.fill({ 'Taxa de juros': '6' });
  await app.press('Registrar evento');
  await app.fill({ 'Vale a partir de': '15/08/2024', 'Nova taxa': '9' });
  await app.press('Registrar');
  await app.press('Salvar');
  await expect(page.getByText('Não salvo')).toBeHidden();

  await app.restart();
  await page.getByRole('link', { name: 'CRA 15/01/2028' }).first().click();
  await expect(page.getByRole('group', { name: 'Linha do tempo' }).getByRole('listitem')).toHaveText([
    /15\/08\/2024 Nova taxa\s*9% a\.a\./,
    /15\/08\/2024 Amortização extraordinária\s*25% do saldo, prêmio de 1%/,
  ]);
  await app.fill({ 'Data de cálculo': '20/08/2024' });
  await app.tab('Eventos');
  // 645 × (1.09^(1/12) − 1) = 645 × 0.007207323. The installment is 15.00: a quarter less, like the balance.
  const next = page.locator('tr[aria-current=true]');
  await expect(next).toContainText(/15\/09\/2024.*464,87.*1\.500,00.*630,00000000.*4,64872333/);
  await expect(next).toBeInViewport();
  // The months before the change keep the old rate: 880 × 0.004867551.
  await expect(page.getByRole('row', { name: /15\/08\/2024/ }).first()).toContainText('4,28344488');

  await app.press('Remover: Amortização extraordinária de 15/08/2024');
  await expect(next).toContainText('840,00000000');
});

test('a CDB net of tax, and a net figure recognised as such', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill({
    Produto: 'CDB',
    Emissão: '15/01/2024',
    Vencimento: '15/01/2026',
    'Valor nominal unitário': '1000',
  });
  await app.fill({
    Quantidade: '10',
    Indexador: 'Prefixado',
    'Taxa de juros': '12,5',
    'Data de cálculo': '09/01/2025',
  });
  await app.fill({ 'Critério de cálculo': '360 dias corridos' });
  // 360 days yield 1,250.00, taxed at 20%.
  await app.fill({ Titular: 'Pessoa física' });
  await expect(app.figure('Valor líquido')).toContainText('11.000,00');
  await expect(page.getByRole('list', { name: 'Memória de cálculo' })).toContainText('Imposto de renda');
});

test('the two registries are explained where one is chosen, with both values a click away', async ({
  app,
  page,
}) => {
  await app.open('Novo contrato');
  await app.fill({ Emissão: '15/01/2024', Vencimento: '15/01/2026', 'Valor nominal unitário': '1000,01' });
  await app.fill({ Indexador: 'Prefixado', 'Taxa de juros': '12,5', 'Data de cálculo': '09/01/2025' });
  await app.fill({ 'Critério de cálculo': '360 dias corridos' });
  await app.press('Ver os dois valores');
  // 1000.01 × 1.125 = 1125.01125.
  await expect(page.getByRole('tabpanel')).toContainText(/RTA.*1\.125,01.*CETIP21.*1\.125,01125000/);
});

test('a federal bond shows its risk, and its coupons net of tax', async ({ app, page }) => {
  await app.open('Títulos públicos');
  await app.fill({
    Título: 'LTN',
    Vencimento: '01/01/2026',
    Taxa: '14,8911',
    'Data de liquidação': '11/02/2025',
  });
  // 224 business days: 224 / 252 / 1.148911.
  await expect(app.figure('Duration modificada (anos)')).toContainText(/0,7737$/);

  await app.fill({ Título: 'NTN-F', Vencimento: '01/01/2027', Quantidade: '100', Titular: 'Pessoa física' });
  await app.fill({ 'Data da compra': '01/03/2024', 'PU de compra': '1000' });
  await app.press('Pagamentos líquidos');
  // 100 × 48.80885, less 22.5%.
  await expect(page.getByRole('row', { name: /01\/07\/2024/ })).toContainText('3.782,69');
});
