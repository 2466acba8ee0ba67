// The whole memory, in the order of calculation, as the annex of a proof.
import { formatCount, formatDecimal, formatPrecision } from '../../../core/locale/format.ts';
import { CONTRACT_TERMS, type Step } from '../../../core/trace/step.ts';
import { rawText, workedLines } from '../../../core/trace/typeset.ts';
import type { PdfCell, PdfWriter } from './pdf-writer.ts';

const VALUE_WIDTH = 140;
const INDENT = 10;
const MOST_NAMED = 3;

/** Every step that stands in full. */
export const flattened = (steps: Step[] = []): Step[] =>
  steps.flatMap((step) => (step.sameAs === undefined ? [step, ...flattened(step.steps)] : []));

export function writeSteps(pdf: PdfWriter, steps: Step[]): void {
  const interpretations = new Set(flattened(steps).flatMap(({ interpretation }) => interpretation ?? []));
  if (interpretations.size > 0) pdf.heading('Interpretações');
  for (const interpretation of interpretations) pdf.line(interpretation);
  pdf.heading('Passos');
  pdf.line('Na ordem em que são calculados. Depois de |, os dígitos que a regra corta.', { color: 'dim' });
  for (const step of steps) writeStep(pdf, step);
}

const DATED = /^(.+) de ((?:\d\d\/)?\d\d\/\d{4})$/;

const sortable = (date: string): string => date.split('/').reverse().join('');

/** The values of one series are given by their count and their ends. Any other input is named. */
function describeInputs(labels: string[]): string {
  const bySeries = Map.groupBy(labels, (label) => DATED.exec(label)?.[1] ?? label);
  const named = [...bySeries].map(([series, some]) => {
    const dates = some
      .flatMap((label) => DATED.exec(label)?.[2] ?? [])
      .sort((a, b) => sortable(a).localeCompare(sortable(b)));
    return dates.length < 2
      ? some[0]
      : `${series}, ${formatDecimal(dates.length)} valores, de ${dates[0] ?? ''} a ${dates.at(-1) ?? ''}`;
  });
  const more = named.length - MOST_NAMED;
  return [
    ...named.slice(0, MOST_NAMED),
    ...(more > 0 ? [`e mais ${formatCount(more, 'dado', 'dados')}`] : []),
  ].join('; ');
}

/** Each source of inputs, with what came from it. A section of a rulebook is the source of a rule, and not of data. */
export function sourcesOf(steps: Step[]): string[] {
  const inputs = steps.filter(
    ({ steps: inner, formula, source, value }) =>
      !inner && !formula && value && source && source !== CONTRACT_TERMS && !source.includes('§'),
  );
  return [...Map.groupBy(inputs, ({ source }) => source)].map(
    ([source = '', given]) => `${source}: ${describeInputs([...new Set(given.map(({ label }) => label))])}.`,
  );
}

const isWorked = ({ formula, steps }: Step): boolean => formula !== undefined || steps !== undefined;

function writeStep(pdf: PdfWriter, step: Step): void {
  if (step.sameAs !== undefined) return;
  const { label: name, symbol, detail, value, source, precision, assumed, columns, steps = [] } = step;
  if (value === undefined) {
    pdf.space(6);
    pdf.line([name, detail].filter(Boolean).join(': '), { isBold: true, color: 'accent' });
  }
  if (columns) {
    // Rows with the same rate share their working, which stands once.
    for (const row of steps) {
      const worked = row.steps?.filter(isWorked) ?? [];
      if (worked.length > 0) for (const input of row.steps ?? []) writeStep(pdf, input);
    }
  } else for (const input of steps) writeStep(pdf, input);
  if (value === undefined) return;

  const label = [symbol && `${symbol}:`, name, detail && `(${detail})`, assumed && '[com ressalva]']
    .filter(Boolean)
    .join(' ');
  const style = { isBold: isWorked(step), color: assumed ? 'warning' : 'text' } as const;
  const lines = workedLines(step);
  pdf.keep(columns ? 70 : 16 + 12 * (lines.length + 1));
  pdf.space(4);
  pdf.row([
    { text: label, ...style },
    {
      text: `${formatDecimal(value)}${step.isUncut ? '…' : ''}`,
      width: VALUE_WIDTH,
      align: 'right',
      ...style,
    },
  ]);
  if (lines.length > 0)
    pdf.line(
      [...lines, ...(precision ? [rawText(step, '|')] : [])].map((line) => `= ${line}`).join('  '),
      {},
      INDENT,
    );
  const note = [precision && formatPrecision(precision), source].filter(Boolean).join(' · ');
  if (note) pdf.line(note, { size: 7.5, color: 'dim' }, INDENT);
  if (columns && steps[0]) writeTable(pdf, columns, steps, steps[0]);
}

function writeTable(pdf: PdfWriter, columns: string[], rows: Step[], first: Step): void {
  const cells = (texts: string[], style: Partial<PdfCell>): PdfCell[] =>
    texts.map((text, column) => ({
      text,
      size: 7.5,
      ...style,
      ...(column === 0 ? { width: 76 } : { align: 'right' }),
      ...(column === texts.length - 1 && { width: 130 }),
    }));
  const rule = [workedLines(first)[0], first.precision && formatPrecision(first.precision)]
    .filter(Boolean)
    .join(', ');
  if (rule) pdf.line(`Cada linha: ${rule}`, { size: 7.5, color: 'dim' }, INDENT);
  const header = cells(columns, { isBold: true, color: 'dim' });
  pdf.row(header);
  pdf.repeated = header;
  for (const { label, cells: given = [], value = '', assumed } of rows)
    pdf.row(
      cells([`${label}${assumed ? ' (!)' : ''}`, ...[...given, value].map(formatDecimal)], {
        color: assumed ? 'warning' : 'text',
      }),
    );
  pdf.repeated = undefined;
}
