import { describe, expect, test } from 'vitest';
import { EUR_USD, flowForward, fx, IN_REAIS, refusalFor, soy, tarf } from './testing/forwards.ts';

const date = '2023-04-10';
const PRICED = { parity: '5.1', discountRate: '13.65' };
const HALF = { percent: '50', ...PRICED };

/** Each row's anticipation goes over `common`, and is refused both as a simulation and as a record. */
function refuses(title, build, common, rows) {
  describe(title, () => {
    test.each(rows)('refuses %s', (_, own, field, terms) => {
      const anticipation = { ...common, ...own };
      expect(refusalFor(build(terms), { date, anticipation })).toMatchObject({
        code: 'rule-violation',
        field: `anticipation.${field}`,
      });
      expect(refusalFor(build({ ...terms, anticipations: [{ date, ...anticipation }] }))).toMatchObject({
        code: 'rule-violation',
        field: `instrument.anticipations.0.${field}`,
      });
    });
  });
}

const amount = (notional) => ({ percent: undefined, notional });

refuses('a currency forward', fx, HALF, [
  ['more than there is', amount('1234567.90'), 'notional'],
  ['more than 100%', { percent: '100.01' }, 'percent'],
  ['less than a cent', { percent: '0.0000001' }, 'percent'],
  ['no amount', { percent: undefined }, 'notional'],
  ['an amount and a percentage', { notional: '1' }, 'notional'],
  ['an amount with three places', amount('1.001'), 'notional'],
  ['a parity with nine', { parity: '5.123456789' }, 'parity'],
  ['no discount', { discountRate: undefined }, 'discountRate'],
  ['a rate and a factor', { discountFactor: '1.03' }, 'discountRate'],
  ['a rate with five places', { discountRate: '13.65001' }, 'discountRate'],
  ['a rate of −100%', { discountRate: '-100' }, 'discountRate'],
  ['a parity with no rate in reais', {}, 'quoteToBrl', EUR_USD],
  ['a rate in reais for the real', { quoteToBrl: '5.1' }, 'quoteToBrl'],
]);

refuses('a commodity forward', soy, { quantity: 1500, price: '14.91', fxRate: '5.08', discountFactor: '1' }, [
  ['more than there is', { quantity: 4508 }, 'quantity'],
  ['less than a unit', { quantity: undefined, percent: '0.02' }, 'percent'],
  ['a quantity and a percentage', { percent: '50' }, 'quantity'],
  ['a price with nine places', { price: '14.123456789' }, 'price'],
  ['no exchange rate', { fxRate: undefined }, 'fxRate'],
  ['an exchange rate for a price in reais', {}, 'fxRate', IN_REAIS],
]);

const listed = (...flows) => ({ flows: flows.map((flow) => ({ date: '2023-05-02', ...flow })) });
const agreed = { parity: undefined, discountRate: undefined, settlement: '100' };

refuses('a termo com fluxo', flowForward, HALF, [
  ['more than a flow has', listed({ notional: '314814.82' }), 'flows.0.notional'],
  ['one amount for all the flows', amount('1000'), 'notional'],
  ['no amount', { percent: undefined }, 'percent'],
  ['a flow with no amount', { percent: undefined, ...listed({}) }, 'flows.0.notional'],
  ['a flow with two', listed({ notional: '1', percent: '1' }), 'flows.0.notional'],
  ['a flow’s amount with three places', listed({ notional: '1.001' }), 'flows.0.notional'],
  ['a flow twice', listed({}, {}), 'flows.1.date'],
  ['a day with no flow', listed({ date: '2023-05-03' }), 'flows.0.date'],
  ['a flow already settled', listed({ date: '2023-04-03' }), 'flows.0.date'],
  ['a flow with no parity', { parity: undefined, ...listed({}) }, 'flows.0.parity'],
  ['a flow with no discount', { discountRate: undefined, ...listed({}) }, 'flows.0.discountRate'],
  ['an agreed sum', agreed, 'settlement'],
]);

refuses('a TARF', tarf, HALF, [
  ['more than its open flows', amount('750000.01'), 'notional'],
  ['no amount', { percent: undefined }, 'notional'],
  ['an amount for one flow', listed({ notional: '1' }), 'flows.0.notional'],
  ['a parity for a flow already settled', listed({ date: '2023-04-03', parity: '5' }), 'flows.0.date'],
  ['an agreed sum with a parity', { ...agreed, parity: '5.1' }, 'settlement'],
  ['an agreed sum with a discount', { ...agreed, discountRate: '13' }, 'settlement'],
  ['an agreed sum with three places', { ...agreed, settlement: '1.001' }, 'settlement'],
]);

test.each(['2023-02-28', '2023-07-04'])('%s is outside the contract’s life', (day) => {
  expect(refusalFor(fx(), { date: day, anticipation: HALF })).toMatchObject({
    code: 'rule-violation',
    field: 'date',
  });
  expect(refusalFor(fx({ anticipations: [{ date: day, ...HALF }] })).field).toBe(
    'instrument.anticipations.0.date',
  );
});

test('an anticipation follows those recorded, and takes no more than they leave', () => {
  const terms = fx({ anticipations: [{ date, notional: '1000000', ...PRICED }] });
  expect(refusalFor(terms, { date: '2023-04-06', anticipation: HALF }).field).toBe('date');
  expect(refusalFor(terms, { date, anticipation: { notional: '234567.90', ...PRICED } })).toMatchObject({
    field: 'anticipation.notional',
    message: expect.stringContaining('234.567,89'),
  });
});

test('a TARF that its cap ended has nothing to anticipate', () => {
  const terms = tarf({ buyerCap: { amount: '15000', type: 'exact' } });
  expect(refusalFor(terms, { date, anticipation: HALF })).toMatchObject({
    code: 'rule-violation',
    field: 'anticipation',
  });
});

test('a field of another product’s anticipation is invalid input', () => {
  expect(refusalFor(fx(), { date, anticipation: { ...HALF, fxRate: '1' } })).toMatchObject({
    code: 'invalid-input',
    field: 'anticipation.fxRate',
  });
});
