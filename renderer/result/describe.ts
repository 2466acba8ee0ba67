import { own } from '../../core/base/own.ts';
import type { AgendaEntry } from '../../core/engine/agenda.ts';
import type { Terms } from '../../core/engine/request.ts';
import { formatDate } from '../../core/locale/format.ts';
import { PRODUCTS } from '../../core/products/catalogue.ts';
import { describeValue, formatValue } from '../../core/products/labels.ts';

export { describeRates, describeRemuneration, PERIOD_UNITS } from '../../core/products/terms-text.ts';

export const describeProduct = ({ instrument: { product } }: Terms): string => PRODUCTS[product].name;

export const defaultName = (terms: Terms): string =>
  `${describeProduct(terms)} ${formatDate(terms.instrument.maturityDate)}`;

/** No rule cuts these measures, so a result has them with more places than anyone reads. */
const SHOWN_PLACES: Record<string, number> = {
  modifiedDuration: 4,
  convexity: 4,
  averageTerm: 2,
};

/** A value as a screen shows it. A click still copies all its places, and the memory has them too. */
export function formatShown(name: string, value: string): string {
  const places = own(SHOWN_PLACES, name);
  const isLonger = places !== undefined && (value.split('.')[1] ?? '').length > places;
  return formatValue(name, isLonger ? Number(value).toFixed(places) : value);
}

export const caveatOfEvent = (entry: AgendaEntry): string | undefined =>
  'error' in entry ? undefined : entry.caveat;

/** What an event pays: the position's amounts where there are any, and the unit values otherwise. */
export function describeAmounts(entry: AgendaEntry): string {
  if ('error' in entry) return entry.error.missing ? 'Depende de dados de mercado' : entry.error.message;
  const due = Object.entries(entry.values).filter(([, value]) => Number(value) !== 0);
  const money = due.filter(([name]) => describeValue(name).isMoney);
  return (money.length > 0 ? money : due)
    .map(([name, value]) => `${describeValue(name).label}: ${formatValue(name, value)}`)
    .join(' · ');
}
