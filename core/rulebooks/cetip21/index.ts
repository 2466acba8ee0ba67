import { z } from 'zod';
import { bond } from '../../terms/bond.ts';
import { quantity } from '../../terms/fields.ts';
import type { Contract } from '../rulebook.ts';
import { openLedger } from './ledger.ts';
import { accounts } from './position.ts';
import { validate } from './validation/index.ts';

export const terms = z.strictObject({
  rulebook: z.literal('cetip21'),
  instrument: bond,
  quantity: quantity.optional(),
  accounts: accounts.optional(),
});

export function contract({ instrument, ...position }: z.output<typeof terms>): Contract {
  return {
    life: { start: instrument.issueDate, end: instrument.maturityDate },
    validate: () => validate(instrument, position),
    open: (context) => openLedger(context, instrument, position),
  };
}
