import { codesByName, codesWhere } from '../../../core/products/catalogue.ts';
import { RULEBOOK_NAMES } from '../../../core/products/rulebooks.ts';
import { TABLES } from '../../../core/rates/tables.ts';

/** The book's columns. The first header of each is the template's, and the others are what people call it. */
export const HEADERS = {
  name: ['Nome', 'Contrato', 'Descrição', 'Papel'],
  code: ['Código', 'Código IF', 'ISIN', 'Ativo'],
  counterparty: ['Emissor ou contraparte', 'Contraparte', 'Emissor'],
  portfolio: ['Carteira'],
  product: ['Produto', 'Tipo', 'Título'],
  rulebook: ['Regra', 'Regra de cálculo'],
  issueDate: ['Emissão', 'Data de emissão', 'Data da operação', 'Operação'],
  maturityDate: ['Vencimento', 'Data de vencimento', 'Vcto', 'Venc'],
  faceValue: ['Valor nominal unitário', 'Valor nominal', 'Valor de emissão', 'VNE', 'Valor base', 'Nocional'],
  invested: ['Valor aplicado'],
  quantity: ['Quantidade', 'Qtd', 'Qtde'],
  index: ['Indexador', 'Índice'],
  percent: ['Percentual', '% do indexador', '% do DI', '% do CDI', 'Percentual do indexador'],
  rate: ['Taxa', 'Taxa de juros', 'Taxa ou spread', 'Taxa pré'],
  spread: ['Spread'],
  remuneration: ['Remuneração'],
  dayCount: ['Critério', 'Critério de cálculo', 'Base'],
  period: ['Periodicidade da taxa'],
  lag: ['Defasagem'],
  frequency: ['Correção', 'Periodicidade da correção'],
  anniversaryDay: ['Dia do aniversário', 'Aniversário'],
  truncatesRatio: ['Variação do mês truncada'],
  accrualStart: ['Início de rentabilidade'],
  firstInterest: ['Primeiros juros', 'Primeiro pagamento de juros'],
  interestMonths: ['Juros a cada (meses)'],
  interestDates: ['Datas de juros'],
  firstAmortization: ['Primeira amortização'],
  amortizationMonths: ['Amortização a cada (meses)'],
  events: ['Parcelas', 'Liquidações antecipadas'],
  amortizationBase: ['Amortização sobre'],
  rateChanges: ['Novas taxas'],
  incorporations: ['Juros incorporados em'],
  extraordinaryAmortizations: ['Amortizações extraordinárias', 'Amortização extraordinária'],
  earlyRedemption: ['Resgate antecipado em', 'Data do resgate antecipado'],
  holder: ['Tipo de titular'],
  purchaseDate: ['Data da compra'],
  purchasePrice: ['PU de compra'],
  purchaseRate: ['Taxa de compra'],
  incentivized: ['Incentivada'],
  side: ['Ponta'],
  baseCurrency: ['Moeda base', 'Moeda'],
  quoteCurrency: ['Moeda cotada'],
  forwardRate: ['Taxa a termo', 'Paridade a termo', 'Preço a termo'],
  fixingDate: ['Fixing', 'Data de fixing'],
  cap: ['Limite superior'],
  floor: ['Limite inferior'],
  averageType: ['Média'],
  observations: ['Datas da média'],
  underlying: ['Mercadoria'],
  forwardInBrl: ['Termo em reais'],
  priceLag: ['Defasagem do preço'],
  fxLag: ['Defasagem do câmbio'],
  adjustmentDates: ['Datas de ajuste'],
  flows: ['Fluxos'],
  leverage: ['Alavancagem'],
  leveragedSide: ['Ponta alavancada'],
  buyerCap: ['Cap do comprador'],
  sellerCap: ['Cap do vendedor'],
  capType: ['Tipo de cap'],
  marketRate: ['Taxa de mercado', 'Taxa indicativa'],
  date: ['Data de cálculo', 'Data', 'Data base', 'Data de referência'],
  claim: [
    'Valor informado',
    'Valor da contraparte',
    'Valor do registro',
    'Valor a conferir',
    'Valor atualizado',
    'PU',
  ],
  position: ['Valor da posição'],
  figure: ['O que conferir'],
} as const;

export type BookKey = keyof typeof HEADERS;

export const BOOK_KEYS = Object.keys(HEADERS) as [BookKey, ...BookKey[]];

/** The columns that may hold some part of the rate. */
export const RATE_KEYS: BookKey[] = ['index', 'percent', 'rate', 'spread', 'remuneration'];

export const BOOK_PRODUCTS = codesByName(codesWhere(() => true));

