// One unit of a bond, as a portfolio needs it: its value on any day, its price at a rate, and what it pays.
import type { z } from 'zod';
import { attempt, Refusal, refuseViolations, ruleViolation } from '../base/refusal.ts';
import { type Calendar, calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { open } from '../engine/calculate.ts';
import { contractOf, type termsSchema } from '../engine/request.ts';
import { formatDecimal } from '../locale/format.ts';
import { type Market, quoteNear } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import { warningsOf } from '../market/quotes.ts';
import { DI_CURVE } from '../market/series.ts';
import { isUnder } from '../products/catalogue.ts';
import { type FederalBond, isFederal, type Question } from '../rulebooks/anbima/terms.ts';
import type { Contract } from '../rulebooks/rulebook.ts';
import { remunerationOn } from '../terms/amendments.ts';
import type { Bond } from '../terms/bond.ts';
import type { Life } from '../terms/conditions.ts';
import type { Warning } from '../trace/warning.ts';
import * as anbima from '../rulebooks/anbima/index.ts';

export type BondTerms = Exclude<z.output<typeof termsSchema>, { rulebook: 'termo' }>;

export interface UnitValue {
  /** A federal bond has none without a rate. */
  pu?: string;
  /** The principal with its correction. A paper under the RTA, an LTN and an NTN-F have none. */
  vna?: string;
  warnings: Warning[];
}

export interface UnitPrice {
  pu: string;
  rate: string;
  /** In business days. */
  duration?: string;
  dv01?: string;
  warnings: Warning[];
}

type Quote = ({ rate: string } | { price: string }) & Pick<Question, 'risk' | 'convention'>;

type Opened = ReturnType<typeof open>;

export class Paper {
  readonly terms: BondTerms;
  readonly market: Market;
  readonly life: Life;
  /** The day that the portfolio is valued on. */
  readonly date: IsoDate;
  private readonly contract: Contract;
  private readonly ledgers = new Map<Calendar, Opened>();

  constructor(terms: BondTerms, market: Market, date: IsoDate) {
    this.terms = terms;
    this.market = market;
    this.date = date;
    this.contract = this.contractOn(date);
    this.life = this.contract.life;
    refuseViolations(this.contract.validate());
  }

  /** Under ANBIMA's rulebook, the day that is asked about decides the convention. */
  private contractOn(date: IsoDate): Contract {
    const { instrument, rulebook } = this.terms;
    // A repactuação ends ANBIMA's flows, but the paper is held, and pays, until it matures.
    const whole = isFederal(instrument) ? instrument : { ...instrument, horizonDate: undefined };
    return contractOf({
      ...this.terms,
      instrument: whole,
      holding: undefined,
      ...(rulebook === 'anbima' && { date }),
    } as BondTerms);
  }

  /** The ledger under the calendar that was known on `date`. */
  ledgerOn(date: IsoDate): Opened {
    const calendar = calendarAsOf(date);
    const opened =
      this.ledgers.get(calendar) ?? open({ contract: this.contract, market: this.market, date }, date);
    this.ledgers.set(calendar, opened);
    return opened;
  }

  /** The value by the paper's own terms. Its warnings may include those of the days that were asked for before. */
  valueOn(date: IsoDate): UnitValue {
    const isShared = this.contract.isSameOnAnyDate ?? date === this.date;
    const { ledger, trace } = isShared
      ? this.ledgerOn(date)
      : open({ contract: this.contractOn(date), market: this.market, date }, date);
    const { updatedValue, pu, puPar, vna } = ledger.values(date);
    return { pu: (updatedValue ?? pu ?? puPar)?.text(), vna: vna?.text(), warnings: [...warningsOf(trace)] };
  }

  /** The rate that prices the paper at par: its spread or coupon, or else its percentage of the DI. */
  ownRate(date: IsoDate): string | undefined {
    const { instrument } = this.terms;
    if (isFederal(instrument)) return undefined;
    const { fixed, floating } = remunerationOn(instrument, date);
    return fixed?.rate ?? floating?.percent ?? '0';
  }

  /** ANBIMA's price at a rate, or its rate at a price. A missing DI curve is taken as flat, and the result says so. */
  priceOn(date: IsoDate, quote: Quote): UnitPrice {
    const priced = attempt(() => this.discounted(date, quote, this.market));
    if (!('error' in priced)) return priced;
    const lacksCurve = [DI_CURVE, 'di'].includes(priced.error.missing?.series ?? '');
    const rate = lacksCurve ? quoteNear(this.market.series('di'), date)?.[1].value : undefined;
    if (!rate) throw new Refusal(priced.error);

    const assume = { di: rate };
    if (this.market.curve(date)?.date === date)
      return this.discounted(date, quote, overlay(this.market, { assume }, date));
    // The observed convention imitates ANBIMA's last digits at a great cost, and a curve that is assumed has no use for them.
    const flat = overlay(this.market, { assume, diCurve: [{ date: this.life.end, rate }] }, date);
    const guessed = this.discounted(date, { ...quote, convention: 'written' }, flat);
    const message = `Hipótese: sem a curva do dia, o DI fica em ${formatDecimal(rate)}% a.a. até o vencimento.`;
    return { ...guessed, warnings: [{ code: 'assumed-market-data', message }, ...guessed.warnings] };
  }

  private discounted(date: IsoDate, quote: Quote, market: Market): UnitPrice {
    const instrument = asAnbimaPricesIt(this.terms.instrument, date);
    const contract = anbima.contract({ rulebook: 'anbima', instrument, date, ...quote });
    const [problem] = contract.validate();
    if (problem)
      throw ruleViolation(
        problem.field,
        `O desconto da ANBIMA não se aplica a estas condições. ${problem.message}`,
      );
    const { ledger, trace } = open({ contract, market, date }, date);
    const { pu, rate, duration, dv01 } = ledger.values(date);
    if (!pu || !rate) throw new Error('A priced paper has a PU and a rate.');
    return {
      pu: pu.text(),
      rate: rate.text(),
      duration: duration?.text(),
      dv01: dv01?.text(),
      warnings: warningsOf(trace),
    };
  }
}

/** ANBIMA prices no bank or agribusiness paper, so one is discounted as a debenture or a CRA with the same terms. */
function asAnbimaPricesIt(instrument: FederalBond | Bond, date: IsoDate): FederalBond | Bond {
  if (isFederal(instrument)) return instrument;
  const { product, fixed, horizonDate } = instrument;
  // Only a certificate may accrue in calendar days.
  const alike = (fixed?.dayCount ?? '252') === '252' ? 'DEBENTURE' : 'CRA';
  return {
    ...instrument,
    product: isUnder(product, 'anbima') ? product : alike,
    horizonDate: horizonDate && horizonDate > date ? horizonDate : undefined,
  };
}
