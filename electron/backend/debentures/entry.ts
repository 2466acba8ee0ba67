// What the catalogue's three tables say of one debenture, as they say it.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { AMORTIZATION_SCHEDULES, DEBENTURE_AGENDAS, DEBENTURE_TERMS } from '../../../core/market/series.ts';
import type { DebentureStore, Edition } from '../store/debenture-store.ts';

/** The columns that are kept of the SND's table of characteristics. */
export const CHARACTERISTICS = {
  issuer: ['Empresa'],
  isin: ['ISIN'],
  status: ['Situacao'],
  issueDate: ['Data de Emissao'],
  maturityDate: ['Data de Vencimento'],
  exitReason: ['Motivo de Saida'],
  exitDate: ['Data de Saida / Novo Vencimento'],
  accrualStartDate: ['Data do Inicio da Rentabilidade'],
  horizonDate: ['Data da Proxima Repactuacao'],
  faceValue: ['Valor Nominal na Emissao'],
  nominal: ['Valor Nominal Atual'],
  nominalDate: ['Data Ult. VNA'],
  index: ['indice'],
  criterion: ['Criterio de Calculo'],
  anniversaryDay: ['Dia de Referencia para indice de Precos'],
  percent: ['Percentual Multiplicador/Rentabilidade'],
  rateAsText: ['Juros Criterio Antigo do SND'],
  installment: ['Amortizacao - Taxa'],
  amortizationEvery: ['Amortizacao - Cada'],
  amortizationUnit: ['Amortizacao - Unidade'],
  firstAmortizationDate: ['Amortizacao - Carencia'],
  amortizationType: ['Tipo de Amortizacao'],
  rate: ['Juros Criterio Novo - Taxa'],
  basis: ['Juros Criterio Novo - Prazo'],
  interestEvery: ['Juros Criterio Novo - Cada'],
  interestUnit: ['Juros Criterio Novo - Unidade'],
  firstInterestDate: ['Juros Criterio Novo - Carencia'],
  interestDays: ['Juros Criterio Novo - Criterio'],
  compounding: ['Juros Criterio Novo - Tipo'],
  premium: ['Premio Criterio Novo - Taxa'],
  incentivized: ['Deb. Incent. (Lei 12.431)'],
};

/** Each cell's text, with dates as YYYY-MM-DD. A blank cell is absent. */
export type Characteristics = Partial<Record<keyof typeof CHARACTERISTICS, string>>;

export interface AgendaEvent {
  date: IsoDate;
  /** As the SND names it: Juros, Amortização, Vencimento. */
  name: string;
  /** For an amortization, it starts with VNA or VNE. */
  type: string;
  percent?: string;
}

/** The SND lists only the events that are still to come on `date`. */
export interface Agenda {
  date: IsoDate;
  events: AgendaEvent[];
}

export interface Entry {
  code: string;
  /** The day of the table of characteristics. */
  date: IsoDate;
  characteristics: Characteristics;
  /** Every agenda that was ever stored, each overruling the older ones from its own day on. */
  agenda?: Agenda;
  /** Each date's percentage, from a table of amortization schedules. */
  schedule?: Record<IsoDate, string>;
}

function agendaOf(editions: Edition[]): Agenda | undefined {
  const [first] = editions;
  let events: AgendaEvent[] = [];
  for (const { date, fields } of editions) {
    const listed = JSON.parse(fields.events ?? '[]') as AgendaEvent[];
    const isOverruled = (event: AgendaEvent): boolean =>
      event.date > date || listed.some((one) => one.date === event.date);
    events = [...events.filter((event) => !isOverruled(event)), ...listed];
  }
  return first && { date: first.date, events };
}

/** With `storedBy`, an instant, this gives the entry as it stood then or, if it came later, as it first came. */
export function entryOf(
  store: Pick<DebentureStore, 'editions'>,
  code: string,
  storedBy?: string,
): Entry | undefined {
  function editionsOf(table: string): Edition[] {
    const all = store.editions(table, code);
    const then = all.filter(({ recordedAt }) => storedBy === undefined || recordedAt <= storedBy);
    return then.length > 0 ? then : all.slice(0, 1);
  }
  const terms = editionsOf(DEBENTURE_TERMS).at(-1);
  return (
    terms && {
      code,
      date: terms.date,
      characteristics: terms.fields,
      agenda: agendaOf(editionsOf(DEBENTURE_AGENDAS)),
      schedule: editionsOf(AMORTIZATION_SCHEDULES).at(-1)?.fields,
    }
  );
}

/** The SND mixes decimal commas and points, and only a spreadsheet adds a mark for thousands. */
export function numberIn(text: string | undefined): string | undefined {
  const plain = text?.includes(',') && text.includes('.') ? text.replace(/[.,](?=.*[.,])/g, '') : text;
  return /^0*(\d+(?:\.\d+)?)$/.exec(plain?.replace(',', '.').replace('%', '') ?? '')?.[1];
}
