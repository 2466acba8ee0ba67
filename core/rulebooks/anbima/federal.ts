import QuickLRU from 'quick-lru';
import { anniversaryIn } from '../../calendar/anniversaries.ts';
import {
  addMonths,
  countUpTo,
  dayOf,
  FIRST_DATE,
  type IsoDate,
  monthsBetween,
  yearOf,
} from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { countDays } from '../../factors/days.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Rule } from '../../trace/rule.ts';
import { tabulated } from '../../trace/tabulated.ts';
import { federalVna, type VnaBase } from './federal-vna.ts';
import {
  type CashFlow,
  type Discounting,
  isPriced,
  price,
  type Priced,
  withAmount,
  YIELD_RANGE,
} from './pricing.ts';
import { rules } from './rules.ts';
import type { FederalBond, Question } from './terms.ts';

interface Kind {
  /** In reais or, for a bond with a VNA, per 100 of it. */
  principal: number;
  coupon?: {
    rule: Rule<typeof rules.fixedCoupon.formula | typeof rules.indexedCoupon.formula>;
    rate: string;
  };
  presentValue: Rule<typeof rules.ltnValue.formula>;
  vna?: VnaBase;
}

const INDEXED = {
  principal: 100,
  coupon: { rule: rules.indexedCoupon, rate: '6' },
  presentValue: rules.indexedValue,
};

export const KINDS: Record<FederalBond['product'], Kind> = {
  LTN: { principal: 1000, presentValue: rules.ltnValue },
  'NTN-F': {
    principal: 1000,
    coupon: { rule: rules.fixedCoupon, rate: '10' },
    presentValue: rules.ntnfValue,
  },
  LFT: { principal: 100, presentValue: rules.lftValue, vna: { index: 'selic', baseDate: '2000-07-01' } },
  'NTN-B': { ...INDEXED, vna: { index: 'ipca', baseDate: '2000-07-15' } },
  'NTN-C': { ...INDEXED, vna: { index: 'igpm', baseDate: '2000-07-01' } },
};

const NOTHING = constant(0);
const termExponent = tabulated(rules.termExponent, 'du');

export const firstDateOf = ({ product }: FederalBond): IsoDate => KINDS[product].vna?.baseDate ?? FIRST_DATE;

/** Part 1 of the Deliberação. */
export function priceFederal(context: Context, bond: FederalBond, date: IsoDate, question: Question): Priced {
  const kind = KINDS[bond.product];
  const VNA = kind.vna && federalVna(context, kind.vna, date, question);
  if (!isPriced(question)) return { values: VNA ? { vna: VNA } : {}, flows: () => [] };

  const discounting: Discounting = {
    rules,
    flows: cashFlows(context, bond, date),
    range: YIELD_RANGE,
    presentValue: ({ trace }, { interest, amortization, du }, taxa, describe) =>
      trace.apply(
        kind.presentValue,
        { J: interest, AM: amortization, taxa, e: termExponent(trace, du) },
        describe,
      ),
    price(trace, soma) {
      if (!VNA) return { pu: trace.apply(rules.pu, { soma }) };
      const quotation = trace.apply(rules.quotation, { soma });
      return { quotation, pu: trace.apply(rules.quotedPu, { Cot: quotation, VNA }) };
    },
  };
  const { values, flows } = price(context, discounting, question);
  return {
    flows,
    values: withAmount(context.trace, rules, VNA ? { vna: VNA, ...values } : values, question.quantity),
  };
}

/** Coupons fall every six months back from maturity, and their terms run to the unadjusted dates. */
export function cashFlows(context: Context, bond: FederalBond, date: IsoDate): CashFlow[] {
  const { maturityDate } = bond;
  const kind = KINDS[bond.product];
  const interest = couponOf(context, bond, kind);
  const dues = kind.coupon ? couponDates(maturityDate) : [maturityDate];
  return dues.slice(countUpTo(dues, date)).map((due) => ({
    date: due,
    interest,
    amortization: due === maturityDate ? context.trace.term('Principal', kind.principal) : NOTHING,
    du: countDays(context, 'business', date, due, 'até o fluxo'),
  }));
}

/** There are a few dozen maturities at any time. */
const schedules = new QuickLRU<IsoDate, IsoDate[]>({ maxSize: 200 });

/** From the calendar's start, oldest first. */
function couponDates(maturity: IsoDate): IsoDate[] {
  const known = schedules.get(maturity);
  if (known) return known;
  const count = Math.floor(monthsBetween(FIRST_DATE, maturity) / 6) + 1;
  const dates = Array.from({ length: count }, (_, index) =>
    anniversaryIn(addMonths(maturity, 6 * (index + 1 - count)), dayOf(maturity)),
  );
  schedules.set(maturity, dates);
  return dates;
}

function couponOf(
  { trace }: Context,
  { product, maturityDate, coupon: given }: FederalBond,
  { coupon }: Kind,
): Figure {
  if (!coupon) return NOTHING;
  const usual = product === 'NTN-C' && yearOf(maturityDate) === 2031 ? '12' : coupon.rate;
  return trace.apply(coupon.rule, { i: trace.term('Taxa do cupom (% ao ano)', given ?? usual) });
}
