import type { BookOptions } from '../book/layout.ts';
import type { ReadOptions } from '../import/column.ts';
import { withoutRepeats } from '../import/repeats.ts';
import { tableRows } from '../tables/unpack.ts';

/** What a user's file can be read as. */
export const READERS = {
  rows: tableRows,
  market: async (bytes: Uint8Array, options: ReadOptions) =>
    withoutRepeats(await (await import('../formats/read.ts')).readMarketFile(bytes, options)),
  book: async (bytes: Uint8Array, options: BookOptions) =>
    (await import('../formats/read.ts')).readBook(bytes, options),
  identity: async (bytes: Uint8Array, options: ReadOptions) =>
    (await import('../formats/read.ts')).identify(bytes, options),
  outline: async (bytes: Uint8Array, options: ReadOptions) =>
    (await import('../formats/read.ts')).outline(bytes, options),
} satisfies Record<string, (bytes: Uint8Array, options: ReadOptions) => Promise<object>>;

export interface Task<Name = keyof typeof READERS> {
  reader: Name;
  bytes: Uint8Array;
  options: ReadOptions & BookOptions;
}
