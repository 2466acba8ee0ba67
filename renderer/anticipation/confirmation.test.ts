// A discount factor of 1.25 keeps each settlement simple: notional × (parity − rate) ÷ 1.25.
import { expect, test } from 'vitest';
import { quoteAnticipation } from '../../core/engine/desk.ts';
import { EMPTY_MARKET } from '../../core/market/market.ts';
import { FLOWS, NDF, onTheDay } from '../../core/rulebooks/termo/testing/curves.ts';
import { confirmationOf, confirmationText } from './confirmation.ts';

const PRICED = { percent: '100', parity: '5.90', discountFactor: '1.25' };

const struckAt = (first, second) => ({
  ...FLOWS,
  forwardRate: '6.00',
  flows: [
    { ...FLOWS.flows[0], forwardRate: first },
    { ...FLOWS.flows[1], forwardRate: second },
  ],
});

function confirmed(instrument, anticipation, asked = {}) {
  const request = onTheDay(instrument, { fromCurves: true, anticipation, ...asked });
  const { result: answer, ...quote } = quoteAnticipation(request, EMPTY_MARKET);
  expect(answer.error).toBeUndefined();
  const confirmation = confirmationOf({ request, answer, ...quote }, undefined, true);
  return { ...confirmation, answer, text: confirmationText(confirmation) };
}

test('each flow has its own notional, rate and settlement', () => {
  const { headline, flows, text } = confirmed(struckAt(undefined, '5.85'), PRICED);
  expect(flows).toEqual([
    '15/05/2023: USD 500.000,00 a 6,00, paridade 5,90, fator 1,25, comprador paga R$ 40.000,00',
    '15/06/2023: USD 500.000,00 a 5,85, paridade 5,90, fator 1,25, vendedor paga R$ 20.000,00',
  ]);
  expect(headline).toBe('O comprador paga R$ 20.000,00 ao vendedor.');
  expect(text).toContain('USD/BRL entre 5,85 e 6,00, conforme o fluxo');
});

test('a part of one flow is listed alone, and a rate that all flows share is the heading’s', () => {
  const { flows, text } = confirmed(struckAt('5.85', '5.85'), {
    ...PRICED,
    percent: undefined,
    flows: [{ date: '2023-06-15', notional: '100000' }],
  });
  expect(flows).toEqual([
    '15/06/2023: USD 100.000,00 a 5,85, paridade 5,90, fator 1,25, vendedor paga R$ 4.000,00',
  ]);
  expect(text).toContain('USD/BRL a 5,85,');
});

test('a TARF’s flows stop paying at the cap, and an agreed sum is not shared among them', () => {
  const tarf = { ...struckAt('5.80', '5.85'), product: 'TARF', buyerCap: { amount: '10000', type: 'exact' } };
  // Half of the contract has half of the cap, which the first flow's 25,000 uses up.
  expect(confirmed(tarf, { ...PRICED, percent: '50' }).flows).toEqual([
    '15/05/2023: USD 250.000,00 a 5,80, paridade 5,90, fator 1,25, vendedor paga R$ 4.000,00',
    '15/06/2023: USD 250.000,00 a 5,85, paridade 5,90, fator 1,25, nada a liquidar',
  ]);
  expect(confirmed(tarf, { percent: '50', settlement: '3000' }).flows).toEqual([
    '15/05/2023: USD 250.000,00 a 5,80',
    '15/06/2023: USD 250.000,00 a 5,85',
  ]);
});

test('the desk is told that its spread went unused, and the counterparty is not', () => {
  const { answer, warnings } = confirmed(
    NDF,
    { ...PRICED, parity: '59' },
    { spread: { value: '5', unit: 'points' } },
  );
  expect(answer.warnings.map(({ message }) => message).join()).toContain('O spread não foi usado');
  expect(warnings).toEqual([expect.stringContaining('muito longe da taxa do contrato')]);
});
