import { addDays, type IsoDate } from '../../../core/calendar/dates.ts';
import { BOND_RATES, DEBENTURE_RATES } from '../../../core/market/series.ts';
import type { PublishedRate } from '../../../core/portfolio/rates.ts';
import { familyOf } from '../../../core/products/catalogue.ts';
import type { ContractData } from '../store/contract-store.ts';
import type { PublicationStore } from '../store/publication-store.ts';

/** A day's rates come out in its evening, so a recent one may stand in. An older one says too little of the market. */
const OLDEST_DAYS = 7;

/** Finds ANBIMA's latest rate up to `date`: a federal bond's by its maturity, and any other paper's by its code. */
export function publishedRates(
  publications: PublicationStore,
  date: IsoDate,
): (contract: ContractData) => PublishedRate | undefined {
  const loaded = new Map<string, Map<string, PublishedRate>>();
  function latest(series: string): Map<string, PublishedRate> {
    const known = loaded.get(series);
    if (known) return known;
    const rates = new Map<string, PublishedRate>();
    for (const { date: day, item, fields } of publications.read(series, addDays(date, -OLDEST_DAYS), date))
      if (fields.rate) rates.set(item.toUpperCase(), { date: day, rate: fields.rate, pu: fields.pu });
    loaded.set(series, rates);
    return rates;
  }
  return ({ code, terms: { instrument } }) => {
    const { product, maturityDate } = instrument;
    if (familyOf(product) !== 'federal')
      return code ? latest(DEBENTURE_RATES).get(code.toUpperCase()) : undefined;
    // A bond with another coupon, such as a stripped one, is not the bond that ANBIMA prices.
    return 'coupon' in instrument && instrument.coupon
      ? undefined
      : latest(BOND_RATES).get(`${product} ${maturityDate}`);
  };
}
