// Puts an antecipação into the words that go to the counterparty. They name buyer and seller, since "você" would be
// misread, and they leave out the desk's margin.
import { formatDate, formatDecimal } from '../../core/locale/format.ts';
import { SIDE_NAMES } from '../../core/products/labels.ts';
import type { Confirmation } from '../../electron/backend/export/confirmation-pdf.ts';
import { describeProduct, describeRemuneration } from '../result/describe.ts';
import { warningLines } from '../result/warning-lines.ts';
import type { SavedForward } from './HistoryTab.tsx';
import type { Ready } from './use-quote.ts';
import { anticipatedIn, inUnits, type Pricing, pricingOf, remainingIn, whoPays } from './words.ts';

const TYPED = 'valor digitado';

/** It is about how the desk made its price, which the counterparty is not told. */
const DESK_ONLY_WARNING = 'unused-spread';

type Fact = [label: string, text: string | false | undefined];

function rateFacts({ agreed, sources }: Ready): Fact[] {
  const { flows, settlement } = (agreed.anticipation ?? {}) as Pricing;
  if (settlement !== undefined) return [['Liquidação', 'valor combinado entre as partes']];
  const { parity, discount, toReais } = pricingOf(agreed);
  const fact = (label: string, name: keyof Ready['sources'][string], value?: string): Fact => {
    const from = [...new Set(Object.values(sources).map((own) => own[name] ?? TYPED))].join('; ');
    const isByFlow = flows?.some((flow) => flow[name] ?? (name === 'discountRate' && flow.discountFactor));
    return [label, isByFlow ? `por fluxo (${from})` : value && `${value} (${from})`];
  };
  return [
    fact('underlying' in agreed.instrument ? 'Preço' : 'Paridade', 'parity', parity && formatDecimal(parity)),
    fact('Desconto', 'discountRate', discount),
    fact('Cotação em reais', 'quoteToBrl', toReais && formatDecimal(toReais)),
  ];
}

function flowLines({ agreed, flows }: Ready): string[] {
  const whole = (agreed.anticipation ?? {}) as Pricing;
  const common = pricingOf(agreed);
  return flows
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .map(({ date, notional, forwardRate, settlement }) => {
      const own = pricingOf({ anticipation: whole.flows?.find((flow) => flow.date === date) });
      const parity = own.parity ?? common.parity;
      const parts = [
        `${inUnits(agreed, notional)} a ${formatDecimal(forwardRate)}`,
        parity && `paridade ${formatDecimal(parity)}`,
        own.discount ?? common.discount,
        own.toReais && `cotação ${formatDecimal(own.toReais)}`,
        settlement && whoPays(agreed, settlement).brief,
      ];
      return `${formatDate(date)}: ${parts.filter(Boolean).join(', ')}`;
    });
}

export function confirmationOf(
  ready: Ready,
  contract: SavedForward | undefined,
  isRecorded: boolean,
): Confirmation {
  const { agreed, answer } = ready;
  const { instrument, date } = agreed;
  const { parcelDate } = (agreed.anticipation ?? {}) as Pricing;
  const isWeighted = 'average' in instrument && instrument.average?.type === 'weighted';
  const other = SIDE_NAMES[instrument.side === 'buyer' ? 'seller' : 'buyer'];
  const trade = describeRemuneration(agreed).replace(/^\S+ de /, '');
  const facts: Fact[] = [
    ['Contrato', contract?.name],
    ['Código', contract?.code],
    ['Contraparte', contract?.counterparty && `${contract.counterparty}, ${other}`],
    [
      'Operação',
      `${describeProduct(agreed)}, ${trade}, vencimento em ${formatDate(instrument.maturityDate)}`,
    ],
    ['Antecipado', inUnits(agreed, anticipatedIn(answer.values))],
    [
      'Parcela',
      isWeighted &&
        (parcelDate ? `a da verificação de ${formatDate(parcelDate)}` : 'todas, na mesma proporção'),
    ],
    ['Resta', inUnits(agreed, remainingIn(answer.values))],
    ...rateFacts(ready),
    ['Pagamento', `em ${formatDate(date)}. O valor é bruto, antes de tributos.`],
  ];
  return {
    title: `${isRecorded ? 'Confirmação' : 'Cotação'} de antecipação em ${formatDate(date)}`,
    headline: whoPays(agreed, answer.values.settlement ?? '0').neutral,
    facts: facts.flatMap(([label, text]) => (text ? [[label, text] as [string, string]] : [])),
    flows: flowLines(ready),
    warnings: warningLines(answer.warnings.filter(({ code }) => code !== DESK_ONLY_WARNING)),
  };
}

export const confirmationText = ({ title, headline, facts, flows, warnings }: Confirmation): string =>
  [
    title,
    headline,
    ...facts.map(([label, text]) => `${label}: ${text}`),
    ...flows.map((line) => `Fluxo de ${line}`),
    ...warnings.map((warning) => `Aviso: ${warning}`),
  ].join('\n');
