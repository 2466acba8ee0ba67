import { round, truncate } from '../../decimal/precision.ts';
import { declareRules } from '../../trace/rule.ts';
import { marketRules } from './market/rules.ts';

export const DOCUMENT = 'Caderno do Termo';

const SPOT = { label: 'Paridade', symbol: 'P', precision: round(8), section: '§1.4' };
const IN_REAIS = {
  label: 'Cotação da moeda cotada, em reais',
  symbol: 'C',
  precision: round(8),
  section: '§1.5',
};
const FORWARD_START = { label: 'Taxa a termo fixada', symbol: 'K', precision: round(8), section: '§1.3' };
const DISCOUNTED = { label: 'Diferença descontada', symbol: 'D_desc', section: '§1.12 e §3.2' };
const PARCELS = {
  label: 'Parcelas até a data, após a antecipação',
  symbol: 'total',
  formula: 'soma * saldo / antes',
  interpretation: 'Uma antecipação que não indica a parcela reduz todas na mesma proporção.',
} as const;
const MEAN_PRICE = { label: 'Preço médio', symbol: 'PA', precision: truncate(8), section: '§2.6' };

const cadernoRules = declareRules('termo', DOCUMENT, {
  buyerDifference: {
    label: 'Diferença a favor do comprador',
    symbol: 'D',
    formula: 'P - K',
    section: '§1.2 e §2.1',
  },
  sellerDifference: {
    label: 'Diferença a favor do vendedor',
    symbol: 'D',
    formula: 'K - P',
    section: '§1.2 e §2.1',
  },
  quotedSettlement: {
    label: 'Liquidação na moeda cotada',
    symbol: 'Liq',
    formula: 'VB * D',
    precision: truncate(2),
    section: '§1.2 e §3.1',
  },
  settlement: {
    label: 'Liquidação em reais',
    symbol: 'Liq_R',
    formula: 'Liq * C',
    precision: truncate(2),
    section: '§1.2 e §3.1',
  },
  priceInReais: { label: 'Preço em reais', symbol: 'P_R', formula: 'PA * C', section: '§1.8 e §2.2' },
  settlementInReais: {
    label: 'Liquidação em reais',
    symbol: 'VA',
    formula: 'D * q',
    precision: truncate(2),
    section: '§1.8 e §2.2',
  },

  ptaxParity: { ...SPOT, formula: 'C_base / C_cotada' },
  quotedParity: { ...SPOT, formula: 'cotacao' },
  crossAA: { ...SPOT, formula: '(USD / P_base) / (USD / P_cotada)' },
  crossBB: { ...SPOT, formula: '(P_base * USD) / (P_cotada * USD)' },
  crossAB: { ...SPOT, formula: '(USD / P_base) / (P_cotada * USD)' },
  crossBA: { ...SPOT, formula: '(P_base * USD) / (USD / P_cotada)' },
  flowParity: { ...SPOT, formula: 'P', precision: truncate(8), section: '§3.1' },
  typeAInReais: { ...IN_REAIS, formula: 'USD / P_cotada' },
  typeBInReais: { ...IN_REAIS, formula: 'USD * P_cotada' },

  forwardByValue: { ...FORWARD_START, formula: 'P + valor' },
  forwardPercent: {
    label: 'Parcela percentual',
    symbol: 'valor',
    formula: 'P * (p / 100)',
    precision: truncate(8),
    section: '§1.3',
  },
  weightedParity: {
    label: 'Paridade vezes o valor base',
    symbol: 'PV',
    formula: 'P * VB',
    precision: truncate(2),
    section: '§1.6',
  },
  meanParity: {
    label: 'Paridade média',
    symbol: 'P',
    formula: 'soma / N',
    precision: round(8),
    section: '§1.6',
  },
  cap: {
    label: 'Paridade, com o limite superior',
    symbol: 'P_lim',
    formula: 'min(P, limite)',
    section: '§1.9',
  },
  floor: {
    label: 'Paridade, com o limite inferior',
    symbol: 'P_lim',
    formula: 'max(P, limite)',
    section: '§1.9',
  },

  premium: {
    label: 'Prêmio em reais',
    symbol: 'Premio',
    formula: 'valor * C',
    precision: round(8),
    section: '§1.11',
  },
  currencyCommission: {
    label: 'Comissão de intermediação',
    symbol: 'Com',
    formula: 'VB * (p / 100) * C',
    precision: truncate(2),
    section: '§1.13',
  },
  commodityCommission: {
    label: 'Comissão de intermediação',
    symbol: 'Com',
    formula: 'PO * q * (p / 100)',
    precision: truncate(2),
    section: '§4.1',
    interpretation:
      'A fórmula só aparece no quadro-resumo, sem conversão: a comissão sai na moeda do preço a termo.',
  },

  anticipatedNotional: {
    label: 'Valor base antecipado',
    symbol: 'VB_ant',
    formula: 'VB * p / 100',
    precision: truncate(2),
    section: '§1.12',
  },
  anticipatedQuantity: {
    label: 'Quantidade antecipada',
    symbol: 'q_ant',
    formula: 'VB * p / 100',
    precision: truncate(0),
    section: '§2.3',
  },
  remaining: {
    label: 'Saldo após a antecipação',
    symbol: 'saldo',
    formula: 'antes - antecipado',
    section: '§1.2 e §2.1',
  },
  parcelNotionals: { ...PARCELS, precision: truncate(2), section: '§1.6' },
  parcelQuantities: { ...PARCELS, precision: truncate(0), section: '§2.6' },
  parcelLeft: {
    label: 'Saldo da parcela',
    symbol: 'VB',
    formula: 'total - anteriores',
    section: '§1.6 e §2.6',
  },
  discountFactor: {
    label: 'Fator de desconto',
    symbol: 'FD',
    formula: '(1 + i / 100) ^ (n / 252)',
    precision: round(9),
    section: '§1.12, §2.4 e §3.2',
  },
  discountedDollar: { ...DISCOUNTED, formula: 'D / FD', precision: truncate(6) },
  discounted: { ...DISCOUNTED, formula: 'D / FD', precision: truncate(8) },
  currencyAnticipation: {
    label: 'Liquidação da antecipação',
    symbol: 'Liq_ant',
    formula: 'VB * D_desc * C',
    precision: truncate(2),
    section: '§1.12 e §3.2',
  },
  commodityAnticipation: {
    label: 'Liquidação da antecipação',
    symbol: 'VA_ant',
    formula: 'D * q * C / FD',
    precision: truncate(2),
    section: '§2.3 e §2.4',
  },

  capturedPrice: {
    label: 'Preço de ajuste',
    symbol: 'PA',
    formula: 'cotacao',
    precision: truncate(4),
    section: '§2.1',
    interpretation:
      'O caderno captura o preço com 4 casas, sem dizer como corta as demais: elas são truncadas.',
  },
  adjustment: {
    label: 'Ajuste',
    symbol: 'VA',
    formula: 'D * q * C',
    precision: truncate(2),
    section: '§2.1 e §2.5',
  },
  convertedPrice: {
    label: 'Preço convertido em reais',
    symbol: 'PA_k',
    formula: 'PA * C',
    precision: truncate(6),
    section: '§2.6',
  },
  weightedPrice: {
    label: 'Preço vezes a quantidade',
    symbol: 'PQ',
    formula: 'PA * q',
    precision: truncate(4),
    section: '§2.6',
  },
  weightedPriceInReais: {
    label: 'Preço em reais vezes a quantidade',
    symbol: 'PQ',
    formula: 'PA * C * q',
    precision: truncate(8),
    section: '§2.6',
  },
  meanPrice: { ...MEAN_PRICE, formula: 'soma / N' },
  meanTimesMean: { ...MEAN_PRICE, formula: 'PA_medio * C_medio' },
  adjustedPrice: {
    label: 'Preço a termo ajustado',
    symbol: 'PO_aj',
    formula: 'PO * ((NI_fin / NI_ini - 1) * p / 100 + 1)',
    precision: truncate(8),
    section: '§2.7',
  },

  flowValue: {
    label: 'Valor do fluxo',
    symbol: 'VB',
    formula: 'VB_registro * A / 100',
    precision: truncate(2),
    section: '§3.4',
  },
  flowPercent: {
    label: 'Percentual do fluxo',
    symbol: 'A',
    formula: 'VB / VB_registro * 100',
    precision: truncate(5),
    section: '§3.4',
  },
  newFlowPercent: {
    label: 'Novo percentual do fluxo',
    symbol: 'A_novo',
    formula: 'A * (1 - antecipado / VB)',
    precision: truncate(5),
    section: '§3.2',
    interpretation:
      'Como impressa, a fórmula mistura unidades: o percentual é reduzido na proporção do valor antecipado.',
  },
  leveragedSettlement: {
    label: 'Liquidação na moeda cotada, alavancada',
    symbol: 'Liq',
    formula: 'VB * D * FA',
    precision: truncate(2),
    section: '§3.1',
  },
  capLeft: { label: 'Saldo do cap', symbol: 'saldo', formula: 'max(cap - recebido, 0)', section: '§3.1' },
  received: {
    label: 'Recebido pela própria ponta',
    symbol: 'recebido',
    formula: 'antes + Liq',
    section: '§3.1',
  },
  paid: { label: 'Recebido pela outra ponta', symbol: 'recebido', formula: 'antes - Liq', section: '§3.1' },
  exactCap: {
    label: 'Liquidação em reais, limitada ao cap',
    symbol: 'Liq_cap',
    formula: 'max(0 - saldo, min(Liq_R, saldo))',
    precision: truncate(2),
    section: '§3.1',
    interpretation:
      'O cap soma, em reais, o que a ponta recebeu. No Exato, o evento que o atinge paga só o saldo, e os seguintes são cancelados.',
  },
  cappedQuoted: {
    label: 'Liquidação na moeda cotada, limitada ao cap',
    symbol: 'Liq',
    formula: 'Liq_cap / C',
    precision: truncate(2),
    section: '§3.1',
    interpretation: 'O cap é em reais: o que ele deixa pagar volta à moeda cotada pela mesma cotação.',
  },
  leveragedAnticipation: {
    label: 'Liquidação da antecipação, alavancada',
    symbol: 'Liq_ant',
    formula: 'VB * D_desc * FA * C',
    precision: truncate(2),
    section: '§3.1 e §3.2',
  },
  cappedAnticipation: {
    label: 'Liquidação da antecipação, limitada ao cap',
    symbol: 'Liq_ant',
    formula: 'Liq_cap / FD',
    precision: truncate(2),
    section: '§3.1 e §3.2',
  },
  tarfCorrection: {
    label: 'Valor corrigido',
    symbol: 'novo',
    formula: 'antes * (1 - VB_ant / VB_rem)',
    precision: truncate(2),
    section: '§3.3',
    interpretation:
      'O caderno não dá a precisão: o fator de correção não é cortado, e os caps e a soma dos fluxos até cada data são truncados no centavo, para que as partes somem o valor pedido. Do cap, corrige-se o que ainda não foi recebido.',
  },
  tarfFlow: { label: 'Novo valor do fluxo', symbol: 'novo', formula: 'total - anteriores', section: '§3.3' },
  tarfReduction: {
    label: 'Valor antecipado do fluxo',
    symbol: 'VB',
    formula: 'antes - novo',
    section: '§3.3',
  },

  marketForward: {
    label: 'Paridade a termo de mercado',
    symbol: 'P',
    formula: 'S * (1 + pre / 100) ^ (du / 252) / (1 + cupom / 100 * dc / 360)',
    precision: round(7),
    section: 'sugestão, pela curva de dólar da B3',
  },
});

