import { own } from '../base/own.ts';
import { formatDecimal, formatMoney } from '../locale/format.ts';

export const SIDE_NAMES = { buyer: 'comprador', seller: 'vendedor' };

export const SPREAD_UNIT_NAMES = { points: 'pontos', pips: 'pips', 'basis-points': 'pontos-base' };

export const DAY_COUNT_NAMES = {
  '252': '252 dias úteis',
  '252-months': '252, meses × 21',
  '360': '360 dias corridos',
  '360-months': '360, meses × 30',
  '365': '365 dias corridos',
  '365-months': '365, meses × 30',
  '360-linear': '360 linear',
};

const VALUES: Record<string, { label: string; isMoney?: boolean } | undefined> = {
  factor: { label: 'Fator acumulado' },
  updatedValue: { label: 'Valor atualizado', isMoney: true },
  vna: { label: 'Valor nominal (VNA)' },
  interestFactor: { label: 'Fator de juros' },
  interest: { label: 'Juros' },
  pu: { label: 'Preço unitário (PU)' },
  amortization: { label: 'Amortização' },
  incorporatedInterest: { label: 'Juros incorporados' },
  interestAmount: { label: 'Juros da posição', isMoney: true },
  amortizationAmount: { label: 'Amortização da posição', isMoney: true },
  settlement: { label: 'Liquidação', isMoney: true },
  settlementQuoted: { label: 'Na moeda cotada' },
  heldSettlement: { label: 'No vencimento, no cenário', isMoney: true },
  marketValue: { label: 'Valor de mercado', isMoney: true },
  marketParity: { label: 'Paridade de mercado' },
  marketDiscountRate: { label: 'Taxa pré (% a.a.)' },
  marketSettlement: { label: 'Liquidação na curva', isMoney: true },
  margin: { label: 'Margem', isMoney: true },
  priceSensitivity: { label: 'Com +1% da mercadoria', isMoney: true },
  currencySensitivity: { label: 'Com +1% da moeda', isMoney: true },
  preSensitivity: { label: 'Com +1 bp de pré', isMoney: true },
  couponSensitivity: { label: 'Com +1 bp de cupom', isMoney: true },
  quoteCouponSensitivity: { label: 'Com +1 bp do cupom da cotada', isMoney: true },
  spot: { label: 'Paridade spot' },
  forwardRate: { label: 'Taxa a termo' },
  discountFactor: { label: 'Fator de desconto' },
  anticipatedNotional: { label: 'Valor antecipado' },
  anticipatedQuantity: { label: 'Quantidade antecipada' },
  remainingNotional: { label: 'Valor base restante' },
  remainingQuantity: { label: 'Quantidade restante' },
  balance: { label: 'Saldo de avaliação', isMoney: true },
  averagePrice: { label: 'Preço médio' },
  flowNotional: { label: 'Valor do fluxo' },
  flowPercent: { label: '% do fluxo' },
  buyerCapLeft: { label: 'Saldo do cap comprador', isMoney: true },
  sellerCapLeft: { label: 'Saldo do cap vendedor', isMoney: true },
  premium: { label: 'Prêmio', isMoney: true },
  commission: { label: 'Comissão' },
  puPar: { label: 'PU par' },
  puAtRate: { label: 'PU dessa taxa' },
  rate: { label: 'Taxa (%)' },
  quotation: { label: 'Cotação' },
  percentOfPar: { label: '% do par' },
  duration: { label: 'Duration (d.u.)' },
  modifiedDuration: { label: 'Duration modificada (anos)' },
  dv01: { label: 'DV01' },
  convexity: { label: 'Convexidade' },
  averageTerm: { label: 'PMR (dias)' },
  unitPremium: { label: 'Prêmio' },
  premiumAmount: { label: 'Prêmio da posição', isMoney: true },
  iof: { label: 'IOF', isMoney: true },
  incomeTax: { label: 'Imposto de renda', isMoney: true },
  netAmount: { label: 'Valor líquido', isMoney: true },
  amount: { label: 'Valor da posição', isMoney: true },
};

/** How a name of a result's `values` is shown. */
export const describeValue = (name: string): { label: string; isMoney?: boolean } =>
  own(VALUES, name) ?? { label: name };

/** The figure that a user came for, among a result's `values`. */
export function headlineOf(values: Record<string, string>): string | undefined {
  return [
    'updatedValue',
    'pu',
    'puPar',
    'vna',
    'settlement',
    'marketValue',
    'balance',
    'averagePrice',
    'remainingNotional',
    'remainingQuantity',
  ].find((name) => name in values);
}

export const formatValue = (name: string, value: string): string =>
  describeValue(name).isMoney ? formatMoney(value) : formatDecimal(value);

/** The names that the rulebooks give to one figure, as a value of a result or as a rule. */
const SAME_FIGURE = [
  ['updatedValue', 'floatingUpdatedValue', 'pu', 'puPar'],
  ['factor', 'interestFactor'],
];

const namesFor = (name: string): string[] => SAME_FIGURE.find((group) => group.includes(name)) ?? [name];

/** One name for a figure, whichever rulebook named it. */
export const commonName = (name: string): string => namesFor(name)[0] ?? name;

/** The name that a result has for the figure that this or another rulebook calls `name`. */
export function nameAmong(values: object, name: string): string | undefined {
  const names = [name, ...namesFor(name)];
  return names.find((one) => Object.hasOwn(values, one));
}

/** Whether a claim is nearer, as a ratio, to the value of all the units than to `unit`, the figure of one. */
export function looksLikePosition(claim: string, values: Record<string, string>, unit: string): boolean {
  const distance = (name: string): number => Math.abs(Math.log(Number(claim) / Number(values[name])));
  return distance('amount') < distance(unit);
}
