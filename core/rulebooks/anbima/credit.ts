import { addDays, countUpTo, type IsoDate } from '../../calendar/dates.ts';
import { warnOfMovedAnniversary } from '../../factors/anniversary-doubt.ts';
import { countDays } from '../../factors/days.ts';
import { premiumOn } from '../../factors/early-payment.ts';
import { warnOfDoubtfulBase } from '../../factors/installments.ts';
import { describeValue } from '../../products/labels.ts';
import { remunerationOn } from '../../terms/amendments.ts';
import { isCurrency } from '../../terms/indexation.ts';
import { describeEvent, type InterestPeriod } from '../../terms/timeline.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { ContractEvent, Figures } from '../rulebook.ts';
import type { CashFlow } from './cash-flow.ts';
import { Balances } from './credit-balances.ts';
import { creditIndexOf } from './credit-index.ts';
import { accruedFactor, interestOn } from './credit-interest.ts';
import { type Credit, creditUnder, type Occasion } from './credit-plan.ts';
import { amortize, incorporate, indexed, type Outstanding } from './credit-principal.ts';
import { projectionOf } from './credit-projection.ts';
import { type Discounting, price, type Priced, withAmount } from './pricing.ts';
import type { Projection, Today } from './projection.ts';
import { INTERPRETATIONS } from './rules.ts';
import { isPriced } from './terms.ts';

const NOTHING = constant(0);

/** Part 2 of the Deliberação, and §22.2 of the Metodologia. */
export function openCredit(credit: Credit): {
  price: (date: IsoDate) => Priced;
  events: () => ContractEvent[];
  balance: (date: IsoDate) => Figure;
} {
  const { indexation } = credit.bond;
  warnOfDoubtfulBase(credit.context.trace, credit.timeline);
  warnOfMovedAnniversary(credit.context.trace, credit.bond);
  const index = indexation && !isCurrency(indexation) ? creditIndexOf(credit, indexation) : undefined;
  const balances = new Balances(credit, index);
  const dates = credit.occasions.map(({ date }) => date);
  function periodOn(date: IsoDate): InterestPeriod | undefined {
    const period = credit.occasions[countUpTo(dates, date)]?.period;
    return period && period.start <= date ? period : undefined;
  }
  return {
    price: (date) => priceOn(credit, balances, date, periodOn(date)),
    balance: (date) => vnaOf(credit, balances.after(date)),
    events: () => credit.occasions.map((occasion) => eventOf(credit, balances, occasion)),
  };
}

const vnaOf = (credit: Credit, outstanding: Outstanding): Figure =>
  indexed(credit, outstanding, outstanding.balance, credit.rules.vna.label);

function priceOn(
  credit: Credit,
  balances: Balances,
  date: IsoDate,
  period: InterestPeriod | undefined,
): Priced {
  const { context, rules, bond, question } = credit;
  const { trace } = context;
  const outstanding = balances.after(date);
  const vna = vnaOf(credit, outstanding);
  const interestFactor = accruedFactor(credit, period, date);
  const puPar = trace.apply(rules.puPar, { VNA: vna, Fator: interestFactor });
  const par: Figures = { vna, interestFactor, puPar };
  if (!isPriced(question))
    return { values: withAmount(trace, rules, par, question.quantity), flows: () => [] };

  const today = { date, vna, interestFactor, puPar };
  const projection = projectionOf(credit, today);
  const presentValue = (bond.floating ?? bond.indexation) ? rules.presentValue : rules.uncutPresentValue;
  const cash = cashFlows(credit, balances, projection, today, outstanding);
  const discounting: Discounting = {
    rules,
    flows: () => cash,
    range: projection.range,
    cutsDurationTwice: credit.convention === 'observed',
    presentValue: (at, flow, rate, describe) =>
      at.trace.apply(
        presentValue,
        { J: flow.interest, AM: flow.amortization, FD: projection.discountFactor(at, flow, rate) },
        describe,
      ),
    flowDiscount:
      bond.floating && !bond.fixed
        ? (flow, rate) => projection.discountFactor(context, flow, rate)
        : undefined,
    price: (at, soma) => ({ pu: at.apply(rules.pu, { soma }) }),
  };
  const { values, flows, pu } = price(context, discounting, question);
  const percentOfPar =
    puPar.sign === 0 ? undefined : trace.apply(rules.percentOfPar, { PU: pu, PU_par: puPar });
  return {
    flows,
    values: withAmount(
      trace,
      rules,
      { ...par, ...values, ...(percentOfPar && { percentOfPar }) },
      question.quantity,
    ),
  };
}

interface Paid {
  interest: Figure;
  amortization: Figure;
  unitPremium?: Figure;
  after: Outstanding;
}

