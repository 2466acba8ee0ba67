import { expect, test } from 'vitest';
import { refusalOf } from '../../testing/requests.ts';

const LCA = {
  product: 'LCA',
  issueDate: '2024-03-26',
  maturityDate: '2026-03-26',
  faceValue: '1000',
  fixed: { rate: '12' },
};
const di = (terms) => ({ fixed: undefined, floating: { index: 'di', ...terms } });
const spread = (terms) => ({ ...di(), fixed: { rate: '1', ...terms } });
const prepaid = (...prepayments) => ({
  prepayments: prepayments.map(([date, amount]) => ({ date, amount })),
});
const refusalTo = (terms, date = '2024-03-26') =>
  refusalOf({ rulebook: 'rta', date, instrument: { ...LCA, ...terms } });

test.each([
  ['another product', { product: 'CRA' }, 'product', 'Introdução'],
  ['no rate', { fixed: undefined }, 'fixed', 'Introdução'],
  ['a floating CPR', { product: 'CPR', ...di() }, 'floating', 'Introdução'],
  ['an index', { indexation: { index: 'ipca' } }, 'indexation', 'Introdução'],
  ['coupons', { interestSchedule: { dates: ['2025-03-26'] } }, 'interestSchedule', 'Introdução'],
  ['an incorporation', { incorporationDate: '2025-03-26' }, 'incorporationDate', 'Introdução'],
  [
    'amortizations',
    { amortization: { base: 'vne', schedule: { dates: ['2025-03-26'] } } },
    'amortization',
    'Introdução',
  ],
  ['a later accrual start', { accrualStart: '2024-04-01' }, 'accrualStart', '§2.1'],
  ['the Selic', di({ index: 'selic' }), 'floating.index', '§2.1'],
  ['a lag', di({ lag: 1 }), 'floating.lag', '§2.1'],
  ['a percentage with three places', di({ percent: '99.999' }), 'floating.percent', '§2.1'],
  ['a spread on 360', spread({ dayCount: '360' }), 'fixed.dayCount', '§2.1'],
  ['a monthly spread', spread({ period: 'month' }), 'fixed.period', '§2.1'],
  ['365 days', { fixed: { rate: '12', dayCount: '365' } }, 'fixed.dayCount', '§3.1'],
  ['standard months', { fixed: { rate: '12', dayCount: '252-months' } }, 'fixed.dayCount', '§3.1'],
  ['0% of the DI', di({ percent: '0' }), 'floating.percent', 'maior que zero'],
  ['a rate of −100%', { fixed: { rate: '-100' } }, 'fixed.rate', '−100%'],
  ['maturity on the issue date', { maturityDate: '2024-03-26' }, 'maturityDate', 'posterior à emissão'],
  ['a prepayment before issue', prepaid(['2024-03-25', '1']), 'prepayments.0.date', 'entre a emissão'],
  ['a prepayment after maturity', prepaid(['2026-03-27', '1']), 'prepayments.0.date', 'entre a emissão'],
  [
    'prepayments above the face value',
    prepaid(['2025-01-02', '600'], ['2025-02-03', '400.01']),
    'prepayments',
    '1.000,01',
  ],
])('refuses %s', (_, terms, field, words) => {
  expect(refusalTo(terms)).toMatchObject({
    code: 'rule-violation',
    field: `instrument.${field}`,
    message: expect.stringContaining(words),
  });
});

test.each(['2024-03-25', '2026-03-27'])('refuses %s, outside the life', (date) => {
  expect(refusalTo({}, date)).toMatchObject({ code: 'rule-violation', field: 'date' });
});

test('a missing DI is named, and never carried forward', () => {
  const market = { series: { di: { '2024-03-26': '10.65', '2024-03-28': '10.64' } } };
  expect(
    refusalOf({ rulebook: 'rta', date: '2024-04-01', instrument: { ...LCA, ...di() }, market }),
  ).toMatchObject({
    code: 'missing-market-data',
    message: expect.stringContaining('27/03/2024'),
  });
});
