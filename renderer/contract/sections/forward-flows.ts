import { formatDate, formatDecimal } from '../../../core/locale/format.ts';
import { readAmount, readDate } from '../../../core/locale/read.ts';
import { flowsByRule } from '../../../core/terms/flow-rule.ts';
import {
  all,
  type Field,
  is,
  type ListRule,
  not,
  optionsOf,
  type Section,
  textAt,
} from '../../forms/spec.ts';
import { useValuationDate } from '../../valuation-date.ts';
import { isTarf, hasFlows, SIDES, dateColumn, fixingBefore, FLOWS } from './forward-conditions.ts';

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

/** The flows share the notional in equal amounts or, until there is one, in equal percentages. */
const FLOW_RULE: ListRule = {
  label: 'Regra dos fluxos',
  placeholder: '12 mensais, ou 4 trimestrais desde 15/01/2027',
  complaint: 'Digite quantos e de quanto em quanto tempo, como “12 mensais”.',
  apply(text, draft) {
    const typed = (name: string): string => textAt(draft, `instrument.${name}`);
    const notional = readAmount(typed('notional'))?.value;
    const flows = flowsByRule(text, {
      maturityDate: readDate(typed('maturityDate')),
      start: readDate(typed('tradeDate')) ?? useValuationDate.getState(),
      ...(notional ? { total: notional, places: 2 } : { total: '100', places: 5 }),
    });
    const column = notional ? 'amount' : 'percent';
    return (
      flows && {
        [FLOWS]: column,
        'instrument.maturityDate': formatDate(flows.at(-1)?.date ?? ''),
        'instrument.flows': flows.map(({ date, share }) => ({
          date: formatDate(date),
          [column]: formatDecimal(share),
        })),
      }
    );
  },
};

export const FLOWS_SECTION: Section = {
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
      rule: FLOW_RULE,
      columns: [
        dateColumn(),
        { ...dateColumn('fixingDate', 'Fixing'), fallback: (_draft, row) => fixingBefore(row.date) },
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
