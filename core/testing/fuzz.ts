import fc from 'fast-check';
import { expect } from 'vitest';

/** FUZZ_TIMES multiplies the cases, and FUZZ_SEED draws others. */
export const fuzzing = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 10),
  numRuns: runs * Number(process.env.FUZZ_TIMES ?? 1),
  endOnFailure: true,
});

/** Neither as a number, which JSON would hide as null, nor inside a text. */
export function expectNoNaN(answer) {
  const text = JSON.stringify(answer, (_key, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
  const at = text?.search(/NaN|Infinity|undefined|\[object /) ?? -1;
  if (at >= 0) expect.fail(`The answer has “${text.slice(Math.max(0, at - 120), at + 80)}”`);
}

const DECIMALS = [
  '0',
  '-0',
  '1',
  '-1',
  '100',
  '-100',
  '-99.99999999',
  '99.9999',
  '500',
  '1000000',
  '0.0001',
  '0.00000000000000000001',
  '9999999999999999',
  '-9999999999999999',
  '9999999999999999.99999999999999999999',
  '007',
];
const DATES = [
  '1995-01-01',
  '1995-01-02',
  '2099-12-31',
  '2099-12-01',
  '2024-02-29',
  '2023-12-26',
  '2024-11-20',
  '2023-02-29',
];
const COUNTS = [0, 1, -1, 2, 31, 1200, 36_600, 2 ** 31, Number.MAX_SAFE_INTEGER, 1e308, 0.5];
const WORDS = [
  'constructor',
  '__proto__',
  'di',
  'selic',
  'ipca',
  'igpm',
  'usd',
  'daily',
  'monthly',
  '252',
  '360',
  'BRL',
  'JPY',
  'rta',
  'cetip21',
  'anbima',
  'CRA',
  'DEBENTURE',
  'NTN-B',
  'TARF',
  'vna',
  'seller',
  '',
];
const ANYTHING = [undefined, null, true, [], {}, [[]], 'x', 7];

function placesIn(value, path = []) {
  const inside = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return inside.flatMap(([key, item]) => [
    { path: [...path, key], value: item },
    ...placesIn(item, [...path, key]),
  ]);
}

/** Mostly values of the same type, which get past the schema and into the formulas. */
function strangeValues(value, request) {
  if (typeof value === 'number') return COUNTS;
  if (Array.isArray(value)) return [[], value.toReversed(), [...value, ...value], value.slice(1)];
  if (typeof value !== 'string') return ANYTHING;
  if (/^-?[\d.]+$/.test(value)) return DECIMALS;
  const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text);
  return isDate(value)
    ? [
        ...DATES,
        ...placesIn(request)
          .map((place) => place.value)
          .filter(isDate),
      ]
    : WORDS;
}

/** A valid request with one to three of its values changed. */
export const spoilt = (requests) =>
  fc
    .tuple(
      requests,
      fc.noBias(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(7)), { minLength: 1, maxLength: 3 })),
    )
    .map(([valid, changes]) => {
      const request = JSON.parse(JSON.stringify(valid));
      for (const [where, which, kind] of changes) {
        const places = placesIn(request);
        if (places.length === 0) break;
        const { path, value } = places[where % places.length];
        const values = kind === 0 ? ANYTHING : strangeValues(value, request);
        path.slice(0, -1).reduce((parent, key) => parent[key], request)[path.at(-1)] = structuredClone(
          values[which % values.length],
        );
      }
      return request;
    });

/** What is typed into a field or a cell: a few of `pieces`, in any order. */
export const typedFrom = (pieces, maxLength = 8) =>
  fc.noBias(fc.array(fc.constantFrom(...pieces), { maxLength })).map((parts) => parts.join(''));

export const NUMBER_PIECES = [
  ...'0011223456789..,,//--+ eE%()−',
  'R$',
  'jan',
  ' de ',
  'mil',
  ' mi',
  '2024',
  '000',
];

export const RATE_PIECES = [
  ...' +-%,.()/x',
  ...['CDI', 'DI', 'IPCA', 'IGP-M', 'Selic', 'Pré', 'dólar', ' do ', ' a.a.', ' a.m.', ' base ', 'bps'],
  ...['0', '1,5', '12', '98,5', '100', '252', '360', '1.000', '9'.repeat(25)],
];

const CELLS = [
  ...['', '0', '-1', '-100', '999999', '1e308', '1e-400', '9'.repeat(40), '0,00000001', '100%', 'N/D'],
  ...[
    '01/01/1995',
    '31/12/2099',
    '29/02/2023',
    '0001-01-01',
    '31/12/9999',
    '01/01/1994',
    '19950101',
    '991231',
  ],
  ...[...';,@"\n\r\t\0%[{}<é', 'null', '--', '__proto__', 'constructor'],
];

/** Where a text is cut into cells. A cell of a fixed-width file, or one with a list in it, is also changed in part. */
const SEPARATORS = [/([;@\t\n<>]|": ?"?|",)/, /([^\p{L}\d]+|(?<=\d{6})\d)/u];

/** Some cells, separators or lines of a text changed, repeated or cut off. */
export const spoiltText = (text) =>
  fc
    .noBias(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(9), fc.nat(3)), { minLength: 1, maxLength: 3 }))
    .map((changes) =>
      changes.reduce((whole, [where, which, kind, cut]) => {
        const parts = whole.split(SEPARATORS[cut === 0 ? 1 : 0]);
        const at = where % parts.length;
        if (kind === 0) parts.length = at + 1;
        else if (kind === 1) parts.splice(at, 0, ...parts.slice(at, at + (which % 20)));
        else if (kind === 2) parts[at] = parts[which % parts.length];
        else parts[kind === 3 ? at : at - (at % 2)] = CELLS[which % CELLS.length];
        return parts.join('');
      }, text),
    );

export const spoiltBytes = (bytes) =>
  fc
    .noBias(fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }))
    .map((changes) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of changes) copy[at] = byte;
      return copy;
    });
