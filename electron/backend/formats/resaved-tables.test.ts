// The catalogue's tables, after a spreadsheet has saved them in its own way.
import { expect, test } from 'vitest';
import { readMarketFile } from './read.ts';

const read = (...lines) => readMarketFile(Buffer.from(lines.join('\n')), { date: '2025-01-09' });

test.each([
  ['1.000', '562,499', ['1000', '562,499']],
  ['1,000', '1,046.5', ['1000', '1046.5']],
  ['1 000', '1 046,5', ['1000', '1046,5']],
  ['1000,000', '1,046', ['1000,000', '1,046']],
])('a face value of %s, with %s outstanding', async (faceValue, nominal, expected) => {
  const { publications } = await read(
    'Codigo do Ativo;Data de Vencimento;Valor Nominal na Emissao;Valor Nominal Atual',
    `ABCD11;15/01/2026;${faceValue};${nominal}`,
    `Total;;${faceValue};${nominal}`,
  );
  expect(publications.items.map(({ fields }) => [fields.faceValue, fields.nominal])).toEqual([expected]);
});

test.each([
  [['02/04/2026', '02/10/2026'], ['2026-04-02', '2026-10-02'], undefined],
  [['04/02/2026', '10/02/2026'], ['2026-04-02', '2026-10-02'], 'lidas como mês/dia/ano'],
  [['04/15/2026', '10/15/2026'], ['2026-04-15', '2026-10-15'], 'lidas como mês/dia/ano'],
  [['02/04/2026', '02/04/2027'], ['2026-04-02', '2027-04-02'], 'não mostram se o dia ou o mês'],
])('a schedule on %j', async (written, dates, note) => {
  const { publications, notes } = await read(
    'Código;Data;Percentual',
    ...written.map((date) => `ABCD11;${date};50`),
  );
  expect(Object.keys(publications.items[0].fields)).toEqual(dates);
  expect(notes[1]).toEqual(note && expect.stringContaining(note));
});
