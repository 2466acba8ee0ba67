// Stands in for reader/read-aside.ts in most tests, since starting a thread from the source takes a second.
import { READERS } from '../backend/reader/readers.ts';

/** It copies what goes in and what comes out, as a thread would. */
export const readAside = async (reader, content, options = {}) =>
  structuredClone(await READERS[reader](Buffer.from(content, 'base64'), structuredClone(options)));
