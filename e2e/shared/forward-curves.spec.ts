// B3's own files, imported into the store, against the figures that B3 published for the same days.
import { readFileSync } from 'node:fs';
import { calendarAsOf } from '../../core/calendar/calendar.ts';
import { addDays } from '../../core/calendar/dates.ts';
import { expect, test } from '../app.ts';
import { DATA, fileAt, rowsOf } from './data.ts';

/** A curve's vertices of up to ten years, as `[maturity, value]`. */
const verticesOf = (date, curve) =>
  readFileSync(`${DATA}/published/di-curve/TaxaSwap-${date}.txt`, 'latin1')
    .split('\n')
    .filter((line) => line.slice(21, 26).trim() === curve && Number(line.slice(41, 46)) <= 3653)
    .map((line) => [addDays(date, Number(line.slice(41, 46))), Number(line.slice(51, 66)) / 1e7]);

/** One value of the mark of a forward that is due on each of the maturities. */
async function marked(backend, date, baseCurrency, name, maturities) {
  const requests = maturities.map((maturityDate) => ({
    rulebook: 'termo',
    date,
    markToMarket: true,
    instrument: {
      product: 'FX-FORWARD',
      side: 'buyer',
      baseCurrency,
      quoteCurrency: 'BRL',
      notional: '1000000',
      forwardRate: '4',
      tradeDate: date,
      maturityDate,
      fixingDate: calendarAsOf(date).shift(maturityDate, -1),
    },
  }));
  return (await backend.call('calculation.run', { requests })).map(({ values, error }) =>
    values ? Number(values[name]) : error,
  );
}

async function expectVertices(backend, date, curve, currency, name) {
  const vertices = verticesOf(date, curve);
  expect(vertices.length).toBeGreaterThan(200);
  expect(
    await marked(
      backend,
      date,
      currency,
      name,
      vertices.map(([day]) => day),
    ),
  ).toEqual(vertices.map(([, value]) => value));
}

test('a TaxaSwap alone marks the dollar and the euro', async ({ backend }) => {
  for (const date of ['2014-12-12', '2026-09-14']) {
    await backend.call('import.run', fileAt(`published/di-curve/TaxaSwap-${date}.txt`));
    await expectVertices(backend, date, 'PTX', 'USD', 'marketParity');
    await expectVertices(backend, date, 'PRE', 'USD', 'marketDiscountRate');
  }
  await expectVertices(backend, '2014-12-12', 'EUR', 'EUR', 'marketParity');

  // Between vertices the rule needs the PTAX of the day before, which the file gives back.
  const between = () => marked(backend, '2026-09-14', 'USD', 'marketParity', ['2027-01-14', '2031-03-12']);
  const implied = await between();
  await backend.call('import.run', fileAt('series/ptax-usd.csv', 'ptax-usd'));
  expect(await between()).toEqual(implied.map(Number));
});

test("a price report gives B3's own pré, and the settlement prices of its dollar futures", async ({
  backend,
}) => {
  for (const series of ['di', 'ptax-usd'])
    await backend.call('import.run', fileAt(`series/${series}.csv`, series));
  await backend.call('import.run', fileAt('published/di-curve/PR180102-cut.zip'));
  await expectVertices(backend, '2018-01-02', 'PRE', 'USD', 'marketDiscountRate');

  for (const date of ['2023-02-02', '2025-02-03', '2026-01-12']) {
    await backend.call(
      'import.run',
      fileAt(`published/di-curve/SPRD${date.replaceAll('-', '').slice(2)}.zip`),
    );
    const futures = rowsOf('published/di-curve/futures-settlements.csv')
      .filter(([day, ticker]) => day === date && ticker.startsWith('DOL'))
      .map(([, ticker, , price]) => {
        const month = String('FGHJKMNQUVXZ'.indexOf(ticker[3]) + 1).padStart(2, '0');
        return [calendarAsOf(date).following(`20${ticker.slice(4)}-${month}-01`), price / 1000];
      })
      .filter(([maturity]) => maturity > date);
    const parities = await marked(
      backend,
      date,
      'USD',
      'marketParity',
      futures.map(([maturity]) => maturity),
    );
    expect(futures.length).toBeGreaterThanOrEqual(20);
    // The futures have six places, and the first is traded, not worked out: its DDI is rounded from it.
    for (const [index, [, price]] of futures.entries()) expect(parities[index]).toBeCloseTo(price, 5);
  }
});
