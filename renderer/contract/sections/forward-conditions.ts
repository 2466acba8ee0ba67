import { formatDate } from '../../../core/locale/format.ts';
import { readDate } from '../../../core/locale/read.ts';
import { usualFixing } from '../../../core/terms/flow-rule.ts';
import {
  all,
  type Condition,
  either,
  type Filled,
  is,
  not,
  optionsOf,
  textAt,
  type TextField,
} from '../../forms/spec.ts';
import { isOf } from './common.ts';

export const isFx = isOf('currency-forward');
export const isCommodity = isOf('commodity-forward');
export const isTarf = isOf('tarf');
export const hasFlows = isOf('flow-forward', 'tarf');
export const isCurrency = either(isFx, hasFlows);

export const SIDES = optionsOf({ buyer: 'Comprador', seller: 'Vendedor' });

export const isBrl =
  (path: string): Condition =>
  (draft) =>
    textAt(draft, path).trim().toUpperCase() === 'BRL';
export const isQuotedInBrl = isBrl('instrument.quoteCurrency');
export const isForeignCommodity = all(isCommodity, not(isBrl('instrument.currency')));
export const dateColumn = (path = 'date', label = 'Data'): TextField => ({ kind: 'date', path, label });

/** The fixing that goes without saying for a settlement on the date that was typed. */
export function fixingBefore(typed = ''): Filled | undefined {
  const date = readDate(typed);
  const fixing = date && usualFixing(date);
  return fixing ? { text: formatDate(fixing), source: 'Dia útil anterior' } : undefined;
}

export const RATE = 'form.forwardRate';
export const CROSS = 'form.crossRate';
export const FLOWS = 'form.flows';
export const ADJUSTMENT = 'form.adjustment';
export const AVERAGE = 'instrument.average.type';
export const SOURCE = 'instrument.source';

export const isForwardStart = all(isFx, is(RATE, 'value', 'percent'));
export const isCross = is(CROSS, 'yes');
export const isDirect = all(not(is(SOURCE, 'sisbacen')), not(isCross));
export const hasAverage = not(is(AVERAGE, ''));
