import type { Problem } from '../../../base/refusal.ts';
import { sumOf } from '../../../decimal/decimal.ts';
import { formatDate, formatDecimal } from '../../../locale/format.ts';
import { type Cut, pricingOf } from '../flow-cut.ts';
import { openFlowForward } from '../flow-forward.ts';
import { ANTICIPATION_LABEL } from '../history.ts';
import type { AnticipationOf, FlowForward, Question } from '../terms.ts';
import {
  atMostPlaces,
  conversionProblems,
  discountProblems,
  distinctDates,
  exactlyOne,
  notAfter,
  validateForward,
  violation,
  withinLife,
} from './checks.ts';
import { withoutMarket } from './replay.ts';
import { pairProblems } from './sources.ts';

export function validateFlowForward(
  forward: FlowForward,
  question: Question<FlowForward>,
): Iterable<Problem> {
  // Whether a cap was reached depends on the market, so the history is gone through without caps.
  const uncapped = { ...forward, buyerCap: undefined, sellerCap: undefined };
  return validateForward(forward, question, {
    isInReais: forward.quoteCurrency === 'BRL',
    terms: [...pairProblems(forward), ...flowProblems(forward), ...tarfProblems(forward)],
    anticipation: (anticipation, field) => anticipationProblems(forward, anticipation, field),
    replay: () =>
      openFlowForward(withoutMarket(), uncapped, {})
        .events()
        .findLast(({ label }) => label === ANTICIPATION_LABEL)
        ?.payment(),
  });
}

function* flowProblems(forward: FlowForward): Generator<Problem> {
  const { flows, notional, maturityDate, crossRate } = forward;
  const field = (index: number, key = 'date'): string => `instrument.flows.${index}.${key}`;
  yield* distinctDates(
    flows.map(({ date }) => date),
    field,
    true,
  );
  for (const [index, { date, fixingDate, percent, amount, forwardRate }] of flows.entries()) {
    yield* withinLife(forward, field(index), date);
    yield* notAfter(date, field(index, 'fixingDate'), fixingDate);
    yield* exactlyOne(
      field(index, 'percent'),
      [percent, amount],
      'Informe o percentual ou o valor do fluxo, e só um deles.',
    );
    yield* atMostPlaces(field(index, 'percent'), percent, 5, '§3.4');
    yield* atMostPlaces(field(index, 'amount'), amount, 2, '§3.4');
    yield* atMostPlaces(field(index, 'forwardRate'), forwardRate, 8, '§3.1');
  }
  if (flows.at(-1)?.date !== maturityDate)
    yield violation(
      'instrument.flows',
      `O último fluxo deve cair no vencimento, ${formatDate(maturityDate)}`,
      '§3.4',
    );
  if (crossRate?.fixingDate)
    yield violation('instrument.crossRate.fixingDate', 'Cada fluxo tem a sua data de fixing', '§3.1');

  const percents = flows.flatMap(({ percent }) => percent ?? []);
  const total = sumOf(percents.length > 0 ? percents : flows.flatMap(({ amount }) => amount ?? []));
  const added = formatDecimal(total.toFixed());
  if (percents.length > 0 && percents.length < flows.length)
    yield violation('instrument.flows', 'Informe todos os fluxos em percentual, ou todos em valor', '§3.4');
  else if (percents.length > 0 && !total.eq(100))
    yield violation('instrument.flows', `Os fluxos somam ${added}%, e devem somar 100%`, '§3.4');
  else if (percents.length === 0 && !total.eq(notional))
    yield violation('instrument.flows', `Os fluxos somam ${added}, e devem somar o valor base`, '§3.4');
}

function* tarfProblems({ product, leverage, buyerCap, sellerCap, flows }: FlowForward): Generator<Problem> {
  for (const [name, given] of Object.entries({ leverage, buyerCap, sellerCap })) {
    if (given && product !== 'TARF')
      yield violation(`instrument.${name}`, 'Só o TARF tem alavancagem e caps', '§3.1');
  }
  yield* atMostPlaces('instrument.leverage.factor', leverage?.factor, 8, '§3.1');
  yield* atMostPlaces('instrument.buyerCap.amount', buyerCap?.amount, 2, '§3.1');
  yield* atMostPlaces('instrument.sellerCap.amount', sellerCap?.amount, 2, '§3.1');
  for (const [index, flow] of flows.entries()) {
    const field = `instrument.flows.${index}.leverage`;
    yield* atMostPlaces(field, flow.leverage, 8, '§3.1');
    if (flow.leverage && !leverage)
      yield violation(field, 'Indique a ponta sobre a qual a alavancagem incide', '§3.1');
    if (leverage)
      yield* exactlyOne(
        field,
        [flow.leverage, leverage.factor],
        'O fator de alavancagem é único, ou um para cada fluxo.',
      );
  }
}

