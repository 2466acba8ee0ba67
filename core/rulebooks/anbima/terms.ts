import { z } from 'zod';
import type { IsoDate } from '../../calendar/dates.ts';
import type { RequestMarket } from '../../market/schema.ts';
import { codesOf } from '../../products/catalogue.ts';
import { date, decimal, positiveDecimal, quantity } from '../../schema/fields.ts';
import { bond } from '../../terms/bond.ts';
import { holding } from '../../terms/holding.ts';

export const federalBond = z.strictObject({
  product: z.enum(codesOf('federal')),
  maturityDate: date,
  coupon: decimal.refine((rate) => Number(rate) >= 0, 'Informe um valor que não seja negativo.').optional(),
});

export const terms = z.strictObject({
  rulebook: z.literal('anbima'),
  instrument: z.discriminatedUnion('product', [federalBond, bond]),
  quantity: quantity.optional(),
  holding: holding.optional(),
});

/** What a request may add to the terms. */
export const question = {
  rate: decimal.optional(),
  price: positiveDecimal.optional(),
  convention: z.enum(['written', 'observed']).optional(),
  /** The business day before `date`, for a trade that settles in D+1. */
  tradeDate: date.optional(),
  /** ANBIMA's estimate of the trade date's DI or Selic. */
  estimatedRate: positiveDecimal.optional(),
  /** Adds the modified duration, DV01, convexity and PMR. */
  risk: z.boolean().optional(),
  /** Calendar days are the primary auction's. */
  proRata: z.enum(['business', 'calendar']).optional(),
};

export type FederalBond = z.output<typeof federalBond>;
export type Convention = NonNullable<Question['convention']>;

export interface Question extends z.output<z.ZodObject<typeof question>> {
  quantity?: number;
  date?: IsoDate;
  market?: RequestMarket;
}

export const isFederal = (instrument: z.output<typeof terms>['instrument']): instrument is FederalBond =>
  !('issueDate' in instrument);

export const isPriced = ({ rate, price: given }: Question): boolean =>
  rate !== undefined || given !== undefined;
