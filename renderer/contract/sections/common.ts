import { assumptionUnit } from '../../../core/market/quotes.ts';
import { describeSeries } from '../../../core/market/series.ts';
import { MAIN_PORTFOLIO } from '../../../core/portfolio/rows.ts';
import {
  codesOf,
  codesWhere,
  type Family,
  FORWARD_CODES,
  type Product,
  type Trait,
} from '../../../core/products/catalogue.ts';
import { all, type Condition, type Field, is, not, type Section, textAt } from '../../forms/spec.ts';

export const PRODUCT = 'instrument.product';

/** Whether the product chosen is one of those that the catalogue says so of. */
export const productIs = (isWanted: (product: Product) => boolean): Condition =>
  is(PRODUCT, ...codesWhere(isWanted));
export const isOf = (...families: Family[]): Condition => is(PRODUCT, ...codesOf(...families));
export const has = (trait: Trait): Condition => productIs(({ traits = [] }) => traits.includes(trait));

export const isForward = is(PRODUCT, ...FORWARD_CODES);
export const takesRta = productIs(({ rulebooks }) => rulebooks.includes('rta'));
export const isRta = all(takesRta, is('rulebook', 'rta'));
export const isFederal = isOf('federal');
/** Every registered bond that is not the RTA's. */
export const hasSchedules = all(not(isForward), not(isFederal), not(isRta));
export const isDebenture = isOf('debenture');
/** Its terms are those of its deed, without the limits of the agribusiness caderno. */
export const hasFreeTerms = all(hasSchedules, not(isOf('agribusiness')));
export const isPricedByAnbima = productIs(({ rulebooks }) => rulebooks.includes('anbima'));

export const IDENTIFICATION: Section = {
  title: 'Identificação',
  fields: [
    {
      kind: 'text',
      path: 'name',
      label: 'Nome',
      isWide: true,
      isOptional: true,
      placeholder: 'Como aparece na carteira',
    },
    { kind: 'text', path: 'code', label: 'Código IF ou ISIN', isOptional: true },
    { kind: 'text', path: 'counterparty', label: 'Emissor ou contraparte', isOptional: true },
    {
      kind: 'text',
      path: 'portfolio',
      label: 'Carteira',
      isWide: true,
      isOptional: true,
      placeholder: MAIN_PORTFOLIO,
    },
    { kind: 'notes', path: 'notes', label: 'Observações', isWide: true, isOptional: true },
  ],
};

export const assumptionPath = (series: string): string => `market.assume.${series}`;

/** An assumption that is filled in always shows: it is part of the result. */
export function assumptionField(series: string, isUsed: Condition): Field {
  const path = assumptionPath(series);
  return {
    kind: 'decimal',
    path,
    label: `${describeSeries(series).name} onde não há dado`,
    unit: assumptionUnit(series),
    isOptional: true,
    isWide: true,
    hint: 'Projeta o contrato. O resultado fica marcado como não oficial.',
    when: (draft) => isUsed(draft) || textAt(draft, path) !== '',
  };
}
