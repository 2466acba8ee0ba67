// electron-builder packs the app for real, around empty files that stand for Electron's. It makes no installer here.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { Arch, build, Platform } from 'electron-builder';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STUDY_EXAMPLES } from '../resources/study-examples.ts';
import { fileOf, LCA } from './testing/scratch.ts';
import { scratchDataFolder, startShell } from './testing/stand-in.ts';

const MAC_APP = 'Electron.app/Contents';
const ELECTRON_FILES = {
  'electron.exe': '',
  'resources/default_app.asar': '',
  'locales/pt-BR.pak': '',
  [`${MAC_APP}/Info.plist`]: '<plist version="1.0"><dict></dict></plist>',
  [`${MAC_APP}/MacOS/Electron`]: '',
  [`${MAC_APP}/Resources/pt_BR.lproj/locale.pak`]: '',
  [`${MAC_APP}/Frameworks/Electron Framework.framework/Versions/A/Resources/pt_BR.lproj/locale.pak`]: '',
  [`${MAC_APP}/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper`]: '',
};

const RESOURCES = {
  'win32-x64': 'win-unpacked/resources',
  'darwin-arm64': 'mac-arm64/Aferir.app/Contents/Resources',
  'darwin-x64': 'mac/Aferir.app/Contents/Resources',
};

const PREBUILDS = 'node_modules/better-sqlite3/prebuilds';
const output = mkdtempSync(join(tmpdir(), 'aferir-packed-'));
const electronDist = join(output, 'electron');

/** Reading electron-builder.yml checks it against the schema. What edits or signs a real binary is turned off. */
const pack = (targets, config) =>
  build({
    targets,
    config: {
      electronDist,
      directories: { output },
      disableAsarIntegrity: true,
      electronFuses: null,
      win: { signAndEditExecutable: false },
      mac: { identity: null },
      ...config,
    },
  });

afterAll(() => rmSync(output, { recursive: true, force: true }));

// electron-builder packs for macOS on anything but Windows.
describe.skipIf(process.platform === 'win32')('the packed app', () => {
  beforeAll(async () => {
    for (const [path, content] of Object.entries(ELECTRON_FILES)) {
      mkdirSync(dirname(join(electronDist, path)), { recursive: true });
      writeFileSync(join(electronDist, path), content);
    }
    await pack(Platform.WINDOWS.createTarget('dir', Arch.x64));
    await pack(Platform.MAC.createTarget('dir', Arch.arm64, Arch.x64));
  }, 180_000);

  test.each(Object.entries(RESOURCES))(
    'for %s has its own SQLite, unpacked, and only what runs',
    (name, folder) => {
      const archive = join(output, folder, 'app.asar');
      expect(readdirSync(join(`${archive}.unpacked`, PREBUILDS))).toEqual([`${name}.node`]);
      const paths = listPackage(archive, { isPack: false });
      expect(new Set(paths.map((path) => path.split('/')[1]))).toEqual(
        new Set(['build', 'node_modules', 'package.json']),
      );
      expect(
        paths.filter((path) => /\.(map|ts|c|ttf)$|^\/node_modules\/node(\/|$)|\/cli[^/]*\.cjs$/.test(path)),
      ).toEqual([]);
    },
  );

  test('loads everything that it needs from its own files', async () => {
    const appFolder = join(output, 'app');
    extractAll(join(output, RESOURCES['win32-x64'], 'app.asar'), appFolder);
    cpSync(PREBUILDS, join(appFolder, PREBUILDS), { recursive: true });

    const bundles = join(appFolder, 'build/node');
    const required = readdirSync(bundles).flatMap((name) =>
      [...readFileSync(join(bundles, name), 'utf8').matchAll(/require\("(\.\/[^"]+\.cjs)"\)/g)].map(
        ([, path]) => path,
      ),
    );
    expect(required.length).toBeGreaterThan(100);
    expect(required.filter((path) => !existsSync(join(bundles, path)))).toEqual([]);

    scratchDataFolder();
    const { call, load, home } = await startShell({ appFolder });
    for (const name of readdirSync('build/renderer/assets').filter((one) => !/\.(ttf|woff)$/.test(one)))
      expect((await load(`${home}assets/${name}`)).status).toBe(200);

    // One call for each worker, and for each library that is left out of the bundles.
    const request = { ...LCA, date: '2018-12-24' };
    expect(await call('import.run', fileOf('di', '2018-12-21,6.40\n'))).toHaveProperty('data.id', 1);
    const pdf = await call('export.calculation', { format: 'pdf', name: 'LCA', request });
    expect(atob(pdf.data)).toMatch(/^%PDF[^]*Inter-SemiBold/);
    const template = await call('export.template', {});
    expect(await call('book.read', { content: template.data })).toHaveProperty('data');
    const curve = await call('rates.curve', {
      curve: 'pre',
      bondRates: Buffer.from(STUDY_EXAMPLES.curve.tables.bondRates).toString('base64'),
    });
    expect(curve.data.bonds).toHaveLength(9);
  });

  test('is refused with a key that the schema does not have', async () => {
    await expect(pack(Platform.WINDOWS.createTarget('dir'), { nsis: { perUser: true } })).rejects.toThrow(
      /does not match the API schema/,
    );
  });
});
