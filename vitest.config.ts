import { defineConfig } from 'vitest/config';

/** These replace modules or globals, and so each needs a process of its own. */
const ISOLATED = ['electron/*.test.ts', 'electron/backend/fuzz.test.ts'];

const SPREADSHEETS = 'electron/**/*.libreoffice.test.ts';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      { extends: true, test: { name: 'spreadsheets', include: [SPREADSHEETS] } },
      {
        extends: true,
        test: {
          name: 'together',
          include: ['{core,electron,renderer,resources,docs,scripts}/**/*.test.ts'],
          exclude: [...ISOLATED, SPREADSHEETS],
          // Loading the core again for each file would take longer than the tests do.
          isolate: false,
        },
      },
    ],
  },
});
