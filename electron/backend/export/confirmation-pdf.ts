import { PdfWriter } from './pdf-writer.ts';

/** An antecipação as it is sent to the counterparty, already in words. */
export interface Confirmation {
  title: string;
  /** Who pays whom. */
  headline: string;
  facts: [label: string, text: string][];
  /** One short line for each flow. */
  flows: string[];
  warnings: string[];
}

const LABEL_WIDTH = 130;

/** Longer lists of flows take more columns and smaller type, so that ten years of monthly flows fit on the page. */
const FLOW_LAYOUTS = [
  { upTo: 20, columns: 1, size: 8.5 },
  { upTo: 44, columns: 1, size: 6.5 },
  { upTo: 60, columns: 2, size: 5 },
];
const DENSEST = { columns: 2, size: 4.2 };

export function confirmationPdf(
  { title, headline, facts, flows, warnings }: Confirmation,
  imprint: string,
): Promise<Uint8Array> {
  const pdf = new PdfWriter(title);
  pdf.line(title, { color: 'accent', isBold: true, size: 10 });
  pdf.line(headline, { size: 15, isBold: true });
  pdf.heading('Condições');
  for (const [label, text] of facts) pdf.row([{ text: label, width: LABEL_WIDTH, color: 'dim' }, { text }]);

  if (flows.length > 0) pdf.heading('Fluxos');
  const { columns, size } = FLOW_LAYOUTS.find(({ upTo }) => flows.length <= upTo) ?? DENSEST;
  const rows = Math.ceil(flows.length / columns);
  for (let row = 0; row < rows; row++)
    pdf.row(
      Array.from({ length: columns }, (_, column) => ({ text: flows[column * rows + row] ?? '', size })),
    );

  if (warnings.length > 0) pdf.heading('Avisos');
  for (const warning of warnings) pdf.line(warning, { color: 'warning' });
  return pdf.finish(imprint);
}
