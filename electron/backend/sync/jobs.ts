// Turns what a sync is asked for into the feeds that it will fetch.
import { invalidInput } from '../../../core/base/refusal.ts';
import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Quote } from '../../../core/market/market.ts';
import { isPremature } from '../../../core/market/release-days.ts';
import { currencySeries, describeSeries } from '../../../core/market/series.ts';
import { localDate } from '../base/clock.ts';
import type { Difference } from '../store/difference.ts';
import type { Settings } from '../store/settings-store.ts';
import type { Store } from '../store/store.ts';
import { catalogueFeed, debentureFeed, WHOLE_CATALOGUE } from './debenture-feeds.ts';
import type { Feed } from './feed.ts';
import { type Fetched, isEnabled, publisherOf } from './fetch-feed.ts';
import { FILE_FEEDS, fileFeedOf, recentDays } from './file-feeds.ts';
import { ALWAYS_SYNCED, seriesFeedOf } from './series-feeds.ts';

export interface SyncOrder {
  /** Without them, everything in use is synced. */
  series?: string[];
  /** Days whose daily files are wanted. With `series` too, no other day is fetched. */
  dates?: IsoDate[];
  /** Debentures whose terms are wanted from the SND. Without `series`, nothing else is fetched. */
  codes?: string[];
  replace: boolean;
}

export interface SeriesProgress {
  series: string;
  name: string;
  publisher: string;
  /** It was not asked for, and few calculations need it, so its failure does not fail the command. */
  isExtra: boolean;
  state: 'waiting' | 'fetching' | 'fetched' | 'failed';
  /** The share of its requests that is done, from 0 to 1. */
  done: number;
  message?: string;
  added?: number;
  /** Values that the publisher has changed since an earlier sync. They replace the stored ones. */
  revised?: Difference['changed'];
  /** Values that differ from what the user typed or imported. They are stored only if the user agrees. */
  conflicts?: Difference['changed'];
}

export interface Job {
  progress: SeriesProgress;
  feed: Feed;
  fetched: Fetched[];
}

/**
 * Returns the stored values, except those stored before they could be published. Those were guesses, so they are
 * fetched like missing ones and replaced without asking.
 */
export function publishedIn(store: Store, series: string): Map<string, Quote> {
  const stored = [...store.series.read(series)];
  return new Map(stored.filter(([date, { origin }]) => !isPremature(series, date, origin)));
}

/** The usual series, and the PTAX of each currency that a contract needs or that is already stored. */
function seriesInUse({ contracts, series }: Store): string[] {
  const currencies = contracts
    .list()
    .flatMap(({ terms: { instrument } }) => [
      'indexation' in instrument && instrument.indexation && 'fixingLag' in instrument.indexation
        ? instrument.indexation.index
        : 'BRL',
      ...('baseCurrency' in instrument ? [instrument.baseCurrency, instrument.quoteCurrency] : []),
      ...('side' in instrument
        ? ['currency' in instrument ? instrument.currency : 'BRL', instrument.premium?.currency ?? 'BRL']
        : []),
    ]);
  // One day's bulletin brings over a hundred currencies, so a currency with a single value does not count as in use.
  const kept = series
    .coverage()
    .filter(({ id, count }) => describeSeries(id).kind === 'currency' && count > 1);
  return [
    ...ALWAYS_SYNCED,
    ...currencies.filter((code) => code !== 'BRL').map((code) => currencySeries(code).id),
    ...kept.map(({ id }) => id),
  ];
}

export function jobsFor(
  store: Store,
  settings: Settings,
  { series: named, dates = [], codes = [] }: SyncOrder,
): Job[] {
  const today = localDate();
  const coded = codes.map((code) => `${WHOLE_CATALOGUE} ${code}`);
  const only = named || coded.length > 0 ? [...(named ?? []), ...coded] : undefined;
  const recent = only && dates.length > 0 ? [] : recentDays(today);
  function feedOf(series: string): Feed {
    const [name, code] = series.split(' ');
    if (name === WHOLE_CATALOGUE) return code ? debentureFeed(code) : catalogueFeed();
    const feed =
      fileFeedOf(series, store, dates, recent) ?? seriesFeedOf(series, publishedIn(store, series), today);
    if (feed) return feed;
    throw invalidInput(
      `A série ${describeSeries(series).name} não tem de onde ser sincronizada. Importe-a de um arquivo.`,
      'series',
    );
  }
  return [...new Set(only ?? [...seriesInUse(store), ...FILE_FEEDS])].flatMap((series): Job[] => {
    const feed = feedOf(series);
    const publisher = publisherOf(feed);
    const isOff = !isEnabled(settings, feed.pages[0] ?? feed);
    if (isOff && !only) return [];
    const isExtra = !only && (feed.lack !== undefined || (FILE_FEEDS.includes(series) && dates.length === 0));
    const lack = `A fonte ${publisher} está desligada nas configurações.`;
    return [
      {
        feed: isOff ? { ...feed, pages: [], lack } : feed,
        fetched: [],
        progress: { series, name: feed.name, publisher, isExtra, state: 'waiting', done: 0 },
      },
    ];
  });
}
