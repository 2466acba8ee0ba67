import type { Problem } from '../../base/refusal.ts';
import { calendarAsOf } from '../../calendar/calendar.ts';
import { compareDecimals, Decimal } from '../../decimal/decimal.ts';
import { formatDate } from '../../locale/format.ts';
import { isUnder, PRODUCTS } from '../../products/catalogue.ts';
import { amendmentProblems, rateChangeProblems } from '../../terms/amendment-validation.ts';
import { remunerationOn } from '../../terms/amendments.ts';
import type { Bond } from '../../terms/bond.ts';
import { exceedsPlaces, inconsistency, violationsOf } from '../../terms/conditions.ts';
import { refusedFields } from '../../terms/field-policy.ts';
import { isCurrency } from '../../terms/indexation.ts';
import { dateProblems, installmentProblems, writtenDates } from '../../terms/timeline-validation.ts';
import { accrualStartOf, timelineOf } from '../../terms/timeline.ts';
import { hasObservedConvention, isDebenture } from './credit-plan.ts';
import { FIELDS } from './fields.ts';
import { DOCUMENT } from './rules.ts';
import { type FederalBond, isFederal, isPriced, type Question } from './terms.ts';

const violation = violationsOf(DOCUMENT);

const accruesOvernight = (instrument: FederalBond | Bond): boolean =>
  isFederal(instrument) ? PRODUCTS[instrument.product].index === 'selic' : instrument.floating !== undefined;

export function* validate(instrument: FederalBond | Bond, question: Question): Generator<Problem> {
  yield* isFederal(instrument) ? federalProblems(instrument, question) : creditProblems(instrument, question);
  const { rate, tradeDate, estimatedRate, date } = question;
  if (rate && compareDecimals(rate, -100) <= 0)
    yield { field: 'rate', message: 'A taxa deve ser maior que −100%.' };
  if (question.risk && !isPriced(question))
    yield { field: 'risk', message: 'As medidas de risco precisam de uma taxa ou de um preço.' };
  if (estimatedRate && !tradeDate)
    yield {
      field: 'estimatedRate',
      message: 'A taxa estimada é a do dia da operação, em uma liquidação em D+1.',
    };
  if (estimatedRate && !accruesOvernight(instrument))
    yield { field: 'estimatedRate', message: 'Só a LFT e os títulos atrelados ao DI usam a taxa estimada.' };
  const eve = tradeDate && date && calendarAsOf(date).shift(date, -1);
  if (eve && tradeDate !== eve)
    yield {
      field: 'tradeDate',
      message: `Em D+1, a operação é do dia útil anterior à liquidação, ${formatDate(eve)}.`,
    };
}

function* federalProblems(
  { product, coupon }: FederalBond,
  { convention, proRata, market }: Question,
): Generator<Problem> {
  const { coupon: usual, index } = PRODUCTS[product];
  if (Number(coupon) > 0 && !usual)
    yield violation('coupon', `A ${PRODUCTS[product].name} não paga cupom`, 'parte 1');
  if (convention) yield { field: 'convention', message: 'Só os títulos privados têm duas convenções.' };
  if (market?.vna && !index) yield { field: 'market.vna', message: `A ${product} não tem VNA.` };
  if (proRata === 'calendar' && (!index || index === 'selic'))
    yield { field: 'proRata', message: 'Só a NTN-B e a NTN-C têm pro rata do índice.' };
}

