// The histories come from testing/histories.py, which also states the terms that are expected here.
import { describe, expect, it } from 'vitest';
import { attempt } from '../base/refusal.ts';
import { calculate } from '../engine/calculate.ts';
import { infer } from './infer.ts';
import { diRates, historyRows, storeWith } from './testing/made-up.ts';

const store = storeWith();
const found = (code, change = (rows) => rows) => infer({ rows: change(historyRows(code)) }, store);
const without = (from, to) => (rows) => rows.filter(({ date }) => date < from || date > to);
const changing = (from, to, change) => (rows) =>
  rows.map((row) => (row.date >= from && row.date <= to ? { ...row, ...change(row) } : row));

/** The days whose PU a request of its own does not give to the printed digit. */
const missed = ({ instrument, market }, rows) =>
  rows.filter(({ date, pu }) => {
    const { values } = calculate({ rulebook: 'cetip21', instrument, market, date }, store);
    return !(Math.abs(values?.pu - pu) < 5.01e-7);
  });

describe('the terms', () => {
  it('of a percentage of the DI, from a file that begins in mid-period', () => {
    const { instrument, explained, rows, assumed } = found('PERC11');
    expect(instrument).toMatchObject({
      accrualStart: '2019-01-21',
      faceValue: '10000',
      floating: { index: 'di', percent: '112.5', lag: 1 },
      interestSchedule: { from: '2019-02-20', everyMonths: 1 },
    });
    expect(instrument.fixed).toBeUndefined();
    expect(instrument.amortization.base).toBe('vne');
    expect(instrument.amortization.installments.slice(0, -1)).toEqual(
      ['06', '07', '08', '09', '10', '11'].map((month) => ({ date: `2019-${month}-20`, percent: '8.3333' })),
    );
    expect(explained).toBe(rows);
    expect(assumed).toEqual(['maturityDate', 'issueDate', 'faceValue', 'interestSchedule', 'amortization']);
  });

  it('of a spread that changes, with an incorporation and percentages of the balance', () => {
    const { instrument, unexplained, events } = found('SPRD11');
    expect(instrument).toMatchObject({
      accrualStart: '2019-03-12',
      floating: { index: 'di', percent: '100' },
      fixed: { rate: '1.85', dayCount: '252' },
      interestSchedule: { from: '2019-06-12', everyMonths: 3 },
      incorporationDates: ['2019-06-12'],
      rateChanges: [{ date: '2019-09-12', fixed: { rate: '2.4' } }],
      amortization: {
        base: 'vna',
        installments: [
          { date: '2019-12-12', percent: '12.5' },
          { date: '2020-03-12', percent: '12.5' },
          { percent: '100' },
        ],
      },
    });
    expect(unexplained).toEqual([]);
    expect(events.map(({ label }) => label)).toEqual([
      'Incorporação de juros',
      'Juros',
      'Juros e amortização',
      'Juros e amortização',
    ]);
  });

  it('of a fixed rate, whose last digits tell when the open period ends', () => {
    const { instrument, unexplained } = found('PREF11');
    expect(instrument).toMatchObject({
      fixed: { rate: '11.25', dayCount: '360' },
      maturityDate: '2021-05-06',
    });
    expect(unexplained).toEqual([]);
  });

  it('of a rate that changes inside a period', () => {
    const { instrument, unexplained } = found('MEIO11');
    expect(instrument.floating.percent).toBe('105');
    expect(instrument.rateChanges).toEqual([
      { date: '2019-04-10', floating: { index: 'di', percent: '118' } },
    ]);
    expect(instrument.interestSchedule).toBeUndefined();
    expect(unexplained).toEqual([]);
  });

  it('of an index that repeats its last change until the release', () => {
    const result = found('ULTV11');
    expect(result.instrument).toMatchObject({
      faceValue: '1000',
      fixed: { rate: '6.2' },
      indexation: { index: 'ipca', anniversaryDay: 15, lag: 1, beforeRelease: 'last-known' },
    });
    expect(result.market.releaseDates.ipca).toMatchObject({
      '2019-03': '2019-04-09',
      '2019-05': '2019-06-10',
    });
    expect(missed(result, historyRows('ULTV11'))).toEqual([]);
    const withGap = found('ULTV11', without('2019-04-05', '2019-04-10'));
    expect(withGap.lackingReleases.months).toContain('2019-03');
    expect(withGap.lackingReleases.months).not.toContain('2019-05');
  });

  it('of an index that is projected, with each projection and its first day', () => {
    const { instrument, market, implied } = found('PROJ11');
    expect(missed({ instrument, market }, historyRows('PROJ11'))).toEqual([]);
    expect(instrument.indexation).toMatchObject({ index: 'ipca', lag: 1, beforeRelease: 'projection' });
    expect(implied.projections.filter(({ month }) => month === '2019-04')).toEqual([
      { month: '2019-04', validFrom: '2019-04-15', value: '0.34' },
      { month: '2019-04', validFrom: '2019-04-24', value: '0.39' },
    ]);
    expect(implied.releases).toContainEqual({ month: '2019-04', date: '2019-05-09' });
  });

  it('leave the lag open while the DI does not change', () => {
    expect(found('MEIO11').assumed).not.toContain('floating.lag');
    const flat = storeWith({ di: { ...diRates(), '2019-01-31': diRates()['2019-02-01'] } });
    expect(infer({ rows: historyRows('MEIO11').slice(0, 15) }, flat).assumed).toContain('floating.lag');
  });
});

