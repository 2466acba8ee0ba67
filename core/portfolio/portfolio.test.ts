// The long figures come from testing/worked-portfolio.py.
import { describe, expect, test } from 'vitest';
import { calculate } from '../engine/calculate.ts';
import { EMPTY_MARKET } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import { indexNumbers, overnightRates } from '../rulebooks/anbima/testing/market.ts';
import { cashRows, projectedMarket } from './cash.ts';
import { holdingsOn } from './holdings.ts';
import { total } from './money.ts';
import { positionRow } from './position.ts';
import { daysTable, positionsTable, totalsTable } from './tables.ts';
import { groupsOf, incomeTotal, remarkOn, TOTALS } from './totals.ts';

const marketOf = (series) => overlay(EMPTY_MARKET, { series }, '2022-01-01');
const MARKET = marketOf({
  ipca: { '2000-06': '1614.62', ...indexNumbers('2022-06') },
  di: overnightRates('2021-01-01', '2022-06-30'),
});

const contract = (terms, more) => ({
  id: 1,
  name: 'Papel',
  code: '',
  counterparty: '',
  assumptions: {},
  terms,
  ...more,
});
const federal = (product, maturityDate, quantity) => ({
  rulebook: 'anbima',
  instrument: { product, maturityDate },
  quantity,
});
const rowOn = (saved, date, more) =>
  positionRow(saved, { date, since: '2022-02-28', market: MARKET, detail: 'all', ...more });
const cashOf = (saved, from, to, market = MARKET) =>
  cashRows(saved, { from, to }, (assume) => projectedMarket(market, assume));

const LTN = contract(federal('LTN', '2024-01-01'), {
  purchases: [
    { date: '2022-03-08', quantity: 50, price: '805.25' },
    { date: '2022-02-01', quantity: 100, price: '810.50' },
  ],
  sales: [{ date: '2022-03-15', quantity: 120, price: '807.10' }],
});

const DEBENTURE = contract(
  {
    rulebook: 'cetip21',
    instrument: {
      product: 'DEBENTURE',
      issueDate: '2021-03-15',
      maturityDate: '2025-03-15',
      faceValue: '1000',
      fixed: { rate: '9', dayCount: '360' },
      indexation: { index: 'ipca', frequency: 'monthly', lag: 1 },
      interestSchedule: { from: '2022-03-15', everyMonths: 12 },
      amortization: {
        base: 'vna',
        installments: [
          { date: '2022-03-15', percent: '25' },
          { date: '2025-03-15', percent: '100' },
        ],
      },
    },
  },
  {
    purchases: [
      { date: '2021-03-15', quantity: 200, price: '1000' },
      { date: '2022-03-15', quantity: 100, price: '780' },
    ],
  },
);

// At 1% for each 30 days, a unit is worth 1,010.00 on 1 May and 1,020.10 on 31 May.
const CPR = {
  product: 'CPR',
  issueDate: '2022-04-01',
  maturityDate: '2022-05-31',
  faceValue: '1000',
  fixed: { rate: '1', dayCount: '360', period: 'month' },
};
const cpr = (quantity, instrument, more) =>
  contract({ rulebook: 'rta', quantity, instrument: { ...CPR, ...instrument } }, more);

const NDF = contract({
  rulebook: 'termo',
  instrument: {
    product: 'FX-FORWARD',
    side: 'buyer',
    tradeDate: '2022-01-03',
    maturityDate: '2022-07-01',
    fixingDate: '2022-06-30',
    baseCurrency: 'USD',
    quoteCurrency: 'BRL',
    notional: '1000000',
    forwardRate: '5.2',
  },
});

