import { expect, LCA_FIELDS, test } from './app.ts';

test('a missing DI names its dates, and an assumption gets past it', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill(LCA_FIELDS);
  await expect(page.getByRole('alert')).toContainText('DI não tem valor de 21/12/2018 a 18/03/2019');
  await app.fill({ 'DI (% a.a.)': '6,40' });
  await app.press('Presumir');
  await expect(app.figure('Valor atualizado')).toContainText('R$ 38.293.155,99');
  await expect(page.getByRole('status')).toContainText('Hipótese: DI de 6,40% a.a.');

  // A formula whose digits alone change is patched in place, and must follow both ways.
  const worked = page.locator('.katex-html').filter({ hasText: '×1,01329762' });
  await app.fill({ 'Valor nominal unitário': '12.345.678,90' });
  await expect(worked).toContainText('12.345.678,90');
  await app.fill({ 'Valor nominal unitário': '37.790.630,55' });
  await expect(worked).toContainText('37.790.630,55');

  await app.figure('Valor atualizado').getByRole('button').click();
  await expect.poll(app.clipboard).toBe('38293155,99');

  await app.tab('Evolução');
  await expect(page.getByRole('img', { name: 'Gráfico: Valor atualizado' })).toBeVisible();
  await expect(page.getByRole('row', { name: /19\/03\/2019/ })).toContainText('38.293.155,99');
  await page.getByRole('region', { name: 'Evolução diária' }).press('Home');
  await expect(app.figure('Valor atualizado')).toContainText('R$ 37.790.630,55');
});

test('the form recalculates, takes pasted rows and puts each error by its field', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill({
    Produto: 'CPR',
    Indexador: 'Prefixado',
    Periodicidade: 'Ao mês',
    'Critério de cálculo': '360 dias corridos',
    'Taxa de juros': '1',
  });
  await app.fill({
    Emissão: '1/4/25',
    Vencimento: '1/4/26',
    'Data de cálculo': '31/05/2025',
    'Valor nominal unitário': '1.000',
  });
  await expect(page.getByText('Lido como 1.000,00')).toBeVisible();
  // Sixty days at 1% a month: 1.01².
  await expect(app.figure('Valor atualizado')).toContainText('R$ 1.020,10');

  await app.paste(
    page.getByLabel('Principal liquidado: Data, linha 1'),
    '10/04/2025\t100,00\n10/05/2025\t400,00\n',
  );
  await expect(app.figure('Valor atualizado')).toContainText('R$ 510,05');
  await app.press('Principal liquidado: remover a linha 1');
  // 600 × 1.01².
  await expect(app.figure('Valor atualizado')).toContainText('R$ 612,06');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByLabel('Principal liquidado: Valor, linha 1')).toHaveValue('100,00');
  await expect(app.figure('Valor atualizado')).toContainText('R$ 510,05');

  await app.fill({ Vencimento: '1/1/25' });
  await expect(page.getByLabel('Vencimento')).toHaveAccessibleDescription(
    'O vencimento deve ser posterior à emissão.',
  );
  await expect(app.figure('Valor atualizado')).toHaveCount(0);
  await app.fill({ Vencimento: '30/02/2026', Nome: 'Rascunho' });
  await expect(page.getByLabel('Vencimento')).toHaveAccessibleDescription(/data que exista/);

  await app.open('Calendário');
  await app.open('Novo contrato');
  await expect(page.getByLabel('Nome')).toHaveValue('Rascunho');
});

test('a calculation whose socket closes is asked again over HTTP', async ({ app, page }) => {
  let lost = 0;
  await page.routeWebSocket(/./, (socket) =>
    socket.onMessage(() => {
      lost++;
      void socket.close();
    }),
  );
  await page.reload();
  await app.open('Novo contrato');
  await app.fill({
    Indexador: 'Prefixado',
    'Critério de cálculo': '360 dias corridos',
    'Taxa de juros': '10',
  });
  await app.fill({ Emissão: '15/01/2024', Vencimento: '15/01/2026', 'Data de cálculo': '09/01/2025' });
  // The first calculations may go out before the socket has opened.
  for (let hundreds = 1; lost === 0; hundreds++) {
    await app.fill({ 'Valor nominal unitário': `${hundreds}00` });
    await expect(app.figure('Valor atualizado')).toContainText(`R$ ${110 * hundreds},00`);
  }
});
