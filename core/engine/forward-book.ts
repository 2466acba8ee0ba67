// Many forwards at once: their values, what they fix and settle next, and all of them under a shift of one currency.
import { attempt, type RefusalData } from '../base/refusal.ts';
import { addDays, type IsoDate } from '../calendar/dates.ts';
import { Decimal, sumOf } from '../decimal/decimal.ts';
import type { Market } from '../market/market.ts';
import { warningsOf } from '../market/quotes.ts';
import { foreignCurrencies, markOf } from '../rulebooks/termo/market/mark.ts';
import type { Position } from '../rulebooks/termo/market/position.ts';
import type { Prices } from '../rulebooks/termo/market/prices.ts';
import { written } from '../trace/figure.ts';
import { caveatIn, type Warning } from '../trace/warning.ts';
import { type OpenedForward, openForward } from './desk.ts';
import { type Exposure, type ExposureLine, exposureLines, exposuresBy, type Grouping } from './exposure.ts';
import type { TermoTerms } from './request.ts';
import { type Values, writeFigures } from './result.ts';

export interface BookedForward {
  id: number;
  counterparty: string;
  terms: TermoTerms;
  assumptions: Record<string, string>;
}

export interface BookDay {
  date: IsoDate;
  curvesSince?: IsoDate;
}

export interface MarkedForward {
  id: number;
  /** The open notional or quantity. It is absent if even that could not be worked out. */
  balance?: string;
  values?: Values;
  warnings: Warning[];
  error?: RefusalData;
}

export interface Upcoming {
  id: number;
  date: IsoDate;
  label: string;
  /** The notional or quantity that fixes or settles. */
  amount?: string;
  /** What a settlement is worth today, in reais. */
  value?: string;
  caveat?: string;
}

export interface ForwardBook {
  forwards: MarkedForward[];
  /** The sums of `TOTALLED`, over the forwards that were marked. */
  totals: Values;
  exposures: Record<Grouping, Exposure[]>;
  upcoming: Upcoming[];
  /** The foreign currencies that the book depends on. */
  currencies: string[];
}

/** These are in reais and mean the same in every contract, so they can be added. */
const TOTALLED = ['marketValue', 'preSensitivity'];

/** The events that move money before a leg settles. */
const INTERIM_EVENTS = new Set(['Ajuste', 'Prêmio']);

const isLive = ({ terms: { instrument } }: BookedForward, date: IsoDate): boolean =>
  instrument.tradeDate <= date && date <= instrument.maturityDate;

type Opened = OpenedForward & { position: Position; prices: Prices };

function opened({ terms, assumptions }: BookedForward, day: BookDay, store: Market): Opened {
  const market = Object.keys(assumptions).length > 0 ? { assume: assumptions } : undefined;
  const forward = openForward({ ...terms, ...day, market, markToMarket: true }, store);
  return { ...forward, position: forward.ledger.position(day.date), prices: forward.ledger.prices(day.date) };
}

export function balanceOf({ legs }: Position): string {
  return sumOf(legs.map(({ amount }) => amount.value)).toFixed(legs[0]?.amount.places ?? 0);
}

/** The open notional or quantity of each forward that is live on `date`. */
export function balancesOf(
  book: BookedForward[],
  date: IsoDate,
  store: Market,
): Record<number, string | undefined> {
  const balances = book.flatMap((forward) => {
    const found = isLive(forward, date) ? attempt(() => opened(forward, { date }, store)) : undefined;
    return found && 'position' in found ? [[forward.id, balanceOf(found.position)] as const] : [];
  });
  return Object.fromEntries(balances);
}

