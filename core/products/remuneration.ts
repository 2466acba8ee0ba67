// Reads a rate as the market writes it in one cell: `98,5% CDI`, `CDI + 1,5%`, `IPCA+6,2`, `12% a.a.`.
import { folded } from '../locale/read.ts';

export type IndexName = 'fixed' | 'di' | 'selic' | 'ipca' | 'igpm' | 'igpdi' | 'inpc' | 'usd' | 'eur';
export type RatePeriod = 'year' | 'semester' | 'quarter' | 'month' | 'day';

/** Only what the text states. `12%` alone has no index, and `CDI` alone has no percentage. */
export interface Remuneration {
  index?: IndexName;
  /** Of the index. */
  percent?: string;
  /** The fixed rate, or the spread over the index. */
  rate?: string;
  period?: RatePeriod;
  dayCount?: '252' | '360' | '365';
  /** The text has the index and its sign but no number, as in `% CDI` or `CDI+`. So a number given apart is this. */
  awaits?: 'percent' | 'rate';
}

/** `igp-di` comes before `di`, which it contains. */
const INDICES: [IndexName, RegExp][] = [
  ['igpdi', /igp[- ]?di/],
  ['igpm', /igp[- ]?m(?:[-/ ]fgv)?/],
  ['ipca', /ipc-?a(?:[-/ ]ibge)?/],
  ['inpc', /inpc/],
  ['selic', /(?:taxa )?selic(?: over)?/],
  ['di', /(?:taxa )?(?:cdi|di)(?:[- ]?over|[- ]cetip|[- ]b3)?|cdie/],
  ['usd', /dolar|usd|us\$|ptax|vc/],
  ['eur', /euro?/],
  ['fixed', /(?:taxa )?(?:pre(?:[- ]?fixad[oa]|fix)?|fix[oa])/],
];

const PERIODS: [RatePeriod, RegExp][] = [
  ['year', /a\.? ?a\.?|ao ano|\/ ?ano|anual|p\.? ?a\.?/],
  ['semester', /a\.? ?s\.?|ao semestre/],
  ['quarter', /a\.? ?t\.?|ao trimestre/],
  ['month', /a\.? ?m\.?|ao mes|\/ ?mes|mensal/],
  ['day', /a\.? ?d\.?|ao dia/],
];

const asWord = ([name, { source }]: [string, RegExp]): [string, RegExp] => [
  name,
  new RegExp(`(?<![a-z])(?:${source})(?![a-z])`),
];
const [INDEX_WORDS, PERIOD_WORDS] = [INDICES.map(asWord), PERIODS.map(asWord)];

const DAY_COUNT =
  /(?:, ?)?(?:base|\(|\/|du ?\/?|dc ?\/?) ?(252|360|365)(?![\d.,%])(?: ?(?:d\.? ?[uc]\.?|dias(?: uteis| corridos)?))?/;

const NUMBER = '(\\d{1,3}(?:[.,]\\d+)?)';
const SPREAD = `([+-])${NUMBER}(%|bps?|pb)?`;
/** The index stands as `#`. The groups are the percentage, and the spread's sign, number and unit. */
const SHAPES = [`(?:${NUMBER}%?)?#(?:${SPREAD})?`, `#${NUMBER}%?(?:${SPREAD})?`].map(
  (shape) => new RegExp(`^${shape}$`),
);
const RATE_FIRST = new RegExp(`^${NUMBER}%?\\+#$`);
const BARE = new RegExp(`^([+-]?)${NUMBER}(%|bps?|pb)?$`);

/** No paper pays this much over its index, or under this much of the DI. Between `CDI 110` and `CDI 1,1` it decides. */
export const LEAST_PERCENT_OF_INDEX = 50;

const pointed = (number: string): string => number.replace(',', '.');

function rateOf(sign: string, number: string, unit = '%'): string {
  const [whole = '', fraction = ''] = pointed(number).split('.');
  const padded = whole.padStart(3, '0');
  const inPercent = unit === '%' ? pointed(number) : `${padded.slice(0, -2)}.${padded.slice(-2)}${fraction}`;
  return sign.replace('+', '') + inPercent;
}

/** The period that a text names, as in `% a.m.`. */
export const periodIn = (text: string): RatePeriod | undefined =>
  PERIOD_WORDS.find(([, word]) => word.test(folded(text)))?.[0] as RatePeriod | undefined;

function withIndex(index: IndexName, shape: string): Remuneration | undefined {
  if (shape === '#') return { index };
  if (/^#\+(spread)?$|^#spread$/.test(shape)) return { index, awaits: 'rate' };
  if (/^(%|percentual)#$|^#(%|percentual)$/.test(shape)) return { index, awaits: 'percent' };
  const first = RATE_FIRST.exec(shape)?.[1];
  if (first) return { index, rate: pointed(first) };
  const parts = SHAPES.map((one) => one.exec(shape)).find(Boolean);
  if (!parts) return undefined;
  const [, beside, sign = '', spread, unit] = parts;
  const [number, rate] = [beside && pointed(beside), spread && rateOf(sign, spread, unit)];
  if (index === 'fixed') return number && rate ? undefined : { index, rate: number ?? rate };
  const isPercent = Number(number) >= LEAST_PERCENT_OF_INDEX || rate !== undefined;
  if (number === undefined || isPercent) return { index, percent: number, rate };
  // A small number beside a price index is its coupon. Beside the DI it could as well be a percentage.
  return index === 'di' || index === 'selic' ? undefined : { index, rate: number };
}

/** It gives undefined unless the whole text is understood. */
export function readRemuneration(text: string): Remuneration | undefined {
  let rest = folded(text).replace(/[−–—]/g, '-');
  function take(words: [string, RegExp][], mark: string): string | undefined {
    const [name, word] = words.find(([, one]) => one.test(rest)) ?? [];
    if (word) rest = rest.replace(word, mark);
    return name;
  }
  const dayCount = DAY_COUNT.exec(rest)?.[1] as Remuneration['dayCount'];
  rest = rest.replace(DAY_COUNT, ' ');
  const period = take(PERIOD_WORDS, ' ') as RatePeriod | undefined;
  const index = take(INDEX_WORDS, '#') as IndexName | undefined;
  const shape = rest
    .replace(/\b(mais|acrescid[oa] de)\b/, '+')
    .replace(/\b(d[oae]|pos(-?fixad[oa])?)\b|[\s()_:*]/g, '')
    .replace(/(?<=\+)spread(?=\d)/, '');
  const bare = index ? null : BARE.exec(shape);
  const read = index
    ? withIndex(index, shape)
    : bare && { rate: rateOf(bare[1] ?? '', bare[2] ?? '', bare[3]) };
  return read ? { ...read, period, dayCount } : undefined;
}
