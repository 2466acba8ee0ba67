import { describe, expect, it } from 'vitest';
import { diRates, historyRows, historyText, seriesCsv } from '../../../core/infer/testing/made-up.ts';
import { indexNumbers } from '../../../core/rulebooks/cetip21/testing/market.ts';
import { inferredRemarks } from '../../../core/products/inferred.ts';
import { aferir, fileOf, scratchBackend, scratchPath } from '../../testing/scratch.ts';

const contentOf = (text, encoding = 'utf8') => ({ content: Buffer.from(text, encoding).toString('base64') });
const HEADER = historyText('PREF11').split('\n')[0];

async function backendWithSeries(path = scratchPath()) {
  const backend = scratchBackend(path);
  await backend.ask('import.run', fileOf('di', seriesCsv(diRates())));
  await backend.ask('import.run', fileOf('ipca', seriesCsv(indexNumbers('2019-12'))));
  const inferred = async (text) => {
    const [{ history }] = await backend.ask('inference.read', contentOf(text));
    return backend.ask('inference.run', { history });
  };
  return { ...backend, inferred };
}

describe('a history is read', () => {
  const text = historyText('SPRD11');
  const withoutZeros = text.replace(/(,\d*?)0+(?=\t|\n)/g, '$1').replace(/,(?=\t|\n)/g, '');

  it.each([
    [
      'as the SND serves it',
      contentOf(`PU Histórico\r\n\r\n${text.replaceAll('\n', '\t\r\n')}\r\nValores em reais.`, 'latin1'),
    ],
    ['as Unicode text', contentOf(`\ufeff${text}`, 'utf16le')],
    ['as a CSV that lost its zeros', contentOf(withoutZeros.replaceAll('.', '').replaceAll('\t', ';'))],
    ['with decimal points', contentOf(text.replaceAll('.', '').replaceAll(',', '.').replaceAll('\t', ','))],
    ['pasted twice', contentOf(text + text)],
  ])('%s', async (_name, file) => {
    const [{ code, history }] = await scratchBackend().ask('inference.read', file);
    const numbers = (rows) => rows.map(({ date, nominal, interest, pu }) => [date, +nominal, +interest, +pu]);
    expect([code, history.places]).toEqual(['SPRD11', 6]);
    expect(numbers(history.rows)).toEqual(numbers(historyRows('SPRD11')));
  });

  it('in centavos, if a spreadsheet saved it so', async () => {
    const inCentavos = historyText('PERC11').replace(/[\d.]+,\d{6}/g, (cell) =>
      Number(cell.replaceAll('.', '').replace(',', '.')).toFixed(2).replace('.', ','),
    );
    const { places, instrument } = await (await backendWithSeries()).inferred(inCentavos);
    expect([places, instrument.floating]).toEqual([2, { index: 'di', percent: '112.5', lag: 1 }]);
  });

  it('with words in place of a PU', async () => {
    const [, latest] = text.split('\n');
    const marked = text.replace(latest, latest.replace(/[^\t]+$/, 'Não Calculável'));
    const { unexplained } = await (await backendWithSeries()).inferred(marked);
    expect(unexplained).toEqual([
      { from: '2020-04-30', to: '2020-04-30', message: 'O SND não traz o PU desse dia.' },
    ]);
  });
});

it.each([
  ['the answer for an unknown code', `PU Histórico\n\n${HEADER}\n`, 'veio sem nenhuma linha'],
  ['prose', 'Ata da assembleia de debenturistas', 'não é um PU Histórico'],
  ['a request', '{"rulebook": "rta"}', 'aferir calc'],
  [
    'a day with two PUs',
    `${HEADER}\n02/01/2020\tA\t1,0\t-\t-\t1,0\n02/01/2020\tA\t2,0\t-\t-\t2,0\n`,
    'Linha 3: 02/01/2020 já apareceu',
  ],
  ['a day that does not exist', `${HEADER}\n31/02/2020\tA\t1,0\t-\t-\t1,0\n`, 'Linha 2: Data do PU'],
])('%s is refused with its cause', async (_name, text, cause) => {
  expect((await scratchBackend().refuse('inference.read', contentOf(text))).message).toContain(cause);
});

