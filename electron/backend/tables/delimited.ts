// Splits CSV and similar text into rows, guessing the separator.
import { CsvError, type Info, parse } from 'csv-parse/sync';
import { refuseLine, type Row, tidy } from './table.ts';

/** The comma comes last: beside any other separator it is a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 200;
const AFTER_A_DATE = /^(?:\d{1,4}[-/.]\d\d?[-/.]\d{2,4})([\t;|])/;

const lastDated = (lines: string[]): string => lines.findLast((line) => /^\d/.test(line)) ?? '';

const countWith = (lines: string[], separator: string): number =>
  lines.filter((line) => line.includes(separator)).length;

/** The separator of most of the sample. In a short table, one inside a single cell must not beat the header's own. */
function usualSeparator(sample: string[], withHeader: string[]): string | undefined {
  const [first, ...others] = SEPARATORS.filter((one) => countWith(sample, one) * 2 >= sample.length);
  const position = withHeader.findIndex((line) => first && line.includes(first));
  if (!first || position < 1 || countWith(withHeader, first) > 1) return first;
  const splitsInThree = (one: string): boolean =>
    withHeader.slice(position - 1, position + 1).every((line) => line.split(one).length > 2);
  return others.find(splitsInThree) ?? first;
}

export function delimitedRows(text: string): Row[] {
  const lines = text.replaceAll('\x1a', '').split(/\r+\n?|\n/);
  // The separator is guessed from the lines that have a digit, because titles and footers may not use it.
  const numbered = lines.filter((line) => /\d/.test(line));
  const sample = (numbered.length > 0 ? numbered : lines.slice(0, 1))
    .slice(0, SAMPLE_LINES)
    .map((line) => line.replace(/"[^"]*"/g, '""').trim());
  const isSpaced =
    sample.filter((line) => /^\S*[^\s,;|] +-?\d[\d.,]*%?$/.test(line) && /^[^,;|]+ /.test(line)).length * 2 >
    sample.length;
  const usual = usualSeparator(sample, lines.slice(0, SAMPLE_LINES));
  // Footnotes can outnumber the rows of a short table, and their commas separate nothing.
  const delimiter = (usual ?? ',') === ',' ? (AFTER_A_DATE.exec(lastDated(sample))?.[1] ?? usual) : usual;
  function* split(separator: string | RegExp): Generator<{ line: number; cells: string[] }> {
    for (const [index, line] of lines.entries())
      yield { line: index + 1, cells: (typeof separator === 'string' ? line : line.trim()).split(separator) };
  }
  if (isSpaced && (delimiter ?? ',') === ',') return tidy(split(/ +/));
  // Without quotes there is nothing to parse, and splitting is ten times faster.
  if (!text.includes('"')) return tidy(split(delimiter ?? ','));
  try {
    const options = {
      delimiter: delimiter ?? ',',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
    };
    const asRow = (cells: string[], { lines: line }: Info): unknown => ({ line, cells });
    return tidy(
      parse(lines.join('\n'), { ...options, on_record: asRow as never }) as unknown as Parameters<
        typeof tidy
      >[0],
    );
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The SND's tab-separated tables quote nothing, so a name there may open a quote and never close it.
    if (delimiter === '\t') return tidy(split(delimiter));
    throw refuseLine(Number(error.lines), 'o arquivo não é um CSV válido. Confira as aspas');
  }
}
