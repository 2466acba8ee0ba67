// Works out a debenture's terms from the history of its PUs. docs/inference.md tells the method.
import { attempt, invalidInput, type MissingData, Refusal } from '../base/refusal.ts';
import type { IsoDate, IsoMonth } from '../calendar/dates.ts';
import type { Market } from '../market/market.ts';
import { earliestRelease } from '../market/release-days.ts';
import { count } from './doubles.ts';
import { type Doubt, doubtsOf } from './doubts.ts';
import { eventsUpTo, type FoundEvent } from './events.ts';
import { type History, type Observation, observationsOf, printingError, REGISTRY_PLACES } from './history.ts';
import type { IndexTerms } from './index-model.ts';
import { type ImpliedProjection, projectionsToKeep } from './index-news.ts';
import { isIndexed } from './index-search.ts';
import { diGaps, likelyLack, marketOf } from './market.ts';
import { reasonsFor, spansOf, type Unexplained } from './reasons.ts';
import { type Fit, type Proposal, type Recomputed, recomputer } from './recompute.ts';
import { type Findings, search } from './search.ts';
import { instrumentOf } from './terms.ts';

const FEWEST_ROWS = 3;
/** Terms that come near fewer of the rows than this are no answer. */
const LEAST_SHARE = 0.2;
/** Without the DI to compare with, a fixed rate is believed only if it gives nearly every row to the digit. */
const SHARE_WITHOUT_DI = 0.95;

export interface InferredDay {
  date: IsoDate;
  published?: string;
  computed?: string;
  fit: Fit;
  reason?: string;
}

/** What the history shows of a price index, in the form that the store keeps. */
export interface ImpliedNews {
  index: IndexTerms['index'];
  projections: ImpliedProjection[];
  releases: { month: string; date: IsoDate }[];
}

export interface Inference extends Proposal {
  /** The fields of the instrument that the file cannot settle. `doubts` says why. */
  assumed: string[];
  doubts: Doubt[];
  rows: number;
  /** The decimal places that the file's PUs have, and that they were compared at. */
  places: number;
  /** How many PUs the ordinary calculation gives to the printed digit. */
  explained: number;
  /** How many others it misses only in the last digits. */
  close: number;
  unexplained: Unexplained[];
  /** What the store lacks for some of the rows. */
  missing?: MissingData;
  implied?: ImpliedNews;
  /** The release dates that a saved contract needs to give these PUs, and that neither the rows nor the store have. */
  lackingReleases?: { index: IndexTerms['index']; months: IsoMonth[] };
  events: FoundEvent[];
  days: InferredDay[];
}

interface Trial {
  findings: Findings;
  proposal: Proposal;
  days: Recomputed[];
}

const fitting = ({ days }: Trial, ...fits: Fit[]): number => count(days, ({ fit }) => fits.includes(fit));

function tried(findings: Findings | undefined, history: History, store: Market): Trial | undefined {
  if (!findings) return undefined;
  const market = marketOf(findings);
  function under(instrument: Proposal['instrument']): Trial[] {
    const proposal = { instrument, ...(market && { market }) };
    // Rows of noise can lead the search to terms that the rulebook refuses, and those are no answer.
    const days = attempt(() => history.rows.map(recomputer(proposal, store, history)));
    return findings && Array.isArray(days) ? [{ findings, proposal, days }] : [];
  }
  const instrument = instrumentOf(findings, history.rows[0]?.date ?? '');
  const [plain] = under(instrument);
  const { indexation } = instrument;
  if (!plain || !indexation || 'fixingLag' in indexation || fitting(plain, 'close') === 0) return plain;
  const [cut] = under({ ...instrument, indexation: { ...indexation, truncatesRatio: true } });
  return cut && fitting(cut, 'exact') > fitting(plain, 'exact') + fitting(plain, 'close') / 2 ? cut : plain;
}

