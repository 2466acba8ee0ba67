import {
  all,
  type Condition,
  either,
  type Field,
  is,
  not,
  optionsOf,
  type Section,
  textAt,
  type TextField,
} from '../../forms/spec.ts';
import { isForward, PRODUCT } from './common.ts';

const isFx = is(PRODUCT, 'FX-FORWARD');
export const isCommodity = is(PRODUCT, 'COMMODITY-FORWARD');
export const isTarf = is(PRODUCT, 'TARF');
export const hasFlows = is(PRODUCT, 'FLOW-FORWARD', 'TARF');
const isCurrency = either(isFx, hasFlows);

export const SIDES = optionsOf({ buyer: 'Comprador', seller: 'Vendedor' });

const isBrl =
  (path: string): Condition =>
  (draft) =>
    textAt(draft, path).trim().toUpperCase() === 'BRL';
const isQuotedInBrl = isBrl('instrument.quoteCurrency');
const isForeignCommodity = all(isCommodity, not(isBrl('instrument.currency')));
const dateColumn = (path = 'date', label = 'Data'): TextField => ({ kind: 'date', path, label });

const RATE = 'form.forwardRate';
const CROSS = 'form.crossRate';
const FLOWS = 'form.flows';
const ADJUSTMENT = 'form.adjustment';
const AVERAGE = 'instrument.average.type';
const SOURCE = 'instrument.source';

const isForwardStart = all(isFx, is(RATE, 'value', 'percent'));
const isCross = is(CROSS, 'yes');
const isDirect = all(not(is(SOURCE, 'sisbacen')), not(isCross));
const hasAverage = not(is(AVERAGE, ''));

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

const series = (path: string, label: string, when: Condition, isOptional = false): Field => ({
  kind: 'text',
  path: `instrument.${path}`,
  label,
  placeholder: isOptional ? 'A PTAX' : 'Nome da série',
  when,
  isOptional,
});

const currencyType = (path: string, label: string, when: Condition): Field => ({
  kind: 'choice',
  path: `instrument.crossRate.${path}`,
  label,
  options: optionsOf({ '': 'O do Bacen', A: 'A: moeda por US$', B: 'B: US$ por moeda' }),
  when,
});

const CURRENCY_QUOTES: Section = {
  title: 'Cotações',
  when: isCurrency,
  fields: [
    {
      kind: 'choice',
      path: SOURCE,
      label: 'Fonte',
      options: optionsOf({
        sisbacen: 'Sisbacen',
        'sisbacen-feeder': 'Sisbacen/Feeder',
        feeder: 'Feeder',
        spot: 'Spot',
        bloomberg: 'Bloomberg',
        'bloomberg-sisbacen': 'Bloomberg/Sisbacen',
        reuters: 'Reuters',
      }),
    },
    {
      kind: 'date',
      path: 'instrument.fixingDate',
      label: 'Data de fixing',
      when: isFx,
      isOptional: all(hasAverage, isQuotedInBrl),
    },
    {
      kind: 'switch',
      path: CROSS,
      label: 'Cross rate',
      options: optionsOf({ no: 'Não', yes: 'Sim' }),
      read: (at) => at('instrument.crossRate') && 'yes',
      alsoReports: ['instrument.crossRate'],
    },
    series('paritySeries', 'Série da paridade', isDirect),
    series('quoteSeries', 'Série da cotada em R$', all(isDirect, not(isQuotedInBrl)), true),
    series('crossRate.baseSeries', 'Série da base × US$', isCross),
    currencyType('baseType', 'Tipo da moeda base', isCross),
    series('crossRate.quoteSeries', 'Série da cotada × US$', all(isCross, not(isQuotedInBrl))),
    currencyType('quoteType', 'Tipo da moeda cotada', all(isCross, not(isQuotedInBrl))),
    series(
      'crossRate.dollarSeries',
      'Série do dólar em R$',
      all(isCross, is(SOURCE, 'feeder', 'bloomberg', 'reuters')),
    ),
    {
      kind: 'date',
      path: 'instrument.crossRate.fixingDate',
      label: 'Fixing do cross',
      placeholder: 'O mesmo',
      isOptional: true,
      when: all(isFx, isCross),
    },
    {
      kind: 'date',
      path: 'instrument.fxFixingDate',
      label: 'Fixing da moeda cotada',
      placeholder: 'O mesmo',
      isOptional: true,
      when: all(isFx, not(isQuotedInBrl)),
    },
  ],
};

