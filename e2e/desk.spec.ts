// The expected figures are those of core/rulebooks/termo/testing/worked-market.py.
import { readFile } from 'node:fs/promises';
import { FLOWS, MARKET, NDF, SOY, TODAY } from '../core/rulebooks/termo/testing/curves.ts';
import { priceReport } from '../electron/testing/price-report.ts';
import { answering, startPublishers } from '../electron/testing/publishers.ts';
import { expect, test } from './app.ts';

const REPORT = priceReport(TODAY, MARKET);
const RECEIVES = 'Você, comprador, recebe do vendedor';

const save = (app, code, counterparty, instrument) =>
  app.call('contract.save', {
    name: `Termo ${code}`,
    code,
    counterparty,
    terms: { rulebook: 'termo', instrument },
  });

/** Opens the app on the curves' day, with the series that start them. */
async function onTheDay({ app, page }, hasCurves = true) {
  await page.clock.setFixedTime(`${TODAY}T15:00:00-03:00`);
  await app.call('value.type', { series: 'ptax-usd', date: '2023-03-31', value: '5.0804' });
  if (hasCurves)
    await app.call('import.run', { fileName: 'SPRD.xml', content: Buffer.from(REPORT).toString('base64') });
  await page.reload();
}

/** Types with the keyboard alone, and counts what the page receives. */
async function keysTo(page, type) {
  await expect(page.getByRole('combobox', { name: 'Contrato' })).toBeFocused();
  await page.evaluate(() => {
    window.keys = 0;
    document.addEventListener('keydown', () => window.keys++, true);
  });
  await type(page.keyboard);
  return page.evaluate(() => window.keys);
}

test('a saved NDF is quoted in 10 keys, with a spread, and confirmed', async ({ app, page }) => {
  await onTheDay({ app, page });
  await save(app, '23B0017', 'Agro Sul', NDF);
  await save(app, '23B0018', 'Café Três Rios', NDF);
  await app.open('Antecipação');
  const keys = await keysTo(page, async (keyboard) => {
    await keyboard.type('cafe');
    await expect(page.getByRole('option', { name: /23B00/ })).toHaveText(
      /23B0018.*Café Três Rios.*USD 1\.000\.000,00.*15\/06\/2023/,
    );
    await keyboard.press('Enter');
    await expect(app.figure(RECEIVES)).toContainText('R$ 42.833,00');
    await keyboard.type('500k');
  });
  await expect(app.figure(RECEIVES)).toContainText('R$ 21.416,50');
  expect(keys).toBeLessThanOrEqual(10);
  const parity = page.getByLabel('Paridade', { exact: true });
  await expect(parity).toHaveValue('5,1439073');
  await expect(parity).toHaveAccessibleDescription('Pré e cupom dos ajustes do DDI de 03/04/2023');

  await app.fill({ Spread: '5' });
  await expect(app.figure('Sua margem')).toContainText('R$ 2.439,00');
  await expect(app.figure('Liquidação na curva')).toContainText('R$ 21.416,50');
  await app.press('Registrar no contrato');
  await expect(page.getByRole('region', { name: 'Confirmação' })).toContainText(
    'O vendedor paga R$ 23.855,50 ao comprador.',
  );
  await app.press('Copiar resumo');
  const summary = await app.clipboard();
  for (const said of [
    'Código: 23B0018',
    'Café Três Rios, vendedor',
    '5,14890730 (pré e cupom',
    '13,578% a.a. (interpolação',
    'em 03/04/2023. O valor é bruto',
  ])
    expect(summary).toContain(said);
  const download = page.waitForEvent('download');
  await app.press('Resumo em PDF');
  expect(String(await readFile(await (await download).path()))).toMatch(/^%PDF/);
  await app.press('Retirar a última');
  await expect(page.getByRole('region', { name: 'Confirmação' })).toBeHidden();
});

