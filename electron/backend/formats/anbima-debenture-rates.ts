// ANBIMA's prices of private credit: the daily db*.txt, its workbook with a sheet for each index, and the CRI and CRA table.
import { calendarAsOf } from '../../../core/calendar/calendar.ts';
import { type IsoDate, isIsoDate } from '../../../core/calendar/dates.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { readDate } from '../../../core/locale/read.ts';
import { DEBENTURE_RATES } from '../../../core/market/series.ts';
import { looksLikeCode } from '../book/cell-words.ts';
import { ANBIMA_CREDIT } from '../book/debenture-row.ts';
import { bookOf } from '../book/layout.ts';
import type { ReadOptions } from '../import/column.ts';
import { dayInName } from '../import/file-name.ts';
import { headerOf, type Sheet, sheetOf, SheetRow } from '../tables/sheet.ts';
import { cellAt, onLine, refuseFile, type Row } from '../tables/table.ts';
import { type Format, type OpenedFile, publicationReading } from './format.ts';

type Key = keyof typeof ANBIMA_CREDIT;

const KEYS = Object.keys(ANBIMA_CREDIT) as Key[];
const REQUIRED = ['code', 'maturity', 'remuneration', 'rate', 'pu'] as const;
const HEADER_ROWS = 12;

/** The day in `db250211.txt` or `d26mar20.xls`. */
function dayInFileName(fileName = ''): IsoDate | undefined {
  const [, year = '', month = '', day = ''] = /(?<![a-z])d(\d\d)([a-z]{3})(\d\d)(?!\d)/i.exec(fileName) ?? [];
  return (
    dayInName(`20${/db(\d{6})(?!\d)/i.exec(fileName)?.[1] ?? ''}`) ?? readDate(`${day}/${month}/${year}`)
  );
}

const dayInTitle = (titles: Row[]): IsoDate | undefined =>
  titles
    .flatMap(({ cells }) => cells.map(({ text }) => readDate(text)))
    .find((day) => day !== undefined && isIsoDate(day));

/** The rows of every sheet, with the columns in one order and a day on each. `fallback` is for a file that has none inside. */
function pricesIn(file: OpenedFile, fallback: IsoDate | undefined): Pick<Sheet<Key>, 'layout' | 'rows'> {
  const sheets = file.sheets().flatMap(({ rows }) => {
    const [header, sheet] = [headerOf(rows, ANBIMA_CREDIT, REQUIRED), sheetOf(rows, ANBIMA_CREDIT, REQUIRED)];
    return header && sheet
      ? { ...sheet, day: dayInTitle(rows.slice(0, rows.indexOf(header))) ?? fallback }
      : [];
  });
  const rows = sheets.flatMap(({ layout: { keys }, rows: all, day }) => {
    if (!keys.includes('date') && !day)
      throw refuseFile('O arquivo só diz de que dia é no nome, como db250211.txt.', 'date');
    if (!keys.includes('date') && day && !calendarAsOf(day).isBusinessDay(day))
      throw refuseFile(`A ANBIMA não publica taxas em ${formatDate(day)}, que não é dia útil.`, 'date');
    // The workbook has a second row of headers, and footnotes.
    return all
      .filter((row) => looksLikeCode(cellAt(row, keys.indexOf('code')).text))
      .map((row) => ({
        line: row.line,
        cells: KEYS.map((key) => (keys.includes(key) ? cellAt(row, keys.indexOf(key)) : { text: day ?? '' })),
      }));
  });
  return { layout: { keys: KEYS, mark: sheets[0]?.layout.mark }, rows };
}

export const ANBIMA_DEBENTURE_RATES: Format = {
  name: 'o arquivo de debêntures da ANBIMA (db*.txt), ou a sua tabela de CRI e CRA',
  nameOf: (file) =>
    /Risco de Cr\S+dito/.test(file.text.slice(0, 200))
      ? 'a tabela de CRI e CRA da ANBIMA'
      : 'o arquivo de debêntures da ANBIMA',
  recognises: (file) =>
    file.sheets().some(({ rows }) => headerOf(rows.slice(0, HEADER_ROWS), ANBIMA_CREDIT, REQUIRED)),
  market(file, { date, fileName }: ReadOptions) {
    const { layout, rows } = pricesIn(file, date ?? dayInFileName(fileName));
    // A paper with too few quotes has N/D or dashes in place of its rate and its price.
    const priced = rows
      .map((row) => new SheetRow(row, ANBIMA_CREDIT, layout))
      .filter((entry) => entry.has('pu') && entry.has('rate'));
    const items = priced.map((entry) =>
      onLine(entry.line, () => {
        const [rate, pu] = [
          entry.needed('rate', entry.rate('rate')),
          entry.needed('pu', entry.decimal('pu')),
        ];
        return {
          date: entry.needed('date', entry.date('date')),
          item: entry.peek('code'),
          value: rate,
          fields: { rate, pu },
        };
      }),
    );
    const reading = publicationReading(DEBENTURE_RATES, [
      ...new Map(items.map((one) => [`${one.date} ${one.item}`, one])).values(),
    ]);
    const named = dayInFileName(fileName);
    if (named && items[0]?.date === date && date !== named)
      reading.notes.push(`Valeu a data pedida, e não a do nome do arquivo, ${formatDate(named)}.`);
    if (rows.length > priced.length)
      reading.notes.push(`Sem preço nesse dia: ${rows.length - priced.length}.`);
    return reading;
  },
  book(file, { date, fileName }) {
    const named = dayInFileName(fileName);
    const prices = pricesIn(file, named ?? date);
    const days = new Set(prices.rows.map((row) => readDate(cellAt(row, KEYS.indexOf('date')).text)));
    const [day] = days.size === 1 ? days : [];
    const when = day
      ? `, em ${formatDate(day)}, a data ${day === date && !named ? 'pedida' : 'do arquivo'}`
      : ', cada um na sua data';
    return bookOf('debentures', prices, [
      `Preços da ANBIMA${when}: cada PU contra a sua taxa indicativa, com as condições da carteira ou do catálogo.`,
    ]);
  },
};
