import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bondRequests } from '../../core/testing/arbitraries.ts';
import { answerTo } from '../../core/testing/requests.ts';
import { EXAMPLES } from '../../resources/examples.ts';
import { contractIn, draftOf } from './contract-draft.ts';

const throughForm = (terms, assumptions) => contractIn(draftOf({ terms, assumptions })).contract;
const resultOf = (terms, date, market) => {
  const { values, events } = answerTo({ ...terms, date, market });
  return { values, events };
};

test('a contract is worth the same after going through the form', () => {
  fc.assert(
    fc.property(bondRequests, ({ date, market, ...terms }) => {
      expect(resultOf(throughForm(terms).terms, date, market)).toEqual(resultOf(terms, date, market));
    }),
    { seed: 3, numRuns: 100 },
  );
});

test.each(EXAMPLES.filter(({ asked }) => !asked))(
  'so is the example $id',
  ({ contract: { terms, assumptions }, date }) => {
    const read = throughForm(terms, assumptions);
    expect(resultOf(read.terms, date, { assume: read.assumptions })).toEqual(
      resultOf(terms, date, { assume: assumptions }),
    );
  },
);

const paper = { product: 'LCA', issueDate: '2024-01-02', maturityDate: '2028-02-29', faceValue: '1000.00' };
const uniform = { from: '2025-02-28', everyMonths: 12, day: 31 };

test.each([
  {
    accrualStart: '2024-02-01',
    incorporationDate: '2024-06-03',
    floating: { index: 'selic', percent: '101.5' },
    interestSchedule: { from: '2025-01-02', everyBusinessDays: 21 },
  },
  {
    product: 'CRA',
    floating: { index: 'di', percent: '100', lag: 2 },
    interestSchedule: { dates: ['2025-01-02', '2026-01-02'] },
  },
  {
    indexation: {
      index: 'ipca',
      frequency: 'monthly',
      proRata: 'calendar',
      anniversaryDay: 30,
      lastAvailable: true,
      percent: '95',
      percentMethod: 'vcp',
    },
  },
  {
    product: 'DEBENTURE',
    indexation: {
      index: 'igpm',
      frequency: 'daily',
      proRata: 'business',
      anniversaryDay: 15,
      lag: 2,
      beforeRelease: 'last-known',
    },
  },
  {
    product: 'CPR',
    indexation: { index: 'eur', fixingLag: 2, initialQuote: '5.4321' },
    fixed: { rate: '-1.5', dayCount: '360-linear' },
  },
  {
    fixed: { rate: '9', dayCount: '365' },
    interestSchedule: uniform,
    amortization: { base: 'vna', schedule: uniform, percents: ['10', '20', '30', '100'] },
  },
  {
    fixed: { rate: '9', dayCount: '252' },
    amortization: { base: 'vne', installments: [{ date: '2025-01-02', amount: '250.5' }] },
  },
])('the form holds every term of CETIP21 paper %#', (instrument) => {
  const terms = { rulebook: 'cetip21', instrument: { ...paper, ...instrument } };
  expect(throughForm(terms).terms).toEqual(terms);
});

test('a field that no longer applies is not sent', () => {
  const draft = draftOf({
    terms: {
      rulebook: 'rta',
      instrument: { ...paper, fixed: { rate: '1', dayCount: '360', period: 'month' } },
    },
  });
  expect(contractIn({ ...draft, 'form.remuneration': 'di' }).contract.terms.instrument).toEqual({
    ...paper,
    fixed: { rate: '1' },
    floating: { index: 'di', percent: '100' },
  });
});

test('a contract keeps its history, its holder and its curve through the form', () => {
  const terms = {
    rulebook: 'cetip21',
    quantity: 10,
    holding: { holder: 'company', purchaseDate: '2024-03-01', purchasePrice: '1010.5' },
    instrument: {
      product: 'CRI',
      issueDate: '2024-01-15',
      maturityDate: '2029-01-15',
      faceValue: '1000.00',
      fixed: { rate: '8', dayCount: '252' },
      interestSchedule: { from: '2024-07-15', everyMonths: 6 },
      incorporationDates: ['2024-07-15', '2025-01-15'],
      rateChanges: [{ date: '2025-07-15', floating: { index: 'di', percent: '110' } }],
      extraordinaryAmortizations: [{ date: '2025-03-10', amount: '100', premium: { percent: '1' } }],
      earlyRedemption: { date: '2026-02-10', announcedOn: '2026-01-10' },
    },
  };
  expect(throughForm(terms).terms).toEqual(terms);
});

