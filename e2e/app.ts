import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test as base, expect } from '@playwright/test';

export const test = base.extend({
  /** The real `aferir serve`, on a database of its own. A test that needs no screen takes this alone, and opens no browser. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  backend: async ({}, use, testInfo) => {
    const database = testInfo.outputPath('área de trabalho', 'aferir.db');
    let server;
    let url;
    async function start() {
      const args = ['bin/aferir.js', 'serve', '--no-open', '--db', database];
      server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
      url = /http\S+/.exec(String((await once(server.stdout, 'data'))[0]))[0];
    }
    async function stop() {
      server.kill();
      await once(server, 'exit');
    }
    const send = async (operation, input) =>
      (await fetch(`${url}api/${operation}`, { method: 'POST', body: JSON.stringify(input) })).json();

    await start();
    await use({
      url: () => url,
      send,
      /** Gives a reply's data, and fails on its error. */
      async call(operation, input) {
        const reply = await send(operation, input);
        expect(reply.error).toBeUndefined();
        return reply.data;
      },
      /** `meanwhile` gets the database's path, while nothing has it open. */
      async restart(meanwhile) {
        await stop();
        await meanwhile?.(database);
        await start();
      },
    });
    await stop();
  },

  /** The backend, and a page on it that must log no error. */
  app: async ({ backend, page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('dialog', (dialog) => dialog.accept());

    await page.goto(backend.url());
    await use({
      ...backend,
      async restart(meanwhile) {
        await page.goto('about:blank');
        await backend.restart(meanwhile);
        await page.goto(backend.url());
      },
      open: (screen) => page.getByRole('navigation').getByRole('link', { name: screen }).click(),
      figure: (label) => page.getByRole('group', { name: label, exact: true }),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      tab: (name) => page.getByRole('tab', { name }).click(),
      clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
      /** Types or chooses each value in the field with that label, within a section if one is named. */
      async fill(values, section) {
        const scope = section ? page.getByRole('group', { name: section, exact: true }) : page;
        for (const [label, value] of Object.entries(values)) {
          const field = scope.getByLabel(label, { exact: true }).and(page.locator('input, select, textarea'));
          if (await field.evaluate((element) => element.tagName === 'SELECT'))
            await field.selectOption({ label: value });
          else await field.fill(value);
        }
      },
      async paste(field, text) {
        await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
        await field.press('ControlOrMeta+v');
      },
      /** A path, or the text of a file. */
      async choose(file, button = 'Importar arquivo…') {
        const chooser = page.waitForEvent('filechooser');
        await page.getByRole('button', { name: button }).click();
        await (
          await chooser
        ).setFiles(
          file.includes('\n') ? { name: 'serie.csv', mimeType: 'text/csv', buffer: Buffer.from(file) } : file,
        );
      },
      /** `files` has each file's text or bytes under its name. */
      async drop(files) {
        const dataTransfer = await page.evaluateHandle(
          (entries) => {
            const transfer = new DataTransfer();
            for (const [name, content] of entries)
              transfer.items.add(
                new File([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], name),
              );
            return transfer;
          },
          Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
        );
        await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
      },
    });
    await page.goto('about:blank');
    expect(errors).toEqual([]);
  },
});

export { expect };

export const LCA_FIELDS = {
  Emissão: '21/12/18',
  Vencimento: '1/6/2021',
  'Valor nominal unitário': 'R$ 37.790.630,55',
  Percentual: '92.52',
  'Data de cálculo': '19/03/2019',
};
