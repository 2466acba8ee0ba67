import { describe, expect, test } from 'vitest';
import { checkedBook } from '../../testing/books.ts';
import { agenda, characteristics, SCHEDULE } from '../../testing/debentures.ts';
import { answering, startPublishers } from '../../testing/publishers.ts';
import { fileOf, scratchBackend, scratchPath } from '../../testing/scratch.ts';
import { percentagesOfBalance } from './percentages.ts';

// On 09/01/2025 the first coupon has run for 360 days, so the PU is 1,100.
const date = '2025-01-09';

async function backendWith(...tables) {
  const backend = scratchBackend();
  for (const text of tables) await backend.ask('import.run', fileOf(undefined, text));
  const calculate = async (request) => (await backend.ask('calculation.run', { requests: [request] }))[0];
  return { ...backend, calculate };
}
const caveatsOf = ({ warnings }) =>
  warnings
    .filter(({ code }) => code === 'doubtful-terms')
    .map(({ message }) => message)
    .join(' ');
const amortized = (nominal) =>
  characteristics({ 'Valor Nominal Atual': nominal, 'Data Ult. VNA': '02/02/2026' });

test.each([
  [
    ['33.3333', '33.3334', '33.3334'],
    ['33.3333', '50', '100'],
  ],
  [
    ['14.2857', '14.2857', '14.2857', '14.2857', '14.2857', '14.2857', '14.2857'],
    ['14.2857', '16.6667', '20', '25', '33.3333', '50', '100'],
  ],
  // 12.5% of 90 is 11.25.
  [
    ['10', '11.25', '78.75'],
    ['10', '12.5', '100'],
  ],
])('%j of the issue value is %j of the balance', (listed, expected) => {
  expect(percentagesOfBalance(listed)).toEqual(expected);
});

describe('a request with a code', () => {
  test('is answered from the catalogue, by code or ISIN, and says so', async () => {
    const { calculate, ask } = await backendWith(characteristics(), SCHEDULE);
    const answer = await calculate({ code: 'abcd11', date });
    expect(answer.values.pu).toBe('1100.00000000');
    expect(answer.warnings).toMatchObject([
      { code: 'terms-source', message: expect.stringContaining('catálogo do SND de 02/01/2025') },
    ]);
    // A third is paid in 2026, and half of the rest in 2027.
    expect((await calculate({ code: 'BRABCDDBS001', date: '2027-01-15' })).values.vna).toBe('333.33350000');
    const [verdict] = await ask('check.run', {
      requests: [{ code: 'ABCD11', date, claim: { pu: '1100.000000' } }],
    });
    expect(verdict.conclusion).toBe('agrees');
  });

  test('takes the saved contract first', async () => {
    const { calculate, ask } = await backendWith(characteristics());
    const instrument = {
      product: 'CDB',
      issueDate: '2024-01-15',
      maturityDate: '2026-01-15',
      faceValue: '1000',
      fixed: { rate: '20', dayCount: '360' },
    };
    await ask('contract.save', { name: 'Meu', code: 'ABCD11', terms: { rulebook: 'cetip21', instrument } });
    expect((await calculate({ code: 'ABCD11', date })).values.pu).toBe('1200.00000000');
  });

  test.each([
    [{ code: 'WXYZ11', date }, /não tem contrato com o código “WXYZ11”, nem o catálogo/],
    [{ code: 'ABCD11', date, instrument: {} }, /só um deles/],
    [
      { code: 'ABCD11', date: '2026-01-15' },
      /não diz os percentuais de amortização de ABCD11, e só há valor antes de 15\/01\/2026/,
    ],
    [{ code: 'ABCD11', date, rate: '11' }, /o preço de mercado depende de todos os fluxos/],
    [{ code: 'TJLP11', date }, /como aplicar o indexador “TJLP”/],
    [{ code: 'PERP11', date }, /o vencimento/],
    [{ code: 'SAIU11', date }, /saiu do SND em 02\/01\/2025/],
  ])('%j is refused, with its id', async (request, reason) => {
    const { calculate } = await backendWith(
      characteristics(
        {},
        { 'Codigo do Ativo': 'TJLP11', indice: 'TJLP', Empresa: '"ASPAS ABERTAS' },
        { 'Codigo do Ativo': 'PERP11', 'Data de Vencimento': 'Indeterminado' },
        {
          'Codigo do Ativo': 'SAIU11',
          'Motivo de Saida': 'RESGATE',
          'Data de Saida / Novo Vencimento': '02/01/2025',
        },
      ),
    );
    expect(await calculate({ id: 7, ...request })).toMatchObject({
      id: 7,
      error: { message: expect.stringMatching(reason) },
    });
  });
});

