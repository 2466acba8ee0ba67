import type { Terms } from '../../../core/engine/request.ts';

/** A bond as a request gives it. What the catalogue does not say is left out, so it may be incomplete. */
export type Instrument = Extract<Terms, { rulebook: 'cetip21' }>['instrument'];

export type Amortization = NonNullable<Instrument['amortization']>;
export type Installment = NonNullable<Amortization['installments']>[number];