describe('implied projections', () => {
  const priced = (instrument, { date, pu }) => ({ rulebook: 'cetip21', instrument, date, claim: { pu } });

  it('of a history make its contract agree once accepted, in one write that can be undone', async () => {
    const { ask, inferred } = await backendWithSeries();
    const { instrument, implied } = await inferred(historyText('PROJ11'));
    const rows = historyRows('PROJ11');
    const { id } = await ask('projection.accept', { ...implied, source: 'PU Histórico de PROJ11' });
    const verdicts = await ask('check.run', { requests: rows.map((row) => priced(instrument, row)) });
    expect(verdicts.filter(({ agrees }) => !agrees)).toEqual([]);
    expect((await inferred(historyText('PROJ11'))).explained).toBe(rows.length);
    expect(await ask('projection.accept', { ...implied, source: 'de novo' })).toMatchObject({ added: 0 });

    await ask('import.undo', { id });
    expect(await ask('release.list', { series: 'ipca' })).toEqual({ projections: [], dates: [] });
  });

  it('of a history that ends before the release make its last rows agree too', async () => {
    const { ask } = await backendWithSeries();
    // April's index is first used on 09/05/2019.
    const rows = historyRows('PROJ11').filter(({ date }) => date <= '2019-05-07');
    const { instrument, implied } = await ask('inference.run', { history: { rows } });
    expect(implied.releases.map(({ month }) => month)).not.toContain('2019-04');
    await ask('projection.accept', { ...implied, source: 'PU Histórico de PROJ11' });
    const verdicts = await ask('check.run', { requests: rows.map((row) => priced(instrument, row)) });
    expect(verdicts.filter(({ agrees }) => !agrees)).toEqual([]);
    const [after] = await ask('calculation.run', {
      requests: [{ rulebook: 'cetip21', instrument, date: '2019-05-08' }],
    });
    expect(after.warnings.map(({ code }) => code)).toContain('index-release-unknown');
  });

  it('never replace what is stored', async () => {
    const { ask } = scratchBackend();
    await ask('release.type', { series: 'ipca', month: '2019-04', date: '2019-05-10' });
    const releases = [{ month: '2019-04', date: '2019-05-09' }];
    expect(await ask('projection.compare', { index: 'ipca', projections: [], releases })).toEqual({
      added: 0,
      kept: 1,
    });
    expect(
      await ask('projection.accept', { index: 'ipca', source: 'x', projections: [], releases }),
    ).toMatchObject({ added: 0, kept: 1 });
    expect((await ask('release.list', { series: 'ipca' })).dates).toMatchObject([{ date: '2019-05-10' }]);
  });

  it('of a checked price come with its cause, and say when the release date is needed too', async () => {
    const { ask, inferred } = await backendWithSeries();
    const { instrument } = await inferred(historyText('PROJ11'));
    const verdictOn = async (day) => {
      const request = priced(
        instrument,
        historyRows('PROJ11').find(({ date }) => date === day),
      );
      return (await ask('check.run', { requests: [request] }))[0];
    };
    expect((await verdictOn('2019-05-03')).causes[0].projection).toMatchObject({ needsReleaseDate: true });

    const { index, needsReleaseDate, ...projection } = (await verdictOn('2019-04-25')).causes[0].projection;
    expect([needsReleaseDate, projection]).toEqual([
      false,
      { month: '2019-04', validFrom: '2019-04-25', value: '0.39' },
    ]);
    await ask('projection.accept', { index, source: 'Conferência', projections: [projection] });
    expect((await verdictOn('2019-04-25')).agrees).toBe(true);
  });
});

it('a contract saved from a history says so in every result, and does not state its maturity as a fact', async () => {
  const { ask, inferred } = await backendWithSeries();
  const { instrument, doubts } = await inferred(historyText('PREF11'));
  const origin = 'Condições inferidas do PU Histórico de 02/01/2020 a 30/04/2020, e não lidas da escritura.';
  const presumed = doubts.map(({ message }) => message);
  const notes = [origin, ...presumed, 'Nota minha'].join('\n');
  await ask('contract.save', {
    name: 'Minha',
    code: 'PREF11',
    notes,
    terms: { rulebook: 'cetip21', instrument },
  });

  const requests = ['2020-06-01', '2030-01-02'].map((date) => ({ code: 'PREF11', date }));
  const [within, after] = await ask('calculation.run', { requests });
  const { message } = within.warnings.find(({ code }) => code === 'terms-source');
  for (const sentence of [origin, ...presumed]) expect(message).toContain(sentence);
  expect(message).not.toContain('Nota minha');
  expect(after.error.message).toContain('datas presumidas');
  for (const { date } of requests)
    expect((await ask('portfolio.rows', { date }))[0].warnings).toContain(message);
  expect((await ask('portfolio.cash', { date: '2020-06-01' })).at(-1).caveat).toContain(origin);

  expect(inferredRemarks({ name: 'PREF11 (condições inferidas)', notes: '' })).toHaveLength(1);
  expect(inferredRemarks({ name: 'PREF11', notes: 'Nota minha' })).toEqual([]);
});

it('`infer` prints a line for each code, and goes on past one that it cannot explain', () => {
  const both = historyText('SPRD11') + historyText('PREF11');
  const { stdout, stderr, status } = aferir(['infer', '-'], both);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { code: 'SPRD11', error: { code: 'missing-market-data' } },
    { code: 'PREF11', instrument: { fixed: { rate: '11.25' } }, rows: 84, explained: 84, unexplained: [] },
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('aferir sync')]);
  expect(aferir(['infer', '-', '--code', 'pref11'], both).status).toBe(0);
  expect(aferir(['infer', '-', '--code', 'OUTR11'], both).stderr).toContain('e sim “SPRD11” e “PREF11”');
});
