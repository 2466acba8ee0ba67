import { expect, test } from './app.ts';

/** Reaches everything with Tab, and types. It never touches the mouse. */
function keyboardOf(page) {
  async function reach(target) {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 150; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches ${target}`);
  }
  return {
    async type(values) {
      for (const [label, text] of Object.entries(values)) {
        await reach(page.getByLabel(label, { exact: true }).and(page.locator('input, select')));
        await page.keyboard.type(text);
      }
    },
    async activate(role, name) {
      await reach(page.getByRole(role, { name, exact: true }).first());
      await page.keyboard.press('Enter');
    },
  };
}

test('a forward is registered, anticipated twice and settled, by keyboard alone', async ({ app, page }) => {
  test.slow();
  await app.call('value.type', { series: 'ptax-usd', date: '2025-06-30', value: '5.4571' });
  const { type, activate } = keyboardOf(page);
  await activate('link', 'Novo contrato');
  await type({
    'Data de cálculo': '03/02/2025',
    Produto: 'Termo de mo',
    'Data da operação': '2/1/25',
    Vencimento: '1/7/25',
  });
  await type({ 'Valor base': '1000000', 'Taxa a termo': '5,20', 'Data de fixing': '30/6/25' });
  await expect(app.figure('Valor base restante')).toContainText('1.000.000,00');
  await page.keyboard.press('ControlOrMeta+s');
  await activate('link', 'Antecipar');

  // 100 business days. bc -l: 1.12^(100/252) → 1.045998258; 0.30 / that → 0.286807; × 400,000.
  await type({ 'Valor a antecipar': '400000', Paridade: '5,50', 'Taxa de desconto': '12' });
  await expect(app.figure('Você, comprador, recebe do vendedor')).toContainText('R$ 114.722,80');
  await activate('button', 'Registrar no contrato');
  await expect(page.getByRole('tab', { name: 'Histórico (1)' })).toBeVisible();

  await type({ 'Valor a antecipar': '600000,01' });
  await expect(page.getByLabel('Valor a antecipar')).toHaveAccessibleDescription(
    /passa do que resta, que é 600\.000,00/,
  );
  // −0.10 / 1.045998258 → −0.095602; × 150,000.
  await type({ 'Antecipar por': 'P', 'Percentual a antecipar': '25', Paridade: '5,10' });
  await expect(app.figure('Você, comprador, paga ao vendedor')).toContainText('R$ 14.340,30');
  await expect(app.figure('Resta')).toContainText('USD 450.000,00');
  await activate('button', 'Registrar no contrato');
  await expect(page.getByRole('tab', { name: 'Histórico (2)' })).toBeVisible();

  // 450,000 × (5.4571 − 5.20).
  await activate('link', 'Abrir o contrato');
  await expect(page.getByRole('link', { name: 'Antecipar' })).toBeVisible();
  await type({ 'Data de cálculo': '01/07/2025' });
  await expect(app.figure('Liquidação')).toContainText('R$ 115.695,00');
});

test('a recorded anticipation can be undone, and survives an edit of its contract', async ({ app, page }) => {
  const flows = ['2025-04-01', '2025-07-01'].map((date) => ({ date, fixingDate: date, percent: '50' }));
  const instrument = {
    product: 'FLOW-FORWARD',
    side: 'seller',
    tradeDate: '2025-01-02',
    maturityDate: '2025-07-01',
    baseCurrency: 'USD',
    quoteCurrency: 'BRL',
    notional: '1000',
    forwardRate: '5',
    flows,
  };
  await app.call('contract.save', { name: 'Fluxo', terms: { rulebook: 'termo', instrument } });
  await app.open('Antecipação');
  await app.fill({ Contrato: 'Fluxo', 'Data de cálculo': '03/02/2025' });
  async function record() {
    await app.fill({ 'Percentual a antecipar': '10', Paridade: '4', 'Taxa de desconto': '0' });
    await expect(app.figure('Você, vendedor, recebe do comprador')).toContainText('R$ 100,00');
    await app.press('Registrar no contrato');
    await expect(page.getByRole('region', { name: 'Antecipações registradas' })).toContainText('100,00');
  }
  await record();
  await app.press('Desfazer');
  await expect(page.getByText('Nenhuma antecipação registrada')).toBeVisible();

  await record();
  await page.getByRole('link', { name: 'Abrir o contrato' }).click();
  await app.fill({ Nome: 'Outro nome' });
  await app.press('Salvar');
  await expect(page.getByText('Contrato salvo.')).toBeVisible();
  await app.open('Carteira');
  await expect(page.getByRole('row', { name: /Outro nome/ }).first()).toContainText('900,00');
});

test('with nothing saved: the grid, the chart, scenarios, a parity backwards and a summary', async ({
  app,
  page,
}) => {
  await app.open('Antecipação');
  await app.fill({
    'Data de cálculo': '03/02/2025',
    'Valor base': '1000000',
    'Taxa a termo': '5,20',
    Vencimento: '1/7/25',
  });
  await app.fill({ 'Valor a antecipar': '400000', Paridade: '5,50', 'Taxa de desconto': '12' });
  await app.tab('Grade');
  await expect(page.locator('td[aria-current=true]')).toHaveText('114.722,80');
  await expect(page.getByRole('row', { name: /^5,20 / })).toContainText('0,00');
  await app.tab('Gráfico');
  await expect(page.getByRole('img', { name: /Hoje: 5,50, R\$ 114\.722,80/ })).toBeVisible();

  await app.press('Guardar cenário');
  await expect(app.figure('Manter até o vencimento')).toContainText('TotalR$ 300.000,00');
  await expect(app.figure('Cenário 1')).toContainText('TotalR$ 294.722,80');
  await app.press('Copiar resumo');
  await expect.poll(app.clipboard).toContain('O vendedor paga R$ 114.722,80 ao comprador.');

  await app.fill({ 'Liquidação desejada': '-50.000,00' });
  await app.press('Usar a paridade encontrada');
  await expect(app.figure('Você, comprador, paga ao vendedor')).toContainText('R$ 50.000,00');

  // 148 calendar days. bc -l: 5 × 1.12^(100/252) / (1 + 0.05 × 148/360) = 5.12465123…
  await app.fill({ Spot: '5', 'Taxa pré': '12', 'Cupom cambial': '5' });
  await app.press('Usar a paridade sugerida');
  await expect(page.getByLabel('Paridade', { exact: true })).toHaveValue('5,1246512');
});
