import type { SourceId } from '../base/publishers.ts';
import type { MarketBatch } from '../store/market-writer.ts';

/** One request to a publisher. */
export interface Page {
  source: SourceId;
  /** What follows the source's address. */
  path: string;
  /** With a form, the request is a POST. */
  form?: Record<string, string>;
  /** The path of the page that has the form or the link, for a publisher that wants it as the Referer. */
  referer?: string;
  /** Whether this answer is the publisher's way of saying that it has nothing. */
  isEmpty?: (status: number, bytes: Uint8Array) => boolean;
  /** It refuses an answer that is not what was asked for. `next` is the following page of a long answer. */
  read: (bytes: Uint8Array) => Promise<MarketBatch & { next?: Page }>;
  /** Asked in its place if this one fails, has nothing, or has its source turned off. */
  fallback?: Page;
  /** What the user can download and import instead, if it fails. */
  byHand?: string;
}

/** All the requests for one series, or one kind of file, newest first. */
export interface Feed {
  name: string;
  source: SourceId;
  pages: Page[];
  /** For daily files, the days wanted. Each is a page of its own, and the failure of one says little about the next. */
  days?: string[];
  /** If every page is empty, the feed has failed, and this says why. */
  nothing?: string;
  /** Why there is nothing to ask for. */
  lack?: string;
}
