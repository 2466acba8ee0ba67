// The guide's jobs from start to end, on real data. `npm run docs:pictures` takes the docs' pictures from them.
import { readFileSync } from 'node:fs';
import { expect, LCA_FIELDS, test } from '../app.ts';
import { DATA, fileAt } from './data.ts';

async function picture(page, name) {
  if (test.info().config.updateSnapshots !== 'all') return;
  await page.mouse.move(0, 0);
  await page.addStyleTag({ content: '.MuiSnackbar-root, .MuiTouchRipple-root { visibility: hidden }' });
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

test("an analyst checks the registry's number, and sends the proof", async ({ app, page }) => {
  await app.open('Dados de mercado');
  await app.choose(`${DATA}/series/di.csv`);
  await app.press('Importar');
  await app.open('Novo contrato');
  await app.fill({ ...LCA_FIELDS, Nome: 'LCA Banco Alfa' });
  await expect(app.figure('Valor atualizado')).toContainText('R$ 38.293.155,99');
  await page.getByRole('button', { name: /^Produtório dos fatores diários/ }).click();
  await page.getByRole('cell', { name: '26/12/2018' }).click();
  await expect(page.getByText('DI de 26/12/2018')).toBeVisible();
  await picture(page, 'memory');

  // The factor truncated instead of rounded. bc: 37790630.55 * 1.01329761 = 38293155.616…
  await app.tab('Conferir');
  await app.fill({ 'Seu valor': '38.293.155,61' });
  await app.tab('Memória');
  await app.tab('Conferir');
  await expect(page.getByText(/“Fator DI”.*truncado, e não arredondado/)).toBeVisible();
  await expect(page.getByRole('heading', { name: /As contas se separam/ })).toBeVisible();
  await picture(page, 'check');

  await app.press('Exportar a prova');
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Memória em PDF' }).click();
  expect((await download).suggestedFilename()).toBe('LCA Banco Alfa 19-03-2019.pdf');
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF/);
});

test("an analyst's own sheet asks once for its rulebook, and is remembered", async ({ app, page }) => {
  await app.call('import.run', fileAt('series/di.csv', 'di'));
  await app.open('Conferência');
  await app.fill({ 'Data de cálculo': '11/02/2025' });
  const open = () => app.choose(`${DATA}/field/books/typical.xlsx`, 'Abrir arquivo…');
  await open();
  await expect(page.getByLabel('Coluna Vencto')).toHaveValue('maturityDate');
  await expect(page.getByText('Falta em 2 linhas.')).toBeVisible();
  await app.fill({ Regra: 'CETIP21' });
  await expect(page.getByText('Falta em 2 linhas.')).toBeHidden();
  await picture(page, 'columns');
  await app.press('Conferir');
  await expect(page.getByText('2 linhas: 2 conferem')).toBeVisible();
  await open();
  await expect(page.getByText('Valeu a leitura que foi guardada')).toBeVisible();
  await expect(page.getByText('2 linhas: 2 conferem')).toBeVisible();
});

test('a desk quotes an antecipação, and records it', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill({ 'Data de cálculo': '03/02/2025', Produto: 'Termo de moeda' });
  await app.fill({
    'Data da operação': '02/01/2025',
    Vencimento: '01/07/2025',
    'Valor base': '1.000.000,00',
    'Taxa a termo': '5,20',
    'Data de fixing': '30/06/2025',
    Nome: 'Dólar, Importadora Beta',
  });
  await app.press('Salvar');
  await page.getByRole('link', { name: 'Antecipar' }).click();
  await app.fill({ 'Valor a antecipar': '400.000,00', Paridade: '5,50', 'Taxa de desconto': '12' });
  await app.tab('Grade');
  // bc -l: 1.12^(100/252) → 1.045998258; 0.30 / that → 0.286807; × 400,000.
  await expect(page.locator('td[aria-current=true]')).toHaveText('114.722,80');
  await picture(page, 'anticipation');
  await app.press('Registrar no contrato');
  await expect(page.getByRole('tab', { name: 'Histórico (1)' })).toBeVisible();
});

test("a contributor sees the day's curve beside ANBIMA's", async ({ app, page }) => {
  await app.call('import.run', fileAt('published/federal-bonds/ima-2026-03-20.txt'));
  await app.call('import.run', fileAt('published/ettj/CurvaZero-2026-03-20.csv'));
  await app.open('Curvas e taxas');
  // With free lambdas, this day's level comes out at 706% a year, and the other betas take it back.
  await expect(page.getByText(/Os betas são grandes e se compensam/)).toBeVisible();
  await app.fill({ Parâmetros: 'Lambdas da ANBIMA' });
  await expect(page.getByText(/Os betas são grandes/)).toBeHidden();
  await expect(page.getByRole('img', { name: /Curva da ANBIMA/ })).toBeVisible();
  await picture(page, 'curve');
});
