import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { backupFolder, listBackups } from '../backend/store/backup-files.ts';
import { describeRestored, formatInstant, REASONS } from '../backend/store/backup-words.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { nameIfMisplaced } from './misplaced.ts';
import { writeNew } from './output.ts';
import { print, type Session } from './session.ts';

export async function backUp({ backend: { backups } }: Session, path: string | undefined): Promise<void> {
  if (path !== undefined) {
    // Creating an empty file first reserves the name, and reports why if that fails.
    await writeNew(path, '');
    try {
      backups.saveAs(path);
    } catch (error) {
      rmSync(path);
      throw error;
    }
  }
  await print(`Cópia de segurança gravada em ${path ?? backups.pathOf(backups.create('manual'))}`);
}

/** Lists the backups without opening the database, which may be damaged. */
export async function printBackups(databasePath: string): Promise<void> {
  const lines = listBackups(databasePath).map(
    ({ name, madeAt, kind }) => `${name}\t${formatInstant(madeAt)}\t${REASONS[kind]}`,
  );
  await print(lines.join('\n') || 'Não há cópias de segurança. Faça uma com “aferir backup”.');
}

export function sourceOf(databasePath: string, copy: string): string {
  const source = [copy, join(backupFolder(databasePath), copy)].find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (source) return source;
  throw new CommandFailure(`A cópia ${copy} não existe. “aferir restore” lista as que há.`, EXIT.wrongCall);
}

export async function restore(session: Session, source: string): Promise<void> {
  const { backups, keptAside } = session.backend;
  try {
    const restored = backups.restore(source);
    const undo = keptAside ? '' : `\nPara desfazer: aferir restore ${restored.previous}`;
    await print(describeRestored(restored) + undo);
  } catch (error) {
    await nameIfMisplaced(session, source, (text) => text.startsWith('SQLite'));
    throw error;
  }
}
