// Calculation steps that several kinds of forward share.
import { ruleViolation } from '../../base/refusal.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import { sumOf } from '../../decimal/decimal.ts';
import type { Context } from '../../factors/context.ts';
import { countDays } from '../../factors/days.ts';
import { ONE_REAL } from '../../factors/quotes.ts';
import { checkedTerm } from '../../factors/typed-prices.ts';
import { formatDate, formatDecimal } from '../../locale/format.ts';
import { type Figure, written } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import { checkedDiscountFactor, checkedDiscountRate, checkedPrice, checkedQuote } from './doubts.ts';
import { DOCUMENT, rules } from './rules.ts';
import type { CurrencyForward, Derived, Discount, Forward, MaturityScenario, Side } from './terms.ts';

/** What `side` gains for each unit when the price is `P` and the contract's is `K`. */
export function difference(trace: Trace, side: Side, P: Figure, K: Figure): Figure {
  const rule = side === 'buyer' ? rules.buyerDifference : rules.sellerDifference;
  return trace.apply(rule, { P, K: checkedTerm(trace, K, P) });
}

export function informed(trace: Trace, label: string, value: string | number): Figure {
  return trace.input(value, () => ({ label, source: 'Informado na antecipação' }));
}

/** A currency's quote in reais that the user typed. Without one, the amounts are in reais already. */
export function informedQuote(
  context: Context,
  forward: Forward,
  date: IsoDate,
  label: string,
  value?: string,
  derived?: Figure,
): Figure {
  if (derived) return derived;
  if (!value) return ONE_REAL;
  const quote = informed(context.trace, label, value);
  // When the price is in reais, validation has already required a quote of 1, so there is nothing to doubt.
  return 'forwardInBrl' in forward && forward.forwardInBrl
    ? quote
    : checkedQuote(context, forward, quote, date);
}

/** A scenario's price and quote. `agreed` is the contract's own price. */
export function supposed(
  trace: Trace,
  forward: Forward,
  { parity, quoteToBrl }: MaturityScenario,
  agreed: Figure,
): { parity: Figure; inReais: Figure } {
  const input = (label: string, value: string): Figure =>
    trace.input(value, () => ({ label, source: 'Cenário, não publicado' }), true);
  return {
    parity: checkedPrice(trace, forward, input('Preço no vencimento', parity), agreed),
    inReais: quoteToBrl ? input('Cotação em reais no vencimento', quoteToBrl) : ONE_REAL,
  };
}

export function discountFactor(
  context: Context,
  { discountRate, discountFactor }: Discount,
  from: IsoDate,
  to: IsoDate,
  derived?: Figure,
): Figure {
  const { trace } = context;
  if (discountRate === undefined)
    return checkedDiscountFactor(
      trace,
      informed(trace, rules.discountFactor.label, discountFactor ?? '1'),
      from,
      to,
    );
  const i = derived ?? informed(trace, 'Taxa de descapitalização (% ao ano)', discountRate);
  return discountFactorAt(context, checkedDiscountRate(trace, i), from, to);
}

export function discountFactorAt(context: Context, i: Figure, from: IsoDate, to: IsoDate): Figure {
  const factor = context.trace.apply(rules.discountFactor, {
    i,
    n: countDays(context, 'business', from, to, 'até o vencimento'),
  });
  if (factor.sign === 0)
    throw ruleViolation(
      'anticipation.discountRate',
      'Com essa taxa, o fator de desconto é zero. Confira a taxa.',
    );
  return factor;
}

/** How much is anticipated: an amount, or a percentage of what there is. */
export interface Portion {
  amount?: string | number;
  percent?: string;
  /** The request's path that a refusal names. The last key, such as `percent`, is added to it. */
  field: string;
  isQuantity?: boolean;
}