describe('days that the file lacks', () => {
  it.each(['PERC11', 'SPRD11', 'PREF11'])('of %s come out, whichever quarter is taken', (code) => {
    const rows = historyRows(code);
    for (const isHidden of [(n) => n % 4 === 0, (n) => n % 4 === 3, (n) => n % 40 >= 20 && n % 40 < 30]) {
      const result = infer({ rows: rows.filter((_row, n) => !isHidden(n)) }, store);
      expect(missed(result, rows)).toEqual([]);
    }
  });

  it('may hold whole periods, whose payments follow the pattern and are said to be assumed', () => {
    const result = found('PERC11', without('2019-08-10', '2019-10-05'));
    expect(missed(result, historyRows('PERC11'))).toEqual([]);
    const messages = result.doubts.map(({ message }) => message).join(' ');
    expect(messages).toContain('Também os de 20/08/2019, em dias que faltam');
    expect(messages).toContain('As parcelas de 20/08/2019 e 20/09/2019 caem em dias que faltam');
  });
});

describe('a row of noise', () => {
  const clean = found('SPRD11').instrument;
  const DAY = '2019-10-15';

  it.each([
    ['um prêmio', ({ nominal }) => ({ premium: '3.5', pu: nominal })],
    ['sem os juros', ({ nominal }) => ({ pu: nominal })],
    ['menores', ({ nominal }) => ({ interest: '0', pu: nominal })],
    ['valor nominal difere', ({ interest }) => ({ nominal: '900', pu: (900 + Number(interest)).toFixed(6) })],
    ['não traz o PU', () => ({ pu: undefined })],
    [
      'dia vizinho',
      () => ({ ...historyRows('SPRD11').find(({ date }) => date === '2019-10-14'), date: DAY }),
    ],
  ])('adds no event, and is listed with "%s"', (reason, change) => {
    const { instrument, unexplained, rows, explained } = found('SPRD11', changing(DAY, DAY, change));
    expect(instrument).toEqual(clean);
    expect(unexplained).toEqual([{ from: DAY, to: DAY, message: expect.stringContaining(reason) }]);
    expect(explained).toBe(rows - 1);
  });

  it('that goes on, as in a default, is one stretch', () => {
    const late = ({ nominal, interest }) => ({
      interest: (Number(interest) + 17.123456).toFixed(6),
      pu: (Number(nominal) + Number(interest) + 17.123456).toFixed(6),
    });
    const { instrument, unexplained } = found('SPRD11', changing('2020-04-01', '2020-04-30', late));
    expect(instrument).toEqual(clean);
    expect(unexplained).toEqual([
      { from: '2020-04-01', to: '2020-04-30', message: expect.stringContaining('atraso') },
    ]);
  });
});

describe('without the DI', () => {
  it('a paper that follows it is refused with the days that are missing', () => {
    const { error } = attempt(() => infer({ rows: historyRows('SPRD11') }, storeWith({})));
    expect(error).toMatchObject({ code: 'missing-market-data', missing: { series: 'di' } });
    expect(error.message).toContain('de 08/03/2019 a 29/04/2020');
  });

  it('of the last days, the others are explained and no rate is made up for those', () => {
    const result = infer({ rows: historyRows('SPRD11') }, storeWith({ di: diRates('2020-04-01') }));
    expect(result.instrument.rateChanges).toHaveLength(1);
    expect(result.unexplained).toMatchObject([{ from: '2020-04-02', to: '2020-04-30' }]);
    expect(result.missing.dates[0]).toBe('2020-04-01');
  });

  it('a fixed rate is still found, and an indexed paper asks for its index', () => {
    expect(infer({ rows: historyRows('PREF11') }, storeWith({})).unexplained).toEqual([]);
    const { error } = attempt(() => infer({ rows: historyRows('ULTV11') }, storeWith({})));
    expect(error.missing.series).toBe('ipca');
  });
});

describe('what is no history of any terms', () => {
  it('is refused', () => {
    const wandering = historyRows('PREF11').map(({ date }, n) => {
      const interest = (n * 0.3 + ((n * n) % 7) / 23).toFixed(6);
      return { date, nominal: '1000', interest, pu: (1000 + Number(interest)).toFixed(6) };
    });
    expect(attempt(() => infer({ rows: wandering }, store)).error.message).toContain(
      'Nenhuma condição reproduz',
    );
    expect(attempt(() => found('PREF11', (rows) => rows.slice(0, 2))).error.message).toContain(
      'ao menos 3 dias',
    );
  });
});
