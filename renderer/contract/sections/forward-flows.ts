import { all, type Field, is, not, optionsOf, type Section } from '../../forms/spec.ts';
import { isTarf, hasFlows, SIDES, dateColumn, FLOWS } from './forward-conditions.ts';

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