describe('a federal bond', () => {
  test('accrues at the rate of each purchase, and a sale takes the oldest units', () => {
    expect(rowOn(LTN, '2022-03-14')).toMatchObject({
      quantity: 150,
      amount: '122354.69',
      atPurchase: { lots: [{ rate: '11.6875' }, { rate: '12.7160' }] },
    });
    expect(rowOn(LTN, '2022-03-31')).toMatchObject({
      quantity: 30,
      amount: '24353.37',
      curveRate: '12.7160',
      income: {
        opening: '81728.32',
        bought: '40262.50',
        sold: '96852.00',
        correction: '0.00',
        trading: '-1342.90',
        earned: '-785.45',
      },
    });
    expect(rowOn(LTN, '2022-01-31', { since: '2021-12-31' }).status).toBe('future');
  });

  test('has its market value and its risk at ANBIMA’s rate, and another day’s rate is marked', () => {
    const { atMarket, risk } = rowOn(LTN, '2022-03-31', { published: { date: '2022-03-31', rate: '12.5' } });
    expect([atMarket.amount, atMarket.caveat, risk.dv01, Number(risk.duration)]).toEqual([
      '24434.88',
      undefined,
      '3.78',
      439,
    ]);
    const stale = rowOn(LTN, '2022-03-31', { published: { date: '2022-03-30', rate: '12.5', pu: '1' } });
    expect(stale.atMarket).toMatchObject({
      amount: '24434.88',
      caveat: expect.stringContaining('de 30/03/2022'),
    });
  });

  test('with no purchase takes ANBIMA’s rate or the sheet’s, and with neither is refused', () => {
    const bare = contract(federal('LTN', '2024-01-01', 30));
    const quote = { date: '2022-03-31', rate: '12.5' };
    expect(rowOn(bare, '2022-03-31', { published: quote })).toMatchObject({
      amount: '24434.88',
      caveat: undefined,
    });
    expect(rowOn({ ...bare, statedRate: quote }, '2022-03-31').amount).toBe('24434.88');
    expect(rowOn({ ...bare, statedRate: quote }, '2022-04-01').caveat).toContain('da planilha de 31/03/2022');
    expect(rowOn(bare, '2022-03-31')).toMatchObject({
      status: 'refused',
      refusal: { message: expect.stringContaining('Lance a compra') },
    });
  });

  test('pays its coupons in reais, on the next business day', () => {
    expect(cashOf(contract(federal('NTN-F', '2023-01-01', 40)), '2022-03-01', '2030-01-01')).toMatchObject([
      { paymentDate: '2022-07-01', amount: '1952.35', caveat: undefined },
      { paymentDate: '2023-01-02', interest: '1952.35', amortization: '40000.00', amount: '41952.35' },
    ]);
    expect(cashOf(contract(federal('NTN-B', '2025-05-15', 10)), '2022-05-16', '2022-12-31')).toMatchObject([
      { paymentDate: '2022-05-16', amount: '1069.49', caveat: undefined },
      { paymentDate: '2022-11-16', caveat: expect.stringContaining('IPCA de 0% a.m.') },
    ]);
  });
});

test.each(['2024-06-03', '2025-06-02'])(
  'a certificate is worth on %s what a request gives, whose convention follows the date',
  (date) => {
    const instrument = {
      product: 'CRI',
      issueDate: '2024-01-15',
      maturityDate: '2030-01-15',
      faceValue: '1000',
      fixed: { rate: '7.13' },
      indexation: { index: 'ipca', lag: 2 },
    };
    const terms = { rulebook: 'anbima', quantity: 100_000, instrument };
    const market = overlay(marketOf({ ipca: indexNumbers() }), { assume: { ipca: '0.37' } }, date);
    const asked = (day) => calculate({ ...terms, date: day }, market, { valuesOnly: true }).values.amount;
    expect(rowOn(contract(terms), date, { since: '2024-03-04', market })).toMatchObject({
      amount: asked(date),
      income: { opening: asked('2024-03-04') },
    });
  },
);

