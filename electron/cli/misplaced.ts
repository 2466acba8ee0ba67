import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { OutputOf } from '../backend/backend.ts';
import { MOST_FILE_BYTES } from '../backend/base/limits.ts';
import { decodeText } from '../backend/tables/text.ts';
import { readWhole } from './input.ts';
import type { Session } from './session.ts';

const isRequests = (text: string): boolean => /"rulebook"|"code"\s*:/.test(text);

/** After a refusal, this says what the file is, unless its text shows that it was meant for this command. */
export async function nameIfMisplaced(
  { backend }: Session,
  path: string,
  isMeant: (text: string) => boolean = isRequests,
): Promise<void> {
  // A pipe cannot be read a second time.
  const found = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (!found?.isFile() || found.size > MOST_FILE_BYTES) return;
  const bytes = await readWhole(path);
  if (isMeant(decodeText(bytes))) return;
  const reply = await backend.call('import.jobs', {
    content: bytes.toString('base64'),
    fileName: basename(path),
  });
  const { advice } = 'data' in reply ? (reply.data as OutputOf<'import.jobs'>) : {};
  if (advice) console.error(`aferir: ${advice}`);
}
