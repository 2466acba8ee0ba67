/** A century of daily values takes under one megabyte. */
const MOST_FILE_MEGABYTES = 20;

export const MOST_FILE_BYTES = MOST_FILE_MEGABYTES * 1024 * 1024;

export const TOO_LARGE = `O arquivo passa do limite de ${MOST_FILE_MEGABYTES} MB.`;
