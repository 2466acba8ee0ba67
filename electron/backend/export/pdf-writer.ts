import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

const MARGIN = 48;
const GAP = 10;
const PANEL_PADDING = 9;
const COLORS = {
  panel: '#f1f5f4',
  error: '#a82626',
  text: '#17211f',
  dim: '#5c6966',
  accent: '#0b6b63',
  warning: '#8a4b00',
  line: '#d9e0de',
};

const fontFile = (weight: number): string =>
  createRequire(import.meta.url).resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.woff`);

// Fonts are referred to by file path. Given a second name for its first font, pdfkit reads it again at each use.
const [REGULAR, BOLD] = [fontFile(400), fontFile(600)];

/**
 * Turns on digits of equal width, and turns off Inter's contextual forms, which would take most of the export's time.
 * The cast is needed because pdfkit's types accept only a list of features.
 */
const features = (): PDFKit.Mixins.OpenTypeFeatures[] =>
  ({ tnum: true, calt: false }) as unknown as PDFKit.Mixins.OpenTypeFeatures[];

export interface Style {
  size?: number;
  color?: keyof typeof COLORS;
  isBold?: boolean;
}

export interface PdfCell extends Style {
  text: string;
  /** The width is in points. Cells without one share the space that is left. */
  width?: number;
  align?: 'left' | 'right';
}

/** An A4 document made of rows of text, which never break across pages unless they are taller than one. */
export class PdfWriter {
  private readonly document: PDFKit.PDFDocument;
  /** The header of the table being written, which is drawn again at the top of each new page. */
  repeated: PdfCell[] | undefined;

  constructor(title: string) {
    this.document = new PDFDocument({
      size: 'A4',
      margin: MARGIN,
      font: REGULAR,
      bufferPages: true,
      lang: 'pt-BR',
      info: { Title: title, Creator: 'Aferir' },
    });
  }

  private get width(): number {
    return this.document.page.width - 2 * MARGIN;
  }

  private styled({ size = 8.5, color = 'text', isBold }: Style): PDFKit.PDFDocument {
    return this.document
      .font(isBold ? BOLD : REGULAR)
      .fontSize(size)
      .fillColor(COLORS[color]);
  }

  /** Starts a new page unless `height` points still fit on this one. */
  keep(height: number): void {
    if (this.document.y + height <= this.document.page.height - MARGIN) return;
    this.document.addPage();
    if (this.repeated) this.row(this.repeated);
  }

  row(cells: PdfCell[], indent = 0): void {
    const fixed = cells.reduce((total, { width = 0 }) => total + width, indent);
    const share = (this.width - fixed) / cells.filter(({ width }) => !width).length;
    const boxes = cells.map((cell) => ({
      cell,
      options: {
        width: (cell.width ?? share) - (cell.align === 'right' ? 0 : GAP),
        align: cell.align,
        features: features(),
      },
    }));
    this.keep(
      Math.max(...boxes.map(({ cell, options }) => this.styled(cell).heightOfString(cell.text, options))),
    );
    const { y: top, page } = this.document;
    let [left, bottom] = [MARGIN + indent, top];
    for (const { cell, options } of boxes) {
      this.styled(cell).text(cell.text, left, top, options);
      bottom = this.document.page === page ? Math.max(bottom, this.document.y) : this.document.y;
      left += cell.width ?? share;
    }
    this.document.y = bottom + 1.5;
  }

  /** Columns of lines side by side, each on a tinted ground. They all stay on one page. */
  panels(columns: (Style & { text: string })[][]): void {
    const width = (this.width - GAP * (columns.length - 1)) / columns.length;
    const options = { width: width - 2 * PANEL_PADDING, features: features() };
    const heightOf = (line: Style & { text: string }): number =>
      this.styled(line).heightOfString(line.text, options) + 2;
    const height =
      2 * PANEL_PADDING +
      Math.max(...columns.map((lines) => lines.reduce((sum, line) => sum + heightOf(line), 0)));
    this.keep(height);
    const top = this.document.y;
    for (const [position, lines] of columns.entries()) {
      const left = MARGIN + position * (width + GAP);
      this.document.roundedRect(left, top, width, height, 3).fill(COLORS.panel);
      let y = top + PANEL_PADDING;
      for (const line of lines) {
        this.styled(line).text(line.text, left + PANEL_PADDING, y, options);
        y = this.document.y + 2;
      }
    }
    this.document.y = top + height + 6;
  }

  newPage(): void {
    this.document.addPage();
  }

  line(text: string, style: Style = {}, indent = 0): void {
    this.row([{ text, ...style }], indent);
  }

  space(height: number): void {
    this.document.y += height;
  }

  heading(text: string): void {
    this.keep(70);
    this.space(11);
    this.line(text, { size: 11, isBold: true, color: 'accent' });
    const { y } = this.document;
    this.document
      .moveTo(MARGIN, y)
      .lineTo(MARGIN + this.width, y)
      .lineWidth(0.5)
      .stroke(COLORS.line);
    this.space(5);
  }

  finish(footer: string): Promise<Uint8Array> {
    const { count } = this.document.bufferedPageRange();
    for (let index = 0; index < count; index++) {
      const page = this.document.switchToPage(index);
      // Text below the margin would start another page.
      page.margins.bottom = 0;
      const y = page.height - MARGIN + 14;
      this.styled({ size: 7.5, color: 'dim' })
        .text(footer, MARGIN, y, { width: this.width })
        .text(`Página ${index + 1} de ${count}`, MARGIN, y, { width: this.width, align: 'right' });
    }
    this.document.end();
    return buffer(this.document);
  }
}
