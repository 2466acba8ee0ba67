// What a user says about a sheet of their own: what its columns are, and what holds for all of its rows.
import { z } from 'zod';
import { BOOK_KEYS } from './columns.ts';

export const bookKey = z.enum(BOOK_KEYS);

export const defaults = z.partialRecord(bookKey, z.string().max(200));

export const mapping = z.strictObject({
  /** By header. The empty key says that the column changes no price, and is to be left out. */
  columns: z
    .array(z.strictObject({ header: z.string().max(500), key: bookKey.or(z.literal('')) }))
    .max(1000)
    .default([]),
  defaults: defaults.default({}),
});

export type Mapping = z.output<typeof mapping>;
