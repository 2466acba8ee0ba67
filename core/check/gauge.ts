// Measures how far a claim is from the official figure, and whether other cuts could take the figure that far.
import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import type { Figures } from '../rulebooks/rulebook.ts';
import type { Figure } from '../trace/figure.ts';
import { type Case, type Departure, figureUnder } from './attempt.ts';
import { ALL_FLIPPED, FINER_CUTS } from './rule-departures.ts';

/** The cuts are taken to reach this many times as far as they were seen to, since their effects may have cancelled out. */
const MARGIN = 100;
/** A factor's last place, as a share of the largest figure, with room for many of them. */
const FACTOR_NOISE = 1e-7;
/** `FINER_CUTS` comes within this share of the largest figure of `NO_CUTS`. */
const FINER_ERROR = 1e-9;

export class Gauge {
  /** The claim minus the official figure. */
  readonly gap: number;
  /** The least difference that both the claim and the figure can show. */
  readonly grain: number;
  /** About how far the figure moves when nothing is cut. */
  readonly uncutShift: number;
  private readonly checked: Case;
  private readonly official: Figure;
  private readonly largest: number;
  /** No change of the cuts moves the figure farther than this. */
  private readonly reach: number;

  constructor(checked: Case, official: Figure, figures: Figures) {
    this.checked = checked;
    this.official = official;
    this.gap = this.shiftOf(checked.claim.value);
    this.grain = 10 ** -Math.min(writtenPlaces(checked.claim.value), official.places);
    this.largest = Math.max(...Object.values(figures).map(({ approximate }) => Math.abs(approximate)));
    this.uncutShift = this.shiftUnder([FINER_CUTS]) ?? 0;
    const seen = Math.max(
      Math.abs(this.uncutShift),
      Math.abs(this.shiftUnder([ALL_FLIPPED]) ?? 0),
      this.grain,
    );
    this.reach = MARGIN * seen + this.largest * FACTOR_NOISE;
  }

  shiftOf(value: Decimal | string): number {
    return new Decimal(value).minus(this.official.value).toNumber();
  }

  /** Whether the cuts can make up what the official figure, or one of these other values, lacks to be the claim. */
  isWithinCuts(values: string[]): boolean {
    return [0, ...values.map((value) => this.shiftOf(value))].some(
      (shift) => Math.abs(this.gap - shift) <= this.reach,
    );
  }

  /** Whether the claim may be the figure with no cuts, under these other departures. Working that out exactly is slow. */
  mayBeUncut(others: Departure[]): boolean {
    const shift = others.length > 0 ? this.shiftUnder([...others, FINER_CUTS]) : this.uncutShift;
    const tolerance = 2 * this.grain + this.largest * FINER_ERROR + this.reach / MARGIN ** 2;
    return shift === undefined || Math.abs(this.gap - shift) <= tolerance;
  }

  private shiftUnder(departures: Departure[]): number | undefined {
    const figure = figureUnder(this.checked, departures);
    return figure && this.shiftOf(figure.value);
  }
}
