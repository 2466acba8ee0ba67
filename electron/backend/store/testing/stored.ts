// What each fixture holds, all made up. A fixture is written once, by the version that it is named after, and never again.
export const CONTRACTS = [
  {
    name: 'LCA do Banco Alfa',
    code: '18L00000001',
    counterparty: 'Banco Alfa',
    notes: 'Observação com acento,\ne com "aspas".',
    terms: {
      rulebook: 'rta',
      instrument: {
        product: 'LCA',
        issueDate: '2018-12-21',
        maturityDate: '2021-06-01',
        faceValue: '37790630.55',
        floating: { index: 'di', percent: '92.52' },
      },
    },
    assumptions: { di: '6.40' },
  },
  {
    name: 'CRA com amortização',
    code: '',
    counterparty: '',
    notes: '',
    terms: {
      rulebook: 'cetip21',
      quantity: 1500,
      instrument: {
        product: 'CRA',
        issueDate: '2024-03-04',
        maturityDate: '2029-03-15',
        faceValue: '1000',
        fixed: { rate: '6.85', dayCount: '252' },
        indexation: { index: 'ipca', frequency: 'monthly', proRata: 'business' },
        interestSchedule: { from: '2025-03-15', everyMonths: 12 },
        amortization: { base: 'vne', schedule: { from: '2026-03-15', everyMonths: 12 } },
      },
    },
    assumptions: { ipca: '0.40' },
  },
  {
    name: 'Termo já antecipado em parte',
    code: '',
    counterparty: 'Exportadora Beta',
    notes: '',
    terms: {
      rulebook: 'termo',
      instrument: {
        product: 'FX-FORWARD',
        side: 'buyer',
        tradeDate: '2024-01-02',
        maturityDate: '2024-07-01',
        baseCurrency: 'USD',
        quoteCurrency: 'BRL',
        notional: '1000000',
        forwardRate: '5',
        anticipations: [{ date: '2024-03-01', notional: '400000', parity: '5.1', discountFactor: '1' }],
      },
    },
    assumptions: {},
  },
  {
    name: 'NTN-F 2031',
    code: '',
    counterparty: '',
    notes: '',
    terms: { rulebook: 'anbima', instrument: { product: 'NTN-F', maturityDate: '2031-01-01' } },
    assumptions: {},
  },
];

/** From format 3 on, it is the sixth contract. The fifth is a deleted one. */
export const TRADED = {
  name: 'LTN da tesouraria',
  code: '',
  counterparty: '',
  notes: '',
  portfolio: 'Tesouraria',
  terms: { rulebook: 'anbima', instrument: { product: 'LTN', maturityDate: '2026-01-01' }, quantity: 70 },
  assumptions: {},
  purchases: [{ date: '2025-02-11', quantity: 100, price: '883.918248', rate: '14.8911' }],
  sales: [{ date: '2025-03-10', quantity: 30, price: '892.50' }],
  statedRate: { date: '2025-02-11', rate: '14.8911' },
};
