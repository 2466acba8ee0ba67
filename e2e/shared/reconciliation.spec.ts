import { readFileSync } from 'node:fs';
import { expect, test } from '../app.ts';
import { DATA, fileAt } from './data.ts';

const PUBLISHED = `${DATA}/published`;

async function importSeries(app, ...ids) {
  for (const series of ids)
    await app.call('import.run', {
      series,
      fileName: series,
      content: readFileSync(`${DATA}/series/${series}.csv`, 'base64'),
    });
}

async function expectOneAlteredDigitFound({ app, page }, path, count, [published, altered]) {
  test.slow();
  await app.open('Conferência');
  await app.choose(path, 'Abrir arquivo…');
  await expect(page.getByText(`${count} linhas: ${count} conferem, 0 diferem, 0 recusadas`)).toBeVisible({
    timeout: 30_000,
  });

  await app.choose(readFileSync(path, 'latin1').replace(published, altered), 'Abrir arquivo…');
  await expect(page.getByText(`${count - 1} conferem, 1 difere, 0 recusadas`)).toBeVisible({
    timeout: 30_000,
  });
  await page.getByLabel('Só as pendências').check();
  await expect(page.getByRole('row', { name: /Difere / }).last()).toContainText(altered);
}

test("ANBIMA's daily file reconciles", async ({ app, page }) => {
  await importSeries(app, 'selic', 'ipca', 'igpm');
  await app.call('projection.type', {
    series: 'igpm',
    month: '2025-02',
    validFrom: '2025-02-01',
    value: '0.43',
  });
  await app.call('release.type', { series: 'ipca', month: '2025-01', date: '2025-02-11' });
  const path = `${PUBLISHED}/federal-bonds/ms250211.txt`;
  const count = readFileSync(path, 'latin1').match(/@20250211@/g).length;
  await expectOneAlteredDigitFound({ app, page }, path, count, ['951,925918', '951,925913']);
});

test("without that day's projection, the NTN-C says which one it implies", async ({ app }) => {
  await importSeries(app, 'igpm');
  const content = readFileSync(`${PUBLISHED}/federal-bonds/ms250211.txt`, 'base64');
  const { layout, pages } = await app.call('book.read', { content });
  const from = pages[0].text.split(']],').findIndex((row) => row.includes('NTN-C'));
  expect((await app.call('book.check', { layout, page: pages[0].text, from })).slice(0, 1)).toMatchObject([
    {
      status: 'missing-projection',
      remark: expect.stringContaining('o IGP-M de 02/2025 for projetado em 0,43%'),
    },
  ]);
});

test('an SND history reconciles with the registered debenture', async ({ app, page }) => {
  await importSeries(app, 'di');
  const history = `${PUBLISHED}/debentures/pu-history/ADMA12`;
  const known = JSON.parse(readFileSync(`${history}.json`, 'utf8'));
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

test("a debenture's form is filled from the SND's table", async ({ app, page }) => {
  await app.call('import.run', fileAt('published/debentures/snd-characteristics-2026-08-06.csv'));
  await app.open('Novo contrato');
  await app.fill({ Produto: 'Debênture' });
  await app.press('Preencher pelo código…');
  await app.fill({ 'Código da debênture': 'aalm12' });
  await app.press('Preencher');
  await expect(page.getByText(/Veja na escritura: .*os percentuais de amortização/)).toBeVisible({
    timeout: 15_000,
  });
  await expect(page.getByLabel('Spread', { exact: true })).toHaveValue('1,6');
  await expect(page.getByLabel('Vencimento', { exact: true })).toHaveValue('02/10/2030');
  await expect(app.figure('Preço unitário (PU)')).toHaveCount(0);
});
