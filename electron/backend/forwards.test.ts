// The desk over a real store. The expected figures are those of core/rulebooks/termo/testing/worked-market.py.
import { expect, test } from 'vitest';
import { FLOWS, MARKET, NDF, SOY, TODAY } from '../../core/rulebooks/termo/testing/curves.ts';
import { priceReport } from '../testing/price-report.ts';
import { fileOf, scratchBackend } from '../testing/scratch.ts';

const NEXT_DAY = '2023-04-04';

async function desk(book = {}) {
  const backend = scratchBackend();
  const { ask } = backend;
  await ask('import.run', fileOf(undefined, priceReport(TODAY, MARKET)));
  await ask('import.run', fileOf('ptax-usd', 'date,value\n2023-03-31,5.0804\n2023-04-03,5.0637\n'));
  await ask('value.type', { series: 'di', date: TODAY, value: '13.65' });
  for (const [name, [counterparty, instrument]] of Object.entries(book))
    await ask('contract.save', { name, counterparty, terms: { rulebook: 'termo', instrument } });
  const mark = async (instrument, asked) =>
    (
      await ask('calculation.run', {
        requests: [{ rulebook: 'termo', date: TODAY, markToMarket: true, instrument, ...asked }],
      })
    )[0];
  const paste = (series, vertices = MARKET.forwardCurves[series]) =>
    ask('curve.paste', { series, date: TODAY, vertices });
  return { ...backend, mark, paste };
}

test("a price report's DI1 and DDI mark a forward, and a saved calculation keeps them", async () => {
  const { ask, mark } = await desk();
  expect((await mark(NDF)).values.marketValue).toBe('42833.00');
  const request = { rulebook: 'termo', date: TODAY, markToMarket: true, instrument: NDF };
  const saved = JSON.parse(
    Buffer.from(await ask('export.calculation', { format: 'json', name: 'NDF', request }), 'base64'),
  );
  expect(await scratchBackend().ask('calculation.reopen', { saved })).toMatchObject({
    values: { marketValue: '42833.00' },
    warnings: [],
  });
  const { curves } = await ask('curve.plot', { date: NEXT_DAY });
  expect(curves.find(({ id }) => id === 'ptax-usd').points[1]).toEqual({
    date: '2023-06-01',
    value: '5.1312911',
  });
});

test("another day's curves are used only when asked for, and mark the result", async () => {
  const { mark } = await desk();
  expect((await mark(NDF, { date: NEXT_DAY })).error).toMatchObject({
    code: 'missing-market-data',
    missing: { dates: [NEXT_DAY], latest: TODAY },
  });
  expect(await mark(NDF, { date: NEXT_DAY, curvesSince: TODAY })).toMatchObject({
    values: { marketValue: '42855.00' },
    warnings: [{ code: 'assumed-market-data', message: expect.stringContaining('curvas de 03/04/2023') }],
  });
  expect((await mark(NDF, { date: '2023-04-05', curvesSince: NEXT_DAY })).error.code).toBe(
    'missing-market-data',
  );
});

test('a pasted curve replaces that of its day, even when it only lost a vertex', async () => {
  const { mark, paste, refuse } = await desk();
  expect((await mark(SOY)).error.missing.pasted).toBe('soy');
  await paste('soy', [...MARKET.forwardCurves.soy, { date: '2023-06-14', price: '20' }]);
  expect((await mark(SOY)).values.marketParity).toBe('20');
  await paste('soy');
  expect((await mark(SOY)).values.marketValue).toBe('24373.03');
  const early = { series: 'soy', date: TODAY, vertices: [{ date: '2023-01-02', price: '1' }] };
  expect((await refuse('curve.paste', early)).message).toContain('anterior ao dia da curva');
});

const BOOK = {
  Compra: ['Agro', NDF],
  Fluxos: ['Agro', { ...FLOWS, side: 'seller' }],
  Euro: ['Agro', { ...NDF, baseCurrency: 'EUR', forwardRate: '5.5' }],
  Soja: ['Trading', SOY],
  Curto: ['Trading', { ...NDF, maturityDate: '2023-04-14', fixingDate: '2023-04-13' }],
  Vencido: ['Trading', { ...NDF, maturityDate: '2023-03-15', fixingDate: '2023-03-14' }],
};

