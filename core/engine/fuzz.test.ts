// A refusal is a good answer here. An exception, a NaN or a test that times out is not.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../base/refusal.ts';
import { isIsoDate, isIsoMonth } from '../calendar/dates.ts';
import { check } from '../check/check.ts';
import {
  readAmount,
  readDate,
  readDecimal,
  readDecimalWith,
  readMonth,
  readMonthName,
} from '../locale/read.ts';
import { readRemuneration } from '../products/remuneration.ts';
import { products } from '../rulebooks/anbima/testing/arbitraries.ts';
import { forwardRequests } from '../rulebooks/termo/testing/arbitraries.ts';
import { FLOWS, NDF, onTheDay, SOY } from '../rulebooks/termo/testing/curves.ts';
import { amendedRequests, bondRequests, taxedRequests } from '../testing/arbitraries.ts';
import { expectNoNaN, fuzzing, NUMBER_PIECES, RATE_PIECES, spoilt, typedFrom } from '../testing/fuzz.ts';
import { storeWith } from '../testing/requests.ts';
import { agendaOf } from './agenda.ts';
import { calculate } from './calculate.ts';

const prices = fc.oneof(...products.map(([, requests]) => requests));

const fromCurves = fc
  .tuple(
    fc.constantFrom(
      NDF,
      FLOWS,
      { ...FLOWS, product: 'TARF', buyerCap: { amount: '9000', type: 'exact' } },
      SOY,
    ),
    fc.constantFrom(
      { markToMarket: true, liveSpot: '5.07' },
      { fromCurves: true, anticipation: { percent: '40' }, spread: { value: '15', unit: 'basis-points' } },
    ),
  )
  .map(([instrument, asked]) => onTheDay(instrument, asked));

const REQUESTS = [
  ['an amended paper', amendedRequests],
  ['a paper with its tax', taxedRequests],
  ["a forward on the day's curves", fromCurves],
  ['a registry', bondRequests],
  ['a forward', forwardRequests],
  ['an ANBIMA price', prices],
  [
    'an ANBIMA rate',
    prices.map((request) => ({
      ...request,
      rate: undefined,
      price: calculate(request, storeWith()).values?.pu,
    })),
  ],
];

test.each(REQUESTS)('a spoilt request for %s is answered or refused', (_name, requests) => {
  let answered = 0;
  const settings = fuzzing(200);
  const property = fc.property(spoilt(requests), fc.nat(9), (request, draw) => {
    const result = calculate(request, storeWith(), { explain: draw === 0 });
    expectNoNaN(result);
    if (result.error) return;
    answered++;
    if (draw === 1) expectNoNaN(attempt(() => agendaOf(request, storeWith())));
    const [name] = Object.keys(result.values);
    if (draw === 2 && name) expectNoNaN(check({ ...request, claim: { [name]: '12.345' } }, storeWith()));
  });
  fc.assert(property, settings);
  // Or the formulas were never reached.
  expect(answered).toBeGreaterThan(settings.numRuns / 20);
});

test('any JSON at all is refused', () => {
  const property = fc.property(fc.jsonValue(), (value) => {
    expect([calculate(value, storeWith()).error.code, check(value, storeWith()).error.code]).toEqual([
      'invalid-input',
      'invalid-input',
    ]);
  });
  fc.assert(property, fuzzing(100));
});

const isDecimal = (text = '0') => /^-?\d+(\.\d+)?$/.test(text);

test('what is typed is read as a well-formed value, or not at all', () => {
  const isWellRead = (text) =>
    [
      readDecimal(text)?.value,
      readAmount(text)?.value,
      readDecimalWith(',', text),
      readDecimalWith('.', text),
    ].every(isDecimal) &&
    isIsoDate(readDate(text) ?? '2024-01-02') &&
    [readMonth(text), readMonthName(text)].every((month = '2024-01') => isIsoMonth(month));
  fc.assert(fc.property(typedFrom(NUMBER_PIECES, 12), isWellRead), fuzzing(3000));
});

test('a rate in words is read with well-formed numbers, or not at all', () => {
  function isWellRead(text) {
    const { percent, rate } = readRemuneration(text) ?? {};
    return [percent, rate].every(isDecimal);
  }
  fc.assert(fc.property(typedFrom(RATE_PIECES), isWellRead), fuzzing(2000));
});
