import { round, truncate } from '../../decimal/precision.ts';
import { earlyPaymentRules } from '../../factors/early-payment.ts';
import { declareRules, type Rule } from '../../trace/rule.ts';

export const DOCUMENT = 'Deliberação 19 da ANBIMA';
const METHODOLOGY = 'Metodologia ANBIMA';

const OBSERVED = 'convenção observada nos preços da ANBIMA, que nenhum texto descreve';
const RISK = 'medida de risco, como nos arquivos do IMA';
const PRESENT_VALUE = { label: 'Valor presente', symbol: 'VP' };
const GROWTH = { label: 'Crescimento esperado', symbol: 'G', section: '§2.3.1' };
const INTEREST = { label: 'Juros', symbol: 'J', precision: truncate(6) };
const INSTALLMENT = { label: 'Amortização', symbol: 'AM', precision: truncate(6), section: '§2.2.1' };
const VNA = { label: 'Valor nominal atualizado', symbol: 'VNA', precision: truncate(6) };
const FORWARD_FACTOR = { label: 'Fator do período de capitalização', symbol: 'f', section: '§2.4.1' };
const INTERPOLATION =
  '((1 + r_1 / 100) ^ (du_1 * (du_2 - du) / (du * (du_2 - du_1))) * (1 + r_2 / 100) ^ (du_2 * (du - du_1) / (du * (du_2 - du_1))) - 1) * 100';

