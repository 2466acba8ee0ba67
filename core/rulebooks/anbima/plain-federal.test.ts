// A batch's short way against the long one, which the published prices test. PROPERTY_RUNS sets the number of cases.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../calendar/dates.ts';
import { batchCalculator } from '../../engine/batch.ts';
import { calculate } from '../../engine/calculate.ts';
import { codesOf, PRODUCTS } from '../../products/catalogue.ts';
import { storeWith } from '../../testing/requests.ts';
import { isPlainFederal, plainFederalValues } from './plain-federal.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 3000);
const store = storeWith();
const inBatch = batchCalculator(store, { valuesOnly: true });
const bothWays = (request) =>
  [inBatch(request), calculate(request, store, { valuesOnly: true })].map((result) => JSON.stringify(result));

const LTN = {
  id: 7,
  rulebook: 'anbima',
  instrument: { product: 'LTN', maturityDate: '2026-01-01' },
  date: '2025-02-11',
  rate: '14.8911',
};

test("the short way gives ANBIMA's published PU", () => {
  expect(isPlainFederal(LTN)).toBe(true);
  expect(plainFederalValues(LTN)).toEqual({ rate: '14.8911', pu: '883.918248', duration: '224.00' });
});

test('any bond, day and rate get the same text both ways', { timeout: 0 }, () => {
  const decimal = (min, max, most) =>
    fc
      .tuple(fc.double({ min, max, noNaN: true }), fc.nat(most))
      .map(([value, places]) => value.toFixed(places));
  const rate = fc.oneof(
    fc.integer({ min: -5e7, max: 3e8 }).map((units) => (units / 1e7).toFixed(7)),
    decimal(-100, 120, 11),
  );
  const property = fc.property(
    fc.constantFrom(...codesOf('federal')),
    fc.nat(12_000).map((days) => addDays('1999-01-01', days)),
    fc.oneof(fc.integer({ min: -2, max: 5 }), fc.nat(26_000)),
    rate,
    decimal(0, 20_000, 9),
    (product, date, term, rate, vna) => {
      const instrument = { product, maturityDate: addDays(date, term) };
      const [short, long] = bothWays({
        ...LTN,
        instrument,
        date,
        rate,
        ...(PRODUCTS[product].index && { market: { vna } }),
      });
      expect(short).toBe(long);
    },
  );
  fc.assert(property, { seed: 252, numRuns: RUNS });
});

test.each([
  { quantity: 3 },
  { risk: true },
  { price: '880' },
  { rat: '1' },
  { id: null },
  { rate: 14.8911 },
  { date: '2025-02-30' },
  { market: { vna: '1000' } },
  { market: {} },
  { instrument: null },
  { instrument: { product: 'LFT', maturityDate: '2026-03-01' } },
  { instrument: { product: 'NTN-F', maturityDate: '2031-01-01', coupon: '8' } },
  { instrument: { product: 'LTN', maturityDate: '2099-01-01' }, rate: '-99' },
])('a request with %o is left to the long way', (change) => {
  const [short, long] = bothWays({ ...LTN, ...change });
  expect(short).toBe(long);
});
