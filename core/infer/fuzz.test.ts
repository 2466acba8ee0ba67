// Any history gives terms or a refusal, and a row is called explained only if an ordinary request gives its PU.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../base/refusal.ts';
import { addDays } from '../calendar/dates.ts';
import { Decimal } from '../decimal/decimal.ts';
import { calculate } from '../engine/calculate.ts';
import { INFERRED_NAME, inferredRemarks } from '../products/inferred.ts';
import { parse } from '../schema/parse.ts';
import { expectNoNaN, fuzzing, spoilt } from '../testing/fuzz.ts';
import { infer } from './infer.ts';
import { history } from './schema.ts';
import { historyRows, storeWith } from './testing/made-up.ts';

const store = storeWith();
const HISTORIES = ['PERC11', 'SPRD11', 'PREF11', 'PROJ11', 'ULTV11', 'MEIO11'].map(historyRows);

const partOfUpTo = (most) =>
  fc
    .noBias(fc.tuple(fc.constantFrom(...HISTORIES), fc.nat(), fc.nat(most)))
    .map(([rows, first, size]) => rows.slice(first % rows.length).slice(0, size));

/** A row that still adds up, so that the search takes it in. */
function scaled(row, { nominal, interest }, places = 6) {
  const figures = [row.nominal * nominal, row.interest * interest * nominal];
  const [base, accrued, pu] = [...figures, figures[0] + figures[1]].map((figure) => figure.toFixed(places));
  return { date: row.date, nominal: base, interest: accrued, pu };
}

const factors = fc.record({
  nominal: fc.constantFrom(0, 1e-9, 0.001, 0.5, 1, 1, 1.01, 2, 1e11),
  interest: fc.constantFrom(-20, -1, 0, 1, 1, 1.000001, 1.5, 1e4),
});
const damages = fc.array(fc.tuple(fc.nat(100), fc.constantFrom(1, 2, 10, 100), factors), { maxLength: 3 });

const damaged = fc.tuple(partOfUpTo(100), damages).map(([rows, all]) => ({
  rows: rows.map((row, at) => {
    const [, , hit] = all.find(([from, length]) => at >= from && at < from + length) ?? [];
    return hit ? scaled(row, hit) : row;
  }),
}));

const rounded = fc
  .tuple(partOfUpTo(40), factors, fc.nat(6))
  .map(([rows, all, places]) => ({ rows: rows.map((row) => scaled(row, all, places)), places }));

const moved = fc
  .tuple(
    partOfUpTo(40),
    fc.constantFrom('1995-01-01', '2019-01-02', '2099-11-15'),
    fc.constantFrom(1, 7, 400),
  )
  .map(([rows, first, step]) => ({
    rows: rows.map((row, at) => ({ ...row, date: addDays(first, at * step) })),
  }));

test.each([
  ['with wrong stretches', damaged, 25],
  ['scaled and rounded', rounded, 15],
  ['on other days', moved, 15],
  ['with strange cells', spoilt(partOfUpTo(15).map((rows) => ({ rows, places: 6 }))), 40],
])('a history %s', (_name, histories, runs) => {
  const property = fc.property(histories, (given) => {
    const result = attempt(() => infer(parse(history, given), store));
    expectNoNaN(result);
    if (result.error) return;
    const { instrument, market, days, places } = result;
    const isGiven = ({ date, pu }) => {
      const { values } = calculate({ rulebook: 'cetip21', instrument, market, date }, store, {
        valuesOnly: true,
      });
      return (
        Boolean(values && pu) &&
        new Decimal(values.pu)
          .minus(pu)
          .abs()
          .lte(`5e-${places + 1}`)
      );
    };
    const explained = given.rows.filter(isGiven).map(({ date }) => date);
    expect(days.filter(({ fit }) => fit === 'exact').map(({ date }) => date)).toEqual(explained);
    expect(result.explained).toBe(explained.length);

    // A saved contract has the doubts in its notes, where they are known by their first words.
    for (const { message } of result.doubts)
      expect(inferredRemarks({ name: INFERRED_NAME, notes: message })[0].message).toContain(message);
  });
  fc.assert(property, fuzzing(runs));
});
