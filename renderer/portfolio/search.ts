import { formatDate } from '../../core/locale/format.ts';
import { folded } from '../../core/locale/read.ts';
import { portfolioOf, STATUS_NAMES } from '../../core/portfolio/rows.ts';
import { readRemuneration, type Remuneration } from '../../core/products/remuneration.ts';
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

/** Whether a position has all that a searched rate states, so that "CDI" finds any percentage or spread of the DI. */
function hasRate({ conditions }: Position, sought: Remuneration): boolean {
  const own = readRemuneration(conditions.replace(/ desde .*/, ''));
  const isSame = (mine = '', theirs = mine): boolean => Number(mine) === Number(theirs);
  return (
    own !== undefined &&
    (sought.index === undefined || sought.index === (own.index ?? 'fixed')) &&
    isSame(own.percent ?? '100', sought.percent) &&
    isSame(own.rate ?? '0', sought.rate)
  );
}

/** The positions of one portfolio, or of all, that have every word of the search, or the rate that it spells. */
export function found(positions: Position[], portfolio: string, search: string): Position[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  const rate = readRemuneration(search);
  return positions.filter(
    (position) =>
      (portfolio === '' || portfolioOf(position) === portfolio) &&
      (rate?.index && (rate.rate ?? rate.percent)
        ? hasRate(position, rate)
        : words.every((word) => searchedText(position).includes(word)) ||
          (rate !== undefined && hasRate(position, rate))),
  );
}
