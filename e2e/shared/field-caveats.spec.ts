// The inputs of ../shared/data/field that once gave a wrong number, or a doubtful one without a word.
import { readFileSync } from 'node:fs';
import { expect, test } from '../app.ts';
import { DATA, fileAt } from './data.ts';

async function importHistory(app, ...ids) {
  for (const id of ids)
    expect((await app.call('import.run', fileAt(`series/${id}.csv`, id))).doubts).toEqual([]);
}

test('real histories import quietly, and each mistyped file is asked about', async ({ backend }) => {
  await importHistory(backend, 'di', 'selic', 'ipca', 'igpm', 'igpdi', 'inpc', 'ptax-usd');
  for (const [name, series, value] of [
    ['igpm-as-ipca', 'ipca', '1.243,905'],
    ['ptax-typo', 'ptax-usd', '58,1020'],
    ['di-typo', 'di', '1,36'],
  ]) {
    const { doubts } = await backend.call('import.run', fileAt(`field/series/${name}.csv`, series));
    expect(doubts.join()).toContain(`para ${value} em`);
    const marked = (await backend.call('series.read', { series })).filter(({ caveat }) =>
      caveat?.includes('distante'),
    );
    expect(marked).toHaveLength(1);
  }
});

test('no row of an ANBIMA file differs for lack of a projection', async ({ app, page }) => {
  test.slow();
  await importHistory(app, 'selic', 'ipca', 'igpm');
  await app.open('Conferência');
  for (const day of ['140321', '190102', '250211', '260206']) {
    const path = `${DATA}/published/federal-bonds/ms${day}.txt`;
    const count = readFileSync(path, 'latin1').match(new RegExp(`^[A-Z-]+@20${day}@`, 'gm')).length;
    await app.choose(path, 'Abrir arquivo…');
    await expect(page.getByText(`ms${day}.txt`)).toBeVisible();
    await expect(
      page.getByRole('heading', { name: new RegExp(`^${count} linhas: .* 0 diferem, 0 recusadas`) }),
    ).toBeVisible({ timeout: 30_000 });
  }
});

test('a short claim is inconclusive', async ({ app, page }) => {
  await importHistory(app, 'di');
  await app.open('Conferência');
  await app.choose(`${DATA}/field/books/short-claim.csv`, 'Abrir arquivo…');
  await expect(
    page.getByRole('heading', { name: /0 conferem, 1 difere, 0 recusadas, 1 inconclusiva/ }),
  ).toBeVisible();
});
