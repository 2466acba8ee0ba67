// Asks for the pages of one feed, and keeps what arrives even if other pages fail.
import { setTimeout as sleep } from 'node:timers/promises';
import { SOURCES, type SourceId } from '../base/publishers.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Settings } from '../store/settings-store.ts';
import { download, DownloadError, type Network } from './download.ts';
import type { Feed, Page } from './feed.ts';

export interface Fetched {
  source: SourceId;
  batch: MarketBatch;
}

export interface Harvest {
  fetched: Fetched[];
  /** The first failure, in the user's words. */
  failure?: string;
}

export interface Fetching {
  network: Network;
  settings: Settings;
  cancel: AbortSignal;
}

export const isEnabled = (
  settings: Settings,
  { source, fallback }: Pick<Page, 'source' | 'fallback'>,
): boolean => settings[`${source}Enabled`] || (fallback !== undefined && isEnabled(settings, fallback));

/** A page and those that follow it. If it fails and its fallback brings nothing, the error tells of both. */
async function fetchPage(fetching: Fetching, page: Page): Promise<Fetched[]> {
  const { network, settings, cancel } = fetching;
  const { source, fallback } = page;
  const fallBack = async (): Promise<Fetched[]> => (fallback ? fetchPage(fetching, fallback) : []);
  if (!settings[`${source}Enabled`]) return fallBack();
  let batch: Awaited<ReturnType<Page['read']>> | undefined;
  try {
    batch = await download(network, settings[`${source}Address`], page, cancel);
  } catch (error) {
    if (!(error instanceof DownloadError) || !fallback) throw error;
    const instead = await fallBack().catch((second: unknown) => {
      if (!(second instanceof DownloadError)) throw second;
      const other =
        fallback.source === source ? 'O outro arquivo da fonte' : `A outra fonte, ${publisherOf(fallback)},`;
      throw new DownloadError(`${error.message} ${other} também falhou. ${second.message}`);
    });
    if (instead.length === 0) throw error;
    return instead;
  } finally {
    await sleep(network.gapMs ?? 0);
  }
  if (!batch) return fallBack();
  return [{ source, batch }, ...(batch.next ? await fetchPage(fetching, batch.next) : [])];
}

export async function fetchFeed(
  fetching: Fetching,
  { pages, days, lack, nothing }: Feed,
  onProgress: (done: number) => void,
): Promise<Harvest> {
  const { settings } = fetching;
  const harvest: Harvest = { fetched: [], failure: lack };
  let failures = 0;
  for (const [index, page] of pages.entries()) {
    try {
      harvest.fetched.push(...(await fetchPage(fetching, page)));
    } catch (error) {
      if (!(error instanceof DownloadError)) throw error;
      const { byHand } = settings[`${page.source}Enabled`] ? page : (page.fallback ?? page);
      const advice = byHand
        ? ` Baixe ${byHand}. Depois solte o arquivo no Aferir, ou use “aferir import”.`
        : '';
      harvest.failure ??= error.message.replaceAll(' Baixe-o de novo.', '') + advice;
      // A publisher that has failed from the start is down, and is left alone.
      if (++failures === index + 1 && failures > (days ? 1 : 0)) break;
    }
    onProgress((index + 1) / pages.length);
  }
  if (harvest.fetched.length === 0) harvest.failure ??= nothing;
  return harvest;
}

export const publisherOf = ({ source }: { source: SourceId }): string => SOURCES[source].name;
