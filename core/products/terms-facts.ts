// A contract's terms as a person writes them in a letter, one fact to a line.
import { own } from '../base/own.ts';
import { formatCount, formatDate, formatDecimal, formatList, formatMoney } from '../locale/format.ts';
import { DAY_COUNT_NAMES } from './labels.ts';
import { describeRequest } from './request-text.ts';
import { describeRates, type Rates } from './terms-text.ts';

export type Fact = [label: string, text: string];

interface Schedule {
  from?: string;
  everyMonths?: number;
  day?: number;
  everyBusinessDays?: number;
  everyCalendarDays?: number;
  dates?: readonly string[];
}

interface Portion {
  percent?: string;
  amount?: string;
}

interface Amendment {
  date: string;
  announcedOn?: string;
  premium?: Portion;
}

interface Accrual extends Rates {
  fixed?: Rates['fixed'] & { dayCount?: string };
  floating?: Rates['floating'] & { lag?: number };
}

/** The fields of a bond that have a wording of their own. Any other field is written as `describeRequest` does. */
interface Worded extends Accrual {
  faceValue?: string;
  indexation?: Rates['indexation'] & Record<string, unknown>;
  interestSchedule?: Schedule;
  incorporationDates?: string[];
  amortization?: {
    base: string;
    schedule?: Schedule;
    percents?: string[];
    installments?: (Portion & Amendment)[];
  };
  prepayments?: (Portion & Amendment)[];
  rateChanges?: (Accrual & Amendment)[];
  extraordinaryAmortizations?: (Portion & Amendment)[];
  earlyRedemption?: Amendment;
}

interface Options {
  /** Writes every item of a long list, in place of its ends and its length. */
  listsAll?: boolean;
}

const MOST_LISTED = 4;

const RHYTHMS: Record<number, string> = {
  1: 'mensais',
  2: 'bimestrais',
  3: 'trimestrais',
  6: 'semestrais',
  12: 'anuais',
};

const CORRECTIONS: Record<string, string> = {
  monthly: 'mensal',
  daily: 'diária',
  'annual-issue': 'anual, no mês da emissão',
  'annual-maturity': 'anual, no mês do vencimento',
};

const joined = (parts: (string | false | 0 | undefined)[]): string => parts.filter(Boolean).join(', ');

function listed(items: readonly string[], noun: string, { listsAll }: Options): string {
  if (listsAll || items.length <= MOST_LISTED) return formatList(items);
  return `${formatDecimal(items.length)} ${noun}: ${items[0] ?? ''}; …; ${items.at(-1) ?? ''}`;
}

function describeSchedule(schedule: Schedule, options: Options): string {
  const { from = '', everyMonths, day, everyBusinessDays, everyCalendarDays = 0, dates } = schedule;
  if (dates) return `em ${listed(dates.map(formatDate), 'datas', options)}`;
  const days = everyBusinessDays
    ? formatCount(everyBusinessDays, 'dia útil', 'dias úteis')
    : formatCount(everyCalendarDays, 'dia corrido', 'dias corridos');
  const rhythm = everyMonths ? (RHYTHMS[everyMonths] ?? `a cada ${everyMonths} meses`) : `a cada ${days}`;
  return joined([rhythm, day && `no dia ${day}`, `a partir de ${formatDate(from)}`]);
}

function describeAccrual(accrual: Accrual): string {
  const { fixed, floating } = accrual;
  return joined([
    describeRates(accrual) || 'sem juros',
    fixed && `base ${own(DAY_COUNT_NAMES, fixed.dayCount ?? '252') ?? ''}`,
    floating?.lag && `com a taxa de ${formatCount(floating.lag, 'dia útil', 'dias úteis')} antes`,
  ]);
}

function describeCorrection(indexation: NonNullable<Worded['indexation']>): string {
  const { frequency, proRata, anniversaryDay, lag, fixingLag, initialQuote } = indexation;
  return joined([
    typeof frequency === 'string' && own(CORRECTIONS, frequency),
    typeof anniversaryDay === 'number' && `com aniversário no dia ${anniversaryDay}`,
    typeof lag === 'number' && `com defasagem de ${formatCount(lag, 'mês', 'meses')}`,
    proRata === 'calendar' && 'pro rata em dias corridos',
    indexation.beforeRelease === 'last-known' && 'pela última variação até sair o índice',
    indexation.lastAvailable === true && 'pelo último índice disponível',
    indexation.truncatesRatio === true && 'com a variação do mês truncada',
    indexation.percentMethod === 'vcp' && 'com o percentual pelo método VCP',
    typeof fixingLag === 'number' &&
      `pela cotação de ${formatCount(fixingLag, 'dia útil', 'dias úteis')} antes`,
    typeof initialQuote === 'string' && `a partir de ${formatDecimal(initialQuote)}`,
  ]);
}

