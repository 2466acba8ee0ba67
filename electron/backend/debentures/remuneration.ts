// A debenture's index, rate and interest dates, from its entry in the catalogue.
import { currentCalendar } from '../../../core/calendar/calendar.ts';
import { dayOf, type IsoDate, LAST_DATE } from '../../../core/calendar/dates.ts';
import { scheduleDates } from '../../../core/calendar/schedule.ts';
import { formatDate, formatDecimal, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import { readRemuneration } from '../../../core/products/remuneration.ts';
import { type Agenda, type AgendaEvent, type Characteristics, type Entry, numberIn } from './entry.ts';
import type { Findings } from './findings.ts';
import type { Instrument } from './instrument.ts';

const USUAL_ANNIVERSARY = 15;

function indexOf(stated: Characteristics, findings: Findings): Partial<Instrument> {
  const index = readRemuneration(stated.index ?? '')?.index;
  if (index === 'fixed') return {};
  if (index === 'di' || index === 'selic') {
    const percent = numberIn(stated.percent);
    if (!percent) findings.lacks.push('o percentual do indexador');
    findings.usual.push('taxa diária sem defasagem');
    return { floating: { index, percent } };
  }
  if (index === undefined || index === 'usd' || index === 'eur') {
    findings.lacks.push(`como aplicar o indexador ${formatQuoted(stated.index ?? '')}`);
    return {};
  }
  const anniversaryDay = Number(numberIn(stated.anniversaryDay)) || undefined;
  findings.usual.push('projeção da ANBIMA enquanto o índice não sai');
  if (anniversaryDay === undefined)
    findings.doubts.push(
      `O catálogo não diz o dia do aniversário, e tomou-se o do vencimento, ${dayOf(stated.maturityDate ?? '')}.`,
    );
  else if (anniversaryDay !== USUAL_ANNIVERSARY)
    findings.doubts.push(
      `O catálogo não diz a defasagem do índice, que varia entre as debêntures com aniversário no dia ${anniversaryDay}. Confira-a na escritura.`,
    );
  else findings.usual.push('índice com um mês de defasagem');
  return { indexation: { index, frequency: 'daily', anniversaryDay } };
}

function rateOf(stated: Characteristics, findings: Findings): Instrument['fixed'] {
  const rate = numberIn(stated.rate);
  if (!rate || Number(rate) === 0) {
    // A paper outside the SND's standard has its rate only in words, as in "6.1469% a.a 252 dias".
    const [, worded, basis] = /^([\d.,]+)% a\.a\.? (252|360|365) dias$/.exec(stated.rateAsText ?? '') ?? [];
    if (worded) return { rate: numberIn(worded) ?? '', dayCount: basis as '252' };
    if (!stated.percent || stated.rateAsText) findings.lacks.push('a taxa de juros');
    return undefined;
  }
  const dayCount = (['252', '360', '365'] as const).find((known) => known === numberIn(stated.basis));
  const isInBusinessDays =
    stated.basis === 'UTI' || (!stated.basis && folded(stated.interestDays ?? '') === 'util');
  const isLinear = folded(stated.compounding ?? '').startsWith('linear');
  if (isLinear ? dayCount !== '360' : !dayCount && !isInBusinessDays)
    findings.lacks.push('o critério de cálculo dos juros');
  return { rate, dayCount: isLinear ? '360-linear' : dayCount };
}

export const ratesOf = ({ characteristics }: Entry, findings: Findings): Partial<Instrument> => ({
  ...indexOf(characteristics, findings),
  fixed: rateOf(characteristics, findings),
});

export const eventsNamed = (agenda: Agenda | undefined, name: RegExp): AgendaEvent[] =>
  agenda?.events.filter((event) => name.test(folded(event.name))) ?? [];

/** The dates of a rule that the SND states, up to maturity, which is always the last. */
export function datesByRule(
  [from, every, unit]: (string | undefined)[],
  maturity: IsoDate,
): IsoDate[] | undefined {
  const everyMonths = Number(numberIn(every));
  // With part of a month, or the year 9999 of a perpetual paper, the list of dates would never end.
  if (
    from &&
    Number.isInteger(everyMonths) &&
    everyMonths > 0 &&
    folded(unit ?? '') === 'mes' &&
    maturity <= LAST_DATE
  )
    return scheduleDates(currentCalendar(), { from, everyMonths }, maturity).dates;
  return from === maturity ? [maturity] : undefined;
}

/** An agenda that lists another rate, or an event that the terms lack, shows that the terms are not whole. */
function doubtAgenda({ agenda, characteristics }: Entry, findings: Findings): void {
  const stated = [characteristics.rate, characteristics.percent, '0'].map((text) => Number(numberIn(text)));
  const other = eventsNamed(agenda, /^juros/).find(({ percent = '0' }) => !stated.includes(Number(percent)));
  if (other)
    findings.doubts.push(
      `A agenda do SND dá outra taxa, ${formatDecimal(other.percent ?? '')}, para os juros de ${formatDate(other.date)}. Ela não entrou na conta.`,
    );
  const unused = eventsNamed(agenda, /^(?!juros|amortizacao$|vencimento$)/);
  const named = unused.slice(0, 3).map(({ name, date }) => `${formatQuoted(name)} em ${formatDate(date)}`);
  if (named.length > 0)
    findings.doubts.push(`A agenda do SND tem eventos que não entraram na conta, como ${formatList(named)}.`);
}

export function interestScheduleOf(
  entry: Entry,
  maturity: IsoDate,
  findings: Findings,
): Instrument['interestSchedule'] {
  const { firstInterestDate: from, interestEvery, interestUnit } = entry.characteristics;
  const { agenda } = entry;
  doubtAgenda(entry, findings);
  const byRule = datesByRule([from, interestEvery, interestUnit], maturity);
  const listed = eventsNamed(agenda, /^juros/).map(({ date }) => date);
  const [firstListed] = listed;
  if (agenda && firstListed) {
    const past = byRule?.filter((date) => date <= agenda.date && date < firstListed);
    const known = past ?? (from === firstListed ? [] : undefined);
    const dates = known && [...new Set([...known, ...listed, maturity])];
    if (dates && dates.join() !== byRule?.join()) return { dates };
  }
  if (byRule) return byRule.length > 1 ? { from, everyMonths: Number(numberIn(interestEvery)) } : undefined;
  if (from) findings.endAt({ date: from, lack: 'as datas de juros depois da primeira' });
  else findings.lacks.push('as datas de juros');
  return from ? { from } : undefined;
}
