// Installing globally from git, npm links its temporary clone where the package is to go, unpacks the package
// through that link, and deletes the clone. This puts the empty folder back. Plain JavaScript, for any Node.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
const destination = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'aferir');
const clone = realpathSync('.');

if (
  !isInnerInstall &&
  basename(clone).startsWith('git-clone') &&
  lstatSync(destination, { throwIfNoEntry: false })?.isSymbolicLink() &&
  realpathSync(destination) === clone
) {
  unlinkSync(destination);
  mkdirSync(destination);
}
