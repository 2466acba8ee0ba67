import { z } from 'zod';
import { seriesId } from '../../../core/market/schema.ts';
import { settingsChange } from '../store/settings-store.ts';
import { handler } from './handler.ts';

const nothing = z.strictObject({});

export const syncHandlers = {
  'sync.start': handler(
    z.strictObject({ series: z.array(seriesId).max(200).optional(), replace: z.boolean().default(false) }),
    ({ sync }, { series, replace }) => {
      sync.start(series, replace);
      return sync.status;
    },
  ),

  'sync.status': handler(nothing, ({ sync }) => sync.status),

  'sync.cancel': handler(nothing, async ({ sync }) => {
    sync.cancel();
    await sync.idle;
    return sync.status;
  }),

  'settings.read': handler(nothing, ({ settings }) => settings.read()),

  'settings.change': handler(settingsChange, ({ settings }, changes) => settings.change(changes)),
};