const sizeOf = ({ percent, amount }: Portion): string =>
  percent ? `${formatDecimal(percent)}%` : amount ? formatMoney(amount) : 'valor não informado';

const dated = (what: string, { date, premium, announcedOn }: Amendment): string =>
  joined([
    `${what} ${formatDate(date)}`,
    premium && `com prêmio de ${sizeOf(premium)}`,
    announcedOn && `com anúncio em ${formatDate(announcedOn)}`,
  ]);

const describePortions = (portions: (Portion & Amendment)[], options: Options): string =>
  listed(
    portions.map((one) => dated(`${sizeOf(one)} em`, one)),
    'parcelas',
    options,
  );

function describeAmortization(terms: NonNullable<Worded['amortization']>, options: Options): string {
  const { base, schedule = {}, percents, installments } = terms;
  const over = base === 'vne' ? 'sobre o valor de emissão' : 'sobre o saldo';
  if (installments) return `${describePortions(installments, options)}, ${over}`;
  const sizes =
    percents &&
    listed(
      percents.map((percent) => sizeOf({ percent })),
      'percentuais',
      options,
    );
  return joined([
    `parcelas${percents ? '' : ' iguais,'} ${describeSchedule(schedule, options)}`,
    sizes,
    over,
  ]);
}

function bondFacts(bond: Worded, options: Options): [label: string, text: string | undefined][] {
  const { faceValue, indexation, interestSchedule, incorporationDates, amortization, rateChanges } = bond;
  const { prepayments, extraordinaryAmortizations, earlyRedemption } = bond;
  const changes = rateChanges?.map((change) =>
    dated(`${describeAccrual({ ...change, indexation })}, desde`, change),
  );
  return [
    ['Valor nominal unitário', faceValue && formatMoney(faceValue)],
    ['Remuneração', describeAccrual(bond)],
    ['Correção', indexation && describeCorrection(indexation)],
    ['Pagamentos de juros', interestSchedule ? describeSchedule(interestSchedule, options) : 'no vencimento'],
    [
      'Juros incorporados em',
      incorporationDates && listed(incorporationDates.map(formatDate), 'datas', options),
    ],
    ['Amortização', amortization && describeAmortization(amortization, options)],
    ['Liquidações antecipadas', prepayments && describePortions(prepayments, options)],
    ['Novas taxas', changes && listed(changes, 'taxas', options)],
    [
      'Amortizações extraordinárias',
      extraordinaryAmortizations && describePortions(extraordinaryAmortizations, options),
    ],
    ['Resgate antecipado', earlyRedemption && dated('em', earlyRedemption)],
  ];
}

const WORDED: (keyof Worded)[] = [
  'faceValue',
  'fixed',
  'floating',
  'indexation',
  'interestSchedule',
  'incorporationDates',
  'amortization',
  'prepayments',
  'rateChanges',
  'extraordinaryAmortizations',
  'earlyRedemption',
];

const LONGEST_FACT = 220;

/** `terms` may be a whole request. Its date and its market are left out. */
export function describeTerms(
  terms: { rulebook: string; instrument: object },
  options: Options = {},
): Fact[] {
  const { instrument } = terms;
  const plainly = (fields: object): Fact[] =>
    describeRequest({ ...terms, ...fields, date: '' })
      .slice(1)
      .map(([label, text]) => [
        label,
        // The plain wording puts a colon after each inner name, as a form does.
        shortened(text.replaceAll(': ', ' '), options),
      ]);
  if (!('issueDate' in instrument)) return plainly({});
  const others = Object.entries(instrument).filter(([name]) => !(WORDED as string[]).includes(name));
  const all = plainly({ instrument: Object.fromEntries(others) });
  const ofInstrument = 1 + others.filter(([, value]) => value !== undefined).length;
  const worded = bondFacts(instrument as Worded, options).filter((fact): fact is Fact => Boolean(fact[1]));
  return all.toSpliced(ofInstrument, 0, ...worded);
}

function shortened(text: string, { listsAll }: Options): string {
  const items = text.split('; ');
  return listsAll || text.length <= LONGEST_FACT ? text : listed(items, 'itens', {});
}

/** Whose paper it is, and the day. What is not known is left out. */
export function identityFacts(
  { code, counterparty, portfolio }: Partial<Record<'code' | 'counterparty' | 'portfolio', string>> = {},
  date: string,
): Fact[] {
  const facts = {
    Código: code,
    'Emissor ou contraparte': counterparty,
    Carteira: portfolio,
    'Data de cálculo': formatDate(date),
  };
  return Object.entries(facts).filter((fact): fact is Fact => Boolean(fact[1]));
}
