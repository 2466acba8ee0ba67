// The expected figures are those of testing/worked-market.py.
import { expect, test } from 'vitest';
import { allSteps, answerTo, refusalOf } from '../../../testing/requests.ts';
import { FLOWS, MARKET, NDF, onTheDay, SOY } from '../testing/curves.ts';

const marking = (instrument, asked = {}) => onTheDay(instrument, { markToMarket: true, ...asked });
const marked = (instrument, asked) => answerTo(marking(instrument, asked), { explain: true });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const due = (maturity, fixing) => ({
  ...NDF,
  maturityDate: `2023-${maturity}`,
  fixingDate: `2023-${fixing}`,
});

test.each([
  ['before the first future', due('04-14', '04-13'), '13.643', '5.0776981', '-22211.00'],
  ['at a future', due('06-01', '05-31'), '13.611', '5.1312911', '30663.00'],
  ['between two futures', NDF, '13.578', '5.1439073', '42833.00'],
  ['past the last future', due('09-01', '08-31'), '13.308', '5.2233412', '117084.00'],
])('a dollar forward %s', (_name, instrument, marketDiscountRate, marketParity, marketValue) => {
  const answer = marked(instrument);
  expect(answer.values).toMatchObject({ marketDiscountRate, marketParity, marketValue });
  expect(answer.warnings).toEqual([]);
  const shown = allSteps(answer.steps).map(({ value }) => value);
  expect(Object.values(answer.values).filter((value) => !shown.includes(value))).toEqual([]);
});

test('the value changes with 1% of the currency, and with a basis point of each curve', () => {
  const changes = { currencySensitivity: '50181.00', preSensitivity: '85.00', couponSensitivity: '-100.00' };
  expect(marked(NDF).values).toMatchObject(changes);
  expect(marked({ ...NDF, side: 'seller' }).values).toMatchObject({
    marketValue: '-42833.00',
    currencySensitivity: '-50181.00',
  });
});

test('a fixing that was made is used, and no longer moves', () => {
  expect(marked(due('04-14', '03-31')).values).toMatchObject({
    marketValue: '-19520.00',
    currencySensitivity: '0.00',
    couponSensitivity: '0.00',
  });
});

test('on its last day a forward is worth its settlement, and needs no curve', () => {
  const { values } = marked(due('04-03', '03-31'), { market: { series: MARKET.series } });
  expect(values).toMatchObject({ marketValue: '-19600.00', settlement: '-19600.00' });
});

test('an average has the fixings made, and the curve for the rest', () => {
  const observations = ['02-28', '03-31', '05-31'].map((day) => ({ date: `2023-${day}` }));
  const { values, steps } = marked({ ...NDF, average: { type: 'simple', observations } });
  expect(values).toMatchObject({ marketParity: '5.13983037', marketValue: '38856.00' });
  expect(allSteps(steps).map(({ detail }) => detail)).toContain('média de 2 fixings feitos e 1 pela curva');
});

test('a cap and a TARF run along the curve, and say what that leaves out', () => {
  const capped = marked({ ...NDF, cap: '5.12' });
  expect(capped.values).toMatchObject({ marketValue: '19510.00', currencySensitivity: '0.00' });
  const tarf = marked({ ...FLOWS, product: 'TARF', buyerCap: { amount: '50000', type: 'exact' } });
  expect(tarf.values.marketValue).toBe('49110.93');
  expect([capped, tarf].map(codesOf)).toEqual([['option-value'], ['option-value']]);
});

test('each flow has its own rates and value', () => {
  const { values, flows } = marked(FLOWS);
  expect(values.marketValue).toBe('76113.00');
  expect(flows.map((flow) => [flow.marketParity, flow.marketValue])).toEqual([
    ['5.1114505', '30307.50'],
    ['5.1439073', '45805.50'],
  ]);
});

test('the euro has a curve of its own, in reais or against the dollar', () => {
  const euro = { ...NDF, baseCurrency: 'EUR', forwardRate: '5.5' };
  expect(marked(euro).values).toMatchObject({ marketParity: '5.6227491', marketValue: '119747.55' });
  expect(marked({ ...euro, quoteCurrency: 'USD', forwardRate: '1.08' }).values).toMatchObject({
    marketParity: '1.09308912',
    marketValue: '65682.80',
  });
});

test('a commodity takes the curve given, and never goes past its end', () => {
  expect(marked(SOY).values).toMatchObject({ marketParity: '14.4857', marketValue: '24373.03' });
  expect(refusalOf(marking({ ...SOY, maturityDate: '2023-07-31' }))).toMatchObject({
    code: 'missing-market-data',
    message: expect.stringContaining('não cobre 28/07/2023'),
  });
});

test('a live spot moves the forward, and one far from the curve is doubted', () => {
  expect(marked(NDF, { liveSpot: '5.20' }).values.marketParity).toBe('5.2723311');
  expect(codesOf(marked(NDF, { liveSpot: '7' }))).toEqual(['doubtful-price']);
});

test('a contract that was wholly anticipated is worth nothing', () => {
  const anticipations = [{ date: '2023-03-01', percent: '100', parity: '5', discountRate: '13' }];
  expect(marked({ ...NDF, anticipations }, { market: undefined }).values.marketValue).toBe('0.00');
});

test.each([
  ['diCurve', 'di-curve'],
  ['dollarCoupon', '@b3-curves'],
])('without %s there is no value', (field, series) => {
  expect(refusalOf(marking(NDF, { market: { ...MARKET, [field]: undefined } }))).toMatchObject({
    code: 'missing-market-data',
    missing: { series, dates: ['2023-04-03'] },
  });
});

test.each([
  [{ liveSpot: '5' }, 'liveSpot'],
  [{ fromCurves: true }, 'anticipation'],
  [{ markToMarket: true, spread: { value: '1', unit: 'points' } }, 'spread'],
  [{ markToMarket: true, curvesSince: '2023-04-04' }, 'curvesSince'],
])('%j is refused, not ignored', (asked, field) => {
  expect(refusalOf(onTheDay(NDF, asked))).toMatchObject({ code: 'rule-violation', field });
});
