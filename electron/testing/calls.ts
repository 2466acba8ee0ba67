// A store with something of every kind in it, and a call of every operation that succeeds on it.
import { readFileSync } from 'node:fs';
import { historyRows } from '../../core/infer/testing/made-up.ts';
import { historyOf, LAMBDAS } from '../../core/rates/testing/made-up.ts';
import { FLOWS, MARKET, NDF, SOY, TODAY } from '../../core/rulebooks/termo/testing/curves.ts';
import { STUDY_EXAMPLES } from '../../resources/study-examples.ts';
import { TRADED } from '../backend/store/testing/stored.ts';
import { base64Of } from './books.ts';
import { DAY, sampleFile, SAMPLES } from './samples.ts';
import { fileOf } from './scratch.ts';

const BOND = {
  rulebook: 'cetip21',
  quantity: 10,
  instrument: {
    product: 'DEBENTURE',
    issueDate: '2024-01-15',
    maturityDate: '2026-01-15',
    faceValue: '1000',
    fixed: { rate: '12' },
    interestSchedule: { from: '2024-07-15', everyMonths: 6 },
  },
};
const ANTICIPATION = { notional: '400000', parity: '5.2', discountRate: '13' };
const forward = (instrument) => ({ rulebook: 'termo', instrument });

const CONTRACTS = [
  { name: 'Debênture', code: 'LCA01', terms: BOND },
  TRADED,
  { name: 'NDF', terms: forward({ ...NDF, anticipations: [{ date: '2023-03-01', ...ANTICIPATION }] }) },
  { name: 'Fluxos', terms: forward(FLOWS) },
  { name: 'Soja', terms: forward(SOY) },
  { name: 'Excluído', terms: BOND },
];

/** Fills an empty store. */
export async function seed({ ask }) {
  for (const name of ['a price report', 'the catalogue', 'bond rates'])
    await ask('import.run', sampleFile(name));
  await ask('import.run', fileOf('ptax-usd', 'date,value\n2023-03-31,5.0804\n2023-04-03,5.0637\n'));
  await ask('import.run', { ...sampleFile('schedules'), date: '2024-12-02' });
  await ask('value.type', { series: 'di', date: TODAY, value: '13.65' });
  await ask('curve.paste', { series: 'soy', date: TODAY, vertices: MARKET.forwardCurves.soy });
  for (const contract of CONTRACTS) await ask('contract.save', contract);
  await ask('contract.delete', { id: CONTRACTS.length });
}

const bond = { ...BOND, date: DAY };
const claimed = { ...bond, claim: { pu: '1009.50' } };
const byCode = { code: 'ABCD11', date: DAY, rate: '15.2', quantity: 3, market: { assume: { di: '13' } } };
const anticipated = { ...forward(NDF), date: TODAY, anticipation: ANTICIPATION };
const quoted = {
  ...forward(FLOWS),
  date: TODAY,
  fromCurves: true,
  curvesSince: TODAY,
  liveSpot: '5.07',
  spread: { value: '15', unit: 'pips' },
  anticipation: { percent: '40' },
};
const saved = JSON.parse(readFileSync('electron/backend/store/testing/calculation-1.json', 'utf8'));
const mapping = { columns: [{ header: 'Nome', key: 'name' }], defaults: { rulebook: 'RTA', lag: '0' } };
const rows = [
  {
    line: 2,
    name: 'LCA',
    status: 'differs',
    claimed: '1.5',
    result: '1.6',
    difference: '0.1',
    quantity: 2,
    date: DAY,
    figure: 'pu',
    remark: '',
  },
];

const sheet = async ({ ask }) => {
  const { layout, pages } = await ask('book.read', { content: sampleFile('a sheet').content });
  return { layout, date: DAY, pages: pages.map(({ text }) => text) };
};
const wholeSheet = (options) => async (backend) => ({ ...(await sheet(backend)), ...options });
const firstPage = async (backend) => {
  const { pages, ...rest } = await sheet(backend);
  return { ...rest, page: pages[0], from: 0 };
};
const aBackup = ({ ask }) => ask('backup.create', {});

