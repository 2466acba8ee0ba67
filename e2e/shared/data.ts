import { readFileSync } from 'node:fs';

export const DATA = '../shared/data';

export const fileAt = (path, series) => ({
  series,
  fileName: 'amostra',
  content: readFileSync(`${DATA}/${path}`).toString('base64'),
});

/** Of a CSV, without its header. */
export const rowsOf = (path) =>
  readFileSync(`${DATA}/${path}`, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
