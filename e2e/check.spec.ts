import { readFileSync } from 'node:fs';
import { agenda, characteristics } from '../electron/testing/debentures.ts';
import { answering, startPublishers } from '../electron/testing/publishers.ts';
import { expect, LCA_FIELDS, test } from './app.ts';

const BOOK = `Nome;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Taxa;Critério;Taxa de mercado;Ponta;Moeda;Taxa a termo;Data de cálculo;Valor informado
Certa;LCA;RTA;15/01/2024;15/01/2026;1.000,00;Pré;12,5;360;;;;;09/01/2025;1.125,00
<b>x</b>;CDCA;CETIP21;15/01/2024;14/01/2026;1.000,00;Pré;10;360;;;;;14/01/2025;1.100,00000000
Do Tesouro;LTN;;;01/01/2026;;;;;14,8911;;;;11/02/2025;883,918248
Dólar;Termo de moeda;;02/01/2025;01/07/2025;1.000.000,00;;;;;Compra;USD;5,20;03/02/2025;
Sem data;CPR;RTA;30/02/2024;15/01/2026;1.000,00;Pré;12,5;360;;;;;09/01/2025;1.125,00
`;

async function downloaded(page, choice) {
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: choice }).click();
  return readFileSync(await (await download).path());
}

test('from a book with a wrong value and a bad row to the cause and the PDF', async ({ app, page }) => {
  await app.open('Conferência');
  await app.choose(BOOK, 'Abrir arquivo…');
  await expect(
    page.getByRole('heading', { name: '5 linhas: 2 conferem, 1 difere, 1 recusada, 1 sem valor a conferir' }),
  ).toBeVisible();
  await expect(page.getByRole('row', { name: /Sem data/ })).toContainText(
    'Emissão: “30/02/2024” não é uma data',
  );
  await app.press('Exportar tabela');
  expect(String(await downloaded(page, 'CSV'))).toContain('3;<b>x</b>;14/01/2025;Difere;');

  // The year has 365 days, so 10% exactly is the 365 criterion.
  await app.press('<b>x</b>');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(
    'o critério for o de 365 dias corridos',
  );
  await expect(
    page.getByRole('heading', { name: /As contas se separam em “Expoente do período”/ }),
  ).toBeVisible();
  await app.press('Exportar a prova');
  expect((await downloaded(page, 'Memória em PDF')).subarray(0, 5).toString()).toBe('%PDF-');

  await app.press('Fechar');
  await app.press('Guardar na carteira');
  await app.press('Guardar');
  await expect(page.getByText('4 contratos novos na carteira.')).toBeVisible();
});

test('a book fetches the debenture that it names, and the rest of the catalogue is still on offer', async ({
  app,
  page,
}) => {
  const publishers = await startPublishers([
    { on: 'caracteristicas_e.asp?Ativo=ABCD11', ...answering(200, characteristics()) },
    { on: 'agenda_e', ...answering(200, agenda('02/01/2025', [])) },
  ]);
  await app.call('settings.change', publishers.settings);
  await app.open('Conferência');
  // After 360 days at 10%.
  await app.choose('Código;Data de cálculo;Valor informado\nABCD11;09/01/2025;1.100,00\n', 'Abrir arquivo…');
  await expect(page.getByRole('alert')).toContainText('as condições de ABCD11');
  await app.press('Buscar o que falta');
  await app.press('Fechar');
  await expect(page.getByRole('row', { name: /ABCD11/ })).toContainText('Confere');
  publishers.close();

  await app.open('Carteira');
  await app.fill({ Buscar: 'raia drog' });
  await expect(page.getByText('O catálogo tem só 1 debênture.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Baixar o catálogo' })).toBeVisible();
});

