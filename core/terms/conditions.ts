import { type Problem, ruleViolation } from '../base/refusal.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { formatDate } from '../locale/format.ts';

/** The days on which a contract has a value, both included. */
export interface Life {
  start: IsoDate;
  end: IsoDate;
  /** It ends before its maturity, by a redemption. */
  isRedeemed?: boolean;
  /** The terms were inferred from a history, which does not give these days. */
  isInferred?: boolean;
}

/** A rule with the document and the section that state it. */
export const cited = (rule: string, document: string, section: string): string =>
  `${rule} (${document}, ${section}).`;

/** Makes the problems of one document: each names a field of the instrument, the rule and its section. */
export function violationsOf(document: string): (field: string, rule: string, section: string) => Problem {
  return (field, rule, section) => ({
    field: `instrument.${field}`,
    message: cited(rule, document, section),
  });
}

/** A problem that needs no section: terms that contradict each other. */
export const inconsistency = (field: string, message: string): Problem => ({
  field: `instrument.${field}`,
  message,
});

export const exceedsPlaces = (value: string, places: number): boolean =>
  writtenPlaces(value) > places && new Decimal(value).decimalPlaces() > places;

export function refuseOutsideLife(date: IsoDate, { start, end, isRedeemed, isInferred }: Life): void {
  if (isInferred && (date < start || (date > end && !isRedeemed))) {
    throw ruleViolation(
      'date',
      `As condições foram inferidas de um histórico, que não diz a emissão nem o vencimento. O contrato vai de ${formatDate(start)} a ${formatDate(end)}, datas presumidas se você não as corrigiu. Escolha um dia entre elas, ou informe as da escritura.`,
    );
  }
  if (date < start) {
    throw ruleViolation(
      'date',
      `O contrato começa em ${formatDate(start)}. Escolha uma data de cálculo a partir desse dia.`,
    );
  }
  if (date > end) {
    throw ruleViolation(
      'date',
      `O contrato ${isRedeemed ? 'foi resgatado' : 'venceu'} em ${formatDate(end)}. Escolha uma data de cálculo até esse dia.`,
    );
  }
}
