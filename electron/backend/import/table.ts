import { CsvError, type Info, parse } from 'csv-parse/sync';
import { invalidInput } from '../../../core/refusal.ts';

export interface Row {
  /** Counted from 1, as an editor shows it. */
  line: number;
  cells: string[];
}

/** The comma comes last: beside any other separator it is a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];

/** The rows of a delimited text that are not blank, trimmed, without their empty last cells. */
export function readTable(text: string): Row[] {
  const normalised = text.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');
  // Titles and headers say nothing of the separator; the first line of data does.
  const sample = /^[ "']*\d.*/m.exec(normalised)?.[0].trim() ?? '';
  const delimiter = SEPARATORS.find((separator) => sample.includes(separator)) ?? ',';
  try {
    const options = {
      delimiter,
      info: true,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
    };
    const records = parse(normalised, options) as unknown as { record: string[]; info: Info }[];
    return records
      .map(({ record, info }) => ({ line: info.lines, cells: tidy(record) }))
      .filter(({ cells }) => cells.length > 0);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw invalidInput(
      `Linha ${String(error.lines)}: o arquivo não é um CSV válido. Confira as aspas.`,
      'file',
    );
  }
}

function tidy(record: string[]): string[] {
  const cells = record.map((cell) => cell.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}
