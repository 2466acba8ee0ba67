// What an update changes in a saved contract, in the user's words.
import { formatDate, formatDecimal } from '../locale/format.ts';
import { describeTerms } from '../products/terms-facts.ts';
import type { Identity } from './rows.ts';
import type { Owned } from './trades.ts';

export interface Change {
  label: string;
  /** Each is the empty text when that version has nothing there. */
  before: string;
  after: string;
}

type Described = Omit<Identity, 'id'> & Owned;

function factsOf({
  name,
  code,
  counterparty,
  terms,
  purchases = [],
  statedRate,
}: Described): Map<string, string> {
  const bought = purchases.map(
    ({ date, quantity, price, rate }) =>
      `${formatDecimal(quantity)} a ${formatDecimal(price)}${rate ? ` (${formatDecimal(rate)}%)` : ''} em ${formatDate(date)}`,
  );
  return new Map([
    ['Nome', name],
    ['Código', code],
    ['Emissor ou contraparte', counterparty],
    ...describeTerms(terms, { listsAll: true }),
    ['Compras', bought.join('; ')],
    [
      'Taxa de mercado',
      statedRate ? `${formatDecimal(statedRate.rate)}% em ${formatDate(statedRate.date)}` : '',
    ],
  ]);
}

/** A spreadsheet drops and adds trailing zeros by itself, so they are no change. */
const withoutTrailingZeros = (text: string): string =>
  text.replace(/(,\d*?)0+(?!\d)/g, '$1').replace(/(?<=\d),(?!\d)/g, '');

/** One text for all the ways of writing the same terms. */
const canonical = (terms: Owned['terms']): string =>
  JSON.stringify(terms, (_name, value: unknown) => {
    if (typeof value === 'string') return withoutTrailingZeros(formatDecimal(value));
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
  });

/** The terms of both must have their defaults filled in, so that stating a default is no change. */
export function changesBetween(stored: Described, next: Described): Change[] {
  const [before, after] = [factsOf(stored), factsOf(next)];
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .map((label) => ({ label, before: before.get(label) ?? '', after: after.get(label) ?? '' }))
    .filter((change) => withoutTrailingZeros(change.before) !== withoutTrailingZeros(change.after));
  // A term that has no wording must not pass for one that stayed the same.
  const isUnworded = changes.length === 0 && canonical(stored.terms) !== canonical(next.terms);
  return isUnworded
    ? [{ label: 'Outras condições', before: 'as da carteira', after: 'as da planilha' }]
    : changes;
}

export const describeChange = ({ label, before, after }: Change): string =>
  `${label}: de “${before || 'nada'}” para “${after || 'nada'}”`;
