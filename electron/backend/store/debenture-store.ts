import type { Statement } from 'better-sqlite3';
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { DEBENTURE_TERMS } from '../../../core/market/series.ts';
import type { Database } from './database.ts';

/** What one of the catalogue's tables said of a debenture on one day. */
export interface Edition {
  date: IsoDate;
  fields: Record<string, string>;
  /** The instant at which it was stored. */
  recordedAt: string;
}

export interface Listing {
  code: string;
  issuer: string;
  isin: string;
}

/** Reads the catalogue of debentures, which is kept among the publications, one item for each code. */
export class DebentureStore {
  private readonly database: Database;
  private readonly byCode: Statement<[string, string], Omit<Edition, 'fields'> & { fields: string }>;

  constructor(database: Database) {
    this.database = database;
    this.byCode = database.prepare(
      `SELECT date, fields, recorded_at AS recordedAt
       FROM publications INDEXED BY publications_by_item JOIN sources ON source_id = id
       WHERE series = ? AND item = ? ORDER BY date, source_id`,
    );
  }

  /** Lists every edition of a code in one table, oldest first. */
  editions(table: string, code: string): Edition[] {
    return this.byCode
      .all(table, code)
      .map((edition) => ({ ...edition, fields: JSON.parse(edition.fields) as Edition['fields'] }));
  }

  listings(): Listing[] {
    return this.database
      .prepare<[string], Listing>(
        `SELECT item AS code, coalesce(fields ->> 'issuer', '') AS issuer, coalesce(fields ->> 'isin', '') AS isin, max(date)
         FROM publications WHERE series = ? GROUP BY item ORDER BY item`,
      )
      .all(DEBENTURE_TERMS);
  }
}
