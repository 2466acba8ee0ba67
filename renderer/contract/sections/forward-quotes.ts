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
} from '../../forms/spec.ts';
import {
  isFx,
  isCommodity,
  isCurrency,
  isQuotedInBrl,
  isForeignCommodity,
  dateColumn,
  fixingBefore,
  CROSS,
  ADJUSTMENT,
  AVERAGE,
  SOURCE,
  isCross,
  isDirect,
  hasAverage,
} from './forward-conditions.ts';

// Where a forward's prices come from.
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

const needsNoFixing = all(hasAverage, isQuotedInBrl);

export const FIXING_DATE: Field = {
  kind: 'date',
  path: 'instrument.fixingDate',
  label: 'Data de fixing',
  when: isFx,
  isOptional: true,
  fallback: (draft) =>
    needsNoFixing(draft) ? undefined : fixingBefore(textAt(draft, 'instrument.maturityDate')),
};

export const CURRENCY_QUOTES: Section = {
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
    FIXING_DATE,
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

export const COMMODITY_QUOTES: Section = {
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

export const AVERAGE_SECTION: Section = {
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
