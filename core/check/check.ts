import { attempt, invalidInput, type Refused, refuseViolations, type RequestId } from '../base/refusal.ts';
import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { idOf } from '../engine/calculate.ts';
import { type Divergence, divergences } from '../engine/comparison.ts';
import { memoryOf } from '../engine/memory.ts';
import { contractOf, parseRequest } from '../engine/request.ts';
import { formatCount, formatDate, formatDecimal, formatList, formatQuoted } from '../locale/format.ts';
import type { Market } from '../market/market.ts';
import { warningsOf } from '../market/quotes.ts';
import { describeValue } from '../products/labels.ts';
import { written } from '../trace/figure.ts';
import type { Step } from '../trace/step.ts';
import type { Assumption, Trace } from '../trace/trace.ts';
import type { Warning } from '../trace/warning.ts';
import { type Case, type CauseCode, type Departure, figureIn, run } from './attempt.ts';
import { digitsOf, FEWEST_TELLING_DIGITS, reproduces, splitClaim } from './claim.ts';
import { impliedRate, type ImpliedRate } from './implied-rate.ts';
import { impliedProjection } from './index-departures.ts';
import { type Finding, type OnProgress, Search } from './search.ts';
import { whyInconclusive } from './short-claim.ts';

const MOST_STEPS_COMPARED = 60;
/** There are many more pairs than single departures, so one of them fits a short claim by chance more easily. */
const FEWEST_DIGITS_FOR_A_PAIR = 8;

export interface Cause {
  code: CauseCode;
  message: string;
  /** What the departure gives, with all its places. */
  value: string;
  /** Identifies the calculation that gave it. The two causes of a pair have the same. */
  departures: number[];
  /** The projection that gives the claim, if that is the whole cause. */
  projection?: Departure['projection'];
}

/**
 * A claim is `inconclusive` when it is the official figure in so few digits that another contract would give it too.
 * It is `missing-projection` when it differs from a figure that used an index before its release.
 */
export type Conclusion = 'agrees' | 'inconclusive' | 'differs' | 'missing-projection';

export interface Verdict {
  id?: RequestId;
  /** The claim is the result, truncated or rounded to the claim's places. */
  agrees: boolean;
  result: string;
  difference: string;
  causes: Cause[];
  impliedRate?: ImpliedRate;
  conclusion: Conclusion;
  assumptions?: readonly Assumption[];
  warnings: Warning[];
}

const named = (name: string): string => `${formatQuoted(describeValue(name).label)} (${name})`;

function caseOf(input: unknown, store: Market): Case {
  const { claim, request: unchecked } = splitClaim(input);
  const request = parseRequest(unchecked);
  refuseViolations(contractOf(request).validate());
  return { request, claim, store };
}

/** Whether a claimed number is the official one and, if not, how it can be arrived at. */
export function check(input: unknown, store: Market, onProgress?: OnProgress): Verdict | Refused {
  const verdict = attempt(() => verdictOn(caseOf(input, store), onProgress));
  const id = idOf(input);
  return id === undefined ? verdict : { id, ...verdict };
}

