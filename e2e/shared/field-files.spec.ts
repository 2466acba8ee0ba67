import { basename } from 'node:path';
import { expect, test } from '../app.ts';
import { fileAt, rowsOf } from './data.ts';

const served = (path, series) => ({ ...fileAt(`field/${path}`, series), fileName: basename(path) });

for (const [path, series, count] of [
  ['publishers/b3-di-history-2013.xls', 'di', 61],
  ['publishers/20120824.txt', 'di', 1],
  ['publishers/ipca_201408SerieHist.xls', 'ipca', 248],
])
  test(`${path} gives the reference series, with no option`, async ({ backend }) => {
    await backend.call('import.run', served(path));
    const reference = new Map(rowsOf(`series/${series}.csv`));
    const stored = await backend.call('series.read', { series });
    expect(stored).toHaveLength(count);
    expect(stored.filter(({ date, value }) => value !== reference.get(date))).toEqual([]);
  });

test('the series that were misread start on the right day', async ({ backend }) => {
  for (const [name, series, date] of [
    ['b3-di-1997-1998.csv', 'di', '1998-01-02'],
    ['sgs-11-since-1995.csv', 'selic', '1998-01-02'],
    ['di-two-date-columns.csv', 'di', '2026-05-29'],
  ])
    expect((await backend.call('import.preview', served(`series/${name}`, series))).series).toMatchObject([
      { series, first: { date } },
    ]);
});
