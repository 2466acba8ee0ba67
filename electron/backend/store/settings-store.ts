import { forEachSource, SOURCES } from '../base/publishers.ts';
import type { Database } from './database.ts';

const DEFAULTS = {
  syncAtStart: false,
  wasSyncOffered: false,
  ...forEachSource((id) => SOURCES[id].address, true),
};

export type Settings = typeof DEFAULTS;

export class SettingsStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  read(): Settings {
    const rows = this.database
      .prepare<[], { name: string; value: string }>('SELECT name, value FROM settings')
      .all()
      // The table also holds what other stores keep for themselves.
      .filter(({ name }) => Object.hasOwn(DEFAULTS, name));
    return {
      ...DEFAULTS,
      ...Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value) as unknown])),
    };
  }

  /** A value equal to the default is not stored, so that a later version can change the default. */
  change(changes: Partial<Settings>): Settings {
    this.database
      .transaction(() => {
        for (const [name, value] of Object.entries<unknown>(changes)) {
          if (value === undefined) continue;
          this.database.prepare('DELETE FROM settings WHERE name = ?').run(name);
          if (value !== DEFAULTS[name as keyof Settings])
            this.database.prepare('INSERT INTO settings VALUES (?, ?)').run(name, JSON.stringify(value));
        }
      })
      .immediate();
    return this.read();
  }
}
