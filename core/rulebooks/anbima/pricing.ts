import { once } from '../../base/once.ts';
import { ruleViolation } from '../../base/refusal.ts';
import { bisect } from '../../decimal/bisect.ts';
import { compareDecimals, Decimal } from '../../decimal/decimal.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate, formatDecimal } from '../../locale/format.ts';
import { constant, type Figure, written } from '../../trace/figure.ts';
import { type Describe, Trace } from '../../trace/trace.ts';
import type { Figures, PricedFlow } from '../rulebook.ts';
import type { CashFlow } from './cash-flow.ts';
import { riskOf } from './risk.ts';
import type { CreditRules } from './rules.ts';
import type { Question } from './terms.ts';

/** The sum of the flows' present values, and their sum weighted by each flow's business days. */
export interface Sums {
  sum: Figure;
  weighted: () => Figure;
}

/** How one kind of paper goes from a rate to a price. */
export interface Discounting {
  rules: CreditRules;
  flows: () => CashFlow[];
  /** Gives the sums with no figure for each flow, where that is possible. */
  quickSums?: (trace: Trace, rate: Figure) => Sums | undefined;
  /** The lowest and highest rates, in percent, that a price is sought between. */
  range: readonly [number, number];
  presentValue: (context: Context, flow: CashFlow, rate: Figure, describe: Describe) => Figure;
  /** A flow's discount factor, where the market's rate is a percentage of the DI and so no rate a year. */
  flowDiscount?: (flow: CashFlow, rate: Figure) => Figure;
  /** The observed convention rounds the duration at four places before it cuts it at two. */
  cutsDurationTwice?: boolean;
  /** From the sum of the present values. */
  price: (trace: Trace, sum: Figure) => { quotation?: Figure; pu: Figure };
}

export interface Priced {
  values: Figures;
  flows: () => PricedFlow[];
}

export const YIELD_RANGE = [-50, 500] as const;

const RATE_PLACES = 4;

interface Discounted {
  flow: CashFlow;
  presentValue: Figure;
}

function discount(context: Context, discounting: Discounting, rate: Figure): Discounted[] {
  return discounting.flows().map((flow) => ({
    flow,
    presentValue: discounting.presentValue(context, flow, rate, () => ({
      label: formatDate(context.calendar.following(flow.date)),
      cells: [flow.du, flow.interest, flow.amortization].map(written),
    })),
  }));
}

function sumsOf(trace: Trace, rules: CreditRules, discounted: Discounted[]): Sums {
  return {
    sum: trace.sum(
      discounted.map(({ presentValue }) => presentValue),
      () => ({
        label: 'Soma dos fluxos descontados',
        source: rules.pu.source,
        columns: ['Pagamento', 'Dias úteis', 'Juros', 'Amortização', 'Valor presente'],
      }),
    ),
    weighted: () =>
      trace.sum(
        discounted.map(({ presentValue: VP, flow }) => trace.apply(rules.weightedTerm, { VP, du: flow.du })),
        () => ({ label: 'Soma dos prazos ponderados', source: rules.duration.source }),
      ),
  };
}

function priceAt(
  context: Context,
  discounting: Discounting,
  rate: Figure,
): { quotation?: Figure; pu: Figure; weighted: Sums['weighted']; discounted: () => Discounted[] } {
  const { trace } = context;
  const discounted = once(() => discount(context, discounting, rate));
  const { sum, weighted } =
    discounting.quickSums?.(trace, rate) ?? sumsOf(trace, discounting.rules, discounted());
  const { quotation, pu } = discounting.price(trace, sum);
  return { quotation, pu, weighted, discounted };
}

