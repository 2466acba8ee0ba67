// Installs the dependencies when they are missing or stale. Plain JavaScript: it runs before any of them exist.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-lockfile';
const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

// The install ends by preparing the package, which comes back here.
const isInstalling = process.env.AFERIR_INSTALLING !== undefined;

if (!isInstalling && (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockfile)) {
  console.error('Instalando as dependências…');
  // Standard output belongs to the command that follows. `install`, unlike `ci`, spares the Node that is running this.
  const { status } = spawnSync(
    'npm install --prefix . --no-save --include=dev --include=optional --loglevel=error',
    {
      shell: true,
      stdio: ['ignore', 2, 2],
      env: { ...process.env, AFERIR_INSTALLING: '1' },
    },
  );
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, lockfile);
}