export const rules = declareRules('anbima', DOCUMENT, {
  rate: {
    label: 'Taxa',
    symbol: 'taxa',
    formula: 'informada',
    precision: truncate(4),
    section: '§1.1 e §2.5.1',
  },
  projection: {
    label: 'Projeção (%)',
    symbol: 'proj',
    formula: 'informada',
    precision: round(2),
    section: '§1.1 e §2.2.1',
  },
  stated: {
    label: 'Valor informado, nas casas da regra',
    symbol: 'VN',
    formula: 'informado',
    precision: truncate(6),
    section: '§1.1 e §2.2.1',
  },
  amount: {
    label: 'Valor financeiro',
    symbol: 'VF',
    formula: 'PU * Q',
    precision: truncate(2),
    section: '§1.1 e §2.2.1',
  },
  weightedTerm: {
    label: 'Valor presente vezes o prazo',
    symbol: 'VPd',
    formula: 'VP * du',
    section: '§2.7.1',
  },
  duration: {
    label: 'Duration (dias úteis)',
    symbol: 'Dur',
    formula: 'soma / PU',
    precision: truncate(2),
    section: '§2.7.1',
  },

  yieldBase: { label: 'Um mais a taxa', symbol: 'Y', formula: '1 + taxa / 100', section: RISK },
  flowYield: {
    label: 'Um mais a taxa de desconto do fluxo',
    symbol: 'Y',
    formula: 'FD ^ (252 / du)',
    section: RISK,
    interpretation:
      'Um percentual do DI não é uma taxa ao ano: o risco é medido contra a taxa que desconta cada fluxo.',
  },
  durationTerm: {
    label: 'Parcela da duration modificada',
    symbol: 'VPt',
    formula: 'VP * (du / 252) / Y',
    section: RISK,
  },
  convexityTerm: {
    label: 'Parcela da convexidade',
    symbol: 'VPc',
    formula: 'VP * ((du / 252) * (du / 252) + du / 252) / (Y * Y)',
    section: RISK,
  },
  calendarTerm: { label: 'Fluxo vezes o prazo', symbol: 'Fdc', formula: '(J + AM) * dc', section: RISK },
  modifiedDuration: {
    label: 'Duration modificada (anos)',
    symbol: 'DM',
    formula: 'soma / total',
    section: RISK,
  },
  convexity: { label: 'Convexidade', symbol: 'Conv', formula: 'soma / total', section: RISK },
  averageTerm: {
    label: 'Prazo médio de repactuação (dias corridos)',
    symbol: 'PMR',
    formula: 'soma / total',
    section: RISK,
  },
  nudgedRate: { label: 'Taxa mais um ponto-base', symbol: 'taxa', formula: 'taxa + 0.01', section: RISK },
  dv01: { label: 'DV01', symbol: 'DV01', formula: 'PU - PU_1', section: RISK },
  durationDv01: {
    label: 'DV01',
    symbol: 'DV01',
    formula: 'PU * DM / 10000',
    precision: truncate(6),
    section: RISK,
  },

  termExponent: {
    label: 'Prazo em anos',
    symbol: 'e',
    formula: 'du / 252',
    precision: truncate(14),
    section: '§1.1',
  },
  fixedCoupon: {
    label: 'Cupom semestral',
    symbol: 'J',
    formula: '((1 + i / 100) ^ (6 / 12) - 1) * 1000',
    precision: round(5),
    section: '§1.3.4',
  },
  indexedCoupon: {
    label: 'Cupom semestral, por 100 de VNA',
    symbol: 'J',
    formula: '((1 + i / 100) ^ (6 / 12) - 1) * 100',
    precision: round(6),
    section: '§1.5.4',
  },
  ltnValue: {
    ...PRESENT_VALUE,
    formula: '(J + AM) / (1 + taxa / 100) ^ e',
    precision: truncate(6),
    section: '§1.2.4',
  },
  ntnfValue: {
    ...PRESENT_VALUE,
    formula: '(J + AM) / (1 + taxa / 100) ^ e',
    precision: round(9),
    section: '§1.3.4',
  },
  lftValue: {
    ...PRESENT_VALUE,
    formula: '(J + AM) / (1 + taxa / 100) ^ e',
    precision: truncate(4),
    section: '§1.4.4',
  },
  indexedValue: {
    ...PRESENT_VALUE,
    formula: '(J + AM) / (1 + taxa / 100) ^ e',
    precision: round(10),
    section: '§1.5.4 e §1.6',
  },
  quotation: { label: 'Cotação', symbol: 'Cot', formula: 'soma', precision: truncate(4), section: '§1.1' },
  pu: {
    label: 'Preço unitário',
    symbol: 'PU',
    formula: 'soma',
    precision: truncate(6),
    section: '§1.1 e §2.2.1',
  },
  quotedPu: {
    label: 'Preço unitário',
    symbol: 'PU',
    formula: 'Cot / 100 * VNA',
    precision: truncate(6),
    section: '§1.1',
  },
  selicProduct: {
    label: 'Produtório até o dia',
    symbol: 'P',
    formula: 'P_ant * T',
    precision: round(16),
    section: '§1.1',
  },
  selicFactor: { label: 'Fator Selic', symbol: 'Fator', formula: 'P', precision: round(16), section: '§1.1' },
  officialChange: {
    label: 'Variação oficial do índice',
    symbol: 'V',
    formula: 'NI_n / NI_0',
    precision: truncate(16),
    section: '§1.1',
  },
  projectedChange: { label: 'Variação projetada', symbol: 'V', formula: '1 + proj / 100', section: '§1.5.4' },
  proRataExponent: {
    label: 'Fração do mês',
    symbol: 'e',
    formula: 'dp / dt',
    precision: truncate(14),
    section: '§1.1',
  },
  proRataFactor: {
    label: 'Fator pro rata',
    symbol: 'Fator',
    formula: 'V ^ e',
    precision: truncate(14),
    section: '§1.1',
  },
  federalVna: { ...VNA, formula: 'VN * Fator', section: '§1.4.4, §1.5.4 e §1.6' },

  dailyRate: {
    label: 'Taxa diária',
    symbol: 'TDI',
    formula: '(taxa / 100 + 1) ^ (1 / 252) - 1',
    precision: round(8),
    section: '§1.1 e §2.2.1',
  },
  dailyTerm: {
    label: 'Fator do dia',
    symbol: 'T',
    formula: '1 + TDI * p / 100',
    precision: truncate(16),
    section: '§2.2.1',
  },
  runningProduct: {
    label: 'Produtório até o dia',
    symbol: 'P',
    formula: 'P_ant * T',
    precision: truncate(16),
    section: '§2.3.1',
  },
  overnightFactor: {
    label: 'Fator DI',
    symbol: 'Fator_DI',
    formula: 'P',
    precision: round(8),
    section: '§2.3.1',
  },
  fixedFactor: {
    label: 'Fator de juros',
    symbol: 'Fator',
    formula: '(1 + i / 100) ^ (n / N)',
    precision: round(9),
    section: '§2.5.1 e §2.7.1',
  },
  combinedFactor: {
    label: 'Fator de juros',
    symbol: 'Fator',
    formula: 'Fator_DI * Fator_spread',
    precision: round(9),
    section: '§2.3.1',
  },
  puPar: {
    label: 'PU par',
    symbol: 'PU_par',
    formula: 'VNA * Fator',
    precision: truncate(6),
    section: '§2.2.1',
  },
  percentOfPar: {
    label: '% do PU par',
    symbol: 'Pct',
    formula: 'PU / PU_par * 100',
    precision: round(4),
    section: '§2.7.1',
  },

  indexExponent: { label: 'Fração do mês', symbol: 'e', formula: 'dp / dt', section: '§2.5.1' },
  monthFactor: {
    label: 'Fator do mês',
    symbol: 'T',
    formula: '(NI_k / NI_ant) ^ e',
    precision: truncate(8),
    section: '§2.5.1 e §2.6.1',
  },
  cutRatio: {
    label: 'Variação do mês',
    symbol: 'R',
    formula: 'NI_k / NI_ant',
    precision: truncate(8),
    section: 'com o corte da escritura, como no agente fiduciário',
  },
  cutMonthFactor: {
    label: 'Fator do mês',
    symbol: 'T',
    formula: 'R ^ e',
    precision: truncate(8),
    section: 'com o corte da escritura, como no agente fiduciário',
  },
  projectedMonthFactor: {
    label: 'Fator do mês, pela projeção',
    symbol: 'T',
    formula: '(1 + proj / 100) ^ e',
    precision: truncate(8),
    section: '§2.5.1 e §2.6.1',
  },
  indexProduct: {
    label: 'Produtório até o mês',
    symbol: 'P',
    formula: 'P_ant * T',
    precision: truncate(16),
    section: '§2.6.1',
  },
  dailyCorrection: {
    label: 'Variação do índice',
    symbol: 'C',
    formula: 'P',
    precision: truncate(8),
    section: '§2.2.1',
  },
  indexRatio: {
    label: 'Variação dos meses inteiros',
    symbol: 'C',
    formula: 'NI_n / NI_0',
    precision: truncate(8),
    section: '§2.2.1',
  },
  vna: { ...VNA, formula: 'VNE * C', section: '§2.5.1 e §2.6.1' },

  equalPart: {
    label: 'Taxa de amortização fixa (%)',
    symbol: 'Ta',
    formula: '100 / n',
    precision: truncate(4),
    section: '§2.2.1',
  },
  installment: { ...INSTALLMENT, formula: 'base * Ta / 100' },
  remainingShare: {
    label: 'Saldo',
    symbol: 'VNA',
    formula: 'VNE * (100 - pago) / 100',
    precision: truncate(6),
    section: '§2.2.1',
  },
  remaining: {
    label: 'Saldo',
    symbol: 'VNA',
    formula: 'antes - AM',
    precision: truncate(6),
    section: '§2.2.1',
  },
  incorporated: {
    label: 'Saldo após a incorporação',
    symbol: 'VNE',
    formula: 'antes + J',
    precision: truncate(6),
    section: '§2.3.1',
  },
  interest: { ...INTEREST, formula: 'VNA * (Fator - 1)', section: '§2.3.1 a §2.7.1' },
  firstInterest: { ...INTEREST, formula: 'PU_par * G - VNA', section: '§2.3.3' },

  expectation: {
    label: 'DI esperado (% ao ano)',
    symbol: 'Exp',
    formula: INTERPOLATION,
    precision: truncate(2),
    section: '§2.3.1',
  },
  vertex: {
    label: 'DI esperado (% ao ano)',
    symbol: 'Exp',
    formula: 'r',
    precision: truncate(2),
    section: '§2.3.1',
  },
  percentGrowth: { ...GROWTH, formula: '(((1 + Exp / 100) ^ (1 / 252) - 1) * p / 100 + 1) ^ du' },
  spreadGrowth: { ...GROWTH, formula: '((1 + Exp / 100) * (1 + S / 100)) ^ (du / 252)' },
  fixedGrowth: { ...GROWTH, formula: '(1 + taxa / 100) ^ (du / 252)', section: '§2.5.1 e §2.7.1' },
  laggedGrowth: {
    ...GROWTH,
    label: 'Fator de juros até o fluxo',
    formula: 'G',
    precision: round(8),
    section: 'com a defasagem do §22.2 da Metodologia',
  },
  forwardGrowth: { ...GROWTH, label: 'Fator a termo', formula: 'G / G_ant' },
  presentValue: {
    ...PRESENT_VALUE,
    formula: '(J + AM) / FD',
    precision: truncate(6),
    section: '§2.3.1 a §2.6.1',
  },
  uncutPresentValue: { ...PRESENT_VALUE, formula: '(J + AM) / FD', section: '§2.4.1 e §2.7.1' },

  referenceExpectation: {
    label: 'DI futuro (% ao ano)',
    symbol: 'DIFut',
    formula: INTERPOLATION,
    precision: round(3),
    section: '§2.2.1',
  },
  referenceVertex: {
    label: 'DI futuro (% ao ano)',
    symbol: 'DIFut',
    formula: 'r',
    precision: round(3),
    section: '§2.2.1',
  },
  forwardRate: {
    label: 'Taxa a termo (% ao ano)',
    symbol: 'TJ',
    formula:
      '(((1 + r_2 / 100) ^ (du_2 / 252) / (1 + r_1 / 100) ^ (du_1 / 252)) ^ (252 / (du_2 - du_1)) - 1) * 100',
    section: '§2.4.1',
  },
  addedFactor: { ...FORWARD_FACTOR, formula: '((TJ + S) / 100 + 1) ^ (dp / 252)' },
  multipliedFactor: { ...FORWARD_FACTOR, formula: '((TJ / 100 + 1) * (S / 100 + 1)) ^ (dp / 252)' },
  referenceFactor: {
    label: 'Fator de juros',
    symbol: 'Fator',
    formula: 'produto',
    precision: round(9),
    section: '§2.2.1 e §2.4.1',
  },

  splitFactor: {
    label: 'Fator de juros',
    symbol: 'Fator',
    formula: 'F_antes * F_depois',
    precision: round(9),
    section: 'alteração do contrato, que o texto não cobre',
    interpretation: 'Uma nova taxa no meio de um período o divide em dois, cada um com o seu fator.',
  },
  ...earlyPaymentRules(truncate(6)),
  deflated: {
    label: 'Amortização extraordinária, nos preços do saldo',
    symbol: 'AM_ext',
    formula: 'valor * C / C_evento',
    precision: truncate(6),
    section: 'alteração do contrato, que o texto não cobre',
  },

  knownDay: {
    ...GROWTH,
    label: 'Fator de um dia já conhecido',
    formula: '1 + TDI * p / 100',
    section: OBSERVED,
  },
  knownSpreadDay: {
    ...GROWTH,
    label: 'Fator de um dia já conhecido',
    formula: '(1 + TDI) * (1 + S / 100) ^ (1 / 252)',
    section: OBSERVED,
  },
  carriedGrowth: {
    ...GROWTH,
    label: 'Fator a termo, com os DIs conhecidos que sobram do cupom anterior',
    formula: 'G / G_ant',
    section: OBSERVED,
  },
  unpaidPercent: {
    label: 'Percentual desta parcela e das seguintes',
    symbol: 'restante',
    formula: 'antes - p',
    section: OBSERVED,
  },
  shareOfBalance: {
    label: 'Percentual equivalente do saldo',
    symbol: 'Ta',
    formula: '100 * p / restante',
    precision: round(4),
    section: OBSERVED,
  },
  periodFactor: {
    label: 'Fator do período',
    symbol: 'Fator',
    formula: 'esperado',
    precision: round(9),
    section: OBSERVED,
  },
  cutExpectation: {
    label: 'DI esperado (% ao ano)',
    symbol: 'Exp',
    formula: 'S15',
    precision: truncate(2),
    section: OBSERVED,
    interpretation:
      'Levada a fator e de volta a taxa em ponto flutuante, uma taxa de duas casas pode perder um centésimo no corte: 14,40 vira 14,39. Só foi visto com o DI a 14,40.',
  },
  longDuration: {
    label: 'Duration em quatro casas',
    symbol: 'Dur_4',
    formula: 'soma / PU',
    precision: round(4),
    section: OBSERVED,
  },
  cutDuration: {
    label: 'Duration (dias úteis)',
    symbol: 'Dur',
    formula: 'Dur_4',
    precision: truncate(2),
    section: OBSERVED,
  },
  cutInterest: { ...INTEREST, formula: 'S15', section: OBSERVED },
  fixedInterest: { ...INTEREST, formula: 'VNA * (Fator - 1)', precision: truncate(8), section: OBSERVED },
});

