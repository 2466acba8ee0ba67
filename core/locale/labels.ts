import type { RulebookId } from '../request.ts';
import { formatDecimal, formatMoney } from './format.ts';

export const RULEBOOK_NAMES: Record<RulebookId, string> = { rta: 'RTA', cetip21: 'CETIP21' };

const VALUES: Record<string, { label: string; isMoney?: boolean } | undefined> = {
  factor: { label: 'Fator acumulado' },
  updatedValue: { label: 'Valor atualizado', isMoney: true },
  vna: { label: 'Valor nominal (VNA)' },
  interestFactor: { label: 'Fator de juros' },
  interest: { label: 'Juros' },
  pu: { label: 'Preço unitário (PU)' },
  amortization: { label: 'Amortização' },
  incorporatedInterest: { label: 'Juros incorporados' },
  interestAmount: { label: 'Juros da posição', isMoney: true },
  amortizationAmount: { label: 'Amortização da posição', isMoney: true },
  amount: { label: 'Valor da posição', isMoney: true },
};

/** How a name of a result's `values` is shown. */
export const describeValue = (name: string): { label: string; isMoney?: boolean } =>
  VALUES[name] ?? { label: name };

/** The figure that a user came for, among a result's `values`. */
export function headlineOf(values: Record<string, string>): string | undefined {
  return ['updatedValue', 'pu'].find((name) => name in values);
}

export const formatValue = (name: string, value: string): string =>
  describeValue(name).isMoney ? formatMoney(value) : formatDecimal(value);
