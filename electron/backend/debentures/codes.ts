// Finds what a code stands for: the saved contract that has it or, failing that, the catalogue's debenture.
import { invalidInput, type Refusal } from '../../../core/base/refusal.ts';
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { notedRemarks } from '../../../core/products/noted-remarks.ts';
import { describeUnknownCode } from '../../../core/products/unknown-code.ts';
import type { Remark } from '../../../core/engine/remarks.ts';
import type { Terms } from '../../../core/engine/request.ts';
import { formatQuoted } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import type { SavedContract } from '../store/contract-store.ts';
import type { Listing } from '../store/debenture-store.ts';
import type { Store } from '../store/store.ts';
import { changesFor, hasTermsOf } from './changes.ts';
import { type Debenture, debentureOf, refuseUnsettled, remarksOn } from './debenture.ts';
import { entryOf } from './entry.ts';

type Stores = Pick<Store, 'contracts' | 'debentures' | 'market'>;

/** The terms that a code stands for. */
export interface Coded {
  terms: Terms;
  assumptions: Record<string, string>;
  remarks: Remark[];
  saved?: SavedContract;
  debenture?: Debenture;
}

interface Cache {
  debentures: Map<string, Debenture | undefined>;
  listings?: Listing[];
  /** Every code and ISIN. */
  known?: Set<string>;
}

/** The store gives a new market whenever a table is written, so what hangs on it is never stale. */
const caches = new WeakMap<Market, Cache>();

const ISIN = /^BR[A-Z\d]{10}$/;

export const unknownCode = (code: string): Refusal => invalidInput(describeUnknownCode(code), 'code');

export const codedOf = (debenture: Debenture): Coded => ({
  terms: { rulebook: 'cetip21', instrument: debenture.instrument },
  assumptions: {},
  remarks: remarksOn(debenture),
  debenture,
});

/** It sees the store as it was when it was made, so make one for each call. */
export class Codes {
  private readonly stores: Stores;
  private readonly market: Market;
  private readonly cache: Cache;
  private readonly found = new Map<string, Coded | undefined>();

  constructor(stores: Stores) {
    this.stores = stores;
    this.market = stores.market();
    this.cache = caches.get(this.market) ?? { debentures: new Map() };
    caches.set(this.market, this.cache);
  }

  listings(): Listing[] {
    return (this.cache.listings ??= this.stores.debentures.listings());
  }

  /** The one spelling of a code: in capitals, and the catalogue's own where an ISIN is given. */
  canonical(given: string): string {
    const upper = given.trim().toUpperCase();
    return (ISIN.test(upper) && this.listings().find(({ isin }) => isin === upper)?.code) || upper;
  }

  /** The catalogue's debenture with this code or ISIN. */
  debenture(given: string): Debenture | undefined {
    const code = this.canonical(given);
    const { debentures } = this.cache;
    if (!debentures.has(code)) {
      const entry = entryOf(this.stores.debentures, code);
      debentures.set(code, entry && debentureOf(entry, this.market));
    }
    return debentures.get(code);
  }

  find(code: string): Coded | undefined {
    if (!this.found.has(code))
      this.found.set(code, this.saved(code) ?? this.saved(this.canonical(code)) ?? this.catalogued(code));
    return this.found.get(code);
  }

  /** Refuses an unknown code, and a question that the catalogue's terms cannot answer. */
  on(code: string, date: IsoDate, isPriced: boolean): Coded {
    const found = this.find(code);
    if (!found) throw unknownCode(code);
    if (found.debenture) refuseUnsettled(found.debenture, date, isPriced);
    return found;
  }

  /** What every result of a saved contract must say about its terms. */
  remarksOn(saved: SavedContract): Remark[] {
    return [...notedRemarks(saved), ...this.catalogueRemarksOn(saved)];
  }

  /** What the catalogue has against a saved contract: terms that changed since, and doubts that it inherited. */
  catalogueRemarksOn(saved: SavedContract): Remark[] {
    // A portfolio asks this of every contract, and most codes are not in the catalogue.
    this.cache.known ??= new Set(this.listings().flatMap(({ code, isin }) => (isin ? [code, isin] : code)));
    const debenture = this.cache.known.has(saved.code.toUpperCase()) ? this.debenture(saved.code) : undefined;
    if (!debenture) return [];
    const doubts = hasTermsOf(saved, debenture.stated) ? debenture.findings.doubts : [];
    return [changesFor(this.stores.debentures, saved, debenture.code) ?? [], doubts]
      .flat()
      .map((message) => ({ code: 'doubtful-terms', message }));
  }

  private saved(code: string): Coded | undefined {
    const [saved, ...others] = this.stores.contracts.withCode(code.trim());
    if (!saved) return undefined;
    const paperOf = ({ terms: { rulebook, instrument } }: SavedContract): string =>
      JSON.stringify([rulebook, instrument]);
    // One paper may be held in several portfolios.
    if (others.some((other) => paperOf(other) !== paperOf(saved)))
      throw invalidInput(
        `A carteira tem mais de um contrato com o código ${formatQuoted(code)}, com condições diferentes. Deixe-o em um só.`,
        'code',
      );
    return { terms: saved.terms, assumptions: saved.assumptions, remarks: this.remarksOn(saved), saved };
  }

  private catalogued(code: string): Coded | undefined {
    const debenture = this.debenture(code);
    return debenture && codedOf(debenture);
  }
}
