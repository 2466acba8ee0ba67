import { describe, expect, test } from 'vitest';
import { refusalFor, settlementsOf, tarf, valuesOf } from './testing/forwards.ts';

// The figures are those of testing/worked-tarf.py. The quotes are made up.
const exact = (amount) => ({ amount, type: 'exact' });
const inclusive = (amount) => ({ amount, type: 'inclusive' });
const onBuyer = { leverage: { side: 'buyer', factor: '2' } };

test.each([
  ['no leverage', tarf(), '15100.00 -4825.00 18975.00 -50200.00'],
  ['leverage on the buyer', tarf(onBuyer), '15100.00 -9650.00 18975.00 -100400.00'],
  [
    'leverage on the seller',
    tarf({ leverage: { side: 'seller', factor: '1.23456789' } }),
    '18641.97 -4825.00 23425.92 -50200.00',
  ],
  [
    'leverage per event',
    tarf({ leverage: { side: 'buyer' } }, { leverage: ['1.5', '1.75', '2', '2.25'] }),
    '15100.00 -8443.75 18975.00 -112950.00',
  ],
  ['a buyer’s cap, Exato', tarf({ buyerCap: exact('20000') }), '15100.00 -4825.00 4900.00 0.00'],
  ['a buyer’s cap, Inclusive', tarf({ buyerCap: inclusive('20000') }), '15100.00 -4825.00 18975.00 0.00'],
  ['a cap met to the centavo, Exato', tarf({ buyerCap: exact('15100') }), '15100.00 0.00 0.00 0.00'],
  ['a cap met to the centavo, Inclusive', tarf({ buyerCap: inclusive('15100') }), '15100.00 0.00 0.00 0.00'],
  [
    'a seller’s cap, Exato',
    tarf({ ...onBuyer, sellerCap: exact('30000') }),
    '15100.00 -9650.00 18975.00 -20350.00',
  ],
  [
    'a seller’s cap, Inclusive',
    tarf({ ...onBuyer, sellerCap: inclusive('30000') }),
    '15100.00 -9650.00 18975.00 -100400.00',
  ],
])('a TARF with %s', (_, terms, settlements) => expect(settlementsOf(terms).join(' ')).toBe(settlements));

describe('an anticipation', () => {
  const capped = { buyerCap: exact('20000') };
  const pricing = { parity: '5.2', discountRate: '13.65' };
  const early = { notional: '300000', ...pricing };

  test('corrects the flows and the caps', () => {
    const terms = tarf({ ...capped, sellerCap: inclusive('100000') });
    expect(valuesOf(terms, { date: '2023-03-15', anticipation: early })).toEqual({
      anticipatedNotional: '300000.00',
      settlement: '52843.87',
      remainingNotional: '700000.00',
      buyerCapLeft: '14000.00',
      sellerCapLeft: '70000.00',
    });
    expect(settlementsOf({ ...terms, anticipations: [{ date: '2023-03-15', ...early }] }).join(' ')).toBe(
      '52843.87 10570.00 -3377.50 3430.00 0.00',
    );
  });

  test('is a share of what remains, and may settle for an agreed sum', () => {
    const anticipations = [{ date: '2023-04-10', notional: '250000', settlement: '-1500' }];
    expect(settlementsOf(tarf({ anticipations })).join(' ')).toBe(
      '15100.00 -1500.00 -3216.66 12649.99 -33466.66',
    );
  });

  test('needs no pricing of its own when every open flow has one', () => {
    const flows = tarf().flows.map(({ date }) => ({ date, ...pricing }));
    const asked = (listed) => ({ date: '2023-03-15', anticipation: { notional: '300000', flows: listed } });
    expect(valuesOf(tarf(), asked(flows)).settlement).toBe('52843.87');
    expect(refusalFor(tarf(), asked(flows.slice(1))).field).toBe('anticipation.parity');
  });

  test('corrects only the part of the cap not yet received', () => {
    const asked = { date: '2023-04-10', anticipation: { notional: '250000', settlement: '0' } };
    // A third of 750,000, with 15,100 of 20,000 received: two thirds of each flow and of 4,900, truncated.
    expect(valuesOf(tarf(capped), asked)).toMatchObject({
      remainingNotional: '499999.98',
      buyerCapLeft: '3266.66',
    });
  });
});