function verdictOn(checked: Case, onProgress?: OnProgress): Verdict {
  const { claim } = checked;
  const { figures, trace } = run(checked, []);
  const names = Object.keys(figures);
  const figure = names.includes(claim.name) ? figures[claim.name] : undefined;
  if (claim.event && names.length === 0)
    throw invalidInput(`O contrato não tem evento em ${formatDate(claim.event)}.`, 'claimEvent');
  if (!figure) {
    const others = names.length > 0 ? ` Há ${formatList(names.map(named))}.` : '';
    throw invalidInput(`Nesta data o resultado não tem ${named(claim.name)}.${others}`, 'claim');
  }

  const places = writtenPlaces(claim.value);
  const result = written(figure);
  const warnings = warningsOf(trace);
  const assumptions = trace.assumptions.length > 0 ? trace.assumptions : undefined;
  const fewDigits = (message: string): number => warnings.push({ code: 'few-digits', message });
  const difference = new Decimal(claim.value).minus(result).toFixed(Math.max(places, figure.places));
  if (reproduces(result, claim.value)) {
    const doubt = whyInconclusive(checked, figure);
    if (doubt) fewDigits(`${doubt} Informe-o com mais casas.`);
    else if (!figure.value.eq(claim.value))
      fewDigits(
        `Confere só até ${formatCount(places, 'casa', 'casas')}, as que o seu valor tem. O Aferir dá ${formatDecimal(result)}.`,
      );
    const conclusion = doubt ? 'inconclusive' : 'agrees';
    return { agrees: true, result, difference, causes: [], conclusion, assumptions, warnings };
  }

  const search = new Search(checked, onProgress);
  const fitting = search.find();
  const findings = withoutChanceCuts(search, fitting);
  if (findings.length < fitting.length)
    fewDigits(
      'Outro arredondamento também daria o seu valor, provavelmente por acaso. Para confirmar a causa, confira também o VNA.',
    );
  const isAmbiguous = findings.some(({ value }) => !new Decimal(value).eq(findings[0]?.value ?? value));
  const isPair = findings.some(({ positions }) => positions.length > 1);
  if (isAmbiguous || digitsOf(claim.value) < (isPair ? FEWEST_DIGITS_FOR_A_PAIR : FEWEST_TELLING_DIGITS))
    fewDigits(
      'O seu valor tem poucos dígitos para distinguir uma causa de outra, ou de uma coincidência. Informe-o com mais casas.',
    );
  const found = findings.flatMap((finding) => causesOf(search.at(finding.positions), finding));
  // Two departures may have one description, as a tax has whether it is truncated or rounded.
  const causes = found.filter(
    (cause, position) =>
      found.findIndex(({ code, message }) => code === cause.code && message === cause.message) === position,
  );
  const lacksProjection = isForLackOfProjection(
    checked,
    trace,
    search.at(findings.flatMap(({ positions }) => positions)),
  );
  return {
    agrees: false,
    result,
    difference,
    causes,
    impliedRate: findings.length === 0 ? impliedRate(checked) : undefined,
    conclusion: lacksProjection ? 'missing-projection' : 'differs',
    assumptions,
    warnings,
  };
}

/** Some cut or other can often make up a few units of the last place, so a publisher's known practice goes before them. */
function withoutChanceCuts(search: Search, findings: Finding[]): Finding[] {
  const isKnown = ({ positions }: Finding): boolean =>
    search.at(positions).some(({ isKnownPractice }) => isKnownPractice);
  const isCut = ({ positions }: Finding): boolean =>
    search.at(positions).every(({ code }) => code === 'rounding-mode');
  return findings.some(isKnown) ? findings.filter((one) => isKnown(one) || !isCut(one)) : findings;
}

/** The figure used an index that was not out, or may not have been, and a projection in its place gives the claim. */
function isForLackOfProjection(checked: Case, trace: Trace, found: Departure[]): boolean {
  if (!trace.warnings.some(({ code }) => code === 'index-release-unknown')) return false;
  if (found.length > 0) return found.some(({ isFitted }) => isFitted);
  // With too few digits to name the projection, it is enough that a plausible one reaches the claim.
  const early = trace.assumptions.find(({ reason }) => reason === 'unreleased-index');
  return early !== undefined && impliedProjection(checked, early.series, early.to) !== undefined;
}

function causesOf(departures: Departure[], { positions, value }: Finding): Cause[] {
  const message = `Seu valor sai se ${departures.map(({ clause }) => clause).join(', e se ')}.`;
  return [...new Set(departures.map(({ code }) => code))].map((code) => ({
    code,
    message,
    value,
    departures: positions,
    ...(departures.length === 1 && departures[0]?.projection && { projection: departures[0].projection }),
  }));
}

/** The official memory and a cause's, from the first step at which they part. Of a table, only that first row. */
export function partingSteps(input: unknown, store: Market, positions: number[]): Divergence[] {
  const checked = caseOf(input, store);
  function memoryUnder(departures: Departure[]): Step[] {
    const outcome = run(checked, departures, true);
    const figure = figureIn(outcome, checked.claim, departures);
    return memoryOf(outcome.trace, [], figure ? [figure] : []);
  }
  const bare = (step: Step): Step => ({ ...step, steps: undefined });
  const all = divergences(memoryUnder([]), memoryUnder(new Search(checked).at(positions)));
  const shown = all.filter(({ row }) => row === undefined || row === all[0]?.row);
  // The last ones lead to the claimed figure, so a long list loses its middle.
  return [...shown.slice(0, 1), ...shown.slice(1).slice(-MOST_STEPS_COMPARED)].map(
    ({ left, right, row }) => ({
      left: bare(left),
      right: bare(right),
      row,
    }),
  );
}
