import { addDays, isIsoDate } from '../../../core/calendar/dates.ts';
import { fromScaled } from '../../../core/decimal/decimal.ts';
import { b3CurvesReading, type CurveVertex } from '../import/b3-curves.ts';
import { refuseLine } from '../tables/table.ts';
import type { Format } from './format.ts';

const SWAP_LINE = /^\d{11}(\d{4})(\d\d)(\d\d)..(.{5}).{15}(\d{5})\d{5}([-+])(\d{14})/;
const SWAP_PLACES = 7;

export const B3_SWAP_RATES: Format = {
  name: 'o TaxaSwap da B3',
  recognises: ({ text }) => SWAP_LINE.test(text),
  market: ({ text }, options) => b3CurvesReading(verticesIn(text), 'TaxaSwap da B3', options),
};

/** Reads B3's fixed-width TaxaSwap file, whose terms are in calendar days. The day is the lines' own, whatever the file's name. */
function verticesIn(text: string): CurveVertex[] {
  return text.split(/\r\n?|\n/).flatMap((row, index) => {
    if (row.trim() === '') return [];
    const [, year, month, dayNumber, curve = '', days, sign, digits = ''] = SWAP_LINE.exec(row) ?? [];
    const day = [year, month, dayNumber].join('-');
    if (!isIsoDate(day)) throw refuseLine(index + 1, 'ela não tem o formato do arquivo TaxaSwap');
    const rate = fromScaled(BigInt(digits) * (sign === '-' ? -1n : 1n), SWAP_PLACES).toFixed();
    return [{ line: index + 1, day, curve: curve.trim(), rate, maturity: addDays(day, Number(days)) }];
  });
}
