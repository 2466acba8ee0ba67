// The SND states each debenture's current nominal. It tests the amortizations, and stands in for past ones that are unknown.
import { addDays, type IsoDate, monthsBetween } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import type { Result } from '../../../core/engine/result.ts';
import { formatDate, formatDecimal } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import type { RefusalData } from '../../../core/base/refusal.ts';
import { type Entry, numberIn } from './entry.ts';
import type { Findings } from './findings.ts';
import { amortizationOf, type Plan } from './installments.ts';
import type { Instrument } from './instrument.ts';

/** Percentages with four places leave the balance within this share of the face value. */
const PLAIN_TOLERANCE = 0.00002;
/** A projection may miss its month's index by this much, and the SND may not have used the same one. */
const INDEXED_TOLERANCE = 0.006;
const PER_MONTH_NOT_STORED = 0.01;
const PERCENT_PLACES = 12;

const PERCENTS = 'os percentuais de amortização';
const DATES = 'as datas e os percentuais de amortização';

export interface Settled {
  plan: Plan;
  /** Market data that the terms themselves depend on, and the store lacks. */
  obstacle?: RefusalData;
}

export class Nominal {
  private readonly value: string | undefined;
  private readonly date: IsoDate;
  private readonly bond: Instrument;
  private readonly market: Market;
  private readonly findings: Findings;

  constructor({ characteristics, date }: Entry, bond: Instrument, market: Market, findings: Findings) {
    this.date = characteristics.nominalDate ?? date;
    const isInLife = this.date >= bond.issueDate && this.date < bond.maturityDate;
    const nominal = isInLife && characteristics.nominalDate ? numberIn(characteristics.nominal) : undefined;
    // The SND leaves some indexed papers at their face value for ever, which says nothing of their amortizations.
    const isUncorrected = bond.indexation !== undefined && Number(nominal) === Number(bond.faceValue);
    this.value = isUncorrected ? undefined : nominal;
    if (isUncorrected)
      findings.usual.push('nominal corrigido pelo índice, embora o SND o mantenha no valor de emissão');
    this.bond = bond;
    this.market = market;
    this.findings = findings;
  }

  /** Returns a plan with no unknown percentage. The findings are told on which days it holds. */
  settle(plan: Plan): Settled {
    const early = plan.installments.filter(({ date }) => date < this.bond.maturityDate);
    const unknown = early.filter(({ percent }) => percent === undefined).map(({ date }) => date);
    const next = unknown.find((date) => date > this.date);
    if (next) this.findings.endAt({ date: next, lack: plan.lacksDates ? DATES : PERCENTS });
    const known = next ? { ...plan, installments: early.filter(({ date }) => date < next) } : plan;
    const lastUnknown = unknown.findLast((date) => date <= this.date);
    if (lastUnknown) return this.resumed(known, lastUnknown);

    const gap = this.gapOf(known);
    const [unlisted, lastUnlisted] = [
      plan.unlisted?.[0],
      plan.unlisted?.findLast((date) => date <= this.date),
    ];
    if (gap && lastUnlisted && gap.expected.gt(this.value ?? 0)) return this.resumed(known, lastUnlisted);
    if (gap)
      this.findings.doubts.push(
        `O valor nominal atual do SND, ${this.stated()}, contradiz o cronograma, que daria ${gap.isRough ? 'cerca de ' : ''}${formatDecimal(gap.expected.toFixed(gap.isRough ? 2 : 6))}. Pode ter havido ${gap.expected.gt(this.value ?? 0) ? 'uma amortização extraordinária' : 'incorporação de juros, ou uma amortização adiada'}.`,
      );
    else if (unlisted)
      this.findings.doubts.push(
        `O SND marca a primeira amortização em ${formatDate(unlisted)}, e o cronograma, que foi o usado, só começa depois.`,
      );
    return { plan: known };
  }

  private stated(): string {
    return `${formatDecimal(this.value ?? '')} em ${formatDate(this.date)}`;
  }

  private valuesOf(plan: Plan, assume: Record<string, string>): Result {
    const instrument = { ...this.bond, amortization: amortizationOf(plan, this.bond.maturityDate) };
    // The nominal does not depend on the DI or the Selic, so any rate will do where the store has none.
    const market = { assume: { di: '10', selic: '10', ...assume } };
    return calculate({ rulebook: 'cetip21', instrument, date: this.date, market }, this.market, {
      valuesOnly: true,
    });
  }

  /** The nominal that a plan gives, if that is not the SND's. A plan that cannot be worked out contradicts nothing. */
  private gapOf(plan: Plan): { expected: Decimal; isRough: boolean } | undefined {
    const index = this.bond.indexation?.index;
    const result = this.value && this.valuesOf(plan, index ? { [index]: '0' } : {});
    if (!result || 'error' in result) return undefined;
    const expected = new Decimal(result.values.vna ?? 0);
    const assumed = result.assumptions?.find(({ series }) => series === index);
    const months = assumed ? monthsBetween(assumed.from, assumed.to) + 1 : 0;
    const tolerance = index
      ? expected.times(INDEXED_TOLERANCE + months * PER_MONTH_NOT_STORED)
      : new Decimal(this.bond.faceValue).times(PLAIN_TOLERANCE);
    return expected.minus(this.value).abs().gt(tolerance)
      ? { expected, isRough: index !== undefined }
      : undefined;
  }

  /** Puts one instalment, which leaves the SND's nominal, in the place of all the past ones. */
  private resumed(plan: Plan, lastUnknown: IsoDate): Settled {
    const future = plan.installments.filter(({ date }) => date > this.date);
    const date =
      plan.installments.findLast((one) => one.date <= this.date && one.date > lastUnknown)?.date ??
      lastUnknown;
    const lack = `${plan.lacksDates ? DATES : PERCENTS} até ${formatDate(this.date)}`;
    const whole = this.value && this.valuesOf({ ...plan, installments: [] }, {});
    if (whole && 'error' in whole) return { plan, obstacle: whole.error };
    const left = whole && new Decimal(this.value).div(whole.values.vna ?? 1);
    if (!left || left.gt(1) || left.isZero()) {
      this.findings.endAt({ date: plan.installments[0]?.date ?? date, lack });
      return { plan: { ...plan, installments: [] } };
    }
    this.findings.from = { date: plan.lacksDates ? this.date : date, lack };
    if (plan.lacksDates && future.length === 0)
      this.findings.endAt({ date: addDays(this.date, 1), lack: DATES });
    this.findings.doubts.push(
      `O catálogo não diz ${lack}. Partiu-se do valor nominal atual do SND, ${this.stated()}. O PU é uma estimativa, que pode diferir do oficial em centavos ou em reais, e os eventos até ${formatDate(date)} não são os reais. Para o valor exato, importe o cronograma de amortizações.`,
    );
    const percent = new Decimal(1).minus(left).times(100).toDecimalPlaces(PERCENT_PLACES).toFixed();
    return { plan: { ...plan, installments: [{ date, percent }, ...future] } };
  }
}
