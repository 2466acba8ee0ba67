// A row's index, percentage and rate, which a sheet may give in one cell or spread over several.
import { cached } from '../../../core/base/cached.ts';
import { formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import { type ProductCode, PRODUCTS } from '../../../core/products/catalogue.ts';
import {
  type IndexName,
  LEAST_PERCENT_OF_INDEX,
  periodIn,
  readRemuneration,
  type Remuneration,
  remunerationWithin,
} from '../../../core/products/remuneration.ts';
import { simplified } from '../tables/sheet.ts';
import { type BookEntry, shifted } from './book-entry.ts';
import { type BookKey, RATE_KEYS } from './columns.ts';
import { isPeriod } from './sheet/cell-kinds.ts';
import { wordingOf } from './sheet/header-words.ts';

const EXPECTED = 'não é um número nem uma taxa como 98,5% do CDI, CDI + 1,5%, IPCA + 6,2% ou 12% ao ano';

/** A percentage of an index that lost its format is in this range: 0,985 for 98,5%. */
const [LEAST_FRACTION, GREATEST_FRACTION] = [0.5, 2];

interface Part extends Remuneration {
  key: BookKey;
  /** A number with no index in its cell. Whether it is the percentage or the rate depends on the other cells. */
  bare?: string;
  /** Neither the cell nor its header has a percent sign, so the number could be a fraction. */
  isUnmarked?: boolean;
  /** The cell itself has no percent sign. A CSV may have lost it with the cell's format. */
  isPlain?: boolean;
  /** The cell has only the period of a rate that is in another cell. */
  isUnit?: boolean;
}

/** These say what kind of rate it is, and leave the index to another cell. */
const KIND_OF_RATE = /^(pos\b(-? ?fixad[oa])?|flutuante|inflacao|hibrid[oa])$/;

const read = cached(readRemuneration, 5000);

/** An index may have a remark in brackets, and a rate may have got the format of the money beside it. */
function secondReading(entry: BookEntry, key: BookKey, text: string): Remuneration | undefined {
  if (key === 'index') {
    const named = entry.leniently(read)(text);
    // Without its punctuation, a number is no longer the same number.
    return named?.index && !/\d/.test(simplified(text)) ? { index: named.index } : undefined;
  }
  // Under a header that was only guessed to be a rate's, money is more likely what the paper has yielded.
  const rate = entry.column(key)?.isGuessed ? undefined : /^R\$ ?([\d.,]+)$/.exec(text)?.[1];
  const found = rate === undefined ? undefined : read(rate);
  if (found) entry.doubt(`O valor ${formatQuoted(text)} foi lido como uma taxa de ${rate}%.`);
  return found;
}

function partIn(entry: BookEntry, key: BookKey): Part | undefined {
  const cell = entry.cell(key);
  if (!cell || KIND_OF_RATE.test(folded(cell.text))) return undefined;
  if (isPeriod(cell)) return { key, period: periodIn(cell.text), isUnit: true };
  const { header = '', period, dayCount, scale, isPercent } = entry.column(key) ?? {};
  const isPlain = /^\d{1,3}([.,]\d+)?$/.test(cell.text) && !cell.worded;
  const own = isPlain
    ? { rate: cell.text.replace(',', '.') }
    : (read(cell.worded ?? cell.text) ?? read(cell.text) ?? secondReading(entry, key, cell.text));
  if (!own)
    return entry.refuse(
      key,
      key === 'index'
        ? 'não é Pré, DI, Selic, IPCA, IGP-M, IGP-DI, INPC, Dólar ou Euro, com ou sem a taxa'
        : EXPECTED,
    );
  if (own.index) return { ...own, key, period: own.period ?? period, dayCount: own.dayCount ?? dayCount };
  // "% CDI" and "IPCA +" as headers name the index of each number under them.
  const headed = read(header) ?? read(header.replace(/^\S+ /, ''));
  return {
    ...own,
    key,
    rate: undefined,
    bare: own.rate && scale && scale < 0 && isPlain ? shifted(own.rate, scale) : own.rate,
    index: headed?.index === 'fixed' ? undefined : headed?.index,
    dayCount: own.dayCount ?? dayCount,
    isPlain: isPlain && !scale,
    period: own.period ?? period,
    isUnmarked: isPlain && !isPercent && !scale,
  };
}

/** The one value that the cells give for something. Zero in a column that does not apply gives way to any other. */
function agreed<Value extends string>(
  entry: BookEntry,
  stated: [Part, Value | undefined][],
  what: string,
): Value | undefined {
  const given = stated.filter(([, value]) => value !== undefined);
  const [first, ...others] = given.filter(([, value]) => Number(value) !== 0);
  const rival = others.find(([, value]) => value !== first?.[1] && Number(value) !== Number(first?.[1]));
  if (first && rival)
    entry.refuse(rival[0].key, `contradiz ${what} de ${formatQuoted(entry.text(first[0].key) ?? '')}`);
  return (first ?? given[0])?.[1];
}

function indexOf(entry: BookEntry, parts: Part[]): IndexName | undefined {
  // An index given for all rows is only for those that name none.
  const own = parts.filter(({ key, index }) => index && entry.has(key));
  const inCells = own.filter(({ bare }) => bare === undefined);
  const named = [inCells, own, parts].find((some) => some.length > 0) ?? [];
  const index = agreed(
    entry,
    named.map((part) => [part, part.index]),
    'o indexador',
  );
  const alone = parts.find(({ key, bare }) => bare !== undefined && key !== 'percent' && key !== 'spread');
  // A number as great as 110% is a percentage of some index, and no fixed rate.
  if (index ?? (!alone || Number(alone.bare) >= LEAST_PERCENT_OF_INDEX)) return index;
  if (parts.some(({ key, bare }) => key === 'percent' && ![0, 100].includes(Number(bare)))) return undefined;
  if (entry.hasColumn('index') && alone.key !== 'index') {
    // A blank may stand for the index of the row above. A dash, or a rate headed as fixed, says that there is none.
    const isHeadedFixed = wordingOf(entry.column(alone.key)?.header ?? '').ideas.has('pre');
    if (!entry.isDashed('index') && !isHeadedFixed && !parts.some(({ key }) => key === 'index'))
      return undefined;
  }
  if (
    !parts.some(({ isUnit }) => isUnit) &&
    !read(entry.cell(alone.key)?.worded ?? entry.text(alone.key) ?? '')?.period
  )
    entry.doubts.push('A linha não diz o indexador, e a taxa foi tomada como prefixada.');
  return 'fixed';
}

/** Says of a bare number whether it is the percentage of the index or the rate. */
function placed(entry: BookEntry, part: Part, parts: Part[], index: IndexName | undefined): Part {
  const { bare, key, isUnmarked, isPlain } = part;
  if (bare === undefined) return part;
  const [value, isFloating] = [Number(bare), index === 'di' || index === 'selic'];
  const others = parts.filter((other) => other !== part);
  const hasPercent = others.some((other) => other.percent ?? (other.key === 'percent' && Number(other.bare)));
  const awaits = others.find((other) => other.awaits)?.awaits;
  const isFraction =
    (key === 'percent' ? isPlain : isUnmarked) === true &&
    value >= LEAST_FRACTION &&
    value <= GREATEST_FRACTION;
  const isPercent =
    key === 'percent' ||
    ((key !== 'spread' || !isPlain) &&
      (isFloating
        ? value >= LEAST_PERCENT_OF_INDEX || (awaits === 'percent' && !hasPercent)
        : value === 100 && index !== 'fixed'));
  const asFraction = (): string => `${formatDecimal(shifted(bare, 2))}%`;
  if (isPercent && value === 0) return { ...part, bare: undefined };
  if (isPercent && isFraction)
    entry.doubts.push(`O percentual ${formatDecimal(bare)} foi lido como ${asFraction()}.`);
  else if (
    isPercent &&
    entry.column(key)?.header === '%' &&
    value !== 100 &&
    (value < LEAST_PERCENT_OF_INDEX || others.some((other) => Number(other.rate ?? other.bare)))
  )
    entry.doubts.push('A coluna “%” foi tomada como o percentual do indexador, e pode ser outra coisa.');
  if (isPercent) return { ...part, percent: isFraction ? shifted(bare, 2) : bare, period: undefined };
  if (isFloating && isLikeFixedRate(part) && key !== 'spread' && awaits !== 'rate')
    entry.doubts.push(
      `A taxa de ${formatDecimal(bare)}% foi somada ao indexador, como spread, e pode ser a taxa total.`,
    );
  if (isFloating && isFraction && !hasPercent && key !== 'spread' && awaits !== 'rate')
    entry.doubts.push(
      `A taxa ${formatDecimal(bare)} foi lida como um spread de ${formatDecimal(bare)}%, e pode ser ${asFraction()} do indexador. Escreva-a como CDI + ${formatDecimal(bare)}% ou ${asFraction()} do CDI.`,
    );
  else if (isPlain)
    doubtFraction(entry, bare, isFloating ? 0.05 : (part.period ?? 'year') === 'year' ? 0.5 : 0.05);
  return { ...part, rate: bare };
}

/** A rate under `least` is more likely a fraction that lost its percent format. */
function doubtFraction(entry: BookEntry, rate: string, least: number): void {
  if (Number(rate) > 0 && Number(rate) < least)
    entry.doubt(
      `A taxa ${formatDecimal(rate)} foi lida como ${formatDecimal(rate)}%, e provavelmente é ${formatDecimal(shifted(rate, 2))}%. Escreva-a com o sinal de %.`,
    );
}

/** Such a number is too great for a spread over the DI and too small for a percentage of it. */
const isLikeFixedRate = ({ bare }: Part): boolean =>
  Number(bare) >= 8 && Number(bare) < LEAST_PERCENT_OF_INDEX;

const readLabel = cached(remunerationWithin, 5000);

/** Where no cell names the index, the row's name or the heading above it may, as "CDB IPCA+" does. */
function partInLabels(entry: BookEntry, inCells: Part[]): Part[] {
  if (inCells.some(({ index }) => index)) return [];
  for (const label of entry.labels()) {
    const found = readLabel(label);
    const isFloating = found?.index === 'di' || found?.index === 'selic';
    if (!found || (isFloating && inCells.some(isLikeFixedRate))) continue;
    entry.doubts.push(`A linha não tem o indexador em uma coluna, e tomou-se o de ${formatQuoted(label)}.`);
    const hasNumber = inCells.some(({ bare }) => bare !== undefined);
    return [{ ...(hasNumber ? { index: found.index, awaits: found.awaits } : found), key: 'index' }];
  }
  return [];
}

/** A spread that no paper pays is in another unit, and a negative one may be only a dash between the words. */
function judgeSpread(entry: BookEntry, parts: Part[]): void {
  for (const { key, rate = '0' } of parts) {
    if (Number(rate) >= LEAST_PERCENT_OF_INDEX)
      entry.refuse(key, 'é alto demais para um spread: escreva-o como CDI + 1,2%, 120 bps ou 120% do CDI');
    if (Number(rate) < 0)
      entry.doubts.push(`A taxa ${formatQuoted(entry.text(key) ?? '')} foi lida como negativa.`);
  }
}

/**
 * What the row's cells say together. It refuses cells that contradict each other. With `isLabelRead`, an index that no
 * cell names is looked for in the row's names.
 */
export function statedRemuneration(entry: BookEntry, isLabelRead = false): Remuneration {
  const inCells = RATE_KEYS.map((key) => partIn(entry, key)).filter((part) => part !== undefined);
  const found = [...inCells, ...(isLabelRead ? partInLabels(entry, inCells) : [])];
  const index = indexOf(entry, found);
  const parts = found.map((part) => placed(entry, part, found, index));
  if (index && index !== 'fixed') judgeSpread(entry, parts);
  const one = <Name extends 'percent' | 'rate' | 'period' | 'dayCount'>(
    name: Name,
    what: string,
  ): Remuneration[Name] =>
    agreed(
      entry,
      parts.map((part) => [part, part[name]]),
      what,
    ) as Remuneration[Name];
  return {
    index,
    percent: one('percent', 'o percentual'),
    rate: one('rate', 'a taxa'),
    period: agreed(
      entry,
      parts.map((part) => [part, Number(part.rate) || part.isUnit ? part.period : undefined]),
      'a periodicidade',
    ),
    dayCount: one('dayCount', 'o critério'),
  };
}

function annualRateOf(entry: BookEntry, part: Part, isSpread: boolean): string {
  if (part.period && part.period !== 'year') entry.refuse(part.key, 'não é uma taxa ao ano');
  if (part.bare && part.isUnmarked && !isSpread) doubtFraction(entry, part.bare, 0.5);
  return part.bare ?? part.rate ?? part.percent ?? entry.refuse(part.key, EXPECTED);
}

/** The rate that a market price is made with. `isSpread` is for a paper whose rate is often near zero. */
export function marketRateIn(entry: BookEntry, key: BookKey, isSpread: boolean): string | undefined {
  const part = partIn(entry, key);
  return part && annualRateOf(entry, part, isSpread);
}

/** A federal bond's rate is a yield, or a spread over its own index. `100% da Selic` must not be read as 100% a year. */
export function federalRateIn(entry: BookEntry, key: BookKey, product: ProductCode): string | undefined {
  const { name, index = 'fixed' } = PRODUCTS[product];
  const part = partIn(entry, key);
  if (!part) return undefined;
  const isWhole = part.rate !== undefined && Number(part.percent ?? 100) === 100;
  if (part.index && part.bare === undefined && !(isWhole && part.index === index))
    entry.refuse(key, `não é uma taxa de ${name}: informe só a taxa ao ano, como a ANBIMA a publica`);
  return annualRateOf(entry, part, index === 'selic');
}
