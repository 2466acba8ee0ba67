// The proof of a calculation. Its first page stands alone, and the whole memory follows only as an annex.
import type { Divergence } from '../../../core/engine/comparison.ts';
import type { Answer } from '../../../core/engine/result.ts';
import { formatCount, formatDecimal, formatPrecision } from '../../../core/locale/format.ts';
import { describeValue, formatValue, headlineOf } from '../../../core/products/labels.ts';
import type { Fact } from '../../../core/products/terms-facts.ts';
import type { Step } from '../../../core/trace/step.ts';
import { rawText, workedLines } from '../../../core/trace/typeset.ts';
import { flattened, sourcesOf, writeSteps } from './pdf-annex.ts';
import { type PdfCell, PdfWriter } from './pdf-writer.ts';

/** The verdict on a number that was checked. */
export interface Finding {
  figure: string;
  label: string;
  claimed: string;
  result: string;
  difference: string;
  headline: string;
  isSettled: boolean;
  /** The likeliest comes first. Without `hasCause`, the one sentence says why there is none. */
  causes: string[];
  hasCause: boolean;
  /** The steps that differ under the likeliest cause, from the one where the two calculations part. */
  parting: Divergence[];
  warnings: string[];
}

interface Proof {
  title: string;
  identity: Fact[];
  /** `terms` shortens the long lists that `allTerms` has whole. */
  terms: Fact[];
  allTerms: Fact[];
  answer: Answer;
  finding?: Finding;
  hasAnnex: boolean;
  imprint: string;
}

const LABEL_WIDTH = 140;
const NUMBER_WIDTH = 135;

// These limits keep the summary on one page. The annex has whatever they leave out.
const MOST_OTHER_CAUSES = 2;
const MOST_LATER_STEPS = 4;
const MOST_SOURCES = 3;

function writeFacts(pdf: PdfWriter, facts: Fact[]): void {
  for (const [label, text] of facts) pdf.row([{ text: label, width: LABEL_WIDTH, color: 'dim' }, { text }]);
}

function writeSection(pdf: PdfWriter, heading: string, lines: string[], color?: PdfCell['color']): void {
  if (lines.length > 0) pdf.heading(heading);
  for (const line of new Set(lines)) pdf.line(line, { color });
}

/** The size that lets a figure fit on one line of a third of the page. */
const figureSize = (texts: string[]): number =>
  Math.min(14, 225 / Math.max(...texts.map(({ length }) => length)));

function writeVerdict(pdf: PdfWriter, finding: Finding): void {
  const { figure, label, claimed, result, difference, headline, isSettled, causes, hasCause } = finding;
  pdf.heading(label);
  const numbers = {
    'Valor informado': claimed,
    'Valor calculado': result,
    'Informado menos calculado': difference,
  };
  const size = figureSize(Object.values(numbers).map((value) => formatValue(figure, value)));
  pdf.panels(
    Object.entries(numbers).map(([name, value]) => [
      { text: name, color: 'dim' },
      { text: formatValue(figure, value), size, isBold: true },
    ]),
  );
  pdf.line(headline, { size: 12, isBold: true, color: isSettled ? 'accent' : 'warning' });
  const [likeliest, ...others] = causes;
  if (likeliest) pdf.line(hasCause ? `Causa mais provável. ${likeliest}` : likeliest, { size: 9.5 });
  for (const other of others.slice(0, MOST_OTHER_CAUSES))
    pdf.line(`Também possível. ${other}`, { color: 'dim' });
  const more = others.length - MOST_OTHER_CAUSES;
  if (more > 0)
    pdf.line(`Há mais ${formatCount(more, 'desvio que dá', 'desvios que dão')} o mesmo valor.`, {
      color: 'dim',
    });
}

const nameOf = ({ left, row }: Divergence): string =>
  row ? `${row === left.label ? 'Linha da tabela' : left.label}, em ${row}` : left.label;