const trade = { side: 'seller', tradeDate: '2025-01-02', maturityDate: '2025-07-01' };
const pair = { ...trade, baseCurrency: 'EUR', quoteCurrency: 'JPY', notional: '1000.00' };
const corn = {
  ...trade,
  product: 'COMMODITY-FORWARD',
  underlying: 'MILHO',
  currency: 'USD',
  quantity: 10,
  forwardPrice: '4.5',
};

test.each([
  {
    ...pair,
    product: 'FX-FORWARD',
    source: 'feeder',
    fixingDate: '2025-06-30',
    fxFixingDate: '2025-06-27',
    crossRate: {
      baseSeries: 'EURUSD',
      baseType: 'B',
      quoteSeries: 'USDJPY',
      dollarSeries: 'USDBRL',
      fixingDate: '2025-06-26',
    },
    forwardStart: { date: '2025-02-03', type: 'percent', value: '-1.5' },
    rateShifts: [{ date: '2025-03-03', forwardRate: '160' }],
    average: { type: 'weighted', observations: [{ date: '2025-06-02', notional: '1000.00' }] },
    cap: '170',
    floor: '150',
    premium: { payer: 'buyer', amount: '10', currency: 'USD', date: '2025-01-03', fixingDate: '2025-01-02' },
    commission: '0.5',
  },
  { ...corn, priceLag: 1, fxLag: 2, dailyAdjustment: true, forwardInBrl: true },
  {
    ...corn,
    adjustmentDates: ['2025-03-03'],
    fixingDates: [{ date: '2025-03-03', price: '2025-02-28', fx: '2025-02-27' }],
  },
  {
    ...corn,
    average: { type: 'mean-x-mean', observations: [{ date: '2025-06-02' }], fxDates: ['2025-06-03'] },
    priceAdjustment: { index: 'ipca', percent: '90', initialIndex: '7000.5', fixingDate: '2025-06-20' },
  },
  {
    ...pair,
    product: 'TARF',
    forwardRate: '160',
    source: 'reuters',
    paritySeries: 'EURJPY',
    quoteSeries: 'JPYBRL',
    flows: [
      { date: '2025-07-01', fixingDate: '2025-06-30', amount: '1000.00', forwardRate: '161', leverage: '2' },
    ],
    leverage: { side: 'buyer' },
    sellerCap: { type: 'inclusive', amount: '50' },
  },
])('the form holds every term of forward %#', (instrument) => {
  const terms = { rulebook: 'termo', instrument };
  expect(throughForm(terms, { 'MILHO.B3': '5' })).toMatchObject({ assumptions: { 'MILHO.B3': '5' } });
  expect(throughForm(terms).terms).toEqual(terms);
});

test.each([
  ['floating.percent', '98,5% CDI', { floating: { index: 'di', percent: '98.5' } }],
  ['floating.percent', 'CDI + 1,5%', { floating: { index: 'di', percent: '100' }, fixed: { rate: '1.5' } }],
  ['fixed.rate', 'IPCA+6,2', { indexation: { index: 'ipca' }, fixed: { rate: '6.2' } }],
  ['floating.percent', '12% a.a.', { fixed: { rate: '12' } }],
  ['fixed.rate', '2% a.a.', { floating: { index: 'di', percent: '110' }, fixed: { rate: '2' } }],
  ['floating.percent', '1% a.m.', undefined],
])('a whole rate in %s, %s, is read before the field is left', (path, text, expected) => {
  const instrument = {
    product: 'CDB',
    issueDate: '2025-01-15',
    maturityDate: '2027-01-15',
    faceValue: '1000',
    floating: { index: 'di', percent: '110' },
  };
  const draft = draftOf({ terms: { rulebook: 'cetip21', instrument } });
  const { contract } = contractIn({ ...draft, [`instrument.${path}`]: text });
  const { floating, fixed, indexation } = contract?.terms.instrument ?? {};
  expect({ floating, fixed, indexation }).toMatchObject({
    floating: undefined,
    fixed: undefined,
    indexation: undefined,
    ...expected,
  });
});