test('the book adds values in reais, never adds two currencies, and says what it left out', async () => {
  const { ask, paste } = await desk(BOOK);
  await paste('ptax-eur');
  const { forwards, totals, exposures, upcoming } = await ask('forwards.mark', { date: TODAY, days: 15 });
  expect(forwards.map(({ values, error }) => values?.marketValue ?? error.code)).toEqual([
    '42833.00',
    '-76113.00',
    '119747.55',
    'missing-market-data',
    '-22211.00',
  ]);
  expect(totals.marketValue).toBe('64256.55');
  const lines = (grouping) =>
    exposures[grouping].map(({ group, asset, net, value }) => [group, asset, net, value]);
  expect(lines('counterparty')).toEqual([
    ['Agro', 'EUR', '1000000.00', '119747.55'],
    ['Agro', 'USD', '0.00', '-33280.00'],
    ['Trading', 'USD', '1000000.00', '-22211.00'],
    ['Trading', 'soy', '10000', undefined],
  ]);
  expect(lines('month').filter(([, asset]) => asset === 'USD')).toEqual([
    ['2023-04', 'USD', '1000000.00', '-22211.00'],
    ['2023-05', 'USD', '-500000.00', '-30307.50'],
    ['2023-06', 'USD', '500000.00', '-2972.50'],
  ]);
  expect(upcoming.map(({ date, label, value }) => [date, label, value])).toEqual([
    ['2023-04-13', 'Fixing', undefined],
    ['2023-04-14', 'Liquidação', '-22211.00'],
  ]);
});

test("the portfolio has each warning of a forward's market value", async () => {
  const { ask } = await desk({
    Tarf: ['', { ...FLOWS, product: 'TARF', buyerCap: { amount: '50000', type: 'exact' } }],
    Teto: ['', { ...NDF, cap: '5.50' }],
    Piso: ['', { ...NDF, floor: '4.50' }],
    'Sem fixing': ['', { ...NDF, fixingDate: undefined }],
    Simples: ['', NDF],
  });
  const rows = await ask('portfolio.rows', { date: TODAY });
  expect(Object.fromEntries(rows.map(({ name, warnings }) => [name, warnings]))).toEqual({
    Tarf: [expect.stringMatching(/^O TARF.*valor das opções/)],
    Teto: [expect.stringMatching(/^Os limites.*valor das opções/)],
    Piso: [expect.stringMatching(/^Os limites.*valor das opções/)],
    'Sem fixing': [expect.stringContaining('não tem data de fixing')],
    Simples: [],
  });
});

test("the portfolio values a commodity on its pasted curve, without the day's price", async () => {
  const { ask, paste } = await desk({ Soja: BOOK.Soja });
  expect(await ask('portfolio.lacks', { date: TODAY })).toMatchObject([{ series: 'soy' }]);
  await paste('soy');
  expect(await ask('portfolio.rows', { date: TODAY })).toMatchObject([
    { status: 'held', warnings: [], forward: { notional: '10000', value: { amount: '24373.03' } } },
  ]);
  expect(await ask('portfolio.lacks', { date: TODAY })).toEqual([]);
});

test('a pair without the real is exposed to both its currencies, and a premium is among what settles', async () => {
  const premium = { amount: '10', payer: 'buyer', date: NEXT_DAY };
  const { ask, paste } = await desk({
    Cruzado: ['', { ...NDF, baseCurrency: 'EUR', quoteCurrency: 'USD', forwardRate: '1.08', premium }],
  });
  await paste('ptax-eur');
  const { exposures, upcoming } = await ask('forwards.mark', { date: TODAY, days: 1 });
  expect(exposures.currency).toMatchObject([
    { asset: 'EUR', net: '1000000.00', value: '65682.80' },
    { asset: 'USD', net: '-1080000.00', value: '0.00' },
  ]);
  expect(upcoming).toMatchObject([{ date: NEXT_DAY, label: 'Prêmio' }]);
});

test('a shift moves the contracts of one currency', async () => {
  const { ask, paste } = await desk({ Compra: BOOK.Compra, Euro: BOOK.Euro, Soja: BOOK.Soja });
  await paste('ptax-eur');
  expect(await ask('forwards.shift', { date: TODAY, currency: 'USD', percents: ['-10', '0', '1'] })).toEqual({
    leftOut: 1,
    shifts: [
      { percent: '-10', value: '-339230.45', change: '-501811.00' },
      { percent: '0', value: '162580.55', change: '0.00' },
      { percent: '1', value: '212761.55', change: '50181.00' },
    ],
  });
});

// A page takes about 60 lines of 8.5 points, and the first has the terms and the warnings too.
test.each([
  [0, 1],
  [24, 1],
  [60, 2],
  [120, 3],
])('a confirmation with %i flows keeps its type size, on %i pages', async (count, pages) => {
  const pdf = await scratchBackend().ask('anticipation.confirmation', {
    title: 'Confirmação de antecipação em 03/04/2023',
    headline: 'O vendedor paga R$ 142.833.000,00 ao comprador.',
    facts: Array.from({ length: 11 }, () => ['Paridade', 'por fluxo (vértice da curva da B3 de 03/04/2023)']),
    flows: Array.from(
      { length: count },
      () =>
        '15/06/2023: USD 1.000.000,00 a 5,0525, paridade 5,1439073, 13,578% a.a., comprador paga R$ 130.307,50',
    ),
    warnings: Array.from({ length: 3 }, () => 'Isso deixa de fora o valor das opções. '.repeat(5)),
  });
  expect(
    Buffer.from(pdf, 'base64')
      .toString('latin1')
      .match(/\/Type \/Page\b/g),
  ).toHaveLength(pages);
});
