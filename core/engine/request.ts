import { z } from 'zod';
import { once } from '../base/once.ts';
import { refuseViolations } from '../base/refusal.ts';
import { requestMarket } from '../market/schema.ts';
import type { Contract } from '../rulebooks/rulebook.ts';
import { withTax } from '../rulebooks/tax/index.ts';
import { date } from '../schema/fields.ts';
import { parse, parseIfFits } from '../schema/parse.ts';
import type { Life } from '../terms/conditions.ts';
import * as anbima from '../rulebooks/anbima/index.ts';
import * as cetip21 from '../rulebooks/cetip21/index.ts';
import * as rta from '../rulebooks/rta/index.ts';
import * as termo from '../rulebooks/termo/index.ts';
import { type Remark, remarks, withRemarks } from './remarks.ts';

/** What every request adds to its terms. */
export const question = {
  id: z.union([z.string(), z.number()], 'Use um texto ou um número.').optional(),
  date,
  market: requestMarket.optional(),
};

/** A contract under a rulebook: a request without its date and market. */
export const termsSchema = z.discriminatedUnion('rulebook', [
  rta.terms,
  cetip21.terms,
  termo.terms,
  anbima.terms,
]);
const common = { ...question, remarks: remarks.optional() };
export const requestSchema = z.discriminatedUnion('rulebook', [
  rta.terms.extend(common),
  cetip21.terms.extend(common),
  termo.terms.extend({ ...common, ...termo.question }),
  anbima.terms.extend({ ...common, ...anbima.question }),
]);

/** The usual request for a federal bond. Its schema compiles to a small part of the code that ANBIMA's whole one does. */
const usualFederal = once(() =>
  anbima.terms.omit({ holding: true }).extend({
    instrument: anbima.federalBond,
    ...question,
    market: requestMarket.pick({ vna: true }).optional(),
    ...anbima.question,
  }),
);

const schemasByRulebook = new Map<unknown, z.ZodType<ParsedRequest>>(
  requestSchema.options.map((option) => [option.shape.rulebook.value, option]),
);

export type Terms = z.input<typeof termsSchema>;
export type Request = z.input<typeof requestSchema>;
export type ParsedRequest = z.output<typeof requestSchema>;
export type TermoTerms = Extract<Terms, { rulebook: 'termo' }>;
export type TermoRequest = Extract<Request, { rulebook: 'termo' }>;
export type AnbimaRequest = Extract<Request, { rulebook: 'anbima' }>;

/** The rulebook's own schema where the input names one, so that only those in use are ever compiled. */
export function parseRequest(input: unknown): ParsedRequest {
  const { rulebook, instrument } = (input ?? {}) as {
    rulebook?: unknown;
    instrument?: { issueDate?: unknown };
  };
  const mayBeFederal = rulebook === 'anbima' && instrument?.issueDate === undefined;
  return (
    (mayBeFederal ? parseIfFits(usualFederal(), input) : undefined) ??
    parse(schemasByRulebook.get(rulebook) ?? requestSchema, input)
  );
}

export function contractOf(terms: z.output<typeof termsSchema> & { remarks?: Remark[] }): Contract {
  const gross = grossContractOf(terms);
  const contract =
    'holding' in terms && terms.holding ? withTax(gross, { ...terms, holding: terms.holding }) : gross;
  return terms.remarks ? withRemarks(contract, terms.remarks) : contract;
}

function grossContractOf(terms: z.output<typeof termsSchema>): Contract {
  switch (terms.rulebook) {
    case 'rta':
      return rta.contract(terms);
    case 'cetip21':
      return cetip21.contract(terms);
    case 'termo':
      return termo.contract(terms);
    case 'anbima':
      return anbima.contract(terms);
  }
}

/** Refuses terms that their rulebook does not accept. */
export function validLife(terms: unknown): Life {
  const checked = contractOf(parse(termsSchema, terms));
  refuseViolations(checked.validate());
  return checked.life;
}
