import { formatCount } from '../../core/locale/format.ts';
import type { Warning } from '../../core/trace/warning.ts';

const MOST_ALIKE = 3;

/** A warning that many flows repeat, each with its own numbers, is given once with their count, or it would bury the others. */
export function warningLines(warnings: Pick<Warning, 'message'>[]): string[] {
  const messages = warnings.map(({ message }) => message);
  const groups = Map.groupBy(messages, (message) => message.replace(/\d[\d.,/]*/g, ''));
  return [...groups.values()].flatMap((alike) =>
    alike.length > MOST_ALIKE
      ? `${alike[0] ?? ''} Há mais ${formatCount(alike.length - 1, 'aviso', 'avisos')} como este.`
      : alike,
  );
}