function panelOf(side: string, step: Step, source?: string): PdfCell[] {
  const { precision, value = '' } = step;
  // A formula that is a lone symbol would tell the reader nothing.
  const worked = /^\w+$/.test(step.formula ?? '') ? [] : workedLines(step);
  const lines = [...worked, ...(precision ? [rawText(step, '|')] : [])];
  const note = [precision ? formatPrecision(precision) : step.formula && 'sem corte', source]
    .filter(Boolean)
    .join(' · ');
  return [
    { text: side, color: 'dim' },
    { text: formatDecimal(value), size: 11, isBold: true },
    ...lines.map((line) => ({ text: `= ${line}`, size: 8 })),
    ...(note ? [{ text: note, size: 7.5, color: 'dim' } as const] : []),
  ];
}

function writeParting(pdf: PdfWriter, [first, ...later]: Divergence[]): void {
  if (!first) return;
  pdf.heading(`As contas se separam em “${nameOf(first)}”`);
  // No official text stands behind a departure, so only the official side has a source.
  pdf.panels([panelOf('Pela regra', first.left, first.left.source), panelOf('Com o desvio', first.right)]);
  if (first.left.precision)
    pdf.line('Depois de | vêm os dígitos que o corte descarta.', { size: 7.5, color: 'dim' });
  if (later.length === 0) return;
  const cells = ([step = '', ...numbers]: string[], style: Partial<PdfCell> = {}): PdfCell[] => [
    { text: step, ...style },
    ...numbers.map((text): PdfCell => ({ text, width: NUMBER_WIDTH, align: 'right', ...style })),
  ];
  const title = later.length > MOST_LATER_STEPS ? 'Os últimos passos' : 'Os passos seguintes';
  pdf.space(3);
  pdf.row(cells([title, 'Pela regra', 'Com o desvio'], { color: 'dim' }));
  for (const step of later.slice(-MOST_LATER_STEPS))
    pdf.row(cells([nameOf(step), ...[step.left, step.right].map(({ value = '' }) => formatDecimal(value))]));
}

function writeValues(pdf: PdfWriter, { values }: Answer): void {
  pdf.heading('Resultado');
  for (const [name, value] of Object.entries(values))
    pdf.row([
      { text: describeValue(name).label, width: LABEL_WIDTH, color: 'dim' },
      { text: formatValue(name, value), isBold: name === headlineOf(values) },
    ]);
}

export function proofPdf({
  title,
  identity,
  terms,
  allTerms,
  answer,
  finding,
  hasAnnex,
  imprint,
}: Proof): Promise<Uint8Array> {
  const kind = finding ? 'Conferência de valor' : 'Memória de cálculo';
  const pdf = new PdfWriter(`${kind}: ${title}`);
  const { steps = [], warnings } = answer;
  const sources = sourcesOf(flattened(steps));

  pdf.line(kind, { color: 'accent', isBold: true, size: 10 });
  pdf.line(title, { size: title.length > 50 ? 12 : 17, isBold: true });
  pdf.line(identity.map(([label, text]) => `${label}: ${text}`).join('   ·   '), { size: 9 });
  if (finding) {
    writeVerdict(pdf, finding);
    writeParting(pdf, finding.parting);
  } else writeValues(pdf, answer);
  writeSection(
    pdf,
    'Ressalvas e avisos',
    finding?.warnings ?? warnings.map(({ message }) => message),
    'warning',
  );
  pdf.heading('Condições');
  writeFacts(pdf, terms);
  const unnamed = sources.length - MOST_SOURCES;
  writeSection(pdf, 'Dados usados e suas fontes', [
    ...sources.slice(0, MOST_SOURCES),
    ...(unnamed > 0 ? [`A memória inteira cita mais ${formatCount(unnamed, 'fonte', 'fontes')}.`] : []),
  ]);
  if (!hasAnnex) return pdf.finish(imprint);

  pdf.newPage();
  pdf.line('Anexo: a memória inteira', { size: 14, isBold: true });
  if (finding) writeValues(pdf, answer);
  if (finding && finding.causes.length > MOST_OTHER_CAUSES + 1)
    writeSection(pdf, 'Todas as causas possíveis', finding.causes);
  const shortened = allTerms.filter(([, text], position) => text !== terms[position]?.[1]);
  if (shortened.length > 0) pdf.heading('As listas das condições, inteiras');
  writeFacts(pdf, shortened);
  if (unnamed > 0) writeSection(pdf, 'Todas as fontes', sources);
  writeSteps(pdf, steps);
  return pdf.finish(imprint);
}
