import { z } from 'zod';
import { paperIdentity } from '../../../core/engine/saved-calculation.ts';
import { withTerms } from '../debentures/coded-request.ts';
import { Codes } from '../debentures/codes.ts';
import { tableAsCsv } from '../export/csv.ts';
import { handler, nothing } from './handler.ts';
import { proofOf } from './proof.ts';
import { reportedRows, reportOf } from './report.ts';

const name = z.string().max(500);

const calculation = z.strictObject({
  format: z.enum(['pdf', 'xlsx', 'json']),
  name,
  paper: paperIdentity.optional(),
  /** Whether a PDF has every step. By default the proof of a claim does not, and a plain calculation does. */
  annex: z.boolean().optional(),
  /** A request, which may have a claim, or a saved calculation. */
  request: z.looseObject({}),
});

const report = z.strictObject({
  format: z.enum(['pdf', 'xlsx']),
  name,
  rows: reportedRows,
  /** What the reader should know of the file as a whole. */
  notes: z.array(z.string()).default([]),
});

const table = z.strictObject({
  format: z.enum(['xlsx', 'csv']),
  columns: z.array(z.strictObject({ header: z.string(), isNumeric: z.boolean().optional() })),
  rows: z.array(z.array(z.string())),
});

const asBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

/** Each gives a file's bytes in base 64, for the client to put where the user says. */
export const handlers = {
  'export.calculation': handler(calculation, async (store, input) => {
    const request = withTerms(input.request, () => new Codes(store)) as object;
    const { code } = input.request;
    const paper = input.paper ?? (typeof code === 'string' ? { code } : undefined);
    return asBase64(await proofOf({ ...input, request, paper }, store.market()));
  }),

  'export.report': handler(report, async (_store, input) => asBase64(await reportOf(input))),

  'export.table': handler(table, async (_store, { format, ...content }) => {
    if (format === 'csv') return asBase64(Buffer.from(tableAsCsv(content)));
    return asBase64((await import('../export/table.ts')).tablesAsWorkbook({ Aferir: content }));
  }),

  'export.template': handler(nothing, async () =>
    asBase64((await import('../book/template.ts')).bookTemplate()),
  ),
};
