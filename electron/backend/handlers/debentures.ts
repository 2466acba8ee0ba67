import { z } from 'zod';
import { attempt } from '../../../core/base/refusal.ts';
import type { Request } from '../../../core/engine/request.ts';
import { folded } from '../../../core/locale/read.ts';
import { date } from '../../../core/schema/fields.ts';
import { requestFor } from '../debentures/coded-request.ts';
import { codedOf, Codes, unknownCode } from '../debentures/codes.ts';
import { type Debenture, refuseUnsettled } from '../debentures/debenture.ts';
import type { ContractData } from '../store/contract-store.ts';
import type { Listing } from '../store/debenture-store.ts';
import { handler } from './handler.ts';

const MOST_MATCHES = 30;

const searchedTexts = new WeakMap<Listing, string>();

function matches(listing: Listing, words: string[]): boolean {
  const text = searchedTexts.get(listing) ?? folded(`${listing.code} ${listing.issuer} ${listing.isin}`);
  searchedTexts.set(listing, text);
  return words.every((word) => text.includes(word));
}

/** What a form starts from. What the catalogue does not say is blank in it. */
function templateOf(debenture: Debenture): Omit<ContractData, 'assumptions'> {
  const { code, issuer, stated } = debenture;
  const notes = codedOf(debenture).remarks.at(-1)?.message ?? '';
  return {
    name: code,
    code,
    counterparty: issuer,
    notes,
    terms: { rulebook: 'cetip21', instrument: stated },
  };
}

export const handlers = {
  /** The catalogue's debentures whose code, issuer or ISIN has every word. Those whose code starts so come first. */
  'debenture.search': handler(z.strictObject({ text: z.string().max(200) }), (store, { text }) => {
    const codes = new Codes(store);
    const words = folded(text).split(/\s+/).filter(Boolean);
    const found = words.length > 0 ? codes.listings().filter((listing) => matches(listing, words)) : [];
    const isByCode = ({ code }: Listing): number => Number(folded(code).startsWith(words[0] ?? ''));
    const first = found.toSorted((a, b) => isByCode(b) - isByCode(a)).slice(0, MOST_MATCHES);
    return {
      catalogued: codes.listings().length,
      found: found.length,
      first: first.flatMap(({ code }) => codes.debenture(code) ?? []).map(templateOf),
    };
  }),

  /** The catalogue's own terms, even where a saved contract has the code. */
  'debenture.get': handler(
    z.strictObject({ code: z.string().trim().min(1).max(20), date }),
    (store, input) => {
      const debenture = new Codes(store).debenture(input.code);
      if (!debenture) throw unknownCode(input.code);
      const { lacks, from, until } = debenture.findings;
      return {
        template: templateOf(debenture),
        date: debenture.date,
        lacks: [...lacks, until?.lack ?? []].flat(),
        /** The terms hold for the paper's whole life. */
        isWhole: !from && !until,
        savedId: store.contracts.withCode(debenture.code)[0]?.id,
        asked: attempt(() => {
          refuseUnsettled(debenture, input.date, false);
          return { request: requestFor(codedOf(debenture), { date: input.date }) as Request };
        }),
      };
    },
  ),

  /** Whether the portfolio or the catalogue has any of these codes. */
  'debenture.knowsAny': handler(z.strictObject({ codes: z.array(z.string().max(200)) }), (store, input) => {
    const codes = new Codes(store);
    // A code that two contracts share is refused, but it is known.
    return input.codes.some((code) => attempt(() => codes.find(code)) !== undefined);
  }),

  /** What the catalogue has against a saved contract. */
  'debenture.remarks': handler(z.strictObject({ id: z.int().min(1) }), (store, { id }) =>
    new Codes(store).catalogueRemarksOn(store.contracts.get(id)),
  ),
};
