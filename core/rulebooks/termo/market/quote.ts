// Fills in from the curves whatever an antecipação leaves blank, and compares its price with the curve's.
import {
  attempt,
  type Problem,
  Refusal,
  type RefusalData,
  refuseViolations,
  ruleViolation,
} from '../../../base/refusal.ts';
import type { IsoDate } from '../../../calendar/dates.ts';
import { formatDate } from '../../../locale/format.ts';
import { SPREAD_UNIT_NAMES } from '../../../products/labels.ts';
import { constant, type Figure, written } from '../../../trace/figure.ts';
import type { Figures } from '../../rulebook.ts';
import { DOCUMENT, rules } from '../rules.ts';
import type { AnticipationOf, Forward, RateName, Rates, Spread } from '../terms.ts';
import { warnOfOptions } from './mark.ts';
import { type ForwardLedger, hypothetically, type Leg, sourced, sourceOf } from './position.ts';
import type { Prices } from './prices.ts';

/** An antecipação of any product, in which any rate may be blank. */
export interface Blanks extends Partial<
  Record<RateName | 'price' | 'fxRate' | 'discountFactor' | 'settlement', string>
> {
  date: IsoDate;
  parcelDate?: IsoDate;
  flows?: Blanks[];
}

export interface Offer {
  leg: Leg;
  /** The curve's own rates. */
  market: Rates;
  /** The same, with the desk's spread. */
  quoted: Rates;
  /** Why each rate that is absent could not be read. */
  lacks: Partial<Record<RateName, RefusalData>>;
}

const POINT_SIZES = { points: '0.001', pips: '0.0001' };

/** A positive spread moves the parity in favour of the contract's own side. */
function withSpread(
  { day: { trace } }: Prices,
  { side }: Forward,
  P: Figure,
  { value, unit }: Spread,
): Figure {
  const operands = {
    P,
    sinal: constant(side === 'buyer' ? 1 : -1),
    spread: trace.input(value, () => ({
      label: `Spread, em ${SPREAD_UNIT_NAMES[unit]}`,
      source: 'Informado na cotação',
    })),
  };
  const describe = (): { detail: string } => ({
    detail: `${sourceOf(P)}, com o spread da mesa`,
  });
  return unit === 'basis-points'
    ? trace.apply(rules.spreadInBasisPoints, operands, describe)
    : trace.apply(rules.spreadInPoints, { ...operands, unidade: constant(POINT_SIZES[unit]) }, describe);
}

/** Reads each rate on its own, so that a missing curve leaves blank only the rates that need it. */
export function offerFor(
  forward: Forward,
  leg: Leg,
  prices: Prices,
  spread?: Spread,
  parcel?: IsoDate,
): Offer {
  const offer: Offer = { leg, market: {}, quoted: {}, lacks: {} };
  function read(name: RateName, reading: () => Figure | undefined): void {
    const { warnings } = prices.day.trace;
    const warned = warnings.length;
    const found = attempt(() => ({ figure: reading() }));
    if ('error' in found) {
      // What was assumed on the way to a rate that never came is no part of the result.
      warnings.length = warned;
      offer.lacks[name] = found.error;
    } else if (found.figure) offer.market[name] = found.figure;
  }
  read('discountRate', () => prices.discountRate(leg.due));
  read('parity', () => leg.parity(prices, parcel));
  read('quoteToBrl', () => leg.inReais?.(prices));
  const { parity } = offer.market;
  offer.quoted = {
    ...offer.market,
    ...(parity && spread && { parity: withSpread(prices, forward, parity, spread) }),
  };
  return offer;
}

/** The field of a product's antecipação that holds a rate. */
const fieldFor = (forward: Forward, name: RateName): RateName | 'price' | 'fxRate' =>
  'underlying' in forward && name !== 'discountRate' ? (name === 'parity' ? 'price' : 'fxRate') : name;

const RATE_NAMES: readonly RateName[] = ['discountRate', 'parity', 'quoteToBrl'];

const NO_RATES = {
  parity: undefined,
  price: undefined,
  discountRate: undefined,
  discountFactor: undefined,
  quoteToBrl: undefined,
  fxRate: undefined,
  settlement: undefined,
};

