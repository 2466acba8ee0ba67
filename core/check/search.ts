import { applyPrecision, type Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { overlay } from '../market/overlay.ts';
import { recording } from '../market/tape.ts';
import type { Figures } from '../rulebooks/rulebook.ts';
import { written } from '../trace/figure.ts';
import type { Rule } from '../trace/rule.ts';
import { type Case, claimedFigure, type Departure, figureUnder, revised, run } from './attempt.ts';
import { calculatorDepartures } from './calculator-departures.ts';
import { digitsOf, FEWEST_TELLING_DIGITS, reproduces } from './claim.ts';
import { deedDepartures } from './deed-departures.ts';
import { frequencyDepartures } from './frequency-departures.ts';
import { indexDepartures } from './index-departures.ts';
import { Gauge } from './gauge.ts';
import { likelyPairs } from './likely-pairs.ts';
import { isOfCuts, NO_CUTS, roundingSubject, ruleDepartures, UNCUT_UNIT } from './rule-departures.ts';
import { taxDepartures } from './tax-departures.ts';
import { termDepartures } from './term-departures.ts';
import { timeDepartures } from './time-departures.ts';

export interface Finding {
  /** Places in `Search.departures`. */
  positions: number[];
  value: string;
}

/** It is called before each calculation of the search, and stops the check by throwing a `Refusal`. */
export type OnProgress = (done: number, total: number) => void;

/** A day of a running product takes a fraction of the time that a rule does. */
const QUOTES_IN_A_STEP = 8;

/** Every other tax takes from a figure between these multiples of what the first one takes. */
const [LEAST_TAX_SHARE, GREATEST_TAX_SHARE] = [0.05, 4];

const isRtaPosition = ({ request, claim }: Case): boolean =>
  request.rulebook === 'rta' && claim.name === 'amount' && (request.quantity ?? 1) > 1;

/** The departures that apply to one calculation, and which of them give the claim. */
export class Search {
  readonly departures: Departure[];
  private readonly checked: Case;
  private readonly applied = new Map<string, Rule>();
  private readonly figures: Figures;
  private readonly lacksProjection: boolean;
  /** The size of the official calculation, which stands for its time and is the same on every machine. */
  private readonly steps: number;
  private knownLastRule: { rule: Rule | undefined } | undefined;

  private readonly onProgress: OnProgress | undefined;
  private done = 0;
  /** How many calculations the search expects to make. It knows how many pairs only after the single departures. */
  private total: number;

  constructor(checked: Case, onProgress?: OnProgress) {
    const { request, store } = checked;
    const { applied } = this;
    const { market, tape } = recording(overlay(store, request.market, request.date));
    let steps = 0;
    const watching: Departure = {
      ...NO_CUTS,
      market: () => market,
      revision(rule) {
        steps += 1;
        applied.set(rule.id, rule);
        return rule;
      },
    };
    const { figures, trace } = run(checked, [watching]);
    this.figures = figures;
    const quotes = Object.values(tape.series).reduce(
      (sum, { values }) => sum + Object.keys(values).length,
      0,
    );
    this.steps = steps + quotes / QUOTES_IN_A_STEP;
    this.lacksProjection = trace.warnings.some(({ code }) => code === 'index-release-unknown');
    this.checked = checked;
    this.departures = [
      ...ruleDepartures([...applied.values()]),
      ...calculatorDepartures(checked, [...applied.values()]),
      ...timeDepartures(request, tape),
      ...indexDepartures(checked, tape),
      ...termDepartures(request, checked.claim.event),
      ...deedDepartures(request),
      ...frequencyDepartures(checked),
      ...taxDepartures(checked),
      ...(isRtaPosition(checked) ? [UNCUT_UNIT] : []),
    ];
    this.onProgress = onProgress;
    this.total = this.departures.length;
  }

  at(positions: number[]): Departure[] {
    return positions.map((position) => this.departures[position]).filter((one) => one !== undefined);
  }

  /** The single departures that reproduce the claim or, only when none does, the pairs. */
  find(): Finding[] {
    const { claim } = this.checked;
    const official = claimedFigure(this.figures, claim);
    if (!official) return [];
    // Where the index stood in for a projection that the store lacks, a projection that gives the claim is the answer.
    const projected = this.lacksProjection
      ? this.fitting(this.triedWhere(({ isFitted }) => isFitted === true))
      : [];
    if (projected.length > 0) return projected;

    const gauge = new Gauge(this.checked, official, this.figures);
    const others = [
      ...this.triedWhere((one) => !isOfCuts(one) && one.code !== 'net-of-tax'),
      ...this.netOfTax(gauge),
    ];
    const hasCuts = gauge.isWithinCuts(others.map(({ value }) => value));
    const cuts = hasCuts
      ? this.triedWhere((one) => isOfCuts(one) && (one !== NO_CUTS || gauge.mayBeUncut([])))
      : [];
    const singles = [...others, ...cuts].sort((a, b) => (a.positions[0] ?? 0) - (b.positions[0] ?? 0));
    const found = this.likeliestFirst(this.fitting(singles));
    if (found.length > 0 || digitsOf(claim.value) < FEWEST_TELLING_DIGITS) return found;

    const shifts = new Map(
      singles.map(({ positions: [position = 0], value }) => [position, gauge.shiftOf(value)]),
    );
    const uncut = this.departures.indexOf(NO_CUTS);
    if (hasCuts && !shifts.has(uncut)) shifts.set(uncut, gauge.uncutShift);
    const pairs = likelyPairs(shifts, gauge, this.steps, (pair) => this.mayCombine(this.at(pair))).filter(
      (pair) => {
        const partners = this.at(pair.filter((position) => position !== uncut));
        return partners.length === pair.length || partners.some(isOfCuts) || gauge.mayBeUncut(partners);
      },
    );
    this.total = this.done + pairs.length;
    return this.fitting(pairs.flatMap((pair) => this.tried(pair)));
  }

  /** A position that is a centavo off was most likely rounded at the end, whatever else also gives that centavo. */
  private likeliestFirst(findings: Finding[]): Finding[] {
    if (findings.length < 2 || this.checked.claim.name !== 'amount') return findings;
    const isRounded = ({ positions }: Finding): number => Number(this.flipsLastRule(this.at(positions)));
    return findings.toSorted((a, b) => isRounded(b) - isRounded(a));
  }

  private triedWhere(isWanted: (departure: Departure) => boolean): Finding[] {
    return this.departures.flatMap((departure, position) =>
      isWanted(departure) ? this.tried([position]) : [],
    );
  }

  /** A tax only lowers a figure, and one rate of it tells whether any other can come near the claim. */
  private netOfTax(gauge: Gauge): Finding[] {
    const isNet = ({ code }: Departure): boolean => code === 'net-of-tax';
    const first = this.departures.find(isNet);
    const probed = gauge.gap < 0 ? this.triedWhere((one) => one === first) : [];
    const share = probed[0] ? gauge.gap / gauge.shiftOf(probed[0].value) : 0;
    const isNear = share > LEAST_TAX_SHARE && share < GREATEST_TAX_SHARE;
    return isNear ? [...probed, ...this.triedWhere((one) => isNet(one) && one !== first)] : probed;
  }

  /** The rule that makes the claimed figure. Only a run with steps tells, so it is found when first needed. */
  private get lastRule(): Rule | undefined {
    const { checked, applied } = this;
    this.knownLastRule ??= {
      rule: applied.get(
        claimedFigure(run(checked, [], 'folded').figures, checked.claim)?.derivation?.step.rule ?? '',
      ),
    };
    return this.knownLastRule.rule;
  }

  private fitting(findings: Finding[]): Finding[] {
    return findings.filter(({ value }) => reproduces(value, this.checked.claim.value));
  }

  private mayCombine(pair: Departure[]): boolean {
    if (pair[0]?.subject === pair[1]?.subject || pair.every(({ calendar }) => calendar)) return false;
    if (pair.some(({ isFitted, figure }) => isFitted ?? figure)) return false;
    // Another rulebook cannot be trusted with terms that it was not asked to validate.
    if (pair.some(({ code }) => code === 'other-rulebook'))
      return !pair.some(({ code }) => code === 'day-count') && !pair.includes(NO_CUTS);
    // Without cuts, the only rule left to depart from is the last.
    return (
      !pair.includes(NO_CUTS) ||
      pair.every(({ code }) => code !== 'one-step-factor' && code !== 'rounding-mode') ||
      this.flipsLastRule(pair)
    );
  }

  private flipsLastRule(departures: Departure[]): boolean {
    return departures.some(({ subject }) => subject === roundingSubject(this.lastRule?.id));
  }

  private tried(positions: number[]): Finding[] {
    this.onProgress?.(this.done++, Math.max(this.done, this.total));
    const departures = this.at(positions);
    const figure = figureUnder(this.checked, departures);
    if (!figure) return [];
    const value = departures.includes(NO_CUTS) ? this.underLastRule(figure.value, departures) : undefined;
    return [{ positions, value: value ?? written(figure) }];
  }

  /** Undefined for a claim with more places than that rule keeps: it was not cut at all. */
  private underLastRule(value: Decimal, departures: Departure[]): string | undefined {
    const others = departures.filter((departure) => departure !== NO_CUTS);
    const rule = this.lastRule && revised(this.lastRule, others);
    if (!rule?.precision || writtenPlaces(this.checked.claim.value) > rule.precision.places) return undefined;
    return applyPrecision(value, rule.precision).toFixed(rule.precision.places);
  }
}
