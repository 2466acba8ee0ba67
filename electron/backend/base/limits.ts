/** A century of daily values takes under one megabyte. */
const MOST_FILE_MEGABYTES = 20;

export const MOST_FILE_BYTES = MOST_FILE_MEGABYTES * 1024 * 1024;

export const TOO_LARGE = `O arquivo passa do limite de ${MOST_FILE_MEGABYTES} MB.`;

/** For comparison, B3's daily price report unzips to about five megabytes. */
const MOST_UNZIPPED_MEGABYTES = 100;

export const MOST_UNZIPPED_BYTES = MOST_UNZIPPED_MEGABYTES * 1024 * 1024;

export const TOO_LARGE_UNZIPPED = `Descompactado, o arquivo passa do limite de ${MOST_UNZIPPED_MEGABYTES} MB.`;

/**
 * A line may be as long as a file, because a saved calculation is a single line. For comparison, a request with twenty
 * years of daily rates and daily payments takes half a megabyte.
 */
export const LINE_TOO_LONG = `passa do limite de ${MOST_FILE_MEGABYTES} MB`;

/** The deepest nesting of lists and objects accepted. A real request has fewer than ten levels. */
const MOST_LEVELS = 64;

export const TOO_DEEP = `passa do limite de ${MOST_LEVELS} níveis de listas e objetos`;

/** Call this before anything else walks a value, because a very deep one could overflow the stack. */
export function isTooDeep(value: unknown, levelsLeft = MOST_LEVELS): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levelsLeft === 0 || Object.values(value).some((item) => isTooDeep(item, levelsLeft - 1));
}

/** How many debentures one sync fetches by code. For more, one request for the whole table is gentler. */
export const MOST_CODES = 50;
