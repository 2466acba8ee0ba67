import { all, either, type Field, is, not, optionsOf, type Section, textAt } from '../../forms/spec.ts';
import { isForward } from './common.ts';
import {
  isFx,
  isCommodity,
  isCurrency,
  SIDES,
  isBrl,
  isQuotedInBrl,
  isForeignCommodity,
  dateColumn,
  RATE,
  isForwardStart,
} from './forward-conditions.ts';
import { FLOWS_SECTION } from './forward-flows.ts';
import { AVERAGE_SECTION, COMMODITY_QUOTES, CURRENCY_QUOTES } from './forward-quotes.ts';

/** What even an anticipation with nothing saved must know of its contract. */
export const FORWARD_ESSENTIALS: Field[] = [
  { kind: 'code', path: 'instrument.baseCurrency', label: 'Moeda base', initial: 'USD', when: isCurrency },
  { kind: 'code', path: 'instrument.quoteCurrency', label: 'Moeda cotada', initial: 'BRL', when: isCurrency },
  {
    kind: 'decimal',
    path: 'instrument.notional',
    label: 'Valor base',
    unit: (draft) => textAt(draft, 'instrument.baseCurrency').toUpperCase(),
    when: isCurrency,
  },
  {
    kind: 'decimal',
    path: 'instrument.forwardRate',
    label: 'Taxa a termo',
    when: all(isCurrency, not(isForwardStart)),
  },
  { kind: 'code', path: 'instrument.currency', label: 'Moeda do preço', initial: 'USD', when: isCommodity },
  { kind: 'integer', path: 'instrument.quantity', label: 'Quantidade', when: isCommodity },
  { kind: 'decimal', path: 'instrument.forwardPrice', label: 'Preço a termo', when: isCommodity },
  {
    kind: 'choice',
    path: 'instrument.forwardInBrl',
    label: 'Taxa a termo em reais',
    options: [
      { value: '', label: 'Não' },
      { value: true, label: 'Sim' },
    ],
    when: either(all(isFx, not(isQuotedInBrl)), isForeignCommodity),
  },
];

export const FORWARD_TERMS: Field[] = [
  { kind: 'choice', path: 'instrument.side', label: 'Sua ponta', options: SIDES },
  { kind: 'date', path: 'instrument.tradeDate', label: 'Data da operação' },
  { kind: 'date', path: 'instrument.maturityDate', label: 'Vencimento' },
  ...FORWARD_ESSENTIALS,
  {
    kind: 'switch',
    path: RATE,
    label: 'Termo de termo',
    options: optionsOf({ no: 'Não', value: 'Por valor', percent: 'Por percentual' }),
    read: (at) => at('instrument.forwardStart.type'),
    write: (choice) => (choice === 'no' ? {} : { 'instrument.forwardStart.type': choice }),
    when: isFx,
  },
  { kind: 'date', path: 'instrument.forwardStart.date', label: 'Data de fixação', when: isForwardStart },
  {
    kind: 'decimal',
    path: 'instrument.forwardStart.value',
    label: 'Valor ou % negociado',
    when: isForwardStart,
  },
];

const LIMITS: Section = {
  title: 'Limites e ajuste de taxa',
  when: isFx,
  fields: [
    { kind: 'decimal', path: 'instrument.floor', label: 'Limite inferior', isOptional: true },
    { kind: 'decimal', path: 'instrument.cap', label: 'Limite superior', isOptional: true },
    {
      kind: 'list',
      path: 'instrument.rateShifts',
      label: 'Taxa shift',
      hint: 'Opcional. Cada taxa vale a partir da sua data.',
      isOptional: true,
      columns: [dateColumn(), { kind: 'decimal', path: 'forwardRate', label: 'Nova taxa' }],
    },
  ],
};

const isAdjusted = is('instrument.priceAdjustment.index', 'ipca');

const PRICE_ADJUSTMENT: Section = {
  title: 'Ajuste da taxa a termo',
  when: isCommodity,
  fields: [
    {
      kind: 'choice',
      path: 'instrument.priceAdjustment.index',
      label: 'Correção do preço',
      options: optionsOf({ '': 'Nenhuma', ipca: 'IPCA' }),
      alsoReports: ['instrument.priceAdjustment'],
    },
    {
      kind: 'decimal',
      path: 'instrument.priceAdjustment.percent',
      label: 'Percentual do IPCA',
      unit: '%',
      initial: '100',
      when: isAdjusted,
    },
    {
      kind: 'decimal',
      path: 'instrument.priceAdjustment.initialIndex',
      label: 'Cotação inicial',
      placeholder: 'A da série',
      isOptional: true,
      when: isAdjusted,
    },
    {
      kind: 'date',
      path: 'instrument.priceAdjustment.initialDate',
      label: 'Data da cotação inicial',
      placeholder: 'A da operação',
      isOptional: true,
      when: isAdjusted,
    },
    {
      kind: 'date',
      path: 'instrument.priceAdjustment.fixingDate',
      label: 'Fixing do índice',
      placeholder: 'No vencimento',
      isOptional: true,
      when: isAdjusted,
    },
  ],
};

const hasPremium = not(is('instrument.premium.payer', ''));

const CHARGES: Section = {
  title: 'Prêmio e comissão',
  when: isForward,
  fields: [
    {
      kind: 'choice',
      path: 'instrument.premium.payer',
      label: 'Quem paga prêmio',
      options: [{ value: '', label: 'Ninguém' }, ...SIDES],
    },
    { kind: 'decimal', path: 'instrument.commission', label: 'Comissão', unit: '%', isOptional: true },
    { kind: 'decimal', path: 'instrument.premium.amount', label: 'Valor do prêmio', when: hasPremium },
    {
      kind: 'code',
      path: 'instrument.premium.currency',
      label: 'Moeda do prêmio',
      initial: 'BRL',
      when: hasPremium,
    },
    { kind: 'date', path: 'instrument.premium.date', label: 'Data do prêmio', when: hasPremium },
    {
      kind: 'date',
      path: 'instrument.premium.fixingDate',
      label: 'Fixing do prêmio',
      placeholder: 'No mesmo dia',
      isOptional: true,
      when: all(hasPremium, not(isBrl('instrument.premium.currency'))),
    },
  ],
};

export const FORWARD_SECTIONS: Section[] = [
  CURRENCY_QUOTES,
  COMMODITY_QUOTES,
  FLOWS_SECTION,
  AVERAGE_SECTION,
  LIMITS,
  PRICE_ADJUSTMENT,
  CHARGES,
];
