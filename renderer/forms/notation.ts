import { formatDate, formatDecimal } from '../../core/locale/format.ts';
import { readAmount, readDate, readMonth } from '../../core/locale/read.ts';
import type { TextKind } from './spec.ts';

/** How one kind of field goes between what a user types and what a request holds. */
interface Notation {
  /** Undefined for text that is not of this kind. */
  read: (text: string) => unknown;
  write: (value: unknown) => string;
  complaint: string;
  placeholder?: string;
}

function readInteger(text: string): number | undefined {
  const value = readAmount(text)?.value;
  return value !== undefined && /^-?\d+$/.test(value) ? Number(value) : undefined;
}

function readIntegers(text: string): number[] | undefined {
  const items = text
    .split(/[;\s]+/)
    .filter(Boolean)
    .map(readInteger);
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** Never as `1.000`, which could be read in two ways. */
const writeDecimal = (value: unknown): string => formatDecimal(String(value).replace(/^-?\d{4,}$/, '$&.00'));

const PLAIN: Notation = { read: (text) => text, write: String, complaint: '' };

const DECIMAL: Notation = {
  read: (text) => readAmount(text)?.value,
  write: writeDecimal,
  complaint: 'Digite um número, como 1.000,50.',
};

export const NOTATIONS: Record<TextKind, Notation> = {
  text: PLAIN,
  notes: PLAIN,
  code: { ...PLAIN, read: (text) => text.trim().toUpperCase() },
  decimal: DECIMAL,
  // A claim is compared in the places that it was typed with, so it never gains any.
  claim: {
    ...DECIMAL,
    write: (value) => (String(value).includes('.') ? formatDecimal(String(value)) : String(value)),
  },
  integer: {
    read: readInteger,
    write: (value) => formatDecimal(String(value)),
    complaint: 'Digite um número inteiro.',
  },
  integers: {
    read: readIntegers,
    write: (value) => (value as number[]).join('; '),
    complaint: 'Digite números inteiros, como 8; 12.',
  },
  date: {
    read: readDate,
    write: (value) => formatDate(String(value)),
    complaint: 'Digite uma data que exista, como 02/01/2024.',
    placeholder: 'dd/mm/aaaa',
  },
  month: {
    read: readMonth,
    write: (value) => formatDate(String(value)),
    complaint: 'Digite um mês, como 01/2024.',
    placeholder: 'mm/aaaa',
  },
};

/** The text as the form would write it, or as it is if it cannot be read. */
export function tidied(kind: TextKind, text: string): string {
  const value = text.trim() === '' ? undefined : NOTATIONS[kind].read(text);
  return value === undefined ? text : NOTATIONS[kind].write(value);
}

/** Says how a number that could be read in two ways was read. */
export function readingNote(kind: TextKind, text: string): string | undefined {
  const read = kind === 'decimal' || kind === 'claim' ? readAmount(text) : undefined;
  return read?.isAmbiguous
    ? `Lido como ${formatDecimal(read.value)},00. Para decimais, use vírgula.`
    : undefined;
}
