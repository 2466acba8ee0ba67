import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { checkedBook } from '../../testing/books.ts';
import { characteristics } from '../../testing/debentures.ts';
import { fileOf, scratchBackend } from '../../testing/scratch.ts';
import { summaryOf } from './outcome.ts';

// On 09/01/2025, each of these papers is worth 1,125, and the catalogue's debenture 1,100.
const instrument = {
  product: 'CDB',
  issueDate: '2024-01-15',
  maturityDate: '2026-01-15',
  faceValue: '1000',
  fixed: { rate: '12.5', dayCount: '360' },
};

test("a custodian's position is reconciled both ways", async () => {
  const backend = scratchBackend();
  await backend.ask('import.run', fileOf(undefined, characteristics()));
  for (const code of ['CDB001', 'CDB002', 'CDB003', 'CDB004', 'CDB005'])
    await backend.ask('contract.save', {
      name: code,
      code,
      terms: { rulebook: 'cetip21', instrument, quantity: 100 },
    });
  const position = [
    'Cód. Ativo;Qtde;Saldo',
    'CDB001;100;112.500,00',
    'cdb002;90;101.250,00',
    'CDB003;100;112.000,00',
    'CDB004;60;67.500,00',
    'CDB004;40;45.000,00',
    'ABCD11;100;110.000,00',
    'XPTO99;1;1.000,00',
    'Total;;549.250,00',
  ];
  const { rows } = await checkedBook(backend, position.join('\n'), { date: '2025-01-09' });
  expect(rows.map(({ name, status, remark }) => [name, status, remark])).toEqual([
    ['CDB001', 'agrees', ''],
    [
      'cdb002',
      'differs',
      'A quantidade difere: 90 no arquivo e 100 na carteira. Para a quantidade do arquivo, o valor confere.',
    ],
    ['CDB003', 'differs', expect.stringContaining('Nenhum desvio conhecido')],
    ['CDB004', 'agrees', ''],
    ['CDB004', 'agrees', ''],
    ['ABCD11', 'agrees', 'Está no arquivo, e não na carteira dessa data.'],
    ['XPTO99', 'refused', expect.stringMatching(/^Está no arquivo, e não na carteira.*nem o catálogo/)],
    ['CDB005', 'absent', 'Está na carteira, com quantidade 100, e o arquivo não o traz.'],
  ]);
  expect(rows.at(-1).result).toBe('112500.00');
  expect(summaryOf(rows)).toBe(
    '4 conferem, 2 diferem, 1 recusada, 1 só na carteira; das linhas do arquivo, 2 fora da carteira',
  );

  // The file adds up to 549,250, and the portfolio to 500 × 1,125.
  const report = await backend.ask('export.report', { format: 'xlsx', name: 'posição', rows, notes: [] });
  const totals = utils.sheet_to_json(read(report, { type: 'base64' }).Sheets.Totais, { header: 1 });
  expect(totals.at(-1)).toEqual(['Total', 8, 8, 549250, 562500, -13250]);
});

test("a row is matched by its ISIN, and told of a rate of its own that is not the paper's", async () => {
  const backend = scratchBackend();
  await backend.ask('import.run', fileOf(undefined, characteristics()));
  await backend.ask('contract.save', {
    name: 'ABCD11',
    code: 'ABCD11',
    terms: { rulebook: 'cetip21', instrument, quantity: 100 },
  });
  const position = 'ISIN;Qtde;Taxa;Saldo\nBRABCDDBS001;100;Pré 9%;112.500,00';
  expect((await checkedBook(backend, position, { date: '2025-01-09' })).rows).toMatchObject([
    {
      status: 'agrees',
      remark: expect.stringMatching(/^A linha dá a taxa 9%, e as condições usadas, 12,5%/),
    },
  ]);
});

test('a code may stand amid words, and a federal bond is matched without one and priced at the stored rate', async () => {
  const backend = scratchBackend();
  const bond = { product: 'LTN', maturityDate: '2026-01-01' };
  await backend.ask('contract.save', {
    name: 'LTN',
    terms: { rulebook: 'anbima', instrument: bond, quantity: 10 },
  });
  await backend.ask('contract.save', {
    name: 'CDB',
    code: 'CDB001',
    terms: { rulebook: 'cetip21', instrument: { ...instrument, maturityDate: '2027-01-15' }, quantity: 100 },
  });
  // ANBIMA's rate and PU of 11/02/2025.
  await backend.ask(
    'import.run',
    fileOf(
      'di',
      'Data;Título;Vencimento;Taxa\n11/02/2025;LTN;01/01/2026;14,8911\n11/02/2025;LTN;01/07/2026;15',
    ),
  );
  const position = 'Ativo;Qtde livre;Qtde bloqueada;PU\nAlfa (CDB001);90;10;\nLTN 01/01/2026;10;0;883,918248';
  expect((await checkedBook(backend, position, { date: '2025-02-11' })).rows).toMatchObject([
    { status: 'valued', quantity: 100, remark: '' },
    { status: 'agrees', remark: 'Sem taxa na linha, valeu a indicativa da ANBIMA, 14,8911%.' },
  ]);
});

