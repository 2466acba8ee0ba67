import fc from 'fast-check';
import { addDays, addMonths } from '../calendar/dates.ts';

export const decimalBetween = (min, max, places) =>
  fc
    .integer({ min: Math.round(min * 10 ** places), max: Math.round(max * 10 ** places) })
    .map((units) => (units / 10 ** places).toFixed(places));

export const dayAfter = (date, min, max) => fc.integer({ min, max }).map((days) => addDays(date, days));

const di = fc.record({ index: fc.constant('di'), percent: decimalBetween(50, 130, 2) });
const rate = decimalBetween(0.01, 20, 4);

/** Made-up rates, with a few days that differ from the assumed one. */
const marketFrom = (date) =>
  fc.record({
    assume: fc.record({
      di: decimalBetween(2, 15, 2),
      ipca: decimalBetween(-0.3, 1.2, 2),
      'ptax-usd': decimalBetween(3, 6, 4),
    }),
    series: fc.record({
      di: fc.dictionary(dayAfter(date, 0, 60), decimalBetween(2, 15, 2), { noNullPrototype: true }),
    }),
  });

function rtaTerms(issueDate) {
  const fixed = fc.record({
    rate: decimalBetween(0.01, 2, 4),
    dayCount: fc.constantFrom('252', '360'),
    period: fc.constantFrom('year', 'semester', 'quarter', 'month'),
  });
  const prepayments = fc.array(
    fc.record({ date: dayAfter(issueDate, 0, 300), amount: decimalBetween(1, 300, 2) }),
    { maxLength: 3 },
  );
  return fc.oneof(
    fc.record({ fixed, prepayments }),
    fc.record({ floating: di }),
    fc.record({ floating: di, fixed: fc.record({ rate }) }),
  );
}

function cetipTerms(firstEvent) {
  const yearly = { from: firstEvent, everyMonths: 12 };
  const fixed = fc.record({ rate, dayCount: fc.constantFrom('252', '252-months', '360', '365-months') });
  const remuneration = fc.oneof(
    fc.record({ fixed }),
    fc.record({ floating: di, fixed }),
    fc.record({
      fixed,
      indexation: fc.record({
        index: fc.constant('ipca'),
        frequency: fc.constantFrom('monthly', 'annual-issue', 'annual-maturity'),
      }),
    }),
    fc.record({
      fixed,
      product: fc.constant('DEBENTURE'),
      indexation: fc.constant({ index: 'ipca', frequency: 'daily' }),
    }),
    fc.record({
      product: fc.constant('CPR'),
      fixed: fc.record({ rate, dayCount: fc.constant('360-linear') }),
      indexation: fc.constant({ index: 'usd', fixingLag: 1 }),
    }),
  );
  const events = fc.constantFrom(
    {},
    { interestSchedule: yearly },
    { interestSchedule: yearly, amortization: { base: 'vne', schedule: yearly } },
  );
  return fc.tuple(remuneration, events).map((parts) => Object.assign({}, ...parts));
}

/** Valid requests for bonds under the two registry rulebooks, which need no store. */
export const bondRequests = fc
  .tuple(dayAfter('2015-01-01', 0, 3300), fc.constantFrom('rta', 'cetip21'))
  .chain(([issueDate, rulebook]) => {
    const [firstEvent, maturityDate] = [13, 37].map((months) => `${addMonths(issueDate, months)}-15`);
    const terms = rulebook === 'rta' ? rtaTerms(issueDate) : cetipTerms(firstEvent);
    return fc.record({
      rulebook: fc.constant(rulebook),
      instrument: fc
        .tuple(terms, decimalBetween(1000, 9e6, 2))
        .map(([rest, faceValue]) => ({ product: 'LCA', issueDate, maturityDate, faceValue, ...rest })),
      quantity: fc.integer({ min: 1, max: 9999 }),
      date: fc.oneof(dayAfter(issueDate, 0, 1090), fc.constantFrom(firstEvent, maturityDate)),
      market: marketFrom(issueDate),
    });
  });

const inReais = bondRequests.filter(
  ({ rulebook, instrument }) => rulebook === 'cetip21' && instrument.product !== 'CPR',
);

/** The same papers as debentures that pay yearly, with some amendments. A date after a redemption is refused. */
export const amendedRequests = inReais.chain((request) => {
  const { issueDate, fixed, floating } = request.instrument;
  const paydays = [13, 25].map((months) => `${addMonths(issueDate, months)}-15`);
  const payday = fc.constantFrom(...paydays);
  const premium = fc.constantFrom({ percent: '0.5' }, { amount: '1.25' });
  const newRate = { fixed: rate.map((one) => ({ ...fixed, rate: one })), floating: fc.constant(floating) };
  const ahead = { announcedOn: fc.constant(issueDate), premium };
  const amendments = fc.record(
    {
      rateChanges: fc.tuple(fc.record({ date: payday, ...newRate })),
      incorporationDates: fc.tuple(payday),
      extraordinaryAmortizations: fc.tuple(
        fc.record({ date: dayAfter(issueDate, 1, 1000), percent: decimalBetween(1, 60, 2), ...ahead }),
      ),
      earlyRedemption: fc.record({ date: dayAfter(issueDate, 1001, 1080), ...ahead }),
    },
    { requiredKeys: [] },
  );
  const isPriced = fixed.dayCount === '252' && !floating;
  const terms = { product: 'DEBENTURE', interestSchedule: { from: paydays[0], everyMonths: 12 } };
  return amendments.map((more) => ({
    ...request,
    ...(isPriced && { rulebook: 'anbima', rate: '9.5' }),
    instrument: { ...request.instrument, ...terms, ...more },
  }));
});

/** The same papers, amended or not, with a holder who pays tax. */
export const taxedRequests = fc.oneof(bondRequests, amendedRequests).chain((request) =>
  fc
    .record({
      holder: fc.constantFrom('individual', 'company'),
      purchaseDate: dayAfter(request.instrument.issueDate, 0, 60),
      purchasePrice: decimalBetween(900, 9e6, 2),
    })
    .map((holding) => ({ ...request, holding })),
);
