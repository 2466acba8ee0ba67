import { readFileSync } from 'node:fs';
import { expect, test } from '../app.ts';
import { expectOneAlteredDigitFound } from './altered-digit.ts';
import { DATA } from './data.ts';

const PUBLISHED = `${DATA}/published`;

async function importSeries(app, ...ids) {
  for (const series of ids)
    await app.call('import.run', {
      series,
      fileName: series,
      content: readFileSync(`${DATA}/series/${series}.csv`, 'base64'),
    });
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

test("without that day's projection, the NTN-C says which one it implies", async ({ backend }) => {
  await importSeries(backend, 'igpm');
  const content = readFileSync(`${PUBLISHED}/federal-bonds/ms250211.txt`, 'base64');
  const { layout, pages } = await backend.call('book.read', { content });
  const from = pages[0].text.split(']],').findIndex((row) => row.includes('NTN-C'));
  expect((await backend.call('book.check', { layout, page: pages[0].text, from })).slice(0, 1)).toMatchObject(
    [
      {
        status: 'missing-projection',
        remark: expect.stringContaining('o IGP-M de 02/2025 for projetado em 0,43%'),
      },
    ],
  );
});
