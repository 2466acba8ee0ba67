import { readFileSync } from 'node:fs';
import { expect, test } from '../app.ts';

/** A publisher's file agrees on all its rows, and with one digit altered it differs on that row alone. */
export async function expectOneAlteredDigitFound({ app, page }, path, count, [published, altered]) {
  test.slow();
  await app.open('Conferência');
  await app.choose(path, 'Abrir arquivo…');
  await expect(page.getByText(`${count} linhas: ${count} conferem, 0 diferem, 0 recusadas`)).toBeVisible({
    timeout: 30_000,
  });

  await app.choose(readFileSync(path, 'latin1').replace(published, altered), 'Abrir arquivo…');
  await expect(page.getByText(`${count - 1} conferem, 1 difere, 0 recusadas`)).toBeVisible({
    timeout: 30_000,
  });
  await page.getByLabel('Só as pendências').check();
  await expect(page.getByRole('row', { name: /Difere / }).last()).toContainText(altered);
}