test('a list of debentures without their payments is priced by the terms of its codes, where it agrees with them', async () => {
  const backend = scratchBackend();
  const coupons = { ...instrument, product: 'DEBENTURE', interestSchedule: { dates: ['2025-01-09'] } };
  await backend.ask('contract.save', {
    name: 'A',
    code: 'ABCD11',
    terms: { rulebook: 'cetip21', instrument: coupons },
  });
  const row = (rate) => `ABCD11;Debênture;15/01/2024;15/01/2026;1000;Pré ${rate}% base 360`;
  const sheet = ['Código;Tipo;Emissão;Vencimento;PU Emissão;Taxa', row('12,5'), row('13')].join('\n');
  // The coupon is paid on the day, which leaves the face value.
  expect((await checkedBook(backend, sheet, { date: '2025-01-09' })).rows).toMatchObject([
    { result: '1000.00000000' },
    { result: '1130.00000000', caveat: expect.stringContaining('ABCD11 tem pagamentos antes do vencimento') },
  ]);
});

test('a rounded total is named as such, and what the file lacks has the value that the portfolio gives it', async () => {
  const backend = scratchBackend();
  // 1,000.01 × 1.125 is 1,125.01125, so 7 units are worth 7,875.07875.
  const terms = { rulebook: 'cetip21', instrument: { ...instrument, faceValue: '1000.01' }, quantity: 7 };
  await backend.ask('contract.save', { name: 'Alfa', code: 'CDB001', terms });
  await backend.ask('contract.save', {
    name: 'Sem código',
    terms: { rulebook: 'cetip21', instrument, quantity: 2 },
  });
  const position = 'Ativo;Descrição;Quantidade;PU;Saldo\nCDB001;Aplicação;7;1.125,011250;7.875,08';
  const date = '2025-01-09';
  const { rows } = await checkedBook(backend, position, { date });
  expect(rows).toMatchObject([
    {
      name: 'Aplicação',
      code: 'CDB001',
      cause: 'rounding-mode',
      remark: expect.stringContaining('for arredondado'),
    },
    { name: 'Sem código', status: 'absent', result: '2250.00' },
  ]);
  const { layout, pages } = await backend.ask('book.read', {
    content: Buffer.from(position).toString('base64'),
    date,
  });
  const plan = await backend.ask('book.plan', { layout, pages: pages.map(({ text }) => text), date });
  expect(plan.leftOut).toEqual([]);
});

test.each([
  ['Descrição', ['quantity']],
  ['Nome', ['name', 'counterparty', 'quantity']],
])('saving a position whose papers are under “%s” changes %j', async (header, changed) => {
  const backend = scratchBackend();
  const saved = { name: 'Reserva', code: 'CDB001', counterparty: 'Alfa' };
  await backend.ask('contract.save', { ...saved, terms: { rulebook: 'cetip21', instrument, quantity: 100 } });
  const date = '2025-01-09';
  const position = `Código;${header};Emissor;Qtde\nCDB001;CDB PRE ALFA;BCO ALFA SA;90`;
  const { layout, pages } = await checkedBook(backend, position, { date });
  await backend.ask('book.keep', { layout, pages: pages.map(({ text }) => text), date, replace: true });
  expect(await backend.ask('contract.get', { id: 1 })).toMatchObject({
    name: changed.includes('name') ? 'CDB PRE ALFA' : saved.name,
    counterparty: changed.includes('counterparty') ? 'BCO ALFA SA' : saved.counterparty,
    terms: { quantity: 90 },
  });
});

async function holdingWithNoCode() {
  const backend = scratchBackend();
  await backend.ask('contract.save', {
    name: 'Reserva',
    terms: { rulebook: 'cetip21', instrument, quantity: 100 },
  });
  return backend;
}

test('a position that has its day in a column is compared with the portfolio of that day', async () => {
  const position = 'Data;Código;Qtde;Saldo\n09/01/2025;XPTO99;1;1.000,00';
  const { rows } = await checkedBook(await holdingWithNoCode(), position, {});
  expect(rows).toMatchObject([
    { status: 'refused', isOnlyTheirs: true },
    { status: 'absent', result: '112500.00' },
  ]);
});

// ANBIMA published 883.918248 at 14.8911% for this LTN on 11/02/2025.
test.each([
  ['PU', '883,918248', ['agrees']],
  ['Saldo', '8.839,18', ['agrees', 'absent']],
])('federal bonds with their rates and a %s of %s give %j', async (header, value, statuses) => {
  const sheet = `Código;Produto;Vencimento;Taxa de mercado;Quantidade;${header}\n100000;LTN;01/01/2026;14,8911;10;${value}`;
  const { rows } = await checkedBook(await holdingWithNoCode(), sheet, { date: '2025-02-11' });
  expect(rows.map(({ status }) => status)).toEqual(statuses);
});
