import { readFileSync } from 'node:fs';
import { answering, startPublishers } from '../../electron/testing/publishers.ts';
import { expect, test } from '../app.ts';
import { DATA, fileAt } from './data.ts';

const EVENING = '2025-02-11';

test('a price that lacks a curve fetches that day alone', async ({ app, page }) => {
  const report = readFileSync(`${DATA}/published/di-curve/SPRD250203.zip`);
  const publishers = await startPublishers([{ ...answering(200, report), on: 'SPRD250203' }]);
  await app.call('settings.change', { ...publishers.settings, wasSyncOffered: true });
  await app.call('import.run', fileAt('series/di.csv', 'di'));
  await app.open('Novo contrato');
  await app.fill({ Produto: 'Debênture', Emissão: '15/01/2025', Vencimento: '15/01/2027', Spread: '1' });
  await app.fill({ 'Valor nominal unitário': '1000', 'Data de cálculo': '03/02/2025' });
  await app.tab('Preço ANBIMA');
  await app.fill({ Taxa: '1,2' });
  await app.press('Sincronizar');
  await expect(page.getByRole('dialog')).toContainText('Curva do DI futuro2 valores novos.');
  await app.press('Fechar');
  await expect(app.figure('Preço unitário (PU) ANBIMA')).toBeVisible();
  expect(publishers.requests).toEqual(['/pesquisapregao/download?filelist=SPRD250203.zip']);
  publishers.close();
});

test('the daily files of a day that is asked for arrive whole', async ({ backend }) => {
  const served = (on, path) => ({ ...answering(200, readFileSync(`${DATA}/${path}`)), on });
  const swaps = served('TS190910', 'field/publishers/TS190910.ex_');
  const publishers = await startPublishers([
    served('ms250211', 'published/federal-bonds/ms250211.txt'),
    served('db250211', 'published/debentures/anbima/db250211.txt'),
    swaps,
  ]);
  await backend.call('settings.change', publishers.settings);
  async function added(series, day) {
    await backend.call('sync.start', { series: [series], dates: [day] });
    await expect.poll(async () => (await backend.call('sync.status', {})).state).toBe('finished');
    return (await backend.call('sync.status', {})).series[0].added;
  }
  expect(await added('bond-rates', EVENING)).toBe(49);
  const priced = readFileSync(`${DATA}/published/debentures/anbima/db250211.txt`, 'latin1')
    .split('\n')
    .map((line) => line.split('@'))
    .filter((cells) => /\d/.test(cells[6] ?? '') && /\d/.test(cells[10] ?? ''));
  expect(await added('debenture-rates', EVENING)).toBe(priced.length);
  expect(await added('di-curve', '2019-09-10')).toBe(1);
  const { curve } = await backend.call('curve.read', { date: '2019-09-10' });
  expect(curve.vertices[0]).toEqual({ date: '2019-09-11', rate: '5.9' });
  publishers.close();
});

test("the publishers' curves, projections and dates are read with no option", async ({ app, page }) => {
  for (const name of [
    'TS190910.ex_',
    'ReferenceRates-PRE-2026-11-06.csv',
    'CurvaZero_30102026.txt',
    'VNA_301026.txt',
    'ibge-calendario-9256-page2.json',
  ])
    await app.call('import.run', fileAt(`field/publishers/${name}`));
  await app.call('import.run', fileAt('published/vna/indicadores-2025-02-12.xls'));
  await app.call('import.run', {
    ...fileAt('published/debentures/anbima/db250211.txt'),
    fileName: 'db250211.txt',
  });

  const curveOn = async (date) => (await app.call('curve.read', { date })).curve;
  expect((await curveOn('2019-09-10')).vertices[0]).toEqual({ date: '2019-09-11', rate: '5.9' });
  expect(await curveOn('2026-11-06')).toMatchObject({
    date: '2026-11-06',
    vertices: expect.arrayContaining([{ date: '2028-01-03', rate: '14.31' }]),
  });
  expect((await app.call('rates.stored', {})).zeroCurves).toEqual(['2026-10-30']);
  expect(await app.call('release.list', { series: 'ipca' })).toMatchObject({
    projections: [
      { month: '2025-02', validFrom: '2025-02-12', value: '1.34' },
      { month: '2026-10', validFrom: '2026-10-26', value: '0.21' },
    ],
    dates: expect.arrayContaining([{ month: '2018-08', date: '2018-09-06' }]),
  });
  expect(await app.call('series.read', { series: 'ipca' })).toMatchObject([
    { date: '2025-01', value: '7111.86' },
  ]);
  expect(await app.call('series.read', { series: 'di' })).toMatchObject([{ date: EVENING, value: '13.15' }]);

  const instrument = {
    product: 'CDB',
    issueDate: EVENING,
    maturityDate: '2060-01-02',
    faceValue: '1',
    floating: { index: 'di' },
  };
  await app.call('contract.save', { name: 'CDB', terms: { rulebook: 'cetip21', instrument } });
  await app.open('Dados de mercado');
  await expect(page.getByText(/falta: DI, desde 12\/02\/2025 \(1 contrato\)/)).toBeVisible();
  await expect(page.getByRole('list', { name: 'Outros dados' })).toContainText(
    'Taxas de debênturesAté 11/02/2025',
  );
  await app.press('Configurar…');
});
