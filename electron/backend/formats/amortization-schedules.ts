import { sumOf } from '../../../core/decimal/decimal.ts';
import { AMORTIZATION_SCHEDULES as SERIES } from '../../../core/market/series.ts';
import { looksLikeCode } from '../book/cell-words.ts';
import { dayOfTable } from '../import/table-day.ts';
import type { DateOrder } from '../tables/dates.ts';
import { headerOf, requiredSheet } from '../tables/sheet.ts';
import { type Cell, onLine, refuseFile, type Row } from '../tables/table.ts';
import { type Format, publicationReading } from './format.ts';

const HEADERS = {
  code: ['Código', 'Code', 'Ativo', 'Ticker', 'Código do ativo', 'Papel', 'Debênture'],
  date: ['Data', 'Date', 'Data do evento', 'Data da amortização', 'Data de pagamento'],
  percent: [
    'Percentual',
    'Percent',
    '%',
    '% amortizado',
    'Percentual amortizado',
    'Amortização',
    '% amortização',
    'FracaoPct',
  ],
};
const REQUIRED = ['code', 'date', 'percent'] as const;

/** A sheet of contracts may have these three headers too, among many others. */
const MOST_COLUMNS = 5;

/** A table of a series may have them as well, with the series' name in the place of a paper's code. */
const isPaper = ({ text }: Cell): boolean => looksLikeCode(text) && !/^(IPCA|IGP|\d+-)/i.test(text);

const EITHER_WAY = /^(\d\d?)([-/.])(\d\d?)(?=[-/.]\d{2,4}\b)/;

/** A number over 12 can only be a day. Without one, the day is the part that stays the same along a paper's schedule. */
function orderIn(rows: Row[]): DateOrder | undefined {
  const dates = rows.flatMap(({ cells }) => {
    const parts = cells.map(({ text }) => EITHER_WAY.exec(text)).find(Boolean);
    return parts
      ? { code: cells.find(isPaper)?.text, first: Number(parts[1]), second: Number(parts[3]) }
      : [];
  });
  if (dates.some(({ first }) => first > 12) || dates.every(({ first, second }) => first === second))
    return 'day-first';
  const variety = (part: 'first' | 'second'): number =>
    new Set(dates.map((date) => `${date.code} ${date[part]}`)).size;
  if (dates.filter(({ second }) => second > 12).length > 1 || variety('first') > variety('second'))
    return 'month-first';
  return variety('first') < variety('second') ? 'day-first' : undefined;
}

function withDayFirst(rows: Row[], given: DateOrder | undefined): { rows: Row[]; note?: string } {
  const order = given ?? orderIn(rows);
  if (order === undefined)
    return {
      rows,
      note: 'As datas não mostram se o dia ou o mês vem primeiro, e foram lidas como dia/mês/ano.',
    };
  if (order === 'day-first') return { rows };
  const swapped = (cell: Cell): Cell => ({ ...cell, text: cell.text.replace(EITHER_WAY, '$3$2$1') });
  return {
    rows: rows.map((row) => ({ ...row, cells: row.cells.map(swapped) })),
    note: 'As datas foram lidas como mês/dia/ano.',
  };
}

export const AMORTIZATION_SCHEDULES: Format = {
  name: 'uma tabela de cronogramas de amortização',
  recognises: (file) =>
    (headerOf(file.rows(), HEADERS, REQUIRED)?.cells.length ?? Infinity) <= MOST_COLUMNS &&
    file.rows().some(({ cells }) => cells.some(isPaper)),
  market(file, options) {
    const schedules = new Map<string, Record<string, string>>();
    const { rows, note } = withDayFirst(file.rows(), options.dateOrder);
    for (const entry of requiredSheet(rows, HEADERS, REQUIRED).entries())
      onLine(entry.line, () => {
        const code = entry.needed('code', entry.text('code')).toUpperCase();
        const [date, percent] = [
          entry.needed('date', entry.date('date')),
          entry.needed('percent', entry.rate('percent')),
        ];
        if (Number(percent) < 0 || Number(percent) > 100) entry.refuse('percent', 'não está entre 0 e 100%');
        const schedule = schedules.get(code) ?? {};
        // Two instalments on one day are paid as one. A row repeated by mistake shows in the total, when the schedule is used.
        const earlier = schedule[date];
        schedule[date] = earlier ? sumOf([earlier, percent]).toFixed() : percent;
        schedules.set(code, schedule);
      });
    if (schedules.size === 0) throw refuseFile('A tabela não traz nenhuma parcela.');
    const date = dayOfTable(file.rows(), options);
    const reading = publicationReading(
      SERIES,
      [...schedules].map(([item, fields]) => ({
        date,
        item,
        value: String(Object.keys(fields).length),
        fields,
      })),
    );
    if (note) reading.notes.push(note);
    return reading;
  },
};