export const OBSERVED_SOURCE = rules.cutInterest.source;

type Rules = typeof rules;

/** A CRI or a CRA keeps eight places where a debenture keeps six, by the Metodologia and not the Deliberação. */
function atEightPlaces(): Rules {
  const source = `${METHODOLOGY}, §22.2`;
  const moved = Object.entries<Rule>(rules).map(([name, rule]) => [
    name,
    { ...rule, source, precision: rule.precision?.places === 6 ? truncate(8) : rule.precision },
  ]);
  return Object.fromEntries(moved) as Rules;
}

const EIGHT_PLACES = 'O texto arredonda este fator em 8 casas, e o quadro-resumo, em 9: vale o texto.';
const certificate = atEightPlaces();

export const certificateRules: Rules = {
  ...certificate,
  percentOfPar: { ...certificate.percentOfPar, precision: truncate(4) },
  combinedFactor: Object.assign(
    { ...certificate.combinedFactor, precision: round(8) },
    { interpretation: EIGHT_PLACES },
  ),
};

/** What the prices of certificates show, where it is not §22.2. */
export const observedCertificateRules: Rules = {
  ...certificateRules,
  combinedFactor: { ...certificate.combinedFactor, source: OBSERVED_SOURCE },
  longDuration: rules.longDuration,
  cutDuration: { ...rules.cutDuration, precision: round(2) },
  cutExpectation: rules.cutExpectation,
  periodFactor: rules.periodFactor,
  carriedGrowth: rules.carriedGrowth,
  knownDay: rules.knownDay,
  knownSpreadDay: rules.knownSpreadDay,
  cutInterest: { ...certificate.cutInterest, source: OBSERVED_SOURCE },
};

export const fixedCertificateRules: Rules = {
  ...observedCertificateRules,
  pu: { ...certificate.pu, precision: round(8), source: OBSERVED_SOURCE },
};

export type CreditRules = Rules;

/** Readings that apply to a step only in some contracts. */
export const INTERPRETATIONS = {
  beforeFirstVertex: 'Antes do primeiro vencimento da curva, vale a taxa dele.',
  knownCoupon:
    'Todos os DIs deste cupom já são conhecidos: ele vale o que será pago, com os cortes do fator de juros.',
  statedInstallment: 'Uma parcela dada em valor é tomada a preços da emissão, e corrigida como o saldo.',
  amortizedInterest: 'Uma amortização em data sem juros paga também os juros acumulados sobre a parcela.',
  nextUpdate:
    'Os fluxos a partir da próxima atualização levam a inflação conhecida ou projetada até a data, pro rata.',
};
