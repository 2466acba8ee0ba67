import { Decimal } from '../../decimal/decimal.ts';
import type { Context } from '../../factors/context.ts';
import type { Figure } from '../../trace/figure.ts';
import type { ContractEvent } from '../rulebook.ts';
import { eventOn } from './history.ts';
import { ptaxOn } from '../../factors/quotes.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import type { Forward } from './terms.ts';

/** What any forward may pay besides its settlements: the commission (§1.13) and the premium (§1.11). */
export function chargesOf(context: Context, forward: Forward): ContractEvent[] {
  const { commission, premium, tradeDate } = forward;
  return [
    ...(commission
      ? [eventOn(tradeDate, 'Comissão', () => ({ commission: commissionOf(context, forward, commission) }))]
      : []),
    ...(premium
      ? [eventOn(premium.date, 'Prêmio', () => ({ premium: premiumOf(context, forward, premium) }))]
      : []),
  ];
}

function commissionOf(context: Context, forward: Forward, percent: string): Figure {
  const { trace, calendar } = context;
  const p = trace.term('Percentual da comissão', percent);
  if (forward.product === 'COMMODITY-FORWARD') {
    if (forward.currency !== 'BRL' && !forward.forwardInBrl)
      trace.warn(
        'commission-currency',
        `A comissão está em ${forward.currency}, a moeda do preço: o caderno não a converte.`,
      );
    return trace.apply(rules.commodityCommission, {
      PO: trace.term('Preço a termo', forward.forwardPrice),
      q: trace.term('Quantidade', forward.quantity),
      p,
    });
  }
  const C = ptaxOn(context, forward.baseCurrency, calendar.shift(forward.tradeDate, -1));
  return trace.apply(rules.currencyCommission, { VB: trace.term('Valor base', forward.notional), p, C });
}

function premiumOf(
  context: Context,
  { side }: Forward,
  { amount, payer, currency, date, fixingDate }: NonNullable<Forward['premium']>,
): Figure {
  const { trace } = context;
  const isPaid = payer === side;
  const valor = trace.term(
    isPaid ? 'Prêmio pago' : 'Prêmio recebido',
    isPaid ? new Decimal(amount).neg().toFixed() : amount,
    2,
  );
  if (currency === 'BRL') return valor;
  const C = ptaxOn(context, currency, fixingDate ?? date);
  return trace.apply(rules.premium, { valor, C }, () => ({
    interpretation: fixingDate ? undefined : INTERPRETATIONS.premiumFixing,
  }));
}
