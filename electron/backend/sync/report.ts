import { formatCount, formatDate, formatStored } from '../../../core/locale/format.ts';
import type { SeriesProgress } from './jobs.ts';

/** How one series stands, in a sentence, for the screen and the terminal alike. */
export function describeProgress({
  state,
  message,
  added,
  revised = [],
  conflicts = [],
}: SeriesProgress): string {
  if (added === undefined)
    return {
      waiting: 'Na fila.',
      fetching: 'Buscando…',
      fetched: 'Recebida.',
      failed: message ?? 'Não foi buscada.',
    }[state];
  const [revision, conflict] = [revised[0], conflicts[0]];
  return [
    added > 0 ? `${formatCount(added, 'valor novo', 'valores novos')}.` : 'Nenhum valor novo.',
    revision &&
      `${formatCount(revised.length, 'valor revisto', 'valores revistos')}: em ${formatDate(revision.date)}, de ${formatStored(revision.stored)} para ${formatStored(revision.value)}.`,
    conflict &&
      `${formatCount(conflicts.length, 'valor seu difere', 'valores seus diferem')} do publicado: em ${formatDate(conflict.date)} ficou ${formatStored(conflict.stored)}, e o publicado é ${formatStored(conflict.value)}.`,
    state === 'failed' && 'Parte não veio.',
    message,
  ]
    .filter(Boolean)
    .join(' ');
}