/** How each column that holds a list is written. */
export const LIST_EXAMPLES = {
  events: '15/05/2025 = 33,33% / 15/05/2026 = 1.000,00',
  interestDates: '15/05/2025 / 15/11/2025',
  incorporations: '15/05/2025 / 15/11/2025',
  rateChanges: '15/05/2025 = DI + 2,5 / 15/05/2026 = 110% do DI, ou só a nova taxa: 15/05/2025 = 8,5',
  extraordinaryAmortizations: '10/03/2025 = 20% + prêmio 0,5% / 10/03/2026 = 100,00',
  earlyRedemption: '10/03/2026, ou 10/03/2026 = prêmio 1%',
  observations: '28/05/2025 / 29/05/2025, ou com o valor de cada uma: 28/05/2025 = 400.000,00',
  adjustmentDates: '15/05/2025 / 16/06/2025',
  flows: '02/06/2025 = 500.000,00 / 01/07/2025 = 500.000,00 a 5,85 fixing 27/06/2025',
} satisfies Partial<Record<BookKey, string>>;

export const RISK_FIGURES = {
  'Duration modificada': 'modifiedDuration',
  DV01: 'dv01',
  Convexidade: 'convexity',
  PMR: 'averageTerm',
};

const YES_OR_NO = { Sim: true, S: true, Não: false, N: false };
const SIDES = {
  Comprador: 'buyer',
  Compra: 'buyer',
  Comprado: 'buyer',
  C: 'buyer',
  Vendedor: 'seller',
  Venda: 'seller',
  Vendido: 'seller',
  V: 'seller',
};

export const CHOICES = {
  rulebook: Object.fromEntries(Object.entries(RULEBOOK_NAMES).map(([id, name]) => [name, id])),
  index: {
    Pré: 'fixed',
    Prefixado: 'fixed',
    DI: 'di',
    CDI: 'di',
    Selic: 'selic',
    IPCA: 'ipca',
    'IGP-M': 'igpm',
    'IGP-DI': 'igpdi',
    INPC: 'inpc',
    Dólar: 'usd',
    Euro: 'eur',
  },
  dayCount: {
    '252': '252',
    '360': '360',
    '365': '365',
    '252 meses': '252-months',
    '360 meses': '360-months',
    '365 meses': '365-months',
    '360 linear': '360-linear',
  },
  period: { Ano: 'year', Semestre: 'semester', Trimestre: 'quarter', Mês: 'month', Dia: 'day' },
  frequency: {
    Mensal: 'monthly',
    Diária: 'daily',
    'Anual pela emissão': 'annual-issue',
    'Anual pelo vencimento': 'annual-maturity',
  },
  amortizationBase: { VNE: 'vne', VNA: 'vna' },
  truncatesRatio: YES_OR_NO,
  incentivized: YES_OR_NO,
  forwardInBrl: YES_OR_NO,
  averageType: { Simples: 'simple', Ponderada: 'weighted', 'Média x média': 'mean-x-mean' },
  capType: { Exato: 'exact', Inclusive: 'inclusive' },
  leveragedSide: SIDES,
  holder: { 'Pessoa física': 'individual', PF: 'individual', 'Pessoa jurídica': 'company', PJ: 'company' },
  side: SIDES,
  figure: {
    PU: 'pu',
    'Valor atualizado': 'updatedValue',
    'Valor da posição': 'amount',
    VNA: 'vna',
    Juros: 'interest',
    'PU par': 'puPar',
    Liquidação: 'settlement',
    'Valor de mercado do termo': 'marketValue',
    'Valor líquido': 'netAmount',
    'Imposto de renda': 'incomeTax',
    IOF: 'iof',
    ...RISK_FIGURES,
  },
} satisfies Partial<Record<BookKey, Record<string, string | boolean>>>;

export const SND_HISTORY = { date: ['Data do PU'], code: ['Ativo'], pu: ['Preço Unitário'] };

/** ANBIMA's daily file, by the headers that the studies know it by. */
const { bond, date, maturity, rate, pu } = TABLES.bondRates.columns;
export const ANBIMA_DAILY = {
  product: bond.headers,
  date: date.headers,
  maturityDate: maturity.headers,
  rate: rate.headers,
  pu: pu.headers,
};

/** The template's sheet that explains its columns. */
export const HELP_SHEET = 'Como preencher';

/** The columns that give a paper payments before its maturity. */
export const SCHEDULE_KEYS: BookKey[] = [
  'firstInterest',
  'interestMonths',
  'interestDates',
  'firstAmortization',
  'amortizationMonths',
  'events',
];
