import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

const terms = (maturityDate) => ({
  rulebook: 'rta',
  quantity: 3,
  instrument: {
    product: 'CPR',
    issueDate: '2025-04-01',
    maturityDate,
    faceValue: '1000',
    fixed: { rate: '1', dayCount: '360', period: 'month' },
  },
});

test('an empty app offers examples that work', async ({ app, page }) => {
  await expect(page.getByRole('link', { name: /CDCA em contas de cliente/ })).toContainText(
    /R\$ 170,68.*No texto oficial: R\$ 170,68/,
  );
  await page.getByRole('link', { name: /LCA a 92,52% do DI/ }).click();
  await expect(app.figure('Valor atualizado')).toContainText('R$ 38.293.155,99');
  await app.tab('RTA × CETIP21');
  await expect(app.figure('CETIP21: Preço unitário (PU)')).toContainText('38.293.155,99461429');
  await expect(page.getByText('As contas se separam em “Valor atualizado”')).toBeVisible();
});

test('contracts are valued, searched, duplicated, deleted and brought back', async ({ app, page }) => {
  await app.call('contract.save', {
    name: '<b>Soja</b>',
    counterparty: 'Fazenda São João',
    terms: terms('2025-06-16'),
  });
  await app.call('contract.save', { name: '=Milho', terms: terms('2025-05-02') });
  await page.reload();
  await app.fill({ 'Data de cálculo': '31/05/2025' });
  const contracts = page.getByRole('region', { name: 'Contratos' });
  const row = (name) => contracts.getByRole('row').filter({ hasText: name });
  await expect(row('<b>Soja</b>')).toContainText(/1\.020,10.*3\.060,30/);
  await expect(row('Milho')).toContainText('Vencido');
  await app.tab('Fluxo de caixa');
  await expect(page.getByRole('region', { name: 'Fluxo de caixa' })).toContainText(/16\/06\/2025.*Soja/);
  await expect(page.getByRole('img', { name: 'Gráfico do fluxo de caixa' })).toBeVisible();
  await app.tab('Posições');

  await app.press('Copiar a tabela: Contratos');
  await expect.poll(app.clipboard).toContain("\n'=Milho\t");

  await app.fill({ Buscar: 'sao joao' });
  await expect(row('Milho')).toHaveCount(0);
  await app.press('Excluir <b>Soja</b>');
  await expect(row('Soja')).toHaveCount(0);
  await app.press('Desfazer');
  await app.press('Duplicar <b>Soja</b>');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Soja</b> (cópia)');

  await app.fill({ 'Valor nominal unitário': '2000' });
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.open('Carteira');
  await expect(row('(cópia)')).toContainText('2.040,20');
  await expect(row('Soja')).toHaveCount(2);
});

const sheetOf = (rate) =>
  [
    'Código;Emissor;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Taxa;Critério;Quantidade;Data de cálculo',
    ...Array.from(
      { length: 24 },
      (_, row) =>
        `P${row};Banco ${row % 2 ? 'Beta' : 'Alfa'};LCA;RTA;15/01/2024;15/01/2026;1000;Pré;${row ? 10 : rate};360;10;09/01/2025`,
    ),
  ].join('\n');

test('a sheet is saved, corrected after a yes, and read as a portfolio from the keyboard', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(page.getByLabel('Buscar')).toBeFocused();
  await app.open('Conferência');
  await app.choose(sheetOf('10'), 'Abrir arquivo…');
  await app.press('Guardar na carteira');
  await app.press('Guardar');
  await expect(page.getByText('24 contratos novos na carteira.')).toBeVisible();
  await app.choose(sheetOf('20'), 'Abrir arquivo…');
  await expect(page.getByRole('row', { name: /P0/ })).toContainText('1.200,00');
  await app.press('Guardar na carteira');
  await expect(page.getByRole('region', { name: 'Alterações' })).toContainText(
    /P0.*Remuneração.*10% a.a.*20% a.a/,
  );
  await app.press('Guardar e atualizar');
  await expect(page.getByText('1 contrato atualizado na carteira.')).toBeVisible();
  await app.press('Guardar na carteira');
  await app.fill({ Carteira: 'Fundo' });
  await expect(page.getByText('24 contratos novos (24 já estão também em outra carteira).')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Já em outra carteira' })).toContainText(
    'P0 já está em “Principal”',
  );
  await app.press('Cancelar');

  // After 360 days, 23 positions are worth 11,000.00 and the corrected one 12,000.00.
  await app.open('Carteira');
  await app.fill({ 'Data de cálculo': '09/01/2025' });
  await expect(app.figure('Na curva')).toContainText('R$ 265.000,00');
  const table = page.getByRole('region', { name: 'Contratos' });
  await expect(table.getByRole('row', { name: /P19 / })).toBeInViewport({ ratio: 1 });

  await app.tab('Totais');
  await page
    .getByRole('row', { name: /Banco Beta/ })
    .getByRole('cell')
    .first()
    .click();
  await expect(table.getByRole('row', { name: /Banco Alfa · 12/ })).toContainText('133.000,00');
  await expect(table.getByRole('row', { name: /P0 / })).toHaveCount(0);
  for (const key of ['ArrowDown', 'Enter', 'ArrowDown', 'Enter']) await table.press(key);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('P0');
});

