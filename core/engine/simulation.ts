import { accepted, attempt, ruleViolation } from '../base/refusal.ts';
import { calendarAsOf } from '../calendar/calendar.ts';
import { bisect } from '../decimal/bisect.ts';
import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import type { Market } from '../market/market.ts';
import { warningsOf } from '../market/quotes.ts';
import { marketForward, marketForwardTerms } from '../rulebooks/termo/market-forward.ts';
import { parse } from '../schema/parse.ts';
import { layOut } from '../trace/derivation.ts';
import { written } from '../trace/figure.ts';
import { Trace } from '../trace/trace.ts';
import { caveatIn } from '../trace/warning.ts';
import { calculate, open, prepare } from './calculate.ts';
import { contractOf, parseRequest, type TermoRequest } from './request.ts';
import type { Answer, Values } from './result.ts';

// Every figure here is a whole request through its rulebook's ledger, so none can differ from the settlement that it stands for.

type Shifts = Partial<Record<'parity' | 'price' | 'discountRate' | 'discountFactor', Decimal>>;
type Priced = Partial<Record<keyof Shifts | 'quoteToBrl' | 'fxRate', string>> & { flows?: Priced[] };

const ZERO = new Decimal(0);
const PARITY_PLACES = 8;
const PARITY_STEP = Decimal.pow(10, -PARITY_PLACES);
const HIGHEST_PARITY = new Decimal(1_000_000);

const pricedIn = (request: TermoRequest): Priced => request.anticipation ?? {};

/** The anticipation's own value of a field or, where only its flows have one, the first flow's. */
const leading = (priced: Priced, name: keyof Shifts): string | undefined =>
  priced[name] ?? priced.flows?.find((flow) => flow[name])?.[name];

function plus(value: string, shift: Decimal): string {
  const sum = shift.plus(value);
  return sum.toFixed(Math.max(writtenPlaces(value), sum.decimalPlaces()));
}

/** Moves the anticipation's own values and each flow's by the same amounts. */
function shifted(priced: Priced, shifts: Shifts): Priced {
  const moved = {
    ...priced,
    ...(priced.flows && { flows: priced.flows.map((flow) => shifted(flow, shifts)) }),
  };
  for (const [name, shift] of Object.entries(shifts) as [keyof Shifts, Decimal][]) {
    const value = priced[name];
    if (value !== undefined) moved[name] = plus(value, shift);
  }
  return moved;
}

/** `priced`, with one field of its own and of each flow taken from `donor`. */
function withField(priced: Priced, donor: Priced | undefined, name: keyof Shifts): Priced {
  const mixed = { ...priced, [name]: donor?.[name] };
  if (priced.flows)
    mixed.flows = priced.flows.map((flow, index) => withField(flow, donor?.flows?.[index], name));
  return mixed;
}

const answerTo = (request: unknown, store: Market): Answer =>
  accepted(calculate(request, store, { valuesOnly: true }));

/** The request's parity or price, and a way to try others. Refuses a request that has no settlement itself. */
function trial(
  request: TermoRequest,
  store: Market,
): { parity: string; priced: Priced; settle: (parity: Decimal, others?: Shifts) => string | undefined } {
  answerTo(request, store);
  const priced = pricedIn(request);
  const parity = leading(priced, 'parity') ?? leading(priced, 'price');
  if (parity === undefined) throw ruleViolation('anticipation.parity', 'Informe a paridade da antecipação.');
  function settle(shift: Decimal, others?: Shifts): string | undefined {
    const result = calculate(
      { ...request, anticipation: shifted(priced, { parity: shift, price: shift, ...others }) },
      store,
      { valuesOnly: true },
    );
    return 'values' in result ? result.values.settlement : undefined;
  }
  return { parity, priced, settle };
}

export interface Sensitivity {
  parities: string[];
  discountField: 'discountRate' | 'discountFactor';
  discounts: string[];
  /** By parity, then by discount. Null where the values would be refused, like a negative parity. */
  settlements: (string | null)[][];
  /** In the shape of `settlements`: the caveat that a cell has, if any. */
  caveats: (string | null)[][];
  /** By parity: the same contract held whole to maturity, with that parity as every fixing. */
  held: (string | null)[];
  /** The caveat of holding the contract at the request's own parity. */
  heldCaveat?: string;
}

export interface Spacing {
  /** How many rows and columns on each side of the request's own. */
  rows: number;
  columns: number;
  parityStep?: string;
  discountStep?: string;
}

