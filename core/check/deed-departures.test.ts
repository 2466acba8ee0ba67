import { expect, test } from 'vitest';
import { HALF_YEARLY, trusteeCri, trusteeMarket } from '../rulebooks/cetip21/testing/deeds.ts';
import { indexNumbers } from '../rulebooks/cetip21/testing/market.ts';
import { paper } from '../rulebooks/cetip21/testing/papers.ts';
import { storeWith } from '../testing/requests.ts';
import { check } from './check.ts';

function expectCause(request, claim, code, words) {
  expect(check({ ...request, claim }, storeWith()).causes).toContainEqual(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
}

// The claims are those of cetip21/testing/worked-amendments.py.
const amended = (amendments, date = '2021-06-01') =>
  paper({ ...HALF_YEARLY, fixed: { rate: '9.8765' }, ...amendments }, date);
const rateChanges = [{ date: '2020-11-10', fixed: { rate: '12.5' } }];
const extraordinaryAmortizations = [{ date: '2021-01-04', percent: '10' }];
const incorporationDates = ['2020-09-15'];

test.each([
  ['sem a nova taxa de 10/11/2020', { rateChanges }],
  ['sem a amortização extraordinária de 04/01/2021', { extraordinaryAmortizations }],
  ['sem a incorporação de juros de 15/09/2020', { incorporationDates }],
  ['sem o resgate antecipado de 01/06/2021', { earlyRedemption: { date: '2021-06-01' } }],
  ['sem nenhuma das alterações', { rateChanges, extraordinaryAmortizations, incorporationDates }],
])('the PU of the paper as issued comes %s', (words, amendments) => {
  expectCause(amended(amendments), { pu: '1020.38794200' }, 'missed-event', words);
});

test('an early amendment is found among many later ones', () => {
  const steps = [4, 5, 6, 7, 8, 9, 10, 11, 12].map((month) => ({
    date: `2020-${String(month).padStart(2, '0')}-01`,
    fixed: { rate: String(month) },
  }));
  const request = amended({ rateChanges: steps }, '2020-05-20');
  expectCause(request, { pu: '1009.51043500' }, 'missed-event', 'sem a nova taxa de 01/05/2020');
});

test('the VNA that Vórtx published comes from its cut of the ratio', () => {
  const request = paper(trusteeCri(false), '2023-02-08', { market: trusteeMarket });
  expectCause(request, { vna: '1007.03204000' }, 'rounding-mode', 'agentes fiduciários');
});

test('an auction’s price comes from its pro rata in calendar days', () => {
  // The claim is that of anbima/testing/worked-federal.py.
  const request = {
    rulebook: 'anbima',
    date: '2011-04-20',
    rate: '6.5290',
    instrument: { product: 'NTN-B', maturityDate: '2015-05-15' },
    market: {
      series: { ipca: { '2000-06': '1614.62', '2011-02': '3248.20', '2011-03': '3273.86' } },
      projections: { ipca: { '2011-04': '0.71' } },
    },
  };
  expectCause(request, { pu: '2045.912248' }, 'day-count', 'como nos leilões');
});

// The claims are those of cetip21/testing/worked-daily.py, worked-monthly.py and worked-annual.py.
test.each([
  [undefined, '2021-02-03', '2023-08-15', '2021-04-28', '1011.35884000', 'diária, pro rata, e não mensal'],
  ['daily', '2020-03-20', '2022-09-20', '2020-09-30', '1022.02394000', 'mensal, e não diária'],
  ['monthly', '2020-03-20', '2022-09-20', '2022-03-19', '1047.89612000', 'anual, da emissão, e não mensal'],
])('a correction that is %s is told from another', (frequency, issueDate, maturityDate, date, vna, words) => {
  const terms = { product: 'CDB', issueDate, maturityDate, indexation: { index: 'ipca', frequency } };
  expectCause(paper(terms, date), { vna }, 'index-lag', `a correção for ${words}`);
});

test.each([
  ['2021-03', '1011.17226000', 'o IPCA de 04/2021 for projetado em 0,37%'],
  ['2021-12', '1011.17226000', 'o IPCA de 04/2021 for projetado em 0,37%'],
  ['2021-03', '1011.23083000', 'a variação do mês anterior'],
])(
  'a daily correction is found with its open month estimated, and the index through %s',
  (last, vna, words) => {
    const terms = {
      product: 'CDB',
      issueDate: '2021-02-03',
      maturityDate: '2023-08-15',
      indexation: { index: 'ipca' },
    };
    const request = paper(terms, '2021-04-28', { market: { series: { ipca: indexNumbers(last) } } });
    expectCause(request, { vna }, 'index-lag', `diária, pro rata, e não mensal, e se ${words}`);
  },
);
