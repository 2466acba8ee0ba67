import { anniversaryChoices, LAST_DAY } from '../../../core/calendar/anniversaries.ts';
import { formatDecimal } from '../../../core/locale/format.ts';
import { readDate } from '../../../core/locale/read.ts';
import { DAY_COUNT_NAMES } from '../../../core/products/labels.ts';
import { readRemuneration } from '../../../core/products/remuneration.ts';
import {
  all,
  type Condition,
  type Draft,
  either,
  type Field,
  is,
  not,
  optionsOf,
  type Row,
  type Section,
  textAt,
} from '../../forms/spec.ts';
import { PERIOD_UNITS } from '../../result/describe.ts';
import { has, hasSchedules, hasFreeTerms, isDebenture, isRta } from './common.ts';

export const REMUNERATION = 'form.remuneration';

const isFloating = is(REMUNERATION, 'di', 'selic');
const isPriceIndexed = is(REMUNERATION, 'ipca', 'igpm', 'igpdi', 'inpc');
const isCurrencyIndexed = is(REMUNERATION, 'usd', 'eur');
export const isReference = is(REMUNERATION, 'reference');
const isFixedOnly = is(REMUNERATION, 'fixed');
const hasRate = either(isFixedOnly, (draft) => textAt(draft, 'instrument.fixed.rate').trim() !== '');
const isDaily = is('instrument.indexation.frequency', 'daily');
const isMonthly = is('instrument.indexation.frequency', 'monthly');
const takesPercent = all(has('index-percent'), is(REMUNERATION, 'ipca'), isMonthly);

/** The tables of §2.3 and §4.4.2: a date at the end of a short month may stand for a later day. */
export function dayChoice(path: string, label: string, datePath: string, when: Condition): Field {
  const choices = (draft: Draft): number[] => {
    const date = readDate(textAt(draft, datePath));
    return date ? anniversaryChoices(date) : [];
  };
  const days = [28, 29, 30, LAST_DAY].map((day) => ({
    value: day,
    label: day === LAST_DAY ? 'Último do mês (UDM)' : `Dia ${day}`,
    when: (draft: Draft) => choices(draft).includes(day),
  }));
  return {
    kind: 'choice',
    path,
    label,
    options: [{ value: '', label: 'O da data' }, ...days],
    when: all(when, (draft) => choices(draft).length > 1),
  };
}

function impliedBy(choice: string): Record<string, unknown> {
  if (choice === 'fixed') return {};
  // No registry's caderno has reference rates.
  if (choice === 'reference') return { rulebook: 'anbima' };
  return { [`instrument.${['di', 'selic'].includes(choice) ? 'floating' : 'indexation'}.index`]: choice };
}

/** A rate as the market writes it. One with a part that this form has no field for is left as it is, and so refused. */
function wholeRate(text: string, draft: Draft): Row | undefined {
  const stated = /[a-z]/i.test(text) ? readRemuneration(text) : undefined;
  if (!stated || (stated.rate === undefined && stated.percent === undefined)) return undefined;
  const { rate = '', percent = '100', period = 'year', dayCount } = stated;
  // "12% a.a." names no index, so the one that is chosen stays, with its percentage.
  const index = stated.index ?? textAt(draft, REMUNERATION);
  const isDailyRate = index === 'di' || index === 'selic';
  const hasPeriod = isRta(draft) && index === 'fixed';
  if (
    (period !== 'year' && !hasPeriod) ||
    (!isDailyRate && Number(percent) !== 100) ||
    (dayCount && isDailyRate && isRta(draft))
  )
    return undefined;
  return {
    [REMUNERATION]: index,
    ...(stated.index && { 'instrument.floating.percent': formatDecimal(percent) }),
    'instrument.fixed.rate': formatDecimal(rate),
    'instrument.fixed.period': period,
    ...(dayCount && { 'instrument.fixed.dayCount': dayCount }),
  };
}

/** A rate with a period, such as "12% a.a.", is no percentage of an index. Typed in that field, it is a fixed rate. */
function inPlaceOfPercent(text: string, draft: Draft): Row | undefined {
  const { index, period } = (/[a-z]/i.test(text) && readRemuneration(text)) || {};
  if (index) return wholeRate(text, draft);
  const fixed = period && wholeRate(text, { ...draft, [REMUNERATION]: 'fixed' });
  return fixed && { ...fixed, 'instrument.floating.percent': '100' };
}

const RATE_COMPLAINT =
  'Digite um número, ou a taxa inteira, como 98,5% CDI. Só um prefixado do RTA tem taxa que não é ao ano.';

