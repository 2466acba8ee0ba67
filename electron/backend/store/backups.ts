import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { invalidInput } from '../../../core/base/refusal.ts';
import { localDate } from '../base/clock.ts';
import {
  type BackupFile,
  backupFolder,
  type BackupKind,
  listBackups,
  newBackupPath,
  writeCopy,
} from './backup-files.ts';
import { isDamaged } from './damage.ts';
import { type Database, migrate, versionOf } from './database.ts';
import { EXPLANATIONS, sqliteCodeOf, StoreError } from './store-error.ts';

const DAILIES_KEPT = 10;

/** An empty file beside a damaged database says that the user chose to go on without it. */
const acceptanceOf = (damaged: string): string => `${damaged}.accepted`;

export interface Restored {
  contracts: number;
  marketValues: number;
  /** The name of the backup made just before the restore. Restoring it undoes the restore. */
  previous: string;
}

/** Copies of the whole database. A path comes from the command line or a system dialog, never from a page. */
export class Backups {
  readonly folder: string;
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
    this.folder = backupFolder(database.name);
  }

  list(): BackupFile[] {
    return listBackups(this.database.name);
  }

  /** Makes a backup in the backup folder, and returns its file name. */
  create(kind: BackupKind): string {
    const path = newBackupPath(this.database.name, kind);
    this.saveAs(path);
    return basename(path);
  }

  saveAs(path: string): void {
    if (resolve(path) === resolve(this.database.name))
      throw new StoreError('Esse é o próprio banco de dados. Escolha outro nome para a cópia.');
    // A copy of a damaged database would pass for a good one.
    if (isDamaged(this.database)) throw new StoreError(EXPLANATIONS.CORRUPT);
    writeCopy(this.database, path);
  }

  /**
   * Makes today's backup if there is none, and deletes the oldest daily ones. Backups made before the database was
   * found damaged are never deleted, because one of them may be the last good copy. `wasJustChecked` skips the check
   * for damage, which reads the whole database.
   */
  createDailyIfDue({ wasJustChecked = false } = {}): void {
    const files = this.list();
    const damage = files.findIndex(({ kind }) => kind === 'damaged');
    const dailies = files.slice(0, damage < 0 ? undefined : damage).filter(({ kind }) => kind === 'daily');
    const isDone = dailies.some(({ madeAt }) => localDate(new Date(madeAt)) === localDate());
    if (isDone || this.count('contracts') + this.count('sources') === 0) return;
    if (wasJustChecked) writeCopy(this.database, newBackupPath(this.database.name, 'daily'));
    else this.create('daily');
    for (const { name } of dailies.slice(DAILIES_KEPT - 1)) rmSync(join(this.folder, name), { force: true });
  }

  /**
   * Returns the path of a damaged database that was set aside, until a backup is restored or the user accepts the loss.
   */
  pendingDamage(): string | undefined {
    const latest = this.list().find(({ kind }) => kind === 'damaged' || kind === 'restore');
    const path = latest?.kind === 'damaged' ? join(this.folder, latest.name) : undefined;
    return path && !existsSync(acceptanceOf(path)) ? path : undefined;
  }

  acceptDamage(): void {
    const path = this.pendingDamage();
    if (path) writeFileSync(acceptanceOf(path), '');
  }

  pathOf(name: string): string {
    if (!this.list().some((file) => file.name === name))
      throw invalidInput('Esta cópia de segurança não existe mais.', 'name');
    return join(this.folder, name);
  }

  read(name: string): Buffer {
    return readFileSync(this.pathOf(name));
  }

  /**
   * Restores from a path or from a file's bytes, without changing the source. It is one transaction, and other
   * processes see the result at once.
   */
  restore(source: string | Uint8Array): Restored {
    const folder = mkdtempSync(join(tmpdir(), 'aferir-'));
    try {
      const copy = join(folder, 'restored.db');
      if (typeof source === 'string') copyFileSync(source, copy);
      else writeFileSync(copy, source);
      chmodSync(copy, 0o600);
      makeCurrent(copy);
      const previous = this.create('restore');
      this.replaceRows(copy);
      return {
        contracts: this.count('contracts WHERE deleted_at IS NULL'),
        marketValues: this.count('observations') + this.count('curves') + this.count('publications'),
        previous,
      };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  private count(rows: string): number {
    return Number(this.database.prepare(`SELECT count(*) FROM ${rows}`).pluck().get());
  }

  /** Copies the rows with SQL, because the library's backup call reports success when the destination is locked. */
  private replaceRows(path: string): void {
    const { database } = this;
    const tables = database
      .prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'")
      .pluck()
      .all();
    database.prepare('ATTACH ? AS restored').run(path);
    try {
      database
        .transaction(() => {
          database.pragma('defer_foreign_keys = ON');
          // Rows that refer to `sources` are deleted before that table's rows, and inserted after them.
          for (const table of tables.toReversed()) database.exec(`DELETE FROM main.${table}`);
          for (const table of tables)
            database.exec(`INSERT INTO main.${table} SELECT * FROM restored.${table}`);
        })
        .immediate();
    } finally {
      database.exec('DETACH restored');
    }
  }
}

/** Migrates a copy to the current version. It refuses one that is empty, damaged, newer or not Aferir's. */
function makeCurrent(path: string): void {
  const refusal = (reason: string): StoreError => new StoreError(`${reason} Nada foi alterado.`);
  const database = new Sqlite(path);
  try {
    if (versionOf(database) === 0) throw refusal('O arquivo está vazio.');
    if (isDamaged(database)) throw refusal('A cópia está danificada. Escolha outra.');
    migrate(database);
  } catch (error) {
    const code = sqliteCodeOf(error);
    if (code === 'NOTADB') throw refusal('O arquivo não é uma cópia de segurança do Aferir.');
    throw code === 'CORRUPT' ? refusal('A cópia está danificada. Escolha outra.') : error;
  } finally {
    database.close();
  }
}
