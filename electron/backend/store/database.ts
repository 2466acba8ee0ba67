import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations/index.ts';

export type Database = Sqlite.Database;

/** "AFER": tells Aferir's files from other SQLite databases. */
const APPLICATION_ID = 0x41464552;

/** A database that cannot be used. The message is for the user. */
class StoreError extends Error {}

const EXPLANATIONS: Record<string, string> = {
  NOTADB: 'O arquivo não é um banco de dados do Aferir.',
  CORRUPT: 'O banco de dados está danificado.',
  BUSY: 'O banco de dados está em uso por outro programa. Tente de novo.',
  FULL: 'O disco está cheio. Libere espaço e tente de novo.',
  READONLY: 'Não há permissão para gravar no banco de dados.',
  CANTOPEN: 'Não foi possível abrir o banco de dados. Confira o caminho e as permissões.',
  IOERR: 'O disco falhou ao ler ou gravar o banco de dados.',
};

/** What to tell the user of a failure of the store, or undefined if it is some other failure. */
export function explainStoreFailure(error: unknown): string | undefined {
  if (error instanceof StoreError) return error.message;
  return error instanceof Sqlite.SqliteError ? EXPLANATIONS[error.code.split('_')[1] ?? ''] : undefined;
}

/** Opens the database, creating or migrating it. One from a newer version is refused before any write. */
export function openDatabase(path: string, migrations = MIGRATIONS): Database {
  let database: Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    database = new Sqlite(path);
    migrate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    const explanation = explainStoreFailure(error) ?? (database ? undefined : EXPLANATIONS.CANTOPEN);
    throw explanation ? new StoreError(`${explanation} Arquivo: ${path}`, { cause: error }) : error;
  }
}

function migrate(database: Database, migrations: readonly string[]): void {
  // The version is read again inside the transaction: another process may be migrating too.
  const migrateOnce = database.transaction(() => {
    const version = versionOf(database, migrations);
    const migration = migrations[version];
    if (migration === undefined) return;
    database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${version + 1}`);
  });
  const currentVersion = database.transaction(() => versionOf(database, migrations));
  while (currentVersion() < migrations.length) migrateOnce.immediate();
}

function versionOf(database: Database, migrations: readonly string[]): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  const isEmpty = version === 0 && !database.prepare('SELECT 1 FROM sqlite_schema').get();
  if (!isEmpty && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new StoreError(EXPLANATIONS.NOTADB);
  }
  if (version > migrations.length) {
    throw new StoreError(
      'O banco de dados é de uma versão mais nova do Aferir e não foi alterado. Atualize o programa.',
    );
  }
  return version;
}