/** The largest rate of four places whose PU is not below the price. The PU never rises with the rate, so halving finds it. */
function rateOf(context: Context, discounting: Discounting, price: string): string {
  const silent = { ...context, trace: new Trace(false, context.trace.revision) };
  const puAt = (rate: string | number): Figure => priceAt(silent, discounting, constant(rate)).pu;
  const bracket = bisect(
    discounting.range,
    RATE_PLACES,
    (rate) => compareDecimals(written(puAt(rate)), price) >= 0,
  );
  // Only a search that ran into an end of the range can have missed the price.
  if (!bracket.some((rate) => discounting.range.includes(Number(rate)))) return bracket[0];

  const [dearest, cheapest] = [puAt(discounting.range[0]), puAt(discounting.range[1])];
  if (dearest.value.eq(cheapest.value)) {
    throw ruleViolation(
      'price',
      `Nesta data o PU é ${formatDecimal(written(dearest))} a qualquer taxa: não há fluxo a descontar. Escolha uma data anterior.`,
    );
  }
  if (dearest.value.lt(price) || cheapest.value.gte(price)) {
    const [from, to] = discounting.range.map(formatDecimal);
    const possible = `acima de ${formatDecimal(written(cheapest))} e até ${formatDecimal(written(dearest))}`;
    throw ruleViolation(
      'price',
      `Nenhuma taxa entre ${from ?? ''}% e ${to ?? ''}% dá esse preço. Nesta data, o PU pode ficar ${possible}.`,
    );
  }
  return bracket[0];
}

/** The PU of the request's rate, or the rate of its price, and what follows from either. */
export function price(
  context: Context,
  discounting: Discounting,
  { rate: givenRate = '0', price: givenPrice, risk, date }: Question,
): Priced & { pu: Figure } {
  const { trace, calendar } = context;
  const { rules } = discounting;
  const informed = (label: string, value: string): Figure =>
    trace.input(value, () => ({ label, source: 'Informado' }));
  const rate = givenPrice
    ? trace.input(rateOf(context, discounting, givenPrice), () => ({
        label: rules.rate.label,
        detail: 'a maior, em 4 casas, cujo PU não fica abaixo do preço',
        source: rules.rate.source,
      }))
    : trace.apply(rules.rate, { informada: informed('Taxa informada', givenRate) });
  const { discounted, weighted, pu: puAtRate, quotation } = priceAt(context, discounting, rate);

  // A price between the PUs of two rates is still the price: it is what settles.
  const isBetweenRates = givenPrice !== undefined && !puAtRate.value.eq(givenPrice);
  const asPu = (value: Decimal): Figure =>
    informed('Preço unitário', value.toFixed(Math.max(puAtRate.places, value.decimalPlaces())));
  const values: Figures = quotation ? { rate, quotation } : { rate };
  if (isBetweenRates) values.puAtRate = puAtRate;
  const pu = (values.pu = isBetweenRates ? asPu(new Decimal(givenPrice)) : puAtRate);

  const total = quotation ?? puAtRate;
  if (total.sign > 0) {
    const operands = { soma: weighted(), PU: total };
    values.duration = discounting.cutsDurationTwice
      ? trace.apply(rules.cutDuration, { Dur_4: trace.apply(rules.longDuration, operands) })
      : trace.apply(rules.duration, operands);
    const puAt = (other: Figure): Figure => priceAt(context, discounting, other).pu;
    if (risk && date)
      Object.assign(
        values,
        riskOf(context, rules, { ...discounting, date, rate, pu: puAtRate, discounted: discounted(), puAt }),
      );
  }
  const flows = (): PricedFlow[] =>
    discounted().map(({ flow: { date: due, du, interest, amortization }, presentValue }) => ({
      paymentDate: calendar.following(due),
      businessDays: du.approximate,
      figures: { interest, amortization, presentValue },
    }));
  return { values, flows, pu };
}

export function withAmount(
  trace: Trace,
  rules: CreditRules,
  values: Figures,
  quantity: number | undefined,
): Figures {
  const PU = values.pu ?? values.puPar;
  return PU && quantity
    ? { ...values, amount: trace.apply(rules.amount, { PU, Q: trace.term('Quantidade', quantity) }) }
    : values;
}
