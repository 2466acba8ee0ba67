import { writeFileSync } from 'node:fs';
import { expect, LCA_FIELDS, test } from './app.ts';

const terms = { rulebook: 'anbima', instrument: { product: 'LTN', maturityDate: '2090-01-01' } };
const namesIn = async (app) => (await app.call('contract.list', {})).map(({ name }) => name);

test('a backup is made, saved elsewhere and restored, and the restore is undone', async ({ app, page }) => {
  await app.call('contract.save', { name: 'Antes', terms });
  await app.open('Cópias');
  await app.press('Fazer uma cópia agora');
  const download = page.waitForEvent('download');
  await app.press('Salvar como…');
  const file = await (await download).path();
  await app.call('contract.save', { name: 'Depois', terms });

  await app.choose('não é um banco\n'.repeat(20), 'Restaurar de um arquivo…');
  await app.press('Restaurar');
  await expect(page.getByRole('alert').filter({ hasText: 'não é uma cópia' })).toContainText(
    'Nada foi alterado',
  );

  await app.choose(file, 'Restaurar de um arquivo…');
  await app.press('Restaurar');
  await expect(page.getByText('Cópia restaurada: 1 contrato e')).toBeVisible();
  expect(await namesIn(app)).toEqual(['Antes']);
  await app.press('Desfazer');
  await expect(page.getByText('Cópia restaurada: 2 contratos e')).toBeVisible();
  expect(await namesIn(app)).toEqual(['Antes', 'Depois']);
});

test("a damaged database is reported, and the day's backup is offered", async ({ app, page }) => {
  await app.call('contract.save', { name: 'Antes', terms });
  await app.restart();
  await app.restart((database) => writeFileSync(database, 'x'.repeat(8192)));
  const alert = page.getByRole('alert').filter({ hasText: 'O banco de dados estava danificado' });
  await alert.getByRole('link', { name: 'Restaurar uma cópia de segurança' }).click();
  await expect(page.getByRole('row', { name: /Arquivo danificado/ })).not.toContainText('Restaurar');
  await page
    .getByRole('row', { name: /Automática/ })
    .getByRole('button', { name: 'Restaurar…' })
    .click();
  await app.press('Restaurar');
  await expect(page.getByText('Cópia restaurada: 1 contrato')).toBeVisible();
  await expect(page.getByText('O banco de dados estava danificado')).toBeHidden();
  expect(await namesIn(app)).toEqual(['Antes']);
});

test('leaving asks first while there are unsaved edits, on any screen, and not once they are saved', async ({
  app,
  page,
}) => {
  const asked = [];
  page.removeAllListeners('dialog');
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    return asked.length === 1 ? dialog.dismiss() : dialog.accept();
  });
  await app.open('Novo contrato');
  await app.fill(LCA_FIELDS);
  await app.open('Calendário');
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => asked).toEqual(['beforeunload']);

  await app.open('Novo contrato');
  await expect(page.getByLabel('Percentual', { exact: true })).toHaveValue(/92[.,]52/);
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await page.reload();
  expect(asked).toHaveLength(1);
});

test('edits are listed on every screen, and outlive their contract', async ({ app, page }) => {
  await app.open('Novo contrato');
  await app.fill(LCA_FIELDS);
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await page.getByLabel('Nome', { exact: true }).fill('Editada');
  await app.open('Carteira');
  await page.getByRole('button', { name: /^Excluir/ }).click();
  await expect(page.getByText('foi excluído')).toBeVisible();

  const unsaved = page.getByRole('group', { name: 'Por salvar' });
  await unsaved.getByRole('link', { name: 'Editada' }).click();
  await expect(page.getByText('não está mais na carteira')).toBeVisible();
  await app.press('Salvar');
  await expect(unsaved).toBeHidden();
  expect(await namesIn(app)).toEqual(['Editada']);
});
