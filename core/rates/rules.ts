import { truncate } from '../decimal/precision.ts';
import { declareRules } from '../trace/rule.ts';

const DOCUMENT = 'Metodologia ANBIMA';

export const sourceOf = (section: string): string => `${DOCUMENT}, ${section}`;

const PUBLISHED = truncate(4);
const QUARTILES =
  'Os quartis são as medianas das observações de cada lado da mediana, como no §19, também para os títulos públicos.';
const STUDENT = 'A estatística t é bicaudal, com n − 1 graus de liberdade.';
const EXTRAPOLATION = 'O texto perdeu a fórmula; esta é a que as suas variáveis descrevem.';

export const rules = declareRules('rates', DOCUMENT, {
  midpoint: { label: 'Mediana', symbol: 'Md', formula: '(a + b) * 0.5', section: '§19' },
  lowerFence: {
    label: 'Limite inferior',
    symbol: 'L_1',
    formula: 'Q_1 - 1.5 * (Q_3 - Q_1)',
    section: '§9.2.1 e §19',
    interpretation: QUARTILES,
  },
  upperFence: {
    label: 'Limite superior',
    symbol: 'L_2',
    formula: 'Q_3 + 1.5 * (Q_3 - Q_1)',
    section: '§9.2.1 e §19',
    interpretation: QUARTILES,
  },
  mean: { label: 'Média', symbol: 'X', formula: 'soma / n', section: '§9.2.2 e §19' },
  deviation: {
    label: 'Desvio padrão da amostra',
    symbol: 'S',
    formula: '((n * quadrados - soma * soma) / (n * (n - 1))) ^ 0.5',
    section: '§12 e §19',
  },
  lowerStudent: {
    label: 'Limite inferior',
    symbol: 'L_1',
    formula: 'X - t * S',
    section: '§3.1.1 e §19',
    interpretation: STUDENT,
  },
  upperStudent: {
    label: 'Limite superior',
    symbol: 'L_2',
    formula: 'X + t * S',
    section: '§3.1.1 e §19',
    interpretation: STUDENT,
  },
  published: { label: 'Taxa', symbol: 'taxa', formula: 'X', precision: PUBLISHED, section: '§9.1 e §18' },

  spline: {
    label: 'Taxa interpolada por cubic spline',
    symbol: 'taxa',
    formula: '(r_1 * b + r_2 * a - a * b * (M_1 * (a + 2 * b) + M_2 * (2 * a + b)) / 6) / (a + b)',
    precision: PUBLISHED,
    section: '§10',
    interpretation:
      'O spline é o natural, das taxas sobre os dias úteis, um para a LTN e outro para a NTN-F.',
  },
  exponential: {
    label: 'Taxa interpolada pela taxa a termo',
    symbol: 'taxa',
    formula:
      '((1 + r_1 / 100) * ((1 + r_2 / 100) / (1 + r_1 / 100)) ^ (du_2 * (du - du_1) / (du * (du_2 - du_1))) - 1) * 100',
    precision: PUBLISHED,
    section: '§10',
  },
  forwardRate: {
    label: 'Taxa a termo entre os vencimentos, em fator diário',
    symbol: 'TT',
    formula: '(PU_1 / PU_2) ^ (1 / du_1)',
    section: '§11',
    interpretation: EXTRAPOLATION,
  },
  extrapolatedPu: {
    label: 'Preço unitário extrapolado',
    symbol: 'PU',
    formula: 'PU_2 / TT ^ du_2',
    section: '§11',
    interpretation: EXTRAPOLATION,
  },
  extrapolatedRate: {
    label: 'Taxa extrapolada',
    symbol: 'taxa',
    formula: '((1000 / PU) ^ (252 / du_3) - 1) * 100',
    precision: PUBLISHED,
    section: '§11',
  },

  callWeighted: {
    label: 'Média do dia, ponderada pelos calls',
    symbol: 'X',
    formula: 'n_D / n_A * X_D + (1 - n_D / n_A) * X_A',
    section: '§18.2.2',
    interpretation: 'Uma ponta só conta se teve oferta em mais de um dos três dias da janela.',
  },
  tradeSpread: {
    label: 'Prêmio sobre a NTN-B',
    symbol: 'p',
    formula: '((1 + taxa / 100) / (1 + B / 100) - 1) * 100',
    section: '§18.2',
  },
  weightedTrade: { label: 'Taxa vezes o volume', symbol: 'tv', formula: 'taxa * V', section: '§18.2' },
  tradeMean: { label: 'Média REUNE', symbol: 'MR', formula: 'soma / V', section: '§18.2' },
  blend: {
    label: 'Média de coleta e negócios',
    symbol: 'X',
    formula: '0.5 * MC + 0.35 * MR_0 + 0.10 * MR_1 + 0.05 * MR_2',
    section: '§18.2',
    interpretation: 'Um dia sem negócios válidos passa só o seu peso à média de coleta.',
  },
  overReference: {
    label: 'Prêmio acrescido à NTN-B',
    symbol: 'X',
    formula: '((1 + p / 100) * (1 + B / 100) - 1) * 100',
    section: '§18.2.3',
  },
  intervalLow: {
    label: 'Intervalo indicativo, mínimo',
    symbol: 'L_1',
    formula: 'X - S',
    precision: PUBLISHED,
    section: '§20',
  },
  intervalHigh: {
    label: 'Intervalo indicativo, máximo',
    symbol: 'L_2',
    formula: 'X + S',
    precision: PUBLISHED,
    section: '§20',
  },

  years: { label: 'Prazo em anos', symbol: 't', formula: 'du / 252', section: '§13' },
  decay: { label: 'Decaimento', symbol: 'E', formula: '(1 / e) ^ (lambda * t)', section: '§13' },
  loading: { label: 'Carga', symbol: 'C', formula: '(1 - E) / (lambda * t)', section: '§13' },
  zeroRate: {
    label: 'Taxa zero',
    symbol: 'r',
    formula: '(beta_1 + beta_2 * C_1 + beta_3 * (C_1 - E_1) + beta_4 * (C_2 - E_2)) * 100',
    precision: PUBLISHED,
    section: '§13',
  },
  impliedInflation: {
    label: 'Inflação implícita',
    symbol: 'I',
    formula: '((1 + pre / 100) / (1 + ipca / 100) - 1) * 100',
    precision: PUBLISHED,
    section: '§13',
  },
  tunnelLow: { label: 'Taxa mínima', symbol: 'L_1', formula: 'TIR', precision: PUBLISHED, section: '§14' },
  tunnelHigh: { label: 'Taxa máxima', symbol: 'L_2', formula: 'TIR', precision: PUBLISHED, section: '§14' },
  widenedLow: {
    label: 'Taxa mínima, ampliada',
    symbol: 'L_1',
    formula: 'TIR - k * s',
    precision: PUBLISHED,
    section: '§15',
  },
  widenedHigh: {
    label: 'Taxa máxima, ampliada',
    symbol: 'L_2',
    formula: 'TIR + k * s',
    precision: PUBLISHED,
    section: '§15',
  },
});
