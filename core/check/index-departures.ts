import { addMonths } from '../calendar/dates.ts';
import { formatCount, formatDate, formatDecimal } from '../locale/format.ts';
import type { Market, Releases } from '../market/market.ts';
import { earliestRelease } from '../market/release-days.ts';
import { describeSeries } from '../market/series.ts';
import type { Tape } from '../market/tape.ts';
import { priceIndex } from '../schema/fields.ts';
import { type Case, type Departure, figureUnder, type FittedProjection } from './attempt.ts';
import { digitsOf } from './claim.ts';
import { nearestInput } from './solve.ts';
import { bondOf, withBond } from './term-departures.ts';
import { changingSeries, direction, NEARBY } from './time-departures.ts';

/** A month's change, in percent with two places. */
const PROJECTIONS: [number, number] = [-3, 5];
/** With fewer, one of those eight hundred projections would fit by chance. */
const FEWEST_DIGITS_FOR_A_PROJECTION = 9;

const KIND = { code: 'index-lag', subject: 'index' } as const;

const changingReleases =
  (change: (releases: Releases) => Partial<Releases>) =>
  (market: Market): Market => ({
    ...market,
    releases: (index) => ({ ...market.releases(index), ...change(market.releases(index)) }),
  });

function otherMonths(index: string): Departure[] {
  return NEARBY.map((shift) => {
    const moved = (month: string): string => addMonths(month, shift);
    const numbers = changingSeries([index], (series) => ({
      get: (month) => series.get(moved(month)),
      last: series.last && addMonths(series.last, -shift),
    }));
    const releases = changingReleases((known) => ({
      isReleased: (month, on) => known.isReleased(moved(month), on),
      projection: (month, on) => known.projection(moved(month), on),
    }));
    return {
      ...KIND,
      clause: `os números-índice forem os de ${formatCount(Math.abs(shift), 'mês', 'meses')} ${direction(shift)}`,
      market: (market) => releases(numbers(market)),
    };
  });
}

const releasing = (month: string, isOut: boolean, value?: string): Departure['market'] =>
  changingReleases((known) => ({
    isReleased: (one, on) => (one === month ? isOut : known.isReleased(one, on)),
    projection: (one, on) =>
      one === month && value ? { value, origin: { kind: 'request' } } : known.projection(one, on),
  }));

const beforeRelease = (choice: 'projection' | 'last-known'): Departure['request'] =>
  withBond(({ indexation }) =>
    indexation && 'beforeRelease' in indexation
      ? { indexation: { ...indexation, beforeRelease: choice } }
      : {},
  );

const nameOf = (index: string, month: string): string =>
  `${describeSeries(index).name} de ${formatDate(month)}`;

/** Without `value`, the projection is the stored one. */
const projecting = (index: string, month: string, value?: string): Departure => ({
  ...KIND,
  clause: value
    ? `o ${nameOf(index, month)} for projetado em ${formatDecimal(value)}%`
    : `a projeção entrar no lugar do ${nameOf(index, month)}`,
  market: releasing(month, false, value),
  request: beforeRelease('projection'),
});

/** The projection of the month that comes nearest to the claim. Undefined where no plausible one reaches it. */
export function impliedProjection(checked: Case, index: string, month: string): string | undefined {
  return nearestInput(checked.claim, PROJECTIONS, 2, (value) =>
    figureUnder(checked, [projecting(index, month, value)]),
  );
}

/** The projection as the store would keep it. Undefined where the request would not use a stored one. */
function storable(
  { request, store }: Case,
  index: string,
  month: string,
  value: string,
): FittedProjection | undefined {
  const { indexation } = bondOf(request) ?? {};
  const isOut = store.releases(index).isReleased(month, request.date);
  const isOverridden = Object.values({
    ...request.market?.datedProjections,
    ...request.market?.projections,
  }).some((months) => month in months);
  const repeatsLast =
    indexation && 'beforeRelease' in indexation && indexation.beforeRelease === 'last-known';
  if (isOut === true || isOverridden || repeatsLast) return undefined;
  const needsReleaseDate = isOut === undefined && request.date >= earliestRelease(index, month);
  return { index: priceIndex.parse(index), month, validFrom: request.date, value, needsReleaseDate };
}

/** The last month's change, taken from the wrong place. */
export function otherSources(checked: Case, index: string, month: string): Departure[] {
  const named = nameOf(index, month);
  // The projection that the other side used is rarely in the store, so it is sought.
  const implied =
    digitsOf(checked.claim.value) >= FEWEST_DIGITS_FOR_A_PROJECTION
      ? impliedProjection(checked, index, month)
      : undefined;
  return [
    projecting(index, month),
    ...(implied
      ? [
          {
            ...projecting(index, month, implied),
            isFitted: true,
            projection: storable(checked, index, month, implied),
          },
        ]
      : []),
    { ...KIND, clause: `o ${named} entrar no lugar da projeção`, market: releasing(month, true) },
    {
      ...KIND,
      clause: `a variação do mês anterior entrar no lugar do ${named}`,
      market: releasing(month, false),
      request: beforeRelease('last-known'),
    },
  ];
}

/** The latest month of an index that a calculation read, as a number or as a projection. */
export const lastMonthIn = (read: Tape, index: string): string | undefined =>
  Object.keys({ ...read.series[index]?.values, ...read.projections[index] })
    .sort()
    .at(-1)
    ?.slice(0, 7);

/** The wrong months and projections, for each price index that the official calculation read. */
export function indexDepartures(checked: Case, read: Tape): Departure[] {
  return Object.keys(read.series)
    .filter((id) => describeSeries(id).kind === 'index')
    .flatMap((index) => {
      const last = lastMonthIn(read, index);
      return last ? [...otherMonths(index), ...otherSources(checked, index, last)] : [];
    });
}
