// Helpers that read an antecipação and put it into Portuguese for the screen.
import type { TermoRequest, TermoTerms } from '../../core/engine/request.ts';
import type { Values } from '../../core/engine/result.ts';
import { formatDecimal, formatMoney } from '../../core/locale/format.ts';
import { SIDE_NAMES } from '../../core/products/labels.ts';

type RateField = 'parity' | 'price' | 'discountRate' | 'discountFactor' | 'quoteToBrl' | 'fxRate';

/** An antecipação of any product. */
export interface Pricing extends Partial<
  Record<RateField | 'notional' | 'percent' | 'settlement' | 'parcelDate', string>
> {
  quantity?: number;
  flows?: (Pricing & { date: string })[];
}

/** Reads an anticipation's parity, discount and rate in reais, whose field names differ between products. */
export function pricingOf({ anticipation: given = {} }: { anticipation?: Pricing }): {
  parity?: string;
  discount?: string;
  toReais?: string;
} {
  const rate = given.discountRate && `${formatDecimal(given.discountRate)}% a.a.`;
  return {
    parity: given.parity ?? given.price,
    discount: rate ?? (given.discountFactor && `fator ${formatDecimal(given.discountFactor)}`),
    toReais: given.quoteToBrl ?? given.fxRate,
  };
}

export const unsigned = (amount: string): string => amount.replace('-', '');

/** A settlement is seen from the contract's own side: positive is received. */
export function whoPays(
  { instrument: { side } }: TermoRequest,
  settlement: string,
): { mine: string; neutral: string; brief: string } {
  if (Number(settlement) === 0)
    return { mine: 'Ninguém paga', neutral: 'Não há valor a liquidar.', brief: 'nada a liquidar' };
  const other = side === 'buyer' ? 'seller' : 'buyer';
  const isReceived = !settlement.startsWith('-');
  const [payer, payee] = isReceived
    ? [SIDE_NAMES[other], SIDE_NAMES[side]]
    : [SIDE_NAMES[side], SIDE_NAMES[other]];
  return {
    mine: `Você, ${SIDE_NAMES[side]}, ${isReceived ? 'recebe do' : 'paga ao'} ${SIDE_NAMES[other]}`,
    neutral: `O ${payer} paga ${formatMoney(unsigned(settlement))} ao ${payee}.`,
    brief: `${payer} paga ${formatMoney(unsigned(settlement))}`,
  };
}

export function inUnits({ instrument }: TermoTerms, amount = '0'): string {
  return 'baseCurrency' in instrument
    ? formatMoney(amount, instrument.baseCurrency)
    : `${formatDecimal(amount)} un.`;
}

export const anticipatedIn = (values: Values): string | undefined =>
  values.anticipatedNotional ?? values.anticipatedQuantity;
export const remainingIn = (values: Values): string | undefined =>
  values.remainingNotional ?? values.remainingQuantity;
