import type { Database } from './database.ts';

/** A remembered layout is a setting whose name is this, followed by the sheet's signature. */
const LAYOUT_PREFIX = 'layout ';

/** Keeps what the user said about each layout of sheet, as JSON that its reader checks. */
export class LayoutStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): [signature: string, mapping: unknown][] {
    return this.database
      .prepare<[string], { name: string; value: string }>(
        'SELECT name, value FROM settings WHERE instr(name, ?) = 1',
      )
      .all(LAYOUT_PREFIX)
      .map(({ name, value }) => [name.slice(LAYOUT_PREFIX.length), JSON.parse(value)]);
  }

  /** With no mapping, the layout is forgotten. */
  keep(signature: string, mapping: object | undefined): void {
    const name = LAYOUT_PREFIX + signature;
    if (mapping)
      this.database
        .prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)')
        .run(name, JSON.stringify(mapping));
    else this.database.prepare('DELETE FROM settings WHERE name = ?').run(name);
  }
}
