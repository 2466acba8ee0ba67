import { type CellObject, utils, type WorkSheet, write } from '@e965/xlsx';
import { Decimal, writtenPlaces } from '../../../core/decimal/decimal.ts';
import { formatDecimal, formatPrecision } from '../../../core/locale/format.ts';
import type { Step } from '../../../core/trace/step.ts';
import { PLAIN_TEXT, typeset } from '../../../core/trace/typeset.ts';
import {
  FIRST_ROW,
  INPUTS_SHEET,
  type Line,
  MEMORY_SHEET,
  MemoryLines,
  referenceTo,
  VALUE_COLUMN,
} from './memory-lines.ts';
import { type SheetStyle, styled } from './memory-styles.ts';

interface Memory {
  title: string;
  facts: [label: string, text: string][];
  steps: Step[];
  /** The number that was checked, and the official one that it was set against. */
  claim?: { label: string; claimed: string; result: string };
}

type Cell = CellObject | string | undefined;

interface Sheet extends SheetStyle {
  name: string;
  /** Maps each column's header to its width. */
  columns: Record<string, number>;
  rows: Cell[][];
}

const SUMMARY_SHEET = 'Resumo';

const NOTES = [
  `Mude um valor em azul na aba ${INPUTS_SHEET}: a aba ${MEMORY_SHEET} e os resultados se refazem. Datas e prazos não se refazem.`,
  'Uma planilha guarda 15 dígitos, e o Aferir guarda todos: as últimas casas podem diferir, e vale o valor do Aferir.',
  'O ARRED dentro de um corte só limpa o resíduo binário, que faria 3.000,30 virar 3.000,2999… e perder um centavo.',
  'TRUNCAR(x*10^8)/10^8 é TRUNCAR(x;8), escrito de modo que o LibreOffice não arredonde x antes.',
];

const COMPARISON = { 'Na planilha': 28, 'No Aferir': 28, Diferença: 14 };
const EXACT_COLUMN = 'E';
const DIFFERENCE_COLUMN = 'F';

/**
 * Matches the source of a number that a calendar or a rule gave, by a count or a search that no cell formula repeats.
 */
const WORKED_OUT = /^(Feriados|Calendário|Aniversários)|§/;

// These two are Excel's limits for a cell.
const MOST_CHARACTERS = 32_767;
const MOST_PLACES = 30;

/** A memory as an `.xlsx` whose cells are live formulas over one sheet of inputs. */
export function memoryWorkbook({ title, facts, steps, claim }: Memory): Uint8Array {
  const { inputs, calculation, results } = new MemoryLines(steps);
  const sheets = [
    summarySheet(title, facts, results, claim),
    inputsSheet(inputs),
    calculationSheet(calculation),
  ];
  const book = utils.book_new();
  for (const sheet of sheets) utils.book_append_sheet(book, worksheetOf(sheet), sheet.name);
  const bytes = write(book, { type: 'array', bookType: 'xlsx', bookSST: true }) as ArrayBuffer;
  return styled(new Uint8Array(bytes), sheets, [VALUE_COLUMN, EXACT_COLUMN, DIFFERENCE_COLUMN]);
}

function summarySheet(title: string, facts: Memory['facts'], results: Line[], claim: Memory['claim']): Sheet {
  const columns = { Resultado: 38, Detalhe: 28, Símbolo: 12, ...COMPARISON };
  const above: Cell[][] = [[title], [], ...facts, [], Object.keys(columns)];
  const figures = results.map((line, index) => [
    ...naming(line.step),
    ...comparison(line.step, above.length + index + 1, referenceTo(line, SUMMARY_SHEET)),
  ]);
  const below = above.length + figures.length + 2;
  const checked = results.findLastIndex(({ step }) => step.value === claim?.result);
  const disputed = claim ? claimRows(claim, below, checked < 0 ? undefined : above.length + checked + 1) : [];
  const rows = [...above, ...figures, [], ...disputed, ...NOTES.map((note) => [note])];
  return {
    name: SUMMARY_SHEET,
    columns,
    rows,
    boldRows: new Set([1, above.length, ...(claim ? [below] : [])]),
  };
}

/** The claim beside the result, from row `first` on. Their difference follows the inputs when the result has a row. */
function claimRows(
  { label, claimed, result }: NonNullable<Memory['claim']>,
  first: number,
  resultRow: number | undefined,
): Cell[][] {
  const difference = new Decimal(claimed)
    .minus(result)
    .toFixed(Math.max(writtenPlaces(claimed), writtenPlaces(result)));
  const row = (name: string, value: string, formula?: string): Cell[] => [
    name,
    undefined,
    undefined,
    ...comparison({ label, value }, first, formula).slice(0, 2),
  ];
  return [
    [`Conferência: ${label}`],
    row('Valor informado', claimed),
    row('Valor calculado', result, resultRow === undefined ? undefined : `${VALUE_COLUMN}${resultRow}`),
    row('Informado menos calculado', difference, `${VALUE_COLUMN}${first + 1}-${VALUE_COLUMN}${first + 2}`),
    [],
  ];
}

