import { applyPrecision, Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { overlay } from '../market/overlay.ts';
import { recording } from '../market/tape.ts';
import type { Figures } from '../rulebooks/rulebook.ts';
import { written } from '../trace/figure.ts';
import type { Rule } from '../trace/rule.ts';
import { type Case, claimedFigure, type Departure, figureUnder, revised, run } from './attempt.ts';
import { calculatorDepartures } from './calculator-departures.ts';
import { digitsOf, FEWEST_TELLING_DIGITS, reproduces } from './claim.ts';
import { deedDepartures } from './deed-departures.ts';
import { indexDepartures } from './index-departures.ts';
import { likelyPairs, type Pair } from './likely-pairs.ts';
import {
  ALL_FLIPPED,
  FINER_CUTS,
  isOfCuts,
  NO_CUTS,
  roundingSubject,
  ruleDepartures,
} from './rule-departures.ts';
import { taxDepartures } from './tax-departures.ts';
import { termDepartures } from './term-departures.ts';
import { timeDepartures } from './time-departures.ts';

export interface Finding {
  /** Places in `Search.departures`. */
  positions: number[];
  value: string;
}

/** The cuts are taken to reach this many times as far as they were seen to, since their effects may have cancelled out. */
const MARGIN = 100;
/** A factor's last place, as a share of the largest figure, with room for many of them. */
const FACTOR_NOISE = 1e-7;
/** `FINER_CUTS` comes within this share of the largest figure of `NO_CUTS`. */
const FINER_ERROR = 1e-9;

/** Every other tax takes from a figure between these multiples of what the first one takes. */
const [LEAST_TAX_SHARE, GREATEST_TAX_SHARE] = [0.05, 4];

/** The departures that apply to one calculation, and which of them give the claim. */
export class Search {
  readonly departures: Departure[];
  private readonly checked: Case;
  private readonly applied = new Map<string, Rule>();
  private readonly figures: Figures;
  private knownLastRule: { rule: Rule | undefined } | undefined;

  constructor(checked: Case) {
    const { request, store } = checked;
    const { applied } = this;
    const { market, tape } = recording(overlay(store, request.market, request.date));
    const watching: Departure = {
      ...NO_CUTS,
      market: () => market,
      revision: (rule) => applied.set(rule.id, rule).get(rule.id) ?? rule,
    };
    this.figures = run(checked, [watching]).figures;
    this.checked = checked;
    this.departures = [
      ...ruleDepartures([...applied.values()]),
      ...calculatorDepartures(checked, [...applied.values()]),
      ...timeDepartures(request, tape),
      ...indexDepartures(checked, tape),
      ...termDepartures(request),
      ...deedDepartures(request),
      ...taxDepartures(checked),
    ];
  }

  at(positions: number[]): Departure[] {
    return positions.flatMap((position) => this.departures[position] ?? []);
  }

  /** The single departures that reproduce the claim or, only when none does, the pairs. */
  find(): Finding[] {
    const { claim } = this.checked;
    const official = claimedFigure(this.figures, claim);
    if (!official) return [];
    const shiftOf = (value: Decimal | string): number => new Decimal(value).minus(official.value).toNumber();
    const shiftUnder = (departure: Departure): number =>
      shiftOf(figureUnder(this.checked, [departure])?.value ?? official.value);
    const gap = shiftOf(claim.value);
    const grain = 10 ** -Math.min(writtenPlaces(claim.value), official.places);
    const largest = Math.max(...Object.values(this.figures).map(({ approximate }) => Math.abs(approximate)));
    const positionsWhere = (isWanted: (departure: Departure) => boolean): number[] =>
      this.departures.flatMap((departure, position) => (isWanted(departure) ? position : []));

    const [firstNet, ...otherNets] = gap < 0 ? positionsWhere(({ code }) => code === 'net-of-tax') : [];
    const nets = firstNet === undefined ? [] : this.tried([firstNet]);
    const share = gap / shiftOf(nets[0]?.value ?? claim.value);
    const isNetNear = share > LEAST_TAX_SHARE && share < GREATEST_TAX_SHARE;
    const others = positionsWhere((one) => !isOfCuts(one) && one.code !== 'net-of-tax');
    const singles = [
      ...nets,
      ...[...others, ...(isNetNear ? otherNets : [])].flatMap((position) => this.tried([position])),
    ];
    // The cuts are tried only if the claim, or what another departure leaves of it, is within their reach.
    const finer = shiftUnder(FINER_CUTS);
    const reach =
      MARGIN * Math.max(Math.abs(finer), Math.abs(shiftUnder(ALL_FLIPPED)), grain) + largest * FACTOR_NOISE;
    const hasCuts = [0, ...singles.map(({ value }) => shiftOf(value))].some(
      (by) => Math.abs(gap - by) <= reach,
    );
    const isUncutNear = Math.abs(gap - finer) <= 2 * grain + largest * FINER_ERROR + Math.abs(finer) / MARGIN;
    if (hasCuts)
      singles.push(
        ...positionsWhere((one) => isOfCuts(one) && (one !== NO_CUTS || isUncutNear)).flatMap((position) =>
          this.tried([position]),
        ),
      );
    singles.sort((a, b) => (a.positions[0] ?? 0) - (b.positions[0] ?? 0));
    const found = this.fitting(singles);
    if (found.length > 0 || digitsOf(claim.value) < FEWEST_TELLING_DIGITS) return found;

    const shifts = singles.map(({ positions: [position = 0], value }) => ({ position, by: shiftOf(value) }));
    if (hasCuts && !isUncutNear) shifts.push({ position: this.departures.indexOf(NO_CUTS), by: finer });
    shifts.sort((a, b) => a.position - b.position);
    const mayGive = (pair: Pair): boolean => {
      const others = this.at(pair).filter((one) => one !== NO_CUTS);
      const figure =
        others.length < pair.length &&
        others.every((one) => !isOfCuts(one)) &&
        figureUnder(this.checked, [...others, FINER_CUTS]);
      return (
        !figure ||
        Math.abs(gap - shiftOf(figure.value)) <= 2 * grain + largest * FINER_ERROR + reach / MARGIN ** 2
      );
    };
    const pairs = likelyPairs(shifts, gap, grain, (pair) => this.mayCombine(this.at(pair)));
    return this.fitting(pairs.filter(mayGive).flatMap((pair) => this.tried(pair)));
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
