// Every product is one row here. The schemas, the labels, the book's reading, the form and the check all read it.
import { own } from '../base/own.ts';
import type { RulebookId } from './rulebooks.ts';

/** The products of a family share their formulas, and the terms that they may have. */
const BOND_FAMILIES = ['agribusiness', 'certificate', 'debenture', 'bank'] as const;
const FORWARD_FAMILIES = ['currency-forward', 'commodity-forward', 'flow-forward', 'tarf'] as const;

export type BondFamily = (typeof BOND_FAMILIES)[number];
export type Family = BondFamily | (typeof FORWARD_FAMILIES)[number] | 'federal';

/** What sets a product apart within its family. */
export type Trait =
  /** It may be corrected by the dollar or the euro. */
  | 'currency-indexation'
  /** It may take a percentage of the IPCA other than 100. */
  | 'index-percent'
  /** It may take each day's DI from some days before. */
  | 'di-lag'
  /** The RTA registers it at a fixed rate only. */
  | 'fixed-only-in-rta'
  /** Its payments are cut for each comitente, and not for each account. */
  | 'paid-by-holder'
  /** The agribusiness caderno names it, though its deeds often have terms that the caderno does not accept. */
  | 'in-agribusiness-caderno';

export interface TaxTreatment {
  /** IOF falls on a redemption within thirty days. */
  hasIof: boolean;
  isExemptForIndividuals: boolean;
}

export interface Product {
  name: string;
  /** What else people call it in their sheets. */
  aliases?: readonly string[];
  family: Family;
  /** The rulebooks that accept it, the usual one first. */
  rulebooks: readonly [RulebookId, ...RulebookId[]];
  traits?: readonly Trait[];
  /** Absent where a result is only ever shown gross. */
  tax?: TaxTreatment;
  /** A federal bond's usual coupon, in percent a year. */
  coupon?: string;
  /** What corrects a federal bond's VNA. */
  index?: 'selic' | 'ipca' | 'igpm';
}

const EXEMPT = { hasIof: false, isExemptForIndividuals: true };
const TAXED = { hasIof: false, isExemptForIndividuals: false };
const TAXED_WITH_IOF = { hasIof: true, isExemptForIndividuals: false };

const OF_BOTH_REGISTRIES = { family: 'agribusiness', rulebooks: ['rta', 'cetip21'], tax: EXEMPT } as const;
const OF_CETIP21_ALONE = { family: 'agribusiness', rulebooks: ['cetip21'] } as const;
const BANK = { family: 'bank', rulebooks: ['cetip21'] } as const;
const FEDERAL = { family: 'federal', rulebooks: ['anbima'], tax: TAXED_WITH_IOF } as const;

