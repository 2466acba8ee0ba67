// The rules that price a forward from the day's curves. None is in the caderno.
import { round } from '../../../decimal/precision.ts';
import { declareRules } from '../../../trace/rule.ts';

const COUPON = {
  label: 'Cupom cambial (% ao ano, linear)',
  symbol: 'cupom',
  formula:
    '((1 + c_1 * dc_1 / 36000) * ((1 + c_2 * dc_2 / 36000) / (1 + c_1 * dc_1 / 36000)) ^ ((du - du_1) / (du_2 - du_1)) - 1) * 36000 / dc',
  section: 'DI x dólar',
} as const;
const FIRST_COUPON = {
  label: 'Cupom sujo do primeiro dia útil (% ao ano, linear)',
  symbol: 'cupom',
  formula: '(S * (1 + pre / 100) ^ (du / 252) / F - 1) * 36000 / dc',
  section: 'DI x dólar',
} as const;

const curveRules = declareRules('termo', 'Curvas da B3', {
  curvePre: {
    label: 'Taxa pré (% ao ano)',
    symbol: 'pre',
    formula:
      '(((1 + r_1 / 100) ^ (du_1 / 252) * ((1 + r_2 / 100) ^ (du_2 / 252) / (1 + r_1 / 100) ^ (du_1 / 252)) ^ ((du - du_1) / (du_2 - du_1))) ^ (252 / du) - 1) * 100',
    precision: round(3),
    section: 'DI x pré',
  },
  curveCoupon: { ...COUPON, precision: round(3) },
  curveCouponAtTwo: { ...COUPON, precision: round(2) },
  firstCoupon: { ...FIRST_COUPON, precision: round(3) },
  firstCouponAtTwo: { ...FIRST_COUPON, precision: round(2) },
  curveForward: {
    label: 'Dólar a termo',
    symbol: 'F',
    formula: 'S * (1 + pre / 100) ^ (du / 252) / (1 + cupom * dc / 36000)',
    precision: round(7),
    section: 'real x dólar',
  },
  impliedPtax: {
    label: 'PTAX da véspera, implícita na curva',
    symbol: 'S',
    formula: 'F * (1 + cupom * dc / 36000) / (1 + pre / 100) ^ (du / 252)',
    precision: round(4),
    section: 'real x dólar',
  },
  forwardBetween: {
    label: 'Moeda a termo',
    symbol: 'F',
    formula: 'F_1 * (F_2 / F_1) ^ ((du - du_1) / (du_2 - du_1))',
    precision: round(7),
    section: 'real x euro',
    interpretation:
      'Entre dois vértices, o logaritmo do preço é linear nos dias úteis, como o dos fatores de que ele é feito.',
  },
  impliedCleanCoupon: {
    label: 'Cupom limpo, implícito na curva (% ao ano, linear)',
    symbol: 'cupom',
    formula:
      '(F_1 / F_2 * (1 + r_2 / 100) ^ (du_2 / 252) / (1 + r_1 / 100) ^ (du_1 / 252) - 1) * 36000 / (dc_2 - dc_1)',
    precision: round(3),
    section: 'cupom limpo',
    interpretation:
      'Sem o cupom limpo da B3, vale o que a curva paga do primeiro vencimento em diante, como no FRC.',
  },
});

const SHIFTED = { symbol: 'F_novo', precision: round(7), section: 'sensibilidade' };
const QUOTED = { label: 'Paridade cotada', symbol: 'P_cot', precision: round(8), section: 'spread' };

const deskRules = declareRules('termo', 'Mesa', {
  priceBetween: {
    label: 'Preço a termo de mercado',
    symbol: 'F',
    formula: 'F_1 + (F_2 - F_1) * (dc - dc_1) / (dc_2 - dc_1)',
    precision: round(4),
    section: 'curva colada',
    interpretation: 'Entre dois vencimentos da curva, o preço é linear nos dias corridos.',
  },
  spotForward: {
    label: 'Moeda a termo, pelo spot',
    symbol: 'F',
    formula: 'spot * (1 + pre / 100) ^ (du / 252) / (1 + cupom * dc / 36000)',
    precision: round(7),
    section: 'spot',
    interpretation:
      'O spot vai ao vencimento pela taxa pré e pelo cupom limpo, com os prazos contados da data do cálculo. Antes do segundo futuro, vale o cupom dele.',
  },
  marketPriceInReais: {
    label: 'Preço de mercado em reais',
    symbol: 'P_R',
    formula: 'P * C',
    precision: round(8),
    section: 'marcação a mercado',
  },
  shiftedPrice: { ...SHIFTED, label: 'Preço a termo, deslocado', formula: 'F * (1 + p / 100)' },
  shiftedByPre: {
    ...SHIFTED,
    label: 'Moeda a termo, com mais 1 ponto-base de pré',
    formula: 'F * ((100.01 + pre) / (100 + pre)) ^ (du / 252)',
  },
  shiftedByCoupon: {
    ...SHIFTED,
    label: 'Moeda a termo, com mais 1 ponto-base de cupom',
    formula: 'F * (36000 + cupom * dc) / (36000 + (cupom + 0.01) * dc)',
  },
  shiftedPre: {
    label: 'Taxa pré, com mais 1 ponto-base',
    symbol: 'i',
    formula: 'pre + 0.01',
    section: 'sensibilidade',
  },
  sensitivity: { label: 'Variação do valor', symbol: 'dV', formula: 'novo - V', section: 'sensibilidade' },
  spreadInPoints: { ...QUOTED, formula: 'P + sinal * spread * unidade' },
  spreadInBasisPoints: { ...QUOTED, formula: 'P * (1 + sinal * spread / 10000)' },
  margin: { label: 'Margem', symbol: 'M', formula: 'cotado - curva', section: 'spread' },
});

export const marketRules = { ...curveRules, ...deskRules };

export const MARK_SOURCE = 'Mesa, marcação a mercado';

export const MARKET_READINGS = {
  marketValue:
    'O caderno não tem marcação a mercado: o valor é o que a antecipação de todo o saldo liquidaria, nas taxas da curva.',
  betweenVertices:
    'O arquivo não diz quais vértices são futuros: valem os dois vizinhos, o que pode diferir da B3 em uma unidade da última casa da taxa.',
  beforeFirstPrice: 'Antes do primeiro vencimento da curva, vale o preço dele.',
};
