import { z } from 'zod';
import { date, decimal } from '../schema/fields.ts';
import { type History, REGISTRY_PLACES } from './history.ts';

/** Every day of fifty years, weekends included. */
const MOST_ROWS = 18_300;

const figure = decimal.optional();

export const history: z.ZodType<History, History> = z.strictObject({
  rows: z
    .array(z.strictObject({ date, nominal: figure, interest: figure, premium: figure, pu: figure }))
    .max(MOST_ROWS, 'O histórico é longo demais. Use no máximo cinquenta anos.')
    .refine(
      (rows) => rows.every((row, position) => row.date > (rows[position - 1]?.date ?? '')),
      'Informe uma linha para cada dia, da mais antiga à mais recente.',
    ),
  places: z.int().min(0).max(REGISTRY_PLACES).optional(),
});