export function studyInput(name) {
  const { tables, options } = STUDY_EXAMPLES[name];
  return {
    ...options,
    ...(name === 'curve' && { curve: 'pre', lambdas: ['1.5', '0.5'] }),
    ...Object.fromEntries(Object.entries(tables).map(([table, text]) => [table, base64Of(text)])),
  };
}

// Each call is `[operation, input]`. An input that needs an earlier answer is a function of the backend.

/** The calls that change the database. */
export const WRITES = [
  ...['TaxaSwap', 'reference rates', 'debenture rates', 'the VNA', 'the indicators', 'the projections']
    .concat("IBGE's calendar", 'an indexed catalogue', 'an agenda', 'schedules')
    .map((name) => ['import.run', sampleFile(name)]),
  ['import.undo', { id: 2 }],
  ['value.type', { series: 'di', date: TODAY, value: '13.66', replace: true }],
  ['curve.paste', { series: 'ptax-eur', date: TODAY, vertices: MARKET.forwardCurves['ptax-eur'] }],
  ['projection.type', { series: 'ipca', month: '2025-02', validFrom: '2025-02-17', value: '1.3' }],
  ['release.type', { series: 'ipca', month: '2025-01', date: DAY }],
  [
    'projection.accept',
    {
      index: 'ipca',
      source: 'PU Histórico',
      projections: [{ month: '2025-01', validFrom: '2025-01-16', value: '0.1' }],
      releases: [{ month: '2025-01', date: DAY }],
    },
  ],
  ['contract.save', TRADED],
  ['contract.save', { ...TRADED, id: 2, terms: { ...TRADED.terms, quantity: undefined }, sales: [] }],
  ['contract.duplicate', { id: 2 }],
  ['contract.delete', { id: 1 }],
  ['contract.deleteUnedited', { ids: [1, 2] }],
  ['contract.restore', { id: CONTRACTS.length }],
  ['anticipation.record', { id: 3, date: TODAY, anticipation: ANTICIPATION }],
  ['anticipation.undo', { id: 3, count: 1 }],
  ['book.keep', wholeSheet({ portfolio: 'Fundo' })],
  ['book.keep', wholeSheet({ replace: true })],
  ['book.remember', { signature: 'nome;produto', mapping }],
  ['settings.change', { syncAtStart: true, wasSyncOffered: true }],
];

/** These copy or replace the database as a file. backups.test.ts has their faults. */
export const BACKUP_CALLS = [
  ['backup.create', {}],
  ['backup.read', aBackup],
  ['backup.restore', aBackup],
  [
    'backup.restoreFile',
    async (backend) => ({ content: await backend.ask('backup.read', await aBackup(backend)) }),
  ],
];

function tunnelInput() {
  const quotes = historyOf('pre', 380).map(({ date, bond, maturity, rate }) =>
    [date, bond, maturity, rate].join(),
  );
  return {
    curve: 'pre',
    lambdas: LAMBDAS,
    bondRates: base64Of(['Data,Título,Vencimento,Taxa', ...quotes].join('\n')),
  };
}

/** These change nothing, and take too long for many cases. */
export const SLOW_READS = [
  ['rates.tunnel', tunnelInput],
  [
    'export.calculation',
    { format: 'pdf', name: 'Prova', paper: { code: 'A' }, annex: true, request: claimed },
  ],
  ['export.calculation', { format: 'xlsx', name: 'Prova', request: { code: 'ABCD11', date: DAY } }],
  ['export.report', { format: 'pdf', name: 'Relatório', rows, notes: ['Nota'] }],
  ['export.report', { format: 'xlsx', name: 'Relatório', rows }],
  ['export.template', {}],
  [
    'anticipation.confirmation',
    { title: 'NDF', headline: 'R$ 1,00', facts: [['a', 'b']], flows: ['c'], warnings: ['d'] },
  ],
];

