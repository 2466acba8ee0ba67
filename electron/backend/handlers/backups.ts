import { z } from 'zod';
import { identityOfRefused } from '../reader/misplaced.ts';
import { refuseFile } from '../tables/table.ts';
import { fileContent, handler, nothing } from './handler.ts';

const name = z.string();

export const handlers = {
  'backup.list': handler(nothing, ({ backups }) => ({ folder: backups.folder, files: backups.list() })),

  'backup.damage': handler(nothing, ({ backups }) => ({ keptAside: backups.pendingDamage() })),

  'backup.acceptDamage': handler(nothing, ({ backups }) => {
    backups.acceptDamage();
    return {};
  }),

  'backup.create': handler(nothing, ({ backups }) => ({ name: backups.create('manual') })),

  'backup.read': handler(z.strictObject({ name }), ({ backups }, input) =>
    backups.read(input.name).toString('base64'),
  ),

  'backup.restore': handler(z.strictObject({ name }), ({ backups }, input) =>
    backups.restore(backups.pathOf(input.name)),
  ),

  'backup.restoreFile': handler(
    z.strictObject({ content: fileContent }),
    async ({ backups }, { content }) => {
      try {
        return backups.restore(Buffer.from(content, 'base64'));
      } catch (error) {
        const { advice, screen } = await identityOfRefused(content);
        throw advice && screen !== 'backups' ? refuseFile(advice) : error;
      }
    },
  ),
};
