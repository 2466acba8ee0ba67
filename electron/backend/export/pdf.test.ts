// The PDF is what a user sends as proof, so these read its text as the recipient would.
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { LCA, scratchBackend } from '../../testing/scratch.ts';

async function pagesOf(input) {
  const pdf = await scratchBackend().ask('export.calculation', { format: 'pdf', name: 'Prova', ...input });
  const { text } = await extractText(new Uint8Array(Buffer.from(pdf, 'base64')));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

const textOf = async (request, name = 'Prova') => (await pagesOf({ request, name })).join(' ');

const request = { ...LCA, date: '2019-03-19', market: { assume: { di: '6.40' } } };

test('it has the figures of the Comunicado, the terms, the caveat and every day', async () => {
  const text = await textOf(request, 'LCA do Banco São João');
  for (const part of [
    'LCA do Banco São João',
    'Valor atualizado R$ 38.293.155,99',
    'Fator acumulado 1,01329762',
    'Data de cálculo: 19/03/2019',
    '37.790.630,55',
    'Hipótese: DI de 6,40% a.a. onde não há dado, de 21/12/2018 a 18/03/2019',
    'truncado em 2 casas',
  ])
    expect(text).toContain(part);
  // Each of the 58 business days has its row, at the day's factor: 1 + 0.00024620 × 92.52%.
  expect(new Set(text.match(/\d\d\/\d\d\/\d{4}(?= \(!\) 6,40 0,00024620 1,0002277842400000)/g)).size).toBe(
    58,
  );
});

// bc: 37790630.55 * 1.01329761 = 38293155.616…, so the claim has the factor truncated instead of rounded.
const disputed = { ...request, claim: { updatedValue: '38293155.61' } };

test('a claim takes one page, with the paper, both numbers, the cause and the step where they part', async () => {
  const pages = await pagesOf({ request: disputed, paper: { code: '18L001', counterparty: 'Banco Alfa' } });
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(
    new RegExp(
      [
        'Código: 18L001',
        'Emissor ou contraparte: Banco Alfa',
        'Valor informado R\\$ 38.293.155,61 Valor calculado R\\$ 38.293.155,99',
        'Difere em -0,38',
        'Causa mais provável. O valor informado sai se .* truncado',
        'As contas se separam em “Fator DI” Pela regra 1,01329762',
        'Com o desvio 1,01329761',
        'Hipótese: DI de 6,40%',
        'Remuneração 92,52% do DI',
      ].join('.*'),
    ),
  );
});

test('the annex comes on request, after the same first page', async () => {
  const [[alone], [first, ...annex]] = [
    await pagesOf({ request: disputed }),
    await pagesOf({ request: disputed, annex: true }),
  ];
  expect(first.split('Página')[0]).toBe(alone.split('Página')[0]);
  expect(annex.join(' ')).toMatch(/^Anexo.*18\/03\/2019 \(!\) 6,40/);
  expect(await pagesOf({ request, annex: false })).toHaveLength(1);
});

test('a long deed still takes one page, in words, and its annex has the whole list', async () => {
  const installments = Array.from({ length: 50 }, (_, month) => ({
    date: `${2022 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-15`,
    percent: '2',
  }));
  const instrument = {
    product: 'DEBENTURE',
    issueDate: '2021-01-15',
    maturityDate: '2026-02-15',
    faceValue: '1000',
    floating: { index: 'di' },
    fixed: { rate: '1.5' },
    interestSchedule: { from: '2021-02-15', everyMonths: 1 },
    amortization: { base: 'vne', installments },
  };
  const claimed = {
    ...request,
    rulebook: 'cetip21',
    date: '2022-03-10',
    instrument,
    claim: { pu: '999.123456' },
  };
  const pages = await pagesOf({ request: claimed });
  expect(pages).toHaveLength(1);
  expect(pages[0]).toContain('Remuneração DI + 1,5% a.a., base 252 dias úteis');
  expect(pages[0]).toContain('Pagamentos de juros mensais, a partir de 15/02/2021');
  expect(pages[0]).toContain(
    'Amortização 50 parcelas: 2% em 15/01/2022; …; 2% em 15/02/2026, sobre o valor de emissão',
  );
  expect((await pagesOf({ request: claimed, annex: true }))[1]).toContain('2% em 15/07/2024');
});

test('it has a federal bond’s published price', async () => {
  const instrument = { product: 'LTN', maturityDate: '2026-01-01' };
  const text = await textOf({ rulebook: 'anbima', date: '2025-02-11', rate: '14.8911', instrument });
  expect(text).toContain('Preço unitário (PU) 883,918248');
});