test('a federal bond is bought from its price, and partly sold in its contract', async ({ app, page }) => {
  await app.open('Títulos públicos');
  await app.fill({
    'Data de liquidação': '11/02/2025',
    Vencimento: '01/01/2026',
    Quantidade: '100',
    Taxa: '14,8911',
  });
  await expect(page.getByText('883,918248').first()).toBeVisible();
  await app.press('Guardar na carteira');
  await app.fill({ Carteira: 'Tesouraria' });
  await app.press('Guardar');
  await app.open('Carteira');
  await expect(app.figure('Na curva')).toContainText('R$ 88.391,82');

  await page.getByRole('link', { name: 'LTN 01/01/2026' }).click();
  const trades = 'Data\tC/V\tQuantidade\tPU\n11/02/2025\tC\t100\t883,918248\n11/02/2025\tV\t40\t884,50\n';
  await app.paste(page.getByLabel('Compras: Data, linha 1'), trades);
  await expect(page.getByText('1 está em Vendas.')).toBeVisible();
  await app.press('Desfazer a colagem');
  await expect(page.getByLabel('Vendas: Data, linha 1')).toHaveValue('');
  await app.paste(page.getByLabel('Vendas: Data, linha 1'), trades);
  await expect(app.figure('Valor da posição')).toContainText('R$ 53.035,09');
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.open('Carteira');
  await app.tab('Rendimento');
  // 53,035.09 left and 35,380.00 received, for 88,391.82 paid.
  await expect(page.getByRole('row', { name: /LTN 01/ })).toContainText(
    /88\.391,82.*35\.380,00.*23,27.*53\.035,09/,
  );
});

test('an event is checked from a short list, and its saved calculation opens with the verdict', async ({
  app,
  page,
}) => {
  const instrument = {
    product: 'DEBENTURE',
    issueDate: '2024-01-15',
    maturityDate: '2027-01-15',
    faceValue: '1000',
    fixed: { rate: '12', dayCount: '360' },
    interestSchedule: { from: '2024-02-15', everyMonths: 1 },
  };
  await app.call('contract.save', {
    name: 'Mensal',
    code: 'MENS11',
    terms: { rulebook: 'cetip21', instrument },
  });
  await page.reload();
  await app.fill({ 'Data de cálculo': '20/05/2024' });
  await page.getByRole('link', { name: /Mensal/ }).click();
  await app.tab('Conferir');
  await app.fill({ 'O que conferir': 'De um evento: Juros' });
  await expect(page.getByLabel('O que conferir').getByRole('option')).toHaveCount(6);
  await expect(page.getByLabel('Evento de')).toHaveValue('2024-05-15');
  // The 31 days to 15 February: 1.12 ^ 0.086111111 rounds to 1.009806632.
  await app.fill({ 'Evento de': '15/02/2024', 'Seu valor': '10,00000000' });
  await expect(page.getByText(/Difere em 0,19336800/)).toBeVisible();

  await app.press('Exportar a prova');
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Cálculo salvo' }).click();
  const saved = readFileSync(await (await download).path(), 'utf8');
  await app.open('Conferência');
  await app.choose(saved, 'Abrir arquivo…');
  await expect(page.getByText(/Juros do evento de 15\/02\/2024, 10,00000000/)).toBeVisible();
  await expect(page.getByText(/Difere em 0,19336800/)).toBeVisible();
  await expect(page.getByRole('main')).toContainText('MENS11');
});

test('a long portfolio never passes a part of itself, or another day, for the whole', async ({
  app,
  page,
}) => {
  const rows = Array.from(
    { length: 300 },
    (_, row) => `Safra ${row};CPR;RTA;01/04/2025;01/04/2099;1000;1% a.m.;360;3`,
  );
  const sheet = ['Nome;Produto;Regra;Emissão;Vencimento;Valor nominal;Taxa;Critério;Quantidade', ...rows];
  const date = '2025-05-31';
  const { layout, pages } = await app.call('book.read', {
    content: Buffer.from(sheet.join('\n')).toString('base64'),
    date,
  });
  await app.call('book.keep', { layout, pages: pages.map(({ text }) => text), date });
  // The second page of each pass waits at its gate.
  const gates = {};
  const close = (detail) => (gates[detail] = Promise.withResolvers());
  await page.route('**/portfolio.rows', async (route) => {
    const { ids, detail } = route.request().postDataJSON();
    if (ids[0] > 250) await gates[detail].promise;
    await route.continue();
  });
  const ways = [/^Copiar a tabela/, /^Baixar a tabela/, /^Exportar tabela/];
  const expectWaysOut = (enabled) =>
    Promise.all(ways.map((name) => expect(page.getByRole('button', { name })).toBeEnabled({ enabled })));

  ['value', 'all'].forEach(close);
  await page.clock.setSystemTime(`${date}T12:00:00`);
  await page.reload();
  // Two months at 1%: 1,000 × 1.01² for each of three units.
  await expect(page.locator('tbody tr').first()).toContainText(/Safra 0.*3\.060,30/);
  await expect(app.figure('Na curva')).toHaveText('Na curva—calculando…');
  await expect(page.getByText('250 de 300')).toBeVisible();
  // This contract is in the page that has already arrived, so 299 are left.
  await app.call('contract.delete', { id: 1 });
  gates.value.resolve();
  await expect(app.figure('Na curva')).toContainText('R$ 915.029,70');
  await expectWaysOut(false);
  gates.all.resolve();
  await expectWaysOut(true);

  close('value');
  await app.fill({ 'Data de cálculo': '01/05/2025' });
  await expectWaysOut(false);
  await app.press('Cancelar');
  await expect(page.locator('table, [aria-label="Na curva"]')).toHaveCount(0);
  gates.value.resolve();
  await app.press('Calcular de novo');
  // After one month, each of the 299 is worth 3,030.
  await expect(app.figure('Na curva')).toContainText('R$ 905.970,00');
});
