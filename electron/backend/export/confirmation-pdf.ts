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

/** The first page stands alone. The flows come last, so that a long list runs on to further pages in type that can be read. */
export function confirmationPdf(
  { title, headline, facts, flows, warnings }: Confirmation,
  imprint: string,
): Promise<Uint8Array> {
  const pdf = new PdfWriter(title);
  pdf.line(title, { color: 'accent', isBold: true, size: 10 });
  pdf.line(headline, { size: 15, isBold: true });
  pdf.heading('Condições');
  for (const [label, text] of facts) pdf.row([{ text: label, width: LABEL_WIDTH, color: 'dim' }, { text }]);

  if (warnings.length > 0) pdf.heading('Avisos');
  for (const warning of warnings) pdf.line(warning, { color: 'warning' });

  if (flows.length > 0) pdf.heading('Fluxos');
  pdf.repeated = [{ text: `${title}: fluxos, continuação`, color: 'accent', isBold: true }];
  for (const flow of flows) pdf.line(flow);
  return pdf.finish(imprint);
}
