import { z } from 'zod';
import { check, partingSteps } from '../../../core/check/check.ts';
import { reproduces } from '../../../core/check/claim.ts';
import { date, decimal } from '../../../core/terms/fields.ts';
import { checkRow } from '../book/check-row.ts';
import { readBook } from '../book/read-book.ts';
import { sndTerms } from '../book/snd-terms.ts';
import { rowsAside } from '../import/read-aside.ts';
import type { Row } from '../import/table.ts';
import { fileContent, handler } from './handler.ts';

const MOMENT_MS = 200;

const problem = z.object({ field: z.string(), message: z.string() });

const bookRow = z.object({
  request: z.looseObject({}).optional(),
  figure: z.string().optional(),
  claimed: z.string().optional(),
  error: z.object({ message: z.string(), problems: z.array(problem).optional() }).optional(),
});

const rowsIn = (content: string): Promise<Row[]> => rowsAside(Buffer.from(content, 'base64'));

export const checkHandlers = {
  'check.run': handler(z.strictObject({ requests: z.array(z.unknown()) }), ({ market }, { requests }) =>
    requests.map((request) => check(request, market())),
  ),

  'check.compare': handler(
    z.strictObject({ request: z.unknown(), departures: z.array(z.int().min(0)).max(2) }),
    ({ market }, { request, departures }) => partingSteps(request, market(), departures),
  ),

  'check.steps': handler(
    z.strictObject({
      pairs: z.array(z.strictObject({ value: z.string().regex(/^-?\d+(\.\d+)?$/), claimed: decimal })),
    }),
    (_store, { pairs }) => pairs.map(({ value, claimed }) => reproduces(value, claimed)),
  ),

  'book.read': handler(
    z.strictObject({ content: fileContent, date: date.optional() }),
    async ({ contracts }, input) => readBook(await rowsIn(input.content), input.date, () => contracts.list()),
  ),

  /** Stops after a moment and answers the rows done so far, so that a client can show progress and cancel. */
  'book.check': handler(z.strictObject({ rows: z.array(bookRow) }), ({ market }, { rows }) => {
    const [snapshot, deadline] = [market(), Date.now() + MOMENT_MS];
    const outcomes: ReturnType<typeof checkRow>[] = [];
    for (const row of rows) {
      outcomes.push(checkRow(row, snapshot));
      if (Date.now() > deadline) break;
    }
    return outcomes;
  }),

  'snd.terms': handler(
    z.strictObject({ content: fileContent, code: z.string().trim().min(1).max(20) }),
    async (_store, { content, code }) => sndTerms(await rowsIn(content), code),
  ),
};
