import { expect, test } from './app.ts';

test('the calendar counts business days and lists the holidays passed over', async ({ app, page }) => {
  await app.open('Calendário');
  await app.fill({ De: '11/11/2024', Até: '25/11/2024' });
  await expect(app.figure('Dias úteis')).toHaveText(/úteis8$/);
  await expect(page.getByRole('row', { name: /20\/11\/2024/ })).toContainText('Consciência Negra');
  await app.fill({ 'Com os feriados conhecidos em': '1/6/23' });
  await expect(app.figure('Dias úteis')).toHaveText(/úteis9$/);
});
