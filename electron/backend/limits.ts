/** A century of daily values takes under one megabyte. */
const MOST_FILE_MEGABYTES = 20;

export const MOST_FILE_BYTES = MOST_FILE_MEGABYTES * 1024 * 1024;

export const TOO_LARGE = `O arquivo passa do limite de ${MOST_FILE_MEGABYTES} MB.`;

/** B3's daily price report unzips to about five. */
const MOST_UNZIPPED_MEGABYTES = 100;

export const MOST_UNZIPPED_BYTES = MOST_UNZIPPED_MEGABYTES * 1024 * 1024;

export const TOO_LARGE_UNZIPPED = `Descompactado, o arquivo passa do limite de ${MOST_UNZIPPED_MEGABYTES} MB.`;

/** A request with twenty years of daily rates and daily payments takes half a megabyte. */
const MOST_LINE_MEGABYTES = 5;

export const MOST_LINE_LENGTH = MOST_LINE_MEGABYTES * 1024 * 1024;

export const LINE_TOO_LONG = `passa do limite de ${MOST_LINE_MEGABYTES} MB`;
