// The words that people put in a cell for a product, a rulebook, a day count or a period.
import { cached } from '../../../core/base/cached.ts';
import { own } from '../../../core/base/own.ts';
import { folded } from '../../../core/locale/read.ts';
import { familyOf, type ProductCode } from '../../../core/products/catalogue.ts';
import type { RulebookId } from '../../../core/products/rulebooks.ts';
import { simplified } from '../tables/sheet.ts';
import { productMeant } from './bracketed-words.ts';
import { BOOK_PRODUCTS } from './columns.ts';

const joined = (text: string): string => simplified(text).replaceAll(' ', '');

const PRODUCTS = new Map(Object.entries(BOOK_PRODUCTS).map(([name, code]) => [joined(name), code]));

/** The product that a cell names and nothing more. */
export const productNamed = (text: string): ProductCode | undefined =>
  Object.hasOwn(BOOK_PRODUCTS, text)
    ? BOOK_PRODUCTS[text]
    : productMeant(PRODUCTS.get(joined(text)) ?? PRODUCTS.get(joined(text).replace(/s$/, '')), text);

/** A date in a federal bond's name is no part of its product. */
const MONTH = /^(jan|fev|feb|mar|abr|apr|mai|may|jun|jul|ago|aug|set|sep|out|oct|nov|dez|dec)\d*$/;

/** The product that a text starts with, as "CDB Banco Alfa" and "Tesouro IPCA+ 2035" do. */
export function productLeading(text: string): ProductCode | undefined {
  const words = simplified(text)
    .split(' ')
    .filter((word) => !/^\d+$/.test(word) && !MONTH.test(word));
  for (let count = words.length; count > 0; count -= 1) {
    const product = PRODUCTS.get(words.slice(0, count).join(''));
    // One more word can make another federal bond, as in "NTN-B P".
    if (product)
      return count === words.length || familyOf(product) !== 'federal'
        ? productMeant(product, text)
        : undefined;
  }
  return productNamed(text);
}

type Wordings<Value> = [Value, RegExp][];

const readerOf = <Value>(wordings: Wordings<Value>): ((text: string) => Value | undefined) =>
  cached((text) => {
    const plain = folded(text)
      .replace(/[^a-z\d]+/g, ' ')
      .trim();
    return wordings.find(([, words]) => words.test(plain))?.[0];
  });

/** "B3" alone is no answer, since both registries are now B3's. */
export const rulebookIn = readerOf<RulebookId>([
  ['cetip21', /^(b3 )?cetip( ?21)?( b3)?$/],
  ['rta', /^((b3|bm ?f ?(bovespa)?) )?rta$|^bm ?f ?(bovespa)?$/],
  ['anbima', /^anbima$/],
  ['termo', /^termo$/],
]);

export const dayCountIn = readerOf<string>([
  [
    '252',
    /^((base|exp|exponencial|du|bus|uteis|dias uteis) ?)*252( ?(du|dias|uteis|exp|exponencial))*$|^(dias )?uteis$|^du$/,
  ],
  [
    '360',
    /^((base|exp|exponencial|dc|corridos|dias corridos) ?)*360( ?(dc|dias|corridos|exp|exponencial))*$/,
  ],
  [
    '365',
    /^((base|exp|exponencial|dc|act|corridos|dias corridos) ?)*365( ?(dc|dias|corridos|exp|exponencial))*$/,
  ],
  ['252-months', /^252 meses$|^21 252$/],
  ['360-months', /^360 meses$|^30 360$/],
  ['365-months', /^365 meses$|^30 365$/],
  ['360-linear', /^360 lin(ear)?$|^lin(ear)? 360$/],
]);

/** The months between payments. It is 0 for a single payment, at maturity. */
export const monthsIn = readerOf<number>([
  [0, /^((so |apenas )?(no|ao) )?(vencimento|venc|vcto|final)$|^(bullet|unico|unica|zero cupom)$/],
  [1, /^mensa(l|is|lmente)$/],
  [2, /^bimestra(l|is|lmente)$/],
  [3, /^trimestra(l|is|lmente)$/],
  [4, /^quadrimestra(l|is|lmente)$/],
  [6, /^semestra(l|is|lmente)$/],
  [12, /^anua(l|is|lmente)$/],
]);

const CURRENCY_NAMES: Record<string, string> = {
  dolar: 'USD',
  us$: 'USD',
  euro: 'EUR',
  '€': 'EUR',
  real: 'BRL',
  reais: 'BRL',
  r$: 'BRL',
};

/** The currency in a cell, or the two of a pair such as `USD/BRL`. */
export function currenciesIn(text: string): [base: string, quote?: string] | undefined {
  const [, base, quote] =
    /^([A-Z]{3})(?: ?[/x-]? ?([A-Z]{3}))?$/i.exec(
      (own(CURRENCY_NAMES, folded(text)) ?? text).toUpperCase(),
    ) ?? [];
  return base ? [base, quote] : undefined;
}

/** A registry's code, a ticker or an ISIN: one word, with letters and digits. */
export const looksLikeCode = (text: string): boolean => /^(?=.*\d)(?=.*[a-z])[a-z\d_.-]{4,20}$/i.test(text);

/** The words of a text that may be a paper's code, as in "DEB HAPV28" and "CDB Alfa (CDB324ABCDE)". */
export const codesWithin = (text: string): string[] =>
  text
    .split(/[^a-z\d]+/i)
    .filter(
      (word) =>
        /^(?=.{6,12}$)(?=.*\d)((.*[a-z]){3}|\d\d[a-l]\d{7})/i.test(word) && !MONTH.test(word.toLowerCase()),
    );

const TERM_WORDS =
  /\b(linear|simples|amortiz|resgat|vendid[oa]|liquidad[oa]|carencia|repactu|premio|incorpor|aditamento|step[- ]?up|ao mes\b|a\.m\b|(juros|cupom|cupons) (mens|bimest|trimest|semest|anua))/;

/** Whether a free text, such as a note beside a contract, may state a term that changes the price. */
export const speaksOfTerms = (text: string): boolean => TERM_WORDS.test(folded(text));

/** Whether a name or a footnote says that a paper pays before its maturity, or counts its days in another way. */
export const speaksOfPayments = (text: string): boolean =>
  /(juros|cupom|cupons|amortizac(ao|oes)) (mens|bimest|trimest|semest|anua)|\bbase 36[05]\b|\bjuros simples\b/.test(
    folded(text),
  );

/** These look only at a cell's start, because "Disponível para venda" is how a paper is held. */
export const meansSale = (text: string): boolean => /^(v$|(venda|sell|saida|alienacao)\b)/.test(folded(text));
export const meansPurchase = (text: string): boolean => /^(c$|(compra|buy|entrada)\b)/.test(folded(text));