export const REMUNERATION_SECTION: Section = {
  title: 'Remuneração',
  fields: [
    {
      kind: 'switch',
      path: REMUNERATION,
      label: 'Indexador',
      alsoReports: [
        'instrument.floating',
        'instrument.floating.index',
        'instrument.indexation',
        'instrument.indexation.index',
      ],
      options: [
        { value: 'di', label: 'DI', when: not(all(isRta, has('fixed-only-in-rta'))) },
        { value: 'fixed', label: 'Prefixado' },
        ...optionsOf(
          { selic: 'Selic', ipca: 'IPCA', igpm: 'IGP-M', igpdi: 'IGP-DI', inpc: 'INPC' },
          hasSchedules,
        ),
        ...optionsOf({ usd: 'Dólar', eur: 'Euro' }, all(hasSchedules, has('currency-indexation'))),
        { value: 'reference', label: 'TJ3, TJ6 ou DI futuro', when: isDebenture },
      ],
      read: (at) =>
        at('instrument.floating.index') ??
        at('instrument.indexation.index') ??
        (at('instrument.referenceRate') ? 'reference' : at('instrument.fixed') && 'fixed'),
      write: impliedBy,
    },
    {
      kind: 'decimal',
      path: 'instrument.floating.percent',
      label: 'Percentual',
      unit: '%',
      initial: '100',
      when: isFloating,
      expands: inPlaceOfPercent,
      complaint: RATE_COMPLAINT,
    },
    {
      kind: 'decimal',
      path: 'instrument.fixed.rate',
      label: (draft) => (isFloating(draft) ? 'Spread' : isReference(draft) ? 'Sobretaxa' : 'Taxa de juros'),
      unit: (draft) =>
        `% ${all(isRta, isFixedOnly)(draft) ? (PERIOD_UNITS[textAt(draft, 'instrument.fixed.period')] ?? '') : 'a.a.'}`,
      isOptional: not(isFixedOnly),
      expands: wholeRate,
      complaint: RATE_COMPLAINT,
    },
    {
      kind: 'choice',
      path: 'instrument.fixed.period',
      label: 'Periodicidade',
      options: optionsOf({
        year: 'Ao ano',
        semester: 'Ao semestre',
        quarter: 'Ao trimestre',
        month: 'Ao mês',
        day: 'Ao dia',
      }),
      when: all(isRta, isFixedOnly),
    },
    {
      kind: 'choice',
      path: 'instrument.fixed.dayCount',
      label: 'Critério de cálculo',
      options: [
        { value: '252', label: DAY_COUNT_NAMES['252'] },
        { value: '252-months', label: DAY_COUNT_NAMES['252-months'], when: hasSchedules },
        { value: '360', label: DAY_COUNT_NAMES['360'] },
        { value: '360-months', label: DAY_COUNT_NAMES['360-months'], when: hasSchedules },
        { value: '365', label: DAY_COUNT_NAMES['365'], when: hasSchedules },
        { value: '365-months', label: DAY_COUNT_NAMES['365-months'], when: hasSchedules },
        { value: '360-linear', label: DAY_COUNT_NAMES['360-linear'], when: isCurrencyIndexed },
      ],
      when: all(hasRate, not(all(isRta, isFloating))),
    },
    {
      kind: 'integer',
      path: 'instrument.floating.lag',
      label: 'Deslocamento',
      unit: 'dias úteis',
      placeholder: '0',
      isOptional: true,
      when: all(isFloating, hasFreeTerms),
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.frequency',
      label: 'Correção',
      options: [
        { value: 'monthly', label: 'Mensal' },
        { value: 'daily', label: 'Diária, pro rata', when: hasFreeTerms },
        ...optionsOf({ 'annual-issue': 'Anual, da emissão', 'annual-maturity': 'Anual, do vencimento' }),
      ],
      when: isPriceIndexed,
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.proRata',
      label: 'Pro rata',
      options: optionsOf({ business: 'Dias úteis', calendar: 'Dias corridos' }),
      when: all(isPriceIndexed, not(is('instrument.indexation.frequency', 'annual-issue'))),
    },
    dayChoice(
      'instrument.indexation.anniversaryDay',
      'Aniversário',
      'instrument.maturityDate',
      all(isPriceIndexed, isMonthly, not(hasFreeTerms)),
    ),
    {
      kind: 'integer',
      path: 'instrument.indexation.anniversaryDay',
      label: 'Dia do aniversário',
      placeholder: 'O do vencimento',
      isOptional: true,
      when: all(isPriceIndexed, hasFreeTerms, either(isDaily, isMonthly)),
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.beforeRelease',
      label: 'Antes de sair o índice',
      options: optionsOf({ projection: 'Projeção', 'last-known': 'Última variação' }),
      when: all(isPriceIndexed, isDaily),
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.truncatesRatio',
      label: 'Variação do mês',
      options: [
        { value: '', label: 'Sem corte, como a B3' },
        { value: true, label: 'Truncada em 8 casas, como alguns agentes fiduciários' },
      ],
      isWide: true,
      when: all(isPriceIndexed, isDaily),
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.lastAvailable',
      label: 'Tipo de correção',
      options: [
        { value: '', label: 'Defasagem fixa' },
        { value: true, label: 'Último índice disponível' },
      ],
      when: all(isPriceIndexed, not(isDaily)),
    },
    {
      kind: 'integer',
      path: 'instrument.indexation.lag',
      label: 'Defasagem',
      unit: 'meses',
      placeholder: 'A do caderno',
      isOptional: true,
      when: all(isPriceIndexed, either(isDaily, is('instrument.indexation.lastAvailable', ''))),
    },
    {
      kind: 'decimal',
      path: 'instrument.indexation.percent',
      label: 'Percentual do IPCA',
      unit: '%',
      placeholder: '100',
      isOptional: true,
      when: takesPercent,
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.percentMethod',
      label: 'Modelo do percentual',
      options: optionsOf({ b3: 'Calculado pela B3', vcp: 'VCP' }),
      when: all(takesPercent, not(is('instrument.indexation.percent', '', '100'))),
    },
    {
      kind: 'choice',
      path: 'instrument.indexation.fixingLag',
      label: 'Fixing',
      options: [
        { value: '', label: 'Escolha' },
        { value: 1, label: 'D-1' },
        { value: 2, label: 'D-2' },
      ],
      when: isCurrencyIndexed,
    },
    {
      kind: 'decimal',
      path: 'instrument.indexation.initialQuote',
      label: 'Cotação inicial',
      placeholder: 'A PTAX',
      isOptional: true,
      when: isCurrencyIndexed,
    },
  ],
};
