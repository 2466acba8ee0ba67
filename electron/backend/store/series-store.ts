import { Decimal } from '../../../core/decimal/decimal.ts';
import type { Origin, Quote } from '../../../core/market/market.ts';
import type { Database } from './database.ts';
import { addSource, originOf, type Source, SOURCE_COLUMNS, type SourceRow } from './sources.ts';

export interface Observation {
  date: string;
  value: string;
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

export class SeriesStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** The current value of each date, oldest first. */
  read(id: string): Map<string, Quote> {
    const rows = this.database
      .prepare<[string], Observation & SourceRow>(
        `SELECT date, value, ${SOURCE_COLUMNS}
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
      const sourceId = addSource(this.database, source);
      const insert = this.database.prepare(
        'INSERT INTO observations (series, date, source_id, value) VALUES (?, ?, ?, ?)',
      );
      for (const { date, value } of rows) insert.run(id, date, sourceId, value);
      return comparison;
    });
    return write.immediate();
  }
}