/** The settlement at parities and discounts around the request's. */
export function sensitivity(request: TermoRequest, spacing: Spacing, store: Market): Sensitivity {
  const { parity, priced, settle } = trial(request, store);
  const discountField = leading(priced, 'discountRate') === undefined ? 'discountFactor' : 'discountRate';
  const around = (count: number, step: Decimal | string): Decimal[] =>
    Array.from({ length: 2 * count + 1 }, (_, index) => new Decimal(step).times(index - count));
  // About half a percent of the parity, as a round number.
  const roundStep = Decimal.max(PARITY_STEP, new Decimal(parity).abs().div(200).toSignificantDigits(1));
  const rows = around(spacing.rows, spacing.parityStep ?? roundStep);
  const columns = around(
    spacing.columns,
    spacing.discountStep ?? (discountField === 'discountRate' ? '0.25' : '0.005'),
  );
  const parities = rows.map((shift) => plus(parity, shift));
  // No rule ties a parity to a discount, so a cell is valid when its row and its column are.
  const byParity = rows.map((shift) =>
    settle(shift) === undefined ? undefined : shifted(priced, { parity: shift, price: shift }),
  );
  const byDiscount = columns.map((shift) =>
    settle(ZERO, { [discountField]: shift }) === undefined
      ? undefined
      : shifted(priced, { [discountField]: shift }),
  );
  const [parsed, prepared] = [parseRequest(request), prepare(request, store)];
  function cell(row: Priced, column: Priced): { settlement: string; caveat?: string } | undefined {
    const contract = contractOf({
      ...parsed,
      anticipation: withField(row, column, discountField),
    } as typeof parsed);
    const outcome = attempt(() => {
      const { ledger, trace } = open({ ...prepared, contract }, request.date);
      return { values: ledger.values(request.date), caveat: caveatIn(warningsOf(trace)) };
    });
    if ('error' in outcome || !outcome.values.settlement) return undefined;
    return { settlement: written(outcome.values.settlement), caveat: outcome.caveat };
  }
  const cells = byParity.map((row) => byDiscount.map((column) => row && column && cell(row, column)));
  const held = parities.map((at) => {
    const result = calculate({ ...heldAt(request, at), anticipation: undefined }, store, {
      valuesOnly: true,
    });
    return 'values' in result ? result : undefined;
  });
  return {
    parities,
    discountField,
    discounts: columns.map((shift) => plus(leading(priced, discountField) ?? '1', shift)),
    settlements: cells.map((row) => row.map((one) => one?.settlement ?? null)),
    caveats: cells.map((row) => row.map((one) => one?.caveat ?? null)),
    held: held.map((answer) => answer?.values.heldSettlement ?? null),
    heldCaveat: caveatIn(held[spacing.rows]?.warnings ?? []),
  };
}

function heldAt(request: TermoRequest, parity: string): TermoRequest {
  const { quoteToBrl, fxRate, flows } = pricedIn(request);
  return {
    ...request,
    maturityScenario: { parity, quoteToBrl: quoteToBrl ?? fxRate ?? flows?.[0]?.quoteToBrl },
  };
}

export interface Solution {
  /** The request's anticipation, at the parity found. */
  anticipation: TermoRequest['anticipation'];
  settlement: string;
  /** The rules cut digits, so not every amount has a parity. */
  isExact: boolean;
  caveat?: string;
}

/** The parity, to eight places, whose settlement is nearest to `target`. */
export function solveParity(request: TermoRequest, target: string, store: Market): Solution {
  const { parity, priced, settle } = trial(request, store);
  const sign = request.instrument.side === 'buyer' ? 1 : -1;
  // What the buyer gets above the target. It grows with the parity, and a parity too low to be accepted counts as below.
  const excess = (shift: Decimal): Decimal =>
    new Decimal(settle(shift) ?? -sign * Infinity).minus(target).times(sign);
  const range = [new Decimal(parity).neg().toFixed(), HIGHEST_PARITY.minus(parity).toFixed()] as const;
  const shifts = bisect(range, PARITY_PLACES, (shift) => excess(new Decimal(shift)).lt(0));
  const [low, high] = [new Decimal(shifts[0]), new Decimal(shifts[1])];
  const [below, above] = [excess(low), excess(high)];
  if (!above.isZero() && (!below.isFinite() || below.gt(0) || above.lt(0))) {
    throw ruleViolation(
      'target',
      'Nenhuma paridade positiva dá essa liquidação. Confira o sinal: positivo é o que você recebe.',
    );
  }
  const best = below.neg().lt(above) ? low : high;
  const settlement = settle(best) ?? '';
  const anticipation = shifted(priced, { parity: best, price: best }) as Solution['anticipation'];
  return {
    anticipation,
    caveat: caveatIn(answerTo({ ...request, anticipation }, store).warnings),
    settlement,
    isExact: new Decimal(settlement).eq(target),
  };
}

export interface Outlook {
  values: Values;
  /** The anticipation and what is held, added with no discounting. */
  total: string;
  caveat?: string;
}

/** An anticipation, if the request has one, with the rest held to maturity at `parity`. */
export function outlook(
  request: TermoRequest,
  scenario: NonNullable<TermoRequest['maturityScenario']>,
  store: Market,
): Outlook {
  const { values, warnings } = answerTo({ ...request, maturityScenario: scenario }, store);
  return {
    values,
    caveat: caveatIn(warnings),
    total: new Decimal(values.settlement ?? 0).plus(values.heldSettlement ?? 0).toFixed(2),
  };
}

/** The market's forward parity, as a suggestion. */
export function suggestParity(input: unknown, market: Market): Pick<Answer, 'steps'> & { parity: string } {
  const terms = parse(marketForwardTerms, input);
  const parity = marketForward({ trace: new Trace(true), calendar: calendarAsOf(terms.date), market }, terms);
  return { parity: written(parity), steps: layOut([parity]) };
}
