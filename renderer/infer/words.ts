// The terms that were found, in the words of a deed.
import { INFERRED_NAME, INFERRED_ORIGIN } from '../../core/products/inferred.ts';
import { formatBusinessDays, formatCount, formatDate, formatDecimal } from '../../core/locale/format.ts';
import type { InputOf } from '../api.ts';
import { describeRates } from '../result/describe.ts';
import type { Inference } from './infer-state.ts';

type Instrument = Inference['instrument'];

export interface Term {
  label: string;
  text: string;
  /** The field that a doubt about this term would name. */
  field?: string;
}

function interestDates({ interestSchedule }: Instrument): string {
  const { from, everyMonths = 0 } = interestSchedule ?? {};
  if (!interestSchedule) return 'Nenhum no arquivo';
  if (!from) return 'Em datas irregulares';
  return `${everyMonths === 1 ? 'Todo mês' : `A cada ${everyMonths} meses`}, desde ${formatDate(from)}`;
}

function amortizations({ amortization, maturityDate }: Instrument): string {
  const paid = amortization?.installments?.filter(({ date }) => date < maturityDate) ?? [];
  if (paid.length === 0) return 'Nenhuma no arquivo';
  const base = amortization?.base === 'vna' ? 'do saldo' : 'do valor de emissão';
  return `${formatCount(paid.length, 'parcela', 'parcelas')}, ${paid[0]?.percent ? `em % ${base}` : 'em valor'}`;
}

function* indexTerms({ indexation }: Instrument): Generator<Term> {
  if (!indexation || 'fixingLag' in indexation) return;
  const { anniversaryDay = 0, lag = 0, proRata, beforeRelease } = indexation;
  const days = proRata === 'calendar' ? 'corridos' : 'úteis';
  yield {
    label: 'Aniversário',
    text: `Dia ${anniversaryDay}, em dias ${days}`,
    field: 'indexation.anniversaryDay',
  };
  yield { label: 'Defasagem', text: formatCount(lag, 'mês', 'meses') };
  yield {
    label: 'Antes do índice',
    text: beforeRelease === 'last-known' ? 'Última variação conhecida' : 'Projeção',
    field: 'indexation.beforeRelease',
  };
}

export const describeChange = (
  { indexation }: Instrument,
  change: NonNullable<Instrument['rateChanges']>[number],
): string => describeRates({ ...change, indexation }) || 'Sem juros';

export function* termsOf(instrument: Instrument): Generator<Term> {
  const { fixed, floating, rateChanges = [], incorporationDates = [], accrualStart = '' } = instrument;
  const basis = fixed && fixed.dayCount !== '252' ? `, base ${fixed.dayCount ?? ''}` : '';
  yield {
    label: 'Remuneração',
    text: describeRates(instrument) + basis,
    field: fixed ? 'fixed.rate' : 'floating.percent',
  };
  for (const change of rateChanges)
    yield { label: `Desde ${formatDate(change.date)}`, text: describeChange(instrument, change) };
  if (floating)
    yield {
      label: 'Defasagem',
      text: floating.lag ? formatBusinessDays(floating.lag) : 'Nenhuma',
      field: 'floating.lag',
    };
  yield* indexTerms(instrument);
  yield { label: 'Valor nominal', text: formatDecimal(instrument.faceValue), field: 'faceValue' };
  yield { label: 'Rende desde', text: formatDate(accrualStart) };
  yield { label: 'Juros', text: interestDates(instrument) };
  if (incorporationDates.length > 0)
    yield { label: 'Incorporações', text: formatCount(incorporationDates.length, 'data', 'datas') };
  yield { label: 'Amortizações', text: amortizations(instrument) };
  yield { label: 'Emissão', text: formatDate(instrument.issueDate), field: 'issueDate' };
  yield { label: 'Vencimento', text: formatDate(instrument.maturityDate), field: 'maturityDate' };
}

export const shareOf = ({ explained, rows }: Inference): string =>
  `${formatDecimal(explained)} de ${formatDecimal(rows)}`;

/** The name marks the contract as inferred wherever it is listed, and its notes say from what, and what was assumed. */
export function contractOf(code: string, found: Inference): InputOf<'contract.save'> {
  const [first = '', last = ''] = [found.days[0]?.date, found.days.at(-1)?.date];
  const origin = `${INFERRED_ORIGIN} de ${formatDate(first)} a ${formatDate(last)}, e não lidas da escritura. Reproduzem ${shareOf(found)} linhas.`;
  return {
    name: `${code || 'Debênture'} ${INFERRED_NAME}`,
    code,
    notes: [origin, ...found.doubts.map(({ message }) => message)].join('\n'),
    terms: { rulebook: 'cetip21', instrument: found.instrument },
  };
}
