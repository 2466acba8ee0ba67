// The packed app in the real Electron: what the stand-in cannot show. `npm run test:desktop` packs it first.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { _electron, expect, test } from '@playwright/test';

const EXECUTABLES = [
  'win-unpacked/Aferir.exe',
  'mac-arm64/Aferir.app/Contents/MacOS/Aferir',
  'mac/Aferir.app/Contents/MacOS/Aferir',
  'linux-unpacked/aferir',
];

function launch(home) {
  mkdirSync(home, { recursive: true });
  return _electron.launch({
    executablePath: EXECUTABLES.map((path) => `dist/unfused/${path}`).find(existsSync),
    env: { ...process.env, HOME: home, APPDATA: home, XDG_CONFIG_HOME: home },
  });
}

test('the app calculates, imports, exports and keeps a contract', async () => {
  const [home, pdf] = ['área de trabalho', 'memória.pdf'].map((name) => test.info().outputPath(name));
  const app = await launch(home);
  const page = await app.firstWindow();
  expect(await page.evaluate(() => [typeof require, location.protocol])).toEqual(['undefined', 'aferir:']);

  await page.getByRole('link', { name: /LCA a 92,52% do DI/ }).click();
  await expect(page.getByRole('group', { name: 'Valor atualizado', exact: true })).toContainText(
    '38.293.155,99',
  );
  await page.getByRole('button', { name: 'Salvar', exact: true }).click();
  await expect(page.getByText('Contrato salvo.')).toBeVisible();

  // Each of these runs in a worker, from inside the archive.
  const file = { series: 'di', fileName: 'di.csv', content: btoa('2018-12-21,6.40') };
  expect(await page.evaluate((input) => window.aferir.call('import.run', input), file)).toHaveProperty(
    'data',
  );
  await app.evaluate(({ session }, path) => {
    session.defaultSession.on('will-download', (_event, item) => item.setSavePath(path));
  }, pdf);
  await page.getByRole('button', { name: 'Exportar' }).click();
  await page.getByRole('menuitem', { name: /PDF/ }).click();
  await expect.poll(() => existsSync(pdf) && readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
  await app.close();

  const again = await launch(home);
  await expect((await again.firstWindow()).getByRole('region', { name: 'Contratos' })).toContainText(
    'LCA a 92,52%',
  );
  await again.close();
});
