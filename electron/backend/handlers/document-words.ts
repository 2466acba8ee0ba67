// The wording that every exported document shares.
import { formatDate } from '../../../core/locale/format.ts';
import { localDate } from '../base/clock.ts';
import manifest from '../../../package.json' with { type: 'json' };

export const VERSION = `Aferir ${manifest.version}`;

/** Who made a document, and when. */
export const imprint = (): string => `${VERSION}, em ${formatDate(localDate())}`;

/** The screen speaks to its user of "seu valor". A document is read by someone else. */
export const impersonal = (sentence: string): string =>
  sentence.replaceAll('Seu valor', 'O valor informado').replace(/\b([oO]) seu valor/g, '$1 valor informado');
