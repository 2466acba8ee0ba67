import type { Statement } from 'better-sqlite3';
import { Decimal } from '../../../core/decimal/decimal.ts';
import {
  type Market,
  type Origin,
  type Quote,
  type Releases,
  type Series,
  seriesOf,
  UNKNOWN_RELEASES,
} from '../../../core/market/market.ts';
import { localDate } from '../clock.ts';
import type { Database } from './database.ts';

export interface Observation {
  date: string;
  value: string;
}

export interface Source {
  kind: 'file' | 'typed';
  name: string;
}

export interface Coverage {
  id: string;
  first: string;
  last: string;
  count: number;
  updatedOn: string;
}

export interface Comparison {
  added: Observation[];
  changed: (Observation & { stored: string })[];
  equal: number;
}

interface Row extends Observation, Source {
  sourceId: number;
  recordedAt: string;
}

export class SeriesStore implements Market {
  private readonly database: Database;
  private readonly dataVersion: Statement<[], number>;
  private readonly loaded = new Map<string, Series>();
  private loadedVersion: number | undefined;

  constructor(database: Database) {
    this.database = database;
    this.dataVersion = database.prepare<[], number>('PRAGMA data_version').pluck();
  }

  /** Forgets what it loaded if another process has written since. */
  refresh(): void {
    const version = this.dataVersion.get();
    if (version !== this.loadedVersion) this.loaded.clear();
    this.loadedVersion = version;
  }

  series(id: string): Series {
    const series = this.loaded.get(id) ?? seriesOf(this.read(id));
    this.loaded.set(id, series);
    return series;
  }

  releases(): Releases {
    return UNKNOWN_RELEASES;
  }

  /** The current value of each date, oldest first. */
  read(id: string): Map<string, Quote> {
    const rows = this.database
      .prepare<[string], Row>(
        `SELECT date, value, kind, name, source_id AS sourceId, recorded_at AS recordedAt
         FROM observations JOIN sources ON sources.id = source_id
         WHERE series = ? ORDER BY date, source_id`,
      )
      .all(id);
    const origins = new Map<number, Origin>();
    const quotes = new Map<string, Quote>();
    for (const row of rows) {
      const origin = origins.get(row.sourceId) ?? originOf(row);
      origins.set(row.sourceId, origin);
      quotes.set(row.date, { value: row.value, origin });
    }
    return quotes;
  }

  coverage(): Coverage[] {
    return this.database
      .prepare<[], Coverage>(
        `SELECT series AS id, min(date) AS first, max(date) AS last, count(DISTINCT date) AS count,
                date(max(recorded_at), 'localtime') AS updatedOn
         FROM observations JOIN sources ON sources.id = source_id GROUP BY series ORDER BY series`,
      )
      .all();
  }

  compare(id: string, observations: readonly Observation[]): Comparison {
    const current = this.read(id);
    const comparison: Comparison = { added: [], changed: [], equal: 0 };
    for (const observation of observations) {
      const stored = current.get(observation.date)?.value;
      if (stored === undefined) comparison.added.push(observation);
      else if (new Decimal(stored).eq(observation.value)) comparison.equal++;
      else comparison.changed.push({ ...observation, stored });
    }
    return comparison;
  }

  /** Writes what is new or changed, all or nothing. `approve` sees it first, under the write lock, and may throw. */
  record(
    id: string,
    observations: readonly Observation[],
    source: Source,
    approve: (found: Comparison) => void,
  ): Comparison {
    const write = this.database.transaction(() => {
      const comparison = this.compare(id, observations);
      approve(comparison);
      const rows = [...comparison.added, ...comparison.changed];
      if (rows.length === 0) return comparison;
      const { lastInsertRowid: sourceId } = this.database
        .prepare('INSERT INTO sources (kind, name, recorded_at) VALUES (?, ?, ?)')
        .run(source.kind, source.name, new Date().toISOString());
      const insert = this.database.prepare(
        'INSERT INTO observations (series, date, source_id, value) VALUES (?, ?, ?, ?)',
      );
      for (const { date, value } of rows) insert.run(id, date, sourceId, value);
      return comparison;
    });
    this.loaded.delete(id);
    return write.immediate();
  }
}

function originOf({ kind, name, recordedAt }: Row): Origin {
  const recordedOn = localDate(new Date(recordedAt));
  return kind === 'typed' ? { kind, recordedOn } : { kind, name, recordedOn };
}
