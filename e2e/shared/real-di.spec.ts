import { readFileSync } from 'node:fs';
import { expect, LCA_FIELDS, test } from '../app.ts';

test('from the real DI file to one day of the memory, and back after a restart', async ({ app, page }) => {
  await app.open('Dados de mercado');
  await app.choose('../shared/data/series/di.csv');
  await app.press('Importar');
  await expect(app.figure('Período')).toContainText('03/01/2000 a ');

  await app.open('Novo contrato');
  await app.fill({ ...LCA_FIELDS, Nome: 'LCA Banco Alfa' });
  await expect(app.figure('Valor atualizado')).toContainText('R$ 38.293.155,99');
  await expect(page.getByText('com ressalva')).toHaveCount(0);

  await page.getByRole('button', { name: /^Produtório dos fatores diários/ }).click();
  await page.getByRole('cell', { name: '26/12/2018' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'DI de 26/12/2018' }).last()).toContainText(
    /Arquivo di\.csv, importado em .*6,40/,
  );
  await page.getByRole('button', { name: /^Fator do dia/ }).click();
  await expect(
    page.getByRole('listitem').filter({ hasText: 'Taxa diária (fator diário)' }).last(),
  ).toContainText('0,00024620');

  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.restart();
  await app.fill({ 'Data de cálculo': '19/03/2019' });
  await expect(page.getByRole('row', { name: /LCA Banco Alfa/ })).toContainText('38.293.155,99');
});

test("the calendar is ANBIMA's from 2000 to 2099", async ({ app }) => {
  const published = readFileSync('../shared/data/series/holidays-anbima.csv', 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  const { holidays } = await app.call('calendar.count', { from: '2000-01-01', to: '2099-12-31' });
  expect([...new Set(holidays.map(({ date }) => date))]).toEqual(published);
});
