import { expect, test } from './app.ts';

// Made up. Q1 = 14.10 and Q3 = 14.14, so the limits are 14.04 and 14.20; the other five add up to 70.57.
const RATES = ['14,10', '14,12', '14,09', '14,14', '14,12', '14,60'];
const pasteOf = (rates) =>
  [
    'Instituição\tTítulo\tVencimento\tTaxa',
    ...rates.map((rate, position) => `Banco <b>${position + 1}</b>\tLTN\t01/01/2027\t${rate}`),
  ].join('\n');

test('pasted contributions become an indicative rate, with the outlier shown', async ({ app, page }) => {
  await app.open('Curvas e taxas');
  await app.tab('Taxas públicas');
  await app.paste(page.getByRole('textbox', { name: 'Contribuições' }), pasteOf(RATES));
  await expect(page.getByRole('alert')).toContainText('A tabela não diz de que dia é.');
  await app.fill({ Data: '4/3/26' });
  await expect(page.getByRole('row', { name: /^LTN/ })).toContainText('14,1140');
  await app.tab('Contribuições');
  await expect(page.getByRole('row', { name: /Eliminada: box plot/ })).toHaveText(
    /Banco <b>6<\/b>14,60Eliminada: box plot14,040?14,200?/,
  );
  await app.tab('Memória');
  await app.press('Abrir tudo');
  await expect(page.getByText('1 de 6 fora dos limites')).toBeVisible();

  await app.open('Carteira');
  await app.open('Curvas e taxas');
  await expect(page.getByRole('row', { name: /^LTN/ })).toContainText('14,1140');
  await page.getByRole('textbox', { name: 'Contribuições' }).fill(pasteOf(['14,10', 'catorze']));
  await expect(page.getByRole('alert')).toHaveText(
    'Contribuições: Linha 3: Indicativa: “catorze” não é um número.',
  );
});

test('each study opens with made-up data', async ({ app, page }) => {
  await app.open('Curvas e taxas');
  const expected = {
    Curva: /^1\.008 /,
    'Taxas públicas': /Extrapolada/,
    'Taxas privadas': /^ALFA11/,
    Contribuidores: /Banco F.*Notificada: qualidade/,
    Elegibilidade: /BETA12 Não elegível/,
  };
  for (const [study, name] of Object.entries(expected)) {
    await app.tab(study);
    await app.press('Ver com dados fictícios');
    await expect(page.getByRole('row', { name })).toBeVisible();
  }
  await app.tab('Túnel');
  await page
    .getByRole('textbox', { name: 'Taxas de títulos públicos' })
    .fill('Data;Título;Vencimento;Taxa\n04/03/2026;LTN;01/01/2027;14');
  await expect(page.getByRole('main').getByRole('alert')).toHaveText(
    'O túnel pede 379 dias de taxas até 04/03/2026, e há 1.',
  );
});
