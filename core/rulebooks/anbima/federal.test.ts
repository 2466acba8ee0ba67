import { describe, expect, test } from 'vitest';
import { answerTo, storeWith } from '../../testing/requests.ts';
import { overnightRates } from './testing/market.ts';
import { federal } from './testing/papers.ts';

// The index numbers are those of the Deliberação's examples, but for April's IPCA, which is made up.
const series = {
  ipca: { '2000-06': '1614.62', '2011-02': '3248.20', '2011-03': '3273.86', '2011-04': '3299.07' },
  igpm: { '2000-06': '183.745', '2011-02': '458.397', '2011-03': '461.249' },
};
const april = { series, projections: { ipca: { '2011-04': '0.71' }, igpm: { '2011-04': '0.55' } } };
const ntnb = (date, rest) => federal('NTN-B', '2015-05-15', date, { market: april, ...rest });
const ntnc = (date, rest) => federal('NTN-C', '2017-07-01', date, { market: april, ...rest });
const valuesOf = (request) => answerTo(request).values;

describe('the examples of the Deliberação', () => {
  test('LTN', () => {
    const ltn = (rest) => valuesOf(federal('LTN', '2013-07-01', '2011-05-12', rest));
    expect(ltn({ tradeDate: '2011-05-11', rate: '12.6524', quantity: 10000 })).toEqual({
      rate: '12.6524',
      pu: '776.155764',
      duration: '536.00',
      amount: '7761557.64',
    });
    expect(ltn({ price: '776.155764' }).rate).toBe('12.6524');
  });

  test.each([
    ['2011-05-11', '938.430012', '47.991671285', '538.590069569'],
    ['2011-05-12', '938.870243', '48.014184882', '538.842730069'],
  ])('NTN-F on %s', (date, pu, first, last) => {
    const { values, flows } = answerTo(federal('NTN-F', '2017-01-01', date, { rate: '12.5457' }));
    expect([values.pu, flows[0].presentValue, flows[11].presentValue]).toEqual([pu, first, last]);
    expect(flows[11]).toMatchObject({ paymentDate: '2017-01-02', interest: '48.80885' });
  });

  test('LFT', () => {
    const asked = { rate: '-0.0003', market: { vna: '4672.252969' } };
    expect(valuesOf(federal('LFT', '2013-12-18', '2011-05-11', asked))).toMatchObject({
      quotation: '100.0007',
      pu: '4672.285674',
    });
  });

  test.each([
    ['2011-04-15', '2027.634985', '100.7066', '2041.962253'],
    ['2011-04-18', '2028.390143', '100.7319', '2043.235930'],
  ])('NTN-B on %s', (date, vna, quotation, pu) => {
    expect(valuesOf(ntnb(date, { rate: '6.5290' }))).toMatchObject({ vna, quotation, pu });
  });

  test.each([
    [ntnb, '2011-04-12', '2025.554979'],
    [ntnb, '2011-04-13', '2026.248077'],
    [ntnb, '2011-04-20', '2029.901304'],
    [ntnb, '2011-04-25', '2030.657307'],
    [ntnc, '2011-03-30', '2508.784555'],
    [ntnc, '2011-04-12', '2515.344731'],
  ])('VNA %#', (bond, date, vna) => {
    expect(valuesOf(bond(date))).toEqual({ vna });
  });
});

// The figures from here on are those of testing/worked-federal.py.
test.each([
  ['an NTN-B at the projection', ntnb, '2011-04-20', '6.5290', '2030.027285 100.7825 2045.912248 900.01'],
  ['an NTN-B at the index', ntnb, '2011-04-12', '6.5290', '2026.091551 100.6308 2038.872136 906.01'],
  ['an NTN-C', ntnc, '2011-04-11', '5.7475', '2514.860690 102.9559 2589.197457 1313.29'],
])('an auction counts calendar days for %s', (_, bond, date, rate, figures) => {
  const { vna, quotation, pu, duration } = valuesOf(bond(date, { rate, proRata: 'calendar' }));
  expect([vna, quotation, pu, duration].join(' ')).toBe(figures);
});

test.each([
  ['calendar', '2043.544522'],
  ['business', '2043.248566'],
])('the Monday after a Sunday anniversary, in %s days', (proRata, vna) => {
  const market = { series, projections: { ipca: { '2011-05': '0.45' } } };
  expect(valuesOf(ntnb('2011-05-16', { proRata, market }))).toEqual({ vna });
});

test('duration weighs each term by its present value', () => {
  const { duration } = valuesOf(federal('NTN-F', '2017-01-01', '2011-05-11', { rate: '12.5457' }));
  expect(duration).toBe('1067.65');
});

test.each(['2000-08-31', '2000-09-04'])(
  'an LFT in D+1 takes the estimate, with the Selic stored to %s',
  (last) => {
    // Made-up rates.
    const store = storeWith({ selic: overnightRates('2000-07-01', last) });
    const asked = { tradeDate: '2000-09-01', estimatedRate: '16.54', rate: '0.0412' };
    expect(answerTo(federal('LFT', '2003-03-19', '2000-09-04', asked), {}, store).values).toMatchObject({
      vna: '1020.530690',
      quotation: '99.8962',
      pu: '1019.471379',
      duration: '635.00',
    });
  },
);

test('in D+1 an index released on the settlement date was not known to the trade', () => {
  const releaseDates = { ipca: { '2011-03': '2011-04-13' } };
  const asked = { market: { series, releaseDates } };
  expect(valuesOf(ntnb('2011-04-13', asked)).vna).toBe('2026.248077');
  expect(() => valuesOf(ntnb('2011-04-13', { ...asked, tradeDate: '2011-04-12' }))).toThrow(/projeção/);
});

test('a given VNA is truncated at six places', () => {
  const asked = { rate: '6.5290', market: { vna: '2027.63498599' } };
  expect(valuesOf(ntnb('2011-04-15', asked))).toMatchObject({ vna: '2027.634985', pu: '2041.962253' });
});

test('a price between two rates is kept, at the places of a PU', () => {
  expect(valuesOf(federal('LTN', '2013-07-01', '2011-05-12', { price: '776.155' }))).toMatchObject({
    rate: '12.6524',
    puAtRate: '776.155764',
    pu: '776.155000',
  });
});

test('a bond with no VNA that is asked for without a rate says why it has no value', () => {
  const { values, warnings } = answerTo(federal('LTN', '2013-07-01', '2011-05-12', {}));
  expect([values, warnings.map(({ code }) => code)]).toEqual([{}, ['no-rate']]);
});
