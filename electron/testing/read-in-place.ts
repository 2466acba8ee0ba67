// Stands in for reader/read-aside.ts in tests that read many files, since starting a thread for each takes a second.
import { READERS } from '../backend/reader/readers.ts';

export const readAside = (reader, content, options = {}) =>
  READERS[reader](Buffer.from(content, 'base64'), options);
