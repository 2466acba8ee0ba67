// A contract's remuneration as the market says it.
import { formatDate, formatDecimal } from '../locale/format.ts';
import { describeSeries } from '../market/series.ts';
import { type ProductCode, PRODUCTS } from './catalogue.ts';

export const PERIOD_UNITS: Record<string, string> = {
  year: 'a.a.',
  semester: 'a.s.',
  quarter: 'a.t.',
  month: 'a.m.',
  day: 'a.d.',
};

const CURRENCY_NAMES: Record<string, string> = { usd: 'Dólar', eur: 'Euro' };

export interface Rates {
  fixed?: { rate: string; period?: string };
  floating?: { index: string; percent?: string };
  indexation?: { index: string; percent?: string };
  referenceRate?: { series: string };
}

/** The fields of any instrument that its description reads. */
interface Described extends Rates {
  product: ProductCode;
  rateChanges?: ({ date: string } & Rates)[];
  side?: string;
  underlying?: string;
  baseCurrency?: string;
  quoteCurrency?: string;
  forwardPrice?: string;
  forwardRate?: string;
  flows?: { date: string; forwardRate?: string }[];
}

const indexName = (index: string): string => CURRENCY_NAMES[index] ?? describeSeries(index).name;

/** A flow may have its own rate. Where the rates differ, no single one is the contract's. */
function describePrice({ forwardPrice, forwardRate, flows }: Described): string {
  const price = forwardPrice ?? forwardRate;
  const own = flows?.length ? flows.map((flow) => flow.forwardRate ?? price) : [price];
  const prices = own.filter((one) => one !== undefined).sort((a, b) => Number(a) - Number(b));
  const [lowest, highest] = [prices.at(0), prices.at(-1)];
  if (!lowest || !highest) return 'a fixar';
  return Number(lowest) === Number(highest)
    ? `a ${formatDecimal(lowest)}`
    : `entre ${formatDecimal(lowest)} e ${formatDecimal(highest)}, conforme o fluxo`;
}

function describeTrade(trade: Described): string {
  const { side, underlying, baseCurrency = '', quoteCurrency = '' } = trade;
  const asset = underlying ?? `${baseCurrency}/${quoteCurrency}`;
  return `${side === 'buyer' ? 'Compra' : 'Venda'} de ${asset} ${describePrice(trade)}`;
}

/** `92,52% do DI`, `IPCA + 6,5% a.a.`, `Compra de USD/BRL a 5,20`. A federal bond has only its indexer. */
export function describeRemuneration({ instrument }: { instrument: Described }): string {
  if (instrument.side) return describeTrade(instrument);
  if (PRODUCTS[instrument.product].family === 'federal') return describeIndexer({ instrument });
  const change = instrument.rateChanges?.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1);
  if (!change) return describeRates(instrument);
  const { fixed, floating, date } = change;
  return `${describeRates({ ...instrument, fixed, floating })} desde ${formatDate(date)}`;
}

export function describeRates({ fixed, floating, indexation, referenceRate }: Rates): string {
  const index = floating ?? indexation;
  const rate = fixed && `${formatDecimal(fixed.rate)}% ${PERIOD_UNITS[fixed.period ?? 'year'] ?? ''}`;
  if (!index) return [referenceRate?.series, rate].filter(Boolean).join(' + ');
  const name = indexName(index.index);
  const percent = index.percent ?? '100';
  const isWhole = Number(percent) === 100 && (rate !== undefined || !floating);
  return [isWhole ? name : `${formatDecimal(percent)}% ${name === 'Selic' ? 'da' : 'do'} ${name}`, rate]
    .filter(Boolean)
    .join(' + ');
}

/** What a paper follows: `DI`, `IPCA`, `Prefixado`. After a change of rate, it is what the latest one follows. */
export function describeIndexer({ instrument }: { instrument: Described }): string {
  const { product, indexation, referenceRate, rateChanges, side } = instrument;
  if (side) return instrument.underlying ?? instrument.baseCurrency ?? '';
  const { floating } = rateChanges?.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1) ?? instrument;
  const index = (floating ?? indexation)?.index ?? PRODUCTS[product].index;
  return index ? indexName(index) : (referenceRate?.series ?? 'Prefixado');
}