export function portionOf(
  trace: Trace,
  available: Figure,
  { amount, percent = '100', field, isQuantity }: Portion,
): Figure {
  const rule = isQuantity ? rules.anticipatedQuantity : rules.anticipatedNotional;
  const portion =
    amount === undefined
      ? trace.apply(rule, { VB: available, p: informed(trace, 'Percentual antecipado', percent) })
      : informed(trace, rule.label, amount);
  const key = amount === undefined ? 'percent' : isQuantity ? 'quantity' : 'notional';
  if (portion.value.gt(available.value) || available.sign === 0) {
    throw ruleViolation(
      `${field}.${key}`,
      `A antecipação passa do que resta, que é ${formatDecimal(written(available))} (${DOCUMENT}, ${rule.section}).`,
    );
  }
  if (portion.sign === 0)
    throw ruleViolation(`${field}.${key}`, 'Esse percentual não chega a uma unidade do que resta.');
  return portion;
}

export function reduced(trace: Trace, before: Figure, anticipated: Figure, date: IsoDate): Figure {
  return trace.apply(rules.remaining, { antes: before, antecipado: anticipated }, () => ({
    detail: `em ${formatDate(date)}`,
  }));
}

/** The market inputs that an antecipação needs to price one maturity. */
export interface Pricing extends Discount, Derived {
  date: IsoDate;
  due: IsoDate;
  forwardRate: Figure;
  parity: string;
  quoteToBrl?: string;
}

export type Quoted = Record<'parity' | 'forwardRate' | 'inReais' | 'discountFactor', Figure>;

export function quotedIn(context: Context, forward: CurrencyForward, pricing: Pricing): Quoted {
  const { trace } = context;
  const { date, due, forwardRate, parity, quoteToBrl } = pricing;
  const derived = pricing.derived?.get(due);
  const typed = (): Figure => informed(trace, 'Paridade da antecipação', parity);
  return {
    forwardRate,
    discountFactor: discountFactor(context, pricing, date, due, derived?.discountRate),
    parity: checkedPrice(trace, forward, derived?.parity ?? typed(), forwardRate),
    inReais: informedQuote(
      context,
      forward,
      date,
      'Cotação da moeda cotada, em reais',
      quoteToBrl,
      derived?.quoteToBrl,
    ),
  };
}

/**
 * Settles an anticipated notional by §1.12, which §3.2 repeats for each flow. `FA` is a TARF's leverage, if it applies.
 */
export function unwind(
  trace: Trace,
  { side, baseCurrency }: CurrencyForward,
  { parity, forwardRate, inReais: C, discountFactor: FD }: Quoted,
  { notional: VB, due, leverage: FA }: { notional: Figure; due: IsoDate; leverage?: Figure },
): Figure {
  const D = difference(trace, side, parity, forwardRate);
  const D_desc = trace.apply(baseCurrency === 'USD' ? rules.discountedDollar : rules.discounted, { D, FD });
  const dated = (): { detail: string } => ({ detail: `vencimento em ${formatDate(due)}` });
  return FA
    ? trace.apply(rules.leveragedAnticipation, { VB, D_desc, FA, C }, dated)
    : trace.apply(rules.currencyAnticipation, { VB, D_desc, C }, dated);
}

export function warnOfWeights(trace: Trace, weights: Figure[], total: string | number, what: string): void {
  if (!sumOf(weights.map(({ value }) => value)).eq(total))
    trace.warn(
      'weights-differ',
      `As parcelas das verificações não somam ${what} do contrato. Elas foram usadas só como pesos.`,
    );
}

/** Returns the operands of a mean: the sum of the terms, and either their count or the sum of their weights. */
export function meanOperands(
  trace: Trace,
  source: string,
  terms: Figure[],
  weights?: Figure[],
): Record<'soma' | 'N', Figure> {
  return {
    soma: trace.sum(terms, () => ({ label: 'Soma das verificações', source })),
    N: weights
      ? trace.sum(weights, () => ({ label: 'Soma dos pesos', source }))
      : trace.term('Número de verificações', terms.length),
  };
}
