// Installs a browser for the end-to-end tests if there is none, and fails if it cannot.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.ts';

const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
const installers = [
  ...(canUseApt
    ? ['apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium']
    : []),
  'playwright install chromium',
];

for (const command of installers) {
  if (!findBrowser()) spawnSync(command, { shell: true, stdio: 'inherit' });
}
if (!findBrowser()) {
  console.error(
    'No browser was found or could be installed. Install Chromium, Chrome or Edge, or set AFERIR_BROWSER to one.',
  );
  process.exitCode = 1;
}
