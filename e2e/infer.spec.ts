import { diRates, historyRows, historyText, seriesCsv } from '../core/infer/testing/made-up.ts';
import { indexNumbers } from '../core/rulebooks/cetip21/testing/market.ts';
import { expect, test } from './app.ts';

const seriesFile = (series, values) => ({ series, fileName: 'serie.csv', content: btoa(seriesCsv(values)) });

test('from a history with no terms to a saved contract that gives its PUs', async ({ app, page }) => {
  await app.call('import.run', seriesFile('ipca', indexNumbers('2019-12')));
  await app.open('Descobrir condições');
  await app.choose('Ata da assembleia\nde debenturistas\n', 'Abrir arquivo…');
  await expect(page.getByRole('alert')).toContainText('não é um PU Histórico');

  await app.choose(historyText('SPRD11') + historyText('PROJ11'), 'Abrir arquivo…');
  await expect(page.getByRole('alert')).toContainText('A série DI não tem valor de 08/03/2019');
  await expect(page.getByRole('button', { name: 'Sincronizar' })).toBeVisible();
  await app.call('import.run', seriesFile('di', diRates()));
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  const terms = page.getByRole('region', { name: 'Condições encontradas' });
  await expect(terms).toContainText('DI + 1,85% a.a.');
  await expect(page.getByRole('row', { name: /12\/09\/2019 Nova taxa: DI \+ 2,4%/ })).toBeVisible();
  await expect(page.getByRole('img', { name: /PU publicado e recalculado/ })).toBeVisible();

  await app.fill({ Debênture: 'PROJ11' });
  await expect(terms).toContainText('IPCA + 6,2% a.a.');
  await app.press('Guardar em Dados de mercado');
  await expect(page.getByText(/valores guardados em Dados de mercado/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Guardar em Dados de mercado' })).toBeHidden();
  await expect(page.getByRole('status').first()).toContainText('149 de 149 linhas');

  await app.press('Salvar contrato');
  await expect(page.getByRole('heading', { name: 'PROJ11 (condições inferidas)' })).toBeVisible();
  await expect(page.getByLabel('Observações')).toHaveValue(/O arquivo não diz o vencimento/);
  await app.fill({ 'Data de cálculo': '25/04/2019' });
  const published = /25\/04\/2019.*\t(.*)\d/.exec(historyText('PROJ11'))[1];
  await expect(app.figure('Preço unitário (PU)')).toContainText(published);
});

test('the projection that a checked PU implies is stored in one click', async ({ app, page }) => {
  await app.call('import.run', seriesFile('ipca', indexNumbers('2019-12')));
  const rows = historyRows('PROJ11');
  const { instrument } = await app.call('inference.run', { history: { rows } });
  const { id } = await app.call('contract.save', {
    name: 'IPCA',
    terms: { rulebook: 'cetip21', instrument },
  });
  await page.evaluate((route) => (location.hash = route), `/contrato/${id}`);
  await app.tab('Conferir');
  const { pu } = rows.find(({ date }) => date === '2019-04-25');
  await app.fill({ 'Data de cálculo': '25/04/2019', 'Seu valor': pu.replace('.', ',') });
  await app.press('Guardar a projeção de 0,39%, a partir de 25/04/2019');
  await expect(page.getByText(/^Confere: o Aferir dá/)).toBeVisible();
});
