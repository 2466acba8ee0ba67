import { unzipSync } from 'fflate';
import { Refusal } from '../../../core/refusal.ts';
import { MOST_UNZIPPED_BYTES, TOO_LARGE_UNZIPPED } from '../limits.ts';
import { refuseFile } from './table.ts';

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

/** Sizes are checked before anything is inflated, and nothing is inflated past the size that it declared. */
export function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  try {
    let total = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        total += originalSize;
        if (total > MOST_UNZIPPED_BYTES) throw refuseFile(TOO_LARGE_UNZIPPED);
        return false;
      },
    });
    return unzipSync(bytes);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : refuseFile('O arquivo compactado está incompleto ou danificado. Baixe-o de novo.');
  }
}