const withoutRates = (terms: Blanks): Blanks => ({
  ...terms,
  ...NO_RATES,
  flows: terms.flows?.map(withoutRates),
});

/** The legs that an antecipação takes from, in the order of its `flows`. A TARF's takes from them all. */
function legsOf(forward: Forward, legs: Leg[], { flows, date }: Blanks): Leg[] {
  if (legs.length === 0)
    throw ruleViolation('anticipation', `Em ${formatDate(date)} o contrato não tem mais saldo a antecipar.`);
  const listed = (flows ?? []).map((own, index) => {
    const leg = legs.find(({ due }) => due === own.date);
    if (leg) return leg;
    throw ruleViolation(
      `anticipation.flows.${index}.date`,
      `Não há fluxo em aberto em ${formatDate(own.date)} (${DOCUMENT}, §3.2).`,
    );
  });
  return flows && forward.product !== 'TARF'
    ? listed
    : [...listed, ...legs.filter((leg) => !listed.includes(leg))];
}

function filled<Kind extends Forward>(
  forward: Kind,
  typed: Blanks,
  offers: Offer[],
  which: 'market' | 'quoted',
): AnticipationOf<Kind> {
  const derived = new Map<IsoDate, Rates>();
  const entries = offers.map((offer, index) => {
    const entry: Blanks = {
      ...('flows' in forward ? (typed.flows?.[index] ?? { date: offer.leg.due }) : typed),
    };
    const rates: Rates = {};
    for (const name of RATE_NAMES) {
      const field = fieldFor(forward, name);
      const factor = name === 'discountRate' ? (entry.discountFactor ?? typed.discountFactor) : undefined;
      if ((entry[field] ?? typed[field] ?? factor) !== undefined) continue;
      const [figure, lack] = [offer[which][name], offer.lacks[name]];
      if (lack) throw new Refusal(lack);
      if (figure) [entry[field], rates[name]] = [written(figure), figure];
    }
    derived.set(offer.leg.due, rates);
    return entry;
  });
  const whole = 'flows' in forward ? { ...typed, flows: entries } : entries[0];
  return { ...whole, derived } as AnticipationOf<Kind>;
}

export interface Quoting<Kind extends Forward> {
  forward: Kind;
  ledger: ForwardLedger<Kind>;
  prices: Prices;
  spread?: Spread;
  validate: (anticipation: AnticipationOf<Kind>) => Iterable<Problem>;
}

/**
 * Returns the antecipação with every rate stated, as it would be recorded, and the figures that compare a settlement
 * with the curve's. There are none when a curve is missing and the user typed over it.
 */
export function quoteOf<Kind extends Forward>(
  { forward, ledger, prices, spread, validate }: Quoting<Kind>,
  typed: Blanks,
): { anticipation: AnticipationOf<Kind>; compare: (settlement: Figure) => Figures } {
  const { day } = prices;
  const { trace } = day;
  const legs = legsOf(forward, ledger.position(typed.date).legs, typed);
  const offers = legs.map((leg) => offerFor(forward, leg, prices, spread, typed.parcelDate));
  const anticipation =
    typed.settlement === undefined
      ? filled(forward, typed, offers, 'quoted')
      : (typed as AnticipationOf<Kind>);
  refuseViolations(validate(anticipation));
  const usesCurve = [...(anticipation.derived?.values() ?? [])].some(({ parity }) => parity);
  if (spread && !usesCurve)
    trace.warn('unused-spread', 'O spread não foi usado: o preço digitado já é o cotado.');
  if (usesCurve && forward.product !== 'TARF') warnOfOptions(day, forward);

  function compare(cotado: Figure): Figures {
    if (offers.some(({ lacks }) => Object.keys(lacks).length > 0)) return {};
    const atCurve = filled(forward, withoutRates(typed), offers, 'market');
    const { settlement = cotado } = hypothetically(day, () =>
      ledger.values(typed.date, { anticipation: atCurve }),
    );
    const curva = sourced(
      day,
      settlement,
      'Liquidação na curva',
      () => 'sem spread e sem as taxas digitadas',
    );
    return { marketSettlement: curva, margin: trace.apply(rules.margin, { cotado, curva }) };
  }
  return { anticipation, compare };
}
