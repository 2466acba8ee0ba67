import { expect, test } from 'vitest';
import { answerFor, EUR_USD, flowForward, fx, soy } from './testing/forwards.ts';

// The figures are those of testing/worked-charges.py. The quotes are made up.
const eventsOf = (terms) => answerFor(terms, { date: '2023-04-03' }).events;
const premium = { amount: '12345.67', payer: 'buyer', date: '2023-04-03' };

test.each([
  ['in reais, paid', {}, '-12345.67'],
  ['in reais, received', { payer: 'seller' }, '12345.67'],
  ['in dollars, at its day’s PTAX', { currency: 'USD' }, '-62514.76917900'],
  ['in dollars, at its fixing', { currency: 'USD', fixingDate: '2023-03-31' }, '-62720.94186800'],
])('a premium %s', (_, terms, amount) => {
  expect(eventsOf(soy({ premium: { ...premium, ...terms } }))).toEqual([
    { date: '2023-04-03', premium: amount },
  ]);
});

test.each([
  ['dollars, at the PTAX of the eve', fx(), '9644.07'],
  ['a parity, at the PTAX of its base currency', fx(EUR_USD), '10230.37'],
  ['flows, over the whole notional', flowForward(), '9644.07'],
  ['a commodity, over its forward price', soy({ currency: 'BRL' }), '96.76'],
])('the commission on %s', (_, terms, commission) => {
  expect(eventsOf({ ...terms, commission: '0.15' })[0]).toEqual({ date: '2023-03-01', commission });
});
