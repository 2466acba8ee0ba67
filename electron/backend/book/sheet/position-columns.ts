// Tells a custodian's position, which is compared with the portfolio, from a sheet that has its papers' terms.
import { isBlank } from '../../tables/sheet.ts';
import type { Cell } from '../../tables/table.ts';
import { type BookKey, RATE_KEYS } from '../columns.ts';
import { namesFederalBond } from './cell-kinds.ts';

const NAMING_KEYS: BookKey[] = ['product', 'name', 'code'];
const PURCHASE_KEYS: BookKey[] = ['purchaseDate', 'purchasePrice', 'purchaseRate', 'issueDate', 'side'];

export function isPosition(has: (key: BookKey) => boolean, cellsUnder: (key: BookKey) => Cell[]): boolean {
  const hasTerms =
    has('issueDate') && (has('faceValue') || has('invested')) && (RATE_KEYS.some(has) || has('side'));
  if (hasTerms || !has('quantity')) return false;
  const isAllFederal = NAMING_KEYS.some((key) => {
    const filled = cellsUnder(key).filter((cell) => !isBlank(cell));
    return filled.length > 0 && filled.every(namesFederalBond);
  });
  if (!isAllFederal) return has('code');
  // Bonds with their rates have all that they need. A custodian's list of them would give each one's total too.
  const isPriceList = has('maturityDate') && (has('marketRate') || has('figure')) && !has('position');
  if (isPriceList) return false;
  // A federal bond is matched by its product and maturity, so its custodian need not give a code.
  return has('code') || ((has('claim') || has('position')) && !PURCHASE_KEYS.some(has));
}
