import { expect, test } from 'vitest';
import { invalidInput } from '../base/refusal.ts';
import { answerTo, storeWith } from '../testing/requests.ts';
import { check, partingSteps } from './check.ts';
import { byHand } from './testing/analyst.ts';

const store = storeWith();
const constantly = (rate) => new Proxy({}, { get: () => rate });
const di = constantly('6.40');

// The Comunicado's arithmetic gives 38,293,155.99 for it.
const LCA = {
  rulebook: 'rta',
  date: '2019-03-19',
  instrument: {
    product: 'LCA',
    issueDate: '2018-12-21',
    maturityDate: '2021-06-01',
    faceValue: '37790630.55',
    floating: { index: 'di', percent: '92.52' },
  },
  market: { assume: { di: '6.40' } },
};
// 21% a year is 10% in a half year of 180 days.
const BOND = {
  rulebook: 'cetip21',
  date: '2024-09-02',
  instrument: {
    product: 'CRA',
    issueDate: '2024-01-15',
    maturityDate: '2025-07-15',
    faceValue: '1000',
    fixed: { rate: '21', dayCount: '360-months' },
    interestSchedule: { from: '2024-07-15', everyMonths: 6 },
  },
};

const claiming = (updatedValue) => check({ ...LCA, claim: { updatedValue } }, store);
const codesOf = ({ causes }) => causes.map(({ code }) => code);
const warningsOf = ({ warnings }) => warnings.map(({ code }) => code);

test.each([
  ['38293155.99', true, '0.00'],
  ['38293155.9900', true, '0.0000'],
  ['38293155.9', true, '-0.09'],
  ['38293156', true, '0.01'],
  ['38293156.00', false, '0.01'],
  ['38293155.98', false, '-0.01'],
])('%s agrees: %s', (claimed, agrees, difference) => {
  expect(claiming(claimed)).toMatchObject({ agrees, difference });
});

test('a claim that agrees only because it is short says so', () => {
  expect(warningsOf(claiming('38293156'))).toContain('few-digits');
  expect(warningsOf(claiming('38293155.99'))).not.toContain('few-digits');
});

test('a claim too short to tell causes apart says so', () => {
  const verdict = claiming(byHand(LCA, di, { shift: 1 }).slice(0, -3));
  expect(codesOf(verdict)).toContain('date-shift');
  expect(warningsOf(check({ ...LCA, claim: { factor: '1.015' } }, store))).toContain('few-digits');
});

test('names the rule, and the step at which the memories part', () => {
  // 10.40% a year is 0.000392696… a day.
  const updatedValue = byHand(LCA, constantly('10.40'), { flip: 2 });
  const request = { ...LCA, market: { assume: { di: '10.40' } }, claim: { updatedValue } };
  const [cause] = check(request, store).causes;
  expect(cause.message).toBe(
    'Seu valor sai se o passo “Taxa diária (fator diário)” for arredondado, e não truncado, na 8ª casa.',
  );
  const steps = partingSteps(request, store, cause.departures);
  expect(steps[0]).toMatchObject({ row: '21/12/2018', left: { rule: 'rta.dailyRate' } });
  expect(steps.at(-1).right.value).toBe(request.claim.updatedValue);
});

test('two mistakes at once are both listed', () => {
  const verdict = claiming(byHand(LCA, di, { noCuts: true, shift: -2 }));
  expect(codesOf(verdict)).toEqual(expect.arrayContaining(['no-intermediate-rounding', 'date-shift']));
});

test('a pair of causes needs more digits than one cause does, to be beyond doubt', () => {
  // One business day earlier, in calendar days. bc: 1000 * 1.12^(228/365) = 1073.357…
  const instrument = { ...BOND.instrument, fixed: { rate: '12' }, interestSchedule: undefined };
  const short = check({ ...BOND, instrument, claim: { pu: '1073.35' } }, store);
  expect(codesOf(short)).toEqual(['date-shift', 'day-count']);
  expect(warningsOf(short)).toContain('few-digits');
  expect(warningsOf(claiming(byHand(LCA, di, { noCuts: true, shift: -2 })))).not.toContain('few-digits');
});

