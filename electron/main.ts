import { join } from 'node:path';
import { app, BrowserWindow, dialog, ipcMain, Menu, net, protocol } from 'electron';
import { type Backend, openBackend } from './backend/backend.ts';
import { defaultDatabasePath } from './backend/store/location.ts';
import { failureOf } from './backend/failure.ts';
import { PATIENCE } from './backend/sync/download.ts';
import { CALL_CHANNEL, NAVIGATE_CHANNEL } from './bridge.ts';
import { menuTemplate } from './menu.ts';
import { readRendererFile } from './renderer-files.ts';

const SCHEME = 'aferir';
const HOME = `${SCHEME}://app/`;

function serveRenderer(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readRendererFile(join(import.meta.dirname, '../renderer'), new URL(url).pathname);
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
}

function answerCalls(backend: Backend): void {
  ipcMain.handle(CALL_CHANNEL, (event, operation: unknown, input: unknown) => {
    if (!event.senderFrame?.url.startsWith(HOME)) throw new Error('Call from a page that is not the app');
    return backend.call(operation, input);
  });
  app.on('will-quit', () => {
    backend.close();
  });
}

function openWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1100,
    minHeight: 600,
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => {
    event.preventDefault();
  });
  // A page with unsaved edits blocks the close, and Electron shows no prompt of its own.
  window.webContents.on('will-prevent-unload', (event) => {
    const buttons = ['Continuar editando', 'Fechar sem salvar'];
    const choice = dialog.showMessageBoxSync(window, {
      type: 'question',
      message: 'Há alterações não salvas.',
      buttons,
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });
  void window.loadURL(HOME);
  return window;
}

function start(): void {
  // Chromium's network stack follows the system's proxy, its authentication and its certificates.
  answerCalls(
    openBackend(defaultDatabasePath(), {
      network: { ...PATIENCE, fetch: (url, init) => net.fetch(url, init) },
    }),
  );
  serveRenderer();
  const window = openWindow();
  const template = menuTemplate(process.platform === 'darwin', (route) => {
    window.webContents.send(NAVIGATE_CHANNEL, route);
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

// The scheme must be registered before the app is ready, and awaiting readiness at the top level deadlocks.
protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
app.on('window-all-closed', () => {
  app.quit();
});
app
  .whenReady()
  .then(start)
  .catch((error: unknown) => {
    dialog.showErrorBox('O Aferir não pôde abrir', failureOf(error).message);
    app.quit();
  });