describe("the SND's current nominal", () => {
  test('bears a schedule out, or is said to contradict it', async () => {
    const on = async (nominal) =>
      caveatsOf(await (await backendWith(amortized(nominal), SCHEDULE)).calculate({ code: 'ABCD11', date }));
    expect(await on('666,667')).toBe('');
    expect(await on('500')).toMatch(/500 em 02\/02\/2026, contradiz o cronograma, que daria 666,667000/);
  });

  test('stands in for past instalments that are unknown, only from the last of them, and is marked', async () => {
    const events = [
      ['15/01/2027', 'Juros', 'PRE', '10,0000'],
      ['15/01/2027', 'Amortização', 'VNA VAR/UNIF', '25,0000'],
      ['15/01/2028', 'Juros', 'PRE', '10,0000'],
    ];
    const { calculate } = await backendWith(amortized('600'), agenda('02/02/2026', events));
    const answer = await calculate({ code: 'ABCD11', date: '2027-01-15' });
    expect([answer.values.vna, caveatsOf(answer)]).toEqual([
      '450.00000000',
      expect.stringMatching(/Partiu-se do valor nominal atual.*é uma estimativa/),
    ]);
    expect((await calculate({ code: 'ABCD11', date })).error.message).toContain(
      'só há valor a partir de 15/01/2026',
    );
  });
});

test('an event of the agenda that the terms lack is a caveat', async () => {
  const { calculate } = await backendWith(
    characteristics(),
    agenda('02/01/2025', [
      ['15/01/2025', 'Juros', 'PRE', '12,0000'],
      ['15/01/2025', 'Prêmio', '', '1,0000'],
    ]),
  );
  expect(caveatsOf(await calculate({ code: 'ABCD11', date }))).toMatch(
    /outra taxa, 12,0000.*“Prêmio” em 15\/01\/2025/,
  );
});

test('a saved contract is told of new terms until it has them', async () => {
  const { ask, calculate } = await backendWith(characteristics(), SCHEDULE);
  const { template } = await ask('debenture.get', { code: 'ABCD11', date });
  const saved = await ask('contract.save', template);
  expect(await ask('debenture.remarks', { id: saved.id })).toEqual([]);

  const { doubts } = await ask(
    'import.run',
    fileOf(undefined, characteristics({ 'Juros Criterio Novo - Taxa': '11,5' })),
  );
  const told = /ABCD11 mudaram no catálogo.*taxa \(era 10%; agora, 11,5%\)/;
  expect(doubts.join()).toMatch(told);
  expect(caveatsOf(await calculate({ code: 'ABCD11', date }))).toMatch(told);

  const rateChanges = [{ date: '2025-01-15', fixed: { rate: '11.5', dayCount: '360' } }];
  await ask('contract.save', {
    ...template,
    id: saved.id,
    terms: { ...template.terms, instrument: { ...template.terms.instrument, rateChanges } },
  });
  expect(await ask('debenture.remarks', { id: saved.id })).toEqual([]);
});

test('the preview of a changed table counts it as different, and warns before anything is stored', async () => {
  const { ask } = await backendWith(characteristics(), SCHEDULE);
  const { id } = await ask('contract.save', (await ask('debenture.get', { code: 'ABCD11', date })).template);
  const changed = characteristics({ 'Juros Criterio Novo - Taxa': '11,5' }, { 'Codigo do Ativo': 'VALE12' });
  expect(await ask('import.preview', fileOf('di', changed))).toMatchObject({
    series: [{ added: 1, equal: 0, changed: 1, changes: [] }],
    doubts: [expect.stringContaining('taxa (era 10%; agora, 11,5%)')],
  });
  expect(await ask('debenture.remarks', { id })).toEqual([]);
  expect(await ask('import.preview', fileOf('di', characteristics()))).toMatchObject({
    series: [{ added: 0, equal: 1, changed: 0 }],
    doubts: [],
  });
});