function upcomingOf(
  id: number,
  { ledger, position, prices }: Opened,
  until: IsoDate,
  isMarked: boolean,
): Upcoming[] {
  const isNear = (date: IsoDate): boolean => date >= prices.day.date && date <= until;
  const worth =
    isMarked && position.legs.some(({ due }) => isNear(due)) ? prices.worthOf(position) : undefined;
  const ofLegs = position.legs.flatMap(({ due, fixings, amount }, index): Upcoming[] => [
    ...fixings
      .filter(isNear)
      .map((date) =>
        fixings.length > 1
          ? { id, date, label: 'Verificação da média', amount: position.parcels?.get(date)?.text() }
          : { id, date, label: 'Fixing', amount: written(amount) },
      ),
    ...(isNear(due)
      ? [
          {
            id,
            date: due,
            label: 'Liquidação',
            amount: written(amount),
            value: worth && (worth[index]?.text() ?? '0.00'),
            caveat: caveatIn(warningsOf(prices.day.trace)),
          },
        ]
      : []),
  ]);
  const interim = ledger.events().filter(({ date, label }) => INTERIM_EVENTS.has(label) && isNear(date));
  return [...ofLegs, ...interim.map(({ date, label }) => ({ id, date, label }))];
}

/** Marks every forward that is open on the day. `days` is how far ahead fixings and settlements are listed. */
export function markBook(book: BookedForward[], day: BookDay, days: number, store: Market): ForwardBook {
  const [forwards, lines, upcoming]: [MarkedForward[], ExposureLine[], Upcoming[]] = [[], [], []];
  const currencies = new Set<string>();
  for (const booked of book.filter((one) => isLive(one, day.date))) {
    const { id, counterparty } = booked;
    const forward = attempt(() => opened(booked, day, store));
    if ('error' in forward) {
      forwards.push({ id, warnings: [], error: forward.error });
      continue;
    }
    const { request, position, prices, trace } = forward;
    if (position.legs.length === 0) continue;
    const mark = attempt(() => ({ values: writeFigures(markOf(request.instrument, position, prices)) }));
    const isMarked = 'values' in mark;
    forwards.push({ id, balance: balanceOf(position), ...mark, warnings: warningsOf(trace) });
    lines.push(...exposureLines(request.instrument, counterparty, position, prices, isMarked));
    upcoming.push(...upcomingOf(id, forward, addDays(day.date, days), isMarked));
    for (const currency of foreignCurrencies(request.instrument)) currencies.add(currency);
  }
  const total = (name: string): string =>
    sumOf(forwards.flatMap(({ values }) => values?.[name] ?? [])).toFixed(2);
  return {
    forwards,
    totals: Object.fromEntries(TOTALLED.map((name) => [name, total(name)])),
    exposures: {
      counterparty: exposuresBy('counterparty', lines),
      currency: exposuresBy('currency', lines),
      month: exposuresBy('month', lines),
    },
    upcoming: upcoming.sort((a, b) => a.date.localeCompare(b.date)),
    currencies: [...currencies].sort(),
  };
}

export interface ShiftedBook {
  /** For each shift, the value of the whole book and its change, in reais. */
  shifts: { percent: string; value: string; change: string }[];
  /** How many forwards could not be marked, and so are in none of the values. */
  leftOut: number;
  caveat?: string;
}

/** Prices the whole book again with one currency's forward curve moved by each of `percents`. */
export function shiftBook(
  book: BookedForward[],
  day: BookDay,
  { currency, percents }: { currency: string; percents: string[] },
  store: Market,
): ShiftedBook {
  const warnings: Warning[] = [];
  const outcomes = book
    .filter((one) => isLive(one, day.date))
    .map((booked) =>
      attempt(() => {
        const { request, position, prices, trace } = opened(booked, day, store);
        const valueAt = (moved: Prices): Decimal => sumOf(moved.worthOf(position).map(({ value }) => value));
        const base = valueAt(prices);
        warnings.push(...warningsOf(trace));
        const isExposed = foreignCurrencies(request.instrument).includes(currency);
        const values = percents.map((percent) =>
          isExposed && Number(percent) !== 0
            ? valueAt(prices.shifted({ of: 'currency', currency, percent }))
            : base,
        );
        return { base, values };
      }),
    );
  const marked = outcomes.flatMap((outcome) => ('error' in outcome ? [] : [outcome]));
  const base = sumOf(marked.map((one) => one.base));
  return {
    shifts: percents.map((percent, index) => {
      const value = sumOf(marked.map(({ values }) => values[index] ?? new Decimal(0)));
      return { percent, value: value.toFixed(2), change: value.minus(base).toFixed(2) };
    }),
    leftOut: outcomes.length - marked.length,
    caveat: caveatIn(warnings),
  };
}
