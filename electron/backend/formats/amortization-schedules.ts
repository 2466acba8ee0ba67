import { sumOf } from '../../../core/decimal/decimal.ts';
import { AMORTIZATION_SCHEDULES as SERIES } from '../../../core/market/series.ts';
import { looksLikeCode } from '../book/cell-words.ts';
import { dayOfTable } from '../import/table-day.ts';
import { headerOf, requiredSheet } from '../tables/sheet.ts';
import { type Cell, onLine, refuseFile } from '../tables/table.ts';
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

export const AMORTIZATION_SCHEDULES: Format = {
  name: 'uma tabela de cronogramas de amortização',
  recognises: (file) =>
    (headerOf(file.rows(), HEADERS, REQUIRED)?.cells.length ?? Infinity) <= MOST_COLUMNS &&
    file.rows().some(({ cells }) => cells.some(isPaper)),
  market(file, options) {
    const schedules = new Map<string, Record<string, string>>();
    for (const entry of requiredSheet(file.rows(), HEADERS, REQUIRED).entries())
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
        schedules.set(code, { ...schedule, [date]: earlier ? sumOf([earlier, percent]).toFixed() : percent });
      });
    if (schedules.size === 0) throw refuseFile('A tabela não traz nenhuma parcela.');
    const date = dayOfTable(file.rows(), options);
    return publicationReading(
      SERIES,
      [...schedules].map(([item, fields]) => ({
        date,
        item,
        value: String(Object.keys(fields).length),
        fields,
      })),
    );
  },
};