test('the catalogue’s tables are taken as such whatever series is preset, and a series’ table is not', async () => {
  const { ask } = scratchBackend();
  const events = agenda('02/01/2025', [['15/01/2025', 'Juros', 'PRE', '10,0000']]);
  for (const text of [characteristics(), events, SCHEDULE])
    expect(await ask('import.preview', fileOf('di', text))).toEqual(
      await ask('import.preview', fileOf(undefined, text)),
    );
  const rates = fileOf('di', 'Código;Data;Percentual\nCDI;15/01/2025;12,15\n');
  expect((await ask('import.preview', rates)).series).toMatchObject([{ series: 'di', added: 1 }]);
});

test('the search finds an issuer without its accents', async () => {
  const { ask } = await backendWith(characteristics({}, { 'Codigo do Ativo': 'VALE12', Empresa: 'OUTRA' }));
  const codesFor = async (text) => (await ask('debenture.search', { text })).first.map(({ code }) => code);
  expect([await codesFor('acucar'), await codesFor('vale')]).toEqual([['ABCD11'], ['VALE12', 'ABCD11']]);
});

test('a code is fetched from the SND, and one that it does not have stores nothing', async () => {
  const latin = (text) => answering(200, Buffer.from(text, 'latin1'));
  const events = ['15/01/2026', '15/01/2027'].map((day) => [day, 'Amortização', 'VNA VAR/UNIF', '50,0000']);
  const publishers = await startPublishers([
    { ...latin(characteristics()), on: 'caracteristicas_e.asp?Ativo=ABCD11' },
    { ...latin(agenda('02/01/2025', events)), on: 'agenda_e.asp?Ativo=ABCD11' },
    { ...latin(characteristics().split('\r')[0]), on: 'caracteristicas_e.asp?Ativo=WXYZ11' },
    { ...latin(agenda('02/01/2025', [])), on: 'agenda_e.asp?Ativo=WXYZ11' },
  ]);
  const { ask } = scratchBackend(scratchPath(), { fetch, timeoutMs: 5000, pausesMs: [] });
  await ask('settings.change', publishers.settings);
  await ask('sync.start', { codes: ['abcd11', 'WXYZ11'] });
  await expect.poll(async () => (await ask('sync.status', {})).state, { timeout: 30_000 }).toBe('finished');
  publishers.close();
  expect((await ask('sync.status', {})).series).toMatchObject([
    { state: 'fetched', added: 2 },
    { state: 'failed', message: 'O SND não tem o código WXYZ11.' },
  ]);
  const [answer] = await ask('calculation.run', { requests: [{ code: 'ABCD11', date: '2027-01-15' }] });
  expect(answer.values.vna).toBe('250.00000000');
});

describe('a book', () => {
  test('may give a code alone', async () => {
    const { rows } = await checkedBook(await backendWith(characteristics()), 'Código\nABCD11\nWXYZ11', {
      date,
    });
    expect(rows).toMatchObject([{ status: 'valued', result: '1100.00000000' }, { status: 'refused' }]);
  });

  test("of ANBIMA's says why each row has no verdict, or a wrong one", async () => {
    // With one payment left, in 252 business days, a rate equal to the coupon gives par.
    const bullet = {
      'Data de Emissao': '02/01/2024',
      'Data de Vencimento': '02/01/2026',
      'Juros Criterio Novo - Prazo': '252',
      'Juros Criterio Novo - Carencia': '02/01/2025',
      'Amortizacao - Carencia': '-',
      'Tipo de Amortizacao': '-',
    };
    const lines = [
      'Código@Nome@Repac./  Venc.@Índice/ Correção@Taxa de Compra@Taxa de Venda@Taxa Indicativa@Desvio Padrão@PU',
      'ABCD11@A@02/01/2026@PREFIXADO 10%@--@--@10@0,1@1000',
      'ABCD11@A@02/01/2026@PREFIXADO 12%@--@--@10@0,1@1018,181818',
      'ABCD11@A@02/01/2026@PREFIXADO 10%@--@--@--@--@N/D',
      'CRA024004H7@A@02/01/2026@100% do DI@--@--@100,7@0,1@1006,3',
    ];
    const { rows } = await checkedBook(await backendWith(characteristics(bullet)), lines.join('\n'), {
      fileName: 'db250102.txt',
      date,
    });
    expect(rows.map(({ date: day, status, remark }) => [day, status, remark])).toEqual([
      ['2025-01-02', 'agrees', ''],
      ['2025-01-02', 'differs', expect.stringMatching(/^A linha dá a taxa 12%, e as condições usadas, 10%/)],
      ['2025-01-02', 'unpriced', expect.stringContaining('não publicou')],
      [undefined, 'refused', expect.stringContaining('não tem CRI nem CRA')],
    ]);
  });
});