function inputsSheet(inputs: Line[]): Sheet {
  const columns = {
    Entrada: 42,
    Detalhe: 46,
    Tipo: 13,
    Valor: 22,
    'No Aferir': 22,
    Diferença: 14,
    Fonte: 50,
  };
  const rows = inputs.map(({ step }, index) => [
    step.label,
    step.detail,
    kindOf(step),
    ...comparison(step, FIRST_ROW + index).with(0, editable(step)),
    step.source,
  ]);
  return { ...tableOf(INPUTS_SHEET, columns, rows), editableColumn: VALUE_COLUMN };
}

function calculationSheet(lines: Line[]): Sheet {
  const columns = { Passo: 42, Detalhe: 30, Símbolo: 14, ...COMPARISON, Fórmula: 40, Corte: 28, Fonte: 44 };
  const rows = lines.map((line, index) => {
    const { step, formula } = line;
    if (step.value === undefined) return naming(step);
    return [
      ...naming(step),
      ...comparison(step, FIRST_ROW + index, formula),
      describeFormula(line),
      describeCut(step),
      step.source,
    ];
  });
  const headings = lines.flatMap(({ step }, index) => (step.value === undefined ? [FIRST_ROW + index] : []));
  return tableOf(MEMORY_SHEET, columns, rows, headings);
}

const naming = ({ label, detail, symbol }: Step): Cell[] => [label, detail, symbol];

/**
 * Makes three cells: the spreadsheet's number, Aferir's number (as text, to keep every digit), and their difference.
 */
function comparison({ value = '0' }: Step, row: number, formula?: string): Cell[] {
  const difference = `${VALUE_COLUMN}${row}-_xlfn.NUMBERVALUE(${EXACT_COLUMN}${row},",",".")`;
  const places = Math.min(writtenPlaces(value), MOST_PLACES);
  return [
    { t: 'n', v: Number(value), f: formula, z: numberFormat(places) },
    formatDecimal(value),
    { t: 'n', v: 0, f: difference, z: differenceFormat(places) },
  ];
}

const numberFormat = (places: number): string => (places > 0 ? `#,##0.${'0'.repeat(places)}` : '#,##0');

/** A difference in money reads best in cents, and one in a far decimal place reads best as a power of ten. */
function differenceFormat(places: number): string {
  const format = places > 6 ? '0.0E+00' : numberFormat(Math.max(places, 2));
  return `${format};-${format};0`;
}

/** Makes an input's cell, with a format that also shows any further places that the user types. */
function editable({ value = '0' }: Step): CellObject {
  const places = Math.min(writtenPlaces(value), MOST_PLACES);
  const optional = '#'.repeat(Math.max(8 - places, 0));
  return { t: 'n', v: Number(value), z: places > 0 ? numberFormat(places) + optional : 'General' };
}

function kindOf({ assumed, source = '' }: Step): string {
  if (assumed) return source.endsWith('não publicado') ? 'Hipótese' : 'Com ressalva';
  return WORKED_OUT.test(source) ? 'Valor fixo' : 'Dado';
}

function describeFormula({ step, formula }: Line): string {
  if (!formula) return 'Valor fixo';
  if (step.formula) return typeset(step.formula, PLAIN_TEXT);
  if (step.combines) return step.combines === '+' ? 'Soma' : 'Produto';
  return step.columns ? 'A última linha do produtório' : 'O mesmo valor';
}

function describeCut(step: Step): string | undefined {
  if (step.precision) return formatPrecision(step.precision);
  if (step.inDoubles) return 'arredondado em 15 dígitos';
  return step.isUncut ? 'sem corte: há mais casas' : undefined;
}

function tableOf(name: string, columns: Sheet['columns'], rows: Cell[][], headings: number[] = []): Sheet {
  const boldRows = new Set([1, ...headings]);
  return { name, columns, rows: [Object.keys(columns), ...rows], boldRows, freezesHeaders: true };
}

function worksheetOf({ rows, columns }: Sheet): WorkSheet {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? textCell(cell) : cell)));
  const sheet = utils.aoa_to_sheet(cells, { dense: true });
  return { ...sheet, '!cols': Object.values(columns).map((wch) => ({ wch })) };
}

/** The text format keeps something like `=HYPERLINK(…)` from becoming a formula, even after the user edits the cell. */
function textCell(text: string): CellObject {
  return { t: 's', v: text.slice(0, MOST_CHARACTERS), ...(/^[=+\-@]/.test(text) && { z: '@' }) };
}
