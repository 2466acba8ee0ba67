// Without steps, a long schedule takes short cuts that the memory's way, month by month, does not.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { currentCalendar } from '../calendar/calendar.ts';
import { addMonths } from '../calendar/dates.ts';
import { answerTo, storeWith } from '../testing/requests.ts';
import { Trace } from '../trace/trace.ts';
import { prepare } from './calculate.ts';

const day = (months) => `${addMonths('1995-06', months)}-15`;

const store = storeWith({
  ipca: Object.fromEntries(
    Array.from({ length: 420 }, (_, k) => [
      addMonths('1995-01', k),
      (1000 * 1.005 ** k + ((k * k) % 7) / 4).toFixed(2),
    ]),
  ),
});

const WAYS = [
  { rulebook: 'cetip21', product: 'DEBENTURE' },
  ...['DEBENTURE', 'CRI'].flatMap((product) =>
    ['written', 'observed'].map((convention) => ({ rulebook: 'anbima', product, convention })),
  ),
];

function paper({ product, ...way }, months, terms = {}) {
  const monthly = { from: day(1), everyMonths: 1 };
  return {
    ...way,
    date: `${addMonths('1995-06', months)}-14`,
    instrument: {
      product,
      issueDate: day(0),
      maturityDate: day(months),
      faceValue: '1000',
      fixed: { rate: '6' },
      indexation: { index: 'ipca', frequency: 'daily' },
      interestSchedule: monthly,
      amortization: { base: 'vne', schedule: monthly },
      ...terms,
    },
  };
}

/** Counts the rules applied and the looks at the market for all the payments, which is the same on every machine. */
function workOf(request) {
  let work = 0;
  const { contract, market } = prepare(request, store);
  const releases = market.releases('ipca');
  const counted = { ...releases, isReleased: (month, on) => (work++, releases.isReleased(month, on)) };
  const trace = new Trace(false, (rule) => (work++, rule));
  const context = { trace, calendar: currentCalendar(), market: { ...market, releases: () => counted } };
  for (const event of contract.open(context).events()) event.payment();
  return work;
}

describe.each(WAYS)('$rulebook $product $convention', (way) => {
  test('each later stretch of events takes no more work than the one before', () => {
    const [three, sixteen, twentyNine] = [36, 192, 348].map((months) => workOf(paper(way, months)));
    expect(twentyNine - sixteen).toBeLessThan(1.05 * (sixteen - three));
  });

  test('the figures are those of the memory', () => {
    const terms = fc.record(
      {
        issueDate: fc.constantFrom(day(0), '1995-06-03', '1995-06-27'),
        faceValue: fc.integer({ min: 1000, max: 9e6 }).map(String),
        indexation: fc.record({
          index: fc.constant('ipca'),
          frequency: way.rulebook === 'anbima' ? fc.constantFrom('daily', 'monthly') : fc.constant('daily'),
          anniversaryDay: fc.constantFrom(1, 15, 31),
          lag: fc.constantFrom(1, 2),
        }),
        incorporationDates: fc.subarray([1, 2, 9].map(day), { minLength: 1 }),
        extraordinaryAmortizations: fc.subarray(
          [
            { date: day(5), percent: '10' },
            { date: '1996-08-05', amount: '77.7' },
          ],
          { minLength: 1 },
        ),
      },
      { requiredKeys: ['indexation'] },
    );
    const agrees = (some) => {
      const request = paper(way, 26, some);
      expect(answerTo(request, {}, store)).toEqual({
        ...answerTo(request, { explain: true }, store),
        steps: undefined,
      });
    };
    fc.assert(fc.property(terms, agrees), { numRuns: 12, seed: 21 });
  });
});
