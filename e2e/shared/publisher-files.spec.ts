import { readdirSync, readFileSync } from 'node:fs';
import { startPublishers } from '../../electron/testing/publishers.ts';
import { EXAMPLES, requestFor } from '../../resources/examples.ts';
import { expect, test } from '../app.ts';
import { DATA, fileAt, rowsOf } from './data.ts';

/** The series that a sample holds. Those that cannot say which are told. */
const SAMPLES = {
  'b3-di-latest.json': ['di'],
  'bcb-selic-daily-website.csv': ['selic'],
  'ipeadata-IGP12_IGPM12.json': ['igpm'],
  'ptax-olinda-dolar-periodo.csv': ['ptax-usd'],
  'ptax-olinda-dolar-periodo.json': ['ptax-usd'],
  'ptax-olinda-moeda-eur-closing-only.json': ['ptax-eur', 'told', ['2026-03-02', '6.0742']],
  'ptax-olinda-moeda-eur.json': ['ptax-eur', 'told', ['2024-01-04', '5.3900']],
  'ptax-olinda-moeda-usd-duplicate-close.json': ['ptax-usd'],
  'ptax-website-all-currencies-31032026.csv': ['ptax-usd'],
  'ptax-website-period-usd.csv': ['ptax-usd'],
  'sgs-11-api.csv': ['selic', 'told'],
  'sgs-1178-website-en.csv': ['selic'],
  'sgs-12-2024q1.json': ['di', 'told'],
  'sidra-1737-v2266-last12.json': ['ipca'],
};

const REFUSED = {
  'ipeadata-website-IGP12_IGPMG12.csv': 'variação em %',
  'sgs-error-200-invalid-request.html': 'página de internet',
  'sgs-error-400-invalid-date.json': 'resposta de erro',
  'sgs-error-404-no-values.json': 'resposta de erro',
  'sgs-error-406-window.json': 'resposta de erro',
};

async function expectReference(backend, series) {
  const reference = new Map(rowsOf(`series/${series}.csv`));
  const overlap = (await backend.call('series.read', { series })).filter(({ date }) => reference.has(date));
  expect(overlap.length).toBeGreaterThan(0);
  expect(overlap.filter(({ date, value }) => value !== reference.get(date))).toEqual([]);
}

test('every sample gives the reference series, or the right refusal', async ({ backend }) => {
  expect([...Object.keys(SAMPLES), ...Object.keys(REFUSED), 'SOURCES.md'].sort()).toEqual(
    readdirSync(`${DATA}/formats`).sort(),
  );
  for (const [name, [series, told, known]] of Object.entries(SAMPLES)) {
    await test.step(name, async () => {
      const { id } = await backend.call('import.run', fileAt(`formats/${name}`, told && series));
      if (known)
        expect(await backend.call('series.read', { series })).toContainEqual(
          expect.objectContaining({ date: known[0], value: known[1] }),
        );
      else await expectReference(backend, series);
      await backend.call('import.undo', { id });
    });
  }
  for (const [name, words] of Object.entries(REFUSED)) {
    expect((await backend.send('import.run', fileAt(`formats/${name}`, 'igpm'))).error.message).toContain(
      words,
    );
  }
  expect(await backend.call('series.list', {})).toEqual([]);
});

test('a sync over recorded responses gives the reference series', async ({ backend }) => {
  const recorded = {
    di: ['sgs.12/', 'sgs-12-2024q1.json'],
    ipca: ['1737', 'sidra-1737-v2266-last12.json'],
    igpm: ['IGPM12', 'ipeadata-IGP12_IGPM12.json'],
    'ptax-usd': ['Dolar', 'ptax-olinda-dolar-periodo.json'],
  };
  const replays = Object.values(recorded).flatMap(([on, name]) =>
    Array(20).fill({ on, answer: (response) => response.end(readFileSync(`${DATA}/formats/${name}`)) }),
  );
  const publishers = await startPublishers(replays);
  await backend.call('settings.change', publishers.settings);
  await backend.call('sync.start', { series: Object.keys(recorded) });
  await expect.poll(async () => (await backend.call('sync.status', {})).state).toBe('finished');
  for (const series of Object.keys(recorded)) await expectReference(backend, series);
  publishers.close();
});

test("B3's price reports give the published settlement rates", async ({ backend }) => {
  for (const name of ['SPRD230202.zip', 'SPRD250203.zip', 'SPRD260112.zip', 'TaxaSwap-2014-12-12.txt'])
    await backend.call('import.run', fileAt(`published/di-curve/${name}`));
  const { series } = await backend.call(
    'import.preview',
    fileAt('published/di-curve/futures-settlements.csv'),
  );
  expect(series).toMatchObject([{ equal: 3, changed: 0 }]);
  expect((await backend.call('curve.read', { date: '2014-12-12' })).curve.vertices[0]).toEqual({
    date: '2014-12-15',
    rate: '11.59',
  });
});

test('the examples that need a history give their printed figures with it', async ({ backend }) => {
  for (const example of EXAMPLES.filter(({ needs }) => needs)) {
    await backend.call('import.run', fileAt(`series/${example.needs}.csv`, example.needs));
    const [answer] = await backend.call('calculation.run', { requests: [requestFor(example)] });
    expect(example.printed.pick(answer)).toBe(example.printed.value);
  }
});
