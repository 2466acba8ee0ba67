import QuickLRU from 'quick-lru';
import { once } from '../../base/once.ts';
import { anniversaryIn } from '../../calendar/anniversaries.ts';
import {
  addMonths,
  countUpTo,
  dayOf,
  FIRST_DATE,
  type IsoDate,
  monthsBetween,
  serialOf,
  yearOf,
} from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { countDays } from '../../factors/days.ts';
import { codesOf, type Product, PRODUCTS } from '../../products/catalogue.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import { tabulated } from '../../trace/tabulated.ts';
import type { Trace } from '../../trace/trace.ts';
import type { CashFlow } from './cash-flow.ts';
import { type Payments, type PresentValueRule, quickSums, termExponent } from './federal-sums.ts';
import { federalVna, type VnaBase } from './federal-vna.ts';
import { type Discounting, price, type Priced, withAmount, YIELD_RANGE } from './pricing.ts';
import { rules } from './rules.ts';
import { type FederalBond, isPriced, type Question } from './terms.ts';

interface Kind {
  /** In reais or, for a bond with a VNA, per 100 of it. */
  principal: number;
  coupon?: { amountAt: (trace: Trace, rate: Figure) => Figure; rate: string };
  presentValue: PresentValueRule;
  vna?: VnaBase;
}

/** The day on which a bond that each index corrects was worth 1,000. */
const BASE_DATES = { selic: '2000-07-01', ipca: '2000-07-15', igpm: '2000-07-01' };

const fixedCoupon = tabulated(rules.fixedCoupon, 'i');
const indexedCoupon = tabulated(rules.indexedCoupon, 'i');

function kindOf({ coupon: rate, index }: Product): Kind {
  if (!index) {
    const coupon = rate === undefined ? undefined : { amountAt: fixedCoupon, rate };
    return { principal: 1000, coupon, presentValue: coupon ? rules.ntnfValue : rules.ltnValue };
  }
  const coupon = rate === undefined ? undefined : { amountAt: indexedCoupon, rate };
  return {
    principal: 100,
    coupon,
    presentValue: coupon ? rules.indexedValue : rules.lftValue,
    vna: { index, baseDate: BASE_DATES[index] },
  };
}

export const KINDS = Object.fromEntries(
  codesOf('federal').map((code) => [code, kindOf(PRODUCTS[code])]),
) as Record<FederalBond['product'], Kind>;

/** A coupon of zero strips the bond, as the Treasury does to make the NTN-B Principal. */
export const kindFor = ({ product, coupon }: FederalBond): Kind =>
  coupon !== undefined && Number(coupon) === 0
    ? kindOf({ ...PRODUCTS[product], coupon: undefined })
    : KINDS[product];

const NOTHING = constant(0);

export const firstDateOf = ({ product }: FederalBond): IsoDate => KINDS[product].vna?.baseDate ?? FIRST_DATE;

/** Part 1 of the Deliberação. */
export function priceFederal(context: Context, bond: FederalBond, date: IsoDate, question: Question): Priced {
  const kind = kindFor(bond);
  const VNA = kind.vna && federalVna(context, kind.vna, date, question);
  if (!isPriced(question)) {
    if (!VNA)
      context.trace.warn('no-rate', 'Este título só tem valor a uma taxa. Informe a taxa ou o preço.');
    return { values: VNA ? { vna: VNA } : {}, flows: () => [] };
  }

  const payments = paymentsOf(context.trace, bond, date);
  const discounting: Discounting = {
    rules,
    flows: once(() => flowsOf(context, bond, payments)),
    quickSums: (trace, taxa) => quickSums(trace, context.calendar, kind.presentValue, payments, taxa),
    range: YIELD_RANGE,
    presentValue: ({ trace }, { interest, amortization, du }, taxa, describe) =>
      trace.apply(
        kind.presentValue,
        { J: interest, AM: amortization, taxa, e: termExponent(trace, du) },
        describe,
      ),
    price: (trace, soma) => priceOfSum(trace, soma, VNA),
  };
  const { values, flows } = price(context, discounting, question);
  return {
    flows,
    values: withAmount(context.trace, rules, VNA ? { vna: VNA, ...values } : values, question.quantity),
  };
}

/** For a bond with a VNA, the sum of the present values is a percentage of it. */
export function priceOfSum(
  trace: Trace,
  soma: Figure,
  VNA: Figure | undefined,
): ReturnType<Discounting['price']> {
  if (!VNA) return { pu: trace.apply(rules.pu, { soma }) };
  const quotation = trace.apply(rules.quotation, { soma });
  return { quotation, pu: trace.apply(rules.quotedPu, { Cot: quotation, VNA }) };
}

export const cashFlows = (context: Context, bond: FederalBond, date: IsoDate): CashFlow[] =>
  flowsOf(context, bond, paymentsOf(context.trace, bond, date));

/** Coupons fall every six months back from maturity, and their terms run to the unadjusted dates. */
export function paymentsOf(trace: Trace, bond: FederalBond, date: IsoDate): Payments {
  const kind = kindFor(bond);
  const { dates, serials } = scheduleOf(bond.maturityDate, kind);
  return {
    date,
    dues: serials.slice(countUpTo(dates, date)),
    coupon: couponOf(trace, bond, kind),
    principal: trace.term('Principal', kind.principal),
  };
}

function flowsOf(context: Context, bond: FederalBond, { date, coupon, principal }: Payments): CashFlow[] {
  const { dates } = scheduleOf(bond.maturityDate, kindFor(bond));
  return dates.slice(countUpTo(dates, date)).map((due) => ({
    date: due,
    interest: coupon,
    amortization: due === dates.at(-1) ? principal : NOTHING,
    du: countDays(context, 'business', date, due, 'até o fluxo'),
  }));
}

interface Schedule {
  dates: IsoDate[];
  serials: number[];
}

/** There are a few dozen maturities at any time. */
const schedules = new QuickLRU<IsoDate, Schedule>({ maxSize: 200 });

/** The due dates from the calendar's start, oldest first. */
function scheduleOf(maturity: IsoDate, { coupon }: Kind): Schedule {
  if (!coupon) return { dates: [maturity], serials: [serialOf(maturity)] };
  const known = schedules.get(maturity);
  if (known) return known;
  const count = Math.floor(monthsBetween(FIRST_DATE, maturity) / 6) + 1;
  const dates = Array.from({ length: count }, (_, index) =>
    anniversaryIn(addMonths(maturity, 6 * (index + 1 - count)), dayOf(maturity)),
  );
  const schedule = { dates, serials: dates.map(serialOf) };
  schedules.set(maturity, schedule);
  return schedule;
}

function couponOf(
  trace: Trace,
  { product, maturityDate, coupon: given }: FederalBond,
  { coupon }: Kind,
): Figure {
  if (!coupon) return NOTHING;
  const usual = product === 'NTN-C' && yearOf(maturityDate) === 2031 ? '12' : coupon.rate;
  return coupon.amountAt(trace, trace.term('Taxa do cupom (% ao ano)', given ?? usual));
}
