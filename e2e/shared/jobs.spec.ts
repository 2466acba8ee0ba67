// The guide's six jobs, each from an empty store and through the screens. `npm run docs:pictures` takes the docs' pictures
// from them. The backend is called only to point the publishers at loopback, and for what comes after a job has ended.
import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { answering, startPublishers } from '../../electron/testing/publishers.ts';
import { expect, LCA_FIELDS, test } from '../app.ts';
import { expectOneAlteredDigitFound } from './altered-digit.ts';
import { DATA, fileAt, rowsOf } from './data.ts';
import { CUSTODY, DAY_BOOK, OWN_SHEET } from './job-sheets.ts';
import { startRealPublishers } from './real-publishers.ts';

const DEBENTURES = `${DATA}/published/debentures`;
const DI = `${DATA}/series/di.csv`;

async function picture(page, name) {
  if (test.info().config.updateSnapshots !== 'all') return;
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement.blur());
  const style = '.MuiSnackbar-root, .MuiTouchRipple-root { visibility: hidden }';
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled', style });
}

async function importChosen({ app, page }, path, button) {
  await app.choose(path, button);
  await app.press('Importar');
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function syncBy({ app, page }, button) {
  await app.press(button);
  await expect(page.getByRole('dialog')).toContainText('Sincronização concluída', { timeout: 60_000 });
  await app.press('Fechar');
}

/** Presses a button, and then the item of its menu if it has one. It gives the name and the bytes of the file that comes. */
async function saved({ app, page }, button, item) {
  const download = page.waitForEvent('download');
  await app.press(button);
  if (item) await page.getByRole('menuitem', { name: item }).click();
  const file = await download;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

const pagesIn = ({ bytes }) => bytes.toString('latin1').match(/\/Type \/Page\b/g).length;

test('an analyst checks a statement, and sends the proof', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill({ ...LCA_FIELDS, Nome: 'LCA Banco Alfa' });
  await importChosen({ app, page }, DI);
  const percent = page.getByLabel('Percentual', { exact: true });
  await percent.fill('12% a.a.');
  await expect(page.getByText('LCA · 12% a.a.')).toBeVisible();
  await percent.fill('92,52% CDI');
  await percent.press('Enter');
  await expect(percent).toHaveValue('92,52');
  await expect(app.figure('Valor atualizado')).toContainText('R$ 38.293.155,99');
  await expect(page.getByText('com ressalva')).toHaveCount(0);
  await page
    .getByRole('heading', { name: 'Condições' })
    .evaluate((top) => top.scrollIntoView({ block: 'end' }));

  const step = (label) => page.getByRole('listitem').filter({ hasText: label }).last();
  await page.getByRole('button', { name: /^Produtório dos fatores diários/ }).click();
  await page.getByRole('cell', { name: '26/12/2018' }).click();
  await expect(step('DI de 26/12/2018')).toContainText(/Arquivo di\.csv, importado em .*6,40/);
  await picture(page, 'memory');
  await page.getByRole('button', { name: /^Fator do dia/ }).click();
  await expect(step('Taxa diária (fator diário)')).toContainText('0,00024620');

  // The factor truncated instead of rounded. bc: 37790630.55 * 1.01329761 = 38293155.616…
  await app.tab('Conferir');
  await app.fill({ 'Seu valor': '38.293.155,61' });
  await app.tab('Memória');
  await app.tab('Conferir');
  await expect(page.getByText(/“Fator DI”.*truncado, e não arredondado/)).toBeVisible();
  await expect(page.getByRole('heading', { name: /As contas se separam/ })).toBeVisible();
  await picture(page, 'check');

  expect(pagesIn(await saved({ app, page }, 'Exportar a prova', 'Prova em PDF'))).toBe(1);
  const annexed = await saved({ app, page }, 'Exportar a prova', 'Memória em PDF');
  expect(annexed.name).toBe('LCA Banco Alfa 19-03-2019.pdf');
  expect(pagesIn(annexed)).toBeGreaterThan(1);

  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.restart();
  await app.fill({ 'Data de cálculo': '19/03/2019' });
  await expect(page.getByRole('row', { name: /LCA Banco Alfa/ })).toContainText('38.293.155,99');
  await app.open('Dados de mercado');
  await expect(app.figure('Período')).toContainText('03/01/2000 a ');
});

test("a debenture is found by its issuer, and gives ANBIMA's price", async ({ app, page }) => {
  test.slow();
  const table = readFileSync(`${DEBENTURES}/snd-characteristics-2026-08-06.csv`);
  const publishers = await startPublishers([{ ...answering(200, table), on: 'caracteristicas_e' }]);
  await app.call('settings.change', publishers.settings);
  await app.fill({ Buscar: 'aura almas' });
  await syncBy({ app, page }, 'Baixar o catálogo');
  publishers.close();
  await app.open('Dados de mercado');
  await expect(page.getByRole('button', { name: /Catálogo de debêntures/ })).toContainText(
    '1.284 debêntures',
  );

  // The table alone lacks the amortization's percentages, so the form that it fills gives no PU.
  await app.open('Novo contrato');
  await app.fill({ Produto: 'Debênture' });
  await app.press('Preencher pelo código…');
  await app.fill({ 'Código da debênture': 'aalm12' });
  await app.press('Preencher');
  await expect(page.getByText(/Veja na escritura: .*os percentuais de amortização/)).toBeVisible();
  await expect(page.getByLabel('Spread', { exact: true })).toHaveValue('1,6');
  await expect(page.getByLabel('Vencimento', { exact: true })).toHaveValue('02/10/2030');
  await expect(app.figure('Preço unitário (PU)')).toHaveCount(0);
  await app.press('Descartar');

  await app.open('Carteira');
  await app.fill({ Buscar: 'aura almas' });
  await page.getByRole('link', { name: /AALM12/ }).click();
  await app.fill({ 'Data de cálculo': '03/06/2026' });
  await page.getByLabel(/^DI \(/).fill('14,9');
  await app.press('Presumir');
  await expect(page.getByText(/14,9.*O resultado não é oficial/)).toBeVisible();
  await app.press('Retirar a hipótese');
  await importChosen({ app, page }, DI);
  await app.drop({ 'agenda.csv': readFileSync(`${DATA}/field/publishers/snd-agenda-AALM12-tabulated.csv`) });
  await app.press('Importar');
  await app.tab('Preço ANBIMA');
  await app.fill({ Taxa: '0,6834' });
  await importChosen({ app, page }, `${DATA}/published/di-curve/di1-rates-2026.csv`);
  await expect(app.figure('Preço unitário (PU) ANBIMA')).toContainText('1.046,357089');
  await picture(page, 'debenture');
  await app.press('Guardar na carteira…');
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
});

test("a history with no terms becomes a contract, and agrees with the deed's terms too", async ({
  app,
  page,
}) => {
  const history = `${DEBENTURES}/pu-history/ADMA12`;
  const known = JSON.parse(readFileSync(`${history}.json`, 'utf8'));
  await app.drop({ 'ADMA12.txt': readFileSync(`${history}.txt`) });
  await app.press('Descobrir as condições');
  await importChosen({ app, page }, DI);
  await expect(page.getByRole('region', { name: 'Condições encontradas' })).toContainText('DI + 4% a.a.');
  await expect(page.getByText(`${known.rows} de ${known.rows} linhas reproduzidas`)).toBeVisible();
  await picture(page, 'inference');

  // It opens on the history's last day, for which the SND published 649,750187.
  await app.press('Salvar contrato');
  await expect(app.figure('Preço unitário (PU)')).toContainText('649,750187');
  await expect(
    page.getByRole('status').filter({ hasText: 'Condições inferidas do PU Histórico' }),
  ).toContainText('O arquivo não diz o vencimento');

  await app.open('Carteira');
  await app.press('Excluir ADMA12 (condições inferidas)');
  await expect(page.getByText(/foi excluído/)).toBeVisible();
  const instrument = {
    product: 'DEBENTURE',
    issueDate: known.firstRow,
    accrualStart: known.accrualStart,
    maturityDate: known.nextInterestDate,
    faceValue: known.nominal,
    floating: { index: 'di' },
    fixed: { rate: known.rate },
    interestSchedule: { dates: [...known.interestDates, known.nextInterestDate] },
    amortization: {
      base: 'vne',
      installments: known.amortizations.map(({ date, amount }) => ({ date, amount })),
    },
  };
  await app.call('contract.save', {
    name: 'Debênture',
    code: known.code,
    terms: { rulebook: 'cetip21', instrument },
  });
  await expectOneAlteredDigitFound({ app, page }, `${history}.txt`, known.rows, ['649,600554', '649,600564']);
});

test("a custodian's position is reconciled with the analyst's own sheet", async ({ app, page }) => {
  test.slow();
  const date = page.getByLabel('Data de cálculo');
  await app.drop({ 'carteira.csv': OWN_SHEET });
  await app.fill({ Regra: 'CETIP21' });
  await expect(date).toHaveValue('31/07/2026');
  await expect(page.getByText('Falta em 1 linha.')).toBeHidden();
  await picture(page, 'columns');
  await app.press('Conferir');
  await expect(page.getByText('recusadas por falta de dados de mercado: DI.')).toBeVisible();
  await app.drop({ 'di.csv': readFileSync(DI) });
  await app.fill({ Série: 'DI' });
  await app.press('Importar');
  await expect(page.getByText('0 recusadas, 5 sem valor a conferir')).toBeVisible();
  await app.press('Guardar na carteira');
  await app.press('Guardar');
  await expect(page.getByText('5 contratos novos na carteira.')).toBeVisible();

  await app.drop({ 'custodia.csv': CUSTODY });
  await expect(date).toHaveValue('14/08/2026');
  await app.press('Conferir');
  const row = (code) => page.getByRole('row', { name: new RegExp(code) });
  await expect(row('25A00011')).toContainText('Confere');
  await expect(row('25C00012')).toContainText('1.100 no arquivo e 1.200 na carteira');
  await expect(row('25E00230')).toContainText(/Difere.*2\.385\.609,00.*1 dia útil antes/);
  await expect(row('26B00777')).toContainText('Está no arquivo, e não na carteira');
  await expect(row('25G00871')).toContainText('Falta no arquivo');
  await picture(page, 'custody');
  expect((await saved({ app, page }, 'Relatório', 'Relatório em PDF')).name).toBe(
    'Relatório de custodia.pdf',
  );

  // Another layout asks once for its rulebook, and is remembered.
  const open = () => app.choose(`${DATA}/field/books/typical.xlsx`, 'Abrir arquivo…');
  await app.fill({ 'Data de cálculo': '11/02/2025' });
  await open();
  await expect(page.getByLabel('Coluna Vencto')).toHaveValue('maturityDate');
  await expect(page.getByText('Falta em 2 linhas.')).toBeVisible();
  await app.fill({ Regra: 'CETIP21' });
  await expect(page.getByText('Falta em 2 linhas.')).toBeHidden();
  await app.press('Conferir');
  await expect(page.getByText('2 linhas: 2 conferem')).toBeVisible();
  await open();
  await expect(page.getByText('Valeu a leitura que foi guardada')).toBeVisible();
  await expect(page.getByText('2 linhas: 2 conferem')).toBeVisible();
});

test('a desk quotes an antecipação, records it and sends the confirmation', async ({ app, page }) => {
  await app.open('Antecipação');
  await app.fill({
    'Data de cálculo': '14/09/2026',
    'Valor base': '1mm',
    'Taxa a termo': '5,20',
    Vencimento: '15/01/2027',
  });
  await importChosen({ app, page }, `${DATA}/published/di-curve/TaxaSwap-2026-09-14.txt`);
  await app.press('Salvar como contrato…');
  await app.fill({
    Nome: 'Dólar de janeiro',
    'Emissor ou contraparte': 'Importadora Beta',
    'Data da operação': '01/07/2026',
  });
  await app.press('Salvar');
  await expect(page.getByRole('link', { name: 'Abrir o contrato' })).toBeVisible();

  // bc -l: 1.12^(84/252) → 1.038498820; 0.30 / that → 0.288878; × 400,000.
  await app.fill({ 'Valor a antecipar': '400k', Paridade: '5,50', 'Taxa de desconto': '12' });
  await app.tab('Grade');
  const atTheQuote = page.locator('td[aria-current=true]');
  await expect(atTheQuote).toHaveText('115.551,20');
  // B3's vertices are 5.2717033 and 13.575%. 1.13575^(84/252) → 1.043344142; 0.0767033 / that → 0.073516.
  await app.fill({ Paridade: '', 'Taxa de desconto': '', Spread: '5' });
  await expect(atTheQuote).toHaveText('29.406,40');
  await picture(page, 'anticipation');

  await app.press('Registrar no contrato');
  await expect(page.getByRole('tab', { name: 'Histórico (1)' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Confirmação' })).toContainText(
    /O vendedor paga R\$ 29\.406,40 ao comprador.*RestaUSD 600\.000,00/,
  );
  expect(pagesIn(await saved({ app, page }, 'Resumo em PDF'))).toBe(1);
});

test("the day is closed after one sync, which also prices every row of ANBIMA's daily file", async ({
  app,
  page,
}) => {
  test.slow();
  const report = readFileSync(`${DATA}/published/di-curve/SPRD250203.zip`);
  const publishers = await startRealPublishers([{ ...answering(200, report), on: 'SPRD250203' }]);
  await app.call('settings.change', publishers.settings);
  await syncBy({ app, page }, 'Sincronizar agora');

  await app.drop({ 'carteira.csv': DAY_BOOK });
  await app.fill({ Regra: 'CETIP21' });
  await app.press('Conferir');
  await expect(page.getByText('0 recusadas, 12 sem valor a conferir')).toBeVisible();
  await app.press('Guardar na carteira');
  await app.press('Guardar');
  await app.open('Novo contrato');
  await app.fill({ Produto: 'Termo de moeda' });
  await app.fill({
    'Data da operação': '02/01/2025',
    Vencimento: '01/07/2025',
    'Valor base': '1.000.000,00',
    'Taxa a termo': '5,20',
    'Data de fixing': '30/06/2025',
    Nome: 'Dólar de julho',
  });
  await app.press('Salvar');
  await expect(page.getByRole('link', { name: 'Antecipar' })).toBeVisible();

  // B3 settled July's DI at 14.129% and its DDI at 6.12%, and the last PTAX was 5.8301. With p = 1.14129^(100/252),
  // (5.8301 × p / (1 + 6.12 × 148 / 36000) − 5.20) / p = 0.752696…, which is cut at six places.
  await app.open('Termos');
  await syncBy({ app, page }, 'Buscar as curvas');
  publishers.close();
  await expect(app.figure('Valor de mercado')).toContainText('R$ 752.696,00');

  await app.open('Carteira');
  const rates = rowsOf('published/federal-bonds/anbima-2020-2025.csv').filter(
    ([day]) => day === '2025-02-03',
  );
  await app.drop({ 'taxas.csv': ['date,bond,maturity,rate,pu', ...rates].join('\n') });
  await app.press('Importar');
  const row = (name) => page.getByRole('row', { name });
  // ANBIMA's PU of the day is 881.271862.
  await expect(row(/LTN 01\/01\/2026/)).toContainText('881.271,86');
  await expect(row(/24A00011/)).toContainText('563.930,98');
  await expect(page.getByText('calculando…')).toHaveCount(0);
  await picture(page, 'portfolio');
  for (const [rate, code] of [
    ['98,5% CDI', '24C00012'],
    ['CDI + 1,5%', '24F00450'],
    ['IPCA+6,2', '24H00102'],
    ['12% a.a.', '24G00871'],
  ]) {
    await app.fill({ Buscar: rate });
    await expect(page.getByRole('region', { name: 'Contratos' }).getByRole('link')).toHaveText([code]);
  }
  await app.fill({ Buscar: '' });

  // The position was worth 563,626.95 on 31 January.
  await app.tab('Rendimento');
  await expect(row(/24A00011/)).toContainText(/563\.626,95.*304,03.*563\.930,98/);
  const { Sheets, SheetNames } = read((await saved({ app, page }, 'Exportar tabela', 'Excel')).bytes);
  expect(utils.sheet_to_json(Sheets[SheetNames[0]], { header: 1 }).flat()).toContain(304.03);
  await app.tab('Fluxo de caixa');
  await expect(row(/LTN 01\/01\/2026/)).toContainText('1.000.000,00');

  await app.open('Cópias');
  await app.press('Fazer uma cópia agora');
  const download = page.waitForEvent('download');
  await row(/Pedida por você/)
    .getByRole('button', { name: 'Salvar como…' })
    .click();
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^SQLite format 3/);

  await app.open('Conferência');
  await app.choose(`${DATA}/published/federal-bonds/ms250211.txt`, 'Abrir arquivo…');
  await expect(page.getByText('49 linhas: 49 conferem, 0 diferem, 0 recusadas')).toBeVisible({
    timeout: 30_000,
  });
  await expect(page.getByText(/ressalva/)).toHaveCount(0);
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
