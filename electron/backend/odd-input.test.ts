// Odd files and calls, each of a kind that can slip past a reader or a schema.
import { expect, test } from 'vitest';
import { sampleFile, SAMPLES } from '../testing/samples.ts';
import { scratchBackend } from '../testing/scratch.ts';

const withLine = (name, line) => sampleFile(name, `${SAMPLES[name][0]}\n${line}`);

test.each([
  ['the VNA', (value) => `NTN-C;770100;6.400,${value};0,35;P;04/02/2025`, '1', 'NTN-C em 11/02/2025'],
  ['the indicators', (value) => `DI-B3;11/02/2025;13,${value}`, '15', 'DI em 11/02/2025'],
])(
  'a repeated row of %s is stored once, and one that differs is refused',
  async (name, line, same, words) => {
    const { ask, refuse } = scratchBackend();
    expect((await refuse('import.run', withLine(name, line('9')))).message).toContain(
      `dois valores para ${words}`,
    );
    const { series } = await ask('import.preview', sampleFile(name));
    expect((await ask('import.run', withLine(name, line(same)))).series).toEqual(series);
  },
);

test.each([`DI x pré;9;${'9'.repeat(15)};13,15`, 'Cupom limpo;9;-5;5,25'])(
  'the vertex %s, which has no date, is refused',
  async (line) =>
    expect((await scratchBackend().refuse('import.run', withLine('reference rates', line))).message).toBe(
      'Linha 5: o prazo em dias corridos não dá uma data de vencimento.',
    ),
);

test('a setting that is given as undefined stays as it was', async () => {
  const { ask } = scratchBackend();
  await ask('settings.change', { syncAtStart: true });
  expect((await ask('settings.change', { syncAtStart: undefined })).syncAtStart).toBe(true);
});
