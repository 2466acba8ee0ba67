import { z } from 'zod';
import type { Database } from './database.ts';

const address = z.url({ protocol: /^https?$/, error: 'Use um endereço que comece com https://.' });

const FIELDS = {
  syncAtStart: z.boolean(),
  wasSyncOffered: z.boolean(),
  sgsAddress: address,
  olindaAddress: address,
  sidraAddress: address,
  ipeadataAddress: address,
};

export const settingsChange = z.strictObject(FIELDS).partial();

export type Settings = z.output<z.ZodObject<typeof FIELDS>>;

const DEFAULTS: Settings = {
  syncAtStart: false,
  wasSyncOffered: false,
  sgsAddress: 'https://api.bcb.gov.br',
  olindaAddress: 'https://olinda.bcb.gov.br',
  sidraAddress: 'https://apisidra.ibge.gov.br',
  ipeadataAddress: 'https://www.ipeadata.gov.br',
};

export class SettingsStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  read(): Settings {
    const rows = this.database
      .prepare<[], { name: string; value: string }>('SELECT name, value FROM settings')
      .all();
    return {
      ...DEFAULTS,
      ...Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value) as unknown])),
    };
  }

  /** A default is not stored, so that a later version can move it. */
  change(changes: Partial<Settings>): Settings {
    this.database
      .transaction(() => {
        for (const [name, value] of Object.entries(changes)) {
          this.database.prepare('DELETE FROM settings WHERE name = ?').run(name);
          if (value !== DEFAULTS[name as keyof Settings])
            this.database.prepare('INSERT INTO settings VALUES (?, ?)').run(name, JSON.stringify(value));
        }
      })
      .immediate();
    return this.read();
  }
}
