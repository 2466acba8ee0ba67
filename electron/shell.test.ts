import { EventEmitter } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { openDatabase } from './backend/store/database.ts';
import { MIGRATIONS } from './backend/store/migrations/index.ts';
import { menuTemplate } from './menu.ts';
import { LCA, scratchPath } from './testing/scratch.ts';
import { scratchDataFolder, startShell } from './testing/stand-in.ts';

let folder;
beforeEach(() => {
  folder = scratchDataFolder();
});

function isPrevented(target, name, details = {}) {
  const event = { ...details, preventDefault: vi.fn() };
  target.emit(name, event);
  return event.preventDefault.mock.calls.length > 0;
}

describe('the page', () => {
  test('is sandboxed, on a scheme that serves the renderer and nothing else', async () => {
    const { options, home, load } = await startShell();
    expect(options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    const page = await load(home);
    expect(await page.text()).toContain('<div id="root">');
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    for (const url of [`${home}..%2f..%2fresources%2ficon.svg`, `${home}%zz`, 'aferir://other/'])
      expect((await load(url)).status).toBe(404);
  });

  test('goes nowhere, opens nothing, and may only write to the clipboard', async () => {
    const { window, home, session } = await startShell();
    const { webContents } = window;
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    for (const name of ['will-navigate', 'will-frame-navigate']) {
      for (const url of ['http://127.0.0.1/', 'file:///dropped.html', 'blob:http://127.0.0.1/1'])
        expect(isPrevented(webContents, name, { url })).toBe(true);
      expect(isPrevented(webContents, name, { url: `blob:${home}1` })).toBe(false);
    }
    const [[request]] = session.defaultSession.setPermissionRequestHandler.mock.calls;
    const [[check]] = session.defaultSession.setPermissionCheckHandler.mock.calls;
    const asked = ['clipboard-sanitized-write', 'clipboard-read', 'media', 'openExternal'];
    const answers = [];
    for (const permission of asked) request(webContents, permission, (answer) => answers.push(answer));
    expect(answers).toEqual([true, false, false, false]);
    expect(asked.map((permission) => check(webContents, permission))).toEqual(answers);
  });

  test('is the only one whose calls are answered', async () => {
    const { call, bridgeIn, home } = await startShell();
    const span = { from: '2024-01-02', to: '2024-01-09' };
    expect(await call('calendar.count', span)).toMatchObject({ data: { businessDays: 5 } });
    expect(await call('calendar.count')).toMatchObject({ error: { code: 'invalid-input' } });
    for (const frame of [
      null,
      { url: 'http://127.0.0.1/' },
      { url: 'aferir://app.other/' },
      { url: home, parent: {} },
    ])
      await expect(bridgeIn(frame).call('calendar.count', span)).rejects.toThrow('not the app');
  });
});

describe('the window', () => {
  test('is one: a second launch brings the first forward, and opens no database', async () => {
    const second = await startShell({ isFirstInstance: false });
    expect([second.app.quit.mock.calls.length, second.options, existsSync(folder)]).toEqual([
      1,
      undefined,
      false,
    ]);

    const { app, window, options } = await startShell();
    window.isMinimized.mockReturnValue(true);
    app.emit('second-instance');
    expect(window.restore).toHaveBeenCalled();
    expect(window.focus).toHaveBeenCalled();
    expect(options).toMatchObject({ name: 'main', windowStatePersistence: true });
  });

  test.each([
    ['Continuar editando', false],
    ['Fechar sem salvar', true],
  ])('with unsaved edits, asks before it closes: %s', async (button, closes) => {
    const { window, dialog } = await startShell();
    dialog.showMessageBoxSync.mockImplementation((_window, { buttons }) => buttons.indexOf(button));
    expect(isPrevented(window.webContents, 'will-prevent-unload')).toBe(closes);
  });

  test('offers to open again after a crash, which the log keeps', async () => {
    const { window, dialog } = await startShell();
    dialog.showMessageBoxSync.mockImplementation((_window, { buttons }) => buttons.indexOf('Abrir de novo'));
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    expect(window.webContents.reload).toHaveBeenCalled();
    expect(readFileSync(join(folder, 'aferir.log'), 'utf8')).toMatch(/Aferir 9\.8\.7[^]*gone: oom/);
  });

  test('saves an export where the system’s dialog says, and tells when it could not', async () => {
    const { session, dialog } = await startShell();
    const item = Object.assign(new EventEmitter(), {
      getFilename: () => 'LCA.pdf',
      setSaveDialogOptions: vi.fn(),
    });
    session.defaultSession.emit('will-download', {}, item);
    expect(item.setSaveDialogOptions.mock.calls[0][0]).toMatchObject({
      defaultPath: join('/documents', 'LCA.pdf'),
      filters: [{ name: 'Documento PDF', extensions: ['pdf'] }],
    });
    item.emit('done', {}, 'interrupted');
    expect(dialog.showErrorBox.mock.calls[0][0]).toBe('O arquivo não foi salvo');
  });
});

describe('the menu', () => {
  test.each([true, false])('is all in Portuguese, and no two items share a shortcut (macOS: %s)', (isMac) => {
    const menus = menuTemplate(isMac, {});
    const items = menus.flatMap(({ submenu }) => submenu).filter(({ type }) => type !== 'separator');
    // An item without a label would get Electron's English one.
    expect([...menus, ...items].filter(({ label }) => !label)).toEqual([]);
    const shortcuts = items.flatMap(({ accelerator }) => accelerator ?? []);
    expect(shortcuts).toEqual([...new Set(shortcuts)]);
    expect(items.map(({ role }) => role)).toEqual(expect.arrayContaining(['copy', 'paste', 'quit']));
  });

  test('of a right click pastes into a field, and copies a selection', async () => {
    const { window, popups } = await startShell();
    for (const [isEditable, selectionText] of [
      [true, ''],
      [false, '1,5'],
      [false, ''],
    ])
      window.webContents.emit('context-menu', {}, { isEditable, selectionText });
    expect(popups.map((items) => items.map(({ role }) => role))).toEqual([
      expect.arrayContaining(['copy', 'paste']),
      ['copy'],
    ]);
  });

  test('opens a screen, and says the version and the data folder', async () => {
    const { click, window, dialog } = await startShell();
    await click('Calendário');
    expect(window.webContents.send).toHaveBeenCalledWith('aferir:navigate', '/calendario');
    await click('Sobre o Aferir');
    expect(dialog.showMessageBox.mock.calls[0][1]).toMatchObject({
      message: 'Aferir 9.8.7',
      detail: expect.stringContaining(folder),
    });
  });

  test('backs up to a file, and restores from it once the user says yes', async () => {
    const { click, call, dialog } = await startShell();
    const names = async () => (await call('contract.list', {})).data.map(({ name }) => name);
    const filePath = scratchPath('cópia de março.db');
    await call('contract.save', { name: 'Antes', terms: LCA });
    dialog.showSaveDialog.mockResolvedValue({ filePath });
    await click('Salvar uma cópia de segurança…');
    await call('contract.save', { name: 'Depois', terms: LCA });

    dialog.showOpenDialog.mockResolvedValue({ filePaths: [filePath] });
    dialog.showMessageBoxSync.mockReturnValueOnce(0).mockReturnValueOnce(1);
    await click('Restaurar uma cópia de segurança…');
    expect(await names()).toEqual(['Antes', 'Depois']);
    await click('Restaurar uma cópia de segurança…');
    expect(await names()).toEqual(['Antes']);

    dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'aferir.db') });
    await click('Salvar uma cópia de segurança…');
    expect(dialog.showErrorBox.mock.calls).toEqual([
      ['A cópia não foi gravada', expect.stringContaining('próprio')],
    ]);
  });
});

describe('at the start', () => {
  test('a damaged database is kept aside, and the page is told', async () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'aferir.db'), 'x'.repeat(4096));
    const { keptAside } = (await (await startShell()).call('backup.damage', {})).data;
    expect(readFileSync(keptAside, 'utf8')).toBe('x'.repeat(4096));
  });

  test('a database of a newer version is explained, and no window opens', async () => {
    openDatabase(join(folder, 'aferir.db'), [...MIGRATIONS, 'SELECT 1']).close();
    const { dialog, app, options } = await startShell();
    expect(dialog.showErrorBox.mock.calls[0][1]).toContain('versão mais nova');
    expect([app.quit.mock.calls.length, options]).toEqual([1, undefined]);
  });
});