export const rules = { ...cadernoRules, ...marketRules };

/** These interpretations are not declared on a rule, because each applies to its step only in some contracts. */
export const INTERPRETATIONS = {
  averageConversion: 'Também com média, a moeda cotada é convertida em reais pela cotação da data de fixing.',
  vendorConversion: 'O caderno diz só que a cotação é capturada: sem uma série indicada, vale a PTAX.',
  rateShift: 'O caderno não dá fórmula: a taxa digitada vale a partir da sua data, inclusive.',
  premiumFixing: 'Sem data de fixing, vale a PTAX do dia do vencimento do prêmio.',
  lastPrice: 'Uma antecipação reduz a quantidade e não muda o preço da operação.',
  lastPriceInReais:
    'Com taxa a termo em reais, o preço do último ajuste é o convertido pela cotação daquele ajuste.',
  weights:
    'Uma antecipação reduz todas as parcelas na mesma proporção, e por isso os pesos registrados não mudam.',
  inclusiveCap:
    'O cap soma, em reais, o que a ponta recebeu. No Inclusive, o evento que o atinge é pago inteiro, e os seguintes são cancelados.',
  tarfSettlement:
    'O §3.3 não dá o valor da antecipação do TARF: a parte antecipada de cada fluxo corre na paridade informada, com a alavancagem e a parte antecipada dos caps, e o que ela paga é descontado. Isso deixa de fora o valor das opções.',
};
