import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const ALL = '{core,electron,renderer,resources,docs,scripts}/**/*.test.ts';
const SPREADSHEETS = 'electron/**/*.libreoffice.test.ts';

/** A test that replaces a module, or that loads the stand-in for Electron, would leave its changes to the next file. */
const ISOLATED = globSync(ALL)
  .filter((path) => /vi\.mock\(|stand-in\.ts/.test(readFileSync(path, 'utf8')))
  .map((path) => path.replaceAll('\\', '/'));

export default defineConfig({
  test: {
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      // Loading the core again for each file would take longer than the tests do.
      {
        extends: true,
        test: { name: 'together', include: [ALL], exclude: [...ISOLATED, SPREADSHEETS], isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      { extends: true, test: { name: 'spreadsheets', include: [SPREADSHEETS] } },
    ],
  },
});
