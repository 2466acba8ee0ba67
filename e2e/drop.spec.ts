import { utils, write } from '@e965/xlsx';
import { characteristics } from '../electron/testing/debentures.ts';
import { expect, test } from './app.ts';

const HISTORY = 'Data do PU\tAtivo\tPreço Unitário\n05/10/2018\tPALF38\t1.044,938369\n';
const TREASURY = [
  'Tipo Titulo;Data Vencimento;Data Base;Taxa Compra Manha;Taxa Venda Manha;PU Compra Manha;PU Venda Manha;PU Base Manha',
  'Tesouro Prefixado;01/01/2027;05/11/2026;13,58;13,70;980,98;980,32;980,32',
  'Tesouro Educa+;15/12/2034;25/11/2026;7,79;7,91;3168,43;3148,09;3148,09',
].join('\n');

const storedDi = async (app) =>
  (await app.call('series.read', { series: 'di' })).map(({ date, value }) => `${date} ${value}`);

test('several dropped files are imported, asked about or named', async ({ app, page }) => {
  await app.open('Calendário');
  await app.drop({
    '20120824.txt': '000000782\n',
    'di.txt': '000000872\n',
    'historico.txt': HISTORY,
    '20130612.txt': '000000772\n',
    'precos.csv': TREASURY,
  });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('24/08/2012: 7,82');
  await expect(dialog).toContainText('Mais 2 arquivos na fila');
  await app.press('Importar todos');
  await expect(dialog).toContainText('o seu nome não diz qual');
  await app.fill({ 'Dia, se o arquivo não o traz': '04/09/2013' });
  await expect(dialog).toContainText('04/09/2013: 8,72');
  await app.press('Importar');
  await expect(dialog).toBeHidden();
  expect(await storedDi(app)).toEqual(['2012-08-24 7.82', '2013-06-12 7.72', '2013-09-04 8.72']);

  const arrivals = page.getByRole('region', { name: 'Arquivos recebidos' });
  await expect(arrivals).toContainText('É o PU Histórico de PALF38: conferir?');
  await arrivals.getByRole('button', { name: 'Conferir' }).last().click();
  await expect(page.getByRole('main')).toContainText('2 conferem, 0 diferem, 2 recusadas');
  await app.press('Dispensar');
  await expect(arrivals).toBeHidden();
});

test('a lone file goes to its own screen, from any other', async ({ app, page }) => {
  await app.open('Dados de mercado');
  await app.drop({ 'precos.csv': TREASURY });
  await expect(page.getByRole('main')).toContainText('2 conferem');

  await app.drop({ 'di.csv': 'Data;DI\n15/01/2024;11,65\n' });
  await expect(page.getByRole('dialog')).toContainText('15/01/2024: 11,65');
  await app.press('Cancelar');

  await app.drop({ 'copia.db': 'SQLite format 3\0' });
  await expect(page.getByRole('region', { name: 'Arquivos recebidos' })).toContainText('ir a Cópias?');

  const bullet = {
    'Amortizacao - Cada': '-',
    'Amortizacao - Unidade': '-',
    'Amortizacao - Carencia': '-',
    'Tipo de Amortizacao': '-',
  };
  await app.drop({ 'snd.tsv': characteristics(bullet) });
  await expect(page.getByRole('dialog')).toContainText('Catálogo do SND, com 1 debênture');
  await app.press('Importar');
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.open('Novo contrato');
  await app.fill({ Produto: 'Debênture' });
  await app.press('Preencher pelo código…');
  await app.fill({ 'Código da debênture': 'ABCD11' });
  await app.press('Preencher');
  await expect(page.getByLabel('Vencimento', { exact: true })).toHaveValue('15/01/2028');

  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  const revised = { ...bullet, 'Juros Criterio Novo - Taxa': '11', 'Data Ult. VNA': '03/02/2025' };
  await app.drop({ 'snd.tsv': characteristics(revised) });
  await expect(page.getByRole('dialog')).toContainText(/ABCD11 mudaram.*taxa \(era 10%; agora, 11%\)/);
  await app.press('Importar mesmo assim');
  await expect(page.getByRole('link', { name: 'Ver no catálogo' })).toBeVisible();
  await expect(page.getByLabel('Taxa de juros')).toHaveValue('10');
});

test('the sheet and the columns can be chosen', async ({ app, page }) => {
  const book = utils.book_new();
  const header = ['Data', 'Dia', 'Abertura', 'Fim'];
  utils.book_append_sheet(book, utils.aoa_to_sheet([['2024-01-15', 11.65]]), 'Antiga');
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([header, ['2026-06-01', '2026-05-29', 14.3, 14.4]]),
    'Nova',
  );
  await app.open('Dados de mercado');
  await app.drop({ 'taxas.xlsx': write(book, { bookType: 'xlsx', type: 'buffer' }) });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('mais de uma aba');
  await app.fill({ Série: 'DI', Aba: 'Nova' });
  await expect(dialog).toContainText('mais de uma coluna de datas');
  await app.fill({ 'Coluna das datas': 'Dia (2026-05-29)', 'Coluna dos valores': 'Fim (14.4)' });
  await expect(dialog).toContainText('29/05/2026: 14,40');
  await app.press('Importar');
  await expect(dialog).toBeHidden();
  expect(await storedDi(app)).toEqual(['2026-05-29 14.40']);
});
