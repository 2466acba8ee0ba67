import fc from 'fast-check';
import { addDays, addMonths } from '../../../calendar/dates.ts';
import { dayAfter, decimalBetween } from '../../../testing/arbitraries.ts';

// Requests with a rate and made-up market values, which need no store.

const market = fc.record({
  assume: fc.record({
    di: decimalBetween(2, 15, 2),
    TJ3: decimalBetween(2, 15, 3),
    ipca: decimalBetween(-0.3, 1.2, 2),
    igpm: decimalBetween(-0.9, 2.5, 2),
  }),
  diCurve: fc
    .array(decimalBetween(9, 14, 3), { minLength: 12, maxLength: 12 })
    .map((rates) => rates.map((rate, year) => ({ date: `${2020 + year}-01-02`, rate }))),
});

const federal = (product, day, hasVna) =>
  fc.tuple(dayAfter('2019-01-01', 0, 2500), fc.integer({ min: 2, max: 150 })).chain(([date, months]) =>
    fc.record({
      rulebook: fc.constant('anbima'),
      date: fc.constant(date),
      instrument: fc.constant({ product, maturityDate: `${addMonths(date, months)}-${day}` }),
      rate: decimalBetween(-2, 25, 4),
      quantity: fc.integer({ min: 1, max: 9999 }),
      market: fc.record(hasVna ? { vna: decimalBetween(1000, 18000, 6) } : {}),
    }),
  );

const fixed = fc.record({ rate: decimalBetween(0.01, 15, 4) });
const lag = fc.constantFrom(0, 0, 1, 5);

const indexed = (index) => ({
  fixed,
  indexation: fc.record({
    index: fc.constant(index),
    frequency: fc.constantFrom('daily', 'monthly', 'annual-issue', 'annual-maturity'),
    proRata: fc.constantFrom('business', 'calendar'),
    lag: fc.constantFrom(1, 2),
  }),
});

const REMUNERATIONS = {
  fixed: { fixed },
  '% of DI': { floating: fc.record({ index: fc.constant('di'), percent: decimalBetween(80, 130, 2), lag }) },
  'DI + spread': { fixed, floating: fc.record({ index: fc.constant('di'), lag }) },
  IPCA: indexed('ipca'),
  'IGP-M': indexed('igpm'),
};

function events(month) {
  const halfYearly = { from: month(7), everyMonths: 6 };
  const installments = (field) => [9, 19].map((n) => ({ date: month(n), [field]: '23.4567' }));
  return fc.constantFrom(
    {},
    { interestSchedule: halfYearly },
    { interestSchedule: halfYearly, incorporationDate: month(4), horizonDate: month(27) },
    { interestSchedule: halfYearly, amortization: { base: 'vne', schedule: halfYearly } },
    { interestSchedule: halfYearly, amortization: { base: 'vna', installments: installments('percent') } },
    { amortization: { base: 'vne', installments: installments('amount') } },
  );
}

const credit = (product, remuneration) =>
  fc.tuple(dayAfter('2022-01-01', 0, 1400), fc.constantFrom('01', '15', '28')).chain(([issueDate, day]) => {
    const month = (n) => `${addMonths(issueDate, n)}-${day}`;
    const own = { product, issueDate, accrualStart: addDays(issueDate, 3), maturityDate: month(31) };
    return fc.record({
      rulebook: fc.constant('anbima'),
      date: fc.oneof(dayAfter(issueDate, 0, 700), fc.constantFrom(issueDate, ...[4, 7, 9, 19].map(month))),
      instrument: fc
        .tuple(fc.record({ faceValue: decimalBetween(1000, 9e5, 2), ...remuneration }), events(month))
        .map((parts) => Object.assign({}, own, ...parts)),
      rate: remuneration.fixed ? decimalBetween(-2, 25, 4) : decimalBetween(80, 160, 4),
      quantity: fc.integer({ min: 1, max: 9999 }),
      market,
    });
  });

const referenceRate = fc.record({
  series: fc.constant('TJ3'),
  spread: fc.constantFrom('added', 'multiplied'),
});

/** For each product, its name and its requests. */
export const products = [
  ['LTN', federal('LTN', '01', false)],
  ['NTN-F', federal('NTN-F', '01', false)],
  ['LFT', federal('LFT', '01', true)],
  ['NTN-B', federal('NTN-B', '15', true)],
  ['NTN-C', federal('NTN-C', '01', true)],
  ['DEBENTURE, TJ', credit('DEBENTURE', { fixed, referenceRate })],
  ...['DEBENTURE', 'CRI', 'CRA'].flatMap((product) =>
    Object.entries(REMUNERATIONS).map(([name, terms]) => [`${product}, ${name}`, credit(product, terms)]),
  ),
];
