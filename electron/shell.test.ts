// Electron's binary is not needed: the built main and preload run against a stand-in for its module.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchPath } from './testing/scratch.ts';

const electron = vi.hoisted(() => {
  const webContents = { setWindowOpenHandler: vi.fn(), on: vi.fn(), send: vi.fn() };
  const loadURL = vi.fn();
  return {
    webContents,
    loadURL,
    app: { on: vi.fn(), quit: vi.fn(), whenReady: () => Promise.resolve() },
    BrowserWindow: vi.fn(function () {
      Object.assign(this, { webContents, loadURL });
    }),
    dialog: { showErrorBox: vi.fn() },
    ipcMain: { handle: vi.fn() },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
  };
});
vi.mock('electron', () => electron);

function loadPreload(ipcRenderer) {
  let bridge;
  const contextBridge = { exposeInMainWorld: (_name, exposed) => (bridge = exposed) };
  // A sandboxed preload can require nothing else.
  runInNewContext(readFileSync('build/node/preload.cjs', 'utf8'), {
    require: (name) => ({ electron: { contextBridge, ipcRenderer } })[name],
  });
  return bridge;
}

test('the shell opens a sandboxed window on its own scheme, and answers only that page', async () => {
  for (const name of ['HOME', 'APPDATA', 'XDG_CONFIG_HOME']) vi.stubEnv(name, dirname(scratchPath()));
  await import('../build/node/main.js');
  await vi.waitFor(() => expect(electron.Menu.setApplicationMenu).toHaveBeenCalled());
  onTestFinished(electron.app.on.mock.calls.find(([event]) => event === 'will-quit')[1]);

  expect(electron.BrowserWindow.mock.calls[0][0].webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(electron.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });

  const [home] = electron.loadURL.mock.calls[0];
  const [, serve] = electron.protocol.handle.mock.calls[0];
  expect(await (await serve({ url: home })).text()).toContain('<div id="root">');
  expect((await serve({ url: `${home}..%2fnode%2fmain.js` })).status).toBe(404);

  const [channel, answer] = electron.ipcMain.handle.mock.calls[0];
  const bridgeAt = (url) =>
    loadPreload({
      invoke: async (used, ...args) => used === channel && answer({ senderFrame: { url } }, ...args),
    });
  const span = { from: '2024-01-02', to: '2024-01-09' };
  expect(await bridgeAt(`${home}#/calendario`).call('calendar.count', span)).toMatchObject({
    data: { businessDays: 5 },
  });
  await expect(bridgeAt('http://127.0.0.1/').call('calendar.count', span)).rejects.toThrow('not the app');

  const [menu] = electron.Menu.setApplicationMenu.mock.calls[0];
  menu
    .flatMap(({ submenu }) => submenu)
    .find(({ label }) => label === 'Calendário')
    .click();
  expect(electron.webContents.send).toHaveBeenCalledWith('aferir:navigate', '/calendario');
});
