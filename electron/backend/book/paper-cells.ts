// Which paper a row is about: its product, its code and, for a federal bond, the maturity in its name.
import { attempt } from '../../../core/base/refusal.ts';
import { currentCalendar } from '../../../core/calendar/calendar.ts';
import { isInCalendar, type IsoDate, monthOf } from '../../../core/calendar/dates.ts';
import { formatDate, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { readDate } from '../../../core/locale/read.ts';
import { familyOf, type ProductCode, PRODUCTS } from '../../../core/products/catalogue.ts';
import type { BookEntry } from './book-entry.ts';
import { codesWithin, productLeading, productNamed } from './cell-words.ts';
import type { RowContext } from './row-context.ts';

const PRODUCT_NAMES = formatList(
  Object.values(PRODUCTS).map(({ name }) => name),
  'ou',
);

const productIn = (text: string): ProductCode | undefined => productNamed(text) ?? productLeading(text);

/** The product that one of the row's names, or its heading, starts with. This never refuses. */
export function labelledProduct(entry: BookEntry): ProductCode | undefined {
  if (entry.has('product')) return productIn(entry.peek('product'));
  for (const label of entry.labels()) {
    const product = productIn(label);
    if (product) return product;
  }
  return undefined;
}

/** A column of products may give twin bonds one name, and leave it to the row's name to say which has no coupons. */
function doubtOtherBond(entry: BookEntry, stated: ProductCode): void {
  const name = entry.peek('name');
  const named = familyOf(stated) === 'federal' && productIn(name);
  if (named && named !== stated)
    entry.doubt(
      `O produto é ${PRODUCTS[stated].name}, e o nome ${formatQuoted(name)} parece ser de ${PRODUCTS[named].name}. Valeu o produto.`,
    );
}

/** The product in its own cell or, without one, at the start of the row's name, as in "CDB Banco Alfa", or of its heading. */
export function productOf(entry: BookEntry): ProductCode | undefined {
  const named = entry.has('product') ? undefined : productIn(entry.peek('name') || entry.peek('code'));
  if (/^tesouro ipca/i.test(entry.peek('product')) && !productIn(entry.peek('product')))
    entry.refuse('product', 'pode ser NTN-B ou NTN-B Principal: escreva um dos dois');
  const stated = named ?? entry.worded('product', productIn, PRODUCT_NAMES);
  if (stated && !named) doubtOtherBond(entry, stated);
  const label = stated ? undefined : entry.labels().find(productIn);
  if (!label) return stated;
  // A heading such as "CDB e LCI" may be over more than one product.
  if (!productNamed(label)) entry.doubt(`A linha não diz o produto, e tomou-se o de ${formatQuoted(label)}.`);
  return productIn(label);
}

export function neededProductOf(entry: BookEntry): ProductCode {
  const [product, name] = [productOf(entry), entry.peek('name')];
  if (product || !name) return entry.needed('product', product);
  throw entry.problem(
    'product',
    `falta preencher, e ${formatQuoted(name)} não começa pelo nome de um produto que o Aferir calcula`,
  );
}

/** The day and month on which each bond usually matures, for a name that has only the year. */
function usualDay(product: ProductCode, year: string): [day: string, month: string] {
  if (PRODUCTS[product].index === 'ipca') return ['15', Number(year) % 2 === 0 ? '08' : '05'];
  return ['01', product === 'LFT' ? '03' : '01'];
}

/** Some systems give the business day on which a bond is paid for its maturity, and that moves all its coupons. */
function doubtPaymentDay(entry: BookEntry, product: ProductCode, stated: IsoDate): void {
  const usual = `${monthOf(stated)}-${usualDay(product, '')[0]}`;
  if (usual < stated && isInCalendar(stated) && currentCalendar().following(usual) === stated)
    entry.doubt(
      `${formatDate(stated)} parece ser o dia do pagamento do título que vence em ${formatDate(usual)}. Se for, corrija o vencimento.`,
    );
}

/** The maturity in its own cell, or in a name such as "LTN 01/01/2026", "LTN jan/26" or "Tesouro IPCA+ 2035". */
export function federalMaturityOf(entry: BookEntry, product: ProductCode): IsoDate | undefined {
  const stated = entry.date('maturityDate');
  if (stated) {
    doubtPaymentDay(entry, product, stated);
    return stated;
  }
  for (const written of [entry.peek('product'), entry.peek('name'), entry.peek('code')].filter(
    productLeading,
  )) {
    const label = written.replace(/ ?\([^\d)]*\)$/, '');
    const whole = readDate(
      /\d\d?[/.-]\w{2,3}[/.-]\d{2,4}|\d{4}-\d\d-\d\d/.exec(label)?.[0] ??
        / 20\d{6}$/.exec(label)?.[0].replace(/ (....)(..)/, '$1-$2-') ??
        / \d{6}$/.exec(label)?.[0].replace(/ (..)(..)/, '$1/$2/') ??
        '',
    );
    if (whole) return whole;
    const [, month, year] = /(?:\b([a-z]{3}|\d\d)[/-]| (?=\d{4}$))(\d{4}|\d\d)$/i.exec(label) ?? [];
    const [day, usualMonth] = usualDay(product, year ?? '');
    const date = year && readDate(`${day}/${month ?? usualMonth}/${year}`);
    if (!date) continue;
    entry.doubt(`O vencimento de ${formatQuoted(label)} foi tomado como ${formatDate(date)}.`);
    return date;
  }
  return undefined;
}

/** The federal bond that a row names with its maturity. It needs no code. */
export function federalBondIn(entry: BookEntry): { product: ProductCode; maturityDate: IsoDate } | undefined {
  const product = labelledProduct(entry);
  const maturityDate =
    product && familyOf(product) === 'federal' ? federalMaturityOf(entry, product) : undefined;
  return maturityDate && product ? { product, maturityDate } : undefined;
}

/**
 * The row's code. It may stand amid other words, in a second column of codes or in the name, and the first that the
 * store knows is taken. Failing that, it is the code's own cell.
 */
export function codeOf(entry: BookEntry, { codes }: Pick<RowContext, 'codes'>): string | undefined {
  const own = entry.text('code');
  const spares = entry.spares('code').map(({ cell }) => cell.text);
  const names = own === undefined ? [entry.peek('name'), entry.peek('product')] : [own];
  const others = [...spares, ...names.flatMap(codesWithin)].filter((code) => code !== own);
  if (others.length === 0) return own;
  return [own ?? [], others].flat().find((code) => attempt(() => codes.find(code))) ?? own ?? spares[0];
}
