import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '../app.ts';
import { DATA, fileAt, rowsOf } from './data.ts';

const NAMES = { PREFIXADOS: 'pre', IPCA: 'ipca', IMPLICITA: 'inflation' };
const PARAMETERS = rowsOf('published/ettj/parameters.csv');
const VERTICES = rowsOf('published/ettj/vertices.csv');
const CURVA_ZERO = 'published/ettj/CurvaZero-2026-03-20.csv';
const DAILY = 'published/federal-bonds/anbima-rates-daily.csv';
const MS = 'published/federal-bonds/ms250211.txt';

const cellsOf = (path, separator) =>
  readFileSync(`${DATA}/${path}`, 'latin1')
    .split(/\r?\n/)
    .map((line) => line.replaceAll('.', '').replaceAll(',', '.').split(separator));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

for (const [date, name, , , , , ...lambdas] of PARAMETERS.filter(([day]) => day >= '2026')) {
  test(`with ANBIMA's lambdas, aferir ettj is within 1 bp of ${name} on ${date}`, () => {
    const file = `${DATA}/published/federal-bonds/anbima-2026-07.csv`;
    const args = [
      'ettj',
      file,
      '--date',
      date,
      '--curve',
      NAMES[name],
      '--lambdas',
      lambdas.join(),
      '--db',
      test.info().outputPath('aferir.db'),
    ];
    const { parameters, vertices } = JSON.parse(execFileSync(process.execPath, ['bin/aferir.js', ...args]));
    expect(Object.keys(parameters)).toEqual(['beta1', 'beta2', 'beta3', 'beta4', 'lambda1', 'lambda2']);
    const fromOneYear = vertices.filter(({ businessDays }) => businessDays >= 252);
    expect(fromOneYear.length).toBeGreaterThanOrEqual(19);
    for (const { businessDays, rate } of fromOneYear) {
      const published = VERTICES.find(
        (row) => row.slice(0, 3).join() === `${date},${name},${businessDays}`,
      )[3];
      expect(Math.abs(rate - published)).toBeLessThan(0.01);
    }
  });
}

test("ANBIMA's parameters give its 358 vertices, its implied inflation and its errors", async ({
  backend,
}) => {
  for (const path of [
    'published/ettj/parameters.csv',
    CURVA_ZERO,
    'published/federal-bonds/ima-2026-03-20.txt',
  ])
    await backend.call('import.run', fileAt(path));
  const file = cellsOf(CURVA_ZERO, ';');
  const ofFile = file
    .filter((cells) => cells.length === 4 && Number(cells[0]) > 0)
    .flatMap(([days, ...rates]) =>
      ['IPCA', 'PREFIXADOS', 'IMPLICITA'].flatMap((name, column) =>
        rates[column] ? [['2026-03-20', name, days, rates[column]]] : [],
      ),
    );
  const all = [...VERTICES, ...ofFile];
  expect(all.filter(([, name]) => name !== 'IMPLICITA')).toHaveLength(358);
  for (const rows of Object.values(Object.groupBy(all, ([date, name]) => date + name))) {
    const [[date, name]] = rows;
    const { vertices } = await backend.call('rates.curve', {
      date,
      curve: NAMES[name],
      betas: 'anbima',
      vertices: rows.map((row) => Number(row[2])),
    });
    expect(vertices.map(({ rate }) => Number(rate))).toEqual(rows.map((row) => Number(row[3])));
  }

  const errors = file.filter(([bond]) => /^(LTN|NTN)/.test(bond));
  const curves = await Promise.all(
    ['pre', 'ipca'].map((curve) =>
      backend.call('rates.curve', { date: '2026-03-20', curve, betas: 'anbima' }),
    ),
  );
  const bonds = curves.flatMap((curve) => curve.bonds);
  expect(bonds).toHaveLength(errors.length);
  // ANBIMA cuts the difference in floating point, which takes a unit from some.
  for (const [position, cells] of errors.entries())
    expect(Math.abs(bonds[position].residual - cells[3])).toBeLessThan(0.00011);
});

test('the tunnel has the width of the published one, and the exits that the docs report', async ({
  backend,
}) => {
  test.slow();
  await backend.call('import.run', fileAt(DAILY));
  await backend.call('import.run', fileAt(MS));
  const docs = readFileSync('docs/rates.md', 'utf8').replace(/ +/g, ' ');
  for (const curve of ['pre', 'ipca', 'lft']) {
    const { summary } = await backend.call('rates.tunnel', { curve, backtest: true });
    const { intervals } = await backend.call('rates.tunnel', { curve, date: '2025-02-11' });
    for (const { bond, from, judged, below, above, outsideShare } of summary) {
      const own = intervals.filter((interval) => interval.bond === bond);
      const gaps = own
        .flatMap((one) => [one.nextLow - one.publishedLow, one.nextHigh - one.publishedHigh])
        .map((gap) => Math.abs(gap) * 100);
      const width = median(
        own.map((one) => (one.nextHigh - one.nextLow) / (one.publishedHigh - one.publishedLow)),
      );
      if (bond !== 'LFT') expect(Math.abs(width - 1)).toBeLessThan(0.03);
      const figures = [
        bond,
        from,
        judged.toLocaleString('en'),
        below,
        above,
        `${outsideShare}%`,
        median(gaps).toFixed(1),
        Math.max(...gaps).toFixed(1),
        width.toFixed(2),
      ];
      expect.soft(docs).toContain(`| ${figures.join(' | ')} |`);
    }
  }
});

test("a bond file becomes the curve, beside ANBIMA's own once that is imported", async ({ app, page }) => {
  await app.open('Curvas e taxas');
  await app.choose(`${DATA}/${MS}`, 'Abrir…');
  await expect(app.figure('Data')).toContainText('11/02/2025');
  await expect(page.getByRole('img', { name: 'Gráfico: Curva; Títulos, na sua duration' })).toBeVisible();
  await app.tab('Títulos');
  await expect(page.getByRole('row', { name: /^LTN 01\/04\/2025/ })).toContainText('13,4305');

  await app.choose(`${DATA}/published/federal-bonds/ima-2026-03-20.txt`, 'Abrir…');
  await app.fill({ Parâmetros: 'Lambdas da ANBIMA' });
  await expect(page.getByRole('alert')).toContainText('Importe o arquivo CurvaZero desse dia');
  await app.choose(`${DATA}/${CURVA_ZERO}`);
  await page.getByRole('button', { name: 'Importar', exact: true }).click();
  await expect(page.getByRole('img', { name: /Curva da ANBIMA/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /^252 / })).toContainText('14,1580');
});
