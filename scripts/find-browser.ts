import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];

/** A Chromium for the end-to-end tests: the one in AFERIR_BROWSER, Playwright's own, or the system's. */
export function findBrowser(): string | undefined {
  const {
    AFERIR_BROWSER,
    PATH = '',
    PROGRAMFILES = '',
    'PROGRAMFILES(X86)': PROGRAMFILES_X86 = '',
  } = process.env;
  return [
    AFERIR_BROWSER ?? '',
    chromium.executablePath(),
    ...ON_PATH.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
    join(PROGRAMFILES_X86, 'Microsoft/Edge/Application/msedge.exe'),
  ].find((path) => existsSync(path));
}
