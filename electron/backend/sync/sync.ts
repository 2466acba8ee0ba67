import type { IsoDate } from '../../../core/calendar/dates.ts';
import { formatDate, formatList } from '../../../core/locale/format.ts';
import { localDate } from '../base/clock.ts';
import { changedContracts } from '../debentures/changes.ts';
import type { Difference } from '../store/difference.ts';
import type { Store } from '../store/store.ts';
import type { Network } from './download.ts';
import type { Feed } from './feed.ts';
import { type Fetched, fetchFeed, type Fetching, publisherOf } from './fetch-feed.ts';
import { type Job, jobsFor, publishedIn, type SeriesProgress, type SyncOrder } from './jobs.ts';

export interface SyncStatus {
  state: 'idle' | 'running' | 'finished' | 'cancelled' | 'failed';
  series: SeriesProgress[];
  message?: string;
}

/** Fetches every series, then writes them in one transaction: a sync that is cancelled or killed leaves nothing. */
export class Sync {
  status: SyncStatus = { state: 'idle', series: [] };
  /** This promise resolves once no sync is running. */
  idle: Promise<void> = Promise.resolve();
  private readonly store: Store;
  private readonly network: Network;
  private readonly explain: (error: unknown) => string;
  private canceller = new AbortController();

  constructor(store: Store, network: Network, explain: (error: unknown) => string) {
    this.store = store;
    this.network = network;
    this.explain = explain;
  }

  start(order: SyncOrder): void {
    if (this.status.state === 'running') return;
    const { dates = [], replace } = order;
    const settings = this.store.settings.read();
    const jobs = jobsFor(this.store, settings, order);
    this.canceller = new AbortController();
    this.status = { state: 'running', series: jobs.map(({ progress }) => progress) };
    this.idle = this.run(
      jobs,
      { dates, replace },
      { network: this.network, settings, cancel: this.canceller.signal },
    );
  }

  cancel(): void {
    this.canceller.abort();
  }

  private async run(jobs: Job[], { dates = [], replace }: SyncOrder, fetching: Fetching): Promise<void> {
    // Each publisher gets one request at a time, and different publishers are asked in parallel.
    const queues = Map.groupBy(jobs, ({ feed }) => feed.source).values();
    await Promise.all(
      [...queues].map(async (queue) => {
        for (const job of queue) await this.fetch(job, dates, fetching);
      }),
    );
    if (fetching.cancel.aborted) {
      this.status = { state: 'cancelled', series: [] };
      return;
    }
    try {
      this.store.writer.atOnce(() => {
        for (const job of jobs.filter(
          ({ progress, fetched }) => progress.state === 'fetched' || fetched.length > 0,
        ))
          this.write(job, replace);
      });
      this.status.state = 'finished';
    } catch (error) {
      this.status = { state: 'failed', series: [], message: this.explain(error) };
    }
  }

  private async fetch(job: Job, dates: IsoDate[], fetching: Fetching): Promise<void> {
    const { feed, progress } = job;
    try {
      progress.state = 'fetching';
      const { fetched, failure } = await fetchFeed(fetching, feed, (done) => (progress.done = done));
      job.fetched = fetched;
      progress.state = failure ? 'failed' : 'fetched';
      progress.message = failure ?? nothingNote(feed, dates, fetched);
    } catch (error) {
      progress.state = 'failed';
      if (!fetching.cancel.aborted) progress.message = this.explain(error);
    }
  }

  /** A published value replaces one that was synced or guessed. One that the user gave stays, unless `replace`. */
  private write({ progress, fetched }: Job, replace: boolean): void {
    const { writer } = this.store;
    const outcome = {
      added: 0,
      revised: [] as Difference['changed'],
      conflicts: [] as Difference['changed'],
    };
    for (const { source, batch } of joined(fetched)) {
      const written = writer.record(batch, { kind: 'sync', name: publisherOf({ source }) }, (differences) => {
        for (const difference of differences) {
          const { series, added, changed } = difference;
          const known = batch.series.length > 0 ? publishedIn(this.store, series) : undefined;
          const { revised = [], conflicts = [] } = Object.groupBy(changed, (one) =>
            replace || known?.has(one.date) === false || writer.sourceKindOf(series, one) === 'sync'
              ? 'revised'
              : 'conflicts',
          );
          difference.changed = revised;
          outcome.added += added.length;
          outcome.revised.push(...revised);
          outcome.conflicts.push(...conflicts);
        }
      });
      const changes = changedContracts(this.store, written.differences);
      if (changes.length > 0)
        progress.message = [...new Set([progress.message ?? [], changes].flat())].join(' ');
    }
    Object.assign(progress, outcome);
  }
}

/** The windows of a series are one write, so that one undo takes them back. Each file is a write of its own, oldest first. */
function joined(fetched: Fetched[]): Fetched[] {
  const oldestFirst = fetched.toReversed();
  const [first] = oldestFirst;
  const series = first?.batch.series[0]?.series;
  if (!first || !series) return oldestFirst;
  const observations = oldestFirst.flatMap(({ batch }) => batch.series.flatMap((one) => one.observations));
  return [{ source: first.source, batch: { series: [{ series, observations }], curves: [] } }];
}

/** Says which daily files did not come, since "nothing new" would read as "up to date". Today's may just be late. */
function nothingNote({ days, pages }: Feed, asked: IsoDate[], fetched: Fetched[]): string | undefined {
  if (!days) return undefined;
  const items = fetched.flatMap(({ batch }) => [...batch.curves, ...(batch.publications?.items ?? [])]);
  const came = new Set(items.map(({ date }) => date));
  const lacking = days.filter((day) => !came.has(day) && (asked.includes(day) || day < localDate())).sort();
  if (lacking.length === 0) return undefined;
  const others = [...came].filter((day) => !days.includes(day));
  const byHand = came.size === 0 && asked.length === 0 ? pages.at(-1)?.byHand : undefined;
  return [
    `A fonte não tem arquivo de ${formatList(lacking.map(formatDate))}.`,
    others.length > 0 && `Ela mandou o de ${formatList(others.map(formatDate))}.`,
    byHand && `Procure ${byHand}, e importe-o.`,
  ]
    .filter(Boolean)
    .join(' ');
}