test('a new NDF is quoted in 35 keys, becomes a TARF by a rule, and is saved', async ({ app, page }) => {
  await onTheDay({ app, page });
  await app.open('Antecipação');
  const keys = await keysTo(page, async (keyboard) => {
    for (const text of ['', '', '', '', '1mm', '5,10', '15/6/23']) {
      await keyboard.press('Tab');
      await keyboard.type(text);
    }
  });
  await expect(app.figure(RECEIVES)).toContainText('R$ 42.833,00');
  expect(keys).toBeLessThanOrEqual(35);
  await expect(page.getByLabel('Data de fixing')).toHaveValue('14/06/2023');

  await app.fill({ Produto: 'TARF', 'Taxa a termo': '5,05', 'Regra dos fluxos': '2 mensais' });
  await page.keyboard.press('Enter');
  await expect(app.figure(RECEIVES)).toContainText('R$ 76.113,00');
  await expect(page.getByLabel('Fluxo a fluxo: Paridade, linha 1')).toHaveValue('5,1114505');
  await app.fill({ 'Liquidação desejada': '60k' });
  await app.press('Usar a paridade encontrada');
  await expect(app.figure(RECEIVES)).toContainText('R$ 60.000,00');

  await app.press('Salvar como contrato…');
  await app.fill({ 'Data da operação': '1/2/23' });
  await app.press('Salvar');
  await app.press('Registrar no contrato');
  await expect(page.getByRole('region', { name: 'Antecipações registradas' })).toContainText('60.000,00');
});

test('the book fetches its curves, takes a pasted one, and asks before using another day', async ({
  app,
  page,
}) => {
  const publishers = await startPublishers([{ on: 'SPRD230403', ...answering(200, REPORT) }]);
  await onTheDay({ app, page }, false);
  await app.call('settings.change', publishers.settings);
  await save(app, 'N1', 'Agro Sul', NDF);
  await save(app, 'F1', 'Agro Sul', { ...FLOWS, side: 'seller' });
  await save(app, 'S1', 'Trading', SOY);
  await app.open('Antecipação');
  await app.fill({
    Produto: 'Termo de mercadoria',
    Quantidade: '10',
    'Preço a termo': '14',
    Vencimento: '15/6/23',
  });
  await expect(page.getByRole('alert')).toContainText(/DI futuro.*curva da mercadoria.*Colar curva a termo/);
  await app.press('Colar curva a termo…');
  await app.fill({ Série: 'MILHO' });
  await app.paste(page.getByLabel('Preços a termo: Vencimento, linha 1'), '12/05/2023\t15\n14/07/2023\t16');
  await app.press('Guardar');
  await expect(page.getByLabel('Série da mercadoria')).toHaveValue('MILHO');
  await expect(page.getByText(/curva da mercadoria/)).toBeHidden();
  await app.open('Termos');
  await app.press('Buscar as curvas');
  await app.press('Fechar');
  await expect(app.figure('Valor de mercado, sem 1 contrato')).toContainText('-R$ 33.280,00');
  publishers.close();
  await app.press('Colar curva a termo…');
  await app.paste(
    page.getByLabel('Preços a termo: Vencimento, linha 1'),
    '12/05/2023\t14,80\n14/07/2023\t14,20',
  );
  await app.press('Guardar');
  await expect(app.figure('Valor de mercado')).toContainText('-R$ 8.906,97');

  await app.tab('Exposição');
  await expect(page.getByRole('row', { name: /Agro Sul USD/ })).toContainText('-33.280,00');
  await app.tab('Choque de câmbio');
  await expect(page.getByRole('row', { name: /^0 / })).toContainText('-8.906,97');
  await expect(page.getByRole('img', { name: /por choque de USD/ })).toBeVisible();

  await app.tab('Contratos');
  await app.press('Próximo dia útil');
  await app.press('Usar as curvas de 03/04/2023');
  await page.getByRole('row', { name: /N1/ }).getByText('42.855,00').waitFor();
  await page.getByRole('row', { name: /N1/ }).getByText('15/06/2023').click();
  await expect(page.getByRole('dialog')).toContainText('usa curvas de 03/04/2023, e não de 04/04/2023');
});
