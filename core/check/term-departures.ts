import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { contractOf, type ParsedRequest } from '../engine/request.ts';
import { formatDate } from '../locale/format.ts';
import { BOND_CODES, familyOf, hasTrait, isUnder, PRODUCTS } from '../products/catalogue.ts';
import { DAY_COUNT_NAMES } from '../products/labels.ts';
import { RULEBOOK_NAMES, type RulebookId } from '../products/rulebooks.ts';
import type { Bond, FixedRate } from '../terms/bond.ts';
import { timelineOf } from '../terms/timeline.ts';
import type { Departure } from './attempt.ts';

/** Of each kind of event, how many of the latest are left out one by one. */
const MOST_EVENTS = 6;

export const bondOf = ({ instrument }: ParsedRequest): Bond | undefined =>
  'issueDate' in instrument ? instrument : undefined;

export const withBond =
  (change: (bond: Bond) => Partial<Bond>) =>
  (request: ParsedRequest): ParsedRequest => {
    const bond = bondOf(request);
    return bond ? ({ ...request, instrument: { ...bond, ...change(bond) } } as ParsedRequest) : request;
  };

function otherDayCounts({ rulebook }: ParsedRequest, fixed: FixedRate): Departure[] {
  const known = {
    rta: fixed.period === 'year' ? ['252', '360', '365'] : ['252', '360'],
    anbima: ['252', '360', '365'],
  }[rulebook as string];
  return (Object.keys(DAY_COUNT_NAMES) as FixedRate['dayCount'][])
    .filter((dayCount) => dayCount !== fixed.dayCount && (known?.includes(dayCount) ?? true))
    .map((dayCount) => {
      // The RTA has no 365: it is its 360 over another year.
      const isForeign = rulebook === 'rta' && dayCount === '365';
      return {
        code: 'day-count',
        clause: `o critério for o de ${DAY_COUNT_NAMES[dayCount]}`,
        subject: 'day count',
        request: withBond(() => ({ fixed: { ...fixed, dayCount: isForeign ? '360' : dayCount } })),
        revision: (rule) =>
          isForeign && rule.id === 'rta.exponent'
            ? { ...rule, formula: rule.formula.replace('N', '365') }
            : rule,
      };
    });
}

/** Each of the latest events that were due; the next, which ends the open period; and all that were due. */
function forgetting(
  [one, all]: [string, string],
  dates: IsoDate[],
  until: IsoDate,
  without: (isForgotten: (date: IsoDate) => boolean) => Departure['request'],
  most = MOST_EVENTS,
): Departure[] {
  const due = [...new Set(dates)].filter((date) => date <= until).sort();
  const next = dates
    .filter((date) => date > until)
    .sort()
    .slice(0, 1);
  const choices = [...due.slice(-most).reverse(), ...next].map((date) => ({
    clause: `${one} de ${formatDate(date)} ficar de fora`,
    forgotten: [date],
  }));
  if (due.length > 1) choices.push({ clause: `${all} ficarem de fora`, forgotten: due });
  return choices.map(({ clause, forgotten }) => ({
    code: 'missed-event',
    clause,
    subject: one,
    request: without((date) => forgotten.includes(date)),
  }));
}

function missedEvents(bond: Bond, until: IsoDate, isOfEvent: boolean): Departure[] {
  const { prepayments = [], amortization, maturityDate } = bond;
  const { periods, installments } = timelineOf({ ...bond, earlyRedemption: undefined }, calendarAsOf(until));
  // The deed's interest dates, without the initial incorporation, which is a field of its own.
  const coupons = periods.map(({ end }) => end).filter((end) => end !== bond.incorporationDate);
  const beforeMaturity = (dates: IsoDate[]): IsoDate[] => dates.filter((date) => date < maturityDate);
  return [
    ...forgetting(
      ['a liquidação antecipada', 'as liquidações antecipadas'],
      prepayments.map(({ date }) => date),
      until,
      (isForgotten) =>
        withBond(() => ({ prepayments: prepayments.filter(({ date }) => !isForgotten(date)) })),
    ),
    ...forgetting(
      ['a amortização', 'as amortizações'],
      beforeMaturity(installments.map(({ date }) => date)),
      until,
      (isForgotten) =>
        withBond(() => ({
          amortization: {
            base: amortization?.base ?? 'vne',
            // Left to maturity, which pays what remains anyway, so that the other equal parts stay what they were.
            installments: installments.map((one) =>
              isForgotten(one.date) ? { ...one, date: maturityDate } : one,
            ),
          },
        })),
    ),
    ...forgetting(
      ['o pagamento de juros', 'os pagamentos de juros'],
      beforeMaturity(coupons),
      until,
      (isForgotten) =>
        withBond(() => ({ interestSchedule: { dates: coupons.filter((date) => !isForgotten(date)) } })),
      // A coupon that was paid leaves no trace after the next one, so only the last can be missing from a day's value.
      isOfEvent || periods.some(({ isIncorporated }) => isIncorporated) ? MOST_EVENTS : 1,
    ),
  ];
}

