// A debenture's entry in the catalogue, as the terms of a request.
import { invalidInput, Refusal, type RefusalData } from '../../../core/base/refusal.ts';
import { type IsoDate, isIsoDate } from '../../../core/calendar/dates.ts';
import type { Remark } from '../../../core/engine/remarks.ts';
import { formatDate, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import type { Market } from '../../../core/market/market.ts';
import { codesOf } from '../../../core/products/catalogue.ts';
import { type Characteristics, type Entry, numberIn } from './entry.ts';
import { Findings } from './findings.ts';
import { amortizationOf, planOf } from './installments.ts';
import type { Instrument } from './instrument.ts';
import { Nominal } from './nominal.ts';
import { interestScheduleOf, ratesOf } from './remuneration.ts';

export interface Debenture {
  code: string;
  issuer: string;
  /** The day of the table of characteristics. */
  date: IsoDate;
  /** What a form starts from. What the catalogue does not say is blank in it, so the form asks for it. */
  stated: Instrument;
  /** What a calculation uses, within the limits of `findings`. */
  instrument: Instrument;
  findings: Findings;
  /** Why there is no value on any day or, with `from`, from that day on. */
  obstacle?: RefusalData & { from?: IsoDate };
}

/** Without the cells that should hold a date and do not, such as a maturity that is "Indeterminado". */
const withSoundDates = (stated: Characteristics): Characteristics =>
  Object.fromEntries(
    Object.entries(stated).filter(([name, text]) => !name.endsWith('Date') || isIsoDate(text)),
  );

const hasLeft = ({ exitReason, status = '' }: Characteristics): boolean =>
  exitReason !== undefined || folded(status).startsWith('exclu');

function maturityOf(stated: Characteristics, findings: Findings): IsoDate | undefined {
  const { maturityDate, exitDate } = stated;
  if (!exitDate || !maturityDate || exitDate === maturityDate || hasLeft(stated)) return maturityDate;
  findings.doubts.push(
    `O SND dá um novo vencimento, ${formatDate(exitDate)}, que foi o usado. O original era ${formatDate(maturityDate)}, e outras condições podem ter mudado com ele.`,
  );
  return exitDate;
}

function exitOf(code: string, stated: Characteristics): Debenture['obstacle'] {
  const { exitDate, exitReason, maturityDate } = stated;
  if (!hasLeft(stated) || !exitDate || exitDate === maturityDate) return undefined;
  const message = `${code} saiu do SND em ${formatDate(exitDate)}${exitReason ? `: ${formatQuoted(exitReason)}` : ''}.`;
  return { code: 'rule-violation', field: 'date', message, from: exitDate };
}

function doubtFormula(stated: Characteristics, findings: Findings): void {
  if (folded(stated.criterion ?? '').startsWith('nao'))
    findings.doubts.push('O SND diz que a fórmula desta debênture não é a padrão. Confira-a na escritura.');
  if (Number(numberIn(stated.premium)) > 0)
    findings.doubts.push('O SND diz que a debênture paga um prêmio, que não entrou na conta.');
}

/** Without a market, the terms are not tested against the SND's current nominal, and only `stated` is of use. */
export function debentureOf(given: Entry, market?: Market): Debenture {
  const stated = withSoundDates(given.characteristics);
  const [entry, findings] = [{ ...given, characteristics: stated }, new Findings()];
  const [maturity, faceValue] = [maturityOf(stated, findings), numberIn(stated.faceValue)];
  for (const [lack, value] of Object.entries({
    'a emissão': stated.issueDate,
    'o vencimento': maturity,
    'o valor nominal': faceValue,
  }))
    if (!value) findings.lacks.push(lack);
  doubtFormula(stated, findings);
  const bond = {
    product: codesOf('debenture')[0],
    issueDate: stated.issueDate,
    accrualStart: stated.accrualStartDate,
    maturityDate: maturity,
    horizonDate: stated.horizonDate,
    faceValue,
    ...ratesOf(entry, findings),
    interestSchedule: maturity && interestScheduleOf(entry, maturity, findings),
    incentivized: stated.incentivized === 'S' || undefined,
  } as Instrument;
  findings.usual.push('juros pagos, sem incorporação');
  const debenture = { code: entry.code, issuer: stated.issuer ?? '', date: entry.date, findings };
  if (!maturity) return { ...debenture, stated: bond, instrument: bond };

  const plan = planOf(entry, maturity, findings);
  // With only its first date known, the schedule is right until that date, where the findings end it.
  const isOpen = bond.interestSchedule?.from !== undefined && !bond.interestSchedule.everyMonths;
  const usable = isOpen
    ? { ...bond, interestSchedule: { dates: [stated.firstInterestDate ?? maturity] } }
    : bond;
  const settled =
    market && findings.lacks.length === 0
      ? new Nominal(entry, usable, market, findings).settle(plan)
      : { plan };
  // Past instalments that the nominal stands in for are no reason to leave the form without a value.
  const forForm = findings.from && !findings.until ? settled.plan : plan;
  return {
    ...debenture,
    stated: { ...bond, amortization: amortizationOf(forForm, maturity) },
    instrument: { ...usable, amortization: amortizationOf(settled.plan, maturity) },
    obstacle: settled.obstacle ?? exitOf(entry.code, stated),
  };
}

/** Refuses a question that the catalogue cannot answer. `isPriced` is for a price that discounts all the later flows. */
export function refuseUnsettled(
  { code, findings, obstacle }: Debenture,
  date: IsoDate,
  isPriced: boolean,
): void {
  const { lacks, from, until } = findings;
  const lacking = (lack: string, consequence = ''): Refusal =>
    invalidInput(
      `O catálogo não diz ${lack} de ${code}${consequence}. Cadastre a debênture com o que diz a escritura${lack.includes('amortização') ? ', ou importe o seu cronograma' : ''}.`,
      'code',
    );
  if (obstacle && date >= (obstacle.from ?? '')) {
    const { code: kind, message, field, missing } = obstacle;
    throw new Refusal({ code: kind, message, field, missing });
  }
  if (lacks.length > 0) throw lacking(formatList(lacks));
  if (from && date < from.date)
    throw lacking(from.lack, `, e só há valor a partir de ${formatDate(from.date)}`);
  if (until && date >= until.date)
    throw lacking(until.lack, `, e só há valor antes de ${formatDate(until.date)}`);
  if (until && isPriced) throw lacking(until.lack, ', e o preço de mercado depende de todos os fluxos');
}

export function remarksOn({ code, date, findings }: Debenture): Remark[] {
  const source = `Condições de ${code} no catálogo do SND de ${formatDate(date)}. No que ele não diz, tomou-se o usual: ${formatList(findings.usual)}.`;
  return [
    ...findings.doubts.map((message): Remark => ({ code: 'doubtful-terms', message })),
    { code: 'terms-source', message: source },
  ];
}
