// What a history cannot settle. Some of it no history shows; the rest is found by changing a term and losing no row.
import { attempt } from '../base/refusal.ts';
import { Decimal } from '../decimal/decimal.ts';
import { formatDate, formatDecimal, formatList } from '../locale/format.ts';
import type { Market } from '../market/market.ts';
import type { History } from './history.ts';
import { type Proposal, type Recomputed, recomputer } from './recompute.ts';
import type { Findings } from './search.ts';
import type { Instrument } from './terms.ts';

export interface Doubt {
  /** A field of the instrument. */
  field: string;
  message: string;
}

const MOST_DATES_NAMED = 6;

const namedDates = (dates: string[]): string =>
  formatList([
    ...dates.slice(0, MOST_DATES_NAMED).map(formatDate),
    ...(dates.length > MOST_DATES_NAMED ? ['outros dias'] : []),
  ]);

/** What lies outside the file, or on days that it lacks. */
function* unseenTerms(
  { agenda, levels, index }: Findings,
  instrument: Instrument,
  { rows }: History,
): Generator<Doubt> {
  const { issueDate, accrualStart = issueDate, maturityDate, interestSchedule, amortization } = instrument;
  const [first = '', last = ''] = [rows[0]?.date, rows.at(-1)?.date];
  yield {
    field: 'maturityDate',
    message: `O arquivo não diz o vencimento, nem o que acontece depois de ${formatDate(last)}. Presumiu-se ${formatDate(maturityDate)}.`,
  };
  yield {
    field: 'issueDate',
    message: `O arquivo não diz a emissão. Presumiu-se ${formatDate(issueDate)}, o que não muda nenhum PU dele.`,
  };
  if (accrualStart < first)
    yield {
      field: 'faceValue',
      message: `O arquivo começa com os juros correndo desde ${formatDate(accrualStart)}. Se o título é mais antigo, esse dia foi um pagamento, e o valor nominal é o saldo de então.`,
    };
  if (interestSchedule) {
    const unseen =
      agenda.unseen.length > 0
        ? ` Também os de ${namedDates(agenda.unseen)}, em dias que faltam no arquivo.`
        : '';
    yield {
      field: 'interestSchedule',
      message: `Os pagamentos de juros depois de ${formatDate(last)} são presumidos.${unseen}`,
    };
  }
  if (amortization) {
    const dates = levels.flatMap(({ since, isUnseen }) => (isUnseen ? since : []));
    const unseen =
      dates.length > 0
        ? ` As parcelas de ${namedDates(dates)} caem em dias que faltam no arquivo, e são estimadas.`
        : '';
    yield {
      field: 'amortization',
      message: `O saldo de ${formatDate(last)} ficou todo para o vencimento.${unseen}`,
    };
  }
  if (index && !index.use.isSettled)
    yield {
      field: 'indexation.beforeRelease',
      message: 'Nenhuma linha mostra o que vale antes da divulgação do índice. Presumiu-se a projeção.',
    };
}

/** For each term, the nearest other value that it could have. */
function* neighbours({
  fixed,
  floating,
  indexation,
}: Instrument): Generator<Doubt & { other: Partial<Instrument> }> {
  const lacksDigits = (name: string, value: string): string =>
    `Os PUs têm poucos dígitos para fixar ${name} até a última casa. Ficou o valor mais curto, ${formatDecimal(value)}%.`;
  if (fixed) {
    const rate = new Decimal(fixed.rate).plus('0.0001').toFixed();
    yield {
      field: 'fixed.rate',
      message: lacksDigits('a taxa', fixed.rate),
      other: { fixed: { ...fixed, rate } },
    };
  }
  if (floating) {
    const { percent = '100', lag = 0 } = floating;
    yield {
      field: 'floating.percent',
      message: lacksDigits('o percentual', percent),
      other: { floating: { ...floating, percent: new Decimal(percent).plus('0.01').toFixed() } },
    };
    yield {
      field: 'floating.lag',
      message: 'A taxa flutuante não mudou no período, e outra defasagem daria os mesmos PUs. Ficou a menor.',
      other: { floating: { ...floating, lag: lag + 1 } },
    };
  }
  if (indexation && !('fixingLag' in indexation))
    yield {
      field: 'indexation.anniversaryDay',
      message: 'O arquivo é curto para fixar o aniversário do índice: outro dia daria os mesmos PUs.',
      other: { indexation: { ...indexation, anniversaryDay: ((indexation.anniversaryDay ?? 0) % 31) + 1 } },
    };
}

export function doubtsOf(
  findings: Findings,
  proposal: Proposal,
  days: Recomputed[],
  history: History,
  store: Market,
): Doubt[] {
  const exact = days.filter(({ fit }) => fit === 'exact');
  const fitsAlike = (other: Partial<Instrument>): boolean =>
    attempt(() => {
      const recompute = recomputer(
        { ...proposal, instrument: { ...proposal.instrument, ...other } },
        store,
        history,
      );
      return exact.every(({ row }) => recompute(row).fit === 'exact');
    }) === true;
  return [
    ...unseenTerms(findings, proposal.instrument, history),
    ...[...neighbours(proposal.instrument)]
      .filter(({ other }) => fitsAlike(other))
      .map(({ field, message }) => ({ field, message })),
  ];
}
