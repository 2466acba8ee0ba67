// Takes off what people write around a number or a date, as in `R$ 1 mil`, `50 un.` and `seg, 04/03/2024*`.
import { Decimal } from '../../../core/decimal/decimal.ts';
import { folded, MULTIPLES } from '../../../core/locale/read.ts';
import type { Cell } from '../tables/table.ts';
import { type BookKey, RATE_KEYS } from './columns.ts';

export const DATE_KEYS: BookKey[] = [
  'issueDate',
  'maturityDate',
  'accrualStart',
  'purchaseDate',
  'firstInterest',
  'firstAmortization',
  'fixingDate',
  'date',
];
export const AMOUNT_KEYS: BookKey[] = [
  'faceValue',
  'invested',
  'quantity',
  'purchasePrice',
  'claim',
  'position',
];

const AMOUNT = new RegExp(
  `^'?(?<sign>[-(]?) ?(?:r\\$|brl|usd|eur|us\\$|€)? ?(?<inner>[-(]?)(?<digits>\\d(?:[\\d., ]*\\d)?)(?:,-)? ?(?<multiple>${Object.keys(MULTIPLES).join('|')})?` +
    '\\)? ?(?:r\\$|brl|(?:de )?reais|un(?:id(?:ades)?)?\\.?|titulos|cotas)? ?\\**$',
);

/** `scale` is the power of ten that the cell's own words give, as `mil` does. */
export function bareAmount(cell: Cell): Cell & { scale?: number } {
  const parts =
    cell.isNumber || /^[\d.,]*$/.test(cell.text) ? undefined : AMOUNT.exec(folded(cell.text))?.groups;
  if (!parts) return cell;
  const { sign, inner, digits = '', multiple = '' } = parts;
  return { text: `${sign || inner ? '-' : ''}${digits}`, scale: MULTIPLES[multiple] };
}

const WEEKDAY = /^(seg|ter|qua|qui|sex|sab|dom)[a-z-]*\.?,? /;

export function bareDate(cell: Cell): Cell {
  if (/^[\d/-]*$/.test(cell.text)) return cell;
  const text = folded(cell.text)
    .replace(/^'| ?\*+$/g, '')
    .replace(WEEKDAY, '')
    .replace(/^(\d\d?)([a-z]{3})(\d\d|\d{4})$/, '$1-$2-$3')
    // A spreadsheet's serial number has the time of day after the mark.
    .replace(/^([3-6]\d{4})[.,]\d+$/, '$1');
  return text === folded(cell.text) ? cell : { text };
}

/** Programs write a number in ways that people do not: `,5`, `0012,5` and `1,25E+01`. */
const PROGRAM_NUMBER =
  /^(?<number>[+-]?(?:[.,]\d+|0\d+(?:[.,]\d+)?|\d+(?:[.,]\d+)?e[+-]?\d\d?))(?<unit> ?%.*)?$/i;

export function bareRate(cell: Cell): Cell {
  const { number, unit = '' } = PROGRAM_NUMBER.exec(cell.text)?.groups ?? {};
  return number ? { ...cell, text: new Decimal(number.replace(',', '.')).toFixed() + unit } : cell;
}

const [DATES, AMOUNTS] = [new Set<string>(DATE_KEYS), new Set<string>(AMOUNT_KEYS)];
const RATES = new Set<string>([...RATE_KEYS, 'marketRate', 'purchaseRate']);

export function bareCell(key: BookKey | '', cell: Cell): Cell & { scale?: number } {
  if (AMOUNTS.has(key)) return bareAmount(cell);
  if (RATES.has(key)) return bareRate(cell);
  return DATES.has(key) ? bareDate(cell) : cell;
}
