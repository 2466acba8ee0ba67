import { formatDate } from '../../core/locale/format.ts';
import { folded } from '../../core/locale/read.ts';
import { portfolioOf, STATUS_NAMES } from '../../core/portfolio/rows.ts';
import type { Position } from './use-portfolio.ts';

const searchedTexts = new WeakMap<Position, string>();

function searchedText(position: Position): string {
  const { name, code, issuer, notes, product, conditions, maturityDate, status } = position;
  const text =
    searchedTexts.get(position) ??
    folded(
      [name, code, issuer, notes, product, conditions, formatDate(maturityDate), STATUS_NAMES[status]].join(
        ' ',
      ),
    );
  searchedTexts.set(position, text);
  return text;
}

/** The positions of one portfolio, or of all, that have every word of the search. */
export function found(positions: Position[], portfolio: string, search: string): Position[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  return positions.filter(
    (position) =>
      (portfolio === '' || portfolioOf(position) === portfolio) &&
      words.every((word) => searchedText(position).includes(word)),
  );
}
