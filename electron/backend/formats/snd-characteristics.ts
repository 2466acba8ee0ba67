import { attempt } from '../../../core/base/refusal.ts';
import { formatCount } from '../../../core/locale/format.ts';
import { DEBENTURE_TERMS } from '../../../core/market/series.ts';
import { CHARACTERISTICS, numberIn } from '../debentures/entry.ts';
import { dayOfTable } from '../import/table-day.ts';
import { headerOf, requiredSheet, type SheetRow } from '../tables/sheet.ts';
import { refuseFile } from '../tables/table.ts';
import { type Format, publicationReading } from './format.ts';

const HEADERS = { code: ['Codigo do Ativo'], ...CHARACTERISTICS };
const REQUIRED = ['code', 'faceValue', 'maturityDate'] as const;
const KEYS = Object.keys(CHARACTERISTICS) as (keyof typeof CHARACTERISTICS)[];

/** One odd debenture among ten thousand must not refuse the table, so its cells are kept as text and judged when used. */
function fieldsOf(entry: SheetRow<keyof typeof HEADERS>): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const key of KEYS) {
    const date = key.endsWith('Date') ? attempt(() => entry.date(key)) : undefined;
    const text = typeof date === 'string' ? date : entry.verbatim(key);
    if (text !== undefined) fields[key] = text;
  }
  return fields;
}

/**
 * A spreadsheet may save a face value of a thousand as `1.000` or `1,000`. The mark is for thousands, and not a decimal
 * one, if no face value in the table has four digits in a row before its mark.
 */
function thousandsMarkOf(faceValues: string[]): string | undefined {
  if (faceValues.some((text) => /^\d{4}/.test(text))) return undefined;
  return faceValues.map((text) => /^[1-9]\d{0,2}([., ])000(?!\d)/.exec(text)?.[1]).find(Boolean);
}

function withoutThousands(fields: Record<string, string>, mark: string | undefined): Record<string, string> {
  for (const key of ['faceValue', 'nominal']) {
    const text = fields[key]?.normalize('NFKC');
    if (mark && text && new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+(?!\\d)`).test(text))
      fields[key] = text.replaceAll(mark, '');
  }
  return fields;
}

export const SND_CHARACTERISTICS: Format = {
  name: 'a tabela de características do SND',
  recognises: (file) => headerOf(file.rows(), HEADERS, REQUIRED) !== undefined,
  market(file, options) {
    const entries = requiredSheet(file.rows(), HEADERS, REQUIRED).entries();
    const byCode = new Map<string, Record<string, string>>();
    const mark = thousandsMarkOf(entries.map((entry) => entry.text('faceValue') ?? ''));
    for (const entry of entries) {
      const [code, fields] = [entry.text('code')?.toUpperCase(), withoutThousands(fieldsOf(entry), mark)];
      if (code?.startsWith('TOTAL') && !/\d/.test(code)) continue;
      // A code that is listed twice keeps the row that is still registered.
      if (code && (byCode.get(code)?.status !== 'Registrado' || fields.status === 'Registrado'))
        byCode.set(code, fields);
    }
    if (byCode.size === 0) throw refuseFile('A tabela do SND não traz nenhuma debênture.');
    const date = dayOfTable(
      file.rows(),
      options,
      [...byCode.values()].map(({ nominalDate }) => nominalDate),
    );
    const items = [...byCode].map(([item, fields]) => ({
      date,
      item,
      value: numberIn(fields.faceValue) ?? '',
      fields,
    }));
    const reading = publicationReading(DEBENTURE_TERMS, items);
    reading.notes = [
      `Catálogo do SND, com ${formatCount(byCode.size, 'debênture', 'debêntures')}. Basta o código para calcular cada uma.`,
    ];
    const left = entries.length - byCode.size;
    if (left > 0)
      reading.notes.push(
        `${formatCount(left, 'linha sem código, ou repetida, ficou', 'linhas sem código, ou repetidas, ficaram')} de fora.`,
      );
    return reading;
  },
};