export const READS = [
  ...['backup.list', 'backup.damage', 'backup.acceptDamage', 'contract.list', 'import.list', 'portfolio.ids']
    .concat(
      'portfolio.names',
      'portfolio.revision',
      'rates.stored',
      'series.list',
      'series.tables',
      'settings.read',
    )
    .concat('sync.status', 'sync.cancel')
    .map((operation) => [operation, {}]),
  ['agenda.explain', { request: bond, position: 1 }],
  ['agenda.list', { request: bond, window: { from: DAY, to: '2025-12-31' } }],
  ['anticipation.offers', { request: quoted }],
  ['anticipation.quote', { request: quoted }],
  ['anticipation.outlook', { request: anticipated, scenario: { parity: '5.3' } }],
  ['anticipation.sensitivity', { request: anticipated, rows: 1, columns: 1, parityStep: '0.1' }],
  ['anticipation.solve', { request: anticipated, target: '1000' }],
  [
    'anticipation.suggest',
    { spot: '5.07', fixedRate: '13', coupon: '6', date: TODAY, maturityDate: '2023-06-15' },
  ],
  ['book.check', firstPage],
  ['book.plan', wholeSheet({})],
  ['book.read', { content: sampleFile('a sheet').content, date: DAY, mapping }],
  ['book.row', firstPage],
  ['calculation.compare', { left: bond, right: { ...bond, date: '2025-02-12' } }],
  ['calculation.evolve', { request: { ...forward(NDF), date: TODAY } }],
  ['calculation.lines', { first: 1, texts: [JSON.stringify(bond)] }],
  ['calculation.reopen', { saved }],
  ['calculation.run', { requests: [byCode, { code: 'LCA01', date: DAY }], explain: true }],
  ['calendar.count', { from: TODAY, to: DAY, asOf: DAY }],
  ['check.compare', { request: claimed, departures: [0] }],
  ['check.lines', { first: 1, texts: [JSON.stringify({ ...bond, claim: { vna: '1000' } })] }],
  ['check.run', { requests: [{ code: 'ABCD11', date: DAY, claim: { pu: '1007.17' } }] }],
  ['check.steps', { pairs: [{ value: '1.25', claimed: '1.3' }] }],
  ['contract.get', { id: 1 }],
  ['contract.validate', { terms: BOND }],
  ['curve.plot', { date: TODAY }],
  ['curve.read', { date: TODAY }],
  [
    'projection.compare',
    { index: 'ipca', projections: [{ month: '2025-02', validFrom: '2025-02-18', value: '1.2' }] },
  ],
  ['debenture.get', { code: 'ABCD11', date: DAY }],
  ['debenture.knowsAny', { codes: ['ABCD11'] }],
  ['debenture.remarks', { id: 1 }],
  ['debenture.search', { text: 'açúcar' }],
  ['export.calculation', { format: 'json', name: 'Prova', request: claimed }],
  ['export.table', { format: 'csv', columns: [{ header: 'PU', isNumeric: true }], rows: [['1.5']] }],
  ['forwards.list', { date: TODAY }],
  ['forwards.mark', { date: TODAY, curvesSince: TODAY, days: 90 }],
  ['forwards.shift', { date: TODAY, currency: 'USD', percents: ['-10', '10'] }],
  ['import.jobs', sampleFile('bond rates')],
  ['import.outline', sampleFile('a table')],
  [
    'import.preview',
    { ...sampleFile('a table'), column: '2', dateColumn: '1', dateOrder: 'day-first', date: DAY },
  ],
  ['inference.read', { content: base64Of(SAMPLES['a history'][0]) }],
  ['inference.run', { history: { rows: historyRows('PREF11').slice(-5), places: 6 } }],
  ['portfolio.cash', { date: DAY, days: 400, assume: { di: '13' }, ids: [1, 5] }],
  ['portfolio.lacks', { date: TODAY }],
  ['portfolio.rows', { date: DAY, from: '2025-01-02', ids: [1, 5] }],
  ['portfolio.value', { date: DAY, days: 200 }],
  ...Object.keys(STUDY_EXAMPLES).map((name) => [`rates.${name}`, studyInput(name)]),
  ['release.list', { series: 'ipca' }],
  ['series.gaps', { series: 'ptax-usd' }],
  ['series.read', { series: 'ptax-usd' }],
  // The scratch backend's network refuses every request.
  ['sync.start', { series: ['vna'], dates: [DAY], codes: ['ABCD11'] }],
  ['task.progress', { task: 'a' }],
  ['task.cancel', { task: 'a' }],
  ['value.preview', { series: 'ipca', date: '2025-01', value: '7111.86' }],
];

export const inputOf = async (input, backend) => (typeof input === 'function' ? input(backend) : input);
