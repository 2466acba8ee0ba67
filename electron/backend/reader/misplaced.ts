import { Refusal } from '../../../core/base/refusal.ts';
import type { Identity } from '../formats/read.ts';
import { readAside } from './read-aside.ts';

/** What a refused file is, given in base 64. A file that cannot be opened at all is nothing known. */
export const identityOfRefused = (content: string): Promise<Identity> =>
  readAside('identity', content).catch((error: unknown) => {
    if (error instanceof Refusal) return { jobs: [] };
    throw error;
  });
