// What the rows of a book need from the store: the terms of a code, what is held, and ANBIMA's prices.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import type { Answer } from '../../../core/engine/result.ts';
import { BOND_RATES, DEBENTURE_RATES } from '../../../core/market/series.ts';
import { holdingsOn } from '../../../core/portfolio/holdings.ts';
import { positionRow } from '../../../core/portfolio/position.ts';
import type { PositionRow } from '../../../core/portfolio/rows.ts';
import { bondName, type Holding } from '../book/custody.ts';
import type { BookLayout } from '../book/layout.ts';
import type { RowContext } from '../book/row-context.ts';
import { Codes } from '../debentures/codes.ts';
import type { Store } from '../store/store.ts';
import { publishedRates } from './published-rates.ts';

/** The bonds that are held on a day. A custodian's position has no forwards. */
export function holdingsIn({ contracts }: Store, date: IsoDate): Holding[] {
  return holdingsOn(contracts.list(), date).flatMap(({ contract: { id, name, terms }, ...held }) =>
    terms.rulebook === 'termo' ? [] : { ...held, id, name, bond: bondName(terms.instrument) },
  );
}

function byDay<Value>(load: (date: IsoDate) => Value): (date: IsoDate) => Value {
  const loaded = new Map<IsoDate, Value>();
  return (date) => loaded.get(date) ?? (loaded.set(date, load(date)).get(date) as Value);
}

export function contextOf(store: Store, layout: BookLayout, date: IsoDate | undefined): RowContext {
  const portfolios = (layout.kind === 'contracts' && layout.portfolios) || [];
  const codes = new Codes(store);
  const holdings = byDay((day) =>
    Map.groupBy(
      holdingsIn(store, day).filter(({ portfolio }) => portfolios.includes(portfolio)),
      ({ code, bond }) => bond ?? codes.canonical(code),
    ),
  );
  const prices = byDay(
    (day) =>
      new Map(
        store.publications.read(DEBENTURE_RATES, day, day).map(({ item, fields }) => [item, fields.pu]),
      ),
  );
  const rates = byDay(
    (day) =>
      new Map(store.publications.read(BOND_RATES, day, day).map(({ item, fields }) => [item, fields.rate])),
  );
  const ratesOn = byDay((day) => publishedRates(store.publications, day));
  function position(id: number, day: IsoDate, detail: 'value' | 'all'): PositionRow | undefined {
    const [contract] = store.contracts.list(id, id);
    if (!contract) return undefined;
    return positionRow(contract, {
      date: day,
      since: day,
      market: store.market(),
      published: ratesOn(day)(contract),
      remarks: codes.remarksOn(contract),
      detail,
    });
  }
  function quote(instrument: object, day: IsoDate, given: object): Answer | undefined {
    const request = { rulebook: 'anbima', instrument, date: day, ...given };
    const result = calculate(request, store.market(), { valuesOnly: true });
    return 'error' in result ? undefined : result;
  }
  return {
    date,
    codes,
    held: (paper, day) =>
      holdings(day)
        .get(paper)
        ?.reduce<number | null>(
          (sum, { quantity }) => (sum === null || quantity === undefined ? null : sum + quantity),
          0,
        ),
    heldValue: (id, day) => position(id, day, 'value'),
    heldLots: (bond, day) =>
      (holdings(day).get(bondName(bond) ?? '') ?? []).flatMap(({ id }) => {
        const { lots = [], caveat } = position(id, day, 'all')?.atPurchase ?? {};
        return lots.map((lot) => ({ ...lot, caveat }));
      }),
    bondPrice: (bond, day, rate) => quote(bond, day, { rate })?.values.pu,
    bondRate: (bond, day) => rates(day).get(bondName(bond) ?? ''),
    bondQuote(instrument, day, given) {
      const answer = quote(instrument, day, given);
      return answer?.warnings.length === 0 ? answer.values : undefined;
    },
    marketPrice: (code, day) => prices(day).get(codes.canonical(code)),
  };
}
