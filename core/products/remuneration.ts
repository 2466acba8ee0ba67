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
  ['di', /^di1$|(?:taxa )?(?:cdi|di|c\.d\.i\.?)(?:[- ]?over|[- ]cetip|[- ]b3)?|cdie/],
  ['usd', /dolar|usd|us\$|ptax|vc/],
  ['eur', /euro?/],
  [
    'fixed',
    /(?:taxa )?(?:pre(?:[- ]?fixad[oa]|fix)?|fix[oa]|fixed)|^sem (?:indexador|indice|correcao)$|^nao indexad[oa]$/,
  ],
];

const PERIODS: [RatePeriod, RegExp][] = [
  ['year', /a[./]? ?a\.?|ao ano|\/ ?ano|anual|p\.? ?a\.?/],
  ['semester', /a\.? ?s\.?|ao semestre/],
  ['quarter', /a\.? ?t\.?|ao trimestre/],
  ['month', /a[./]? ?m\.?|ao mes|\/ ?mes|mensal/],
  ['day', /a\.? ?d\.?|ao dia/],
];

const asWord = ([name, { source }]: [string, RegExp]): [string, RegExp] => [
  name,
  new RegExp(`(?<![a-z])(?:${source})(?![a-z])`),
];
const [INDEX_WORDS, PERIOD_WORDS] = [INDICES.map(asWord), PERIODS.map(asWord)];

const DAY_COUNT =
  /(?:, ?)?(?:base|exp(?:\.|onencial)?|\(|\/|du ?\/?|dc ?\/?|(?<=a\.a\.?) ) ?(252|360|365)(?![\d.,%])(?: ?(?:d\.? ?[uc]\.?|dias(?: uteis| corridos)?))?/;

const NUMBER = '(\\d{1,3}(?:[.,]\\d+)?)';
const SPREAD = `([+-])${NUMBER}(%|bps?|pb)?`;
/** The index stands as `#`. The groups are the percentage, and the spread's sign, number and unit. */
const SHAPES = [`(?:${NUMBER}%?)?#(?:${SPREAD})?`, `#${NUMBER}%?(?:${SPREAD})?`].map(
  (shape) => new RegExp(`^${shape}$`),
);
const RATE_FIRST = new RegExp(`^${NUMBER}%?\\+#$`);
const MULTIPLE = /^(?:(\d[.,]\d+)x#|#x(\d[.,]\d+))$/;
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

function percentOf(multiple: string): string {
  const [whole = '', fraction = ''] = pointed(multiple).split('.');
  return [Number(whole + fraction.padEnd(2, '0').slice(0, 2)), fraction.slice(2)].filter(Boolean).join('.');
}

/** Words that add nothing to a rate, as in `110% da variação do CDI` and `IPCA + juros de 7%`. */
const FILLERS =
  /\b(d[oae]|of|sobre|variacao( acumulada)?|inflacao|juros|cupom|sobretaxa|pos([- ]?fixad[oa])?)\b|\bs\/|[\s()_:*]/g;

/** The period that a text names, as in `% a.m.`. */
export const periodIn = (text: string): RatePeriod | undefined =>
  PERIOD_WORDS.find(([, word]) => word.test(folded(text)))?.[0] as RatePeriod | undefined;

function withIndex(index: IndexName, shape: string): Remuneration | undefined {
  if (shape === '#') return { index };
  if (/^#\+(spread)?$|^#spread$/.test(shape)) return { index, awaits: 'rate' };
  if (/^(%|percentual)#$|^#(%|percentual)$/.test(shape)) return { index, awaits: 'percent' };
  const multiple = MULTIPLE.exec(shape)?.slice(1).find(Boolean);
  if (multiple && (index === 'di' || index === 'selic')) return { index, percent: percentOf(multiple) };
  const first = RATE_FIRST.exec(shape)?.[1];
  if (first) return { index, rate: pointed(first) };
  const parts = SHAPES.map((one) => one.exec(shape)).find(Boolean);
  if (!parts) return undefined;
  const [, beside, sign = '', spread, unit] = parts;
  const [number, rate] = [beside && pointed(beside), spread && rateOf(sign, spread, unit)];
  // No fixed rate is negative, so the dash of `Pré - 12%` only parts the words. A registry writes `100% Pré + 12%`.
  if (index === 'fixed')
    return number && rate && Number(number) !== 100
      ? undefined
      : { index, rate: rate?.replace('-', '') ?? number };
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
    .replace(/por cento|\bp\.p\.?/, '%')
    .replace(/b\.p\.?|pontos[- ]base/, 'bps')
    .replace(/(?<=# ?)flat/, '100%')
    .replace(/[*×](?= ?[\d#])/, 'x')
    .replace(FILLERS, '')
    .replace(/(?<=%)x(?=#)|(?<=#)x(?=\d{2,3}\D|\d{2,3}$)|(?<=#\+.*)pre$/, '')
    .replace(/(?<=\+)spread(?=\d)/, '');
  const bare = index ? null : BARE.exec(shape);
  const read = index
    ? withIndex(index, shape)
    : bare && { rate: rateOf(bare[1] ?? '', bare[2] ?? '', bare[3]) };
  return read ? { ...read, period, dayCount } : undefined;
}

const MOST_WORDS = 8;

/** The longest run of words in a name that is a rate with its index, as in `CDB Banco Alfa 110% CDI`. */
export function remunerationWithin(name: string): Remuneration | undefined {
  const words = folded(name)
    .split(/\s+-\s+|(?<=^(?:cdb|lc[ai]|lf))-|[\s()]+/)
    .filter(Boolean);
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count -= 1)
    for (let from = 0; from + count <= words.length; from += 1) {
      const text = words.slice(from, from + count).join(' ');
      // A currency or the word "fixa" in a name, as in "Renda fixa", says nothing of the paper's index.
      const found = /di|selic|ipc|igp|inpc|pre/.test(text) ? readRemuneration(text) : undefined;
      // Without a percent sign, a number beside the index may be a year or a series.
      if (found?.index && (text.includes('%') || !/\d/.test(text))) return found;
    }
  return undefined;
}
