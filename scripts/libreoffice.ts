// Installs LibreOffice Calc for the workbook tests if there is none, and fails if it cannot.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const INSTALL =
  'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends libreoffice-calc';

const hasLibreOffice = (): boolean => spawnSync('soffice', ['--version']).status === 0;
const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');

if (canUseApt && !hasLibreOffice()) spawnSync(INSTALL, { shell: true, stdio: 'inherit' });
if (!hasLibreOffice()) {
  console.error(
    'LibreOffice was not found and could not be installed. Install it, with soffice on the PATH.',
  );
  process.exitCode = 1;
}
