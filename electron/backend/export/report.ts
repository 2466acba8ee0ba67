// Writes the report of a reconciliation, as a PDF to send or as a workbook to work on.
import {
  formatCount,
  formatDecimal,
  formatForSpreadsheet,
  formatMoney,
} from '../../../core/locale/format.ts';
import { type PdfCell, PdfWriter } from './pdf-writer.ts';
import { type Table, tablesAsWorkbook } from './table.ts';

/** The amounts are in reais, and are those of the `summed` rows that have any. */
export interface Sums {
  name: string;
  count: number;
  summed: number;
  claimed?: string;
  result?: string;
  difference?: string;
}

export interface ReportRow {
  line: number;
  name: string;
  date: string;
  figure: string;
  claimed?: string;
  result?: string;
  difference?: string;
  /** The difference for the whole position. */
  inReais?: string;
  remark: string;
}

export interface ReportGroup extends Sums {
  rows: ReportRow[];
}

export interface Report {
  title: string;
  summary: string;
  notes: string[];
  whole: Sums;
  statuses: Sums[];
  groups: ReportGroup[];
  imprint: string;
}

const KIND = 'Relatório de conferência';

/** More rows of one cause would only make the PDF long. The workbook lists them all. */
const MOST_ROWS_LISTED = 40;

/** Room for a row and its note, in points. */
const ROW_HEIGHT = 36;

const right = (text: string, width: number, style: Partial<PdfCell>): PdfCell => ({
  text,
  width,
  align: 'right',
  ...style,
});

function writeSums(pdf: PdfWriter, title: string, all: Sums[], whole?: Sums): void {
  const hasAmounts = all.some(({ summed }) => summed > 0);
  const cells = ([name = '', count = '', ...amounts]: string[], style: Partial<PdfCell> = {}): PdfCell[] => [
    { text: name, ...style },
    right(count, 40, style),
    ...(hasAmounts ? amounts.map((text, column) => right(text, column === 2 ? 84 : 98, style)) : []),
  ];
  const texts = ({ name, count, claimed, result, difference }: Sums): string[] => [
    name,
    formatDecimal(count),
    ...[claimed, result, difference].map((value) => formatDecimal(value ?? '')),
  ];
  pdf.keep(ROW_HEIGHT);
  pdf.row(cells([title, 'Linhas', 'Informado (R$)', 'Calculado (R$)', 'Diferença (R$)'], { color: 'dim' }));
  for (const sums of all) pdf.row(cells(texts(sums)));
  if (whole) pdf.row(cells(texts(whole), { isBold: true }));
}

function writeGroup(pdf: PdfWriter, { name, count, rows }: ReportGroup): void {
  const cells = ([line = '', paper = '', ...numbers]: string[], style: Partial<PdfCell>): PdfCell[] => [
    { text: line, width: 38, size: 8, ...style },
    { text: paper, size: 8, ...style },
    ...numbers.map((text, column) =>
      right(text, column < 2 ? 100 : column === 2 ? 84 : 66, { size: 8, ...style }),
    ),
  ];
  const hasNumbers = rows.some(({ result, inReais }) => (result ?? inReais) !== undefined);
  const header = cells(
    ['Linha', 'Papel', ...(hasNumbers ? ['Informado', 'Calculado', 'Diferença', 'Em reais'] : [])],
    { color: 'dim' },
  );
  const sharedRemark = rows.every(({ remark }) => remark === rows[0]?.remark) ? rows[0]?.remark : undefined;
  pdf.heading(`${name}: ${formatCount(count, 'linha', 'linhas')}`);
  if (sharedRemark) pdf.line(sharedRemark);
  // The header stays on the page of its first row.
  pdf.keep(ROW_HEIGHT + 16);
  pdf.row(header);
  pdf.repeated = header;
  for (const row of rows.slice(0, MOST_ROWS_LISTED)) {
    const numbers = [row.claimed, row.result, row.difference, row.inReais].map((value) =>
      formatDecimal(value ?? ''),
    );
    pdf.keep(ROW_HEIGHT);
    pdf.row(
      cells([row.line > 0 ? formatDecimal(row.line) : '', row.name, ...(hasNumbers ? numbers : [])], {}),
    );
    const what = [row.figure, row.date].filter(Boolean).join(' em ');
    const note = [what && `${what}.`, sharedRemark ? '' : row.remark].filter(Boolean).join(' ');
    if (note) pdf.line(note, { size: 7.5, color: 'dim' }, 38);
    pdf.space(2);
  }
  pdf.repeated = undefined;
  if (count > MOST_ROWS_LISTED)
    pdf.line(
      `E mais ${formatCount(count - MOST_ROWS_LISTED, 'linha', 'linhas')}. O relatório em planilha traz todas.`,
      { color: 'dim' },
    );
}

