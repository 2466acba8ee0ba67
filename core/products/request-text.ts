import { own } from '../base/own.ts';
import { isIsoDate, isIsoMonth } from '../calendar/dates.ts';
import { formatDate, formatDecimal } from '../locale/format.ts';
import { describeSeries } from '../market/series.ts';
import { findProduct } from './catalogue.ts';
import { DAY_COUNT_NAMES, SIDE_NAMES, SPREAD_UNIT_NAMES } from './labels.ts';
import { RULEBOOK_NAMES } from './rulebooks.ts';

/** What each field of a request is called, wherever it is nested. */
export const FIELD_NAMES: Record<string, string> = {
  accounts: 'contas',
  accrualStart: 'início de rentabilidade',
  adjustmentDates: 'datas de ajuste',
  amortization: 'amortização',
  amount: 'valor',
  anniversaryDay: 'dia do aniversário',
  announcedOn: 'anunciado em',
  anticipation: 'antecipação',
  anticipations: 'antecipações registradas',
  average: 'média',
  base: 'sobre',
  baseCurrency: 'moeda base',
  baseSeries: 'série da moeda base',
  baseType: 'tipo da moeda base',
  beforeRelease: 'antes de sair o índice',
  buyerCap: 'cap do comprador',
  cap: 'limite superior',
  commission: 'comissão (%)',
  convention: 'convenção',
  coupon: 'cupom (% a.a.)',
  crossRate: 'cross rate',
  currency: 'moeda',
  curvesSince: 'aceita curvas desde',
  dailyAdjustment: 'ajuste diário',
  date: 'data',
  dates: 'datas',
  day: 'dia',
  dayCount: 'critério',
  discountFactor: 'fator de desconto',
  discountRate: 'taxa de desconto (%)',
  dollarSeries: 'série do dólar',
  earlyRedemption: 'resgate antecipado',
  estimatedRate: 'taxa estimada (%)',
  everyBusinessDays: 'a cada (dias úteis)',
  everyCalendarDays: 'a cada (dias corridos)',
  everyMonths: 'a cada (meses)',
  extraordinaryAmortizations: 'amortizações extraordinárias',
  faceValue: 'valor nominal unitário',
  factor: 'fator',
  fixed: 'taxa ou spread',
  fixingDate: 'fixing',
  fixingDates: 'fixings',
  fixingLag: 'defasagem da cotação',
  floating: 'taxa flutuante',
  floor: 'limite inferior',
  flows: 'fluxos',
  forwardInBrl: 'taxa a termo em reais',
  forwardPrice: 'preço a termo',
  forwardRate: 'taxa a termo',
  forwardStart: 'termo de termo',
  frequency: 'periodicidade',
  from: 'a partir de',
  fromCurves: 'taxas das curvas',
  fx: 'moeda',
  fxDates: 'datas da moeda',
  fxFixingDate: 'fixing da moeda cotada',
  fxLag: 'defasagem da moeda',
  fxRate: 'cotação da moeda',
  holder: 'titular',
  holders: 'comitentes',
  holding: 'compra',
  horizonDate: 'repactuação ou resgate',
  incentivized: 'incentivada (Lei 12.431)',
  incorporationDate: 'incorporação de juros',
  incorporationDates: 'juros incorporados em',
  index: 'indexador',
  indexation: 'correção',
  initialDate: 'data inicial',
  initialIndex: 'índice inicial',
  initialQuote: 'cotação inicial',
  installments: 'parcelas',
  interestSchedule: 'pagamento de juros',
  issueDate: 'emissão',
  lag: 'defasagem',
  lastAvailable: 'último índice disponível',
  leverage: 'alavancagem',
  liveSpot: 'spot',
  markToMarket: 'marcação a mercado',
  maturityDate: 'vencimento',
  maturityScenario: 'cenário no vencimento',
  name: 'nome',
  notional: 'valor base',
  observations: 'observações',
  parcelDate: 'parcela antecipada',
  parity: 'paridade',
  paritySeries: 'série da paridade',
  payer: 'quem paga',
  percent: 'percentual',
  percentMethod: 'método do percentual',
  percents: 'percentuais',
  period: 'período',
  premium: 'prêmio',
  prepayments: 'liquidações antecipadas',
  price: 'preço',
  priceAdjustment: 'ajuste do preço',
  priceLag: 'defasagem do preço',
  product: 'produto',
  proRata: 'pro rata',
  purchaseDate: 'data da compra',
  purchasePrice: 'preço de compra',
  quantity: 'quantidade',
  quoteCurrency: 'moeda cotada',
  quoteSeries: 'série da moeda cotada',
  quoteToBrl: 'moeda cotada em reais',
  quoteType: 'tipo da moeda cotada',
  rate: 'taxa (%)',
  rateChanges: 'novas taxas',
  rateShifts: 'alterações da taxa',
  referenceRate: 'taxa de referência',
  resetSchedule: 'repactuações da taxa',
  risk: 'medidas de risco',
  rulebook: 'regra de cálculo',
  schedule: 'agenda',
  sellerCap: 'cap do vendedor',
  series: 'série',
  settlement: 'liquidação combinada',
  side: 'ponta',
  source: 'fonte',
  spread: 'spread',
  tradeDate: 'data da operação',
  truncatesRatio: 'variação do mês truncada',
  type: 'tipo',
  underlying: 'mercadoria',
  unit: 'unidade',
  value: 'valor',
};

