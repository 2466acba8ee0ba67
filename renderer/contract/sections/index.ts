import { KNOWN_SERIES } from '../../../core/market/series.ts';
import { all, is, optionsOf, type Section } from '../../forms/spec.ts';
import { assumptionField, IDENTIFICATION, isCetip, isRta } from './common.ts';
import { REMUNERATION, REMUNERATION_SECTION } from './remuneration.ts';
import { AMORTIZATION_SECTION, INTEREST_SECTION } from './schedules.ts';

const TERMS: Section = {
  title: 'Condições',
  fields: [
    {
      kind: 'choice',
      path: 'rulebook',
      label: 'Regra de cálculo',
      options: optionsOf({ rta: 'RTA', cetip21: 'CETIP21' }),
    },
    {
      kind: 'choice',
      path: 'instrument.product',
      label: 'Produto',
      options: [
        ...optionsOf({ LCA: 'LCA', CDCA: 'CDCA', CPR: 'CPR' }),
        ...optionsOf(
          { CRA: 'CRA', CRH: 'CRH', CRP: 'CRP', CRPH: 'CRPH', NCR: 'NCR', DEBENTURE: 'Debênture' },
          isCetip,
        ),
      ],
    },
    { kind: 'date', path: 'instrument.issueDate', label: 'Emissão' },
    { kind: 'date', path: 'instrument.maturityDate', label: 'Vencimento' },
    {
      kind: 'decimal',
      path: 'instrument.faceValue',
      label: (draft) => (isRta(draft) ? 'Valor de emissão' : 'Valor nominal unitário'),
      unit: 'R$',
    },
    { kind: 'integer', path: 'quantity', label: 'Quantidade', isOptional: true },
    {
      kind: 'date',
      path: 'instrument.accrualStart',
      label: 'Início de rentabilidade',
      placeholder: 'Na emissão',
      isOptional: true,
      when: isCetip,
    },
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
  when: all(isCetip, is('instrument.product', 'CDCA', 'CRA')),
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

const ASSUMPTIONS: Section = {
  title: 'Hipótese de mercado',
  fields: KNOWN_SERIES.map(({ id }) => assumptionField(id, is(REMUNERATION, id.replace('ptax-', '')))),
};

/** The registration form. It shows only what applies to the rulebook and the product chosen. */
export const CONTRACT_SECTIONS: Section[] = [
  TERMS,
  REMUNERATION_SECTION,
  INTEREST_SECTION,
  AMORTIZATION_SECTION,
  PREPAYMENTS,
  ACCOUNTS,
  ASSUMPTIONS,
  IDENTIFICATION,
];