test('reports its progress, and stops when that is refused', () => {
  const request = { ...LCA, claim: { updatedValue: '38000000.01' } };
  const seen = [];
  check(request, store, (done, total) => seen.push([done, total]));
  expect(seen.map(([done]) => done)).toEqual([...seen.keys()]);
  expect(seen.length).toBeGreaterThan(10);
  expect(seen.filter(([done, total]) => done >= total)).toEqual([]);

  const stop = () => {
    throw invalidInput('Parou.');
  };
  expect(check(request, store, stop).error.message).toBe('Parou.');
});

test('a near miss is no cause, and gives the rate that it implies', () => {
  const other = byHand({ ...LCA, instrument: { ...LCA.instrument, floating: { percent: '93.25' } } }, di);
  expect(claiming(other)).toMatchObject({ agrees: false, causes: [], impliedRate: { value: '93.2500' } });
});

test('a claim that is only a few centavos off implies the rate of the request, and says so', () => {
  const { impliedRate } = check({ ...LCA, claim: { updatedValue: '38293156.06' } }, store);
  expect(impliedRate).toMatchObject({ value: '92.5200', isOwn: true });
});

test('a forgotten prepayment', () => {
  const instrument = { ...LCA.instrument, prepayments: [{ date: '2019-02-01', amount: '1000000' }] };
  expect(check({ ...LCA, instrument, claim: { updatedValue: '38293155.99' } }, store).causes).toMatchObject([
    {
      code: 'missed-event',
      message: 'Seu valor sai se a liquidação antecipada de 01/02/2019 ficar de fora.',
    },
  ]);
});

test("an event's figure", () => {
  const onEvent = (interest) => check({ ...BOND, claim: { interest }, claimEvent: '2024-07-15' }, store);
  expect(onEvent('100.00000000').agrees).toBe(true);
  // bc -l: 1000 * (e(l(1.21) * 0.505555555) - 1) = 101.165519…, for 182 days over 360.
  expect(codesOf(onEvent('101.16552'))).toContain('day-count');
});

test("a check leaves no trace in the official calculation's cache", () => {
  const shared = storeWith({
    di: Object.fromEntries(['02', '03', '04', '05', '08', '09'].map((day) => [`2024-01-${day}`, '11.65'])),
  });
  const request = {
    rulebook: 'rta',
    date: '2024-01-09',
    instrument: { ...LCA.instrument, issueDate: '2024-01-03', maturityDate: '2025-01-03' },
  };
  check({ ...request, claim: { updatedValue: '37000000.01' } }, shared);
  expect(answerTo(request, {}, shared).values.updatedValue).toBe(byHand(request, constantly('11.65')));
});

test.each([
  [{}, 'claim'],
  [{ claim: {} }, 'claim'],
  [{ claim: { pu: '1', vna: '1' } }, 'claim'],
  [{ claim: { pu: 1000 } }, 'claim.pu'],
  [{ claim: { constructor: '1' } }, 'claim'],
  [{ claim: { interest: '1' }, claimEvent: '2024-07-16' }, 'claimEvent'],
  [{ claim: { pu: '1' }, date: '2030-01-01' }, 'date'],
])('refuses %j', (given, field) => {
  expect(check({ ...BOND, id: 7, ...given }, store)).toMatchObject({ id: 7, error: { field } });
});

test('an RTA position may be the factor on the principal of all the units', () => {
  const instrument = {
    product: 'LCA',
    issueDate: '2024-01-15',
    maturityDate: '2026-01-15',
    faceValue: '1000',
    fixed: { rate: '10', dayCount: '360' },
  };
  // 180 days give the square root of 1.1, which is 1.04880885 at eight places. One unit is then worth 1,048.80.
  const request = { rulebook: 'rta', date: '2024-07-13', instrument, quantity: 25_000 };
  const verdict = check({ ...request, claim: { amount: '26220221.25' } }, storeWith());
  expect(verdict.result).toBe('26220000.00');
  expect(verdict.causes).toMatchObject([
    { message: expect.stringContaining('principal de todos os títulos') },
  ]);
});
