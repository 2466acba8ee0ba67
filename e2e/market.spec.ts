import { expect, test } from './app.ts';

test('a file is previewed before it is stored, and a value can be typed over it', async ({ app, page }) => {
  await app.open('Dados de mercado');
  await app.choose('date,value\n2023-02-28,13.65\n2023-02-29,13.65\n');
  await expect(page.getByRole('dialog')).toContainText('Linha 3');
  await app.press('Fechar');

  await app.choose('date,value\n2023-02-27,13.65\n2023-02-28,13.65\n');
  await expect(app.figure('Novos')).toContainText('2');
  await app.press('Importar');
  await expect(app.figure('Período')).toContainText('27/02/2023 a 28/02/2023');

  await app.press('Digitar valor…');
  await app.fill({ Data: '28/2/23', Valor: '13,66' });
  await app.press('Guardar');
  await expect(page.getByRole('dialog')).toContainText('já está guardado 13,65');
  await app.press('Substituir');
  await expect(page.getByRole('row', { name: /28\/02\/2023/ })).toContainText(/13,66.*Digitado em/);
});

test('the calendar counts business days and lists the holidays passed over', async ({ app, page }) => {
  await app.open('Calendário');
  await app.fill({ De: '11/11/2024', Até: '25/11/2024' });
  await expect(app.figure('Dias úteis')).toHaveText(/úteis8$/);
  await expect(page.getByRole('row', { name: /20\/11\/2024/ })).toContainText('Consciência Negra');
  await app.fill({ 'Com os feriados conhecidos em': '1/6/23' });
  await expect(app.figure('Dias úteis')).toHaveText(/úteis9$/);
});
