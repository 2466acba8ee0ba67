// What a cell has in brackets, and how that tells a federal bond from its twin with or without coupons.
import { folded } from '../../../core/locale/read.ts';
import { codesOf, familyOf, type ProductCode, PRODUCTS } from '../../../core/products/catalogue.ts';

/** What a text has in brackets, without case or accents. */
export const asideOf = (text: string): string | undefined => /\((.*)\)/.exec(folded(text))?.[1];

const WITHOUT_COUPONS = /^(ntn ?b ?)?(p|princ(ipal)?)$|^sem (cupom|cupons|juros)|^zero cupom$/;
const WITH_COUPONS = /^((c|com) )?(juros|cupom|cupons) semestra|^(c|com) cupo(m|ns)$/;

const wordsOf = (text: string): string[] => folded(text).match(/[a-z]+/g) ?? [];

/** The federal bond on the same index that pays coupons if this one does not, or the other way round. */
function twinOf(product: ProductCode): ProductCode | undefined {
  if (familyOf(product) !== 'federal') return undefined;
  const { index, coupon } = PRODUCTS[product];
  return codesOf('federal').find(
    (code) => PRODUCTS[code].index === index && !PRODUCTS[code].coupon !== !coupon,
  );
}

/**
 * The product that a text means, given the one that it names outside its brackets. So `NTN-B (Principal)` is the bond
 * without coupons. People write `Tesouro IPCA+ (NTN-B)` for either twin, so that means none.
 */
export function productMeant(named: ProductCode | undefined, text: string): ProductCode | undefined {
  const words = wordsOf(asideOf(text) ?? '');
  const twin = named && words.length > 0 ? twinOf(named) : undefined;
  if (!named || !twin) return named;
  const [aside, { coupon, index }] = [words.join(' '), PRODUCTS[named]];
  // Only the twins on a price index share a name, so only there does the name of the one with coupons leave a doubt.
  if (coupon && !index) return named;
  if (coupon) return WITHOUT_COUPONS.test(aside) ? twin : aside.includes('princ') ? undefined : named;
  if (WITH_COUPONS.test(aside)) return twin;
  if (words.join('') !== wordsOf(PRODUCTS[twin].name).join('')) return named;
  return index ? undefined : twin;
}