/** Where the DI is missing, a paper that follows it would pass for one whose fixed rate keeps changing. */
function bestTrial(
  rows: Observation[],
  history: History,
  store: Market,
  first: IsoDate,
  last: IsoDate,
): Trial | undefined {
  const [gap] = isIndexed(rows) ? [] : diGaps(store, first, last);
  if (!gap) return tried(search(rows, store, last), history, store);
  const fixed = tried(search(rows, store, last, true), history, store);
  if (
    fixed &&
    !fixed.proposal.instrument.rateChanges &&
    fitting(fixed, 'exact') >= SHARE_WITHOUT_DI * rows.length
  )
    return fixed;
  const covered = rows.filter(({ date }) => date <= gap);
  return covered.length > rows.length / 2 ? tried(search(covered, store, last), history, store) : undefined;
}

function impliedBy({ index }: Findings): ImpliedNews | undefined {
  if (!index) return undefined;
  const projections = projectionsToKeep(index.use);
  const releases = index.use.releases
    .filter(({ isSeen }) => isSeen)
    .map(({ month, date }) => ({ month, date }));
  return projections.length + releases.length > 0
    ? { index: index.terms.index, projections, releases }
    : undefined;
}

/** A paper that repeats the last change has no projection whose date could tell that an index was not out yet. */
function lackingReleasesOf({ index }: Findings, store: Market): Inference['lackingReleases'] {
  if (index?.use.beforeRelease !== 'last-known') return undefined;
  const stored = store.releases(index.terms.index);
  const isUnknown = (month: string, on: string): boolean =>
    on >= earliestRelease(index.terms.index, month) && stored.isReleased(month, on) === undefined;
  const months = index.use.releases.flatMap(({ month, isSeen, lastEarly }) =>
    !isSeen && lastEarly && isUnknown(month, lastEarly) ? month : [],
  );
  return months.length > 0 ? { index: index.terms.index, months } : undefined;
}

/** It refuses a history that is too short, that nothing explains, or that needs a series which the store lacks. */
export function infer(history: History, store: Market): Inference {
  const rows = observationsOf(history);
  const [first = '', last = ''] = [history.rows[0]?.date, history.rows.at(-1)?.date];
  if (rows.length < FEWEST_ROWS)
    throw invalidInput(
      `São necessários ao menos ${FEWEST_ROWS} dias úteis em que o valor nominal e os juros somem o PU, e o histórico tem ${rows.length}. Baixe um período maior.`,
    );
  const trial = bestTrial(rows, history, store, first, last);
  const lack = trial?.days.findLast(({ error }) => error?.missing)?.error;
  if (!trial || fitting(trial, 'exact', 'close') < Math.max(FEWEST_ROWS, LEAST_SHARE * history.rows.length)) {
    if (lack) throw new Refusal(lack);
    throw (
      likelyLack(store, first, last, isIndexed(rows)) ??
      invalidInput(
        'Nenhuma condição reproduz este histórico. Foram tentados o DI e a Selic, em percentual ou com spread, a taxa prefixada, e a correção diária por IPCA, IGP-M, IGP-DI e INPC, com os índices guardados.',
      )
    );
  }

  const { findings, proposal } = trial;
  const reasons = reasonsFor(trial.days, printingError(history), findings.index !== undefined);
  const days = trial.days.map(({ row, values, fit }, position) => ({
    date: row.date,
    published: row.pu,
    computed: values?.pu,
    fit,
    reason: reasons[position],
  }));
  const doubts = doubtsOf(findings, proposal, trial.days, history, store);
  return {
    ...proposal,
    assumed: doubts.map(({ field }) => field),
    doubts,
    rows: days.length,
    places: history.places ?? REGISTRY_PLACES,
    explained: fitting(trial, 'exact'),
    close: fitting(trial, 'close'),
    unexplained: spansOf(days),
    missing: lack?.missing,
    implied: impliedBy(findings),
    lackingReleases: lackingReleasesOf(findings, store),
    events: eventsUpTo(last, proposal, store),
    days,
  };
}
