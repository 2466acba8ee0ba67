import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const SPREADSHEETS = 'electron/**/*.libreoffice.test.ts';

/** These replace Electron, or test the thread that reads a file. Each gets a process of its own, and no short cut. */
const ISOLATED = [
  'electron/{shell,packaging,limits,mishaps}.test.ts',
  'electron/backend/formats/read.test.ts',
];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'together',
          include: ['{core,electron,renderer,resources,docs,scripts}/**/*.test.ts'],
          exclude: [...ISOLATED, SPREADSHEETS],
          // Loading the source again, for each test file and for each file that is read, would take most of the time.
          isolate: false,
          alias: [
            { find: /^.*\/read-aside\.ts$/, replacement: resolve('electron/testing/read-in-place.ts') },
          ],
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      { extends: true, test: { name: 'spreadsheets', include: [SPREADSHEETS] } },
    ],
  },
});
