import { describe, expect, test } from 'vitest';
import { average, EUR_USD, fx, refusalFor, valuesOf, warningsOf } from './testing/forwards.ts';
import { quotes } from './testing/market.ts';

// The figures are those of testing/worked-sources.py. The quotes are made up.
const series = {
  dollar: quotes('06-30 4.82137519'),
  EUR: quotes('06-29 1.08654321  06-30 1.09123457'),
  GBP: quotes('06-30 1.27034561'),
  JPY: quotes('06-30 144.31234567'),
  CHF: quotes('06-30 0.89561234'),
};

const figuresOf = (terms, own = series) => {
  const { spot, settlementQuoted, settlement } = valuesOf(fx(terms), { series: own });
  return `${spot} ${settlementQuoted} ${settlement}`;
};
const pair = (baseCurrency, quoteCurrency, forwardRate) => ({ baseCurrency, quoteCurrency, forwardRate });

test.each([
  ['two PTAX currencies', pair('EUR', 'JPY', '150.5'), '157.65727981 8836147.83 294950.61'],
  ['the real as the base', pair('BRL', 'USD', '0.19'), '0.20750332 21609.03 104138.23'],
  [
    'a conversion on another day',
    { ...EUR_USD, fxFixingDate: '2023-06-29' },
    '1.09200697 27169.09 131998.30',
  ],
])('Sisbacen, with %s', (_, terms, figures) => expect(figuresOf(terms)).toBe(figures));

test.each(['feeder', 'spot', 'bloomberg', 'reuters'])('%s takes the user’s series', (source) => {
  expect(figuresOf({ source, paritySeries: 'dollar' })).toBe('4.82137519 -590894.82 -590894.82');
  expect(figuresOf({ ...EUR_USD, source, paritySeries: 'EUR', quoteSeries: 'dollar' })).toBe(
    '1.09123457 26215.51 126394.80',
  );
});

test.each(['bloomberg', 'reuters'])('%s converts at the PTAX when no series says otherwise', (source) => {
  expect(figuresOf({ ...EUR_USD, source, paritySeries: 'EUR' })).toBe('1.09123457 26215.51 126337.78');
});

describe.each([
  [
    'A over A',
    'CHF',
    'JPY',
    '155.25',
    '161.13260082 7262470.08 242524.59',
    '161.13260082 7262470.08 242634.11',
  ],
  ['B over B', 'EUR', 'GBP', '0.88', '0.85900605 -25918.45 -158674.03', '0.85900605 -25918.45 -158745.65'],
  ['A over B', 'CHF', 'GBP', '0.9', '0.87893759 -26002.97 -159191.47', '0.87893759 -26002.97 -159263.32'],
  [
    'B over A',
    'EUR',
    'JPY',
    '150.5',
    '157.47862047 8615580.74 287710.68',
    '157.47862047 8615580.74 287840.60',
  ],
  ['B in reais', 'EUR', 'BRL', '5.6', '5.25887764 -421138.71 -421138.71', '5.26125128 -418208.29 -418208.29'],
  ['A in reais', 'JPY', 'BRL', '0.039', '0.03339423 -6920.70 -6920.70', '0.03340931 -6902.08 -6902.08'],
])('a cross rate of %s', (_, base, quoted, forwardRate, byPtax, byOwnDollar) => {
  const terms = pair(base, quoted, forwardRate);
  const crossRate = { baseSeries: base, quoteSeries: quoted === 'BRL' ? undefined : quoted };

  test.each(['sisbacen-feeder', 'bloomberg-sisbacen'])('%s goes through the PTAX', (source) => {
    expect(figuresOf({ ...terms, source, crossRate })).toBe(byPtax);
  });

  test.each(['feeder', 'bloomberg', 'reuters'])('%s goes through its own dollar', (source) => {
    expect(figuresOf({ ...terms, source, crossRate: { ...crossRate, dollarSeries: 'dollar' } })).toBe(
      byOwnDollar,
    );
  });
});

test('a stated type replaces the currency’s usual one', () => {
  const crossRate = { baseSeries: 'EUR', baseType: 'B', quoteSeries: 'JPY', quoteType: 'A' };
  expect(figuresOf({ ...pair('CHF', 'GBP', '150.5'), source: 'sisbacen-feeder', crossRate })).toBe(
    '157.47862047 8615580.74 287710.68',
  );
});

test('the cross has its own fixing date, and the dollar keeps the contract’s', () => {
  const crossRate = { baseSeries: 'EUR', fixingDate: '2023-06-29' };
  expect(figuresOf({ ...pair('EUR', 'BRL', '5.6'), source: 'bloomberg-sisbacen', crossRate })).toBe(
    '5.23626904 -449050.56 -449050.56',
  );
});

test.each(['0', '-4.8'])('a parity of %s in the user’s series is refused', (value) => {
  const terms = fx({ source: 'feeder', paritySeries: 'dollar' });
  expect(refusalFor(terms, { series: { dollar: quotes(`06-30 ${value}`) } })).toMatchObject({
    code: 'rule-violation',
    field: 'market.series.dollar',
  });
});

describe('the last available quote', () => {
  const from = (source, terms) => ({ source, paritySeries: 'dollar', ...terms });
  const gap = { dollar: quotes('06-27 4.9  06-28 4.85511234  07-03 4.7') };
  const missing = { code: 'missing-market-data', missing: { series: 'dollar', dates: ['2023-06-30'] } };

  test('stands in for Bloomberg’s inside a gap, with a warning', () => {
    expect(figuresOf(from('bloomberg'), gap)).toBe('4.85511234 -549244.01 -549244.01');
    expect(warningsOf(fx(from('bloomberg')), { series: gap })).toEqual(['last-available-quote']);
  });

  test.each(['06-28 4.85511234', '07-03 4.7'])('does not stand in outside the series %s', (only) => {
    expect(refusalFor(fx(from('bloomberg')), { series: { dollar: quotes(only) } })).toMatchObject(missing);
  });

  test.each(['feeder', 'spot', 'reuters'])('does not stand in for the fixing of %s', (source) => {
    expect(refusalFor(fx(from(source)), { series: gap })).toMatchObject(missing);
  });

  test.each(['feeder', 'bloomberg'])('stands in for an observation of %s', (source) => {
    const own = { dollar: quotes('04-28 5.00123457  05-30 5.06012349  06-30 4.82137519') };
    const days = ['04-28', '05-31', '06-30'];
    const weighted = average('weighted', days, { notional: ['400000.33', '500000.45', '334567.11'] });
    expect(figuresOf(from(source, { average: average('simple', days) }), own)).toBe(
      '4.96091108 -418628.29 -418628.29',
    );
    expect(figuresOf(from(source, { average: weighted }), own)).toBe('4.97634282 -399576.76 -399576.76');
  });
});
