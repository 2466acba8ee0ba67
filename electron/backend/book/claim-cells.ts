// The numbers that a row asks to have checked, and the figure that each of them stands for.
import { writtenPlaces } from '../../../core/decimal/decimal.ts';
import type { Terms } from '../../../core/engine/request.ts';
import { formatDecimal, formatList, formatQuoted } from '../../../core/locale/format.ts';
import type { BookEntry } from './book-entry.ts';
import { type BookKey, CHOICES } from './columns.ts';
import type { BookRow, Claim } from './outcome.ts';
import { valueOf } from './row-verdict.ts';
import { wordingOf } from './sheet/header-words.ts';

const [CENTAVO, CENTAVO_PLACES] = [0.01, 2];

export function unitFigure({ rulebook }: Pick<Terms, 'rulebook'>, isPriced: boolean): string {
  return { rta: 'updatedValue', cetip21: 'pu', termo: 'settlement', anbima: isPriced ? 'pu' : 'puPar' }[
    rulebook
  ];
}

function claimIn(entry: BookEntry, key: BookKey): Claim | undefined {
  // A lookup that failed leaves an error such as #N/D, and the row can still be valued.
  if (/^#[A-Z]/.test(entry.peek(key))) {
    entry.conflicts.push(`A célula do valor a conferir tem o erro ${entry.text(key) ?? ''}.`);
    return undefined;
  }
  const scale = Math.max(0, entry.scale(key));
  const written = entry.claimed(key, scale > 0 ? 0 : CENTAVO_PLACES);
  return written === undefined || (Number(written) === 0 && entry.units() === 0)
    ? undefined
    : { written, scale };
}

/** A row may have one value on the curve and another at market, and one calculation cannot give both. */
function hasTwoBases(entry: BookEntry): boolean {
  const [first, second] = (['claim', 'position'] as const).map((key) => {
    const { ideas } = wordingOf(entry.column(key)?.header ?? '');
    return (['curva', 'mercado'] as const).find((basis) => ideas.has(basis));
  });
  return first !== undefined && second !== undefined && first !== second;
}

export function claimsOf(
  entry: BookEntry,
  terms: Terms,
  isPriced: boolean,
): Pick<BookRow, 'figure' | 'claim' | 'position' | 'mayBePosition' | 'isInconsistent'> {
  const [stated, unit] = [entry.choice('figure', CHOICES.figure), unitFigure(terms, isPriced)];
  const [claim, whole] = [claimIn(entry, 'claim'), claimIn(entry, 'position')];
  const position = whole && !hasTwoBases(entry) ? whole : undefined;
  const quantity = 'quantity' in terms ? terms.quantity : undefined;
  if (stated)
    return { figure: stated === 'pu' && terms.rulebook === 'rta' ? unit : stated, claim: claim ?? position };
  const isMarked =
    terms.rulebook === 'termo' &&
    wordingOf(entry.column(claim ? 'claim' : 'position')?.header ?? '').ideas.has('mercado');
  if (isMarked) return { figure: 'marketValue', claim: claim ?? position };
  const held = terms.rulebook === 'termo' ? undefined : entry.units();
  if (held && !Number.isInteger(held)) {
    entry.conflicts.push(
      `A quantidade, ${formatDecimal(String(held))}, não é inteira, e o valor da posição não foi conferido.`,
    );
    return {
      figure: unit,
      claim: wordingOf(entry.column('claim')?.header ?? '').ideas.has('pu') ? claim : undefined,
    };
  }
  const mayBePosition = (quantity ?? 1) > 1;
  const isOfAll = quantity !== undefined && (position !== undefined || entry.section.isAbsent);
  if (!claim) return { figure: isOfAll ? 'amount' : unit, claim: position };
  if (!position || quantity) return { figure: unit, claim, mayBePosition, position };
  const [price, total] = [Number(valueOf(claim)), Number(valueOf(position))];
  const units = Math.max(1, Math.round(total / price));
  // Each unit may have been cut at the centavo, and a total in thousands at its own last place.
  const slack = units * CENTAVO + 10 ** (position.scale - writtenPlaces(position.written));
  const isInconsistent = Math.abs(total - units * price) > slack;
  if (units > 1 || isInconsistent)
    entry.conflicts.push(
      `Sem a quantidade, o valor da posição, ${formatDecimal(valueOf(position))}, não foi conferido${isInconsistent ? ', e ele não é um múltiplo do PU' : ''}.`,
    );
  return { figure: unit, claim, isInconsistent };
}

/** A sheet may have more prices than the two that are checked. The row names those that are not the same number. */
export function uncheckedIn(entry: BookEntry): string[] {
  const others = entry
    .spares('claim')
    .filter(({ cell }) => ![entry.peek('claim'), entry.peek('position')].includes(cell.text));
  const total = entry.has('position') && hasTwoBases(entry) ? entry.cell('position') : undefined;
  if (total) others.push({ header: entry.column('position')?.header ?? '', cell: total });
  const named = others.map(
    ({ header, cell }) =>
      `${formatQuoted(header)} (${formatQuoted(cell.isNumber ? formatDecimal(cell.text) : cell.text)})`,
  );
  return named.length > 0 ? [`Não se conferiu ${formatList(named)}.`] : [];
}

/** A value at market is checked against the curve where the row has no market rate, and will seldom agree with it. */
export function marketRemarksOn(entry: BookEntry): string[] {
  return entry.isClaimAt('mercado')
    ? [
        `Sem taxa de mercado na linha, ${formatQuoted(entry.claimHeader())} foi comparado com o valor na curva.`,
      ]
    : [];
}
