import { attempt, type Problem } from '../../../base/refusal.ts';
import type { IsoDate } from '../../../calendar/dates.ts';
import { Decimal, sumOf } from '../../../decimal/decimal.ts';
import { formatDate } from '../../../locale/format.ts';
import { exceedsPlaces } from '../../../terms/conditions.ts';
import { Trace } from '../../../trace/trace.ts';
import { recorded, SIMULATED } from '../history.ts';
import { registeredParcels } from '../parcels.ts';
import { DOCUMENT } from '../rules.ts';
import type { AnticipationOf, CommodityForward, Discount, Forward, FxForward, Question } from '../terms.ts';

/**
 * `field` is the whole path in the request because, unlike a bond's, a forward's problems may be outside `instrument`.
 */
export const violation = (field: string, rule: string, section: string): Problem => ({
  field,
  message: `${rule} (${DOCUMENT}, ${section}).`,
});

export function* atMostPlaces(
  field: string,
  value: string | undefined,
  places: number,
  section: string,
): Generator<Problem> {
  if (value !== undefined && exceedsPlaces(value, places))
    yield violation(field, `Informe com até ${places} casas decimais`, section);
}

export function* withinLife(
  { tradeDate, maturityDate }: Forward,
  field: string,
  date: IsoDate | undefined,
): Generator<Problem> {
  if (date && (date < tradeDate || date > maturityDate)) {
    yield {
      field,
      message: `A data deve estar na vigência do contrato, de ${formatDate(tradeDate)} a ${formatDate(maturityDate)}.`,
    };
  }
}

/** A fixing may come before the trade date, because of a lag, but not after the day that it settles. */
export function* notAfter(limit: IsoDate, field: string, date: IsoDate | undefined): Generator<Problem> {
  if (date && date > limit)
    yield { field, message: `O fixing não pode ser posterior a ${formatDate(limit)}.` };
}

export function* distinctDates(
  dates: IsoDate[],
  fieldOf: (index: number) => string,
  mustAscend = false,
): Generator<Problem> {
  const seen = new Set<IsoDate>();
  for (const [index, date] of dates.entries()) {
    if (seen.has(date))
      yield { field: fieldOf(index), message: `${formatDate(date)} aparece mais de uma vez.` };
    else if (mustAscend && date < (dates[index - 1] ?? date))
      yield { field: fieldOf(index), message: 'Informe as datas em ordem.' };
    seen.add(date);
  }
}

export function* exactlyOne(field: string, given: unknown[], message: string): Generator<Problem> {
  if (given.filter((value) => value !== undefined).length !== 1) yield { field, message };
}

export function* discountProblems(
  field: string,
  { discountRate, discountFactor }: Discount,
): Generator<Problem> {
  yield* exactlyOne(
    `${field}.discountRate`,
    [discountRate, discountFactor],
    'Informe a taxa de desconto ou o fator de desconto, e só um deles.',
  );
  yield* atMostPlaces(`${field}.discountRate`, discountRate, 4, '§1.12');
  if (discountRate && new Decimal(discountRate).lte(-100))
    yield { field: `${field}.discountRate`, message: 'A taxa deve ser maior que −100%.' };
}

/** An amount in another currency needs its rate in reais. For an amount in reais, the rate must be absent or 1. */
export function* conversionProblems(
  field: string,
  rate: string | undefined,
  isInReais: boolean,
  section: string,
): Generator<Problem> {
  if (!isInReais && !rate) yield violation(field, 'Informe a cotação da moeda em reais', section);
  if (isInReais && rate && !new Decimal(rate).eq(1))
    yield violation(field, 'O preço já está em reais: a cotação deve ser 1', section);
  yield* atMostPlaces(field, rate, 8, section);
}

export function* parcelProblems(
  forward: FxForward | CommodityForward,
  { parcelDate }: { parcelDate?: IsoDate },
  field: string,
  section: string,
): Generator<Problem> {
  if (!parcelDate) return;
  const parcels = registeredParcels(new Trace(false), forward);
  const problem = (rule: string): Problem => violation(`${field}.parcelDate`, rule, section);
  if (!parcels) yield problem('Só uma média ponderada tem parcelas');
  else if (!parcels.has(parcelDate))
    yield problem(`A média não tem verificação em ${formatDate(parcelDate)}`);
  else if (
    !sumOf([...parcels.values()].map(({ value }) => value)).eq(
      'notional' in forward ? forward.notional : forward.quantity,
    )
  )
    yield problem('As parcelas não somam o contrato, e por isso não se sabe quanto há em cada uma');
}

interface Checks<Kind extends Forward> {
  /** Whether the contract's prices are in reais. */
  isInReais: boolean;
  terms: Iterable<Problem>;
  anticipation: (anticipation: AnticipationOf<Kind>, field: string) => Iterable<Problem>;
  /** Goes through the recorded anticipations, and refuses one that takes more than there is. */
  replay: () => unknown;
}

/** Runs the checks that all forwards share, together with the product's own `checks`. */
export function* validateForward<Kind extends Forward>(
  forward: Kind,
  { anticipation, scenario }: Question<Kind>,
  checks: Checks<Kind>,
): Generator<Problem> {
  const { tradeDate, maturityDate, premium, commission } = forward;
  if (maturityDate <= tradeDate) {
    yield {
      field: 'instrument.maturityDate',
      message: 'O vencimento deve ser posterior à data da operação.',
    };
    return;
  }
  const problems = [
    ...checks.terms,
    ...withinLife(forward, 'instrument.premium.date', premium?.date),
    ...notAfter(premium?.date ?? maturityDate, 'instrument.premium.fixingDate', premium?.fixingDate),
    ...atMostPlaces('instrument.commission', commission, 2, '§1.13'),
    ...(scenario
      ? conversionProblems('maturityScenario.quoteToBrl', scenario.quoteToBrl, checks.isInReais, '§1.2')
      : []),
  ];
  // Only a commodity's price can be negative.
  if (scenario && forward.product !== 'COMMODITY-FORWARD' && new Decimal(scenario.parity).lte(0))
    problems.push({ field: 'maturityScenario.parity', message: 'Informe uma paridade maior que zero.' });
  let previous = tradeDate;
  for (const { anticipation: one, field } of [
    ...recorded<AnticipationOf<Kind>>(forward.anticipations),
    ...(anticipation ? [{ anticipation, field: SIMULATED }] : []),
  ]) {
    const dateField = field === SIMULATED ? 'date' : `${field}.date`;
    problems.push(...withinLife(forward, dateField, one.date), ...checks.anticipation(one, field));
    if (one.date >= tradeDate && one.date < previous) {
      problems.push({
        field: dateField,
        message: `Já há uma antecipação em ${formatDate(previous)}, e uma nova não pode ser anterior a ela.`,
      });
    }
    previous = one.date;
  }
  yield* problems;
  if (problems.length > 0 || forward.anticipations.length === 0) return;
  const replayed = attempt(() => ({ done: checks.replay() }));
  if ('error' in replayed) yield* replayed.error.problems ?? [];
}
