import { homedir } from 'node:os';
import { join } from 'node:path';

/** Electron's `userData`, worked out without Electron so that the command line finds the same folder. */
export function dataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Aferir');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Aferir');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Aferir');
}

export const defaultDatabasePath = (): string => join(dataFolder(), 'aferir.db');