/** Percentages of the VNE taken of the balance, or the reverse. Amounts are the same on either base. */
function otherAmortizationBase({ amortization }: Bond): Departure[] {
  if (!amortization || amortization.installments?.some(({ amount }) => amount)) return [];
  const isOfIssue = amortization.base === 'vne';
  return [
    {
      code: 'amortization-base',
      clause: isOfIssue
        ? 'os percentuais de amortização incidirem sobre o saldo (VNA), e não sobre o valor de emissão (VNE)'
        : 'os percentuais de amortização incidirem sobre o valor de emissão (VNE), e não sobre o saldo (VNA)',
      subject: 'amortization base',
      request: withBond((bond) => ({
        amortization: { ...bond.amortization, base: isOfIssue ? 'vna' : 'vne' },
      })),
    },
  ];
}

function missedAnticipations({
  instrument,
  date,
}: Extract<ParsedRequest, { rulebook: 'termo' }>): Departure[] {
  const recorded: { date: IsoDate }[] = instrument.anticipations;
  return forgetting(
    ['a antecipação', 'as antecipações'],
    recorded.map((one) => one.date),
    date,
    (isForgotten) => (request) => {
      const anticipations = recorded.filter((one) => !isForgotten(one.date));
      return { ...request, instrument: { ...request.instrument, anticipations } } as ParsedRequest;
    },
  );
}

const BOND_RULEBOOKS = [...new Set(BOND_CODES.flatMap((code) => PRODUCTS[code].rulebooks))];

/** The product under which a rulebook would take the paper: its own, or else the nearest that the rulebook has. */
function productUnder(rulebook: RulebookId, product: Bond['product']): Bond['product'] {
  const accepted = BOND_CODES.filter((code) => isUnder(code, rulebook));
  // A debenture has the freest terms, so it stands in where no product of the family does.
  const nearest = [familyOf(product), 'debenture'].flatMap((family) =>
    accepted.filter((code) => familyOf(code) === family),
  );
  const isHeldBack = rulebook === 'rta' && hasTrait(product, 'fixed-only-in-rta');
  return accepted.includes(product) && !isHeldBack ? product : (nearest[0] ?? accepted[0] ?? product);
}

function otherRulebooks(official: ParsedRequest, bond: Bond): Departure[] {
  const asRegistered = withBond(({ indexation }) =>
    // ANBIMA corrects a debenture daily without being told.
    official.rulebook === 'anbima' && indexation && 'proRata' in indexation
      ? { indexation: { frequency: 'daily', ...indexation } }
      : {},
  );
  return BOND_RULEBOOKS.filter((rulebook) => rulebook !== official.rulebook)
    .map((rulebook) => ({
      code: 'other-rulebook' as const,
      clause: `a conta seguir a regra ${RULEBOOK_NAMES[rulebook]}, e não a ${RULEBOOK_NAMES[official.rulebook]}`,
      subject: 'rulebook',
      request: (request: ParsedRequest) =>
        ({
          ...withBond(() => ({ product: productUnder(rulebook, bond.product) }))(asRegistered(request)),
          rulebook,
        }) as ParsedRequest,
    }))
    .filter((departure) => [...contractOf(departure.request(official)).validate()].length === 0);
}

/** The one in force changes nothing, and so is never a cause. */
const CONVENTIONS = (['written', 'observed'] as const).map((convention): Departure => ({
  code: 'other-rulebook',
  clause: `a conta seguir a convenção ${convention === 'written' ? 'escrita' : 'observada'} da ANBIMA`,
  subject: 'rulebook',
  request: (request) => (request.rulebook === 'anbima' ? { ...request, convention } : request),
}));

/** Terms misread, events forgotten, and the arithmetic of another text. */
export function termDepartures(request: ParsedRequest, event?: IsoDate): Departure[] {
  if (request.rulebook === 'termo') return missedAnticipations(request);
  const bond = bondOf(request);
  if (!bond) return [];
  return [
    ...(bond.fixed ? otherDayCounts(request, bond.fixed) : []),
    ...missedEvents(bond, request.date, event !== undefined),
    ...otherAmortizationBase(bond),
    ...otherRulebooks(request, bond),
    ...(request.rulebook === 'anbima' ? CONVENTIONS : []),
  ];
}
