import type { Problem } from '../../../base/refusal.ts';
import { currentCalendar } from '../../../calendar/calendar.ts';
import { Decimal } from '../../../decimal/decimal.ts';
import { formatDate } from '../../../locale/format.ts';
import { openFxForward, rateKnownFrom } from '../fx-forward.ts';
import { SIMULATED } from '../history.ts';
import type { AnticipationOf, FxForward, Question } from '../terms.ts';
import {
  atMostPlaces,
  conversionProblems,
  discountProblems,
  distinctDates,
  exactlyOne,
  notAfter,
  parcelProblems,
  validateForward,
  violation,
  withinLife,
} from './checks.ts';
import { withoutMarket } from './replay.ts';
import { pairProblems } from './sources.ts';

const isInReais = ({ quoteCurrency, forwardInBrl }: FxForward): boolean =>
  quoteCurrency === 'BRL' || forwardInBrl;

export function validateFxForward(forward: FxForward, question: Question<FxForward>): Iterable<Problem> {
  return validateForward(forward, question, {
    isInReais: isInReais(forward),
    terms: [
      ...pairProblems(forward),
      ...rateProblems(forward),
      ...fixingProblems(forward),
      ...limitProblems(forward),
    ],
    anticipation: (anticipation, field) => anticipationProblems(forward, anticipation, field),
    replay: () => openFxForward(withoutMarket(), forward, {}),
  });
}

function* rateProblems(forward: FxForward): Generator<Problem> {
  const { forwardRate, forwardStart, rateShifts = [], forwardInBrl } = forward;
  yield* exactlyOne(
    'instrument.forwardRate',
    [forwardRate, forwardStart],
    'Informe a taxa a termo ou, em um termo de termo, a sua fixação, e só uma delas.',
  );
  yield* withinLife(forward, 'instrument.forwardStart.date', forwardStart?.date);
  yield* atMostPlaces('instrument.forwardStart.value', forwardStart?.value, 8, '§1.3');
  if (forwardStart?.type === 'percent' && new Decimal(forwardStart.value).lt(-100)) {
    yield violation('instrument.forwardStart.value', 'O percentual não pode ser menor que −100', '§1.3');
  }
  if (forwardStart && forwardInBrl)
    yield violation(
      'instrument.forwardInBrl',
      'O termo de termo fixa a taxa na moeda cotada, e não em reais',
      '§1.3',
    );

  const dateField = (index: number): string => `instrument.rateShifts.${index}.date`;
  yield* distinctDates(
    rateShifts.map(({ date }) => date),
    dateField,
    true,
  );
  for (const [index, shift] of rateShifts.entries()) {
    yield* withinLife(forward, dateField(index), shift.date);
    yield* atMostPlaces(`instrument.rateShifts.${index}.forwardRate`, shift.forwardRate, 8, '§1.2');
    if (forwardStart && shift.date <= forwardStart.date)
      yield violation(dateField(index), 'O ajuste de taxa deve ser posterior à data de fixação', '§1.10');
  }
}

function* fixingProblems(forward: FxForward): Generator<Problem> {
  const { fixingDate, fxFixingDate, crossRate, average, maturityDate } = forward;
  yield* notAfter(maturityDate, 'instrument.fixingDate', fixingDate);
  yield* notAfter(maturityDate, 'instrument.fxFixingDate', fxFixingDate);
  yield* notAfter(maturityDate, 'instrument.crossRate.fixingDate', crossRate?.fixingDate);
  if (!average) return;
  const field = (index: number, key = 'date'): string => `instrument.average.observations.${index}.${key}`;
  yield* distinctDates(
    average.observations.map(({ date }) => date),
    field,
  );
  for (const [index, { date, notional }] of average.observations.entries()) {
    yield* notAfter(maturityDate, field(index), date);
    yield* atMostPlaces(field(index, 'notional'), notional, 2, '§1.6');
    if (average.type === 'weighted' && !notional)
      yield violation(
        field(index, 'notional'),
        'Na média ponderada, cada verificação tem o seu valor base',
        '§1.6',
      );
  }
}

function* limitProblems({ cap, floor }: FxForward): Generator<Problem> {
  for (const [name, limit] of Object.entries({ cap, floor })) {
    yield* atMostPlaces(`instrument.${name}`, limit, 8, '§1.9');
    if (limit && new Decimal(limit).gte(1_000_000))
      yield violation(`instrument.${name}`, 'O limite tem no máximo seis dígitos inteiros', '§1.9');
  }
  if (cap && floor && new Decimal(floor).gt(cap))
    yield violation('instrument.floor', 'O limite inferior não pode ser maior que o superior', '§1.9');
}

function* anticipationProblems(
  forward: FxForward,
  anticipation: AnticipationOf<FxForward>,
  field: string,
): Generator<Problem> {
  const { notional, percent, parity, quoteToBrl, date } = anticipation;
  yield* exactlyOne(
    `${field}.notional`,
    [notional, percent],
    'Informe o valor base ou o percentual a antecipar, e só um deles.',
  );
  yield* atMostPlaces(`${field}.notional`, notional, 2, '§1.12');
  yield* atMostPlaces(`${field}.parity`, parity, 8, '§1.12');
  yield* discountProblems(field, anticipation);
  yield* parcelProblems(forward, anticipation, field, '§1.6');
  yield* conversionProblems(`${field}.quoteToBrl`, quoteToBrl, isInReais(forward), '§1.12');
  const knownFrom = rateKnownFrom(currentCalendar(), forward);
  if (forward.forwardStart && date < knownFrom) {
    yield violation(
      field === SIMULATED ? 'date' : `${field}.date`,
      `A taxa a termo só é conhecida em ${formatDate(knownFrom)}, e antes disso não há o que antecipar`,
      '§1.3',
    );
  }
}