const WORDS: Record<string, string> = {
  ...RULEBOOK_NAMES,
  ...SIDE_NAMES,
  ...SPREAD_UNIT_NAMES,
  true: 'sim',
  false: 'não',
  individual: 'pessoa física',
  company: 'pessoa jurídica',
  added: 'somado',
  multiplied: 'multiplicado',
  business: 'dias úteis',
  calendar: 'dias corridos',
  year: 'ano',
  semester: 'semestre',
  quarter: 'trimestre',
  month: 'mês',
  day: 'dia',
  daily: 'diária',
  monthly: 'mensal',
  'annual-issue': 'anual, pela emissão',
  'annual-maturity': 'anual, pelo vencimento',
  projection: 'projeção',
  'last-known': 'última variação',
  vne: 'VNE',
  vna: 'VNA',
  b3: 'B3',
  vcp: 'VCP',
  written: 'escrita',
  observed: 'observada',
  simple: 'simples',
  weighted: 'ponderada',
  'mean-x-mean': 'média × média',
  exact: 'exato',
  inclusive: 'inclusivo',
  value: 'valor',
  percent: 'percentual',
  usd: 'dólar',
  eur: 'euro',
};

/** What the user wrote in these is shown as it is. */
const FREE_TEXT = /^(name|underlying|series|.*Series)$/;

function inWords(field: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => inWords(field, item)).join('; ');
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value)
      .filter(([, inner]) => inner !== undefined)
      .map(([name, inner]) => `${own(FIELD_NAMES, name) ?? name}: ${inWords(name, inner)}`)
      .join(', ');
  }
  const text = String(value);
  if (FREE_TEXT.test(field)) return text;
  if (field === 'product') return findProduct(text)?.name ?? text;
  if (field === 'dayCount') return own(DAY_COUNT_NAMES, text) ?? text;
  if (isIsoDate(text) || isIsoMonth(text)) return formatDate(text);
  if (/^-?\d+(\.\d+)?$/.test(text)) return formatDecimal(text);
  return own(WORDS, text) ?? (field === 'index' ? describeSeries(text).name : text);
}

/** Every term of a request in Portuguese, for a document. Its market data is shown by the steps that use it. */
export function describeRequest({
  rulebook,
  date,
  instrument,
  ...rest
}: {
  rulebook: string;
  date: string;
  instrument: object;
}): [label: string, text: string][] {
  const fields = Object.entries<unknown>({
    rulebook,
    ...instrument,
    ...rest,
    id: undefined,
    market: undefined,
  });
  const facts = fields
    .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
    .map(([name, value]): [string, string] => [
      (own(FIELD_NAMES, name) ?? name).replace(/^./, (first) => first.toUpperCase()),
      inWords(name, value),
    ]);
  return [['Data de cálculo', formatDate(date)], ...facts];
}