describe('income', () => {
  test('is split into interest, correction and what was paid, and a payment goes to the seller', () => {
    expect(rowOn(DEBENTURE, '2022-04-29').income).toMatchObject({
      opening: '226353.00',
      bought: '78000.00',
      interest: '3460.72',
      correction: '2087.66',
      trading: '414.91',
      earned: '5963.29',
      interestPaid: '19092.54',
      amortizationPaid: '52276.60',
      closing: '238947.15',
    });
  });

  test.each([LTN, DEBENTURE])('of two periods in a row is that of the whole', (saved) => {
    const earned = (since, date) => rowOn(saved, date, { since }).income.earned;
    for (const middle of ['2022-03-07', '2022-03-08', '2022-03-14', '2022-03-15', '2022-03-19'])
      expect(total([earned('2022-01-15', middle), earned(middle, '2022-04-29')])).toBe(
        earned('2022-01-15', '2022-04-29'),
      );
  });

  test('under the RTA has a prepayment and the maturity, each with its interest', () => {
    const prepaid = cpr(3, { prepayments: [{ date: '2022-05-01', amount: '400' }] });
    // 3 × 400 × 1.01 on 1 May, and 3 × 600 × 1.0201 at maturity.
    expect(cashOf(prepaid, '2022-04-01', '2022-12-31').map(({ amount }) => amount)).toEqual([
      '1212.00',
      '1836.18',
    ]);
    expect(rowOn(prepaid, '2022-06-10')).toMatchObject({
      status: 'matured',
      income: {
        bought: '3000.00',
        interest: '48.18',
        interestPaid: '48.18',
        amortizationPaid: '3000.00',
        closing: '0.00',
      },
    });
  });

  test.each([
    ['anbima', { incorporationDate: '2022-03-15' }],
    [
      'anbima',
      { incorporationDates: ['2022-03-15'], interestSchedule: { from: '2021-09-15', everyMonths: 6 } },
    ],
    [
      'cetip21',
      { incorporationDates: ['2022-03-15'], interestSchedule: { from: '2021-09-15', everyMonths: 6 } },
    ],
  ])('takes no incorporated interest for correction under %s', (rulebook, incorporation) => {
    const { issueDate, maturityDate, faceValue } = DEBENTURE.terms.instrument;
    const instrument = {
      product: 'DEBENTURE',
      issueDate,
      maturityDate,
      faceValue,
      fixed: { rate: '9' },
      indexation: { index: 'ipca', frequency: 'daily', lag: 2 },
      ...incorporation,
    };
    const flat = marketOf({
      ipca: Object.fromEntries(Object.keys(indexNumbers()).map((month) => [month, '5000'])),
    });
    const { income } = rowOn(contract({ rulebook, quantity: 100, instrument }), '2022-03-31', {
      market: flat,
    });
    expect([income.correction, income.interestPaid, income.interest]).toEqual([
      '0.00',
      '0.00',
      income.earned,
    ]);
    expect(Number(income.earned)).toBeGreaterThan(700);
  });
});

describe('a paper that ANBIMA does not price', () => {
  const cdb = (remuneration, price) =>
    contract(
      {
        rulebook: 'cetip21',
        instrument: {
          product: 'CDB',
          issueDate: '2022-02-01',
          maturityDate: '2024-01-02',
          faceValue: '1000',
          ...remuneration,
        },
      },
      { purchases: [{ date: '2022-02-01', quantity: 10, price }] },
    );

  test('is discounted as a debenture, so that at par its purchase rate is its own', () => {
    const { atPurchase, amount, risk } = rowOn(cdb({ fixed: { rate: '12' } }, '1000'), '2022-03-31');
    expect(Number(atPurchase.rate)).toBeCloseTo(12, 3);
    expect(Number(atPurchase.amount)).toBeCloseTo(Number(amount), 1);
    expect(Number(risk.duration)).toBe(439);
  });

  test('says so when the DI curve had to be assumed, and its value on the curve stays firm', () => {
    const row = rowOn(cdb({ floating: { index: 'di', percent: '110' } }, '995'), '2022-03-31');
    expect(Number(row.atPurchase.rate)).toBeGreaterThan(110);
    expect([row.caveat, row.atPurchase.caveat, row.risk.caveat]).toEqual([
      undefined,
      ...Array(2).fill(expect.stringContaining('sem a curva do dia')),
    ]);
  });

  test('has only a duration when ANBIMA has no formula for its rate', () => {
    // 1 April to 31 May 2022 has 40 business days, with Good Friday and Tiradentes left out.
    expect(rowOn(cpr(3), '2022-04-01').risk).toEqual({ duration: '40' });
  });
});

