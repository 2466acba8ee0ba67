import { writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app.ts';

/** The two themes have the same elements, so the second is audited only by the rules that look at colours. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

test('no screen has a serious violation, in either theme', async ({ app, page }) => {
  test.setTimeout(8 * 60_000);
  async function auditIn(colorScheme, axe) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    await page.waitForFunction(() => document.getAnimations().length === 0);
    // The app has no frames, so axe needs no second page to gather their results in.
    const { violations } = await axe.setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${colorScheme}, ${id}: ${nodes[0].html}`)).toEqual([]);
  }
  async function audit(ready) {
    await expect(ready).toBeVisible();
    await auditIn('light', new AxeBuilder({ page }));
    await auditIn('dark', new AxeBuilder({ page }).withRules(COLOUR_RULES));
  }

  await audit(page.getByText('R$ 38.293.155,99'));
  await page.getByRole('link', { name: /CRA IPCA/ }).click();
  await audit(page.getByRole('list', { name: 'Memória de cálculo' }));
  await app.tab('Eventos');
  await audit(page.getByRole('region', { name: 'Eventos' }));
  await app.tab('Evolução');
  await audit(page.getByRole('region', { name: 'Evolução diária' }));
  await app.tab('Conferir');
  await app.fill({ 'Seu valor': '1.234,56' });
  await app.press('Conferir passo a passo');
  await audit(page.getByText(/^Difere em/));
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.open('Carteira');
  await audit(page.getByRole('region', { name: 'Contratos' }));
  await app.open('Antecipação');
  await app.fill({
    'Valor base': '1000',
    'Taxa a termo': '5',
    Vencimento: '1/7/94',
    'Valor a antecipar': '400',
    Paridade: '5,1',
    'Taxa de desconto': '10',
  });
  await audit(page.getByRole('list', { name: 'Memória de cálculo' }));
  await app.tab('Cenários');
  await audit(app.figure('Manter até o vencimento'));
  await app.open('Exemplos');
  await page.getByRole('link', { name: /^NTN-B/ }).click();
  await audit(page.getByRole('img', { name: 'Gráfico dos fluxos' }));
  await app.open('Conferência');
  await app.choose(
    'Produto;Vencimento;Taxa de mercado;PU\nLTN;01/01/2094;10;1,50\nCDB;01/01/2094;10;1,50',
    'Abrir arquivo…',
  );
  await audit(page.getByRole('button', { name: 'Conferir', exact: true }));
  await app.press('Conferir');
  await audit(page.getByRole('region', { name: 'Conferência' }));
  await app.open('Curvas e taxas');
  await app.press('Ver com dados fictícios');
  await audit(page.getByRole('img', { name: /^Gráfico: Curva/ }));
  await app.tab('Taxas públicas');
  await app.press('Ver com dados fictícios');
  await app.tab('Contribuições');
  await audit(page.getByText('Eliminada: box plot'));
  await app.open('Dados de mercado');
  await audit(page.getByText('ainda está vazia'));
  await app.open('Calendário');
  await audit(app.figure('Dias úteis'));
  await app.open('Cópias');
  await app.press('Fazer uma cópia agora');
  await audit(page.getByText('Pedida por você'));
  await app.press('Restaurar…');
  await audit(page.getByRole('dialog'));
  await app.restart((database) => writeFileSync(database, ''));
  await audit(page.getByText('O banco de dados estava danificado'));
});