const CATALOGUE = {
  LCA: {
    name: 'LCA',
    aliases: ['Letra de Crédito do Agronegócio'],
    ...OF_BOTH_REGISTRIES,
    traits: ['index-percent'],
  },
  CDCA: { name: 'CDCA', ...OF_BOTH_REGISTRIES, traits: ['paid-by-holder'] },
  CPR: {
    name: 'CPR',
    aliases: ['CPR-F', 'CPR Financeira', 'Cédula de Produto Rural'],
    ...OF_BOTH_REGISTRIES,
    traits: ['currency-indexation', 'fixed-only-in-rta'],
  },
  CRA: {
    name: 'CRA',
    aliases: ['Certificado de Recebíveis do Agronegócio'],
    family: 'certificate',
    rulebooks: ['cetip21', 'anbima'],
    traits: ['di-lag', 'paid-by-holder', 'in-agribusiness-caderno'],
    tax: EXEMPT,
  },
  CRH: { name: 'CRH', ...OF_CETIP21_ALONE },
  CRP: { name: 'CRP', ...OF_CETIP21_ALONE },
  CRPH: { name: 'CRPH', ...OF_CETIP21_ALONE },
  NCR: { name: 'NCR', ...OF_CETIP21_ALONE },
  DEBENTURE: {
    name: 'Debênture',
    aliases: ['Debêntures', 'Deb'],
    family: 'debenture',
    rulebooks: ['cetip21', 'anbima'],
    tax: TAXED,
  },
  CRI: {
    name: 'CRI',
    aliases: ['Certificado de Recebíveis Imobiliários'],
    family: 'certificate',
    rulebooks: ['anbima', 'cetip21'],
    tax: EXEMPT,
  },
  CDB: { name: 'CDB', aliases: ['Certificado de Depósito Bancário'], ...BANK, tax: TAXED_WITH_IOF },
  LCI: {
    name: 'LCI',
    aliases: ['Letra de Crédito Imobiliário'],
    ...BANK,
    tax: { hasIof: true, isExemptForIndividuals: true },
  },
  LF: { name: 'LF', aliases: ['Letra financeira', 'Letras financeiras', 'LFS', 'LFSN'], ...BANK, tax: TAXED },

  LTN: {
    name: 'LTN',
    aliases: ['Tesouro Prefixado', 'Letra do Tesouro Nacional', 'Letras do Tesouro Nacional'],
    ...FEDERAL,
  },
  'NTN-F': {
    name: 'NTN-F',
    aliases: [
      'Tesouro Prefixado com Juros Semestrais',
      'Tesouro Prefixado Juros Semestrais',
      'Tesouro Prefixado com Juros',
      'Tesouro Prefixado c/ Juros',
      'NTN Série F',
      'Nota do Tesouro Nacional Série F',
      'Notas do Tesouro Nacional Série F',
    ],
    ...FEDERAL,
    coupon: '10',
  },
  LFT: {
    name: 'LFT',
    aliases: ['Tesouro Selic', 'Letra Financeira do Tesouro', 'Letras Financeiras do Tesouro'],
    ...FEDERAL,
    index: 'selic',
  },
  'NTN-B': {
    name: 'NTN-B',
    aliases: [
      'Tesouro IPCA+ com Juros Semestrais',
      'Tesouro IPCA+ Juros Semestrais',
      'Tesouro IPCA+ com Juros',
      'Tesouro IPCA+ c/ Juros',
      'NTN Série B',
      'Nota do Tesouro Nacional Série B',
      'Notas do Tesouro Nacional Série B',
    ],
    ...FEDERAL,
    coupon: '6',
    index: 'ipca',
  },
  'NTN-B-PRINCIPAL': {
    name: 'NTN-B Principal',
    aliases: ['NTN-B Princ', 'NTN-B P', 'NTN-B sem cupom', 'Tesouro IPCA+'],
    ...FEDERAL,
    index: 'ipca',
  },
  'NTN-C': {
    name: 'NTN-C',
    aliases: ['Tesouro IGPM+ com Juros Semestrais'],
    ...FEDERAL,
    coupon: '6',
    index: 'igpm',
  },

  'FX-FORWARD': {
    name: 'Termo de moeda',
    aliases: ['NDF', 'Termo de câmbio', 'Termo de dólar'],
    family: 'currency-forward',
    rulebooks: ['termo'],
  },
  'COMMODITY-FORWARD': {
    name: 'Termo de mercadoria',
    aliases: ['Termo de commodity', 'NDF de commodity', 'NDF de mercadoria'],
    family: 'commodity-forward',
    rulebooks: ['termo'],
  },
  'FLOW-FORWARD': { name: 'Termo com fluxo', family: 'flow-forward', rulebooks: ['termo'] },
  TARF: { name: 'TARF', family: 'tarf', rulebooks: ['termo'] },
} as const satisfies Record<string, Product>;

export type ProductCode = keyof typeof CATALOGUE;

export type CodeOf<Some extends Family> = {
  [Code in ProductCode]: (typeof CATALOGUE)[Code]['family'] extends Some ? Code : never;
}[ProductCode];

export const PRODUCTS: Readonly<Record<ProductCode, Product>> = CATALOGUE;

/** For a code that may be anything that a user typed. */
export const findProduct = (code: string): Product | undefined => own(PRODUCTS, code);

export const codesWhere = (isWanted: (product: Product) => boolean): ProductCode[] =>
  (Object.keys(PRODUCTS) as ProductCode[]).filter((code) => isWanted(PRODUCTS[code]));

/** In the catalogue's order. Every family has at least one. */
export const codesOf = <Some extends Family>(
  ...families: readonly Some[]
): [CodeOf<Some>, ...CodeOf<Some>[]] =>
  codesWhere(({ family }) => families.includes(family as Some)) as [CodeOf<Some>, ...CodeOf<Some>[]];

export const BOND_CODES = codesOf(...BOND_FAMILIES);
export const FORWARD_CODES = codesOf(...FORWARD_FAMILIES);

export const familyOf = (code: ProductCode): Family => PRODUCTS[code].family;

export const hasTrait = (code: ProductCode, trait: Trait): boolean =>
  PRODUCTS[code].traits?.includes(trait) ?? false;

export const isUnder = (code: ProductCode, rulebook: RulebookId): boolean =>
  PRODUCTS[code].rulebooks.includes(rulebook);

/** Each code with its name, for a list of choices. */
export const namesOf = <Code extends ProductCode>(codes: readonly Code[]): Record<Code, string> =>
  Object.fromEntries(codes.map((code) => [code, PRODUCTS[code].name])) as Record<Code, string>;

/** Each name and alias with its code, for reading a sheet. */
export const codesByName = <Code extends ProductCode>(codes: readonly Code[]): Record<string, Code> =>
  Object.fromEntries(
    codes.flatMap((code) =>
      [PRODUCTS[code].name, ...(PRODUCTS[code].aliases ?? [])].map((name) => [name, code]),
    ),
  );
