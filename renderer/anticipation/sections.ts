// The fields of the antecipação screen's form.
import type { Offers } from '../../core/engine/desk.ts';
import type { TermoTerms } from '../../core/engine/request.ts';
import { formatDate, formatDecimal } from '../../core/locale/format.ts';
import { FORWARD_CODES, namesOf } from '../../core/products/catalogue.ts';
import { PRODUCT } from '../contract/sections/common.ts';
import { hasFlows, isCommodity, isTarf, SIDES } from '../contract/sections/forward-conditions.ts';
import { FLOWS_SECTION } from '../contract/sections/forward-flows.ts';
import { FIXING_DATE } from '../contract/sections/forward-quotes.ts';
import { FORWARD_ESSENTIALS } from '../contract/sections/forwards.ts';
import {
  all,
  type Condition,
  type Draft,
  type Field,
  is,
  not,
  optionsOf,
  type Section,
  textAt,
} from '../forms/spec.ts';

export const PARCEL = 'anticipation.parcelDate';
export const FLOW_ROWS = 'anticipation.flows';
const PORTION = 'form.portion';
const DISCOUNT = 'form.discount';
const PRICING = 'form.pricing';

const upper = (draft: Draft, path: string): string => textAt(draft, path).trim().toUpperCase();
const isFlowForward = all(hasFlows, not(isTarf));
const isByPercent: Condition = (draft) => isFlowForward(draft) || is(PORTION, 'percent')(draft);
const isPriced = not(all(isTarf, is(PRICING, 'agreed')));
const isByRate = is(DISCOUNT, 'rate');
const isRateInReais = is('instrument.forwardInBrl', 'true');
const isForeign: Condition = (draft) =>
  upper(draft, isCommodity(draft) ? 'instrument.currency' : 'instrument.quoteCurrency') !== 'BRL' &&
  !isRateInReais(draft);

const hasForeignCurrency: Condition = (draft) =>
  !isCommodity(draft) || upper(draft, 'instrument.currency') !== 'BRL';

/** A contract typed on the spot, with nothing saved. */
export const TYPED_CONTRACT: Section[] = [
  {
    title: '',
    fields: [
      { kind: 'choice', path: PRODUCT, label: 'Produto', options: optionsOf(namesOf(FORWARD_CODES)) },
      { kind: 'choice', path: 'instrument.side', label: 'Sua ponta', options: SIDES },
      ...FORWARD_ESSENTIALS,
      { kind: 'date', path: 'instrument.maturityDate', label: 'Vencimento' },
      FIXING_DATE,
      {
        kind: 'text',
        path: 'instrument.underlying',
        label: 'Série da mercadoria',
        placeholder: 'Para usar a sua curva',
        isOptional: true,
        when: isCommodity,
      },
    ],
  },
  FLOWS_SECTION,
];

/** What moves the curve's parity before it fills the antecipação. */
export const MARKET: Section = {
  title: 'Sobre a curva',
  when: isPriced,
  fields: [
    { kind: 'decimal', path: 'spread.value', label: 'Spread', placeholder: 'A seu favor', isOptional: true },
    {
      kind: 'choice',
      path: 'spread.unit',
      label: 'Spread em',
      options: optionsOf({
        points: 'Pontos (0,001)',
        pips: 'Pips (0,0001)',
        'basis-points': 'Pontos-base (0,01%)',
      }),
    },
    {
      kind: 'decimal',
      path: 'liveSpot',
      label: 'Spot agora',
      unit: (draft) => {
        const currencies = isCommodity(draft) ? ['currency'] : ['baseCurrency', 'quoteCurrency'];
        return `R$/${currencies.map((name) => upper(draft, `instrument.${name}`)).find((code) => code !== 'BRL') ?? ''}`;
      },
      placeholder: 'O da curva',
      isOptional: true,
      when: hasForeignCurrency,
    },
  ],
};

/** `parcels` are those of a weighted average, among which the user chooses. */
export function anticipationSection(parcels: Offers['parcels']): Section {
  const parcel: Field = {
    kind: 'choice',
    path: PARCEL,
    label: 'Parcela da média',
    isWide: true,
    options: [
      { value: '', label: 'Todas, na mesma proporção' },
      ...parcels.map(({ date, amount }) => ({
        value: date,
        label: `A de ${formatDate(date)}, com ${formatDecimal(amount)}`,
      })),
    ],
    when: () => parcels.length > 0,
  };
  return { title: 'Antecipação', fields: [parcel, ...ANTICIPATION_FIELDS] };
}