const COMMODITY_QUOTES: Section = {
  title: 'Cotações e ajustes',
  when: isCommodity,
  fields: [
    { kind: 'text', path: 'instrument.underlying', label: 'Série da mercadoria', placeholder: 'Como MILHO' },
    {
      kind: 'switch',
      path: ADJUSTMENT,
      label: 'Tipo de ajuste',
      options: optionsOf({ final: 'Final', periodic: 'Periódico', daily: 'Diário' }),
      read: (at) =>
        at('instrument.dailyAdjustment') ? 'daily' : at('instrument.adjustmentDates') && 'periodic',
      write: (choice) => (choice === 'daily' ? { 'instrument.dailyAdjustment': true } : {}),
    },
    {
      kind: 'integer',
      path: 'instrument.priceLag',
      label: 'Preço de D menos',
      unit: 'dias úteis',
      isOptional: true,
    },
    {
      kind: 'integer',
      path: 'instrument.fxLag',
      label: 'Moeda de D menos',
      unit: 'dias úteis',
      isOptional: true,
      when: isForeignCommodity,
    },
    {
      kind: 'list',
      path: 'instrument.adjustmentDates',
      label: 'Datas de ajuste',
      columns: [dateColumn('')],
      when: is(ADJUSTMENT, 'periodic'),
    },
    {
      kind: 'list',
      path: 'instrument.fixingDates',
      label: 'Datas de fixing',
      hint: 'Opcional. Valem no lugar do deslocamento.',
      isOptional: true,
      columns: [
        dateColumn('date', 'Evento'),
        { ...dateColumn('price', 'Preço'), isOptional: true },
        { ...dateColumn('fx', 'Moeda'), isOptional: true, when: isForeignCommodity },
      ],
    },
  ],
};

const AVERAGE_SECTION: Section = {
  title: 'Média asiática',
  when: either(isFx, isCommodity),
  fields: [
    {
      kind: 'choice',
      path: AVERAGE,
      label: 'Média',
      alsoReports: ['instrument.average'],
      options: [
        ...optionsOf({ '': 'Sem média', simple: 'Simples', weighted: 'Ponderada' }),
        { value: 'mean-x-mean', label: 'Média × média', when: isCommodity },
      ],
    },
    {
      kind: 'list',
      path: 'instrument.average.observations',
      label: 'Verificações',
      columns: [
        dateColumn(),
        { kind: 'decimal', path: 'notional', label: 'Valor base', when: all(isFx, is(AVERAGE, 'weighted')) },
        {
          kind: 'integer',
          path: 'quantity',
          label: 'Quantidade',
          when: all(isCommodity, is(AVERAGE, 'weighted')),
        },
      ],
      when: hasAverage,
    },
    {
      kind: 'list',
      path: 'instrument.average.fxDates',
      label: 'Datas das cotações da moeda',
      hint: 'Opcional. Sem elas, vale uma para cada verificação.',
      isOptional: true,
      columns: [dateColumn('')],
      when: is(AVERAGE, 'mean-x-mean'),
    },
  ],
};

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

const isLeveraged = all(isTarf, not(is('instrument.leverage.side', '')));
const FLOW_RATES = 'form.flowRates';

const capFields = (side: string, name: string): Field[] => [
  {
    kind: 'choice',
    path: `instrument.${side}Cap.type`,
    label: `Cap do ${name}`,
    options: optionsOf({ '': 'Sem cap', exact: 'Exato', inclusive: 'Inclusive' }),
    when: isTarf,
  },
  {
    kind: 'decimal',
    path: `instrument.${side}Cap.amount`,
    label: `Valor do cap do ${name}`,
    unit: 'R$',
    when: all(isTarf, not(is(`instrument.${side}Cap.type`, ''))),
  },
];

const FLOWS_SECTION: Section = {
  title: 'Fluxos',
  when: hasFlows,
  fields: [
    {
      kind: 'switch',
      path: FLOWS,
      label: 'Fluxos em',
      options: optionsOf({ percent: 'Percentual', amount: 'Valor' }),
      read: (at) => at('instrument.flows.0.amount') && 'amount',
    },
    {
      kind: 'switch',
      path: FLOW_RATES,
      label: 'Taxa dos fluxos',
      options: optionsOf({ same: 'A do contrato', own: 'Uma por fluxo' }),
      read: (at) =>
        (at('instrument.flows') as { forwardRate?: string }[] | undefined)?.some(
          (flow) => flow.forwardRate,
        ) && 'own',
    },
    {
      kind: 'choice',
      path: 'instrument.leverage.side',
      label: 'Alavancagem sobre',
      options: [{ value: '', label: 'Ninguém' }, ...SIDES],
      when: isTarf,
    },
    {
      kind: 'decimal',
      path: 'instrument.leverage.factor',
      label: 'Fator único',
      placeholder: 'Um por fluxo',
      isOptional: true,
      when: isLeveraged,
    },
    {
      kind: 'list',
      path: 'instrument.flows',
      label: 'Fluxos',
      columns: [
        dateColumn(),
        dateColumn('fixingDate', 'Fixing'),
        { kind: 'decimal', path: 'percent', label: '%', when: is(FLOWS, 'percent') },
        { kind: 'decimal', path: 'amount', label: 'Valor', when: is(FLOWS, 'amount') },
        {
          kind: 'decimal',
          path: 'forwardRate',
          label: 'Taxa',
          isOptional: true,
          when: is(FLOW_RATES, 'own'),
        },
        {
          kind: 'decimal',
          path: 'leverage',
          label: 'Fator',
          when: all(isLeveraged, is('instrument.leverage.factor', '')),
        },
      ],
    },
    ...capFields('buyer', 'comprador'),
    ...capFields('seller', 'vendedor'),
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
