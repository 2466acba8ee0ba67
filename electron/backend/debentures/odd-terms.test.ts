import { expect, test } from 'vitest';
import { characteristics } from '../../testing/debentures.ts';
import { fileOf, scratchBackend } from '../../testing/scratch.ts';

async function scheduleWith(changes) {
  const { ask } = scratchBackend();
  await ask('import.run', fileOf(undefined, characteristics(changes)));
  const { template } = await ask('debenture.get', { code: 'ABCD11', date: '2025-01-09' });
  return template.terms.instrument.interestSchedule;
}

test.each([{ 'Data de Vencimento': '31/12/9999' }, { 'Juros Criterio Novo - Cada': '0,00000001' }])(
  'with %j, only the first interest date is known',
  async (changes) => expect(await scheduleWith(changes)).toEqual({ from: '2025-01-15' }),
);

test('a count of months may have decimal places', async () =>
  expect((await scheduleWith({ 'Juros Criterio Novo - Cada': '12,0' })).everyMonths).toBe(12));
