// One price of ANBIMA's debenture, CRI or CRA files, as a request by its code.
import { invalidInput } from '../../../core/base/refusal.ts';
import type { Request } from '../../../core/engine/request.ts';
import { formatDate, formatQuoted } from '../../../core/locale/format.ts';
import { familyOf } from '../../../core/products/catalogue.ts';
import { readRemuneration } from '../../../core/products/remuneration.ts';
import { requestFor } from '../debentures/coded-request.ts';
import type { SheetRow } from '../tables/sheet.ts';
import { isSameMaturity, mismatchesOf } from './mismatches.ts';
import type { BookRow } from './outcome.ts';
import type { RowContext } from './row-context.ts';

export const ANBIMA_CREDIT = {
  code: ['Código'],
  date: ['Data de Referência'],
  maturity: ['Repac./ Venc.', 'Vencimento', 'Dt. Repactuação/Vencimento'],
  remuneration: ['Índice/ Correção'],
  rate: ['Taxa Indicativa', 'Tx. Indicativa'],
  pu: ['PU'],
};

export type CreditEntry = SheetRow<keyof typeof ANBIMA_CREDIT>;

/** ANBIMA drops the trailing zeros of these places. */
const [DEBENTURE_PLACES, CERTIFICATE_PLACES] = [6, 8];

/** A debenture's code is four letters of its issuer and two signs. The others in these files are CRI and CRA. */
const DEBENTURE_CODE = /^[A-Z][A-Z\d]{5}$/i;

export function debentureRow(entry: CreditEntry, { codes }: RowContext): Partial<BookRow> {
  const [code, date] = [entry.needed('code', entry.text('code')), entry.needed('date', entry.date('date'))];
  const rate = entry.rate('rate');
  if (!entry.has('pu')) return { date, unpriced: 'A ANBIMA não publicou preço nesse dia.' };
  const claimedAt = (places: number): BookRow['claim'] => ({
    written: entry.needed('pu', entry.claimed('pu', places)),
    scale: 0,
  });
  if (!rate)
    return {
      date,
      claim: claimedAt(0),
      unpriced: 'A ANBIMA dá o PU sem a taxa indicativa, e sem ela não há como refazê-lo.',
    };
  if (!codes.find(code) && !DEBENTURE_CODE.test(code))
    throw invalidInput(
      `A carteira não tem contrato com o código ${formatQuoted(code)}, e o catálogo do SND não tem CRI nem CRA. Cadastre o papel com esse código.`,
    );
  const coded = codes.on(code, date, true);
  const { instrument } = coded.terms;
  const maturityDate = entry.date('maturity');
  // The column is the maturity, or an earlier day to which ANBIMA prices: a repactuação or an announced redemption.
  const isHorizon =
    maturityDate !== undefined &&
    maturityDate < instrument.maturityDate &&
    maturityDate > date &&
    !isSameMaturity(maturityDate, instrument.maturityDate);
  const stated = {
    ...readRemuneration(entry.text('remuneration') ?? ''),
    maturityDate: isHorizon ? undefined : maturityDate,
  };
  return {
    request: requestFor(coded, {
      date,
      rate,
      ...(isHorizon && { instrument: { ...instrument, horizonDate: maturityDate } }),
    }) as Request,
    figure: 'pu',
    claim: claimedAt(familyOf(instrument.product) === 'certificate' ? CERTIFICATE_PLACES : DEBENTURE_PLACES),
    doubts: mismatchesOf(coded.terms, date, stated),
    remarks: isHorizon
      ? [`Os fluxos vão até ${formatDate(maturityDate)}, a repactuação ou o resgate que a ANBIMA indica.`]
      : [],
  };
}
