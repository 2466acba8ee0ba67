import { describe, expect, test } from 'vitest';
import { answerTo } from '../../testing/requests.ts';

// The figures are those of testing/worked-values.py. The DI rates are made up.
const DI = { '2024-03-26': '10.65', '2024-03-27': '10.66', '2024-03-28': '10.64' };
const market = { series: { di: { ...DI, '2024-04-01': '10.40', '2024-04-02': '10.41' } } };
const LCA = { product: 'LCA', issueDate: '2024-03-26', maturityDate: '2026-03-26', faceValue: '2500000.37' };
const floating = { index: 'di', percent: '103.5' };

const answerOn = (date, terms, rest) =>
  answerTo({ rulebook: 'rta', date, instrument: { ...LCA, ...terms }, market, ...rest });

describe('on the issue date', () => {
  test.each([{ floating }, { fixed: { rate: '12.3456' } }])('%j is worth its face value', (terms) => {
    expect(answerOn('2024-03-26', terms).values).toEqual({
      factor: '1.00000000',
      updatedValue: '2500000.37',
    });
  });
});

describe('while the DI accrues', () => {
  const fixed = { rate: '1.2345' };
  test.each([
    ['a percentage', { floating }, '1.00206213', '2505155.69'],
    ['a spread', { floating: { index: 'di' }, fixed }, '1.00223630', '2505591.12'],
    ['both', { floating, fixed }, '1.00230610', '2505765.62'],
  ])('with %s', (_, terms, factor, updatedValue) => {
    expect(answerOn('2024-04-03', terms).values).toEqual({ factor, updatedValue });
  });

  test('an assumed rate stands in only where there is none', () => {
    const answer = answerOn(
      '2024-04-03',
      { floating },
      { market: { series: { di: DI }, assume: { di: '14.90' } } },
    );
    expect(answer.values).toEqual({ factor: '1.00239067', updatedValue: '2505977.04' });
    expect(answer.assumptions).toEqual([
      { series: 'di', value: '14.90', from: '2024-04-01', to: '2024-04-02' },
    ]);
  });
});

describe('while a fixed rate accrues', () => {
  test.each([
    ['12.3456', 'year', '252', '1.08670453', '2716761.72'],
    ['12.3456', 'year', '360', '1.08735732', '2718393.70'],
    ['5.9876', 'semester', '252', '1.08662240', '2716556.40'],
    ['5.9876', 'semester', '360', '1.08727455', '2718186.77'],
    ['2.9512', 'quarter', '252', '1.08665017', '2716625.82'],
    ['2.9512', 'quarter', '360', '1.08730253', '2718256.72'],
    ['0.9745', 'month', '252', '1.08667677', '2716692.32'],
    ['0.9745', 'month', '360', '1.08732934', '2718323.75'],
    ['0.0462', 'day', '252', '1.08669480', '2716737.40'],
    ['0.0462', 'day', '360', '1.12708017', '2817700.84'],
    ['12.3456', undefined, undefined, '1.08670453', '2716761.72'],
  ])('%s a %s on %s', (rate, period, dayCount, factor, updatedValue) => {
    const { values } = answerOn('2024-12-10', { fixed: { rate, period, dayCount } });
    expect(values).toEqual({ factor, updatedValue });
  });
});

describe('around a prepayment', () => {
  const prepayments = [
    { date: '2024-04-03', amount: '100000' },
    { date: '2024-04-01', amount: '400000.11' },
  ];
  test.each([
    ['on its eve the principal is whole', '2024-03-31', { floating }, '2503119.62'],
    ['it counts from its own date', '2024-04-01', { floating }, '2102620.43'],
    ['also at a fixed rate', '2024-04-01', { fixed: { rate: '12.3456' } }, '2102912.51'],
    ['a second one adds to it', '2024-04-03', { floating }, '2004124.52'],
  ])('%s', (_, date, terms, updatedValue) => {
    expect(answerOn(date, { ...terms, prepayments }).values.updatedValue).toBe(updatedValue);
  });
});
