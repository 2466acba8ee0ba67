import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/find-browser.ts';

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'pt-BR',
    timezoneId: 'America/Sao_Paulo',
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  // The tests in shared/ read real series from ../shared, which `npm test` does without.
  projects: [
    { name: 'app', testIgnore: '**/e2e/{shared,desktop}/**' },
    { name: 'desktop', testMatch: '**/e2e/desktop/*.spec.ts' },
    { name: 'shared', testMatch: '**/e2e/shared/*.spec.ts' },
  ],
});