/** One occasion. `interestOf` gives what an amount has earned in the occasion's period. */
function pay(
  credit: Credit,
  outstanding: Outstanding,
  occasion: Occasion,
  interestOf: (amount: Figure) => Figure,
): Paid {
  const { period, date } = occasion;
  const endsPeriod = date === period.end;
  const isIncorporation = endsPeriod && period.isIncorporated;
  const {
    amount,
    early = NOTHING,
    after,
  } = amortize(
    credit,
    isIncorporation ? incorporate(credit, outstanding, interestOf(outstanding.balance)) : outstanding,
    occasion,
  );
  const earned = isIncorporation ? NOTHING : interestOf(endsPeriod ? outstanding.balance : amount);
  const note = {
    label: 'Juros da parcela amortizada',
    source: credit.rules.interest.source,
    interpretation: INTERPRETATIONS.amortizedInterest,
  };
  const interest = endsPeriod
    ? earned
    : credit.context.trace.explained(earned, () => note, [[undefined, earned]]);
  const inMoney = (AM: Figure, J: Figure): Record<'AM' | 'J', Figure> => ({
    AM: indexed(credit, outstanding, AM, 'Amortização corrigida'),
    J: indexed(credit, outstanding, J, 'Juros corrigidos'),
  });
  const { earlyRedemption } = credit.deed;
  const { premium } = (date === earlyRedemption?.date ? earlyRedemption : occasion.extraordinary) ?? {};
  // On one of the deed's own interest dates, the interest was due anyway.
  const ahead = (): Record<'AM' | 'J', Figure> =>
    inMoney(early, date === period.fullEnd ? NOTHING : interestOf(early));
  const { AM, J } = inMoney(amount, interest);
  return {
    after,
    interest: J,
    amortization: AM,
    unitPremium: premium && premiumOn(credit.context.trace, credit.rules, premium, ahead),
  };
}

/** Future flows are at today's prices: they are not projected for inflation. */
function cashFlows(
  credit: Credit,
  balances: Balances,
  projection: Projection,
  { date }: Today,
  today: Outstanding,
): CashFlow[] {
  const { context, rules, occasions } = credit;
  const ahead = occasions.filter((occasion) => occasion.date > date);

  function walk(start: Outstanding): Paid[] {
    let outstanding = start;
    return ahead.map((occasion) => {
      const { period, date: due } = occasion;
      // A period's coupon is cut as the rate that it ends at requires.
      const earning = credit.deed.rateChanges
        ? creditUnder(credit, remunerationOn(credit.deed, addDays(due, -1)))
        : credit;
      const paid = pay(
        credit,
        outstanding,
        occasion,
        (amount) =>
          projection.coupon?.(period, due, amount) ??
          interestOn(earning, amount, projection.periodFactor(period, due)),
      );
      outstanding = paid.after;
      return paid;
    });
  }

  const atPar = walk(today);
  // Under a monthly or annual correction, the inflation since the last update reaches only the flows from the next one on.
  const lastUpdate = balances.correctedThrough(date);
  const updated = lastUpdate < date ? walk(balances.after(date, date)) : atPar;
  if (updated !== atPar) context.trace.warn('next-update', INTERPRETATIONS.nextUpdate);
  return ahead.flatMap((occasion, position) => {
    const paid = (balances.correctedThrough(occasion.date) === lastUpdate ? atPar : updated)[position];
    if (!paid || !isDue(occasion)) return [];
    return {
      date: occasion.date,
      du: countDays(context, 'business', date, occasion.date, 'até o fluxo'),
      interest: paid.interest,
      amortization: paid.unitPremium
        ? context.trace.sum([paid.amortization, paid.unitPremium], () => ({
            label: 'Amortização e prêmio',
            source: rules.premium.source,
          }))
        : paid.amortization,
    };
  });
}

const isDue = (occasion: Occasion): boolean => !occasion.period.isIncorporated || repays(occasion);

const repays = ({ installment, extraordinary, isLast }: Occasion): boolean =>
  isLast || (installment ?? extraordinary) !== undefined;

function eventOf(credit: Credit, balances: Balances, occasion: Occasion): ContractEvent {
  const { date, period, installment, isLast } = occasion;
  return {
    date,
    paymentDate: credit.context.calendar.following(date),
    label: describeEvent(credit.deed, credit.timeline, period, date, {
      isLast,
      amortizes: installment !== undefined,
    }),
    isDue: isDue(occasion),
    repays: repays(occasion),
    payment() {
      const outstanding = balances.before(date);
      const { interest, amortization, unitPremium } = pay(credit, outstanding, occasion, (amount) =>
        interestOn(credit, amount, accruedFactor(credit, period, date)),
      );
      const { context, rules, question } = credit;
      const Q = question.quantity && context.trace.term('Quantidade', question.quantity);
      const figures: Figures = { interest, amortization, ...(unitPremium && { unitPremium }) };
      if (!Q) return { figures };
      const amounts = {
        interestAmount: interest,
        amortizationAmount: amortization,
        premiumAmount: unitPremium,
      };
      for (const [name, PU] of Object.entries(amounts))
        if (PU)
          figures[name] = context.trace.apply(rules.amount, { PU, Q }, () => ({
            label: describeValue(name).label,
          }));
      return { figures };
    },
  };
}
