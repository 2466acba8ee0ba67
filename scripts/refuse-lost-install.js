// Installing globally from git, npm links its temporary clone where the package is to go, deletes the clone, and
// reports success. Only a flag avoids that, so this stops the install and names it. Plain JavaScript, for any Node.
import { lstatSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '' } = process.env;
const destination = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'aferir');
const clone = realpathSync('.');

if (
  basename(clone).startsWith('git-clone') &&
  lstatSync(destination, { throwIfNoEntry: false })?.isSymbolicLink() &&
  realpathSync(destination) === clone
) {
  console.error(
    'aferir: para instalar a partir do git, use npm install --global --install-links <endereço>.',
  );
  process.exitCode = 1;
}
