import type { IsoDate } from '../../../core/calendar/dates.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { BOND_RATES } from '../../../core/market/series.ts';
import { familyOf } from '../../../core/products/catalogue.ts';
import { nameOfBond, refuseRepeats } from '../../../core/rates/study.ts';
import { productLeading } from '../book/cell-words.ts';
import { ANBIMA_DAILY } from '../book/columns.ts';
import { bookOf } from '../book/layout.ts';
import { hasContracts, ownBook } from '../book/sheet/own-sheet.ts';
import { findTable, readTable } from '../import/study-table.ts';
import { bondPublication, type Publication } from '../store/publication-store.ts';
import { sheetOf } from '../tables/sheet.ts';
import { refuseFile, type Row } from '../tables/table.ts';
import { type Format, publicationReading } from './format.ts';

const MOST_ROWS_SEARCHED = 100;

/** A user's sheet of bank papers may have the same headers. */
function isOfFederalBonds(rows: Row[]): boolean {
  const products = findTable('bondRates', rows)
    ?.entries()
    .map((entry) => productLeading(entry.peek('bond')));
  return products?.every((product) => product === undefined || familyOf(product) === 'federal') ?? false;
}

/** ANBIMA's `ms` file, its IMA file, or a user's table with the same columns. */
export const ANBIMA_BOND_RATES: Format = {
  name: 'o arquivo de títulos públicos da ANBIMA (ms*.txt)',
  isLikeSeries: true,
  recognises: (file) => isOfFederalBonds(file.rows().slice(0, MOST_ROWS_SEARCHED)),
  market: (file, { date }) => publicationReading(BOND_RATES, bondRates(file.rows(), date)),
  book(file, options) {
    const sheet = sheetOf(file.rows(), ANBIMA_DAILY, ['product', 'rate', 'pu', 'date']);
    // Without a price and a day on each row, or with a quantity held, it is a user's own list of bonds.
    const isHeld = sheet?.ignored.some((header) => /^(qt|quant)[a-z]*\.?$/i.test(header));
    if ((!sheet || isHeld) && hasContracts(file.sheets())) return ownBook(file.sheets(), options);
    if (!sheet) throw refuseFile('A tabela traz taxas de títulos públicos, mas nenhum PU a conferir.');
    return bookOf('federal', sheet, ['Títulos públicos da ANBIMA: cada PU contra a sua taxa indicativa.']);
  },
};

function bondRates(rows: Row[], day: IsoDate | undefined): Publication[] {
  const dated = readTable('bondRates', rows).rows.map(({ date = day, ...row }) => {
    if (!date) throw refuseFile('A tabela não diz de que dia são as taxas.', 'date');
    return { ...row, date };
  });
  refuseRepeats(dated, (row) => `${nameOfBond(row)} em ${formatDate(row.date)}`);
  return dated.map(bondPublication);
}