describe('totals', () => {
  const lacking = cpr(1, {
    product: 'LCA',
    issueDate: '2020-06-01',
    fixed: undefined,
    floating: { index: 'di' },
  });
  const rows = [
    cpr(3, {}, { counterparty: 'Fazenda São João' }),
    cpr(undefined, { faceValue: '9007199254740.00' }, { counterparty: 'FAZENDA SAO JOAO' }),
    lacking,
    NDF,
  ].map((saved) => rowOn(saved, '2022-05-01'));

  test('do not count as a position a paper that matured in the period', () => {
    const matured = rowOn(cpr(1, { maturityDate: '2022-04-20' }), '2022-05-01');
    expect([matured.status, matured.income.closing]).toEqual(['matured', '0.00']);
    expect(totalsTable([...rows, matured]).rows[0][2]).toBe('3');
  });

  test('are exact, say what they leave out, and have no forward’s dollars', () => {
    // 3 × 1,010.00 and 9,007,199,254,740 × 1.01.
    expect(TOTALS.amount(rows)).toEqual({ value: '9097271250317.40', counted: 2, leftOut: 1, doubted: 0 });
    expect(remarkOn(incomeTotal(rows, 'earned'))).toBe('sem 1 linha de 3');
    expect(totalsTable(rows).rows[0].at(-1)).toContain('Posição: sem 1 linha de 3.');
    expect(groupsOf(rows, 'issuer').map(({ name, rows: some }) => [name, some.length])).toEqual([
      ['Fazenda São João', 2],
      ['Sem emissor', 1],
      ['Termos', 1],
    ]);
    const { columns, rows: cells } = positionsTable(rows);
    const ofForward = Object.fromEntries(columns.map(({ header }, column) => [header, cells[3][column]]));
    expect(ofForward).toMatchObject({
      Posição: '',
      Quantidade: '',
      'Valor base do termo': '1000000,00',
      'Moeda ou mercadoria': 'USD',
    });
    expect(rows[1].warnings).toEqual(['Sem quantidade, a posição é a de um título.']);
  });

  test('of the cash mark what is projected, and count what has no amount', () => {
    const quoted = marketOf({ 'ptax-usd': { '2022-04-29': '5.0' } });
    const cash = [cpr(3), lacking, NDF].flatMap((saved) => cashOf(saved, '2022-05-01', '2022-12-31', quoted));
    // The forward bought at 5.20 what the last quote puts at 5.00.
    expect(daysTable(cash).rows).toEqual([
      ['31/05/2022', '60,30', '3000,00', '3060,30', '', '3060,30', 'Sem 1 pagamento que não tem valor.'],
      ['01/07/2022', '', '', '-200000,00', '-200000,00', '-196939,70', ''],
    ]);
  });

  test("of the cash ask for a forward's series, and not for a quote of a day to come", () => {
    const [{ problem }] = cashOf(NDF, '2022-05-01', '2022-12-31');
    expect(problem).toMatch(/^A série PTAX .*está vazia/);
  });

  test('of the cash never fill a gap in the past with a projection', () => {
    const [{ amount, problem }] = cashOf(lacking, '2022-05-01', '2022-12-31');
    expect([amount, problem]).toEqual([undefined, expect.stringContaining('de 01/06/2020 a 31/12/2020')]);
  });
});

test('the holdings of a day are what was bought, and has not been sold or matured', () => {
  const saved = [{ ...LTN, code: 'L', portfolio: 'Tesouraria' }, cpr(3), cpr(undefined), NDF];
  const on = (date) =>
    holdingsOn(saved, date).map(({ code, portfolio, quantity }) => [code, portfolio, quantity]);
  const [ltn, other] = [
    (quantity) => ['L', 'Tesouraria', quantity],
    (quantity) => ['', 'Principal', quantity],
  ];
  expect(on('2022-03-14')).toEqual([ltn(150), other(undefined)]);
  expect(on('2022-05-30')).toEqual([ltn(30), other(3), other(undefined), other(undefined)]);
  expect(on('2022-07-04')).toEqual([ltn(30)]);
});
