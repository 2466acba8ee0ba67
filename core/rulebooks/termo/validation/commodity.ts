import type { Problem } from '../../../base/refusal.ts';
import { openCommodityForward } from '../commodity-forward.ts';
import type { AnticipationOf, CommodityForward, Question } from '../terms.ts';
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

const LONGEST_LAG = 45;

const isInReais = ({ currency, forwardInBrl }: CommodityForward): boolean =>
  currency === 'BRL' || forwardInBrl;

export function validateCommodityForward(
  forward: CommodityForward,
  question: Question<CommodityForward>,
): Iterable<Problem> {
  return validateForward(forward, question, {
    isInReais: isInReais(forward),
    terms: [...quoteProblems(forward), ...adjustmentProblems(forward), ...averageProblems(forward)],
    anticipation: (anticipation, field) => anticipationProblems(forward, anticipation, field),
    replay: () => openCommodityForward(withoutMarket(), forward, {}),
  });
}

function* quoteProblems(forward: CommodityForward): Generator<Problem> {
  const { fixingDates = [], average, adjustmentDates = [], maturityDate } = forward;
  yield* atMostPlaces('instrument.forwardPrice', forward.forwardPrice, 8, '§2.1');
  for (const name of ['priceLag', 'fxLag'] as const) {
    const lag = forward[name] ?? 1;
    if (lag < 1 || lag > LONGEST_LAG)
      yield violation(`instrument.${name}`, `O deslocamento vai de D-1 a D-${LONGEST_LAG}`, '§2.1');
  }
  const events = new Set([
    ...adjustmentDates,
    maturityDate,
    ...(average?.observations.map(({ date }) => date) ?? []),
  ]);
  const field = (index: number, key = 'date'): string => `instrument.fixingDates.${index}.${key}`;
  yield* distinctDates(
    fixingDates.map(({ date }) => date),
    field,
  );
  for (const [index, { date, price, fx }] of fixingDates.entries()) {
    if (!events.has(date) && !forward.dailyAdjustment)
      yield violation(
        field(index),
        'A data deve ser a de um ajuste, de uma verificação ou do vencimento',
        '§2.1',
      );
    yield* notAfter(date, field(index, 'price'), price);
    yield* notAfter(date, field(index, 'fx'), fx);
    if (average && average.type !== 'mean-x-mean' && forward.forwardInBrl && fx && price && fx > price) {
      yield violation(
        field(index, 'fx'),
        'A cotação da moeda não pode ser posterior à da mercadoria',
        '§2.6',
      );
    }
  }
}

function* adjustmentProblems(forward: CommodityForward): Generator<Problem> {
  const { adjustmentDates = [], dailyAdjustment, average, priceAdjustment, maturityDate } = forward;
  const field = (index: number): string => `instrument.adjustmentDates.${index}`;
  yield* distinctDates(adjustmentDates, field);
  for (const [index, date] of adjustmentDates.entries()) yield* withinLife(forward, field(index), date);
  if (dailyAdjustment && adjustmentDates.length > 0)
    yield violation('instrument.adjustmentDates', 'O ajuste diário dispensa as datas de ajuste', '§2.1');

  const isPeriodic = dailyAdjustment || adjustmentDates.some((date) => date !== maturityDate);
  if (isPeriodic && average)
    yield violation('instrument.average', 'Só um contrato de ajuste final tem média asiática', '§2.6');
  if (isPeriodic && priceAdjustment)
    yield violation(
      'instrument.priceAdjustment',
      'O caderno só define a correção pelo IPCA do preço registrado, em ajuste final',
      '§2.7',
    );
  yield* notAfter(maturityDate, 'instrument.priceAdjustment.fixingDate', priceAdjustment?.fixingDate);
  yield* notAfter(forward.tradeDate, 'instrument.priceAdjustment.initialDate', priceAdjustment?.initialDate);
  if (
    priceAdjustment?.fixingDate &&
    priceAdjustment.fixingDate < (priceAdjustment.initialDate ?? forward.tradeDate)
  )
    yield violation(
      'instrument.priceAdjustment.fixingDate',
      'O fixing do indexador não pode ser anterior ao início da correção',
      '§2.7',
    );
}

function* averageProblems({ average, forwardInBrl, maturityDate }: CommodityForward): Generator<Problem> {
  if (!average) return;
  const { type, observations, fxDates = [] } = average;
  const field = (index: number, key = 'date'): string => `instrument.average.observations.${index}.${key}`;
  yield* distinctDates(
    observations.map(({ date }) => date),
    field,
  );
  for (const [index, { date, quantity, notional }] of observations.entries()) {
    yield* notAfter(maturityDate, field(index), date);
    if (type === 'weighted')
      yield* exactlyOne(
        field(index, 'quantity'),
        [quantity, notional],
        'Na média ponderada, cada verificação tem a sua quantidade.',
      );
  }
  for (const [index, date] of fxDates.entries())
    yield* notAfter(maturityDate, `instrument.average.fxDates.${index}`, date);
  if (type === 'mean-x-mean' && !forwardInBrl)
    yield violation('instrument.average.type', 'Média × média exige a taxa a termo em reais', '§2.6');
  if (type !== 'mean-x-mean' && fxDates.length > 0)
    yield violation(
      'instrument.average.fxDates',
      'Só a média × média tem datas próprias para a moeda',
      '§2.6',
    );
}

function* anticipationProblems(
  forward: CommodityForward,
  anticipation: AnticipationOf<CommodityForward>,
  field: string,
): Generator<Problem> {
  const { quantity, percent, price, fxRate } = anticipation;
  yield* exactlyOne(
    `${field}.quantity`,
    [quantity, percent],
    'Informe a quantidade ou o percentual a antecipar, e só um deles.',
  );
  yield* atMostPlaces(`${field}.price`, price, 8, '§2.3');
  yield* discountProblems(field, anticipation);
  yield* parcelProblems(forward, anticipation, field, '§2.6');
  yield* conversionProblems(`${field}.fxRate`, fxRate, isInReais(forward), '§2.3 e §2.4');
}