test("a contract's number is checked, step by step too, and its calculation saved and opened", async ({
  app,
  page,
}) => {
  await app.open('Novo contrato');
  await app.fill({ ...LCA_FIELDS, 'DI onde não há dado': '6,40' });
  await app.tab('Conferir');
  await app.fill({ 'Seu valor': '38.293.155,99' });
  await expect(page.getByText('Confere, com ressalva: o Aferir dá 38.293.155,99')).toBeVisible();
  await app.fill({ 'Seu valor': '38.300.000,00' });
  await expect(
    page.getByText(/Nenhum desvio conhecido.*taxa em % do indexador de cerca de 93,7/),
  ).toBeVisible();

  await app.press('Conferir passo a passo');
  await app.fill({
    'Seu valor: Taxa diária (fator diário)': '0,00024620',
    'Seu valor: Fator DI': '1,01329761',
  });
  await expect(
    page.getByText('O primeiro valor que difere é “Fator DI”: 1,01329761, e não 1,01329762.'),
  ).toBeVisible();

  await app.tab('Memória');
  await app.press('Exportar');
  const saved = await downloaded(page, 'Cálculo salvo');
  await app.open('Conferência');
  await app.choose(String(saved), 'Abrir arquivo…');
  await expect(app.figure('Valor atualizado')).toContainText('R$ 38.293.155,99');
});

test('a long book shows its progress, and stops when told', async ({ app, page }) => {
  const [header, , wrong] = BOOK.split('\n');
  await app.open('Conferência');
  await app.choose(
    [header, ...Array(5000).fill(wrong.replace('1.100,0', '1.234,5'))].join('\n'),
    'Abrir arquivo…',
  );
  await expect(page.getByRole('region', { name: 'Conferência' })).toBeVisible({ timeout: 20_000 });
  await app.press('Cancelar');
  await expect(page.getByText(/Conferência cancelada em [\d.]+ de 5\.000 linhas/)).toBeVisible();
});

test("an anticipation's settlement is checked", async ({ app, page }) => {
  await app.open('Antecipação');
  await app.fill({
    'Data de cálculo': '03/02/2025',
    'Valor base': '1000000',
    'Taxa a termo': '5,20',
    Vencimento: '1/7/25',
  });
  await app.fill({ 'Valor a antecipar': '400000', Paridade: '5,50', 'Taxa de desconto': '12' });
  await app.tab('Conferir');
  // 400,000 × 0.30 ÷ 1.045998258 is 114,722.944…; the caderno first cuts the quotient at 0.286807.
  await app.fill({ 'Seu valor': '114.722,94' });
  await expect(
    page.getByText(/Seu valor sai se as contas intermediárias usarem todas as casas/),
  ).toBeVisible();
});

test('the events and the daily evolution are exported', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill({ ...LCA_FIELDS, 'DI onde não há dado': '6,40' });
  await app.tab('Evolução');
  await app.press('Exportar tabela');
  expect(String(await downloaded(page, 'CSV'))).toContain(
    '19/03/2019;1,01329762;38293155,99;Hipótese: DI de 6,40% a.a. onde não há dado',
  );
  await app.tab('Eventos');
  await app.press('Exportar tabela');
  expect(String(await downloaded(page, 'CSV'))).toContain('01/06/2021;01/06/2021;Vencimento;');
});

test('a long check shows its progress, and can be cancelled and made again', async ({ app, page }) => {
  // The check is held back, and its progress is made up, so that the test does not depend on the machine's speed.
  await page.route('**/api/check.run', () => undefined);
  await page.route('**/api/task.progress', (route) =>
    route.fulfill({ json: { data: { done: 12, total: 60 } } }),
  );
  await app.open('Exemplos');
  await page.getByRole('link', { name: /LCA/ }).first().click();
  await app.tab('Conferir');
  await app.fill({ 'Seu valor': '1,23' });
  await expect(page.getByText('12 de 60')).toBeVisible();

  const stopped = page.waitForRequest('**/api/task.cancel');
  await app.press('Cancelar');
  await stopped;
  await expect(page.getByText('A conferência foi cancelada.')).toBeVisible();
  await page.unroute('**/api/check.run');
  await app.press('Conferir de novo');
  await expect(page.getByText(/^Difere em/)).toBeVisible();
});
