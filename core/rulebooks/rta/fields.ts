import { cited } from '../../terms/conditions.ts';
import { type FieldPolicy, refused } from '../../terms/field-policy.ts';
import { DOCUMENT } from './rules.ts';

const notProvidedFor = (what: string, advice = ''): ReturnType<typeof refused> =>
  refused(cited(`O RTA não prevê ${what}`, DOCUMENT, 'Introdução') + advice);

const IN_CETIP21 = ' Para isso, use a regra CETIP21.';

export const FIELDS: FieldPolicy = {
  product: 'used',
  issueDate: 'used',
  accrualStart: 'used',
  maturityDate: 'used',
  faceValue: 'used',
  fixed: { rate: 'used', dayCount: 'used', period: 'used' },
  indexation: notProvidedFor('correção por índice ou moeda', IN_CETIP21),
  referenceRate: notProvidedFor('taxas de referência'),
  horizonDate: notProvidedFor('repactuação'),
  interestSchedule: notProvidedFor('pagamento periódico de juros', IN_CETIP21),
  incorporationDate: notProvidedFor('incorporação de juros'),
  amortization: notProvidedFor('amortizações, só liquidações antecipadas'),
  floating: {
    index: refused(cited('O único indexador do RTA é o DI', DOCUMENT, '§2.1'), 'di'),
    percent: 'used',
    lag: refused(cited('O RTA usa o DI de cada dia, sem deslocamento', DOCUMENT, '§2.1'), 0),
  },
  incorporationDates: notProvidedFor('incorporação de juros'),
  rateChanges: notProvidedFor('alteração da taxa'),
  extraordinaryAmortizations: notProvidedFor('amortização extraordinária, só liquidações antecipadas'),
  earlyRedemption: notProvidedFor('resgate antecipado, só liquidações antecipadas'),
  incentivized: refused('Só uma debênture pode ser incentivada pela Lei 12.431.', false),
  prepayments: 'used',
};