export function reportPdf({
  title,
  summary,
  notes,
  whole,
  statuses,
  groups,
  imprint,
}: Report): Promise<Uint8Array> {
  const pdf = new PdfWriter(`${KIND}: ${title}`);
  pdf.line(KIND, { color: 'accent', isBold: true, size: 10 });
  pdf.line(title, { size: 17, isBold: true });
  pdf.line(summary, { size: 9.5 });
  pdf.heading('Totais');
  const amounts = {
    Informado: whole.claimed,
    Calculado: whole.result,
    'Informado menos calculado': whole.difference,
  };
  if (whole.summed > 0)
    pdf.panels(
      Object.entries(amounts).map(([name, value = '0']) => [
        { text: name, color: 'dim' },
        { text: formatMoney(value), size: 11, isBold: true },
      ]),
    );
  writeSums(pdf, 'Situação', statuses, whole);
  pdf.space(4);
  for (const note of notes) pdf.line(note, { color: 'warning' });
  if (groups.length > 0) {
    pdf.heading('Diferenças e pendências, por causa');
    writeSums(pdf, 'Causa mais provável', groups);
  }
  for (const group of groups) writeGroup(pdf, group);
  return pdf.finish(imprint);
}

const columnsOf = (headers: string[], numeric: (column: number) => boolean): Table['columns'] =>
  headers.map((header, column) => ({ header, isNumeric: numeric(column) }));

const numbers = (values: (string | number | undefined)[]): string[] =>
  values.map((value) => formatForSpreadsheet(String(value ?? '')));

const sumsTable = (title: string, all: Sums[]): Table => ({
  columns: columnsOf(
    [title, 'Linhas', 'Linhas somadas', 'Informado (R$)', 'Calculado (R$)', 'Diferença (R$)'],
    (column) => column > 0,
  ),
  rows: all.map(({ name, count, summed, claimed, result, difference }) => [
    name,
    ...numbers([count, summed, claimed, result, difference]),
  ]),
});

export function reportWorkbook({
  title,
  summary,
  notes,
  whole,
  statuses,
  groups,
  imprint,
}: Report): Uint8Array {
  return tablesAsWorkbook({
    Totais: sumsTable('Situação', [...statuses, whole]),
    Causas: sumsTable('Causa mais provável', groups),
    Linhas: {
      columns: columnsOf(
        [
          'Causa mais provável',
          'Papel',
          'Data',
          'Valor',
          'Linha',
          'Informado',
          'Calculado',
          'Diferença',
          'Diferença (R$)',
          'Causa ou motivo',
        ],
        (column) => column >= 4 && column <= 8,
      ),
      rows: groups.flatMap((group) =>
        group.rows.map((row) => [
          group.name,
          row.name,
          row.date,
          row.figure,
          ...numbers([row.line, row.claimed, row.result, row.difference, row.inReais]),
          row.remark,
        ]),
      ),
    },
    Notas: {
      columns: [{ header: `${KIND}: ${title}` }],
      rows: [summary, ...notes, imprint].map((line) => [line]),
    },
  });
}