function* creditProblems(bond: Bond, question: Question): Generator<Problem> {
  const { product, horizonDate, maturityDate, amortization, incorporationDate } = bond;
  if (!isUnder(product, 'anbima'))
    yield violation('product', 'A ANBIMA só precifica debêntures, CRI, CRA e títulos públicos', 'parte 2');
  yield* refusedFields(FIELDS, bond);
  if (
    question.convention === 'observed' &&
    !hasObservedConvention({ ...bond, ...remunerationOn(bond, question.date ?? maturityDate) })
  ) {
    yield {
      field: 'convention',
      message:
        'A convenção observada só foi vista em CRI, CRA e debêntures com taxa fixa ou spread. Este título segue a escrita.',
    };
  }
  if (question.proRata)
    yield { field: 'proRata', message: 'O pro rata de um título privado é uma condição do seu indexador.' };
  if (question.market?.vna)
    yield { field: 'market.vna', message: 'O VNA só pode ser informado para títulos públicos.' };
  yield* remunerationProblems(bond, question);
  yield* rateChangeProblems(bond, (changed) => [
    ...refusedFields(FIELDS, changed),
    ...remunerationProblems(changed, question),
  ]);
  if (bond.referenceRate && bond.rateChanges?.length)
    yield inconsistency('rateChanges', 'A alteração de taxa não vale para um título com taxa de referência.');

  const badDates = [...dateProblems(bond)];
  yield* badDates;
  if (badDates.length > 0) return;
  if (horizonDate && (horizonDate <= accrualStartOf(bond) || horizonDate > maturityDate)) {
    yield violation(
      'horizonDate',
      'A repactuação ou o resgate deve ocorrer entre o início de rentabilidade e o vencimento',
      '§2.1',
    );
  }
  if (horizonDate && question.date && question.date > horizonDate && horizonDate < maturityDate) {
    yield {
      field: 'date',
      message: `Os fluxos terminam na repactuação ou no resgate de ${formatDate(horizonDate)}. Escolha uma data até esse dia, ou informe o próximo evento.`,
    };
  }
  for (const { date, field } of writtenDates(
    bond.referenceRate?.resetSchedule,
    'referenceRate.resetSchedule',
  )) {
    if (date < accrualStartOf(bond) || date > maturityDate)
      yield inconsistency(
        field,
        'A taxa deve ser repactuada entre o início de rentabilidade e o vencimento.',
      );
  }
  const timeline = timelineOf(bond, calendarAsOf(maturityDate));
  yield* installmentProblems(bond, timeline);
  yield* amendmentProblems(bond, timeline);
  if (amortization?.base === 'vna' && amortization.schedule && !amortization.percents) {
    yield inconsistency(
      'amortization.percents',
      'Parcelas iguais só existem sobre o VNE; sobre o saldo, informe o percentual de cada data.',
    );
  }
  const isTooLate = (date: string): boolean =>
    timeline.isIncorporationScheduled ||
    timeline.periods.some(({ start, end }) => end <= start) ||
    timeline.installments.some((one) => one.date < date);
  if (incorporationDate && isTooLate(incorporationDate)) {
    yield inconsistency(
      'incorporationDate',
      'A incorporação deve ocorrer antes do primeiro pagamento de juros ou de amortização.',
    );
  }
}

function* remunerationProblems(
  { product, fixed, floating, indexation, referenceRate }: Bond,
  question: Question,
): Generator<Problem> {
  const bases = [floating, indexation, referenceRate].filter(Boolean).length;
  if (bases > 1 || (bases === 0 && !fixed))
    yield violation(
      'fixed',
      'Informe uma remuneração: DI, índice de preços, taxa de referência ou taxa prefixada',
      '§2.2.1',
    );
  if (referenceRate && !isDebenture(product))
    yield violation('referenceRate', 'Só debêntures seguem taxas de referência', '§2.4');

  if (fixed) {
    // A certificate's deed may accrue in calendar days. Its flows are still discounted in business days.
    const dayCounts = isDebenture(product) || floating ? ['252'] : ['252', '360', '365'];
    if (!dayCounts.includes(fixed.dayCount))
      yield violation('fixed.dayCount', `O critério deve ser de ${dayCounts.join(' ou ')} dias`, '§2.1');
    if (exceedsPlaces(fixed.rate, 4))
      yield violation('fixed.rate', 'Informe a taxa com até 4 casas decimais', '§2.2.1');
    if (new Decimal(fixed.rate).lte(-100))
      yield inconsistency('fixed.rate', 'A taxa deve ser maior que −100%.');
  }
  if (floating) {
    const percent = new Decimal(floating.percent);
    if (percent.lte(0))
      yield inconsistency('floating.percent', 'O percentual do DI deve ser maior que zero.');
    if (fixed && !percent.eq(100) && isPriced(question))
      yield violation(
        'floating.percent',
        'A ANBIMA precifica um percentual do DI ou um spread, e não os dois juntos',
        '§2.3.1',
      );
  }
  if (indexation && isCurrency(indexation))
    yield violation(
      'indexation.index',
      'A ANBIMA não dá a fórmula de títulos corrigidos por moeda',
      '§2.2.1',
    );
  else if (indexation && (indexation.lastAvailable || !new Decimal(indexation.percent).eq(100))) {
    yield violation('indexation', 'A ANBIMA corrige por 100% do índice, com defasagem fixa', '§2.5.1');
  }
}
