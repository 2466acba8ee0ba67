// Starts the desktop app. The app's own work is done in backend/.
import { app, dialog, Menu, net } from 'electron';
import { actionsOf } from './actions.ts';
import { openBackend } from './backend/backend.ts';
import { failureOf } from './backend/handlers/failure.ts';
import { defaultDatabasePath } from './backend/store/location.ts';
import { PATIENCE } from './backend/sync/download.ts';
import { answerCalls, guardSession, registerScheme, serveRenderer } from './guards.ts';
import { startLog } from './log.ts';
import { menuTemplate } from './menu.ts';
import { bringForward, openWindow } from './window.ts';

function start(): void {
  const backend = openBackend(defaultDatabasePath(), {
    // Chromium's network stack follows the system's proxy and certificates.
    network: { ...PATIENCE, fetch: (url, init) => net.fetch(url, init) },
    recovers: true,
    backsUp: true,
    warmsUp: true,
  });
  if (backend.keptAside) console.error(`Damaged database kept at ${backend.keptAside}`);
  app.on('will-quit', () => backend.close());

  guardSession();
  serveRenderer();
  answerCalls(backend);

  const window = openWindow();
  app.on('second-instance', () => bringForward(window));
  const template = menuTemplate(process.platform === 'darwin', actionsOf(window, backend.backups));
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

function giveUp(error: unknown): void {
  const { message } = failureOf(error);
  console.error(message);
  dialog.showErrorBox('O Aferir não pôde abrir', message);
  app.quit();
}

if (app.requestSingleInstanceLock()) {
  startLog(app.getVersion());
  // The scheme must be registered before the app is ready.
  registerScheme();
  app.on('window-all-closed', () => app.quit());
  app.whenReady().then(start).catch(giveUp);
} else {
  app.quit();
}
