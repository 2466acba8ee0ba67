// Runs a built shell against a stand-in for the `electron` module, whose binary the tests do without.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, vi } from 'vitest';
import { dataFolder } from '../backend/store/location.ts';
import { scratchPath } from './scratch.ts';

const emitter = (...methods) =>
  Object.assign(new EventEmitter(), Object.fromEntries(methods.map((name) => [name, vi.fn()])));

function standIn(isFirstInstance) {
  const session = emitter(
    'setPermissionRequestHandler',
    'setPermissionCheckHandler',
    'setSpellCheckerEnabled',
  );
  const webContents = Object.assign(emitter('setWindowOpenHandler', 'send', 'reload'), { session });
  const window = Object.assign(emitter('isMinimized', 'restore', 'focus'), {
    webContents,
    loadURL: vi.fn(() => Promise.resolve()),
  });
  const popups = [];
  let isReady = false;
  const app = Object.assign(emitter('quit'), {
    requestSingleInstanceLock: () => isFirstInstance,
    getVersion: () => '9.8.7',
    getPath: (name) => `/${name}`,
    whenReady: () => Promise.resolve().then(() => (isReady = true)),
  });
  const when = (ready) => vi.fn(() => expect(isReady).toBe(ready));
  return {
    window,
    app,
    BrowserWindow: vi.fn(function () {
      return window;
    }),
    dialog: {
      ...emitter('showErrorBox', 'showMessageBoxSync', 'showOpenDialog', 'showSaveDialog'),
      showMessageBox: vi.fn(() => Promise.resolve({ response: 0 })),
    },
    ipcMain: emitter('handle'),
    popups,
    Menu: {
      buildFromTemplate: (template) => Object.assign([...template], { popup: () => popups.push(template) }),
      setApplicationMenu: when(true),
    },
    nativeTheme: {},
    protocol: { registerSchemesAsPrivileged: when(false), handle: when(true) },
    session: { defaultSession: session },
    shell: emitter('openPath', 'showItemInFolder'),
  };
}

/** Points the app's data folder into a scratch one, and gives it. */
export function scratchDataFolder() {
  const home = dirname(scratchPath());
  for (const name of ['HOME', 'APPDATA', 'XDG_CONFIG_HOME']) vi.stubEnv(name, home);
  onTestFinished(vi.unstubAllEnvs);
  return dataFolder();
}

function loadMain(folder, electron) {
  const require = createRequire(import.meta.url);
  for (const path of Object.keys(require.cache))
    if (path.startsWith(folder)) Reflect.deleteProperty(require.cache, path);
  // The shell takes over the console, and listens to the process.
  vi.stubGlobal('console', { ...console, ...emitter('log', 'info', 'warn', 'error') });
  onTestFinished(vi.unstubAllGlobals);
  const listen = vi.spyOn(process, 'on').mockReturnThis();
  const load = Module._load;
  const loading = vi
    .spyOn(Module, '_load')
    .mockImplementation((name, ...rest) => (name === 'electron' ? electron : load(name, ...rest)));
  try {
    require(join(folder, 'main.cjs'));
  } finally {
    loading.mockRestore();
    listen.mockRestore();
  }
}

function loadPreload(path, ipcRenderer) {
  let bridge;
  const contextBridge = { exposeInMainWorld: (_name, exposed) => (bridge = exposed) };
  // A sandboxed preload can require nothing else.
  runInNewContext(readFileSync(path, 'utf8'), {
    require: (name) => ({ electron: { contextBridge, ipcRenderer } })[name],
  });
  return bridge;
}

export async function startShell({ appFolder = '.', isFirstInstance = true } = {}) {
  const electron = standIn(isFirstInstance);
  loadMain(resolve(appFolder, 'build/node'), electron);
  onTestFinished(() => electron.app.emit('will-quit'));
  await new Promise(setImmediate);

  const home = electron.window.loadURL.mock.calls[0]?.[0];
  const options = electron.BrowserWindow.mock.calls[0]?.[0];
  /** `window.aferir`, as a frame would have it. */
  function bridgeIn(senderFrame) {
    const [channel, answer] = electron.ipcMain.handle.mock.calls[0];
    const invoke = async (used, ...args) =>
      used === channel && answer({ senderFrame }, ...structuredClone(args));
    return loadPreload(options.webPreferences.preload, { invoke });
  }
  const menu = () => electron.Menu.setApplicationMenu.mock.calls[0][0].flatMap(({ submenu }) => submenu);
  return {
    ...electron,
    home,
    options,
    bridgeIn,
    menu,
    call: (operation, input) => bridgeIn({ url: `${home}#/novo`, parent: null }).call(operation, input),
    load: (url) => electron.protocol.handle.mock.calls[0][1]({ url }),
    async click(label) {
      menu()
        .find((item) => item.label === label)
        .click();
      await new Promise(setImmediate);
    },
  };
}