const ANTICIPATION_FIELDS: Field[] = [
  {
    kind: 'switch',
    path: PORTION,
    label: 'Antecipar por',
    options: optionsOf({ amount: 'Valor', percent: 'Percentual' }),
    read: () => undefined,
    when: not(isFlowForward),
  },
  {
    kind: 'decimal',
    path: 'anticipation.notional',
    isOptional: true,
    label: 'Valor a antecipar',
    unit: (draft) => upper(draft, 'instrument.baseCurrency'),
    when: all(not(isCommodity), not(isByPercent)),
  },
  {
    kind: 'integer',
    path: 'anticipation.quantity',
    isOptional: true,
    label: 'Quantidade a antecipar',
    when: all(isCommodity, not(isByPercent)),
  },
  {
    kind: 'decimal',
    path: 'anticipation.percent',
    isOptional: true,
    label: 'Percentual a antecipar',
    unit: '%',
    when: isByPercent,
  },
  {
    kind: 'switch',
    path: PRICING,
    label: 'Liquidação',
    options: optionsOf({ parity: 'Pela paridade', agreed: 'Valor combinado' }),
    read: () => undefined,
    when: isTarf,
  },
  {
    kind: 'decimal',
    path: 'anticipation.settlement',
    label: 'Você recebe',
    unit: 'R$',
    hint: 'Negativo se você paga.',
    when: not(isPriced),
  },
  {
    kind: 'decimal',
    path: 'anticipation.parity',
    placeholder: 'Da curva',
    isOptional: true,
    label: (draft) => (isRateInReais(draft) ? 'Preço em reais' : 'Paridade'),
    when: all(isPriced, not(isCommodity)),
  },
  {
    kind: 'decimal',
    path: 'anticipation.price',
    isOptional: true,
    label: (draft) => (isRateInReais(draft) ? 'Preço em reais' : 'Preço'),
    when: isCommodity,
  },
  {
    kind: 'decimal',
    path: 'anticipation.discountRate',
    placeholder: 'Da curva',
    isOptional: true,
    label: 'Taxa de desconto',
    unit: '% a.a.',
    when: all(isPriced, isByRate),
  },
  {
    kind: 'decimal',
    path: 'anticipation.discountFactor',
    placeholder: 'Da curva',
    isOptional: true,
    label: 'Fator de desconto',
    when: all(isPriced, not(isByRate)),
  },
  {
    kind: 'switch',
    path: DISCOUNT,
    label: 'Desconto por',
    options: optionsOf({ rate: 'Taxa', factor: 'Fator' }),
    read: () => undefined,
    when: isPriced,
  },
  {
    kind: 'decimal',
    path: 'anticipation.quoteToBrl',
    isOptional: true,
    label: 'Moeda cotada em reais',
    when: all(isPriced, isForeign, not(isCommodity)),
  },
  {
    kind: 'decimal',
    path: 'anticipation.fxRate',
    isOptional: true,
    label: 'Moeda em reais',
    when: all(isForeign, isCommodity),
  },
  {
    kind: 'list',
    path: FLOW_ROWS,
    label: 'Fluxo a fluxo',
    hint: 'Digite por cima do que está em cor. Em um termo com fluxo, dê o valor de alguns para antecipar só esses.',
    isOptional: true,
    columns: [
      { kind: 'date', path: 'date', label: 'Fluxo' },
      { kind: 'decimal', path: 'notional', label: 'Valor', isOptional: true, when: isFlowForward },
      { kind: 'decimal', path: 'parity', label: 'Paridade', isOptional: true },
      { kind: 'decimal', path: 'discountRate', label: 'Taxa', isOptional: true, when: isByRate },
      { kind: 'decimal', path: 'discountFactor', label: 'Fator', isOptional: true, when: not(isByRate) },
      { kind: 'decimal', path: 'quoteToBrl', label: 'Em R$', isOptional: true, when: isForeign },
    ],
    when: all(hasFlows, isPriced),
  },
];

/**
 * Copies a saved contract's simple terms into a draft, so that the conditions above can read them as if they were
 * typed.
 */
export function contextOf({ instrument }: TermoTerms): Draft {
  const known = Object.entries(instrument).flatMap(([name, value]) =>
    typeof value === 'object' ? [] : [[`instrument.${name}`, String(value)] as const],
  );
  return { 'instrument.forwardInBrl': '', ...Object.fromEntries(known) };
}