function* anticipationProblems(
  forward: FlowForward,
  terms: AnticipationOf<FlowForward>,
  field: string,
): Generator<Problem> {
  const { notional, percent, flows, settlement } = terms;
  const isTarf = forward.product === 'TARF';
  if (isTarf)
    yield* exactlyOne(
      `${field}.notional`,
      [notional, percent],
      'Informe o valor base ou o percentual a antecipar, e só um deles.',
    );
  else if (notional)
    yield violation(
      `${field}.notional`,
      'Informe o valor a antecipar de cada fluxo, ou um percentual de todos',
      '§3.2',
    );
  else if (!percent && !flows)
    yield violation(`${field}.percent`, 'Informe o percentual a antecipar, ou os fluxos', '§3.2');
  yield* atMostPlaces(`${field}.notional`, notional, 2, '§3.3');

  yield* distinctDates(flows?.map(({ date }) => date) ?? [], (index) => `${field}.flows.${index}.date`);
  for (const [index, own] of (flows ?? []).entries()) {
    const ownField = `${field}.flows.${index}`;
    yield* atMostPlaces(`${ownField}.notional`, own.notional, 2, '§3.2');
    if (!forward.flows.some(({ date }) => date === own.date))
      yield violation(`${ownField}.date`, `O contrato não tem fluxo em ${formatDate(own.date)}`, '§3.2');
    if (isTarf && (own.notional ?? own.percent))
      yield violation(
        `${ownField}.notional`,
        'No TARF todos os fluxos são reduzidos na mesma proporção',
        '§3.3',
      );
    if (!isTarf)
      yield* exactlyOne(
        `${ownField}.notional`,
        [own.notional, own.percent ?? (own.notional ? undefined : percent)],
        'Informe o valor ou o percentual a antecipar deste fluxo.',
      );
  }

  if (settlement !== undefined) {
    if (!isTarf)
      yield violation(
        `${field}.settlement`,
        'A liquidação de um termo com fluxo é calculada, e não informada',
        '§3.2',
      );
    if (terms.parity ?? terms.discountRate ?? terms.discountFactor ?? terms.quoteToBrl ?? flows)
      yield violation(
        `${field}.settlement`,
        'A liquidação combinada já é o valor final: não informe paridade, desconto, cotação nem fluxos',
        '§3.3',
      );
    yield* atMostPlaces(`${field}.settlement`, settlement, 2, '§3.3');
    return;
  }
  // A TARF reduces every open flow, and those not listed take the anticipation's own pricing.
  const hasUnlisted = forward.flows.some(
    ({ date }) => date >= terms.date && !flows?.some((own) => own.date === date),
  );
  const isInReais = forward.quoteCurrency === 'BRL';
  const priced: { own: Cut['pricing']; at: string }[] = [
    ...(!flows || (isTarf && hasUnlisted) ? [{ own: {}, at: field }] : []),
    ...(flows ?? []).map((own, index) => ({ own, at: `${field}.flows.${index}` })),
  ];
  for (const { own, at } of priced) {
    const pricing = pricingOf(terms, own);
    if (!pricing.parity) yield violation(`${at}.parity`, 'Informe a paridade da antecipação', '§3.2');
    yield* atMostPlaces(`${at}.parity`, pricing.parity, 8, '§3.2');
    yield* discountProblems(at, pricing);
    if (own.quoteToBrl) yield* conversionProblems(`${at}.quoteToBrl`, own.quoteToBrl, isInReais, '§3.2');
  }
  if (terms.quoteToBrl ?? priced.some(({ own }) => !own.quoteToBrl))
    yield* conversionProblems(`${field}.quoteToBrl`, terms.quoteToBrl, isInReais, '§3.2');
}
