import { z } from 'zod';
import { type Terms, validLife } from '../../../core/engine/request.ts';
import { assumptions } from '../../../core/market/schema.ts';
import { date, decimal, listOf, positiveDecimal, quantity } from '../../../core/schema/fields.ts';
import type { ContractData, SavedContract } from '../store/contract-store.ts';
import { checkedContract, portfolioName, storedPortfolio } from './contract-checks.ts';
import { handler, nothing, seen } from './handler.ts';

const NAME_LENGTH = 200;
const COPY_SUFFIX = ' (cópia)';

const id = z.int().min(1);
const byId = z.strictObject({ id });
const shortText = z.string().trim().max(NAME_LENGTH);

const sale = z.strictObject({ date, quantity, price: positiveDecimal });
const rate = decimal.refine((text) => Number(text) > -100, 'A taxa deve ser maior que −100%.');

const contract = z.strictObject({
  id: id.optional(),
  ...seen,
  name: shortText.min(1, 'Dê um nome ao contrato.'),
  code: shortText.default(''),
  counterparty: shortText.default(''),
  notes: z.string().max(20_000).default(''),
  // Checked on its own, so that a problem has the same field here as in a request.
  terms: z.custom<Terms>(),
  assumptions: assumptions.default({}),
  // An edit that leaves one of these out keeps what is stored.
  portfolio: portfolioName.optional(),
  purchases: listOf(sale.extend({ rate: rate.optional() })).optional(),
  sales: listOf(sale).optional(),
  statedRate: z.strictObject({ date, rate }).nullish(),
});

export const handlers = {
  'contract.validate': handler(z.strictObject({ terms: z.unknown() }), (_store, { terms }) =>
    validLife(terms),
  ),

  'contract.list': handler(nothing, ({ contracts }) => contracts.list()),

  'contract.get': handler(byId, ({ contracts }, input) => contracts.get(input.id)),

  'contract.save': handler(contract, ({ contracts }, { id: savedId, ...data }) => {
    const over = (stored?: SavedContract): ContractData =>
      checkedContract(
        {
          ...data,
          portfolio: storedPortfolio(contracts, data.portfolio) ?? stored?.portfolio,
          purchases: data.purchases ?? stored?.purchases,
          sales: data.sales ?? stored?.sales,
          statedRate: data.statedRate === null ? undefined : (data.statedRate ?? stored?.statedRate),
        },
        stored,
      );
    return savedId === undefined ? contracts.add(over()) : contracts.change(savedId, data, over);
  }),

  'contract.duplicate': handler(byId, ({ contracts }, input) => {
    const original = contracts.get(input.id);
    return contracts.add({
      ...original,
      name: original.name.slice(0, NAME_LENGTH - COPY_SUFFIX.length) + COPY_SUFFIX,
    });
  }),

  'contract.delete': handler(byId.extend(seen), ({ contracts }, input) => {
    contracts.delete(input.id, input);
    return { id: input.id };
  }),

  'contract.deleteUnedited': handler(z.strictObject({ ids: z.array(id) }), ({ contracts }, { ids }) => ({
    kept: contracts.deleteUnedited(ids),
  })),

  'contract.restore': handler(byId, ({ contracts }, input) => {
    contracts.setDeleted(input.id, false);
    return input;
  }),
};
