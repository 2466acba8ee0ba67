import { KNOWN_SERIES } from '../../../core/market/series.ts';
import {
  BOND_CODES,
  codesOf,
  findProduct,
  FORWARD_CODES,
  namesOf,
} from '../../../core/products/catalogue.ts';
import {
  all,
  applies,
  type Condition,
  either,
  type Field,
  is,
  not,
  optionsOf,
  type Section,
} from '../../forms/spec.ts';
import { holdingSection } from '../../result/holding-section.ts';
import {
  assumptionField,
  has,
  hasSchedules,
  IDENTIFICATION,
  isDebenture,
  isFederal,
  isForward,
  isPricedByAnbima,
  isRta,
  PRODUCT,
  productIs,
  takesRta,
} from './common.ts';
import { FORWARD_SECTIONS, FORWARD_TERMS } from './forwards.ts';
import { REMUNERATION, REMUNERATION_SECTION } from './remuneration.ts';
import { AMORTIZATION_SECTION, INTEREST_SECTION, RESET_SECTION } from './schedules.ts';
import { hasPurchases, TRADES_SECTION } from './trades.ts';

const isBond = all(not(isForward), not(isFederal));
/** The other papers are registered on the registry's curve, and have ANBIMA's price in a tab. */
const startsAtAnbima = productIs(({ rulebooks }) => rulebooks[0] === 'anbima');

const onlyIf = (condition: Condition, fields: Field[]): Field[] =>
  fields.map((field) => ({ ...field, when: all(condition, (draft) => applies(field, draft)) }));

/** Purchases give the quantity. One that was typed before them stays in view until the user clears it. */
const QUANTITY: Field = {
  kind: 'integer',
  path: 'quantity',
  label: 'Quantidade',
  isOptional: true,
  when: either(not(hasPurchases), not(is('quantity', ''))),
};

const BOND_TERMS: Field[] = [
  {
    kind: 'choice',
    path: 'rulebook',
    label: 'Regra de cálculo',
    options: optionsOf({ rta: 'RTA', cetip21: 'CETIP21' }),
    when: takesRta,
  },
  {
    kind: 'switch',
    path: 'form.curve',
    label: 'Regra de cálculo',
    options: optionsOf({ anbima: 'PU par ANBIMA', cetip21: 'Curva CETIP21' }),
    read: (at) => at('rulebook'),
    write: (rulebook) => ({ rulebook }),
    when: startsAtAnbima,
  },
  { kind: 'date', path: 'instrument.issueDate', label: 'Emissão' },
  { kind: 'date', path: 'instrument.maturityDate', label: 'Vencimento' },
  {
    kind: 'decimal',
    path: 'instrument.faceValue',
    label: 'Valor nominal unitário',
    unit: 'R$',
    hint: 'De um só título.',
  },
  QUANTITY,
  {
    kind: 'date',
    path: 'instrument.accrualStart',
    label: 'Início de rentabilidade',
    placeholder: 'Na emissão',
    isOptional: true,
    when: hasSchedules,
  },
  {
    kind: 'date',
    path: 'instrument.horizonDate',
    label: 'Repactuação ou resgate',
    placeholder: 'Não há',
    isOptional: true,
    when: isPricedByAnbima,
  },
  {
    kind: 'choice',
    path: 'instrument.incentivized',
    label: 'Incentivada (Lei 12.431)',
    options: [
      { value: '', label: 'Não' },
      { value: true, label: 'Sim' },
    ],
    when: isDebenture,
  },
];

const FEDERAL_TERMS: Field[] = [
  { kind: 'date', path: 'instrument.maturityDate', label: 'Vencimento' },
  QUANTITY,
  {
    kind: 'decimal',
    path: 'instrument.coupon',
    label: 'Cupom',
    unit: '% a.a.',
    placeholder: 'O usual',
    isOptional: true,
    when: productIs(({ coupon }) => coupon !== undefined),
  },
];

/** With purchases listed, the tax takes its date and price from them. */
function taxSection(): Section {
  const section = holdingSection(
    true,
    productIs(({ tax }) => tax !== undefined),
  );
  const [holder, ...purchase] = section.fields;
  return { ...section, fields: [...(holder ? [holder] : []), ...onlyIf(not(hasPurchases), purchase)] };
}

const TERMS: Section = {
  title: 'Condições',
  fields: [
    {
      kind: 'switch',
      path: PRODUCT,
      label: 'Produto',
      isWide: all(isBond, not(takesRta), not(startsAtAnbima)),
      options: optionsOf(namesOf([...BOND_CODES, ...codesOf('federal'), ...FORWARD_CODES])),
      read: (at) => at(PRODUCT),
      write: (product) => ({
        [PRODUCT]: product,
        rulebook: findProduct(product)?.rulebooks[0],
      }),
    },
    ...onlyIf(isBond, BOND_TERMS),
    ...onlyIf(isFederal, FEDERAL_TERMS),
    ...onlyIf(isForward, FORWARD_TERMS),
  ],
};

const PREPAYMENTS: Section = {
  title: 'Liquidações antecipadas',
  when: isRta,
  fields: [
    {
      kind: 'list',
      path: 'instrument.prepayments',
      label: 'Principal liquidado',
      isOptional: true,
      columns: [
        { kind: 'date', path: 'date', label: 'Data' },
        { kind: 'decimal', path: 'amount', label: 'Valor' },
      ],
    },
  ],
};

const ACCOUNTS: Section = {
  title: 'Contas de cliente',
  when: all(hasSchedules, has('paid-by-holder')),
  fields: [
    {
      kind: 'list',
      path: 'accounts',
      label: 'Comitentes',
      hint: 'Opcional. Cada evento é truncado comitente a comitente.',
      isOptional: true,
      columns: [
        { kind: 'text', path: 'name', label: 'Conta' },
        { kind: 'integers', path: 'holders', label: 'Quantidades', placeholder: '8; 12' },
      ],
    },
  ],
};

/** The registration form. It shows only what applies to the product chosen. `assumed` are the series that have an assumption. */
export function contractSections(assumed: string[]): Section[] {
  const series = new Set([...KNOWN_SERIES.map(({ id }) => id), ...assumed]);
  const assumptions = [...series].map((id) =>
    assumptionField(id, all(isBond, is(REMUNERATION, id.replace('ptax-', '')))),
  );
  return [
    TERMS,
    { ...REMUNERATION_SECTION, when: isBond },
    RESET_SECTION,
    INTEREST_SECTION,
    AMORTIZATION_SECTION,
    PREPAYMENTS,
    ACCOUNTS,
    TRADES_SECTION,
    taxSection(),
    ...FORWARD_SECTIONS,
    { title: 'Hipótese de mercado', fields: assumptions },
    IDENTIFICATION,
  ];
}
