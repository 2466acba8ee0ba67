import { z } from 'zod';
import { seriesId } from '../../../core/market/schema.ts';
import { date } from '../../../core/schema/fields.ts';
import { forEachSource } from '../base/publishers.ts';
import type { Settings } from '../store/settings-store.ts';
import { MOST_CODES } from '../base/limits.ts';
import { NODE_NETWORK } from '../sync/node-network.ts';
import { Sync } from '../sync/sync.ts';
import { failureOf } from './failure.ts';
import { handler, nothing, type Services } from './handler.ts';

const address = z.url({ protocol: /^https?$/, error: 'Use um endereço que comece com https://.' });

const settingsChange = z
  .strictObject({
    syncAtStart: z.boolean(),
    wasSyncOffered: z.boolean(),
    ...forEachSource(() => address, z.boolean()),
  } satisfies Record<keyof Settings, z.ZodType>)
  .partial();

/** Daily files are fetched for the days that someone needs, never for all history. */
const MOST_DAYS = 31;

const syncs = new WeakMap<Services, Sync>();

/** A backend has one, from its first use until it closes. */
function syncOf(services: Services): Sync {
  const known = syncs.get(services);
  if (known) return known;
  const sync = new Sync(services, services.network ?? NODE_NETWORK, (error) => failureOf(error).message);
  services.closing.addEventListener('abort', () => sync.cancel());
  syncs.set(services, sync);
  return sync;
}

export const handlers = {
  'sync.start': handler(
    z.strictObject({
      series: z.array(seriesId).max(200).optional(),
      dates: z.array(date).max(MOST_DAYS).optional(),
      codes: z
        .array(
          z
            .string()
            .trim()
            .toUpperCase()
            .regex(/^[A-Z\d]{4,12}$/, 'Use o código da debênture, como AALM12.'),
        )
        .max(MOST_CODES)
        .optional(),
      replace: z.boolean().default(false),
    }),
    (services, order) => {
      const sync = syncOf(services);
      sync.start(order);
      return sync.status;
    },
  ),

  'sync.status': handler(nothing, (services) => syncOf(services).status),

  'sync.cancel': handler(nothing, async (services) => {
    const sync = syncOf(services);
    sync.cancel();
    await sync.idle;
    return sync.status;
  }),

  'settings.read': handler(nothing, ({ settings }) => settings.read()),

  'settings.change': handler(settingsChange, ({ settings }, changes) => settings.change(changes)),
};
