import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

const FORWARD = {
  product: 'FX-FORWARD',
  side: 'buyer',
  tradeDate: '2025-01-02',
  maturityDate: '2025-07-01',
  baseCurrency: 'USD',
  quoteCurrency: 'BRL',
  notional: '1000000',
  forwardRate: '5.9',
  fixingDate: '2025-06-30',
};
const marksIn = (scope) => scope.getByRole('img', { name: /^Com ressalva/ });

async function openForward(app) {
  await app.call('contract.save', { name: 'Dólar', terms: { rulebook: 'termo', instrument: FORWARD } });
  await app.open('Antecipação');
  await app.fill({ Contrato: 'Dólar', 'Data de cálculo': '03/02/2025' });
}

test('a parity typed as thousands is marked everywhere, and asked about before it is recorded', async ({
  app,
  page,
}) => {
  await openForward(app);
  await app.fill({ 'Valor a antecipar': '400000', Paridade: '6.030', 'Taxa de desconto': '14' });
  const said = 'está muito longe da taxa do contrato';
  await expect(page.getByRole('status').filter({ hasText: said })).toBeVisible();
  await app.press('Copiar resumo');
  expect(await app.clipboard()).toContain(said);
  await app.tab('Grade');
  await expect(marksIn(page.getByRole('tabpanel'))).toHaveCount(21 * 21);
  await app.press('Copiar a grade');
  expect(await app.clipboard()).toContain(said);
  await app.press('Exportar tabela');
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /CSV/ }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(said);
  await app.tab('Cenários');
  await expect(page.getByRole('group', { name: 'Como está digitado' })).toContainText(said);

  await app.press('Registrar no contrato');
  await expect(page.getByRole('dialog')).toContainText(said);
  await app.press('Voltar e corrigir');
  expect((await app.call('contract.get', { id: 1 })).terms.instrument.anticipations).toBeUndefined();
  await app.press('Registrar no contrato');
  await app.press('Registrar mesmo assim');
  await expect(marksIn(page.getByRole('region', { name: 'Antecipações registradas' }))).toHaveCount(1);
});

test('a jump is asked about, typed or imported, and marks its row and the portfolio', async ({
  app,
  page,
}) => {
  await app.call('contract.save', { name: 'Dólar', terms: { rulebook: 'termo', instrument: FORWARD } });
  for (const date of ['2025-06-25', '2025-06-26', '2025-06-27'])
    await app.call('value.type', { series: 'ptax-usd', date, value: '5.4759' });
  await app.open('Dados de mercado');
  await page.getByRole('button', { name: /^PTAX USD/ }).click();
  await app.press('Digitar valor…');
  await app.fill({ Data: '30/06/2025', Valor: '54,571' });
  await app.press('Guardar');
  await expect(page.getByRole('dialog')).toContainText('há um salto');
  await app.press('Cancelar');

  await app.choose('Data;PTAX\n30/06/2025;54,5710\n');
  await expect(page.getByRole('dialog')).toContainText('de 5,4759 em 27/06/2025 para 54,5710 em 30/06/2025');
  await app.press('Importar mesmo assim');
  await expect(marksIn(page.getByRole('row', { name: /30\/06\/2025/ }))).toHaveCount(1);

  await app.open('Carteira');
  await app.fill({ 'Data de cálculo': '01/07/2025' });
  await expect(marksIn(page.getByRole('region', { name: 'Contratos' }))).toHaveCount(1);
  await app.press('Copiar a tabela: Contratos');
  expect(await app.clipboard()).toContain('um salto muito maior');
});

test('percentages that look like those of the VNE are switched with one click', async ({ app, page }) => {
  const instrument = {
    product: 'DEBENTURE',
    issueDate: '2020-09-15',
    maturityDate: '2025-09-15',
    faceValue: '1000',
    fixed: { rate: '5' },
    amortization: {
      base: 'vna',
      schedule: { from: '2023-09-15', everyMonths: 12 },
      percents: ['33.33', '33.335', '33.335'],
    },
  };
  await app.call('contract.save', { name: 'Terços', terms: { rulebook: 'cetip21', instrument } });
  await page.reload();
  await page.getByRole('link', { name: 'Terços' }).click();
  await app.fill({ 'Data de cálculo': '16/09/2024' });
  await expect(app.figure('Valor nominal (VNA)')).toContainText('444,455555');
  await app.press('Mudar para o VNE');
  await expect(app.figure('Valor nominal (VNA)')).toContainText('333,35000000');
  await expect(page.getByText('quase certamente')).toBeHidden();
});

test('Conferir follows its own advice to another rulebook, and keeps the number', async ({ app, page }) => {
  await app.open('Novo contrato');
  // 21% a year is 10% in 180 days of 360.
  await app.fill({
    Emissão: '15/01/2024',
    Vencimento: '09/01/2025',
    'Valor nominal unitário': '1.000,01',
    Indexador: 'Prefixado',
  });
  await app.fill({
    'Taxa de juros': '21',
    'Critério de cálculo': '360 dias corridos',
    'Data de cálculo': '13/07/2024',
  });
  await app.tab('Conferir');
  await app.fill({ 'Seu valor': '1.100,011000' });
  await expect(page.getByText('a conta seguir a regra CETIP21')).toBeVisible();
  await app.fill({ 'Regra de cálculo': 'CETIP21' });
  await expect(page.getByText('Confere: o Aferir dá 1.100,01100000')).toBeVisible();

  await app.tab('Memória');
  await app.open('Calendário');
  await app.open('Novo contrato');
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.tab('Conferir');
  await expect(page.getByText('Confere: o Aferir dá 1.100,01100000')).toBeVisible();
  await app.fill({ 'Seu valor': '1100' });
  await expect(page.getByText('Inconclusivo: o Aferir dá')).toBeVisible();
});

test('the grid is walked with the arrows, and cannot be copied while it answers an earlier question', async ({
  app,
  page,
}) => {
  await openForward(app);
  await app.fill({ 'Valor a antecipar': '400000', Paridade: '6', 'Taxa de desconto': '0' });
  await app.tab('Grade');
  await app.fill({ 'Passo da paridade': '0,01' });
  const grid = page.getByRole('region', { name: 'Liquidação por paridade e desconto' });
  await expect(grid.getByRole('rowheader').first()).toHaveText(/^5,90*$/);
  await grid.focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  // Two rows under the typed parity, with no discount: 400,000 × (6.02 − 5.9).
  await expect.poll(app.clipboard).toBe('48000,00');

  const gate = Promise.withResolvers();
  await page.route('**/anticipation.sensitivity', (route) => gate.promise.then(() => route.continue()));
  await app.fill({ 'Passo da paridade': '0,02' });
  const ways = ['Copiar a grade', 'Exportar tabela'].map((name) => page.getByRole('button', { name }));
  for (const way of ways) await expect(way).toBeDisabled();
  gate.resolve();
  for (const way of ways) await expect(way).toBeEnabled();
});
